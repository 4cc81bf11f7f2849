package optimistic

import "github.com/grubrelay/grubrelay/relay/internal/trust"

const (
	noticeSuspect = "the contract can be read at a claim that the Bitcoin node lacks: it is false, unless the node is behind"
	noticeAhead   = "a claim names blocks that the Bitcoin node lacks: it is false, unless the node is behind"
	noticeSpent   = "lost deposits have used up the budget, so only claims that the Bitcoin node contradicts are disputed " +
		"until it refills: check that the node is in step"
	noticeStuck = "the contract has checked blocks far above the Bitcoin node's tip, so the node is behind, " +
		"and claims that it lacks go undisputed until it catches up"
)

func (v view) Next() trust.Action {
	if !v.Defended {
		call := v.defend()
		if call != nil {
			return call
		}
	}
	undo := v.undo()
	collect := v.collectBefore(undo)
	if collect != nil {
		return collect
	}
	if undo != nil {
		return undo
	}
	switch {
	case !v.Synced:
		return trust.Wait{}
	case v.fork.needed:
		return trust.Wait{Notice: v.whyWaiting()}
	case v.Watching && v.pending == isUnknown:
		return trust.Wait{Notice: v.whyWaiting()}
	case v.Watching:
		return trust.Wait{}
	}
	next := v.advance()
	_, commits := next.(trust.Commit)
	if v.pending == isUnknown && !commits {
		return trust.Wait{Notice: v.whyWaiting()}
	}
	return next
}

// undo returns the next action against whatever is not Bitcoin's chain, or nil.
func (v view) undo() trust.Action {
	switch {
	case !v.Synced:
		return nil
	case v.pending == isUnknown && v.baseIsSound() && v.halfElapsed(*v.Claims.Pending) && v.disputeIsDue():
		return v.dispute() // A liar can go ahead of a fork, but not of this.
	case v.fork.wins && !v.memory.triedFork:
		return v.forkBatch()
	case v.auditIsDue():
		return v.audit()
	case v.pending == isUnknown && v.disputeIsDue():
		return v.dispute()
	case v.fork.wins:
		return v.forkBatch()
	case !v.mayDoubt() && v.withoutDeposit() != nil:
		return *v.withoutDeposit()
	case v.droppedIsDue():
		return v.disputeDropped()
	case v.fork.needed:
		return nil
	case v.pending == isStale:
		// Its headers are valid, so a dispute would lose. Any checked commit drops it.
		return v.checkedAs(trust.Commit{Urgent: true}, min(v.Best, v.Shared+retargetRun))
	case v.earlierIsSuspect:
		return v.flush()
	}
	return nil
}

func (v view) forkBatch() trust.Commit {
	batch := v.fork.nextBatch()
	batch.Urgent = v.Claims.Pending != nil || v.suspect != nil
	return batch
}

// flush removes a false claim that can still be read beside a true tip, or returns nil. Two checked commits turn the
// ring, so each is as short as can be. Without new blocks, taking the mark to the tip does it, for more gas.
func (v view) flush() trust.Action {
	top := v.Shared + 1
	if top == periodStart(top) {
		top += retargetRun - 1
	}
	commit := v.checkedAs(trust.Commit{Urgent: true}, min(top, v.Best))
	switch {
	case sends(commit):
		return commit
	case v.audited != nil && v.suspicionIsOld():
		return trust.Call{Move: moveAnswerAudit, Does: "showed the tip's headers, to erase a false claim below it", Urgent: true}
	}
	return nil
}

func (v view) whyWaiting() string {
	switch {
	case v.nodeIsStuck():
		return noticeStuck
	case v.budgetLeft() == 0:
		return noticeSpent
	case v.suspect != nil:
		return noticeSuspect
	case v.pending == isUnknown:
		return noticeAhead
	case v.Best < v.Latest.Height:
		return trust.NoticeBehind
	}
	return trust.NoticeLighter
}
