package monitor

import (
	"github.com/prometheus/client_golang/prometheus"

	"github.com/grubrelay/grubrelay/relay"
)

// relayCounters are those that a feed lacks.
type relayCounters struct {
	headers, reorgs, reorged, stakes prometheus.Counter
}

func addRelayCounters(c *counters) relayCounters {
	return relayCounters{
		headers: c.add("headers_committed_total", "Headers in this relay's commits."),
		reorgs:  c.add("bitcoin_reorgs_total", "Bitcoin reorganisations."),
		reorged: c.add("bitcoin_reorged_blocks_total", "Blocks that they removed."),
		stakes:  c.add("stakes_total", "Transactions that posted the bond, or made a move in a dispute."),
	}
}

func (m *Monitor) count(event relay.Event) {
	m.counters.placed.Add(float64(len(event.Placed)))
	m.counters.evicted.Add(float64(len(event.Evicted)))
	switch event.Kind {
	case relay.EventCommit:
		m.counters.commits.Inc()
		m.own.headers.Add(float64(event.Headers))
	case relay.EventDelivery:
		m.countDelivery(event.Requests, event.Receipt)
	case relay.EventStake:
		m.own.stakes.Inc()
	case relay.EventReorg:
		m.own.reorgs.Inc()
		m.own.reorged.Add(float64(event.Headers))
	case relay.EventFault:
		m.counters.countFault(event.Err)
	}
}

func (m *Monitor) scrape(out metricSink, s state) {
	contract := m.config.Contract
	m.collect(out, vitals{
		lastStep: s.status.Updated, ready: m.ready(s.status) == nil,
		ethereumBlock: s.status.EthereumBlock, waiting: len(s.status.Pending), oldestRequest: s.oldestRequest(),
		history: s.history, funds: s.funds, daysLeft: s.daysLeft(),
	}, "network", contract.NetworkName(), "trust", string(contract.Trust))
	out.gauge("lag_allowed_blocks", "The lag that the commit schedule explains.", float64(m.allowedLag()))
	out.gauge("replica_pool_size", "Replicas that the contract can hold.", float64(contract.PoolSize))
	if !s.status.Updated.IsZero() {
		out.gauge("bitcoin_height", "The Bitcoin node's tip.", float64(s.status.BitcoinHeight))
		out.gauge("contract_height", "The contract's tip.", float64(s.status.Height))
		out.gauge("lag_blocks", "The node's blocks that the contract lacks.", float64(s.status.Lag))
	}
	out.claims(m.config, s.status)
	if s.replicas.Known {
		out.gauge("replicas", "Headers that are replicated.", float64(len(s.replicas.Value)))
	}
	out.reserves(s.reserves)
}
