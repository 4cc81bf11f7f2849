package monitor

import (
	"cmp"
	"context"
	"fmt"
	"net/http"
	"strconv"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promhttp"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/internal/requests"
	"github.com/grubrelay/grubrelay/relay/internal/runway"
)

// stuckAfter is longer than any step that only waits for its transactions.
const stuckAfter = 20 * time.Minute

// subject is what a monitor is told of the daemon that it watches.
type subject struct {
	noun     string // "relay" or "feed"
	version  string
	contract common.Address
	chainID  uint64
	client   *eth.Client
	sender   *eth.Sender // Nil if it has no key.
	poll     time.Duration
	now      func() time.Time
}

// daemon is what a header relay and a feed have in common: a loop, an account, requests and Ethereum endpoints.
type daemon struct {
	subject
	started  time.Time
	counters *counters
	funds    *reading[runway.Funds]

	mu      sync.Mutex
	history history
}

func newDaemon(s subject) *daemon {
	d := &daemon{subject: s, started: s.now(), counters: newCounters()}
	d.history = newHistory(d.started)
	if s.sender != nil {
		d.funds = newReading(func(ctx context.Context) (runway.Funds, error) {
			return runway.Read(ctx, s.client, s.sender.Address())
		})
		d.history.accounted = s.sender.Spent()
	}
	return d
}

// routes serves /metrics, /healthz and /readyz. collect adds the gauges at each scrape.
func (d *daemon) routes(alive, ready func() error, collect func(metricSink)) *http.ServeMux {
	registry := prometheus.NewRegistry()
	registry.MustRegister(d.counters.all...)
	registry.MustRegister(scraper(collect), collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}))
	mux := http.NewServeMux()
	mux.Handle("GET /metrics", promhttp.HandlerFor(registry, promhttp.HandlerOpts{}))
	mux.Handle("GET /healthz", probe(alive))
	mux.Handle("GET /readyz", probe(ready))
	return mux
}

func probe(check func() error) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Cache-Control", "no-store")
		if err := check(); err != nil {
			http.Error(w, err.Error(), http.StatusServiceUnavailable)
			return
		}
		fmt.Fprintln(w, "ok")
	}
}

// turning fails only if the loop has stopped, which a restart may cure. A node that is down does not count.
func (d *daemon) turning(lastStep time.Time) error {
	idle := d.now().Sub(cmp.Or(lastStep, d.started))
	if idle > stuckAfter+d.poll {
		return fmt.Errorf("the %s has not finished a step for %s", d.noun, age(idle))
	}
	return nil
}

// working fails unless the loop turns, and its last step went well.
func (d *daemon) working(lastStep time.Time, fault error) error {
	if err := d.turning(lastStep); err != nil {
		return err
	}
	if lastStep.IsZero() {
		return fmt.Errorf("the %s is starting", d.noun)
	}
	return fault
}

func (d *daemon) countDelivery(answered int, receipt *types.Receipt) {
	d.counters.delivered.Add(float64(answered))
	if receipt != nil {
		d.counters.failedCallbacks.Add(float64(len(requests.FailedCallbacks(d.contract, receipt))))
	}
}

// reconcile books what the sender has paid outside the daemon's events. Only in
// the daemon's loop is it certain that no receipt is still on its way to the monitor.
func (d *daemon) reconcile() {
	if d.sender == nil {
		return
	}
	d.mu.Lock()
	defer d.mu.Unlock()
	d.history.reconcile(d.now(), d.sender.Spent())
}

// vitals is the state of either kind of daemon at one moment.
type vitals struct {
	lastStep      time.Time
	ready         bool
	ethereumBlock uint64 // Zero while it and the requests are unknown.
	waiting       int
	oldestRequest time.Duration
	history       history
	funds         sample[runway.Funds]
	daysLeft      float64
}

func (s metricSink) probes(healthy, ready bool) {
	s.gauge("healthy", "1 if /healthz succeeds.", oneIf(healthy))
	s.gauge("ready", "1 if /readyz succeeds.", oneIf(ready))
}

// ifMetered keeps values for some time only where the endpoint is likely to count calls.
func (d *daemon) ifMetered(age time.Duration) keep {
	if !d.client.Slotted() {
		return keep{}
	}
	return keep{age: age}
}

// collect reports the metrics that both kinds have. The labels go on info.
func (d *daemon) collect(out metricSink, v vitals, labels ...string) {
	labels = append(labels, "version", d.version, "contract", d.contract.Hex(), "chain_id", strconv.FormatUint(d.chainID, 10))
	out.gauge("info", "The contract and the program; always 1.", 1, labels...)
	out.probes(d.turning(v.lastStep) == nil, v.ready)
	if !v.lastStep.IsZero() {
		out.gauge("last_step_timestamp_seconds", "When the loop last finished a step.", float64(v.lastStep.Unix()))
	}
	if v.ethereumBlock != 0 {
		out.gauge("ethereum_height", "The last Ethereum block seen.", float64(v.ethereumBlock))
		out.gauge("pending_requests", "Requests without an answer.", float64(v.waiting))
		out.gauge("oldest_request_age_seconds", "The age of the oldest of them, or 0.", v.oldestRequest.Seconds())
	}
	if v.funds.Known {
		out.gauge("balance_ether", "The account's balance.", v.funds.Value.Balance)
		out.gauge("gas_price_gwei", "The base fee plus the usual tip.", v.funds.Value.GasPrice*1e9)
		out.gauge("gas_left_seconds", "The time until the balance is spent, at the recent rate.", v.daysLeft*24*time.Hour.Seconds())
		out.gauge("gas_days_left", "Deprecated: gas_left_seconds, in days.", v.daysLeft)
	}
	for kind := range gasKinds {
		out.counter("gas_used_total", "Gas from receipts, by kind.", float64(v.history.total.gas[kind]), "kind", kind.String())
	}
	out.counter("fees_paid_ether_total", "What that gas cost.", v.history.total.fee)
	for result, reads := range map[string]uint64{"hit": v.history.hits, "miss": v.history.misses} {
		out.counter("reads_total", "Reads that a replica answered, and reads that became requests.", float64(reads), "result", result)
	}
	out.counter("ethereum_rpc_calls_total", "Calls sent to Ethereum endpoints.", float64(d.client.Calls()))
	out.counter("ethereum_reorgs_total", "Ethereum reorganisations undone.", float64(d.client.Reorgs()))
	for i, endpoint := range d.client.Endpoints() {
		labels := []string{"index", strconv.Itoa(i), "endpoint", endpoint.Name}
		out.counter("ethereum_rpc_errors_total", "Calls that an endpoint failed.", float64(endpoint.Faults), labels...)
		out.gauge("ethereum_endpoint_active", "1 for the endpoint that is asked first.", oneIf(endpoint.Active), labels...)
	}
}
