package optimistic

import "github.com/grubrelay/grubrelay/relay/internal/trust"

// defend answers and settles disputes, or returns nil. It needs only the store, so it goes on while the node is down.
func (v view) defend() trust.Action {
	call := func(move trust.Move, does string) trust.Action {
		return trust.Call{Move: move, Does: does, Urgent: true, Defends: true}
	}
	dispute, audit := v.Claims.Dispute, v.Claims.Audit
	switch {
	case v.isOver(dispute) && (dispute.Disputer == v.Account || !v.Watching):
		return call(moveSettleDispute, "settled an unanswered dispute")
	case v.disputed != nil && !v.isOver(dispute) && (dispute.Claim.Seat == v.Claims.Seat || v.firstWindowIsOver(dispute)):
		return call(moveAnswerDispute, "answered a dispute")
	case v.mustAnswerAudit():
		return call(moveAnswerAudit, "answered an audit")
	case v.isOver(audit):
		return call(moveSettleAudit, "settled an unanswered audit")
	case v.Claims.Owed.Sign() > 0:
		return trust.Call{Move: moveCollect, Does: "collected a deposit", Defends: true}
	}
	return nil
}

// mustAnswerAudit has a watcher leave another's audit to the claimers for a window. A contract with a mark takes a late answer.
func (v view) mustAnswerAudit() bool {
	audit := v.Claims.Audit
	if !audit.IsOpen() || v.audited == nil || v.isOver(audit) && !hasMark(v.Terms) {
		return false
	}
	return !v.Watching || audit.Disputer == v.Account || v.firstWindowIsOver(audit)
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
