// Package monitor shows a running relay's state: Prometheus metrics, health
// checks and a status page. It starts no goroutine, and reads the chain only
// when it is asked for something.
package monitor

import (
	"context"
	"net/http"
	"sync"
	"sync/atomic"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/internal/httpserve"
	"github.com/grubrelay/grubrelay/relay/internal/runway"
)

// requestsPerSecond is what one client address may ask for.
const requestsPerSecond = 100

// Sources are where a monitor's handler reads what events do not tell.
type Sources struct {
	// Status is the relay's Status method.
	Status func() relay.Status
	// Tokens, if set, lists pegged tokens' mints and burns for the page.
	Tokens func(context.Context) ([]Token, error)
	// Reserves, if set, adds up their custody's coins for the page and the metrics.
	Reserves func(context.Context) ([]Reserves, error)
}

// Token is a pegged token's recent business.
type Token struct {
	Symbol     string
	Address    common.Address
	SupplySats uint64
	// Mints and Burns have the newest first.
	Mints, Burns []Transfer
}

// Transfer is a mint or a burn, done or under way.
type Transfer struct {
	Sats uint64
	// To is the Ethereum address of a mint, or the Bitcoin address of a burn.
	To string
	// TxID is the Bitcoin transaction, or zero while there is none.
	TxID chainhash.Hash
	// State is one word, and Reason says why the transfer is held up, if it is.
	State, Reason string
	Done          bool
}

// Monitor watches one relay. It is safe for concurrent use.
type Monitor struct {
	config  relay.Config
	version string
	started time.Time
	metrics *metrics

	funds    *reading[runway.Funds]
	replicas *reading[[]uint32]
	reserves atomic.Pointer[reading[[]Reserves]]

	mu      sync.Mutex
	history history
}

// New returns a monitor for the relay that will have this configuration. Give
// the relay its Observe method as an Observer, and the monitor itself as a Task.
// The version is the program's, to be shown.
func New(config relay.Config, version string) *Monitor {
	if config.Now == nil {
		config.Now = time.Now
	}
	m := &Monitor{config: config, version: version, started: config.Now(), metrics: newMetrics(), replicas: newReading(config.Contract.Replicas)}
	m.history = newHistory(m.started)
	if sender := config.Sender; sender != nil {
		m.funds = newReading(func(ctx context.Context) (runway.Funds, error) {
			return runway.Read(ctx, sender.Client(), sender.Address())
		})
		m.history.accounted = sender.Spent()
	}
	return m
}

// Handler serves /metrics, /healthz, /readyz and, at /, the status page.
func (m *Monitor) Handler(sources Sources) http.Handler {
	if reserves := newReading(sources.Reserves); reserves != nil {
		reserves.freshFor = reservesFreshFor
		m.reserves.Store(reserves)
	}
	mux := http.NewServeMux()
	mux.Handle("GET /metrics", m.metricsHandler(sources.Status))
	mux.Handle("GET /healthz", probe(func() error { return m.alive(sources.Status()) }))
	mux.Handle("GET /readyz", probe(func() error { return m.ready(sources.Status()) }))
	mux.Handle("/", m.pageHandler(sources.Status, newReading(sources.Tokens)))
	return httpserve.Limit(requestsPerSecond, mux)
}

// Observe records one of the relay's events.
func (m *Monitor) Observe(event relay.Event) {
	m.metrics.count(event)
	m.mu.Lock()
	defer m.mu.Unlock()
	m.history.add(event)
}

// Step implements relay.Task. It books what the sender has paid outside the
// relay's events, such as a keeper's mints. Only in the relay's loop is it
// certain that no receipt is still on its way to Observe.
func (m *Monitor) Step(context.Context, relay.Prover) (worked bool, err error) {
	if m.config.Sender != nil {
		m.mu.Lock()
		defer m.mu.Unlock()
		m.history.reconcile(m.config.Now(), m.config.Sender.Spent())
	}
	return false, nil
}
