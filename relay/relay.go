// Package relay keeps a Bitcoin header relay on Ethereum up to date.
//
// Deploy or Attach gives a Contract, and a Relay serves it: it follows Bitcoin,
// commits headers, places replicas as its policy says, answers requests and
// builds proofs. Each step reads both chains and does the next thing that they
// call for, so catching up, following and recovering are the same code.
package relay

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"sync"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/internal/follower"
	"github.com/grubrelay/grubrelay/relay/internal/knowncode"
	"github.com/grubrelay/grubrelay/relay/internal/loop"
	"github.com/grubrelay/grubrelay/relay/internal/replicas"
	"github.com/grubrelay/grubrelay/relay/internal/requests"
	"github.com/grubrelay/grubrelay/relay/internal/trust"
	"github.com/grubrelay/grubrelay/relay/policy"
	"github.com/grubrelay/grubrelay/store"
)

// patience is how long CatchUp and Drain wait out a fault while nothing progresses.
const patience = 2 * time.Minute

// Relay runs the owner's and the provider's work for one contract. It is safe for concurrent use.
type Relay struct {
	served    servedProofs
	dataPrice float64 // as the policy was last told

	config   Config
	contract *Contract
	kind     trust.Kind
	mode     trust.Mode
	headers  store.HeaderLog
	reader   *reader
	status   atomic.Pointer[Status]
	tasks    []*task
	// helpers has the goroutines that Run has started.
	helpers sync.WaitGroup

	stepping sync.Mutex // Guards the rest.
	gas      eth.Schedule
	book     *requests.Book
	placer   *replicas.Placer
	follower *follower.Follower
	standby  standby
	scan     *scan
	// pressed says that a wait for a receipt was given up for something urgent.
	pressed   bool
	notice    string
	underpaid int
	savedAt   time.Time
}

// New checks that the node, the contract, the account and the store belong together.
func New(ctx context.Context, config Config) (*Relay, error) {
	if err := config.complete(); err != nil {
		return nil, err
	}
	kind, err := config.Contract.Trust.kind()
	if err != nil {
		return nil, err
	}
	r := &Relay{config: config, contract: config.Contract, kind: kind, headers: config.Store.HeaderLog()}
	r.status.Store(&Status{})
	for _, work := range config.Tasks {
		r.tasks = append(r.tasks, &task{Task: work})
	}
	if !r.contract.knownCode {
		config.Logger.Warn(knowncode.Unknown)
	}
	network, err := config.Bitcoin.Network(ctx)
	if err != nil {
		return nil, err
	}
	setup := trust.Setup{Terms: r.contract.terms(), Headers: r.headers, Logger: config.Logger}
	if config.Sender != nil {
		setup.Account = config.Sender.Address()
	}
	r.mode = kind.New(setup)
	r.reader = &reader{contract: r.contract, mode: r.mode, now: config.Now}
	r.follower = &follower.Follower{
		Source: config.Bitcoin, Network: network, Headers: r.headers, Anchor: r.contract.Anchor,
		ExactAnchor: kind.ChecksRules, Now: config.Now, Removed: r.blocksRemoved, Stored: r.blocksStored,
	}
	if err := r.vetRules(ctx); err != nil {
		return nil, err
	}
	if r.gas, err = r.contract.client.Schedule(ctx); err != nil {
		return nil, err
	}
	if err := r.vetCommitter(ctx); err != nil {
		return nil, err
	}
	return r, r.restore()
}

func (c *Config) complete() (err error) {
	if c.Bitcoin == nil || c.Contract == nil || c.Store == nil {
		return errors.New("a relay needs a Bitcoin source, a contract and a store")
	}
	if c.Role != RoleBoth && c.Role != RoleOwner && c.Role != RoleProvider && c.Role != RoleWatcher {
		return fmt.Errorf("unknown role %q: use %s, %s or %s, or leave it out for the first two", c.Role, RoleOwner, RoleProvider, RoleWatcher)
	}
	if c.Role == RoleWatcher && (c.Contract.Trust != TrustOptimistic || c.Sender == nil) {
		return fmt.Errorf("a watcher needs a key and a relay with trust %s, and this one has trust %s", TrustOptimistic, c.Contract.Trust)
	}
	if c.Policy == nil {
		c.Policy, err = policy.New(policy.Default, policy.Options{})
	}
	if c.Logger == nil {
		c.Logger = slog.New(slog.DiscardHandler)
	}
	if c.Now == nil {
		c.Now = time.Now
	}
	c.HeadersPerRead = cmp.Or(c.HeadersPerRead, 1)
	if c.HeadersPerRead > maxHeadersPerRead {
		return fmt.Errorf("one request cannot ask for %d headers: use at most %d", c.HeadersPerRead, maxHeadersPerRead)
	}
	c.PollInterval = cmp.Or(c.PollInterval, DefaultPollInterval)
	c.Schedule.MaxLag = cmp.Or(c.Schedule.MaxLag, DefaultMaxLag)
	c.Schedule.Confirmations = cmp.Or(c.Schedule.Confirmations, DefaultConfirmations)
	return err
}

// Contract returns the contract that the relay serves.
func (r *Relay) Contract() *Contract { return r.contract }

// Run works until ctx ends, waiting out every fault. It fails only if it cannot save its state then.
func (r *Relay) Run(ctx context.Context) error {
	r.startTasks(ctx)
	loop.Run(ctx, r.config.Logger, r.config.PollInterval, func(ctx context.Context) (bool, error) {
		return r.step(ctx, manner{running: true})
	})
	r.helpers.Wait()
	r.warnOfStake()
	return r.saveNow()
}

// CatchUp commits every header whatever the schedule says, answers every request
// that is due, and returns once its last transaction is mined. It waits out a
// passing fault for two minutes, and returns any other.
func (r *Relay) CatchUp(ctx context.Context) error {
	err := loop.Finish(ctx, r.config.Logger, patience, Passing, func(ctx context.Context) (bool, error) {
		return r.step(ctx, manner{flush: true})
	})
	r.warnOfStake()
	return cmp.Or(err, r.saveNow())
}

// Drain is CatchUp, except that it keeps to the schedule.
func (r *Relay) Drain(ctx context.Context) error {
	return loop.Finish(ctx, r.config.Logger, patience, Passing, r.Step)
}

// Sync only brings the store up to Bitcoin's tip, which is all that proofs and Status need.
func (r *Relay) Sync(ctx context.Context) error {
	r.stepping.Lock()
	defer r.stepping.Unlock()
	err := loop.Finish(ctx, r.config.Logger, 0, Passing, r.follower.Step)
	if err != nil && !r.follower.Node.Synced { // Otherwise the headers before an invalid one are still good.
		return err
	}
	_, err = r.reader.latest(ctx)
	r.publish(err)
	return err
}

// Step does one bounded round of work, and reports whether there was any. A
// fault in one part does not stop the others, so it can return true and an error.
func (r *Relay) Step(ctx context.Context) (worked bool, err error) { return r.step(ctx, manner{}) }

// Passing reports whether an error is likely to go away by itself.
func Passing(err error) bool {
	return errors.Is(err, btc.ErrUnavailable) || errors.Is(err, eth.ErrUnavailable) ||
		errors.Is(err, eth.ErrPending) || errors.Is(err, errRace) || errors.Is(err, follower.ErrTooEarly)
}

// round collects what the parts of one step did. The first fault is the one reported.
type round struct {
	worked bool
	err    error
}

func (d *round) add(worked bool, err error) (ok bool) {
	if errors.Is(err, errPressed) {
		d.worked = true
		return false
	}
	d.worked, d.err = d.worked || worked, cmp.Or(d.err, err)
	return err == nil
}

// manner is how a step is taken.
type manner struct {
	// flush makes every header and request due.
	flush bool
	// running says that the tasks and the watchers work beside the loop, which does not wait for them.
	running bool
}

func (r *Relay) step(ctx context.Context, how manner) (bool, error) {
	r.stepping.Lock()
	defer r.stepping.Unlock()
	var done round
	done.add(r.follower.Step(ctx))
	if done.add(r.resume(ctx)) {
		r.act(ctx, how, &done)
	}
	if r.pressed {
		r.pressed = false
		done.add(r.actUrgently(ctx))
	}
	if r.config.Now().Sub(r.savedAt) >= saveInterval {
		done.add(false, r.save())
	}
	if ctx.Err() == nil {
		r.publish(done.err)
	}
	return done.worked, done.err
}

func (r *Relay) act(ctx context.Context, how manner, done *round) {
	// A fork can change the prices under a running relay. Until they can be read, the last ones hold.
	if gas, err := r.contract.client.Schedule(ctx); err == nil {
		r.gas = gas
	}
	var now reading
	look := func() (ok bool) {
		var err error
		done.add(r.followEthereum(ctx))
		now, err = r.observe(ctx)
		return done.add(false, err)
	}
	if !look() || r.commits() && !done.add(false, r.showPolicy(ctx, now, how)) {
		return
	}
	for defended := false; r.commits(); defended = true {
		next, err := r.decide(ctx, now, trust.Facts{Flush: how.flush, Defended: defended, Awaited: r.awaited(now.Shared)})
		if !done.add(false, err) {
			break
		}
		sent, err := r.carryOut(ctx, next)
		done.add(sent, err)
		call, _ := next.action.(trust.Call)
		if errors.Is(err, eth.ErrPending) || sent && (!call.Defends || !look()) {
			return
		}
		if !call.Defends {
			break
		}
	}
	if r.delivers() && r.book.CaughtUp() {
		done.add(r.deliver(ctx, now, how.flush))
	}
	for _, task := range r.tasks {
		if !r.pressed && (!how.running || task.staysInLoop()) {
			done.add(task.Step(ctx, r))
		}
	}
}

// observe reads the contract at the block that the logs have shown, so that
// requests, heads and our own last transaction all agree.
func (r *Relay) observe(ctx context.Context) (reading, error) {
	block, err := r.book.Present(ctx, r.contract.client)
	if err != nil {
		return reading{}, err
	}
	return r.reader.in(ctx, block)
}

func (r *Relay) commits() bool { return r.config.Sender != nil && r.config.Role != RoleProvider }
func (r *Relay) delivers() bool {
	return r.config.Sender != nil && r.config.Role != RoleOwner && r.config.Role != RoleWatcher
}

// resume settles a transaction that an earlier step or process left in flight.
func (r *Relay) resume(ctx context.Context) (bool, error) {
	if r.config.Sender == nil {
		return false, nil
	}
	var receipt *types.Receipt
	err := r.await(ctx, eth.Normal, func(ctx context.Context) (err error) {
		receipt, err = r.config.Sender.Resume(ctx)
		return err
	})
	if receipt == nil {
		return false, err
	}
	r.book.Mined(receipt)
	r.emit(Event{Kind: EventResumed, Receipt: receipt})
	return true, nil
}

// notify logs a state that is no fault but keeps the relay waiting, once.
func (r *Relay) notify(notice string) {
	if notice != "" && notice != r.notice {
		r.config.Logger.Warn(notice)
	}
	r.notice = notice
}
