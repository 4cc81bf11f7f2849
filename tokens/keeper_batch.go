package tokens

import (
	"context"
	"errors"
	"slices"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
	"github.com/grubrelay/grubrelay/tokens/internal/payments"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

// mintedFor is what a Minted event says of its deposit. One Bitcoin transaction may be several jobs.
type mintedFor struct {
	txid      chainhash.Hash
	recipient common.Address
}

// batchMints holds what batches have minted, in full or in part.
type batchMints map[mintedFor]bool

func (m batchMints) include(job payments.Job) bool {
	return slices.ContainsFunc(job.Credits, func(c pegtx.Credit) bool { return m[mintedFor{job.TxID, c.Recipient}] })
}

// mintTogether mints several jobs in one transaction, or in halves if nodes find that too large.
func (c completer) mintTogether(ctx context.Context, jobs []payments.Job, minted batchMints) error {
	if len(jobs) == 1 {
		return nil
	}
	outcome, err := c.sendBatch(ctx, jobs, minted)
	if c.lostReplica(outcome) {
		_, err = c.sendBatch(relay.WithWholeProof(ctx), jobs, minted)
	}
	if !errors.Is(err, eth.ErrTooLarge) {
		return err
	}
	half := len(jobs) / 2
	if err := c.mintTogether(ctx, jobs[:half], minted); stopsAll(ctx, err) {
		return err
	}
	return c.mintTogether(ctx, jobs[half:], minted)
}

// sendBatch adds to minted what its transaction does.
func (c completer) sendBatch(ctx context.Context, jobs []payments.Job, minted batchMints) (Outcome, error) {
	calls, err := c.callsThatMint(ctx, jobs)
	if err != nil || len(calls) == 0 {
		return Outcome{}, err
	}
	data := calls[0]
	if len(calls) > 1 {
		data = tokenABI.PackMintBatch(calls)
	}
	outcome, err := c.token.settle(ctx, c.config.Sender, data, nil)
	if err != nil || outcome.Amount == 0 {
		return outcome, err
	}
	receipt, txids := outcome.Receipt, map[chainhash.Hash]bool{}
	for mint := range onchain.Events(receipt, c.token.Address(), tokenABI.UnpackMintedEvent) {
		minted[mintedFor{mint.Txid, mint.Recipient}] = true
		txids[mint.Txid] = true
	}
	c.config.Logger.Info("minted", "transactions", len(txids), "amount", outcome.Amount, "gas", receipt.GasUsed, "tx", receipt.TxHash.Hex())
	return outcome, nil
}

// callsThatMint leaves out the jobs that the token refuses, and those that the mint limit leaves nothing for.
// A batch would skip them, but only after its sender had paid for their bytes and proofs, and again at each try.
func (c completer) callsThatMint(ctx context.Context, jobs []payments.Job) (calls [][]byte, _ error) {
	head, err := c.token.contract.Latest(ctx)
	if err != nil {
		return nil, err
	}
	allowance, _, err := head.Allowance(ctx)
	if err != nil {
		return nil, err
	}
	var debt uint64
	for _, job := range jobs {
		if allowance != nil && debt >= *allowance {
			break
		}
		call, err := c.call(ctx, job)
		if err == nil {
			err = c.token.contract.Simulate(ctx, call)
		}
		if stopsAll(ctx, err) {
			return nil, err
		}
		if err == nil {
			calls = append(calls, call)
			debt += job.Debt
		}
	}
	return calls, nil
}
