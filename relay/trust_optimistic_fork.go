package relay

import (
	"context"
	"math/big"

	"github.com/btcsuite/btcd/blockchain"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
)

// planFork returns the next batch of a fork from base that will win, if there is one.
func (m optimisticMode) planFork(ctx context.Context, s situation, base uint32) (plan, error) {
	top := reach(base, s.best)
	if top <= base {
		return plan{}, nil
	}
	if work, err := s.nominalWork(top); err != nil || work.Cmp(s.claims.work) <= 0 {
		return plan{}, err
	}
	base = s.runStart(base, min(top, periodStart(base)+btc.PeriodLength))
	parent, err := m.stagedHeight(ctx, s, base, top)
	last := s.runEnd(parent, top)
	if next := periodStart(last) + btc.PeriodLength; top >= next && last+retargetRun >= next {
		last = next - retargetRun - 1 // The next batch needs the headers before the retarget.
	}
	return plan{move: fork, base: base, parent: parent, last: last, urgent: s.claims.pending != nil}, err
}

// forkBase returns the highest block that the contract can prove and that has nothing false below it.
// Even a true tip can lie over a false checkpoint, since an unwatched claim need not descend from its base.
func (optimisticMode) forkBase(ctx context.Context, s situation) (uint32, error) {
	current := s.claims.checkpoint
	if s.witnessTip != nil && s.vigil.soundTo == current.Digest {
		return s.shared, nil
	}
	top, sound := s.shared, s.contract.Anchor.Height
	if s.witnessTip == nil {
		top = min(s.latest.Height, s.best)
	}
	for height := periodStart(sound) + btc.PeriodLength; height <= top; height += btc.PeriodLength {
		theirs := current
		if height != current.Height {
			period, err := eth.View(ctx, s.contract.client, s.contract.Address, claimsBinding.PackPeriods(big.NewInt(int64(height/btc.PeriodLength))), claimsBinding.UnpackPeriods)
			if err != nil {
				return 0, err
			}
			theirs = calldata.HeadAt(period.Checkpoint, height)
		}
		if ours, err := s.headers.At(height); err != nil || ours.Digest() != theirs.Digest {
			return sound, err
		}
		sound = height
	}
	if sound == current.Height {
		s.vigil.soundTo = current.Digest
	}
	if s.witnessTip == nil {
		return sound, nil
	}
	return s.shared, nil
}

func (optimisticMode) stagedHeight(ctx context.Context, s situation, base, top uint32) (uint32, error) {
	staged, err := eth.View(ctx, s.contract.client, s.contract.Address, claimsBinding.PackStagedForks(s.account), claimsBinding.UnpackStagedForks)
	if err != nil || staged.Height <= base || staged.Height >= top || s.runStart(staged.Height, s.runEnd(staged.Height, top)) != staged.Height {
		return base, err
	}
	from, err := s.headers.At(base)
	if err != nil {
		return 0, err
	}
	if to, err := s.headers.At(staged.Height); err != nil || calldata.ForkSeal(from, to) != staged.Seal {
		return base, err
	}
	return staged.Height, nil
}

// nominalWork counts work as the contract does: each block for its period's target.
func (s situation) nominalWork(top uint32) (*big.Int, error) {
	total := new(big.Int)
	for from := s.contract.Anchor.Height; from <= top; from = periodStart(from) + btc.PeriodLength {
		entry, err := s.headers.At(from)
		if err != nil {
			return nil, err
		}
		work, blocks := blockchain.CalcWork(calldata.State(entry.Header).PeriodBits), min(top+1, periodStart(from)+btc.PeriodLength)-from
		total.Add(total, work.Mul(work, big.NewInt(int64(blocks))))
	}
	return total, nil
}
