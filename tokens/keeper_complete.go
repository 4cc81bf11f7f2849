package tokens

import (
	"context"
	"errors"
	"fmt"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/internal/setting"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
	"github.com/grubrelay/grubrelay/tokens/internal/payments"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

// reviewsBeforeAlarm gives others about a quarter of an hour to burn a buried payout.
const reviewsBeforeAlarm = 6

// completer is a keeper's payments.Completer.
type completer struct {
	token  *Token
	config KeeperConfig
	prover relay.Prover
}

func (c completer) Wants(v payments.Verdict) (wanted bool, parked string) {
	switch {
	case c.config.Sender == nil && v.Kind == pegtx.Payout:
		if v.Attempts >= reviewsBeforeAlarm {
			c.config.Logger.Warn("nobody has burned a payout: its holders can take a refund as well unless it is burned in time",
				"txid", v.TxID, "redemptions", v.Paid, "fix", "burn it, or set the "+setting.BurnOption)
		}
		return false, ""
	case c.config.Sender == nil, c.config.BurnsOnly && v.Kind == pegtx.Deposit:
		return false, ""
	case v.Kind == pegtx.Deposit && Amount(v.ToCustody) < c.config.MinDeposit:
		return false, c.park(v.Entry, fmt.Sprintf("it is below the keeper's minimum of %s; mint it yourself", c.config.MinDeposit))
	}
	return true, ""
}

// Complete returns an error only for a fault that would stop every other job too.
func (c completer) Complete(ctx context.Context, job payments.Job) (parked string, err error) {
	err = c.send(ctx, job)
	switch {
	case err == nil || ctx.Err() != nil || relay.Passing(err) || errors.Is(err, eth.ErrUnfunded):
		return "", err
	case onchain.RevertName(err) == "MintLimitReached": // Its wait differs at each try.
		err = ErrMintDelayed
	}
	return c.park(job.Entry, err.Error()), nil
}

// park warns of a reason once.
func (c completer) park(e payments.Entry, reason string) string {
	if reason != e.Reason {
		c.config.Logger.Warn("parked", "txid", e.TxID, "reason", reason)
	}
	return reason
}

// send carries the header's proof, which needs no replica, fee or provider.
func (c completer) send(ctx context.Context, job payments.Job) error {
	header, err := c.prover.ProveHeader(relay.WithConfirmations(ctx, c.token.terms.Confirmations), job.Height)
	if err != nil {
		return err
	}
	proof := relay.TxProof{TxProof: job.Proof, Height: job.Height, HeaderProof: header.Proof}
	call, done := tokenABI.PackBurn(proof.Tx, proof.Carried()), "burned"
	if job.Kind == pegtx.Deposit {
		call, done = c.token.contract.MintCall(proof.Tx, proof.Carried(), job.Credits), "minted"
	}
	outcome, err := c.token.settle(ctx, c.config.Sender, call, nil)
	if err == nil {
		c.config.Logger.Info(done, "txid", job.TxID, "amount", outcome.Amount, "gas", outcome.Receipt.GasUsed, "tx", outcome.Receipt.TxHash.Hex())
	}
	return err
}
