package optimistic

import (
	"math/big"

	"github.com/btcsuite/btcd/blockchain"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/relay/internal/trust"
)

// fork is the way from the contract's chain to the node's.
type fork struct {
	// needed says that the contract's chain is another, or has something false below its tip.
	needed bool
	wins   bool
	// It runs from base to top, and has been staged up to staged.
	base, staged, top uint32
}

// nextBatch returns as much of the fork as goes in one transaction.
func (f fork) nextBatch() trust.Commit {
	last := runEnd(f.staged, f.top)
	boundary := periodStart(last) + btc.PeriodLength
	if f.top >= boundary && last+retargetRun >= boundary {
		last = boundary - retargetRun - 1 // The next batch needs the headers before the retarget.
	}
	return trust.Commit{Kind: trust.Fork, Base: f.base, Parent: f.staged, Last: last}
}

func (m *mode) findFork(call trust.Caller, s trust.Facts) (fork, error) {
	base, err := m.forkBase(call, s)
	f := fork{needed: !s.OnBestChain() || base < s.Shared, top: reach(base, s.Best)}
	if err != nil || !f.needed || f.top <= base {
		return f, err
	}
	work, err := m.nominalWork(f.top)
	if err != nil {
		return f, err
	}
	// Equal work is enough to replace a checkpoint. A base below the tip's period means that the next one is not ours.
	winsTie := hasMark(m.Terms) && base < s.Claims.Checkpoint.Height
	lead := work.Cmp(s.Claims.Work)
	if lead < 0 || lead == 0 && !winsTie {
		return f, nil
	}
	f.wins, f.base = true, runStart(base, min(f.top, periodStart(base)+btc.PeriodLength), m.Anchor.Height)
	f.staged, err = m.stagedHeight(call, f)
	return f, err
}

// forkBase returns the highest block that the contract can prove and that has nothing false below it.
// Even a true tip can lie over a false checkpoint, since an unwatched claim need not descend from its base.
func (m *mode) forkBase(call trust.Caller, s trust.Facts) (uint32, error) {
	current := s.Claims.Checkpoint
	if s.WitnessTip != nil && m.memory.trueCheckpoint == current.Digest {
		return s.Shared, nil
	}
	top, lastTrue := s.Shared, m.Anchor.Height
	if s.WitnessTip == nil {
		top = min(s.Latest.Height, s.Best)
	}
	for height := periodStart(lastTrue) + btc.PeriodLength; height <= top; height += btc.PeriodLength {
		theirs, err := checkpointAt(call, current, height)
		if err != nil {
			return 0, err
		}
		ours, err := m.Headers.At(height)
		if err != nil || ours.Digest() != theirs.Digest {
			return lastTrue, err
		}
		lastTrue = height
	}
	if lastTrue == current.Height {
		m.memory.trueCheckpoint = current.Digest
	}
	if s.WitnessTip == nil {
		return lastTrue, nil
	}
	return s.Shared, nil
}

func checkpointAt(call trust.Caller, current calldata.Head, height uint32) (calldata.Head, error) {
	if height == current.Height {
		return current, nil
	}
	reply, err := call(binding.PackPeriods(big.NewInt(int64(height / btc.PeriodLength))))
	if err != nil {
		return calldata.Head{}, err
	}
	period, err := binding.UnpackPeriods(reply)
	if err != nil {
		return calldata.Head{}, trust.ErrNotShown
	}
	return calldata.HeadAt(period.Checkpoint, height), nil
}

func (m *mode) stagedHeight(call trust.Caller, f fork) (uint32, error) {
	reply, err := call(binding.PackStagedForks(m.Account))
	if err != nil {
		return 0, err
	}
	staged, err := binding.UnpackStagedForks(reply)
	if err != nil {
		return 0, trust.ErrNotShown
	}
	if staged.Height <= f.base || staged.Height >= f.top {
		return f.base, nil
	}
	if runStart(staged.Height, runEnd(staged.Height, f.top), m.Anchor.Height) != staged.Height {
		return f.base, nil // It stopped too near a retarget to go on.
	}
	from, err := m.Headers.At(f.base)
	if err != nil {
		return 0, err
	}
	to, err := m.Headers.At(staged.Height)
	if err != nil || calldata.ForkSeal(from, to) != staged.Seal {
		return f.base, err
	}
	return staged.Height, nil
}

// nominalWork counts work as the contract does: each block for its period's target.
func (m *mode) nominalWork(top uint32) (*big.Int, error) {
	total := new(big.Int)
	for from := m.Anchor.Height; from <= top; from = periodStart(from) + btc.PeriodLength {
		entry, err := m.Headers.At(from)
		if err != nil {
			return nil, err
		}
		work := blockchain.CalcWork(calldata.State(entry.Header).PeriodBits)
		blocks := min(top+1, periodStart(from)+btc.PeriodLength) - from
		total.Add(total, work.Mul(work, big.NewInt(int64(blocks))))
	}
	return total, nil
}
