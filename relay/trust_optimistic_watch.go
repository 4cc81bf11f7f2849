package relay

import (
	"math/big"
	"time"

	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/store"
)

// windowsToAnswer is how many challenge windows a dispute stays open.
const windowsToAnswer = 4

type verdict int

const (
	claimSound   verdict = iota // None is pending, or it is true.
	claimStale                  // It is of valid headers that Bitcoin has left.
	claimUnknown                // It is false, or our node lacks its headers.
)

// vigil is what a watcher of claims remembers.
type vigil struct {
	// Shown is the highest chain that was put through the contract at the cost of our deposit.
	Shown       uint32   `json:"shown"`
	ShownDigest [20]byte `json:"shownDigest"`

	// owed is a height that was due when the claims reached seen.
	owed, seen uint32
}

// heldUp reports whether someone has since taken the turn with less than was due, or dropped a claim.
func (v *vigil) heldUp(tip, covered, last uint32, due bool) bool {
	if v.owed = min(v.owed, last); v.owed <= tip {
		v.owed = 0
	}
	if v.owed == 0 && due {
		v.owed, v.seen = last, covered
	}
	if covered >= v.owed {
		v.seen = covered
	}
	return covered != v.seen
}

// noteLoss learns from an answer to our dispute that our node lacks valid headers. An answer from an
// unknown base shows nothing, since that base may give real headers false heights.
func (r *Relay) noteLoss(log *types.Log) {
	lost, err := claimsBinding.UnpackAnsweredEvent(log)
	if err != nil || lost.Disputer != r.view.account {
		return
	}
	base, shown := calldata.HeadAt(lost.Base, lost.BaseHeight), calldata.ParseClaim(lost.Claim)
	known, _ := entryOf(r.headers, base)
	if (known != nil || base.Digest == r.vigil.ShownDigest || lost.Kind.Int64() == ofTip) && shown.Height > r.vigil.Shown {
		r.vigil.Shown, r.vigil.ShownDigest = shown.Height, shown.Digest
		r.savedAt = time.Time{}
	}
}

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

// doubt puts a deposit on what the node cannot confirm. What is above the node's tip gets half a
// window to arrive, and nothing is doubted while the node has been shown to be two blocks behind.
func (optimisticMode) doubt(s situation, v verdict) plan {
	claims, patience := s.claims, s.window()/2
	switch {
	case s.vigil.Shown >= s.best+2:
		return plan{notice: "a lost dispute showed that the Bitcoin node is behind; no claim is disputed until it catches up"}
	case s.tip == nil && s.latest.Height > max(s.best, s.vigil.Shown, claims.checkpoint.Height) && claims.disputes[ofTip].Deadline == 0 &&
		claims.time >= claims.tip.ReadableAt+patience:
		call := claimsBinding.PackAudit(calldata.DigestNumber(s.latest.Digest))
		return plan{move: settle, tx: s.paying(call, s.deposit(s.latest.Height-claims.checkpoint.Height)), act: "asked for the headers of a tip that the node lacks"}
	case v == claimUnknown && (claims.pending.Height <= s.best || claims.time+patience >= claims.pending.ReadableAt):
		call := claimsBinding.PackDispute(claims.pending.Word)
		return plan{move: settle, tx: s.paying(call, s.deposit(claims.pending.Height-s.latest.Height)), act: "disputed a claim"}
	case s.best < s.latest.Height || v == claimUnknown:
		return plan{notice: noticeBehind}
	}
	return plan{notice: noticeLighter}
}

// defend answers and settles disputes. It needs only the store, so it goes on while the node is down.
func (optimisticMode) defend(s situation) (plan, error) {
	for kind, open := range s.claims.disputes {
		deadline, number := uint64(open.Deadline), big.NewInt(int64(kind))
		if deadline == 0 {
			continue
		}
		if s.claims.time > deadline {
			if open.Disputer == s.account || !s.watching {
				return plan{move: settle, tx: s.call(claimsBinding.PackSettle(number)), act: "settled an unanswered dispute"}, nil
			}
			continue
		}
		base, doubted := calldata.HeadAt(open.Base, open.BaseHeight), calldata.ParseClaim(open.Claim)
		ours := kind == ofClaim && doubted.Seat == s.claims.seat || kind == ofTip && !s.watching
		if !ours && s.claims.time+(windowsToAnswer-1)*s.window() < deadline {
			continue // The first window is the claimer's.
		}
		branch, ok, err := branchOf(s.headers, base, doubted)
		if !ok && err == nil && kind == ofTip && base.Digest == s.claims.checkpoint.Digest {
			doubted = s.claims.tip
			branch, ok, err = branchOf(s.headers, base, doubted)
		}
		if err != nil {
			return plan{}, err
		}
		if ok {
			batch, err := calldata.Batch(branch, base.Height, doubted.Height)
			return plan{move: settle, tx: s.call(claimsBinding.PackAnswer(number, batch)), act: "answered a dispute"}, err
		}
	}
	if s.claims.owed.Sign() > 0 {
		return plan{move: settle, tx: s.call(claimsBinding.PackCollect()), act: "collected a deposit"}, nil
	}
	return plan{}, nil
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
