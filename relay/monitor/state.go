package monitor

import (
	"cmp"
	"sync"
	"time"

	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/internal/runway"
)

// state is everything known at one moment. Metrics and the page both show it.
type state struct {
	now      time.Time
	status   relay.Status
	history  history
	funds    sample[runway.Funds]
	replicas sample[[]uint32]
	tokens   sample[[]Token]
	reserves sample[[]Reserves]
}

// keptSources are the sources, with what was last read from each.
type keptSources struct {
	Sources
	stamp    *reading[string]
	tokens   *reading[[]Token]
	reserves *reading[[]Reserves]
}

func (m *Monitor) scrapedState(from keptSources) state {
	from.tokens = nil
	return m.state(from, tips{}, false)
}

// state reads again what is old or may have changed, and does not wait for a node that is seen to be away.
// It is attended while somebody looks at the page.
func (m *Monitor) state(from keptSources, seen tips, attended bool) (s state) {
	now, usual := m.config.Now, m.ifMetered(meteredFreshFor)
	usual.away = seen.Ethereum.Err
	var reads sync.WaitGroup
	reads.Go(func() { s.funds = m.currentFunds(usual, attended) })
	reads.Go(func() { s.replicas = m.replicas.get(now, usual) })

	away := cmp.Or(seen.Bitcoin.Err, seen.Ethereum.Err)
	stamp := from.stamp.get(now, keep{away: away})
	version := version{tip: cmp.Or(seen.Bitcoin.Value.Hash, from.Status().BitcoinHash), stamp: stamp.Value}
	away = cmp.Or(away, stamp.Err)
	reads.Go(func() { s.reserves = from.reserves.get(now, keep{max(usual.age, reservesFreshFor), version, away}) })
	s.tokens = from.tokens.get(now, keep{usual.age, version, away})
	reads.Wait()

	m.mu.Lock()
	defer m.mu.Unlock()
	s.now, s.status = now(), from.Status()
	s.history = m.history.snapshot(s.now)
	return s
}

// currentFunds reads the balance oftener than the prices if attended. A day of that would not fit the budget of calls.
func (m *Monitor) currentFunds(usual keep, attended bool) sample[runway.Funds] {
	funds := m.funds.get(m.config.Now, usual)
	if !attended || !funds.Current() || m.config.Now().Sub(funds.At) < balanceFreshFor {
		return funds
	}
	newer := m.balance.get(m.config.Now, keep{age: balanceFreshFor})
	if newer.At.After(funds.At) {
		funds.Value.Balance, funds.At = runway.Ether(newer.Value), newer.At
	}
	funds.Err = newer.Err
	return funds
}

func (s state) daysLeft() float64 {
	return s.history.daysLeft(s.now, s.funds.Value.Balance, s.funds.Value.Daily())
}

func (s state) oldestRequest() (age time.Duration) {
	for _, request := range s.status.Pending {
		age = max(age, s.now.Sub(request.Made))
	}
	return age
}
