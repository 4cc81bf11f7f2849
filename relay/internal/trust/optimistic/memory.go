package optimistic

import (
	"encoding/json"

	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/relay/internal/trust"
)

// maxLosses is how many disputes a watcher loses before it stops believing its node. One audit counts as many.
const maxLosses = 3

// memory is what the mode remembers from one view to the next. Its exported fields are stored.
type memory struct {
	// Shown is the last chain that was put through the contract at the cost of our deposit.
	Shown       uint32   `json:"shown"`
	ShownDigest [20]byte `json:"shownDigest"`
	// Staked has the digests that we last doubted. Losses counts only those, and not what old logs tell.
	Staked [2][20]byte `json:"staked"`
	Losses int         `json:"losses"`

	// foreign is the first of an unbroken line of tips that the store lacks, so
	// that a liar cannot put off an audit by moving his tip.
	foreign *calldata.Claim
	// trueCheckpoint was found true, with all those before it.
	trueCheckpoint [20]byte
	// owed is a height that was due when the claims reached seen.
	owed, seen uint32
	// doubtable has the digests that a dispute and an audit would name now.
	doubtable  [2][20]byte
	postedBond bool
}

func (m *mode) Save() ([]byte, error)      { return json.Marshal(m.memory) }
func (m *mode) Restore(saved []byte) error { return json.Unmarshal(saved, &m.memory) }

// wary reports whether lost deposits have shown that the node is not to be relied on.
func (m memory) wary(best uint32) bool { return m.Shown >= best+2 || m.Losses >= maxLosses }

// note takes in where the contract stands. A node that knows a claim in its window is level with the claimers again.
func (m *memory) note(v view) error {
	m.doubtable[kindAudit] = v.Latest.Digest
	if v.Claims.Pending != nil {
		m.doubtable[kindDispute] = v.Claims.Pending.Digest
		if v.pending == isTrue {
			m.Shown, m.Losses = 0, 0
		}
	}
	if v.Tip != nil {
		m.foreign = nil
		return nil
	}
	if m.foreign != nil {
		arrived, err := trust.EntryOf(v.Headers, m.foreign.Head)
		if arrived == nil {
			return err
		}
	}
	m.foreign = &v.Claims.Tip
	return nil
}

// heldUp reports whether someone has since taken the turn with less than was due, or dropped a claim.
func (m *memory) heldUp(p progress) bool {
	m.owed = min(m.owed, p.last)
	if m.owed <= p.tip {
		m.owed = 0
	}
	if m.owed == 0 && p.due {
		m.owed, m.seen = p.last, p.covered
	}
	if p.covered >= m.owed {
		m.seen = p.covered
	}
	return p.covered != m.seen
}

func (m *mode) Apply(action trust.Action, receipt *types.Receipt) {
	call, _ := action.(trust.Call)
	switch call.Move {
	case moveDispute:
		m.memory.Staked[kindDispute] = m.memory.doubtable[kindDispute]
	case moveAudit:
		m.memory.Staked[kindAudit] = m.memory.doubtable[kindAudit]
	case movePostBond:
		m.memory.postedBond = receipt != nil
	}
}

// Learn learns from an answer to our dispute that our node lacks valid headers. An answer from an
// unknown base shows nothing, since that base may give real headers false heights.
func (m *mode) Learn(log *types.Log) {
	lost, err := binding.UnpackAnsweredEvent(log)
	if err != nil || lost.Disputer != m.Account {
		return
	}
	v, kind := &m.memory, lost.Kind.Int64()
	base, shown := calldata.HeadAt(lost.Base, lost.BaseHeight), calldata.ParseClaim(lost.Claim)
	if v.Staked[kind] == shown.Digest {
		m.Logger.Warn("lost a deposit: the doubted headers are valid, so they are stale or the Bitcoin node is behind",
			"height", shown.Height, "wei", depositFor(m.Bond, shown.Height-base.Height), "tx", log.TxHash.Hex())
		v.Staked[kind] = [20]byte{}
		v.Losses++
		if kind == kindAudit {
			v.Losses = maxLosses
		}
	}
	known, _ := trust.EntryOf(m.Headers, base)
	if known != nil || base.Digest == v.ShownDigest || kind == kindAudit {
		v.Shown, v.ShownDigest = shown.Height, shown.Digest
	}
}
