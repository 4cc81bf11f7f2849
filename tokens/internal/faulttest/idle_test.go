package faulttest

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"math/big"
	"math/rand/v2"
	"net/http"
	"net/http/httptest"
	"regexp"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/ethclient"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/eth/devchain"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/monitor"
	"github.com/grubrelay/grubrelay/tokens"
	"github.com/grubrelay/grubrelay/tokens/tokenapi"
)

const (
	slot, bitcoinBlock = 12 * time.Second, 10 * time.Minute
	// The usual interval of Prometheus, and that of a status page that is left open.
	scrapeInterval, pageInterval = 15 * time.Second, 3 * time.Second
)

// timeline is an injected clock on which both chains make their blocks when they are due.
type timeline struct {
	*system
	mu         sync.Mutex
	start, now time.Time
	// isRollup has the chain make a block every two seconds, and answer for the OP Stack's oracle.
	isRollup bool
	// sending is set from a transaction's broadcast until its receipt is read.
	sending atomic.Bool
	// These are faults: a chain that makes no block, and nodes that refuse.
	standsStill, ethereumAway, bitcoinAway atomic.Bool
	// asked hears each request to Ethereum.
	asked atomic.Pointer[func(body []byte)]
}

func (l *timeline) pass(d time.Duration) time.Time {
	l.mu.Lock()
	defer l.mu.Unlock()
	before, blockTime := l.now.Sub(l.start), slot
	if l.isRollup {
		blockTime = 2 * time.Second
	}
	l.now = l.now.Add(d)
	if (before+d)/blockTime > before/blockTime && !l.standsStill.Load() {
		check(l.Chain.AdvanceTime(blockTime))
	}
	if (before+d)/bitcoinBlock > before/bitcoinBlock {
		must(l.node.Mine(1))
	}
	return l.now
}

// read moves the clock while the loop is held up by its sender, which looks at it whenever it wakes.
func (l *timeline) read() time.Time {
	if l.sending.Load() {
		return l.pass(500 * time.Millisecond)
	}
	return l.pass(0)
}

var logsBloom = regexp.MustCompile(`"logsBloom":"0x\w+"`)

// ServeHTTP gives blocks a bloom that matches everything, as the full blocks of mainnet nearly do.
func (l *timeline) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	body, recorder := must(io.ReadAll(r.Body)), httptest.NewRecorder()
	if l.ethereumAway.Load() {
		panic(http.ErrAbortHandler)
	}
	hear := l.asked.Load()
	if hear != nil {
		(*hear)(body)
	}
	if l.isRollup && bytes.Contains(body, []byte("0x420000000000000000000000000000000000000f")) {
		fmt.Fprintf(w, `{"jsonrpc":"2.0","id":1,"result":"0x%064x"}`, len(body)*1e6) // Its code, or a fee that grows with the data.
		return
	}
	r.Body = io.NopCloser(bytes.NewReader(body))
	l.Chain.ServeHTTP(recorder, r)
	if bytes.Contains(body, []byte("eth_sendRawTransaction")) {
		l.sending.Store(true)
	} else if bytes.Contains(recorder.Body.Bytes(), []byte(`"cumulativeGasUsed"`)) {
		l.sending.Store(false)
	}
	_, _ = w.Write(logsBloom.ReplaceAll(recorder.Body.Bytes(), []byte(`"logsBloom":"0x`+strings.Repeat("f", 512)+`"`)))
}

// nearNode spares the test an HTTP call for each look at Bitcoin's tip.
type nearNode struct {
	*btc.Client
	*timeline
}

func (n nearNode) Tip(ctx context.Context) (uint32, chainhash.Hash, error) {
	if n.bitcoinAway.Load() {
		return 0, chainhash.Hash{}, btc.ErrUnavailable
	}
	return n.node.Tip(ctx)
}

type taskFunc func()

func (f taskFunc) Step(context.Context, relay.Prover) (bool, error) {
	f()
	return false, nil
}

// inLoop keeps a task in the relay's loop, as one that observes events is. Beside it, the injected clock would outrun the others.
type inLoop struct{ relay.Task }

func (inLoop) Observe(relay.Event) {}

// idleDaemon is the daemon's loop at its default settings, with a token's keeper and a monitor.
type idleDaemon struct {
	*timeline
	client     *eth.Client
	relay      *relay.Relay
	monitoring http.Handler
	afterStep  func()
}

func newIdleDaemon(s *system, isRollup bool) *idleDaemon {
	ctx, start := s.t.Context(), time.Now()
	d := &idleDaemon{timeline: &timeline{system: s, start: start, now: start, isRollup: isRollup}}
	server := httptest.NewServer(d.timeline)
	bitcoin := nearNode{must(btc.Dial(btc.Config{URLs: []string{s.btcServer.URL()}})), d.timeline}
	d.client = must(eth.Dial(eth.Config{URLs: []string{server.URL}, Now: d.read}))
	s.onClose(func() error { bitcoin.Close(); d.client.Close(); server.Close(); return nil })

	now := func() time.Time { return d.pass(0) }
	sender := eth.NewSender(d.client, s.Chain.Signer(0), eth.SenderConfig{PollInterval: time.Millisecond, BumpAfter: time.Hour})
	ledger := tokens.NewLedger(must(tokens.Attach(ctx, d.client, s.token.Address())), bitcoin, s.Store)
	keeper := tokens.NewKeeper(ledger, tokens.KeeperConfig{Sender: sender, Now: now})
	config := relay.Config{
		Bitcoin: bitcoin, Contract: must(relay.Attach(ctx, d.client, s.Contract.Address)), Store: s.Store, Sender: sender, PostBond: true,
		Watchers: []relay.Watcher{keeper}, Now: now, PollInterval: time.Nanosecond,
	}
	watch := monitor.New(config, "test")
	config.Observer = watch.Observe
	config.Tasks = []relay.Task{inLoop{keeper}, watch, inLoop{taskFunc(func() { d.afterStep() })}}
	d.relay = must(relay.New(ctx, config))
	shown := tokenapi.NewServer(ledger)
	d.monitoring = watch.Handler(monitor.Sources{
		Status: d.relay.Status, Stamp: shown.Stamp, Tokens: shown.OnPage, Reserves: shown.Reserves, PublicChain: true,
	})
	return d
}

func (d *idleDaemon) visit(path string) string {
	request, recorder := httptest.NewRequest(http.MethodGet, path, nil), httptest.NewRecorder()
	request.RemoteAddr = fmt.Sprintf("127.0.%d.1:1", byte(d.pass(0).Unix())) // The limit on visits goes by the real clock.
	d.monitoring.ServeHTTP(recorder, request)
	if recorder.Code != http.StatusOK {
		d.t.Errorf("%s answers %d", path, recorder.Code)
	}
	return recorder.Body.String()
}

// run runs the loop for a span of the injected clock, and visits each path at its interval.
// It returns the calls that a day of that would take.
func (d *idleDaemon) run(span time.Duration, visits map[string]time.Duration) uint64 {
	ctx, stop := context.WithCancel(d.t.Context())
	defer stop()
	began, calls, visited := d.pass(0), d.client.Calls(), map[string]time.Duration{}
	d.afterStep = func() {
		elapsed := d.pass(relay.DefaultPollInterval).Sub(began)
		for path, interval := range visits {
			if elapsed >= visited[path] {
				visited[path] += interval
				d.visit(path)
			}
		}
		if elapsed >= span {
			stop()
		}
	}
	check(d.relay.Run(ctx))
	check(d.relay.Status().Fault)
	return (d.client.Calls() - calls) * uint64(24*time.Hour/span)
}

// submit puts a transaction into the pool, for the next block.
func (d *idleDaemon) submit(pool *ethclient.Client, account int, tx eth.Tx) {
	ctx, price := d.t.Context(), big.NewInt(2e9)
	check(pool.SendTransaction(ctx,
		types.MustSignNewTx(d.Chain.Key(account), types.LatestSignerForChainID(must(pool.ChainID(ctx))), &types.DynamicFeeTx{
			Nonce: must(pool.PendingNonceAt(ctx, d.Chain.Signer(account).Address())), Gas: 500_000, GasTipCap: price, GasFeeCap: price,
			To: tx.To, Value: tx.Value, Data: tx.Data,
		})))
}

func TestAnIdleDaemonFitsAFreePlanAndAnswersWithinTwoBlocks(t *testing.T) {
	const budget = 30_000
	for _, test := range []struct {
		trust    relay.Trust
		isRollup bool
	}{{relay.TrustPoW, false}, {relay.TrustOptimistic, false}, {relay.TrustPoW, true}} {
		t.Run(fmt.Sprintf("%+v", test), func(t *testing.T) {
			s := &system{t: t, random: rand.New(rand.NewPCG(1, 0))}
			defer s.close()
			s.start(test.trust, devchain.Options{Frozen: true, Time: time.Now()})
			u := s.newUser()
			u.depositWithMarker()
			u.depositToAddresses()
			must(s.node.Mine(7))
			check(s.Settle(t.Context()))
			d := newIdleDaemon(s, test.isRollup)
			d.run(2*time.Minute, nil)
			u.redeem()
			if u.redemptions != 1 {
				t.Fatal("the keeper has minted nothing")
			}
			check(s.Chain.SetAutomine(false))
			check(s.Chain.AdvanceTime(slot))
			d.run(16*time.Minute, nil) // The mints become final.

			alone := d.run(bitcoinBlock, nil)
			scraped := d.run(2*bitcoinBlock, map[string]time.Duration{"/metrics": scrapeInterval})
			leftOpen := d.run(2*bitcoinBlock, map[string]time.Duration{"/metrics": scrapeInterval, "/?unattended": pageInterval})
			lookedAt := d.run(bitcoinBlock, map[string]time.Duration{"/metrics": scrapeInterval, "/": pageInterval})
			watched := (23*leftOpen + lookedAt) / 24 // A page counts as looked at for an hour after it is opened.
			t.Logf("calls a day: %d alone, %d with /metrics scraped, %d with the status page open too, %d if it is looked at all day",
				alone, scraped, watched, lookedAt)
			if max(alone, scraped, watched) > budget {
				t.Errorf("the budget is %d", budget)
			}

			pool := must(ethclient.Dial(must(s.Chain.Serve(""))))
			defer pool.Close()
			const requests = 12 // They come at every point of a slot, and one beside a commit.
			for i := range uint32(requests) {
				d.submit(pool, otherAccount, eth.Tx{To: &d.reader, Value: requestFee, Data: readerBinding.PackRead(anchorHeight+i%6, 6, nil, nil)})
				d.run(5*slot+relay.DefaultPollInterval, nil)
			}
			made, answered, twoSlots := map[uint64]uint64{}, 0, uint64(2)
			if test.isRollup {
				twoSlots = 12
			}
			for _, log := range u.logsOf(s.Contract.Address) {
				if event, err := bookBinding.UnpackRequestedEvent(&log); err == nil {
					made[event.Id] = log.BlockNumber
				} else if event, err := bookBinding.UnpackDeliveredEvent(&log); err == nil && log.BlockNumber <= made[event.Id]+twoSlots {
					answered++
				}
			}
			if answered != requests {
				t.Errorf("%d of %d requests were answered within 24 seconds", answered, requests)
			}
		})
	}
}
