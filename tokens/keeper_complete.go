package tokens

import (
	"cmp"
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

func (c completer) Wants(v payments.Status) (wanted bool, parked string) {
	switch {
	case v.Doubt != "":
		return false, c.park(v.Entry, v.Doubt)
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
func (c completer) Complete(ctx context.Context, jobs []payments.Job) (parked []string, _ error) {
	minted := batchMints{}
	if err := c.mintTogether(ctx, jobs, minted); stopsAll(ctx, err) {
		return nil, err
	}
	parked = make([]string, len(jobs))
	for i, job := range jobs {
		if minted.include(job) {
			continue
		}
		err := c.send(ctx, job) // One that a batch has left out or skipped is refused here by name, at no cost.
		if err != nil && !stopsAll(ctx, err) {
			err = cmp.Or(c.record(ctx, job), err)
		}
		switch {
		case stopsAll(ctx, err):
			return nil, err
		case err == nil, onchain.RevertName(err) == "AlreadyMinted":
		case onchain.RevertName(err) == "MintLimitReached": // Its wait differs at each try.
			parked[i] = c.park(job.Entry, ErrMintDelayed.Error())
		case onchain.RevertName(err) == "TipTooOld":
			parked[i] = c.park(job.Entry, onchain.Cause(err))
		default:
			parked[i] = c.park(job.Entry, err.Error())
		}
	}
	return parked, nil
}

// record binds the addresses of a deposit that has to wait, which an assigner could meanwhile give to another.
func (c completer) record(ctx context.Context, job payments.Job) error {
	for _, credit := range job.Credits {
		if credit.Assignment == nil {
			continue
		}
		_, err := c.token.contract.Send(ctx, c.config.Sender, onchain.WalletABI.PackRecord(credit.Script, credit.Assignment), nil)
		if stopsAll(ctx, err) {
			return err
		}
	}
	return nil
}

func stopsAll(ctx context.Context, err error) bool {
	return err != nil && (ctx.Err() != nil || relay.Passing(err) || errors.Is(err, eth.ErrUnfunded))
}

// park warns of a reason once.
func (c completer) park(e payments.Entry, reason string) string {
	if reason != e.Reason {
		c.config.Logger.Warn("parked", "txid", e.TxID, "reason", reason)
	}
	return reason
}

// call carries the header's proof, unless a replica makes it shorter. It needs no fee or provider.
func (c completer) call(ctx context.Context, job payments.Job) ([]byte, error) {
	headerProof, err := c.token.proveHeader(ctx, c.prover, job.Height)
	if err != nil {
		return nil, err
	}
	proof := relay.TxProof{TxProof: job.Proof, Height: job.Height, HeaderProof: headerProof}
	if job.Kind == pegtx.Deposit {
		return c.token.contract.MintCall(proof.Tx, proof.Carried(), job.Credits), nil
	}
	return tokenABI.PackBurn(proof.Tx, proof.Carried()), nil
}

// settle makes a job's call, with a proof that it gets now.
func (c completer) settle(ctx context.Context, job payments.Job) (Outcome, error) {
	call, err := c.call(ctx, job)
	if err != nil {
		return Outcome{}, err
	}
	return c.token.settle(ctx, c.config.Sender, call, nil)
}

// lostReplica reports whether a shortened proof has made a request, which no provider answers since it has no fee.
func (c completer) lostReplica(outcome Outcome) bool {
	if outcome.Path != PathRequest {
		return false
	}
	var left []uint64
	for request := range onchain.Events(outcome.Receipt, c.token.terms.Relay, relayABI.UnpackRequestedEvent) {
		left = append(left, request.Id)
	}
	c.config.Logger.Info("a replica was evicted before its read was mined; going on with the whole proof", "unpaidRequests", left)
	return true
}

func (c completer) send(ctx context.Context, job payments.Job) error {
	outcome, err := c.settle(ctx, job)
	if c.lostReplica(outcome) {
		outcome, err = c.settle(relay.WithWholeProof(ctx), job)
	}
	if err != nil {
		return err
	}
	done := "burned"
	if job.Kind == pegtx.Deposit {
		done = "minted"
	}
	c.config.Logger.Info(done, "txid", job.TxID, "amount", outcome.Amount, "gas", outcome.Receipt.GasUsed, "tx", outcome.Receipt.TxHash.Hex())
	return nil
}
