package disputetest

import (
	"slices"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/store"
)

// hashPower is the blocks that the adversary can mine in a game.
const hashPower = 2

// adversary has all the Ether that it wants, and two accounts.
type adversary struct {
	// valid has every chain that was ever mined, and told what the adversary can open of the others.
	valid map[[20]byte]chain
	told  map[[20]byte]statement
	// spent counts the blocks that it has mined, and minedTo is the highest that follows Bitcoin's.
	spent   int
	minedTo uint32
	// aheadLeft is how many more of a player's transactions it will go ahead of.
	aheadLeft int
}

var adversaryMoves = []move{
	{"a lie", 6, (*match).lie},
	{"a true claim", 2, func(m *match) { m.claimTruth(m.attacker(), m.standing().tip.Height+1) }},
	{"real headers claimed on the tip", 3, (*match).claimOnTip},
	{"real headers submitted on the tip", 4, func(m *match) { m.extend(m.attacker()) }},
	{"a withheld block", 2, (*match).withhold},
	{"a fork", 3, (*match).forkAnywhere},
	{"a dispute", 4, func(m *match) { m.try("a dispute", m.dispute(m.attacker())) }},
	{"an audit", 3, func(m *match) { m.try("an audit", m.audit(m.attacker())) }},
	{"an answer", 5, func(m *match) { m.answerAll(m.attacker()) }},
	{"a mark moved", 3, (*match).moveMark},
	{"a settlement", 2, func(m *match) { m.try("a settlement", m.settle(m.attacker(), m.oneOf(ofClaim, ofTip))) }},
	{"a bond withdrawn", 1, func(m *match) { m.try("a bond withdrawn", errOf(m.send(m.attacker(), abi.PackWithdrawBond(), nil))) }},
	{"a replica", 1, (*match).replicate},
}

// everyMove lists what must fire in a few hundred games.
func everyMove() []string {
	names := []string{
		"a lie passed", "a lie above Bitcoin", "a lie that shifts heights", "a false checkpoint", "a fork from a false base",
		"a copy of an honest transaction", "a move ahead of an honest transaction", "a bond was lost", "an audit was answered",
		"an audit went unanswered", "an honest deposit was lost", "a retarget", "a game of revision 1", "a game of revision 2",
		"a dropped claim was disputed", "an audit was answered in stages",
	}
	for _, move := range slices.Concat(worldMoves, adversaryMoves) {
		if move.name != "time" && move.name != "the adversary" {
			names = append(names, move.name)
		}
	}
	return names
}

func errOf[T any](_ T, err error) error { return err }

func (m *match) attacker() int { return m.oneOf(liar, liar, stranger) }

// try counts a move unless the contract refused it.
func (m *match) try(name string, err error) bool {
	done := refusal(err) == ""
	if done {
		m.fire(name)
	}
	return done
}

// meddle makes so many moves, or gives up on finding those that the contract takes.
func (m *match) meddle(count int) {
	for tries, until := 0, len(m.story)+count; len(m.story) < until && tries < 3*count; tries++ {
		m.pick(adversaryMoves).make(m)
	}
}

// goAhead sees an honest transaction in the mempool. c7344e4's contract makes no promise against that.
func (m *match) goAhead(tx eth.Tx) {
	m.note("an honest player sends %s", methodOf(tx))
	if methodOf(tx) == "dispute" && m.standing().dropped {
		m.fire("a dropped claim was disputed")
	}
	if m.aheadLeft == 0 || m.revision == c7344e4Revision {
		return
	}
	m.aheadLeft--
	if m.chance(2) {
		m.try("a copy of an honest transaction", errOf(m.send(liar, tx.Data, tx.Value)))
		return
	}
	before := len(m.story)
	m.meddle(m.oneOf(1, 2))
	if len(m.story) > before {
		m.fire("a move ahead of an honest transaction")
	}
}

func (m *match) learn(c chain, from uint32) {
	for _, entry := range must(m.open(c).Range(from, c.height())) {
		m.valid[entry.Digest()] = c.upTo(entry.Height)
	}
}

// remember keeps a chain that the adversary has built on another, and so is valid only if that is.
func (m *match) remember(c, base chain) statement {
	said := m.stating(c, 0)
	if m.valid[m.entry(base).Digest()] != nil {
		m.learn(c, base.height())
	} else {
		m.told[said.digest] = said
	}
	return said
}

// chainOf returns the chain behind a digest, if anyone knows one.
func (m *match) chainOf(head calldata.Head) chain {
	c, ok := m.valid[head.Digest]
	if !ok {
		c = m.told[head.Digest].chain
	}
	if c == nil || c.height() != head.Height {
		return nil
	}
	return c
}

// withReal appends up to so many of Bitcoin's headers after a chain's last block, whatever height it gives that.
func (m *match) withReal(c chain, count int) chain {
	last := c[len(c)-1].Hash
	for i := len(m.truth) - 1; i >= max(0, len(m.truth)-400); i-- {
		if m.truth[i].Hash == last {
			return c.with(m.truth[i+1 : min(i+1+count, len(m.truth))].headers()...)
		}
	}
	return c
}

func (m *match) lie() {
	now := m.standing()
	tip, end := now.tip.Height, now.tip.Height-now.tip.Height%btc.PeriodLength+btc.PeriodLength-1
	if now.pending || tip == end {
		return
	}
	name, said := "a lie above Bitcoin", garbage(min(end, max(tip, m.best())+uint32(m.oneOf(1, 2, 9, btc.PeriodLength))))
	kind := m.oneOf(0, 0, 1, 1, 2)
	switch {
	case kind == 0 && tip+2 <= min(m.best(), end) && tip > anchor:
		told, truth := append(slices.Clone(lies), falseTime)[m.random.IntN(len(lies)+1)], m.truth
		m.truth = truth.upTo(min(m.best(), end)) // A claim stays in its period.
		name, said = "a lie", told.tell(m.game, tip)
		m.truth = truth
	case kind == 1 && tip <= m.best() && tip > anchor:
		// The next block is said to be one of Bitcoin's, so that real headers follow it, at true or at false heights.
		real := m.truth.at(max(anchor, min(m.best(), tip+uint32(m.oneOf(1, 1, 9))+8)-8))
		state := calldata.State(real)
		name, state.Height, state.Work[0] = "a lie that shifts heights", tip+1, 1
		said = m.stating(append(slices.Clip(m.truth.upTo(tip)), calldata.Stored(real.Raw, state)), 0)
	}
	if m.valid[said.digest] == nil {
		m.told[said.digest] = said
	}
	if m.try(name, m.claim(liar, said)) {
		m.note("  of height %d", said.height)
	}
}

func (m *match) claimTruth(account int, height uint32) {
	if height <= m.best() {
		m.try("a true claim", m.claim(account, m.stating(m.truth.upTo(height), 0)))
	}
}

func (m *match) claimOnTip() {
	tip := m.chainOf(m.standing().tip.Head)
	if tip != nil {
		m.try("real headers claimed on the tip", m.claim(m.attacker(), m.remember(m.withReal(tip, m.oneOf(1, 3, 99)), tip)))
	}
}

// extend submits real headers on the tip, true or not, also across a retarget.
func (m *match) extend(account int) {
	tip := m.chainOf(m.standing().tip.Head)
	if tip == nil {
		return
	}
	next, parent := m.withReal(tip, m.oneOf(1, 1, 99)), tip.height()
	crosses := next.height()/btc.PeriodLength > parent/btc.PeriodLength
	if crosses {
		parent = min(parent, next.height()-next.height()%btc.PeriodLength-21)
	}
	if len(next) == len(tip) || !m.try("real headers submitted on the tip", errOf(m.submit(account, next, parent))) {
		return
	}
	said := m.remember(next, tip)
	if crosses && m.valid[said.digest] == nil {
		m.fire("a false checkpoint")
	}
}

// plantCheckpoint takes a window. It puts a false header under Bitcoin's, and has the retarget checked on top.
func (m *match) plantCheckpoint() {
	tip := m.standing().tip.Height
	if tip < anchor || tip+1 > boundary-21 {
		return
	}
	m.mineBlocks(max(1, m.oneOf(19, 20, 40)+boundary-int(m.best())))
	forged := m.truth.replacing(tip+1, m.mined(m.truth.upTo(tip), 1).at(tip+1).Raw)
	said := m.stating(forged.upTo(boundary-21), tip+1)
	if tip+1 == said.height || m.claim(liar, said) != nil {
		return
	}
	m.told[said.digest] = said
	m.skip(window)
	m.noteLies()
	if m.try("a false checkpoint", errOf(m.submit(liar, forged, said.height))) {
		m.remember(forged, said.chain)
	}
}

// withhold mines a block that Bitcoin never sees, and submits it, claims it or forks to it.
func (m *match) withhold() {
	now := m.standing()
	tip := m.chainOf(now.tip.Head)
	if tip == nil || m.spent == hashPower {
		return
	}
	base := m.withReal(tip, m.oneOf(0, 99))
	next := m.mined(base, 1)
	said, done := m.remember(next, tip), false
	switch m.random.IntN(3) {
	case 0:
		done = m.try("a withheld block", errOf(m.submit(liar, next, tip.height())))
	case 1:
		done = m.try("a withheld block", m.claim(liar, said))
	default:
		done = m.try("a withheld block", m.fork(liar, tip, next, tip.height(), tip.height()))
	}
	if done {
		m.spent, m.minedTo = m.spent+1, max(m.minedTo, min(next.height(), m.best()+uint32(m.spent)+1))
		m.excuse()
	}
}

// claimAgain tries to win many deposits with one stale block. Moving the tip before each answer keeps that block off the chain.
func (m *match) claimAgain() {
	if m.spent == hashPower || m.standing().pending || m.tainted {
		return
	}
	m.mineBlocks(7)
	base := m.truth.upTo(m.best() - 2)
	stale := m.mined(base, 1)
	said := m.remember(stale, base)
	m.spent++
	for round := 0; round < 5 && m.claim(liar, said) == nil; round++ {
		if round > 0 {
			m.fire("a stale block claimed again")
		}
		m.act()
		tip := m.standing().tip.Height
		if tip < m.best() {
			_, _ = m.submit(liar, m.truth.upTo(tip+1), tip) // Unless the tip is on another branch, or at a retarget.
		}
		m.answerAll(liar)
	}
	m.excuse()
	m.act()
}

// forkAnywhere offers real headers from a block under any digest that can be read.
func (m *match) forkAnywhere() {
	now := m.standing()
	under := now.readable[m.random.IntN(len(now.readable))]
	witness := m.chainOf(under.Head)
	if witness == nil {
		return
	}
	base := witness[:max(1, len(witness)-m.oneOf(0, 0, 1, 3, 40))]
	next := m.withReal(base, 399)
	if len(next) == len(base) {
		return
	}
	proof := calldata.BlockProof(base.state().Hash, base.height(), m.path(witness, under.Slot, base.height()))
	if !m.try("a fork", errOf(m.send(m.attacker(), abi.PackSubmitFork(proof, m.batch(next, base.height())), nil))) {
		return
	}
	said := m.remember(next, base)
	if m.valid[said.digest] == nil {
		m.fire("a fork from a false base")
	}
}

// moveMark shows some of the headers under the tip or the audited digest, from the mark or from the checkpoint.
func (m *match) moveMark() {
	now := m.standing()
	top := now.tip.Head
	if now.disputes[ofTip].Deadline != 0 && !m.chance(4) {
		top = calldata.ParseClaim(now.disputes[ofTip].Claim).Head
	}
	shown := m.chainOf(top)
	if shown == nil || top.Height <= now.mark.Height || m.revision == c7344e4Revision {
		return
	}
	left := int(top.Height - now.mark.Height)
	last := now.mark.Height + uint32(max(1, m.oneOf(1, left/2, left-1, left)))
	parent := now.mark.Height
	if m.chance(5) {
		parent = min(parent, now.checkpoint.Height)
	}
	m.try("a mark moved", errOf(m.advanceMark(m.attacker(), shown, parent, last)))
}

// answerAll shows what it can of the open dispute and audit.
func (m *match) answerAll(account int) {
	for kind, open := range m.standing().disputes {
		shown := m.chainOf(calldata.ParseClaim(open.Claim).Head)
		if open.Deadline != 0 && shown != nil && shown.height() > open.BaseHeight {
			m.try("an answer", m.answer(account, kind, shown))
		}
	}
}

// replicate has a dishonest owner replicate a block with as few confirmations as it likes.
func (m *match) replicate() {
	now := m.standing()
	tip := m.chainOf(now.tip.Head)
	if tip == nil {
		return
	}
	first := max(0, len(tip)-m.oneOf(1, 3, 6))
	block, confirming := tip[first], tip[first+1:min(len(tip), first+m.oneOf(1, 3, 6))]
	height := tip[:first+1].height()
	proof := calldata.BlockProof(block.Hash, height, m.proof(tip, now.tip.Slot, height, confirming))
	if m.try("a replica", errOf(m.send(owner, abi.PackReplicate([][]byte{proof}), nil))) {
		m.replicated[block.Hash] = max(m.replicated[block.Hash], uint32(len(confirming)+1))
	}
	m.judgeReplica(block)
}

func (m *match) judgeReplica(block store.Header) {
	if m.verify(block, m.replicated[block.Hash]+1, nil) == nil {
		m.Fatalf("promise 3: a replica gives more confirmations than were checked")
	}
}
