package relay

import (
	"time"

	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/relay/internal/calldata"
)

// maxLosses is how many disputes a watcher loses before it stops believing its node. One audit counts as many.
// Each loss takes a valid block that the node lacks, so a liar cannot cheaply bring that about.
const maxLosses = 3

// vigil is what a watcher of claims remembers.
type vigil struct {
	// Shown is the last chain that was put through the contract at the cost of our deposit.
	Shown       uint32   `json:"shown"`
	ShownDigest [20]byte `json:"shownDigest"`
	// Staked has the digests that we last doubted. Losses counts only those, and not what old logs tell.
	Staked [2][20]byte `json:"staked"`
	Losses int         `json:"losses"`

	// foreign is the first of an unbroken line of tips that the store lacks, so
	// that a liar cannot put off an audit by moving his tip.
	foreign *calldata.Claim
	// soundTo is a checkpoint that was found true, with all those before it.
	soundTo [20]byte
	// owed is a height that was due when the claims reached seen.
	owed, seen uint32
}

// wary reports whether lost deposits have shown that the node is not to be relied on.
func (v *vigil) wary(best uint32) bool { return v.Shown >= best+2 || v.Losses >= maxLosses }

// note takes in where the contract stands. A node that knows a claim in its window is level with the claimers again.
func (v *vigil) note(s situation, pending verdict) error {
	if pending == claimSound && s.claims.pending != nil {
		v.Shown, v.Losses = 0, 0
	}
	if s.tip != nil {
		v.foreign = nil
		return nil
	}
	if v.foreign != nil {
		if arrived, err := entryOf(s.headers, v.foreign.Head); arrived == nil {
			return err
		}
	}
	v.foreign = &s.claims.tip
	return nil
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
	v, kind := &r.vigil, lost.Kind.Int64()
	base, shown := calldata.HeadAt(lost.Base, lost.BaseHeight), calldata.ParseClaim(lost.Claim)
	if v.Staked[kind] == shown.Digest {
		r.config.Logger.Warn("lost a deposit: the doubted headers are valid, so they are stale or the Bitcoin node is behind",
			"height", shown.Height, "wei", situation{contract: r.contract}.deposit(shown.Height-base.Height), "tx", log.TxHash.Hex())
		v.Staked[kind] = [20]byte{}
		if v.Losses++; kind == ofTip {
			v.Losses = maxLosses
		}
	}
	if known, _ := entryOf(r.headers, base); known != nil || base.Digest == v.ShownDigest || kind == ofTip {
		v.Shown, v.ShownDigest = shown.Height, shown.Digest
	}
	r.savedAt = time.Time{}
}
