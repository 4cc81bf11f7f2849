package tokens

import (
	"context"
	"sync"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

// keptStates is how many recent states every Ethereum node is relied on to have.
const keptStates = 64

// sighting names the Ethereum block in which something was read.
type sighting struct {
	Number uint64      `json:"Number"`
	Hash   common.Hash `json:"Hash"`
}

// finality tells, for one review, which verdicts no Ethereum reorg can change.
type finality struct {
	head      snapshot
	finalized func() (snapshot, error)
	// stateless says that the endpoint has refused the finalized block's state.
	stateless bool
}

func newFinality(ctx context.Context, head snapshot) *finality {
	return &finality{head: head, finalized: sync.OnceValues(func() (snapshot, error) { return head.token.finalized(ctx) })}
}

// judge takes a verdict that leaves nothing to do. That is final once the block in which it was first
// read is; the finalized state only shows it sooner. An endpoint that cannot tell keeps the entry waiting.
func (f *finality) judge(ctx context.Context, v verdict) (doneIn sighting, final bool) {
	if v.Kind != pegtx.Deposit && len(v.Paid) == 0 {
		// The snapshot has the payout's block, so it has every redemption that the payout could name.
		return sighting{}, true
	}
	now, first := sighting{f.head.block, f.head.hash}, v.DoneIn == sighting{}
	if doneIn = v.DoneIn; first {
		doneIn = now
	}
	at, err := f.finalized()
	if err != nil {
		return doneIn, false
	}
	if doneIn.Number <= at.block {
		stands, err := at.token.client.Canonical(ctx, eth.Block{Number: doneIn.Number, Hash: doneIn.Hash})
		if stands || err != nil {
			return doneIn, stands
		}
		doneIn, first = now, true
	}
	if f.stateless || !first && f.head.block > at.block+keptStates {
		return doneIn, false
	}
	final, err = doneAt(ctx, at, v)
	f.stateless = err != nil
	return doneIn, final
}

func doneAt(ctx context.Context, at snapshot, v verdict) (bool, error) {
	if v.Kind == pegtx.Deposit {
		owed, err := at.debt(ctx, v.TxID, v.credits())
		return err == nil && owed.total == 0, err
	}
	paid, err := at.redemptions(ctx, v.Paid)
	return err == nil && len(paid) == len(v.Paid) && !hasStatus(paid, StatusOpen), err
}
