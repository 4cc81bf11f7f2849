package optimistic

import (
	"slices"

	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/relay/internal/trust"
	"github.com/grubrelay/grubrelay/store"
)

// truth is what the store says of a claim.
type truth int

const (
	isTrue    truth = iota // It is in the node's best chain, or there is no claim.
	isStale                // It is of valid headers that are not in the node's best chain.
	isUnknown              // It is false, or our node lacks its headers.
)

// block is a digest at a height.
type block struct {
	Digest [20]byte `json:"digest"`
	Height uint32   `json:"height"`
}

func blockOf(head calldata.Head) block { return block{head.Digest, head.Height} }

func (b block) head() calldata.Head { return calldata.Head{Digest: b.Digest, Height: b.Height} }

// judgement is what the store says of the contract's digests. Only the store makes a digest true. One that it
// lacks may still be checked: the contract has seen valid headers lead to it, so an audit would be answered.
type judgement struct {
	pending, dropped truth
	// knowsDroppedBase says that the store has the digest on which the dropped claim was made.
	knowsDroppedBase bool
	knowsCheckpoint  bool
	tipIsChecked     bool
	// earlierIsSuspect says that a claim before the tip can still be read, and is neither true nor checked.
	earlierIsSuspect bool
	// suspect is the lowest digest that can be read and is neither, if there is one.
	suspect *block
	// suspectReadableAt is since when it can be read. It is zero for a checkpoint.
	suspectReadableAt uint64
}

// judgeClaims is told of the digests that were found checked, since the ring soon loses the steps to them.
func judgeClaims(headers store.HeaderLog, now trust.Standing, checked []block) (judgement, error) {
	j, err := judgeRing(headers, now.Claims, checked)
	if err != nil {
		return j, err
	}
	if j.knowsCheckpoint, err = knows(headers, now.Claims.Checkpoint); err != nil {
		return j, err
	}
	if !j.knowsCheckpoint && (now.Tip != nil || j.suspect != nil || now.Claims.Tip.Digest == now.Claims.Mark.Digest) {
		j.suspect, j.suspectReadableAt = new(blockOf(now.Claims.Checkpoint)), 0
	}
	if now.Claims.Pending != nil {
		j.pending, err = judge(headers, now.Latest, *now.Claims.Pending, checked)
		return j, err
	}
	dropped := now.Claims.Dropped
	if dropped == nil {
		return j, nil
	}
	if j.dropped, err = judge(headers, dropped.Base, dropped.Claim, checked); err != nil {
		return j, err
	}
	j.knowsDroppedBase, err = knows(headers, dropped.Base)
	return j, err
}

// judgeRing takes the claims in runs. One without a seat was checked from the one before it, so the two
// are sound or false together, and having no seat shows no more than that.
func judgeRing(headers store.HeaderLog, claims trust.Claims, checked []block) (j judgement, err error) {
	ring := append([]calldata.Claim{claims.Tip}, claims.Earlier...)
	for isTips := true; len(ring) > 0; isTips = false {
		run := ring[:linked(ring)]
		ring = ring[len(run):]
		sound := isEmpty(run[0])
		for _, claim := range run {
			known, err := knows(headers, claim.Head)
			if err != nil {
				return j, err
			}
			sound = sound || known || slices.Contains(checked, blockOf(claim.Head)) || blockOf(claim.Head) == blockOf(claims.Mark)
		}
		if !sound {
			oldest := run[len(run)-1]
			j.suspect, j.suspectReadableAt = new(blockOf(oldest.Head)), oldest.ReadableAt
		}
		j.tipIsChecked = j.tipIsChecked || isTips && sound
		j.earlierIsSuspect = j.earlierIsSuspect || !isTips && !sound
	}
	return j, nil
}

// linked counts the first claims of the ring that were checked from the next, or repeat it, and then that one.
func linked(ring []calldata.Claim) int {
	count := 1
	for ; count < len(ring); count++ {
		later, earlier := ring[count-1], ring[count]
		if isEmpty(later) || isEmpty(earlier) || later.Seat != 0 && blockOf(later.Head) != blockOf(earlier.Head) {
			break
		}
	}
	return count
}

// isEmpty reports whether a fork or an audit has emptied the claim's slot.
func isEmpty(claim calldata.Claim) bool { return blockOf(claim.Head) == block{} }

func knows(headers store.HeaderLog, head calldata.Head) (bool, error) {
	entry, err := trust.EntryOf(headers, head)
	return entry != nil, err
}

func judge(headers store.HeaderLog, base calldata.Head, claim calldata.Claim, checked []block) (truth, error) {
	end, err := endOf(headers, base, claim.Head)
	if end == nil && slices.Contains(checked, blockOf(claim.Head)) {
		return isStale, err
	}
	if end == nil || !claim.Dates(*end) {
		return isUnknown, err
	}
	shared, err := headers.ForkPoint(*end)
	if shared == end.Height {
		return isTrue, err
	}
	return isStale, err
}

// endOf returns the last header under a digest, if the store has its headers and they follow the base.
func endOf(headers store.HeaderLog, base, top calldata.Head) (*store.Entry, error) {
	end, err := trust.EntryOf(headers, top)
	if end == nil || top.Height <= base.Height {
		return nil, err
	}
	parent, err := headers.Along(*end).At(base.Height)
	if err != nil || parent.Digest() != base.Digest {
		return nil, err
	}
	return end, nil
}
