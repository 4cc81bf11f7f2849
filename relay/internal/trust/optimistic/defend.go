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
	case v.isOver(audit):
		return call(moveSettleAudit, "settled an unanswered dispute")
	case v.audited != nil && (!v.Watching || v.firstWindowIsOver(audit)):
		return call(moveAnswerAudit, "answered a dispute")
	case v.Claims.Owed.Sign() > 0:
		return call(moveCollect, "collected a deposit")
	}
	return nil
}

func (v view) isOver(doubt trust.Doubt) bool { return doubt.IsOpen() && v.Claims.Time > doubt.Deadline }

// firstWindowIsOver reports whether the claimer has had its turn to answer.
func (v view) firstWindowIsOver(doubt trust.Doubt) bool {
	return v.Claims.Time+(windowsToAnswer-1)*windowOf(v.Terms) >= doubt.Deadline
}

// AnswerBy returns the earliest deadline that a dispute of the account's claim can have, or zero if its bond is not at stake.
func AnswerBy(claims trust.Claims, terms trust.Terms) uint64 {
	switch {
	case claims.Seat == 0:
		return 0
	case claims.Dispute.IsOpen() && claims.Dispute.Claim.Seat == claims.Seat:
		return claims.Dispute.Deadline
	case claims.Pending != nil && claims.Pending.Seat == claims.Seat:
		return claims.Time + windowsToAnswer*windowOf(terms)
	}
	return 0
}
