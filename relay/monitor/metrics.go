package monitor

import (
	"errors"
	"net/http"
	"strconv"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promhttp"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/store"
)

const prefix = "grubrelay_"

// faultCauses sorts a step's faults. The first match counts.
var faultCauses = []struct {
	label string
	kind  error
}{
	{"unfunded", eth.ErrUnfunded},
	{"pending", eth.ErrPending},
	{"disk", store.ErrDiskFull},
	{"bitcoin", btc.ErrUnavailable},
	{"bitcoin", btc.ErrAuth},
	{"ethereum", eth.ErrUnavailable},
	{"other", nil},
}

// metrics holds the counters that only Prometheus shows.
type metrics struct {
	headers, commits, delivered, placed, evicted, reorgs, reorged, stakes prometheus.Counter

	faults *prometheus.CounterVec
	all    []prometheus.Collector
}

func newMetrics() *metrics {
	m := new(metrics)
	counter := func(name, help string) prometheus.Counter {
		c := prometheus.NewCounter(prometheus.CounterOpts{Name: prefix + name, Help: help})
		m.all = append(m.all, c)
		return c
	}
	m.commits = counter("commits_total", "Commits mined.")
	m.headers = counter("headers_committed_total", "Headers in those commits.")
	m.delivered = counter("requests_answered_total", "Requests that this relay answered.")
	m.placed = counter("replicas_placed_total", "Replicas placed.")
	m.evicted = counter("replicas_evicted_total", "Replicas evicted.")
	m.reorgs = counter("bitcoin_reorgs_total", "Bitcoin reorganisations.")
	m.reorged = counter("bitcoin_reorged_blocks_total", "Blocks that they removed.")
	m.stakes = counter("stakes_total", "Transactions that posted the bond, or made a move in a dispute.")
	m.faults = prometheus.NewCounterVec(prometheus.CounterOpts{Name: prefix + "faults_total", Help: "Steps that failed, by cause."}, []string{"cause"})
	for _, cause := range faultCauses {
		m.faults.WithLabelValues(cause.label) // increase() misses a series that starts at one
	}
	m.all = append(m.all, m.faults)
	return m
}

func (m *metrics) count(event relay.Event) {
	m.placed.Add(float64(len(event.Placed)))
	m.evicted.Add(float64(len(event.Evicted)))
	switch event.Kind {
	case relay.EventCommit:
		m.commits.Inc()
		m.headers.Add(float64(event.Headers))
	case relay.EventDelivery:
		m.delivered.Add(float64(event.Requests))
	case relay.EventStake:
		m.stakes.Inc()
	case relay.EventReorg:
		m.reorgs.Inc()
		m.reorged.Add(float64(event.Headers))
	case relay.EventFault:
		for _, cause := range faultCauses {
			if cause.kind == nil || errors.Is(event.Err, cause.kind) {
				m.faults.WithLabelValues(cause.label).Inc()
				break
			}
		}
	}
}

func (m *Monitor) metricsHandler(status func() relay.Status) http.Handler {
	registry := prometheus.NewRegistry()
	registry.MustRegister(m.metrics.all...)
	registry.MustRegister(scraper{m, status}, collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}))
	return promhttp.HandlerFor(registry, promhttp.HandlerOpts{})
}

// scraper reports the state at each scrape. A value that is not known is left
// out, since a zero would read as a fact.
type scraper struct {
	*Monitor
	status func() relay.Status
}

// Describe says nothing, which makes this an unchecked collector.
func (scraper) Describe(chan<- *prometheus.Desc) {}

func (c scraper) Collect(to chan<- prometheus.Metric) {
	s, out, contract := c.state(c.status, nil), metricSink(to), c.config.Contract
	out.gauge("info", "The relay and the program; always 1.", 1, "version", c.version, "contract", contract.Address.Hex(),
		"chain_id", strconv.FormatUint(contract.ChainID, 10), "network", contract.NetworkName(), "trust", string(contract.Trust))
	out.gauge("healthy", "1 if /healthz succeeds.", oneIf(c.alive(s.status) == nil))
	out.gauge("ready", "1 if /readyz succeeds.", oneIf(c.ready(s.status) == nil))
	out.gauge("lag_allowed_blocks", "The lag that the commit schedule explains.", float64(c.allowedLag()))
	out.gauge("replica_pool_size", "Replicas that the contract can hold.", float64(contract.PoolSize))
	if !s.status.Updated.IsZero() {
		out.gauge("last_step_timestamp_seconds", "When the loop last finished a step.", float64(s.status.Updated.Unix()))
		out.gauge("bitcoin_height", "The Bitcoin node's tip.", float64(s.status.BitcoinHeight))
		out.gauge("contract_height", "The contract's tip.", float64(s.status.Height))
		out.gauge("lag_blocks", "The node's blocks that the contract lacks.", float64(s.status.Lag))
		out.gauge("ethereum_height", "The last Ethereum block seen.", float64(s.status.EthereumBlock))
		out.gauge("pending_requests", "Requests without an answer.", float64(len(s.status.Pending)))
		out.gauge("oldest_request_age_seconds", "The age of the oldest of them, or 0.", s.oldestRequest().Seconds())
	}
	out.claims(c.config, s.status)
	if s.replicas.Known {
		out.gauge("replicas", "Headers that are replicated.", float64(len(s.replicas.Value)))
	}
	if s.funds.Known {
		out.gauge("balance_ether", "The account's balance.", s.funds.Value.Balance)
		out.gauge("gas_price_gwei", "The base fee plus the usual tip.", s.funds.Value.GasPrice*1e9)
		out.gauge("gas_days_left", "Days until the balance is spent, at the recent rate.", s.daysLeft())
	}
	out.reserves(s.reserves)
	for kind := range gasKinds {
		out.counter("gas_used_total", "Gas from receipts, by kind.", float64(s.history.total.gas[kind]), "kind", kind.String())
	}
	out.counter("fees_paid_ether_total", "What that gas cost.", s.history.total.fee)
	for result, reads := range map[string]uint64{"hit": s.history.hits, "miss": s.history.misses} {
		out.counter("reads_total", "Reads that a replica answered, and reads that became requests.", float64(reads), "result", result)
	}
	out.counter("ethereum_rpc_calls_total", "Calls sent to Ethereum endpoints.", float64(contract.Client().Calls()))
	out.counter("ethereum_reorgs_total", "Ethereum reorganisations undone.", float64(contract.Client().Reorgs()))
	for i, endpoint := range contract.Client().Endpoints() {
		labels := []string{"index", strconv.Itoa(i), "endpoint", endpoint.Name}
		out.counter("ethereum_rpc_errors_total", "Calls that an endpoint failed.", float64(endpoint.Faults), labels...)
		out.gauge("ethereum_endpoint_active", "1 for the endpoint that is asked first.", oneIf(endpoint.Active), labels...)
	}
}

// metricSink takes labels as pairs of name and value.
type metricSink chan<- prometheus.Metric

func (s metricSink) gauge(name, help string, value float64, labels ...string) {
	s.send(prometheus.GaugeValue, name, help, value, labels)
}

func (s metricSink) counter(name, help string, value float64, labels ...string) {
	s.send(prometheus.CounterValue, name, help, value, labels)
}

func (s metricSink) send(kind prometheus.ValueType, name, help string, value float64, pairs []string) {
	labels := prometheus.Labels{}
	for i := 0; i < len(pairs); i += 2 {
		labels[pairs[i]] = pairs[i+1]
	}
	// This fails only for a label that is not UTF-8, which is no reason to lose the scrape.
	if metric, err := prometheus.NewConstMetric(prometheus.NewDesc(prefix+name, help, nil, labels), kind, value); err == nil {
		s <- metric
	}
}

func oneIf(holds bool) float64 {
	if holds {
		return 1
	}
	return 0
}
