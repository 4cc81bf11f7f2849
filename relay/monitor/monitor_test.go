package monitor_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"math"
	"math/big"
	"net/http"
	"net/http/httptest"
	"os"
	"regexp"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/contracts/relaybind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/monitor"
	"github.com/grubrelay/grubrelay/relay/policy"
	"github.com/grubrelay/grubrelay/relay/sandbox"
	"github.com/grubrelay/grubrelay/store"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// world is a real relay with a monitor, and a clock that a test can move on.
type world struct {
	*sandbox.Sandbox
	t       *testing.T
	node    *regtest.Node
	monitor *monitor.Monitor
	server  *httptest.Server
	reader  common.Address
	skew    atomic.Int64

	mu        sync.Mutex
	edit      func(*relay.Status)
	token     monitor.Token
	fault     error // of the token
	shortfall uint64
	leaving   uint64 // is the shortfall that the mempool will leave, and the stamp.
}

func newWorld(t *testing.T, schedule relay.Schedule) *world {
	return newWorldOf(t, relay.TrustPoW, schedule)
}

func newWorldOf(t *testing.T, trust relay.Trust, schedule relay.Schedule) *world {
	w := &world{t: t, node: must(regtest.NewNode()), edit: func(*relay.Status) {}}
	t.Cleanup(func() { w.node.Close() })
	w.Sandbox = must(sandbox.Start(t.Context(), sandbox.Options{Bitcoin: w.node, Deploy: relay.DeployOptions{Trust: trust}}))
	t.Cleanup(func() { w.Close() })
	w.reader = must(w.DeployConsumer(t.Context(), &relaybind.HeaderReaderMetaData))
	config := relay.Config{
		Bitcoin:  w.node,
		Contract: w.Contract, Sender: w.Chain.Sender(0), Schedule: schedule, Policy: must(policy.New("memoryless", policy.Options{K: 1})),
		Now: func() time.Time { return time.Now().Add(time.Duration(w.skew.Load())) },
	}
	w.monitor = monitor.New(config, "v1.2.3")
	config.Observer, config.Tasks = w.monitor.Observe, []relay.Task{w.monitor}
	if err := w.Restart(t.Context(), config); err != nil {
		t.Fatal(err)
	}
	w.server = httptest.NewServer(w.monitor.Handler(monitor.Sources{
		Reserves: func(context.Context) ([]monitor.Reserves, error) {
			w.mu.Lock()
			defer w.mu.Unlock()
			return []monitor.Reserves{{
				Symbol: "gBTC", ReservesSats: 2, SupplySats: 1, ShortfallSats: w.shortfall, PendingShortfallSats: new(w.leaving),
				AddressesLeft: new(uint32(8)),
			}}, nil
		},
		Stamp: func(context.Context) (string, error) {
			w.mu.Lock()
			defer w.mu.Unlock()
			return fmt.Sprint(w.leaving), nil
		},
		Status: func() relay.Status {
			w.mu.Lock()
			defer w.mu.Unlock()
			status := w.Relay.Status()
			w.edit(&status)
			return status
		},
		Tokens: func(context.Context) ([]monitor.Token, error) {
			w.mu.Lock()
			defer w.mu.Unlock()
			return []monitor.Token{w.token}, w.fault
		},
	}))
	t.Cleanup(w.server.Close)
	return w
}

// change edits the world, and lets what the monitor has read go stale.
func (w *world) change(f func()) {
	w.mu.Lock()
	defer w.mu.Unlock()
	f()
	w.skew.Add(int64(10 * time.Second))
}

func (w *world) drain() {
	w.t.Helper()
	if err := w.Relay.Drain(w.t.Context()); err != nil {
		w.t.Fatal(err)
	}
	w.change(func() {})
}

func (w *world) read(height, confirmations uint32) {
	header := must(w.node.Headers(w.t.Context(), height, 1))[0]
	data := relaybind.NewHeaderReader().PackRead(height, confirmations, header[:], nil)
	must(w.Chain.Sender(1).Send(w.t.Context(), eth.Tx{To: &w.reader, Data: data, Value: big.NewInt(1e15)}))
}

// busy has the relay commit, answer a request, serve a hit, follow a reorg and leave a request waiting.
func (w *world) busy() (tip uint32) {
	w.drain()
	tip = w.Relay.Status().Height
	for range 2 {
		w.read(tip-3, 1)
		w.drain()
	}
	must(w.node.Reorg(2, 3, 0))
	w.read(tip, 100)
	w.drain()
	return tip + 1
}

func (w *world) get(path string) (status int, body string) {
	response, err := http.Get(w.server.URL + path)
	if err != nil {
		panic(err)
	}
	defer response.Body.Close()
	return response.StatusCode, string(must(io.ReadAll(response.Body)))
}

// scrape returns the relay's own metrics, without their prefix.
func (w *world) scrape() map[string]float64 {
	_, body := w.get("/metrics")
	values := map[string]float64{}
	for _, match := range regexp.MustCompile(`(?m)^grubrelay_(.+) (\S+)$`).FindAllStringSubmatch(body, -1) {
		values[match[1]] = must(strconv.ParseFloat(match[2], 64))
	}
	return values
}

func (w *world) wantMetrics(want map[string]float64) {
	w.t.Helper()
	have := w.scrape()
	for name, value := range want {
		got, ok := have[name]
		if !ok || math.Abs(got-value) > 1e-6*value {
			w.t.Errorf("%s is %v (present: %v), want %v", name, got, ok, value)
		}
	}
}

func TestMetricsAgreeWithTheChain(t *testing.T) {
	w := newWorld(t, relay.Schedule{})
	_, present := w.scrape()["lag_blocks"]
	if present {
		t.Error("a lag is reported before the first step")
	}
	sender, nobody := w.Chain.Sender(0), common.Address{1}
	before := sender.Spent()
	must(sender.Send(t.Context(), eth.Tx{To: &nobody})) // as a keeper would
	tip := float64(w.busy())
	gas := float64(sender.Spent().Gas - before.Gas)
	balance, _ := must(w.Chain.Client().Balance(t.Context(), sender.Address())).Float64()
	w.wantMetrics(map[string]float64{
		"bitcoin_height": tip, "contract_height": tip, "lag_blocks": 0, "ready": 1, "healthy": 1,
		"commits_total": 2, "headers_committed_total": 12 + 3, "requests_answered_total": 1, "pending_requests": 1,
		`reads_total{result="hit"}`: 1, `reads_total{result="miss"}`: 2, "replicas": 1, "replicas_placed_total": 1,
		"bitcoin_reorgs_total": 1, "bitcoin_reorged_blocks_total": 2, "ethereum_reorgs_total": 0,
		`gas_used_total{kind="other"}`: 21_000, `gas_used_total{kind="reverted"}`: 0, "fees_paid_ether_total": gas * 1e-9,
		"balance_ether": balance / 1e18, "gas_price_gwei": 1, "gas_days_left": balance / (144 * 39_000 * 1e9),
	})
	m := w.scrape()
	commit, delivery := m[`gas_used_total{kind="commit"}`], m[`gas_used_total{kind="delivery"}`]
	if commit == 0 || delivery == 0 || commit+delivery+21_000 != gas {
		t.Errorf("commits %v and deliveries %v do not add up to %v", commit, delivery, gas)
	}
	if err := w.Chain.Reorg(1, true); err != nil {
		t.Fatal(err)
	}
	w.drain()
	w.wantMetrics(map[string]float64{"ethereum_reorgs_total": 1})

	// After twelve hours, the relay's own spending sets the rate.
	w.skew.Add(int64(12 * time.Hour))
	m = w.scrape()
	want := m["balance_ether"] / (2 * m["fees_paid_ether_total"])
	if math.Abs(m["gas_days_left"]/want-1) > 0.02 || m["oldest_request_age_seconds"] < 11*3600 {
		t.Errorf("%v days left, want %v; the oldest request is %v s old", m["gas_days_left"], want, m["oldest_request_age_seconds"])
	}
}

func TestMetricsOutliveTheNode(t *testing.T) {
	w := newWorld(t, relay.Schedule{})
	w.drain()
	balance := w.scrape()["balance_ether"]
	w.Chain.Close()
	if _, err := w.Relay.Step(t.Context()); err == nil {
		t.Fatal("the step did not fail")
	}
	for _, cause := range []error{fmt.Errorf("x: %w", eth.ErrUnfunded), btc.ErrAuth, store.ErrDiskFull, errors.New("new")} {
		w.monitor.Observe(relay.Event{Kind: relay.EventFault, Err: cause})
	}
	w.change(func() {})
	w.wantMetrics(map[string]float64{
		"ready": 0, "healthy": 1, "balance_ether": balance, `faults_total{cause="ethereum"}`: 1, `faults_total{cause="unfunded"}`: 1,
		`faults_total{cause="bitcoin"}`: 1, `faults_total{cause="disk"}`: 1, `faults_total{cause="other"}`: 1, `faults_total{cause="pending"}`: 0,
	})
	if w.scrape()[`ethereum_rpc_errors_total{endpoint="in-process",index="0"}`] == 0 {
		t.Error("no RPC error was counted")
	}
	status, page := w.get("/")
	if status != http.StatusOK || !strings.Contains(page, "last known") {
		t.Errorf("the page has status %d, and must say that the balance is old", status)
	}
}

func TestProbes(t *testing.T) {
	w := newWorld(t, relay.Schedule{Every: 6})
	expect := func(healthy bool, notReady string) {
		t.Helper()
		status, _ := w.get("/healthz")
		if (status == http.StatusOK) != healthy {
			t.Errorf("/healthz gives %d", status)
		}
		status, body := w.get("/readyz")
		if (status == http.StatusOK) != (notReady == "") || !strings.Contains(body, notReady) {
			t.Errorf("/readyz gives %d %q, want %q", status, body, notReady)
		}
	}
	expect(true, "starting")
	w.drain()
	expect(true, "")
	for _, test := range []struct {
		edit     func(*relay.Status)
		notReady string
	}{
		{func(s *relay.Status) { s.Lag = 8 }, ""},
		{func(s *relay.Status) { s.Lag = 9 }, "9 blocks behind"},
		{func(s *relay.Status) { s.Fault = errors.New("no node") }, "no node"},
		{func(s *relay.Status) { s.Notice = "waiting for blocks" }, "waiting for blocks"},
		{func(s *relay.Status) { s.BitcoinHeight -= 10 }, "node is 10 blocks behind"},
		{func(s *relay.Status) { s.Updated = s.Updated.Add(-30 * time.Second) }, "is late"},
		{func(s *relay.Status) {
			s.Updated, s.AwaitedSince = s.Updated.Add(-time.Minute), s.Updated.Add(-time.Minute)
		}, "to be mined"},
	} {
		w.change(func() { w.edit = test.edit })
		expect(true, test.notReady)
	}
	w.skew.Add(int64(time.Hour))
	expect(false, "not finished a step")
	status, _ := w.get("/elsewhere")
	if status != http.StatusNotFound {
		t.Errorf("an unknown path gives %d", status)
	}
}

// A renamed metric would silence an alert without anybody's noticing.
func TestAlertsAndDocsNameTheRealMetrics(t *testing.T) {
	w := newWorldOf(t, relay.TrustOptimistic, relay.Schedule{})
	w.drain()
	exported := map[string]bool{}
	docs := string(must(os.ReadFile("../../docs/monitoring.md")))
	scraped := w.scrape()
	feed := newFeedWorld(t)
	feed.step()
	maps.Copy(scraped, feed.scrape())
	for series := range scraped {
		name, _, _ := strings.Cut(series, "{")
		exported[name] = true
		if !strings.Contains(docs, "`"+name+"`") {
			t.Errorf("docs/monitoring.md lacks %s", name)
		}
	}
	for _, match := range regexp.MustCompile(`grubrelay_(\w+)`).FindAllStringSubmatch(
		docs+string(must(os.ReadFile("../../packaging/alerts.yml"))), -1,
	) {
		if !exported[match[1]] {
			t.Errorf("there is no metric %s", match[0])
		}
	}
}
