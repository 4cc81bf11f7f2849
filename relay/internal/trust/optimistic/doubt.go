package optimistic

import (
	"fmt"
	"math/big"

	"github.com/grubrelay/grubrelay/internal/weimath"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/relay/internal/trust"
)

const (
	// stuckBy is how far above the node a checked chain shows that the node is behind. A liar who can mine
	// so many blocks can forge the usual confirmations anyway.
	stuckBy = 6
	// lateBy is how far below the tip a node may be that is only late.
	lateBy = 2
	// maxBlindLosses bounds the disputes lost over a base that may be false. From there a liar can answer for free.
	maxBlindLosses = 2
)

func (v view) budgetLeft() int { return v.memory.Budget.left(v.Claims.Time, windowOf(v.Terms)) }

func (v view) nodeIsStuck() bool { return v.memory.Checked.Height >= v.Best+stuckBy }

func (v view) mayDoubt() bool { return v.budgetLeft() > 0 && !v.nodeIsStuck() }

// baseIsSound reports whether only headers with real work can follow the tip.
func (v view) baseIsSound() bool { return v.Tip != nil || v.tipIsChecked && v.knowsCheckpoint }

// halfElapsed reports whether a claim's headers have had half its window to reach the node.
func (v view) halfElapsed(claim calldata.Claim) bool {
	return v.Claims.Time+windowOf(v.Terms)/2 >= claim.ReadableAt
}

// suspicionIsOld reports whether a late node has had time to catch up, and Bitcoin to outweigh a lie.
// Of the six windows that are promised, it leaves four for an audit and one for the next true claim.
func (v view) suspicionIsOld() bool {
	return v.suspect != nil && v.Claims.Time >= v.memory.SuspectSince+windowOf(v.Terms)*3/4
}

// disputeIsDue reports whether to put a deposit on the pending claim, which the store lacks.
func (v view) disputeIsDue() bool {
	pending := *v.Claims.Pending
	contradicted := pending.Height <= v.Best
	switch {
	case pending.Seat == v.Claims.Seat:
		return false // We could not answer.
	case contradicted && v.OnBestChain():
		return true // Only a block that someone has mined can prove us wrong.
	case !v.mayDoubt():
		return false
	case v.baseIsSound():
		return contradicted || v.halfElapsed(pending)
	}
	both := new(big.Int).Add(depositFor(v.Bond, pending.Height-v.Latest.Height), v.auditDeposit())
	leavesAudit := v.Claims.Audit.IsOpen() || both.Cmp(v.forDeposits()) <= 0
	return v.halfElapsed(pending) && v.memory.BlindLosses < maxBlindLosses && leavesAudit
}

// droppedIsDue reports whether to make a liar pay for a claim that he has withdrawn. Nothing rests on that, so
// it may use only half of the budget.
func (v view) droppedIsDue() bool {
	dropped := v.Claims.Dropped
	if v.dropped != isUnknown || !v.knowsDroppedBase || dropped.Claim.Seat == v.Claims.Seat {
		return false
	}
	affordable := depositFor(v.Bond, dropped.Headers()).Cmp(v.forDeposits()) <= 0
	looksFalse := dropped.Claim.Height <= v.Best || v.halfElapsed(dropped.Claim)
	return affordable && looksFalse && v.mayDoubt() && v.budgetLeft() > budgetSize/2
}

// auditIsDue reports whether to ask for the tip's headers.
func (v view) auditIsDue() bool {
	if v.Claims.Audit.IsOpen() || blockOf(v.Latest) == blockOf(v.Claims.Mark) || !v.mayDoubt() {
		return false
	}
	if headersAtStake(v.Claims) != 0 && v.auditDeposit().Cmp(v.forDeposits()) > 0 {
		return false // The reserve is free within a window.
	}
	if !hasMark(v.Terms) {
		// Here a lost audit costs the whole deposit. A tip just above the node's is left for Bitcoin to pass.
		mayBeLate := v.suspect != nil && v.suspect.Height > v.Best && v.Latest.Height <= v.Best+lateBy
		return v.suspicionIsOld() && v.auditWouldUndo() && !mayBeLate
	}
	// An audit drops the pending claim and stops the next, and that takes no guess about its base.
	blind := v.pending == isUnknown && !v.baseIsSound() && v.halfElapsed(*v.Claims.Pending)
	if blind && v.auditDeposit().Cmp(v.forDeposits()) <= 0 {
		return true
	}
	// Even an audit that is answered erases the claims before the tip.
	return v.suspicionIsOld() && (v.auditWouldUndo() || v.earlierIsSuspect && v.Tip == nil)
}

// auditWouldUndo reports whether nobody may be able to answer. No headers lead from a false checkpoint to a true tip.
func (v view) auditWouldUndo() bool { return !v.tipIsChecked || v.Tip != nil && !v.knowsCheckpoint }

func (v view) forDeposits() *big.Int { return v.purse.forDeposits(headersAtStake(v.Claims)) }

func (v view) auditDeposit() *big.Int {
	return depositFor(v.Bond, v.Latest.Height-v.Claims.Mark.Height)
}

func (v view) audit() trust.Call {
	does := fmt.Sprintf("asked for the headers of a tip that may be false, at height %d", v.Latest.Height)
	call := trust.Call{Move: moveAudit, Does: does, Value: v.auditDeposit(), Urgent: true, IfUnfunded: v.withoutDeposit()}
	if hasMark(v.Terms) {
		// What is left comes back, and a liar cannot make it too little by raising his tip first.
		call.Value = weimath.Max(call.Value, weimath.Min(depositFor(v.Bond, longestAnswer), v.forDeposits()))
	}
	return call
}

func (v view) dispute() trust.Call {
	call := v.disputeOf(*v.Claims.Pending, v.Latest)
	call.IfUnfunded = v.withoutDeposit()
	return call
}

func (v view) disputeDropped() trust.Call {
	return v.disputeOf(v.Claims.Dropped.Claim, v.Claims.Dropped.Base)
}

func (v view) disputeOf(claim calldata.Claim, base calldata.Head) trust.Call {
	does := fmt.Sprintf("disputed a claim of height %d that the Bitcoin node lacks", claim.Height)
	return trust.Call{Move: moveDispute, Does: does, Value: depositFor(v.Bond, claim.Height-base.Height), Urgent: true}
}

// withoutDeposit returns what can be done for gas alone, or nil. Checking one header drops a claim too, though its
// claimer may start again. Doing that late makes the headers last.
func (v view) withoutDeposit() *trust.Commit {
	switch {
	case v.fork.wins:
		return new(v.forkBatch())
	case v.pending == isUnknown && v.OnBestChain() && v.Best > v.Shared && v.halfElapsed(*v.Claims.Pending):
		return &trust.Commit{Parent: v.Shared, Last: v.Shared + 1, Urgent: true}
	}
	return nil
}
