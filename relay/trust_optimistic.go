package relay

import (
	"cmp"
	"context"
	"fmt"
	"math/big"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/contracts/optimisticbind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/store"
)

// retargetRun is the headers that the contract checks on each side of a retarget.
const retargetRun = 20

// optimisticMode serves OptimisticRelay.sol, which checks a header when it is read or doubted.
type optimisticMode struct{}

func (optimisticMode) checksRules() bool { return true }

func (optimisticMode) creation(network btc.Network, anchor btc.State, options DeployOptions) ([]byte, error) {
	window, bond := cmp.Or(options.ChallengeWindow, DefaultChallengeWindow), cmp.Or(options.Bond, big.NewInt(defaultBond))
	if window < time.Second || window > 7*24*time.Hour || bond.Sign() <= 0 {
		return nil, fmt.Errorf("a challenge window of %s and a bond of %s wei: use from 1s to 168h, and a bond above zero", window, bond)
	}
	arguments := claimsBinding.PackConstructor(network.Genesis, optimisticbind.ChainState(calldata.ChainState(anchor)),
		big.NewInt(int64(options.PoolSize)), optimisticbind.Rules(calldata.Rules(network)), big.NewInt(int64(window/time.Second)), bond)
	return append(common.FromHex(optimisticbind.OptimisticRelayMetaData.Bin), arguments...), nil
}

func (m optimisticMode) plan(ctx context.Context, s situation) (plan, error) {
	base, err := m.forkBase(ctx, s)
	if err != nil {
		return plan{}, err
	}
	verdict, err := m.judge(s)
	if err == nil {
		err = s.vigil.note(s, verdict)
	}
	switch {
	case err != nil:
		return plan{}, err
	case !s.onBestChain() || base < s.shared:
		if next, err := m.planFork(ctx, s, base); err != nil || next.move != wait {
			return next, err
		}
		return m.doubt(s, verdict)
	case verdict == claimUnknown:
		next, err := m.doubt(s, verdict)
		if advance := m.planAdvance(s.coveringNothing()); next.move == wait && !s.watching && advance.move == extend {
			return advance, err
		}
		return next, err
	case verdict == claimStale:
		// Its headers are valid, so a dispute would lose. Any checked commit drops it.
		next := s.checked(min(s.best, s.shared+retargetRun))
		next.urgent = true
		return next, nil
	}
	if next, err := s.flushLies(); err != nil || next.move != wait {
		return next, err
	}
	if s.watching {
		return plan{}, nil
	}
	return m.planAdvance(s), nil
}

// coveringNothing has the pending claim take the turn and add no block. Otherwise a liar
// could hold the relay up by dropping each false claim just before it is disputed.
func (s situation) coveringNothing() situation {
	claims := *s.claims
	claims.pending, s.claims = &claims.tip, &claims
	return s
}

// reach returns the highest block up to top that a contract at tip can take. The first blocks
// of a period wait until there are enough for its retarget.
func reach(tip, top uint32) uint32 {
	if start := periodStart(top); start > tip && top < start+retargetRun-1 {
		return start - 1
	}
	return top
}

// checked returns the checked commit that goes as far towards top as one can.
func (s situation) checked(top uint32) plan {
	next := plan{move: extend, parent: s.shared, last: s.runEnd(s.shared, top)}
	if next.last <= s.shared {
		return plan{}
	}
	next.parent = s.runStart(next.parent, next.last)
	return next
}

// runEnd ends a checked run after parent where it fits one transaction and spoils no retarget.
func (s situation) runEnd(parent, top uint32) uint32 {
	return reach(parent, min(top, parent+maxProvenHeaders))
}

// runStart moves a run's parent down, if need be, to cover the headers before a retarget.
func (s situation) runStart(parent, last uint32) uint32 {
	if start := periodStart(last); start > parent {
		return max(min(parent, start-retargetRun-1), s.contract.Anchor.Height)
	}
	return parent
}

// confirmable returns the last block up to top whose target the contract knows.
func (s standing) confirmable(top uint32) uint32 {
	return min(top, periodStart(s.latest.Height)+btc.PeriodLength-1)
}

func (m optimisticMode) encode(s situation, next plan) (eth.Tx, error) {
	switch next.move {
	case assert:
		tip, err := s.headers.At(next.last)
		if err != nil {
			return eth.Tx{}, err
		}
		posted := calldata.PostedClaim(tip, s.latest.Slot, s.claims.seat)
		return s.call(claimsBinding.PackClaim(posted, calldata.DigestNumber(s.latest.Digest))), nil
	case replicate:
		var proofs [][]byte
		for _, replica := range next.replicas {
			proof, err := m.prove(s.headers, s.standing, replica.height, s.schedule.Confirmations)
			if err != nil {
				return eth.Tx{}, err
			}
			proofs = append(proofs, calldata.BlockProof(proof.Header.Hash(), proof.Height, proof.Proof))
		}
		return s.call(claimsBinding.PackReplicate(proofs)), nil
	}
	batch, err := calldata.Batch(s.headers, next.parent, next.last)
	if err != nil || next.move == extend {
		return s.call(claimsBinding.PackSubmit(batch)), err
	}
	if next.base == max(periodStart(next.base), s.contract.Anchor.Height) {
		s.witnessTip = nil // The checkpoint after it may be the false one.
	}
	witness, err := witnessOf(s.headers, s.standing, next.base)
	if err != nil {
		return eth.Tx{}, err
	}
	base, err := witness.blockProof(s.headers, next.base)
	return s.call(claimsBinding.PackSubmitFork(base, batch)), err
}

// witnessOf has a block of an earlier period proven against the checkpoint after it, which never
// expires. Without a witness, the height is itself a checkpoint's.
func witnessOf(headers store.HeaderLog, now standing, height uint32) (standing, error) {
	checkpoint := height
	if now.witnessTip != nil {
		if checkpoint = periodStart(height) + btc.PeriodLength; checkpoint > now.shared {
			return now, nil
		}
	}
	entry, err := headers.At(checkpoint)
	now.witness.Slot, now.witnessTip = calldata.CheckpointSlot, &entry
	return now, err
}

func (optimisticMode) prove(headers store.HeaderLog, now standing, height, confirmations uint32) (HeaderProof, error) {
	witness, err := witnessOf(headers, now, height)
	if err != nil {
		return HeaderProof{}, err
	}
	proof, err := witness.prove(headers, height)
	if err != nil {
		return proof, err
	}
	best, err := headers.Tip()
	if err != nil {
		return proof, err
	}
	proof.TipHeight = min(now.confirmable(best.Height), height+min(max(confirmations, 1), maxProvenHeaders)-1)
	above, err := headers.Range(height+1, proof.TipHeight)
	proof.Proof = calldata.Confirmed(proof.Proof, above)
	return proof, err
}
