package eth

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"math/big"
	"sync"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/common/lru"
	"github.com/ethereum/go-ethereum/rpc"

	"github.com/grubrelay/grubrelay/internal/pace"
	"github.com/grubrelay/grubrelay/internal/setting"
)

const (
	defaultTimeout     = 20 * time.Second
	defaultMaxLogRange = 10_000
	idleTimeout        = time.Minute
	// After this long on a fallback, the first endpoint is tried again.
	fallbackPeriod = 10 * time.Minute
)

// Config says which nodes a Client uses.
type Config struct {
	// URLs are endpoints of one chain, in order of preference.
	URLs []string
	// Timeout bounds each call to each endpoint. Zero means 20 seconds.
	Timeout time.Duration
	// MaxLogRange is the most blocks in one log query. Zero means 10,000.
	MaxLogRange uint64
	// RatePeriod is the time over which an endpoint is taken to count calls against a limit. Zero means a second.
	RatePeriod time.Duration
	// Now is the clock that paces a follower. Nil means time.Now.
	Now func() time.Time
}

// Client reads from one Ethereum chain. It is safe for concurrent use, and its
// errors show no more of a URL than the scheme and the host.
type Client struct {
	endpoints []*endpoint
	timeout   time.Duration
	chainID   atomic.Uint64
	compared  atomic.Bool // ChainID has asked every endpoint
	followed  atomic.Bool // Follow has been called
	reorgs    atomic.Uint64
	calls     atomic.Uint64
	logSpan   logSpan
	slot      slot
	activity  activity
	now       func() time.Time
	period    time.Duration

	stack     atomic.Pointer[Stack]
	tariff    atomic.Pointer[dated[tariff]]
	lastTip   atomic.Pointer[dated[*big.Int]]
	dataPrice atomic.Pointer[dated[float64]]
	// surcharges are what recent transactions paid beside their gas.
	surcharges *lru.Cache[common.Hash, *big.Int]

	callByHash, logsByHash, estimateInBlock form

	mu         sync.Mutex
	active     int
	switchedAt time.Time
	surveyedAt time.Time
	schedule   Schedule
	probedAt   time.Time

	prunedBlock uint64
	prunedSince time.Time
}

// Dial checks the URLs and returns a client, which connects on first use.
func Dial(config Config) (*Client, error) {
	if len(config.URLs) == 0 {
		return nil, errors.New("no Ethereum endpoint is set; give an " + setting.EthereumURL + ", such as http://127.0.0.1:8545")
	}
	endpoints := make([]*endpoint, len(config.URLs))
	for i, raw := range config.URLs {
		var err error
		if endpoints[i], err = parseEndpoint(raw); err != nil {
			if len(config.URLs) > 1 {
				return nil, fmt.Errorf("%s number %d is not valid: %w", setting.EthereumURL, i+1, err)
			}
			return nil, fmt.Errorf("the %s is not valid: %w", setting.EthereumURL, err)
		}
	}
	return newClient(config, endpoints), nil
}

// DialInProcess returns a client of a node that runs in this process.
func DialInProcess(server *rpc.Server) *Client {
	return newClient(Config{}, []*endpoint{{name: "in-process", conn: rpc.DialInProc(server)}})
}

func newClient(config Config, endpoints []*endpoint) *Client {
	limit := cmp.Or(config.MaxLogRange, defaultMaxLogRange)
	if config.Now == nil {
		config.Now = time.Now
	}
	period := cmp.Or(config.RatePeriod, time.Second)
	for _, e := range endpoints {
		e.pace.Period = period
	}
	return &Client{
		period:     period,
		now:        config.Now,
		endpoints:  endpoints,
		timeout:    cmp.Or(config.Timeout, defaultTimeout),
		surcharges: lru.NewCache[common.Hash, *big.Int](1000),
		logSpan:    logSpan{limit: limit, blocks: limit},
	}
}

// Close drops the client's connections. Later calls fail.
func (c *Client) Close() {
	for _, e := range c.endpoints {
		e.disconnect(true)
	}
}

// EndpointStatus describes one of a client's endpoints.
type EndpointStatus struct {
	Name   string // scheme and host, safe to show
	Active bool   // calls go here first
	Faults uint64 // calls that failed through no fault of the request
}

// Endpoints reports on the endpoints, in the order given.
func (c *Client) Endpoints() []EndpointStatus {
	active := c.preferred()
	statuses := make([]EndpointStatus, len(c.endpoints))
	for i, e := range c.endpoints {
		statuses[i] = EndpointStatus{Name: e.name, Active: i == active, Faults: e.faults.Load()}
	}
	return statuses
}

// Calls counts the requests sent to all endpoints.
func (c *Client) Calls() uint64 { return c.calls.Load() }

// ChainID returns the chain's id. Until it has succeeded once it asks every
// endpoint, and fails if two disagree. An endpoint that is down then is checked
// before its first use.
func (c *Client) ChainID(ctx context.Context) (uint64, error) {
	if c.compared.Load() {
		return c.chainID.Load(), nil
	}
	var first error
	for _, e := range c.endpoints {
		err := c.checkChain(ctx, e)
		if err != nil && e.chainID.Load() != 0 {
			return 0, err
		}
		first = cmp.Or(first, err)
	}
	if c.chainID.Load() == 0 {
		return 0, first
	}
	c.compared.Store(ctx.Err() == nil)
	return c.chainID.Load(), nil
}

func (c *Client) checkChain(ctx context.Context, e *endpoint) error {
	have := e.chainID.Load()
	if have == 0 {
		var id hexutil.Uint64
		if err := c.exchange(ctx, e, &id, "eth_chainId"); err != nil {
			return err
		}
		have = uint64(id)
		if have == 0 {
			return &fault{kind: ErrUnavailable, failover: true, text: "Ethereum endpoint " + e.name + " reports no chain id"}
		}
		e.chainID.Store(have)
		e.proven.Store(true)
		c.chainID.CompareAndSwap(0, have)
	}
	want := c.chainID.Load()
	if have != want {
		return e.wrongChain(have, want)
	}
	return nil
}

// call asks the active endpoint, then the others while they may do better.
func (c *Client) call(ctx context.Context, result any, method string, args ...any) error {
	return c.failOver(ctx, func(e *endpoint) error { return c.callOn(ctx, e, result, method, args...) })
}

func (c *Client) failOver(ctx context.Context, try func(*endpoint) error) error {
	start := c.preferred()
	var failures []*fault
	for n := range c.endpoints {
		i := (start + n) % len(c.endpoints)
		err := try(c.endpoints[i])
		f, failed := errors.AsType[*fault](err)
		if !failed || !f.failover {
			if n > 0 && ctx.Err() == nil {
				c.activate(i)
			}
			return err
		}
		failures = append(failures, f)
	}
	return mostTelling(failures)
}

// find asks every endpoint, the active one first, until one has something. It returns nil and nil if
// all have answered null. Having nothing is no fault, so the active endpoint stays the active one.
func find[T any](ctx context.Context, c *Client, usable func(*T) bool, method string, args ...any) (*T, error) {
	start := c.preferred()
	var failure error
	for n := range c.endpoints {
		var result *T
		err := c.callOn(ctx, c.endpoints[(start+n)%len(c.endpoints)], &result, method, args...)
		if err == nil && result != nil && usable(result) {
			return result, nil
		}
		failure = cmp.Or(failure, err)
	}
	return nil, failure
}

func (c *Client) callOn(ctx context.Context, e *endpoint, result any, method string, args ...any) error {
	if err := c.checkChain(ctx, e); err != nil {
		return err
	}
	return c.exchange(ctx, e, result, method, args...)
}

// exchange makes a request at the endpoint's pace. Limits are worded in many ways, so a refusal
// that follows served calls is tried again after a pause. If that helps, the rate was the fault.
func (c *Client) exchange(ctx context.Context, e *endpoint, result any, method string, args ...any) error {
	err := c.request(ctx, e, result, method, args...)
	f, ok := errors.AsType[*fault](err)
	if ok && f.mayBeLimit && !e.inProcess() {
		burst := e.pace.EndBurst()
		if burst > 0 || f.limit {
			if err := pace.Sleep(ctx, c.period); err != nil {
				return err
			}
			if err = c.request(ctx, e, result, method, args...); err == nil || f.limit {
				e.pace.Slow(burst, err == nil)
			}
		}
	}
	f, ok = errors.AsType[*fault](err)
	if ok && f.failover {
		e.faults.Add(1)
	}
	return err
}

// request makes one request under the deadline. A null result is the node's
// way to say "not found", and leaves result as it was.
func (c *Client) request(ctx context.Context, e *endpoint, result any, method string, args ...any) error {
	if err := e.pace.Wait(ctx, 1); err != nil {
		return err
	}
	bounded, cancel := context.WithTimeout(ctx, c.timeout)
	defer cancel()
	var raw json.RawMessage
	conn, err := e.connect(bounded)
	if err == nil {
		c.calls.Add(1)
		err = conn.CallContext(bounded, &raw, method, args...)
	}
	if err == nil && string(raw) != "null" {
		err = json.Unmarshal(raw, result)
	}
	if err == nil {
		e.pace.Served(1)
		return nil
	}
	if ctx.Err() != nil {
		return ctx.Err()
	}
	return e.classify(method, err)
}

func (c *Client) preferred() int {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.active != 0 && time.Since(c.switchedAt) > fallbackPeriod {
		c.active = 0
	}
	return c.active
}

func (c *Client) activate(i int) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.active, c.switchedAt = i, time.Now()
}
