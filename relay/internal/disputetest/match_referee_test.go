package disputetest

import (
	"cmp"
	"math/big"
	"slices"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/relay/internal/runway"
)

// A block waits for the claim before its own, then for its own, and a liar may add a third window.
// The honest players act four times a window, which can add to each.
const longestWait = 3*window + 3*tick

// referee holds a game to the seven promises.
type referee struct {
	// tainted says that a lie passed while nobody watched, and still stands. It must be gone by recoverBy.
	tainted   bool
	recoverBy uint64
	// everTainted says that one ever did.
	everTainted bool
	// due has the time by which a height must be readable.
	due map[uint32]uint64
	// replicated has the most confirmations with which a block was replicated.
	replicated map[[32]byte]uint32
	// reached is the last tip, if that was Bitcoin's.
	reached          chain
	late, dearSpells int
}

func (m *match) isValid(head calldata.Head) bool {
	c := m.valid[head.Digest]
	return c != nil && c.height() == head.Height
}

func (m *match) liesStand(now standing) bool {
	return !m.isValid(now.checkpoint) && now.checkpoint.Height != m.Contract.Anchor.Height ||
		slices.ContainsFunc(now.readable, func(claim calldata.Claim) bool {
			return claim.Height != 0 && !m.isValid(claim.Head) // A reorg empties slots.
		})
}

// noteLies is for after nobody could have stopped one.
func (m *match) noteLies() {
	m.reached = nil
	if !m.tainted && m.liesStand(m.standing()) {
		m.tainted, m.everTainted = true, true
		m.fire("a lie passed")
	}
}

// expect starts the wait for Bitcoin's new blocks.
func (m *match) expect() {
	_, has := m.due[m.readable()]
	if !has {
		m.due[m.readable()] = m.now() + seconds(longestWait)
	}
}

// excuse starts every wait again.
func (m *match) excuse() {
	clear(m.due)
	m.expect()
	m.recoverBy = m.now() + seconds(6*window)
}

// judge checks what must hold after every move.
func (m *match) judge() standing {
	now := m.standingOf(claimer)
	stand := m.liesStand(now)
	switch {
	case stand && !m.tainted:
		m.Fatalf("promise 1: a false claim can be read (the tip is %d)", now.tip.Height)
	case !stand && m.playing && m.tainted:
		m.tainted = false
		m.excuse()
	}
	if now.seat == 0 && m.has(claimer) {
		m.Fatalf("promise 5: the honest claimer has lost its bond")
	}
	onBitcoin := func(c chain) bool { return c != nil && c.height() <= m.best() && m.truth.at(c.height()) == c[len(c)-1] }
	if onBitcoin(m.reached) && now.tip.Height < m.reached.height() && m.playing {
		m.Fatalf("promise 6: a true chain was rolled back (from %d to %d)", m.reached.height(), now.tip.Height)
	}
	// A claim that gave a true chain a false time cannot be answered for in c7344e4's contract.
	m.reached = nil
	if !m.tainted && (m.revision != c7344e4Revision || m.dates(now.tip)) {
		m.reached = m.valid[now.tip.Digest]
	}
	for _, claim := range now.readable {
		m.judgeForgery(claim)
	}
	return now
}

func (m *match) dates(claim calldata.Claim) bool {
	c := m.valid[claim.Digest]
	return c != nil && claim.Dates(entryOfTip(c))
}

func (m *match) has(account int) bool {
	return slices.ContainsFunc(m.players, func(p *player) bool { return p.account == account })
}

// judgeForgery tries, once, to read a lie's own block with a confirmation that was not mined.
func (m *match) judgeForgery(claim calldata.Claim) {
	said := m.told[claim.Digest]
	if said.forged == 0 || said.height != claim.Height {
		return
	}
	confirming := m.cheaply(said.chain.upTo(said.forged), 1).above(said.forged)
	if m.verify(said.chain.at(said.forged), 2, m.proof(said.chain, claim.Slot, said.forged, confirming)) == nil {
		m.Fatalf("promise 2: a forged block has a confirmation that was not mined")
	}
	said.forged = 0
	m.told[claim.Digest] = said
}

// judgeTime checks the promises that have a deadline.
func (m *match) judgeTime(now standing) {
	tip := m.valid[now.tip.Digest]
	switch {
	case m.minedTo >= m.readable() || m.lag > 0:
		m.excuse() // Until Bitcoin has more work than the adversary, his chain is as good.
		return
	case m.tainted && now.time > m.recoverBy && m.revision != c7344e4Revision:
		m.Fatalf("promise 4: a lie has outlasted six windows (the tip is %d, and Bitcoin at %d)", now.tip.Height, m.best())
	case m.tainted:
		return
	case tip.shares(m.truth) < len(tip) && m.readable() > tip.height():
		m.Fatalf("promise 1: the relay stays on a stale branch (at %d, and Bitcoin is at %d)", tip.height(), m.best())
	}
	for height, deadline := range m.due {
		if now.tip.Height >= height {
			delete(m.due, height)
		} else if now.time > deadline && m.has(claimer) {
			m.Fatalf("promise 6: the relay is held up (at %d, below %d)", now.tip.Height, height)
		}
	}
}

// finish leaves the honest players alone with whatever was done. They must then still stop a lie.
func (m *match) finish() {
	m.note("the adversary rests")
	if m.revision == c7344e4Revision {
		m.mineBlocks(3)
	}
	m.outgrow()
	m.excuse()
	m.rest(6 * 4)
	if m.tainted && m.revision == c7344e4Revision {
		m.rest(4 * 4) // There a liar's own audit, which a retarget has made void, blocks the next until it ends.
	}
	if m.tainted {
		m.Fatalf("promise 4: a lie has outlasted six windows (at the end)")
	}
	m.rest(5 * 4)
	m.try("a last lie", m.claim(liar, garbage(max(m.best(), m.standing().tip.Height)+1)))
	m.watch(4)
	m.judgeLosses()
	m.judgeBalances()
	m.judgeReading()
	m.closeAccounts()
}

// rest lets time pass until nothing is undecided.
func (m *match) rest(ticks int) {
	for range ticks {
		m.watch(1)
		now := m.standing()
		if !m.tainted && !now.pending && now.disputes[ofClaim].Deadline == 0 && now.disputes[ofTip].Deadline == 0 {
			return
		}
	}
}

// judgeLosses counts what the logs tell, and bounds the deposits that the honest side has lost.
func (m *match) judgeLosses() {
	var lost int
	var auditedFrom uint32
	for _, log := range m.logs(m.Contract.Address) {
		if marked, err := abi.UnpackMarkedEvent(&log); err == nil {
			auditedFrom = cmp.Or(auditedFrom, marked.Height)
		} else if _, err := abi.UnpackDisputedEvent(&log); err == nil {
			auditedFrom = 0
		} else if answered, err := abi.UnpackAnsweredEvent(&log); err == nil {
			if answered.Kind.Int64() == ofTip {
				m.fired["an audit was answered"]++
			}
			if answered.Kind.Int64() == ofTip && auditedFrom != 0 && auditedFrom <= answered.BaseHeight {
				m.fired["an audit was answered in stages"]++
			}
			if answered.Disputer == m.address(claimer) || answered.Disputer == m.address(watcher) {
				lost++
			}
		} else if voided, err := abi.UnpackVoidedEvent(&log); err == nil {
			m.fired[[]string{"a bond was lost", "an audit went unanswered"}[voided.Kind.Int64()]]++
		}
	}
	m.fired["an honest deposit was lost"] += lost
	if lost > 2*(m.late+m.spent) && !m.everTainted {
		m.Fatalf("the honest side has lost deposits for no reason (%d)", lost)
	}
	if m.best() > btc.PeriodLength {
		m.fired["a retarget"]++
	}
}

// wealth is all that a player has or is owed. An open deposit counts as the largest.
func (m *match) wealth(p *player) *big.Int {
	now := m.standingOf(p.account)
	wealth := new(big.Int).Add(m.balance(m.address(p.account)), now.owed)
	if now.seat != 0 {
		wealth.Add(wealth, m.Contract.Bond)
	}
	for _, open := range now.disputes {
		if open.Deadline != 0 && open.Disputer == m.address(p.account) {
			wealth.Add(wealth, m.deposit(btc.PeriodLength))
		}
	}
	return wealth
}

// judgeBalances bounds what a game can cost an honest player: a little gas, a little for each deposit that it
// loses, and one answer of every header that there is while gas is dear.
func (m *match) judgeBalances() {
	perLoss, perSpell := 0.05, 0.1+float64(len(m.truth))/4000
	if m.revision == c7344e4Revision {
		perLoss = 0.5
	}
	for _, p := range m.players {
		allowed := 0.05 + perLoss*float64(m.losses(p.account)) + perSpell*float64(m.dearSpells)
		spent := runway.Ether(new(big.Int).Sub(p.given, m.wealth(p)))
		if spent > allowed {
			m.Fatalf("an honest player has lost too much (account %d: %.3f ETH, and %.3f is allowed)", p.account, spent, allowed)
		}
	}
}

func (m *match) judgeReading() {
	now := m.standing()
	tip := m.valid[now.tip.Digest]
	height := max(tip.height(), m.Contract.Anchor.Height+5) - 5
	if err := m.verify(tip.at(height), tip.height()-height+1, m.proof(tip, now.tip.Slot, height, tip.above(height))); err != nil {
		m.Fatalf("promise 7: a consumer cannot read (%v)", err)
	}
}

// closeAccounts has everyone take their Ether out, which must be all that the contract holds.
func (m *match) closeAccounts() {
	m.skip(5 * window)
	for _, kind := range []int{ofClaim, ofTip} {
		_ = m.settle(owner, kind) // If it is open.
	}
	for _, account := range []int{owner, claimer, watcher, liar, stranger} {
		stake := m.standingOf(account)
		if stake.seat != 0 {
			must(m.send(account, abi.PackWithdrawBond(), nil))
		} else if stake.owed.Sign() > 0 {
			must(m.send(account, abi.PackCollect(), nil))
		}
	}
	left := m.balance(m.Contract.Address)
	if left.Sign() != 0 {
		m.Fatalf("Ether is left in the contract (%s wei)", left)
	}
}
