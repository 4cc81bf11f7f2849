// Package devchain runs geth in process, for tests, benchmarks and the demo.
// It mines each transaction at once, in a block of its own, under the gas rules
// of a real network. A caller can make reorgs and fee spikes, and set the clock.
//
// Gas starts at 1 gwei, and a block is final once it is 64 deep. The chain keeps 128 states, and lacks the system
// contracts for beacon roots and old block hashes. Each block keeps 1.9 kB of memory, as measured by
// `go test ./eth/devchain -bench Send -benchtime 35000x`, and past 90,000 blocks the chain slows down.
package devchain

import (
	"cmp"
	"crypto/ecdsa"
	"errors"
	"fmt"
	"math/big"
	"net"
	"net/http"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/crypto"
	geth "github.com/ethereum/go-ethereum/eth"
	"github.com/ethereum/go-ethereum/node"
	"github.com/ethereum/go-ethereum/params"
	"github.com/ethereum/go-ethereum/rpc"

	"github.com/grubrelay/grubrelay/eth"
)

// Accounts is the number of funded accounts. Their keys are public.
const Accounts = 16

// Options configure a chain. The zero value is ready to use.
type Options struct {
	// Fork is eth.Osaka, the default, or eth.Amsterdam.
	Fork eth.Schedule
	// Time is when the chain's clock starts. Zero means now. The clock then keeps
	// pace with the wall clock, and blocks run ahead of it only because each
	// must be a second after the last.
	Time time.Time
	// Frozen stops the clock, so that each block is exactly a second after the
	// last and a run can be repeated to the unit of gas.
	Frozen bool
	// BlockInterval, if set, also mines a block that often, so that time and
	// finality move on while nothing is sent.
	BlockInterval time.Duration
}

// Chain is a running chain with id 1337. It is safe for concurrent use.
type Chain struct {
	stack   *node.Node
	backend *geth.Ethereum
	server  *rpc.Server
	client  *eth.Client
	senders [Accounts]*eth.Sender

	stop       chan struct{}
	background sync.WaitGroup

	mu       sync.Mutex // held while the chain changes
	frozen   bool
	offset   time.Duration // of the chain's clock from the wall clock
	manual   bool
	tip      *big.Int
	baseFee  *big.Int // nil while it moves by Ethereum's rule
	branches uint64   // tells a reorg's blocks from those that they replace
	closed   bool
	servers  []*http.Server
}

// Start starts a chain. Close it when done.
func Start(options Options) (*Chain, error) {
	fork := cmp.Or(options.Fork, eth.Osaka)
	if fork != eth.Osaka && fork != eth.Amsterdam {
		return nil, fmt.Errorf("unknown fork %q; use osaka or amsterdam", fork.Name)
	}
	c := &Chain{frozen: options.Frozen, stop: make(chan struct{}), tip: big.NewInt(params.GWei)}
	if !options.Time.IsZero() {
		c.offset = options.Time.Sub(c.wallClock())
	}
	if err := c.startNode(fork, cmp.Or(options.Time, time.Now())); err != nil {
		return nil, fmt.Errorf("starting the embedded Ethereum chain: %w", err)
	}
	c.client = eth.DialInProcess(c.server)
	for i := range c.senders {
		c.senders[i] = eth.NewSender(c.client, c.Signer(i),
			eth.SenderConfig{PollInterval: 20 * time.Millisecond, BumpAfter: 300 * time.Millisecond})
	}
	if options.BlockInterval > 0 {
		c.background.Go(func() { c.mineEvery(options.BlockInterval) })
	}
	return c, nil
}

var keys = sync.OnceValue(func() (keys [Accounts]*ecdsa.PrivateKey) {
	for i := range keys {
		keys[i] = crypto.ToECDSAUnsafe(crypto.Keccak256(fmt.Appendf(nil, "grubrelay devchain account %d", i)))
	}
	return keys
})

// Client returns an in-process client, which Close closes.
func (c *Chain) Client() *eth.Client { return c.client }

// Key returns the private key of funded account i.
func (c *Chain) Key(i int) *ecdsa.PrivateKey { return keys()[i] }

// Signer returns the signer of funded account i.
func (c *Chain) Signer(i int) *eth.Signer { return eth.NewSigner(c.Key(i)) }

// Sender returns the one sender of funded account i. It has no journal.
func (c *Chain) Sender(i int) *eth.Sender { return c.senders[i] }

// Serve answers JSON-RPC over HTTP until Close, at an address such as
// "127.0.0.1:8545". Port 0, or an empty address, picks a free loopback port.
func (c *Chain) Serve(address string) (url string, err error) {
	err = c.change(func() error {
		listener, err := net.Listen("tcp", cmp.Or(address, "127.0.0.1:0"))
		if err != nil {
			return fmt.Errorf("serving the embedded Ethereum chain: %w", err)
		}
		server := &http.Server{Handler: c.server, ReadHeaderTimeout: 10 * time.Second}
		c.servers = append(c.servers, server)
		c.background.Go(func() { _ = server.Serve(listener) })
		url = "http://" + listener.Addr().String()
		return nil
	})
	return url, err
}

// ServeHTTP answers one JSON-RPC request, for a server of the caller's own.
func (c *Chain) ServeHTTP(w http.ResponseWriter, r *http.Request) { c.server.ServeHTTP(w, r) }

// Close stops the chain and discards it. Closing twice does no harm.
func (c *Chain) Close() error {
	if c.change(func() error { c.closed = true; return nil }) != nil {
		return nil //nolint:nilerr // already closed
	}
	close(c.stop)
	var errs []error
	for _, server := range c.servers {
		errs = append(errs, server.Close())
	}
	c.background.Wait()
	c.client.Close()
	c.server.Stop()
	return errors.Join(append(errs, c.stack.Close())...)
}

// change runs f as the only writer of a chain that is still open.
func (c *Chain) change(f func() error) error {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.closed {
		return errors.New("the embedded Ethereum chain is closed")
	}
	return f()
}
