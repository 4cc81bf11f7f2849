package optimistic

import (
	"github.com/grubrelay/grubrelay/relay/internal/trust"
)

// fundsLife is the seconds for which the account's funds are not read again, unless something is to be sent.
const fundsLife = 5 * 60

// view has every fact that the decision needs.
type view struct {
	trust.Setup
	trust.Facts
	memory memory
	purse  purse

	// disputed and audited answer the open dispute and audit, if the store has their headers.
	// With no audit open, audited is the way to erase a false claim beside the tip.
	disputed, audited *showing

	// The rest is set only if the store has caught up with the node.
	judgement
	fork   fork
	heldUp bool
}

func (m *mode) Observe(call trust.Caller, s trust.Facts) (trust.View, error) {
	v := view{Setup: m.Setup, Facts: s}
	m.now = s.Claims.Time
	if err := v.findAnswers(call); err != nil {
		return nil, err
	}
	if s.Synced {
		if err := m.judge(call, &v); err != nil {
			return nil, err
		}
	}
	// Funds cost calls to read, so old ones serve until they matter.
	if m.funds.Balance == nil || m.now >= m.fundsReadAt+fundsLife || sends(v.with(m.memory, m.funds).Next()) {
		funds, err := s.ReadFunds()
		if err == nil {
			m.funds, m.fundsReadAt = funds, m.now
		} else if m.funds.Balance == nil {
			return nil, err
		}
	}
	v = v.with(m.memory, m.funds)
	m.memory = v.memory
	m.assess(v)
	return v, nil
}

func (m *mode) judge(call trust.Caller, v *view) (err error) {
	if v.judgement, err = judgeClaims(m.Headers, v.Standing, m.memory.checkedUnder(v.Claims.Checkpoint)); err != nil {
		return err
	}
	if v.fork, err = m.findFork(call, v.Facts); err != nil {
		return err
	}
	if v.earlierIsSuspect && hasMark(v.Terms) && !v.Claims.Audit.IsOpen() {
		if v.audited, err = v.showFromMark(call, v.Latest); err != nil {
			return err
		}
	}
	return m.note(*v)
}

// with completes a view with the facts that depend on the funds.
func (v view) with(remembered memory, funds trust.Funds) view {
	v.memory, v.purse = remembered, purse{funds, v.Terms}
	if v.Synced && v.OnBestChain() && !v.Watching {
		v.heldUp = v.memory.heldUp(v.progress())
	}
	return v
}

func sends(action trust.Action) bool {
	switch action.(type) {
	case trust.Commit, trust.Call:
		return true
	}
	return false
}
