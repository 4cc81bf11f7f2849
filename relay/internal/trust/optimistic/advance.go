package optimistic

import (
	"cmp"
	"math"
	"slices"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/relay/internal/trust"
)

// claimWorth is how many headers can be checked for the gas of a claim.
const claimWorth = 15

const (
	noticeNoBond = "this account has no bond and may not post one, so it pays to have every header checked; restart it to post one"
	noticePoor   = "this account could not afford to answer for a claim, so it pays to have every header checked; fund it"
)

// progress is how far the claims have come, and how far they should go.
type progress struct {
	tip uint32
	// covered counts the pending claim too, unless that is unknown. Otherwise a liar
	// could hold the relay up by dropping each false claim just before it is disputed.
	covered uint32
	last    uint32
	due     bool
}

func (v view) progress() progress {
	p := progress{tip: v.Shared, covered: v.Shared}
	if v.Claims.Pending != nil && v.pending != isUnknown {
		p.covered = v.Claims.Pending.Height
	}
	top, boundary := reach(p.tip, v.Best), periodStart(p.tip)+btc.PeriodLength
	p.last = min(v.LastAfter(p.tip, cmp.Or(v.purse.longestClaim(), math.MaxUint32)), boundary-1)
	// The claim that a retarget's run must follow has its window while that run is mined.
	beforeRetarget := top >= boundary || v.Best >= boundary && p.covered+claimWorth+retargetRun < boundary
	p.due = top > p.covered && (beforeRetarget || dueAfter(v.Facts, p.covered, top))
	return p
}

// dueAfter reports whether the schedule calls for more than the claims cover. A read brings its own
// confirmations, so its block is claimed at once, and the window passes while they are mined.
func dueAfter(s trust.Facts, covered, top uint32) bool {
	s.Shared, s.Best, s.Awaited = covered, top, slices.Clone(s.Awaited)
	for i := range s.Awaited {
		s.Awaited[i].Confirmations = 1
	}
	return s.Due()
}

// advance returns the next action while nothing that can be read is false.
func (v view) advance() trust.Action {
	p := v.progress()
	top, boundary := reach(p.tip, v.Best), periodStart(p.tip)+btc.PeriodLength
	if top >= boundary && p.tip+claimWorth+retargetRun >= boundary {
		if top > boundary+retargetRun+claimWorth {
			top = boundary + retargetRun - 1
		}
		return v.checked(top)
	}
	switch {
	case v.Best < p.tip:
		return trust.Wait{Notice: trust.NoticeBehind}
	case v.heldUp || p.due && v.claimsAreStopped():
		return v.checked(p.last)
	case !p.due || v.Claims.Pending != nil:
		// A replica is worth placing once it can have the usual confirmations.
		next := confirming(v.Standing, v.Best) + 1
		return trust.Replicate{UpTo: min(p.tip, next-min(next, v.Schedule.Confirmations))}
	case v.purse.longestClaim() == 0:
		return v.checkedAs(trust.Commit{Notice: noticePoor}, p.last)
	case v.Claims.Seat != 0:
		return trust.Commit{Kind: trust.Claim, Parent: p.tip, Last: p.last}
	case v.MayBond && !v.memory.postedBond:
		return trust.Call{Move: movePostBond, Does: "posted the bond", Value: v.Bond}
	}
	return v.checkedAs(trust.Commit{Notice: noticeNoBond}, p.last)
}

// claimsAreStopped also holds while we owe the first revision's audit an answer, which a new claim's reserve would put off.
func (v view) claimsAreStopped() bool {
	audited := v.Claims.Audit.IsOpen() && (hasMark(v.Terms) || v.audited != nil)
	return audited || v.Claims.Dispute.IsOpen() || v.Claims.Dropped != nil
}

// checked returns the checked commit that goes as far towards top as one can.
func (v view) checked(top uint32) trust.Action { return v.checkedAs(trust.Commit{}, top) }

func (v view) checkedAs(commit trust.Commit, top uint32) trust.Action {
	commit.Last = runEnd(v.Shared, top)
	if commit.Last <= v.Shared {
		return trust.Wait{Notice: commit.Notice}
	}
	commit.Parent = runStart(v.Shared, commit.Last, v.Anchor.Height)
	return commit
}

// reach returns the highest block up to top that a contract at tip can take. The first blocks
// of a period wait until there are enough for its retarget.
func reach(tip, top uint32) uint32 {
	start := periodStart(top)
	if start > tip && top < start+retargetRun-1 {
		return start - 1
	}
	return top
}

// runEnd ends a checked run after parent where it fits one transaction and spoils no retarget.
func runEnd(parent, top uint32) uint32 {
	return reach(parent, min(top, parent+trust.MaxCheckedHeaders))
}

// runStart moves a run's parent down, if need be, to cover the headers before a retarget.
func runStart(parent, last, anchor uint32) uint32 {
	start := periodStart(last)
	if start > parent {
		return max(min(parent, start-retargetRun-1), anchor)
	}
	return parent
}
