package devnet

import (
	"context"
	"errors"
	"time"

	"github.com/grubrelay/grubrelay/eth/devchain"
	"github.com/grubrelay/grubrelay/store"
	"github.com/grubrelay/grubrelay/tokens"
)

const (
	custodianTick = 500 * time.Millisecond
	// leastFee is the lowest maximum fee for which the custodian pays. A lower one is the way to try a refund.
	leastFee tokens.Amount = 500
)

// Custodian pays a token's redemptions on the embedded chains, out of the Bitcoin node's wallet.
type Custodian struct {
	Bitcoin *Bitcoin
	Chain   *devchain.Chain
}

// Run pays each redemption once, until ctx ends.
func (c *Custodian) Run(ctx context.Context, token *tokens.Token) (err error) {
	db, err := store.OpenInMemory()
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, db.Close()) }()
	ledger, paid := tokens.NewLedger(token, c.Bitcoin.Client, db), map[uint32]bool{}
	for ticks := time.Tick(custodianTick); err == nil; {
		select {
		case <-ctx.Done():
			return nil
		case <-ticks:
			err = c.pay(ctx, token, ledger, paid)
		}
	}
	if ctx.Err() != nil {
		return nil //nolint:nilerr // a stop in the middle of a step is a clean one
	}
	return err
}

func (c *Custodian) pay(ctx context.Context, token *tokens.Token, ledger *tokens.Ledger, paid map[uint32]bool) error {
	// Only a finalized redemption is payable, and finality would take two minutes by itself.
	if err := c.Chain.Finalize(); err != nil {
		return err
	}
	if err := ledger.CatchUp(ctx, func(int, int) {}); err != nil {
		return err
	}
	listing, err := ledger.List(ctx, 1)
	if err != nil {
		return err
	}
	for _, r := range listing.Redemptions {
		if r.State != tokens.StatePayable || paid[r.ID] || r.Amount-r.Minimum < leastFee {
			continue
		}
		order, err := token.Payout(r.Redemption)
		if err == nil {
			_, err = c.Bitcoin.Node.Pay(order.TxOuts()...)
		}
		if err != nil {
			return err
		}
		paid[r.ID] = true
	}
	return nil
}
