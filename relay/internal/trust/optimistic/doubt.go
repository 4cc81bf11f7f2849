package optimistic

import "github.com/grubrelay/grubrelay/relay/internal/trust"

const noticeWary = "lost deposits show that the Bitcoin node is behind or on another branch, so claims that it lacks go undisputed until it catches up"

// doubt puts a deposit on what the node cannot confirm.
func (v view) doubt() trust.Action {
	switch {
	case v.auditIsDue():
		deposit := depositFor(v.Bond, v.Latest.Height-v.Claims.Checkpoint.Height)
		return trust.Call{Move: moveAudit, Does: "asked for the headers of a tip that the node lacks", Value: deposit, Urgent: true}
	case v.pending == isUnknown && v.disputeIsDue():
		return v.dispute()
	case v.memory.wary(v.Best):
		return trust.Wait{Notice: noticeWary}
	case v.Best < v.Latest.Height || v.pending == isUnknown:
		return trust.Wait{Notice: trust.NoticeBehind}
	}
	return trust.Wait{Notice: trust.NoticeLighter}
}

// auditIsDue reports whether the tip is false as far as the node can tell, and no fork will soon undo it.
func (v view) auditIsDue() bool {
	first := v.memory.foreign
	switch {
	case v.Claims.Audit.IsOpen() || v.Latest.Height <= v.Claims.Checkpoint.Height || v.memory.wary(v.Best):
		return false
	case first == nil:
		// No headers lead from a false checkpoint to a true tip, and its target may be one that no fork outweighs.
		return !v.knowsCheckpoint && v.Best > v.Latest.Height
	case v.Latest.Digest == v.memory.ShownDigest:
		return false
	case v.Latest.Height > v.Best:
		// From a false checkpoint, a real header that the node is about to get would answer.
		return (v.knowsCheckpoint || v.Latest.Height > v.Best+2) && v.Claims.Time >= first.ReadableAt+windowOf(v.Terms)
	}
	// A liar can keep pace with Bitcoin by putting real headers on a false digest, which no fork outweighs.
	return v.knowsCheckpoint && v.Latest.Height >= first.Height+2
}

// flushLies returns a checked commit while a false claim can still be read beside a true tip.
// It takes two to turn the ring, so each is as short as can be.
func (v view) flushLies() trust.Action {
	if !v.earlierIsFalse {
		return trust.Wait{}
	}
	top := v.Shared + 1
	if top == periodStart(top) {
		top += retargetRun - 1
	}
	return v.checked(min(top, v.Best))
}

// disputeIsDue reports whether to put a deposit on the pending claim, which the store lacks.
func (v view) disputeIsDue() bool {
	pending := v.Claims.Pending
	contradicted := pending.Height <= v.Best
	// From a false base anything can be shown. A checked tip that is level with the node is most likely a stale block.
	soundBase := v.Tip != nil || v.Latest.Digest == v.memory.ShownDigest || v.Claims.Tip.Seat == 0 && v.Latest.Height <= v.Best
	switch {
	case pending.Seat == v.Claims.Seat:
		return false // We could not answer.
	case contradicted && v.OnBestChain():
		return true
	}
	return soundBase && !v.memory.wary(v.Best) && (contradicted || v.halfElapsed())
}

// halfElapsed reports whether the pending claim's headers have had half its window to reach the node.
func (v view) halfElapsed() bool {
	return v.Claims.Time+windowOf(v.Terms)/2 >= v.Claims.Pending.ReadableAt
}

// dispute doubts the pending claim. Without the deposit, checking one header drops the claim too, though its
// claimer loses nothing and may start again. Doing that late makes the headers last.
func (v view) dispute() trust.Call {
	deposit := depositFor(v.Bond, v.Claims.Pending.Height-v.Latest.Height)
	call := trust.Call{Move: moveDispute, Does: "disputed a claim", Value: deposit, Urgent: true}
	if v.OnBestChain() && v.Best > v.Shared && v.halfElapsed() {
		call.IfUnfunded = &trust.Commit{Parent: v.Shared, Last: v.Shared + 1}
	}
	return call
}
