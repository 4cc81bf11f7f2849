package devnet

import (
	"context"
	"errors"
	"log/slog"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/eth/devchain"
	"github.com/grubrelay/grubrelay/store"
	"github.com/grubrelay/grubrelay/tokens"
)

const (
	custodianTick = 500 * time.Millisecond
	// leastFee is the lowest maximum fee for which the custodian pays. A lower one is the way to try a refund.
	leastFee tokens.Amount = 500
)

// Custodian pays a token's redemptions on the embedded chains, out of custody's coins.
type Custodian struct {
	Keys  *regtest.Custodian
	Node  *regtest.Node
	Chain *devchain.Chain
}

// Run pays each redemption once, until ctx ends.
func (c *Custodian) Run(ctx context.Context, token *tokens.Token, bitcoin *btc.Client) (err error) {
	db, err := store.OpenInMemory()
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, db.Close()) }()
	ledger, lastFault := tokens.NewLedger(token, bitcoin, db), ""
	for ticks := time.Tick(custodianTick); ; {
		select {
		case <-ctx.Done():
			return nil
		case <-ticks:
		}
		_, err := c.Pay(ctx, ledger)
		if err != nil && ctx.Err() == nil && !errors.Is(err, tokens.ErrNothingToPay) && err.Error() != lastFault {
			lastFault = err.Error()
			slog.Warn("the custodian cannot pay yet", "reason", err)
		}
	}
}

// Pay signs a payout of what is payable and puts it in the mempool, or fails with tokens.ErrNothingToPay.
func (c *Custodian) Pay(ctx context.Context, ledger *tokens.Ledger) (chainhash.Hash, error) {
	// Only a finalized redemption is payable, and finality would take two minutes by itself.
	if err := c.Chain.Finalize(); err != nil {
		return chainhash.Hash{}, err
	}
	payout, err := ledger.BuildPayout(ctx, tokens.PayoutOptions{LeastMaxFee: leastFee})
	if err != nil {
		return chainhash.Hash{}, err
	}
	tx, err := c.Keys.Sign(payout.PSBT)
	if err != nil {
		return chainhash.Hash{}, err
	}
	return c.Node.Send(tx)
}
