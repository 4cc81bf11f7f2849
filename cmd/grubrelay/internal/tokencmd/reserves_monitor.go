package tokencmd

import (
	"context"
	"fmt"

	"github.com/grubrelay/grubrelay/relay/monitor"
)

// Reserves is what the status page and the metrics show of each token's custody.
func (k *Keepers) Reserves(ctx context.Context) (shown []monitor.Reserves, err error) {
	for _, ledger := range k.ledgers {
		r, err := ledger.Reserves(ctx)
		if err != nil {
			return nil, err
		}
		reserves := monitor.Reserves{
			Symbol: r.Symbol, Address: r.Token, ReservesSats: uint64(r.Held), SupplySats: uint64(r.Supply), ShortfallSats: uint64(r.Shortfall),
		}
		for _, f := range r.Findings {
			reserves.Findings = append(reserves.Findings, monitor.Finding{TxID: f.TxID, Reason: fmt.Sprintf("%s BTC: %s", f.Amount, f.Reason)})
		}
		shown = append(shown, reserves)
	}
	return shown, nil
}
