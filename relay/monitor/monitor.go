// Package monitor shows the state of a running relay or feed: Prometheus metrics, health
// checks and, for a relay, a status page. It starts no goroutine, and reads the
// chain only when it is asked for something.
package monitor

import (
	"context"
	"math/big"
	"net/http"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/internal/httpserve"
	"github.com/grubrelay/grubrelay/relay"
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
	// Stamp, if set, changes when Tokens and Reserves should be read again before Bitcoin's next block. It is asked every few seconds.
	Stamp func(context.Context) (string, error)
	// PublicChain says that Ethereum's blocks should come without a pause. Otherwise they are expected only while they keep time.
	PublicChain bool
}

// Token is a pegged token's recent business.
type Token struct {
	Symbol     string
	Address    common.Address
	SupplySats uint64
	// Mints and Burns have the newest first.
	Mints, Burns []Transfer
	// Unknown says why some may be missing.
	Unknown []string
}

// Transfer is a mint or a burn, done or under way.
type Transfer struct {
	Sats uint64
	// To is the Ethereum address of a mint, or the Bitcoin address of a burn. It is empty if it is unknown.
	To string
	// TxID is the Bitcoin transaction, or zero while none is known.
	TxID chainhash.Hash
	// State is one word, and Reason says why the transfer is held up, if it is.
	State, Reason string
	Done          bool
}

// Monitor watches one relay. It is safe for concurrent use.
type Monitor struct {
	*daemon
	config relay.Config
	own    relayCounters

	nodes    nodes
	replicas *reading[[]uint32]
	// balance is nil without a key.
	balance *reading[*big.Int]
}

// New returns a monitor for the relay that will have this configuration. Give
// the relay its Observe method as an Observer, and the monitor itself as a Task.
// The version is the program's, to be shown.
func New(config relay.Config, version string) *Monitor {
	if config.Now == nil {
		config.Now = time.Now
	}
	contract := config.Contract
	shared := newDaemon(subject{
		noun: "relay", version: version, contract: contract.Address, chainID: contract.ChainID,
		client: contract.Client(), sender: config.Sender, poll: config.PollInterval, now: config.Now,
	})
	m := &Monitor{
		daemon: shared, config: config, own: addRelayCounters(shared.counters),
		nodes: newNodes(config.Bitcoin, contract.Client()), replicas: newReading(contract.Replicas),
	}
	if config.Sender != nil {
		m.balance = newReading(func(ctx context.Context) (*big.Int, error) { return m.client.Balance(ctx, config.Sender.Address()) })
	}
	return m
}

// Handler serves /metrics, /healthz, /readyz and, at /, the status page.
func (m *Monitor) Handler(sources Sources) http.Handler {
	kept := keptSources{sources, newReading(sources.Stamp), newReading(sources.Tokens), newReading(sources.Reserves)}
	mux := m.routes(
		func() error { return m.turning(sources.Status().Updated) },
		func() error { return m.ready(sources.Status()) },
		func(out metricSink) { m.scrape(out, m.scrapedState(kept)) },
	)
	mux.Handle("/", m.pageHandler(kept))
	return httpserve.Limit(requestsPerSecond, mux)
}

// Observe records one of the relay's events.
func (m *Monitor) Observe(event relay.Event) {
	m.count(event)
	m.mu.Lock()
	defer m.mu.Unlock()
	m.history.add(event, m.client)
}

// Step implements relay.Task. It books what the sender has paid outside the
// relay's events, such as a keeper's mints.
func (m *Monitor) Step(context.Context, relay.Prover) (worked bool, err error) {
	m.reconcile()
	return false, nil
}
