package payments

import (
	"context"
	"sync"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/internal/finality"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

// finalityCheck tells, for one review, which statuses no Ethereum reorg can change.
type finalityCheck struct {
	token   *onchain.Token
	horizon func() (finality.Horizon, error)
	// standing and judged hold what was asked about each block, since many entries share one.
	standing map[finality.Sighting]bool
	judged   map[finality.Sighting]finality.Fate
	// stateless says that the endpoint has refused the finalized block's state.
	stateless bool
}

func newFinalityCheck(ctx context.Context, token *onchain.Token) *finalityCheck {
	return &finalityCheck{
		token:    token,
		horizon:  sync.OnceValues(func() (finality.Horizon, error) { return finality.Read(ctx, token.Client) }),
		standing: map[finality.Sighting]bool{},
		judged:   map[finality.Sighting]finality.Fate{},
	}
}

// standsUnfinalized reports whether a block is still in the chain and not yet final, so that what it showed need not be read again.
func (f *finalityCheck) standsUnfinalized(ctx context.Context, seen finality.Sighting) bool {
	if seen == (finality.Sighting{}) {
		return false
	}
	horizon, err := f.horizon()
	if err == nil && seen.Number <= horizon.Number {
		return false
	}
	stands, asked := f.standing[seen]
	if !asked {
		stands, _ = f.token.Client.Canonical(ctx, eth.Block{Number: seen.Number, Hash: seen.Hash}) // In doubt, it is read again.
		f.standing[seen] = stands
	}
	return stands
}

// judge takes a status that leaves nothing to do. That is final once the block in which it was first
// read is; the finalized state only shows it sooner. An endpoint that cannot tell keeps the entry waiting.
func (f *finalityCheck) judge(ctx context.Context, head onchain.Snapshot, v Status) (doneIn finality.Sighting, final bool) {
	if v.Kind != pegtx.Deposit && len(v.Paid) == 0 {
		// The snapshot has the payout's block, so it has every redemption that the payout could name.
		return finality.Sighting{}, true
	}
	if f.standsUnfinalized(ctx, v.DoneIn) {
		return v.DoneIn, false
	}
	horizon, err := f.horizon()
	if err != nil {
		return finality.In(head.Block), false
	}
	if v.DoneIn != (finality.Sighting{}) && f.isFinal(ctx, horizon, v.DoneIn) {
		return v.DoneIn, true
	}
	doneIn = finality.In(head.Block)
	if f.isFinal(ctx, horizon, doneIn) {
		return doneIn, true
	}
	if !f.stateless {
		final, err = isDoneAt(ctx, f.token.At(horizon.Block), v)
		f.stateless = err != nil
	}
	return doneIn, final
}

func (f *finalityCheck) isFinal(ctx context.Context, horizon finality.Horizon, seen finality.Sighting) bool {
	fate, asked := f.judged[seen]
	if !asked {
		fate, _ = horizon.Judge(ctx, seen) // In doubt, it stays open.
		f.judged[seen] = fate
	}
	return fate == finality.Final
}

func isDoneAt(ctx context.Context, at onchain.Snapshot, v Status) (bool, error) {
	if v.Kind == pegtx.Deposit {
		debt, err := at.Debt(ctx, v.TxID, v.Credits())
		return err == nil && debt.Total == 0, err
	}
	paid, err := at.Redemptions(ctx, v.Paid)
	return err == nil && len(paid) == len(v.Paid) && !paid.Any(onchain.Open), err
}
