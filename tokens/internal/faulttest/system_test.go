package faulttest

import (
	"context"
	"log/slog"
	"math/big"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/contracts/relaybind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/eth/faultproxy"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/policy"
	"github.com/grubrelay/grubrelay/relay/sandbox"
	"github.com/grubrelay/grubrelay/store"
	"github.com/grubrelay/grubrelay/tokens"
)

const (
	payeeAddress = "mipcBbFg9gMiCh81Kj8tqqdgoZub1ZJRfn"
	userAccount  = 5
)

var requestFee = big.NewInt(1e18)

func must[T any](value T, err error) T {
	check(err)
	return value
}

func check(err error) {
	if err != nil {
		panic(err)
	}
}

// system is both chains with a relay contract, a token and a reader on them.
type system struct {
	*sandbox.Sandbox
	t              *testing.T
	node           *regtest.Node
	btcURL, ethURL string
	token          *tokens.Token
	custodian      *regtest.Custodian
	reader         common.Address
}

func newSystem(t *testing.T, trust relay.Trust) *system {
	s := &system{t: t, node: must(regtest.NewNode())}
	t.Cleanup(func() { s.node.Close() })
	server := must(regtest.Serve(s.node, ""))
	t.Cleanup(func() { server.Close() })
	s.Sandbox = must(sandbox.Start(t.Context(), sandbox.Options{Bitcoin: s.node, Deploy: relay.DeployOptions{Trust: trust, PoolSize: 16}}))
	t.Cleanup(func() { s.Close() })
	s.btcURL, s.ethURL = server.URL(), must(s.Chain.Serve(""))
	s.reader = must(s.DeployConsumer(t.Context(), &relaybind.HeaderReaderMetaData))
	s.custodian = must(regtest.NewCustodian(2, 3))
	token, _, err := tokens.Deploy(t.Context(), s.Chain.Sender(userAccount), tokens.Terms{Relay: s.Contract.Address, Custody: s.custodian.Descriptor()})
	check(err)
	s.token = token
	check(s.Chain.Finalize())
	return s
}

// relayer is a daemon that reaches both chains through faulty networks.
type relayer struct {
	*system
	account           int
	role              relay.Role
	policy            string
	bitcoin, ethereum *faultproxy.Proxy
	store             *store.Store

	cancel  context.CancelFunc
	running sync.WaitGroup
	fault   atomic.Value // The last one, as text.
}

func (s *system) newRelayer(account int, role relay.Role, policy string, seed uint64) *relayer {
	r := &relayer{
		system: s, account: account, role: role, policy: policy, store: must(store.OpenInMemory()),
		bitcoin: must(faultproxy.Start(s.btcURL, seed, faultproxy.Faults{})), ethereum: must(faultproxy.Start(s.ethURL, seed, faultproxy.Faults{})),
	}
	r.start()
	s.t.Cleanup(func() {
		r.kill()
		r.bitcoin.Close()
		r.ethereum.Close()
		r.store.Close()
	})
	return r
}

func (r *relayer) start() {
	var ctx context.Context
	ctx, r.cancel = context.WithCancel(context.Background())
	r.running.Go(func() {
		for ctx.Err() == nil {
			r.fault.Store(r.live(ctx).Error())
		}
	})
}

// kill stops the relayer wherever it is. Only what it has put in the store survives.
func (r *relayer) kill() {
	r.cancel()
	r.running.Wait()
}

// hurried is a clock on which retries and saves that take minutes come within milliseconds.
func hurried() func() time.Time {
	start := time.Now()
	return func() time.Time { return start.Add(time.Since(start) * 2000) }
}

func (r *relayer) live(ctx context.Context) error {
	bitcoin := must(btc.Dial(btc.Config{URLs: []string{r.bitcoin.URL()}}))
	defer bitcoin.Close()
	client := must(eth.Dial(eth.Config{URLs: []string{r.ethereum.URL()}}))
	defer client.Close()
	contract, err := relay.Attach(ctx, client, r.Contract.Address)
	if err != nil {
		return err
	}
	token, err := tokens.Attach(ctx, client, r.token.Address())
	if err != nil {
		return err
	}
	sender := eth.NewSender(client, r.Chain.Signer(r.account), eth.SenderConfig{
		Journal: r.store.Record("sender"), Logger: slog.New(slog.DiscardHandler),
		PollInterval: 5 * time.Millisecond, BumpAfter: 20 * time.Millisecond, Patience: 200 * time.Millisecond,
	})
	keeper := tokens.NewKeeper(tokens.NewLedger(token, bitcoin, r.store), tokens.KeeperConfig{Sender: sender, Now: hurried()})
	daemon, err := relay.New(ctx, relay.Config{
		Bitcoin: bitcoin, Contract: contract, Store: r.store, Sender: sender, Role: r.role, Now: hurried(),
		Policy: must(policy.New(r.policy, policy.Options{})), Watchers: []relay.Watcher{keeper}, Tasks: []relay.Task{keeper},
	})
	if err != nil {
		return err
	}
	for ctx.Err() == nil {
		worked, err := daemon.Step(ctx)
		if err != nil {
			r.fault.Store(err.Error())
		}
		if !worked {
			time.Sleep(10 * time.Millisecond)
		}
	}
	return ctx.Err()
}
