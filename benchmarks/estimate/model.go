package estimate

import (
	"math"
	"math/rand/v2"
	"time"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/relay"
)

const (
	blockInterval = 10 * time.Minute
	blocksADay    = 144
	daysAYear     = 365
	confirmations = relay.DefaultConfirmations

	// An optimistic relay checks this many headers on each side of a retarget.
	retargetRun = 20
	// Its daemon has up to this many more checked, rather than claim them.
	claimWorth = 15

	// sampleBlocks is about four years, over which chance moves no figure by 1%.
	sampleBlocks = 104 * btc.PeriodLength
)

// load says which blocks after an anchor hold at least one payment.
type load struct {
	anchor int
	paying []bool
}

// randomLoad has payments that arrive independently of each other, so that some share a block.
func randomLoad(paymentsADay float64) load {
	l := load{paying: make([]bool, sampleBlocks)}
	share := 1 - math.Exp(-paymentsADay/blocksADay)
	for _, i := range rand.New(rand.NewPCG(1, 1)).Perm(sampleBlocks)[:int(math.Round(share*sampleBlocks))] {
		l.paying[i] = true
	}
	return l
}

func (l load) pays(height int) bool { return height > l.anchor && l.paying[height-l.anchor-1] }

// model follows the daemon's schedule without a chain, and prices what it would send.
// Running the daemon itself takes minutes for a year. Times are in blocks.
type model struct {
	prices   prices
	onDemand bool
	every    int
	maxLag   int
	window   float64
	newSlot  float64

	load load
	tip  int
	// readable is the contract's height, and covered that of its pending claim, if it has one.
	readable, covered int
	windowEnds        float64
	lastPayment       int
	waiting           []int // the blocks whose payments cannot be verified yet

	gas                    float64
	served                 int
	totalWait, longestWait float64
}

// serve returns the model as it stands after a load.
func (m model) serve(l load) model {
	m.load, m.readable, m.covered = l, l.anchor, l.anchor
	for i, pays := range l.paying {
		m.tip = l.anchor + 1 + i
		if pays {
			m.lastPayment = m.tip
			m.waiting = append(m.waiting, m.tip)
		}
		if m.prices.Trust == relay.TrustOptimistic {
			m.stepOptimistic()
		} else {
			m.stepChecked()
		}
	}
	return m
}

// due says whether the schedule calls for the headers up to top, given whether a payment needs them.
func (m *model) due(top int, needed bool) bool {
	lag := top - m.covered
	if m.onDemand {
		return lag > 0 && needed || lag >= m.maxLag
	}
	return lag >= m.every
}

func (m *model) stepChecked() {
	if m.due(m.tip, m.load.pays(m.tip-confirmations+1)) {
		m.gas += m.prices.Commit.at(m.tip - m.covered)
		firstRetarget := m.covered/btc.PeriodLength == m.load.anchor/btc.PeriodLength && m.tip/btc.PeriodLength > m.covered/btc.PeriodLength
		if firstRetarget && m.prices.Trust == relay.TrustPoW {
			m.gas += m.newSlot // It creates the slot for the difficulty of the period before.
		}
		m.readable, m.covered = m.tip, m.tip
	}
	m.verify(m.readable-confirmations+1, float64(m.tip))
}

// stepOptimistic acts on a new block, and again whenever a window ends before the next one.
func (m *model) stepOptimistic() {
	m.act(float64(m.tip))
	for m.covered > m.readable && m.windowEnds < float64(m.tip+1) {
		m.readable = m.covered
		m.act(m.windowEnds)
	}
}

func (m *model) boundary() int { return m.readable - m.readable%btc.PeriodLength + btc.PeriodLength }

func (m *model) act(now float64) {
	boundary := m.boundary()
	nearEnough := func(height int) bool { return height+claimWorth+retargetRun >= boundary }
	if m.tip >= boundary+retargetRun-1 && nearEnough(m.readable) {
		m.gas += m.prices.Commit.at(boundary + retargetRun - 1 - min(m.readable, boundary-retargetRun-1))
		m.readable = boundary + retargetRun - 1
		m.covered = m.readable
		m.act(now)
		return
	}
	top := min(m.tip, boundary-1)
	needed := len(m.waiting) > 0 && m.paysAbove(m.covered, top)
	if m.covered == m.readable && (m.due(top, needed) || m.tip >= boundary && !nearEnough(m.covered)) {
		m.gas += float64(m.prices.Claim)
		m.covered, m.windowEnds = top, now+m.window
	}
	// A proof carries its confirmations, which must lie in a period that the contract knows.
	m.verify(min(m.readable, top-confirmations+1), now)
}

func (m *model) paysAbove(low, top int) bool {
	for height := min(top, m.lastPayment); height > low; height-- {
		if m.load.pays(height) {
			return true
		}
	}
	return false
}

// verify ends the wait of the payments up to a height.
func (m *model) verify(height int, now float64) {
	for len(m.waiting) > 0 && m.waiting[0] <= height {
		wait := now - float64(m.waiting[0])
		m.served++
		m.totalWait += wait
		m.longestWait = max(m.longestWait, wait)
		m.waiting = m.waiting[1:]
	}
}
