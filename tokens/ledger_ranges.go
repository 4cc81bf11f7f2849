package tokens

import (
	"context"
	"fmt"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
	"github.com/grubrelay/grubrelay/tokens/internal/records"
)

// learnRanges readies the ledger to scan for all addresses that the token has.
func (l *Ledger) learnRanges(ctx context.Context) error {
	_, controls, err := l.token.controls(ctx)
	if err != nil {
		return err
	}
	_, err = l.scanFor(controls)
	return err
}

// scanFor takes the scan back to the start of each range that has become final. A lagging endpoint or relay may have let
// it pass those blocks before it knew the addresses, and a ledger that lacks a coin builds payouts that others do not exclude.
// It returns for how many ranges the scan is good.
func (l *Ledger) scanFor(c onchain.Controls) (ranges int, err error) {
	if len(c.Ranges) == 0 {
		return 0, nil
	}
	ranges, err = records.Load(l.scannedRanges, 1)
	switch {
	case err != nil:
		return 0, err
	case len(c.Ranges) < ranges:
		return 0, fmt.Errorf("the Ethereum endpoint lags: it lacks addresses of the token that are final, so try again%.0w", eth.ErrUnavailable)
	case len(c.Ranges) == ranges || !c.Final:
		return ranges, nil
	}
	for _, r := range c.Ranges[ranges:] {
		if err := l.walk.Repeat(r.Start + 1); err != nil {
			return 0, err
		}
	}
	return len(c.Ranges), records.Save(l.scannedRanges, len(c.Ranges))
}
