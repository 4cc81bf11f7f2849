package optimistic

import (
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/relay/internal/trust"
	"github.com/grubrelay/grubrelay/store"
)

// truth is what the store says of a claim.
type truth int

const (
	isTrue    truth = iota // It is in the node's best chain, or there is no claim.
	isStale                // It is of valid headers that Bitcoin has left.
	isUnknown              // It is false, or our node lacks its headers.
)

// view has every fact that the decision needs.
type view struct {
	trust.Setup
	trust.Situation
	memory memory

	// disputed and audited end the headers that answer the open dispute and audit, if the store has them.
	disputed, audited *store.Entry

	// The rest is set only if the store has caught up with the node.
	pending         truth
	knowsCheckpoint bool
	// earlierIsFalse says that a claim before the tip can still be read, and the store lacks it.
	earlierIsFalse bool
	fork           fork
	heldUp         bool
}

func (m *mode) Observe(call trust.Caller, s trust.Situation) (trust.View, error) {
	v := view{Setup: m.Setup, Situation: s}
	if err := v.findAnswers(); err != nil || !s.Synced {
		return v, err
	}
	if err := v.judgeClaims(); err != nil {
		return v, err
	}
	var err error
	if v.fork, err = m.findFork(call, s); err != nil {
		return v, err
	}
	if err := m.memory.note(v); err != nil {
		return v, err
	}
	if s.OnBestChain() && !s.Watching {
		v.heldUp = m.memory.heldUp(v.progress())
	}
	v.memory = m.memory
	return v, nil
}

func (v *view) findAnswers() (err error) {
	dispute, audit := v.Claims.Dispute, v.Claims.Audit
	if dispute.IsOpen() {
		if v.disputed, err = endOf(v.Headers, dispute.Base, dispute.Claim); err != nil {
			return err
		}
	}
	if !audit.IsOpen() {
		return nil
	}
	v.audited, err = endOf(v.Headers, audit.Base, audit.Claim)
	if v.audited == nil && err == nil && audit.Base.Digest == v.Claims.Checkpoint.Digest {
		v.audited, err = endOf(v.Headers, audit.Base, v.Claims.Tip)
	}
	return err
}

func (v *view) judgeClaims() error {
	checkpoint, err := trust.EntryOf(v.Headers, v.Claims.Checkpoint)
	if err != nil {
		return err
	}
	v.knowsCheckpoint = checkpoint != nil
	for _, claim := range v.Claims.Earlier {
		known, err := trust.EntryOf(v.Headers, claim.Head)
		if err != nil {
			return err
		}
		v.earlierIsFalse = v.earlierIsFalse || claim.Height != 0 && known == nil
	}
	if v.Claims.Pending != nil {
		v.pending, err = judge(v.Headers, v.Latest, *v.Claims.Pending)
	}
	return err
}

func judge(headers store.HeaderLog, base calldata.Head, claim calldata.Claim) (truth, error) {
	end, err := endOf(headers, base, claim)
	if end == nil {
		return isUnknown, err
	}
	shared, err := headers.ForkPoint(*end)
	if shared == end.Height {
		return isTrue, err
	}
	return isStale, err
}

// endOf returns a claim's last header, if the store has its headers and they follow the base.
func endOf(headers store.HeaderLog, base calldata.Head, claim calldata.Claim) (*store.Entry, error) {
	end, err := trust.EntryOf(headers, claim.Head)
	if end == nil || !claim.Dates(*end) || claim.Height <= base.Height {
		return nil, err
	}
	parent, err := headers.Along(*end).At(base.Height)
	if err != nil || parent.Digest() != base.Digest {
		return nil, err
	}
	return end, nil
}
