package optimistic

import (
	"encoding/json"
	"slices"

	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/relay/internal/trust"
)

// memory is what the mode remembers from one view to the next. Its exported fields are stored.
type memory struct {
	// Checked is the last digest that the store lacked and the contract had seen valid headers for. If those
	// came from a checkpoint that the store lacks, CheckedUnder is its digest, and Checked counts only while that stands.
	Checked      block    `json:"checked"`
	CheckedUnder [20]byte `json:"checkedUnder"`
	// Valid has the last digests that were shown from a base which the store has, the oldest first. Without it
	// a liar could claim one stale block again and again, and win a deposit each time.
	Valid []block `json:"valid"`
	// Suspect is the first of an unbroken line of digests that looked false, so that a liar cannot
	// put off an audit by moving his tip. SuspectSince is when its age is counted from, or zero.
	Suspect      block  `json:"suspect"`
	SuspectSince uint64 `json:"suspectSince"`
	// Doubting has the kinds of doubt that we have opened. Only their answers are losses, and not what old logs tell.
	Doubting [2]bool `json:"doubting"`
	Budget   budget  `json:"budgetWholeAt"`
	// BlindLosses counts the disputes lost over a base that may be false, during this suspicion.
	BlindLosses int `json:"blindLosses"`

	triedFork bool
	// trueCheckpoint was found true, with all those before it.
	trueCheckpoint [20]byte
	// owed is a height that was due when the claims reached seen.
	owed, seen uint32
	postedBond bool
}

// releasedMemory is what release c7344e4 stored. Either Shown or Losses could stop its watcher for good, and a liar
// could arrange both. So neither is carried over, and such a store starts doubting again.
type releasedMemory struct {
	Shown       uint32   `json:"shown"`
	ShownDigest [20]byte `json:"shownDigest"`
	Losses      int      `json:"losses"`
	// Staked has the digests of the doubts that were open.
	Staked [2][20]byte `json:"staked"`
}

func (m *mode) Save() ([]byte, error) { return json.Marshal(m.memory) }

func (m *mode) Restore(saved []byte) error {
	var released releasedMemory
	if err := json.Unmarshal(saved, &released); err != nil {
		return err
	}
	for kind, digest := range released.Staked {
		m.memory.Doubting[kind] = digest != [20]byte{}
	}
	return json.Unmarshal(saved, &m.memory)
}

// rememberedValid is far more stale blocks than a liar can find in one period.
const rememberedValid = 64

// addValid leaves the list that earlier views hold as it is.
func (m *memory) addValid(shown block) {
	if !slices.Contains(m.Valid, shown) {
		m.Valid = slices.Concat(m.Valid[max(0, len(m.Valid)+1-rememberedValid):], []block{shown})
	}
}

// checkedUnder returns the digests that the store lacked and that count as checked under a checkpoint.
func (m memory) checkedUnder(checkpoint calldata.Head) []block {
	if m.CheckedUnder != [20]byte{} && m.CheckedUnder != checkpoint.Digest {
		return m.Valid
	}
	return slices.Concat(m.Valid, []block{m.Checked})
}

// note takes in a judgement of the contract's digests.
func (m *mode) note(v view) error {
	m.memory.triedFork = m.memory.triedFork && v.fork.needed
	if v.Tip == nil && v.tipIsChecked {
		m.memory.Checked, m.memory.CheckedUnder = blockOf(v.Latest), v.Claims.Checkpoint.Digest
		if v.knowsCheckpoint {
			m.memory.CheckedUnder = [20]byte{}
		}
	}
	// A node that knows a claim early in its window is in step again, and need not wait for a refill.
	if v.Claims.Pending != nil && v.pending == isTrue && !v.halfElapsed(*v.Claims.Pending) {
		m.memory.Budget = m.memory.Budget.withOne(m.now, windowOf(m.Terms))
	}
	if v.suspect == nil {
		m.memory.SuspectSince, m.memory.BlindLosses = 0, 0
		return nil
	}
	arrived, err := knows(m.Headers, m.memory.Suspect.head())
	if arrived || m.memory.SuspectSince == 0 {
		m.memory.Suspect, m.memory.SuspectSince = *v.suspect, v.suspectSince()
	}
	return err
}

// suspectSince gives a node that has just been started a little time, however old the digest is. A run that
// flushes and exits cannot come back for it.
func (v view) suspectSince() uint64 {
	credit := windowOf(v.Terms) / 2
	if v.Flush {
		credit = windowOf(v.Terms)
	}
	return max(v.suspectReadableAt, v.Claims.Time-credit)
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
	commit, ok := action.(trust.Commit)
	if ok && commit.Kind == trust.Fork {
		m.memory.triedFork = true
	}
	call, _ := action.(trust.Call)
	switch call.Move {
	case moveDispute:
		m.memory.Doubting[kindDispute] = true
	case moveAudit:
		m.memory.Doubting[kindAudit] = true
	case movePostBond:
		m.memory.postedBond = receipt != nil
	}
}

// Learn takes in an answer to a doubt. An answer from a base that may be false shows nothing of its claim, since
// that base may give real headers false heights.
func (m *mode) Learn(log *types.Log) {
	answered, err := binding.UnpackAnsweredEvent(log)
	if err != nil {
		return
	}
	kind, shown := answered.Kind.Int64(), calldata.ParseClaim(answered.Claim)
	base := calldata.HeadAt(answered.Base, answered.BaseHeight)
	// A store that cannot be read fails the next view.
	known, _ := knows(m.Headers, shown.Head)
	knowsBase, _ := knows(m.Headers, base)
	switch {
	case known:
	case knowsBase || slices.Contains(m.memory.Valid, blockOf(base)):
		m.memory.Checked, m.memory.CheckedUnder = blockOf(shown.Head), [20]byte{}
		m.memory.addValid(blockOf(shown.Head))
	case blockOf(base) == m.memory.Checked:
		m.memory.Checked = blockOf(shown.Head)
		if m.memory.CheckedUnder == [20]byte{} {
			m.memory.addValid(blockOf(shown.Head))
		}
	case kind == kindAudit:
		m.memory.Checked, m.memory.CheckedUnder = blockOf(shown.Head), base.Digest
	}
	if answered.Disputer != m.Account || !m.memory.Doubting[kind] {
		return
	}
	m.memory.Doubting[kind] = false
	if known {
		m.Logger.Warn("a deposit paid for headers that the Bitcoin node has only now", "height", shown.Height, "tx", log.TxHash.Hex())
		return
	}
	m.Logger.Warn("lost a deposit: the doubted headers are valid, so they are stale or withheld, or the Bitcoin node is behind",
		"height", shown.Height, "tx", log.TxHash.Hex())
	weight := uint64(1)
	if kind == kindAudit {
		weight = auditWeight
	}
	m.memory.Budget = m.memory.Budget.less(weight, m.now, windowOf(m.Terms))
	if kind == kindDispute && !knowsBase {
		m.memory.BlindLosses++
	}
}
