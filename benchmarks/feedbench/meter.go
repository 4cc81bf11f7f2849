package feedbench

import (
	"github.com/grubrelay/grubrelay/benchmarks/report"
	"github.com/grubrelay/grubrelay/relay/feed"
	"github.com/grubrelay/grubrelay/relay/policy"
)

// meter adds up receipts. Totals are exact. Replicas ride on other transactions, so their share of
// the split is what a commit costs over a plain one, and the owner's price for one in a delivery.
type meter struct {
	report.Result
	plainCommit uint64
	placePrice  uint64 // for the latest miss
}

func (m *meter) epoch() *report.Epoch {
	if len(m.Epochs) == 0 {
		m.startEpoch()
	}
	return &m.Epochs[len(m.Epochs)-1]
}

func (m *meter) startEpoch() { m.Epochs = append(m.Epochs, report.Epoch{}) }

// charge counts a transaction, of which some gas went on replicas.
func (m *meter) charge(purpose *uint64, gas, onReplicas uint64) {
	onReplicas = min(onReplicas, gas)
	m.Transactions++
	m.Gas += gas
	m.epoch().Gas += gas
	*purpose += gas - onReplicas
	m.Split.Replicate += onReplicas
}

func (m *meter) observe(event feed.Event) {
	gas := event.Receipt.GasUsed
	m.Replicas += event.Placed
	m.Evictions += event.Evicted
	switch {
	case event.Kind == feed.KindDelivery:
		m.charge(&m.Split.Deliver, gas, uint64(event.Placed)*m.placePrice)
	case event.Placed+event.Updated+event.Evicted == 0:
		m.charge(&m.Split.Commit, gas, 0)
	default:
		m.charge(&m.Split.Commit, gas, gas-min(gas, m.plainCommit))
	}
}

func (m *meter) wrote(records int) {
	m.Writes += records
	m.epoch().Writes += records
}

func (m *meter) answered() {
	m.Reads++
	m.epoch().Reads++
}

// metered shows a meter the prices that a policy is given.
type metered struct {
	policy.Policy
	meter *meter
}

func (m metered) Read(read policy.Read) bool {
	if !read.Hit {
		m.meter.placePrice = read.Costs.Place
	}
	return m.Policy.Read(read)
}
