package monitor

import (
	"sync"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"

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

// state reads again what is older than meteredAge, and what depends on Bitcoin if that has another tip.
func (m *Monitor) state(status func() relay.Status, tokens *reading[[]Token], meteredAge time.Duration, tip chainhash.Hash) (s state) {
	var reads sync.WaitGroup
	usual := m.ifMetered(meteredAge)
	reads.Go(func() { s.funds = m.funds.get(m.config.Now, usual) })
	reads.Go(func() { s.replicas = m.replicas.get(m.config.Now, usual) })
	reads.Go(func() { s.reserves = m.reserves.Load().get(m.config.Now, keep{max(usual.age, reservesFreshFor), tip}) })
	s.tokens = tokens.get(m.config.Now, keep{usual.age, tip})
	reads.Wait()
	m.mu.Lock()
	defer m.mu.Unlock()
	s.now, s.status = m.config.Now(), status()
	s.history = m.history.snapshot(s.now)
	return s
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
