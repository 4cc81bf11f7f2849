package faulttest

import (
	"context"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/eth/faultproxy"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/policy"
	"github.com/grubrelay/grubrelay/store"
	"github.com/grubrelay/grubrelay/tokens"
)

// relayer is a daemon that reaches both chains through faulty endpoints.
type relayer struct {
	*system
	account           int
	role              relay.Role
	policy            string
	bitcoin, ethereum *endpoint
	store             *store.Store

	daemon  atomic.Pointer[relay.Relay]
	cancel  context.CancelFunc
	running sync.WaitGroup
	woken   chan struct{}
	idle    atomic.Bool
	fault   atomic.Value // The last one, as text.
}

func (s *system) addRelayer(role relay.Role, policy string) {
	r := &relayer{
		system: s, account: len(s.relayers), role: role, policy: policy, store: must(store.OpenInMemory()),
		bitcoin: s.newEndpoint(s.btcServer), ethereum: s.newEndpoint(s.Chain), woken: make(chan struct{}, 1),
	}
	s.relayers = append(s.relayers, r)
	r.launch()
	s.onClose(func() error {
		r.kill()
		return r.store.Close()
	})
}

// launch starts as the run command does, which ends at a fault that is not a passing one.
func (r *relayer) launch() {
	var ctx context.Context
	ctx, r.cancel = context.WithCancel(context.Background())
	r.running.Go(func() {
		for ctx.Err() == nil {
			err := r.live(ctx)
			r.fault.Store(err.Error())
			if ctx.Err() == nil && !relay.Passing(err) {
				r.t.Errorf("relayer %d would exit at its start: %v", r.account, err)
				return
			}
			time.Sleep(ratePeriod)
		}
	})
}

// kill stops the relayer wherever it is. Only what it has put in the store survives.
func (r *relayer) kill() {
	r.cancel()
	r.running.Wait()
}

// restart may lose the store, and starts into an outage in which one endpoint refuses some calls.
func (r *relayer) restart(loseStore bool, outage int) {
	r.kill()
	if loseStore {
		check(r.store.Close())
		r.store = must(store.OpenInMemory())
	}
	down := []*endpoint{r.bitcoin, r.ethereum}[r.random.IntN(2)]
	until, deadline := down.Counts().Requests+outage, time.Now().Add(time.Minute)
	defer down.set(down.faults)
	down.set(faultproxy.Faults{Refuse: 1})
	for r.launch(); down.Counts().Requests < until && time.Now().Before(deadline); r.wake() {
		time.Sleep(3 * time.Millisecond)
	}
}

func (r *relayer) wake() {
	select {
	case r.woken <- struct{}{}:
	default:
	}
}

func (r *relayer) resting() bool { return r.idle.Load() && len(r.woken) == 0 }

func (r *relayer) rest(ctx context.Context) {
	r.idle.Store(true)
	defer r.idle.Store(false)
	select {
	case <-r.woken:
	case <-ctx.Done():
	}
}

// hurried is a clock on which retries and saves that take minutes come within milliseconds.
func hurried() func() time.Time {
	start := time.Now()
	return func() time.Time { return start.Add(time.Since(start) * 2000) }
}

func (r *relayer) live(ctx context.Context) error {
	bitcoin, client := r.bitcoin.dialBitcoin(), r.ethereum.dialEthereum()
	defer bitcoin.Close()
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
		Journal: r.store.Record("sender"), PollInterval: 10 * time.Millisecond,
		BumpAfter: 40 * time.Millisecond, Patience: 400 * time.Millisecond,
	})
	ledger := tokens.NewLedgerWithBook(token, bitcoin, r.store, r.books)
	keeper := tokens.NewKeeper(ledger, tokens.KeeperConfig{Sender: sender, Now: hurried()})
	daemon, err := relay.New(ctx, relay.Config{
		Bitcoin: bitcoin, Contract: contract, Store: r.store, Sender: sender, Role: r.role, PostBond: true, Now: hurried(),
		Policy: must(policy.New(r.policy, policy.Options{})), Watchers: []relay.Watcher{keeper}, Tasks: []relay.Task{keeper},
	})
	if err != nil {
		return err
	}
	r.daemon.Store(daemon)
	defer r.daemon.Store(nil)
	for _, account := range []int{userAccount, otherAccount} {
		if r.book != nil { // Every wallet address is watched.
			break
		}
		if _, err := ledger.Watch(ctx, r.Chain.Signer(account).Address()); err != nil {
			return err
		}
	}
	for faults := 0; ctx.Err() == nil; {
		worked, err := daemon.Step(ctx)
		if err != nil {
			faults++
			r.fault.Store(err.Error())
			if strings.Contains(err.Error(), "-url") {
				r.t.Errorf("a setting that has worked is blamed: %v", err)
			}
		}
		// Some faults end only with the next block, which comes while the relayers rest.
		if !worked && (err == nil || faults%3 == 0) {
			r.rest(ctx)
		}
	}
	return ctx.Err()
}
