package optimistic

import "github.com/grubrelay/grubrelay/relay/internal/trust"

// defend answers and settles disputes, or returns nil. It needs only the store, so it goes on while the node is down.
func (v view) defend() trust.Action {
	call := func(move trust.Move, does string) trust.Action {
		return trust.Call{Move: move, Does: does, Urgent: true, Defends: true}
	}
	dispute := v.Claims.Dispute
	switch {
	case v.isOver(dispute) && (dispute.Disputer == v.Account || !v.Watching):
		return call(moveSettleDispute, "settled an unanswered dispute")
	case v.mustAnswerDispute():
		return call(moveAnswerDispute, "answered a dispute")
	case v.mustAnswerAudit():
		return call(moveAnswerAudit, "answered an audit")
	case v.mustSettleAudit():
		return call(moveSettleAudit, "settled an unanswered audit")
	}
	return nil
}

// collectBefore takes what the account is owed, or returns nil. That waits for an urgent action, unless its deposit needs the Ether.
func (v view) collectBefore(next trust.Action) trust.Action {
	call, _ := next.(trust.Call)
	needed := call.Value != nil && call.Value.Cmp(v.forDeposits()) > 0
	if v.Defended || v.Claims.Owed.Sign() == 0 || trust.IsUrgent(next) && !needed {
		return nil
	}
	return trust.Call{Move: moveCollect, Does: "collected a deposit", Urgent: needed, Defends: true}
}

// mustAnswerDispute leaves another's claim to its claimer for a window, and answers for it only if it can pay.
func (v view) mustAnswerDispute() bool {
	dispute := v.Claims.Dispute
	if v.disputed == nil || v.isOver(dispute) {
		return false
	}
	return dispute.Claim.Seat == v.Claims.Seat || v.firstWindowIsOver(dispute) && v.purse.canShow(dispute.Headers())
}

// mustAnswerAudit has a watcher leave another's audit to the claimers for a window. A contract with a mark takes a late answer.
func (v view) mustAnswerAudit() bool {
	audit := v.Claims.Audit
	if !audit.IsOpen() || v.audited == nil || v.isOver(audit) && !hasMark(v.Terms) || v.stageWaitsForReserve() {
		return false
	}
	isOurTurn := !v.Watching || audit.Disputer == v.Account
	return isOurTurn && !v.audited.partial || v.firstWindowIsOver(audit)
}

// mustSettleAudit rolls back for another only with the store up to date, since that may yet have a late answer.
func (v view) mustSettleAudit() bool {
	audit := v.Claims.Audit
	return v.isOver(audit) && (!hasMark(v.Terms) || audit.Disputer == v.Account || v.Synced && v.audited == nil)
}

func (v view) isOver(doubt trust.Doubt) bool { return doubt.IsOpen() && v.Claims.Time > doubt.Deadline }

// firstWindowIsOver reports whether the claimer has had its turn to answer.
func (v view) firstWindowIsOver(doubt trust.Doubt) bool {
	return v.Claims.Time+(windowsToAnswer-1)*windowOf(v.Terms) >= doubt.Deadline
}

// headersAtStake returns the length of the claim that the account's bond backs, or zero.
func headersAtStake(claims trust.Claims) uint32 {
	dispute, dropped := claims.Dispute, claims.Dropped
	switch {
	case claims.Seat == 0:
		return 0
	case dispute.IsOpen() && dispute.Claim.Seat == claims.Seat:
		return dispute.Headers()
	case dropped != nil && dropped.Claim.Seat == claims.Seat:
		return dropped.Headers()
	case claims.Pending != nil && claims.Pending.Seat == claims.Seat:
		return claims.Pending.Height - claims.Tip.Height
	}
	return 0
}

// AnswerBy returns the earliest deadline that a dispute of the account's claim can have, or zero if its bond is not at stake.
func AnswerBy(claims trust.Claims, terms trust.Terms) uint64 {
	switch {
	case headersAtStake(claims) == 0:
		return 0
	case claims.Dispute.IsOpen():
		return claims.Dispute.Deadline
	}
	return claims.Time + windowsToAnswer*windowOf(terms)
}
