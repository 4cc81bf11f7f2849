package relay

import (
	"math/big"
	"time"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/store"
)

type verdict int

const (
	claimSound   verdict = iota // None is pending, or it is true.
	claimStale                  // It is of valid headers that Bitcoin has left.
	claimUnknown                // It is false, or our node lacks its headers.
)

const noticeWary = "lost deposits show that the Bitcoin node is behind or on another branch, so claims that it lacks go undisputed until it catches up"

// branchOf returns the log along a claim's headers, if the store has them and they follow the base.
func branchOf(headers store.HeaderLog, base calldata.Head, claim calldata.Claim) (branch store.HeaderLog, ok bool, err error) {
	tip, err := entryOf(headers, claim.Head)
	if tip == nil || !claim.Dates(*tip) || claim.Height <= base.Height {
		return branch, false, err
	}
	branch = headers.Along(*tip)
	parent, err := branch.At(base.Height)
	return branch, err == nil && parent.Digest() == base.Digest, err
}

func (optimisticMode) judge(s situation) (verdict, error) {
	pending := s.claims.pending
	if pending == nil {
		return claimSound, nil
	}
	if _, ok, err := branchOf(s.headers, s.latest, *pending); !ok {
		return claimUnknown, err
	}
	if best, err := s.headers.At(pending.Height); err == nil && best.Digest() == pending.Digest {
		return claimSound, nil
	}
	return claimStale, nil
}

// doubt puts a deposit on what the node cannot confirm.
func (optimisticMode) doubt(s situation, v verdict) (plan, error) {
	audit, err := s.auditIsDue()
	switch {
	case err != nil:
		return plan{}, err
	case audit:
		s.vigil.Staked[ofTip] = s.latest.Digest
		call := claimsBinding.PackAudit(calldata.DigestNumber(s.latest.Digest))
		return plan{move: settle, tx: s.paying(call, s.deposit(s.latest.Height-s.claims.checkpoint.Height)), act: "asked for the headers of a tip that the node lacks"}, nil
	case v == claimUnknown && s.disputeIsDue():
		return s.dispute(), nil
	case s.vigil.wary(s.best):
		return plan{notice: noticeWary}, nil
	case s.best < s.latest.Height || v == claimUnknown:
		return plan{notice: noticeBehind}, nil
	}
	return plan{notice: noticeLighter}, nil
}

// auditIsDue reports whether the tip is false as far as the node can tell, and no fork will soon undo it.
func (s situation) auditIsDue() (bool, error) {
	claims, first := s.claims, s.vigil.foreign
	if claims.disputes[ofTip].Deadline != 0 || s.latest.Height <= claims.checkpoint.Height || s.vigil.wary(s.best) {
		return false, nil
	}
	checkpoint, err := entryOf(s.headers, claims.checkpoint)
	switch {
	case err != nil:
		return false, err
	case first == nil:
		// No headers lead from a false checkpoint to a true tip, and its target may be one that no fork outweighs.
		return checkpoint == nil && s.best > s.latest.Height, nil
	case s.latest.Digest == s.vigil.ShownDigest:
		return false, nil
	case s.latest.Height > s.best:
		// From a false checkpoint, a real header that the node is about to get would answer.
		return (checkpoint != nil || s.latest.Height > s.best+2) && claims.time >= first.ReadableAt+s.window(), nil
	}
	// A liar can keep pace with Bitcoin by putting real headers on a false digest, which no fork outweighs.
	return checkpoint != nil && s.latest.Height >= first.Height+2, nil
}

// flushLies returns a checked commit while a false claim can still be read beside a true tip.
// It takes two to turn the ring, so each is as short as can be.
func (s situation) flushLies() (plan, error) {
	for _, claim := range s.claims.earlier {
		if known, err := entryOf(s.headers, claim.Head); claim.Height != 0 && known == nil {
			top := s.shared + 1
			if top == periodStart(top) {
				top += retargetRun - 1
			}
			return s.checked(min(top, s.best)), err
		}
	}
	return plan{}, nil
}

// disputeIsDue reports whether to put a deposit on the pending claim, which the store lacks.
func (s situation) disputeIsDue() bool {
	pending := s.claims.pending
	contradicted := pending.Height <= s.best
	// From a false base anything can be shown. A checked tip that is level with the node is most likely a stale block.
	soundBase := s.tip != nil || s.latest.Digest == s.vigil.ShownDigest || s.claims.tip.Seat == 0 && s.latest.Height <= s.best
	switch {
	case pending.Seat == s.claims.seat:
		return false // We could not answer.
	case contradicted && s.onBestChain():
		return true
	}
	return soundBase && !s.vigil.wary(s.best) && (contradicted || s.halfElapsed())
}

// halfElapsed reports whether the pending claim's headers have had half its window to reach the node.
func (s situation) halfElapsed() bool {
	return s.claims.time+s.window()/2 >= s.claims.pending.ReadableAt
}

// dispute doubts the pending claim. Without the deposit, checking one header drops the claim too, though its
// claimer loses nothing and may start again. Doing that late makes the headers last.
func (s situation) dispute() plan {
	pending := s.claims.pending
	s.vigil.Staked[ofClaim] = pending.Digest
	call := claimsBinding.PackDispute(pending.Word)
	next := plan{move: settle, tx: s.paying(call, s.deposit(pending.Height-s.latest.Height)), act: "disputed a claim"}
	if s.onBestChain() && s.best > s.shared && s.halfElapsed() {
		next.ifUnfunded = &plan{move: extend, parent: s.shared, last: s.shared + 1}
	}
	return next
}

func (s situation) window() uint64 { return uint64(s.contract.ChallengeWindow / time.Second) }

// deposit is the contract's depositFor.
func (s situation) deposit(headers uint32) *big.Int {
	deposit := new(big.Int).Mul(s.contract.Bond, big.NewInt(int64(headers)+33))
	return deposit.Rsh(deposit, 12)
}

func (s situation) paying(data []byte, value *big.Int) eth.Tx {
	return eth.Tx{To: &s.contract.Address, Data: data, Value: value}
}
