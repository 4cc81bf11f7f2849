package tokens

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/grubrelay/grubrelay/tokens/internal/custody"
)

// Stamp returns a text that changes when Reserves may have, other than by a Bitcoin block: with a log of the token's, or a spend of
// its coins in the mempool. It makes no call to Ethereum, and learns of logs from a relay that runs on the same client.
func (l *Ledger) Stamp(ctx context.Context) (_ string, err error) {
	activity := l.token.contract.Client.Activity(l.token.Address())
	var leaving custody.Pending
	if l.custody != nil {
		leaving, err = l.custody.Leaving(ctx)
	}
	if err != nil && !errors.Is(err, errors.ErrUnsupported) {
		return "", err
	}
	txids := make([]string, len(leaving))
	for i, tx := range leaving {
		txids[i] = tx.TxID()
	}
	slices.Sort(txids)
	return fmt.Sprint(activity, txids), nil
}
