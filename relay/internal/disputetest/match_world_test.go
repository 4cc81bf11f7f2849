package disputetest

import (
	"errors"
	"math/big"
	"time"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
)

const (
	tick = window / 4
	// maxLate bounds the times that the honest nodes are late. A node that always is must use up any budget.
	maxLate = 4
)

// funds is what each honest account holds beside its bond. Its operator tops it up as time passes.
var funds = big.NewInt(6e17)

var worldMoves []move

func init() {
	worldMoves = []move{
		{"blocks", 4, func(m *match) {
			m.mineBlocks(m.oneOf(1, 1, 2, 3, 7, 30, 30))
			m.act()
		}},
		{"time", 3, func(m *match) { m.watch(m.oneOf(1, 2, 4, 6)) }},
		{"the adversary", 8, func(m *match) {
			m.meddle(m.oneOf(1, 1, 2, 4))
			m.watch(m.oneOf(0, 1, 2, 4))
		}},
		{"a Bitcoin reorg", 1, (*match).reorgBitcoin},
		{"an Ethereum reorg", 1, (*match).reorgEthereum},
		{"a restart", 1, func(m *match) {
			m.fire("a restart")
			m.restart(m.players[m.random.IntN(len(m.players))])
		}},
		{"a late node", 2, (*match).beLate},
		{"a stale block claimed again", 1, (*match).claimAgain},
		{"dear gas", 1, (*match).beDear},
		{"a blackout", 2, (*match).blackOut},
	}
}

// readable is Bitcoin's height, short of a period's first blocks while they are too few for its retarget.
func (m *match) readable() uint32 {
	if m.best() > btc.PeriodLength-1 && m.best()%btc.PeriodLength < 19 {
		return m.best() - m.best()%btc.PeriodLength - 1
	}
	return m.best()
}

func (m *match) mineBlocks(count int) {
	from := m.best()
	m.mine(count)
	m.learn(m.truth, from)
	m.note("Bitcoin is at %d", m.best())
	m.fired["blocks"]++
	m.expect()
}

// outgrow has Bitcoin get ahead of all that the adversary has mined, and of a retarget's run.
func (m *match) outgrow() {
	for m.readable() <= m.minedTo || m.readable() < m.best() {
		m.mineBlocks(max(1, int(m.best()-m.readable())))
	}
}

func (m *match) reorgBitcoin() {
	m.fire("a Bitcoin reorg")
	depth := m.oneOf(1, 1, 2, 3)
	m.reorg(depth)
	m.learn(m.truth, m.best()-uint32(depth))
	m.excuse()
	m.act()
}

func (m *match) reorgEthereum() {
	m.meddle(m.oneOf(0, 1))
	m.act()
	var before []*big.Int
	for _, p := range m.players {
		before = append(before, m.wealth(p))
	}
	happened := m.arena.reorg(m.oneOf(1, 2, 4))
	for i, p := range m.players {
		gone := before[i].Sub(before[i], m.wealth(p))
		if gone.Sign() > 0 { // The reorg may take a top-up with it.
			p.given.Sub(p.given, gone)
		}
	}
	if happened {
		m.fire("an Ethereum reorg")
		m.noteLies()
		m.excuse()
		m.act()
	}
}

// beLate has a stranger claim and defend a block that the honest nodes lack for a while, perhaps several times.
func (m *match) beLate() {
	for range m.oneOf(1, 3) {
		if m.late == maxLate {
			break
		}
		m.late++
		m.mineBlocks(1)
		m.fire("a late node")
		m.lag = 1
		m.node.SetTip(m.best() - 1)
		if m.chance(3) {
			m.extend(stranger)
		} else {
			m.claimTruth(stranger, m.readable())
		}
		for range m.oneOf(3, 4, 7) {
			m.watch(1)
			m.answerAll(stranger)
			m.excuse()
		}
	}
	m.lag = 0
	m.node.SetTip(m.best())
	m.act()
}

// beDear keeps the base fee high for longer than a dispute or an audit stays open.
func (m *match) beDear() {
	m.fire("dear gas")
	fee := big.NewInt(int64(m.oneOf(60, 100)) * 1e9)
	m.arena.setBaseFee(fee)
	m.dearSpells++
	m.try("an audit", m.audit(liar))
	for range 3 {
		m.watch(m.oneOf(1, 6))
		m.meddle(1)
	}
	m.watch(m.oneOf(1, 14))
	m.arena.setBaseFee(big.NewInt(7))
}

// blackOut has every honest player offline for up to three windows, which a claimer may be.
func (m *match) blackOut() {
	m.act()
	m.fire("a blackout")
	m.playing = false
	if m.chance(2) {
		m.mineBlocks(m.oneOf(3, 7, 30, 80))
	}
	windows := m.oneOf(1, 2, 3)
	if m.chance(4) {
		m.plantCheckpoint()
		windows--
	}
	for range windows {
		m.meddle(m.oneOf(0, 2, 5))
		m.lie()
		m.skip(window)
		m.noteLies()
		m.judge()
	}
	m.meddle(m.oneOf(0, 3, 6))
	m.noteLies()
	m.note("the honest players are back")
	m.playing = true
	if m.chance(2) {
		for _, p := range m.players {
			m.restart(p)
		}
	}
	m.excuse()
	m.act()
}

// watch lets time pass under the honest players' eyes.
func (m *match) watch(ticks int) {
	m.act()
	for range ticks {
		m.skip(tick)
		m.note("a quarter of a window passes")
		m.act()
		m.judgeTime(m.judge())
	}
}

// act has each honest player work until it has nothing to do.
func (m *match) act() {
	for _, p := range m.players {
		m.topUp(p)
		m.aheadLeft = m.oneOf(0, 0, 0, 2, 12)
		for steps := 0; ; steps++ {
			left := m.aheadLeft
			worked, err := p.step()
			if err != nil {
				m.note("account %d: %v", p.account, err)
			}
			if steps == 200 || err != nil && !isPassing(err) {
				m.Fatalf("an honest player fails, or does not come to rest (%v)", err)
			}
			if !worked && left == m.aheadLeft {
				break
			}
		}
	}
}

func isPassing(err error) bool {
	_, reverted := errors.AsType[*eth.RevertError](err)
	return reverted || relay.Passing(err) || errors.Is(err, eth.ErrUnfunded) || errors.Is(err, eth.ErrTooLarge)
}

func (m *match) topUp(p *player) {
	lack := new(big.Int).Sub(funds, m.balance(m.address(p.account)))
	if lack.Cmp(big.NewInt(1e16)) > 0 {
		must(m.arena.send(owner, eth.Tx{To: new(m.address(p.account)), Value: lack}))
		p.given.Add(p.given, lack)
	}
}

func (m *match) now() uint64 { return m.standing().time }

func seconds(d time.Duration) uint64 { return uint64(d / time.Second) }
