package feed

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"sync"
	"time"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/internal/loop"
	"github.com/grubrelay/grubrelay/relay/policy"
	"github.com/grubrelay/grubrelay/store"
)

// DefaultEpoch is how long writes are gathered for one commit, unless the owner is told otherwise.
const DefaultEpoch = time.Minute

// Source is a provider as the owner sees it: a *Provider, or a *Client of one.
type Source interface {
	Prover
	// Apply durably makes changes to the version with the digest parent, and returns their witness.
	Apply(ctx context.Context, parent store.MapDigest, changes []store.Change) ([]byte, error)
	// Export writes a snapshot of the records under a digest.
	Export(ctx context.Context, at store.MapDigest, w io.Writer) error
}

// OwnerConfig sets up an Owner.
type OwnerConfig struct {
	Contract *Contract
	Sender   *eth.Sender // The contract's owner.
	Store    *store.Store
	Source   Source
	Policy   policy.Policy // Nil means the default policy.
	// Epoch is the longest that Step lets a write wait for its commit. Zero means DefaultEpoch.
	Epoch time.Duration
	// Heartbeat is the age at which Step commits the digest again though nothing was written,
	// so that consumers can tell a quiet feed from a dead one. Zero means never.
	Heartbeat time.Duration
	// Delivery, if set, makes the owner answer requests itself, so that a replica can ride on
	// the delivery. Otherwise it waits for the next commit.
	Delivery *Delivery
	Runtime
}

// Owner writes a feed and decides what is replicated. It is safe for concurrent
// use, and takes writes while a commit is being mined.
type Owner struct {
	config OwnerConfig
	ledger *ledger

	writing sync.Mutex

	stepping    sync.Mutex // Guards the rest.
	desk        *desk
	placement   *placement
	head        Head      // On chain, as last read or committed.
	openSince   time.Time // When Step first saw writes that are not on chain.
	committedAt time.Time // By this clock, which may be ahead of the chain's.
	upkeptAt    time.Time
}

// NewOwner opens the owner whose ledger is in the store. With a new store it starts from
// the digest on chain, which is all that an owner needs to carry on.
func NewOwner(ctx context.Context, config OwnerConfig) (*Owner, error) {
	if config.Contract == nil || config.Sender == nil || config.Store == nil || config.Source == nil {
		return nil, errors.New("a feed owner needs a contract, a sender, a store and a source")
	}
	config.Runtime, config.Epoch = config.withDefaults(), cmp.Or(config.Epoch, DefaultEpoch)
	account, err := config.Contract.Owner(ctx)
	if err != nil {
		return nil, err
	}
	if account != config.Sender.Address() {
		return nil, fmt.Errorf("the feed belongs to %s, and the key is that of %s: use the owner's key", account, config.Sender.Address())
	}
	head, err := config.Contract.Head(ctx)
	if err != nil {
		return nil, err
	}
	o := &Owner{config: config, head: head, upkeptAt: config.Now()}
	if o.ledger, err = openLedger(config.Store, head.Digest); err != nil {
		return nil, err
	}
	pending, err := o.ledger.since(head.Digest)
	if err != nil {
		return nil, err
	}
	if pending.open { // These writes have waited through a restart already.
		o.openSince = config.Now().Add(-config.Epoch)
	}
	terms := *cmp.Or(config.Delivery, &Delivery{})
	o.desk, err = openDesk(config.Contract, config.Sender, terms, config.Store.Record("feed-owner-requests"), config.Logger)
	if err != nil {
		return nil, err
	}
	if o.placement, err = openPlacement(config.Policy, config.Store.Record("feed-policy"), config.Logger); err != nil {
		return nil, err
	}
	return o, nil
}

// Digest is the digest after the last write, which the next commit puts on chain.
func (o *Owner) Digest() store.MapDigest { return o.ledger.newest().Digest }

// Waiting is the number of unanswered requests, as of the last step.
func (o *Owner) Waiting() int { return int(o.desk.waiting.Load()) }

// Run steps until ctx ends, waits out faults, and then saves the policy.
func (o *Owner) Run(ctx context.Context) error {
	loop.Run(ctx, o.config.Logger, o.config.Poll, o.Step)
	return o.Save()
}

// Step learns of reads, commits if the epoch or the heartbeat is due, and sends at most one
// delivery. It reports whether there may be more to do at once.
func (o *Owner) Step(ctx context.Context) (worked bool, err error) {
	o.stepping.Lock()
	defer o.stepping.Unlock()
	// Freshness comes first: a commit does not wait for logs that cannot be read.
	observeErr := o.observe(ctx)
	due, err := o.commitDue(ctx)
	if due {
		_, err = o.commit(ctx)
		worked = err == nil
	}
	err = errors.Join(observeErr, err)
	if !o.desk.book.CaughtUp() {
		worked = worked || observeErr == nil
	} else if o.config.Delivery != nil {
		delivered, deliverErr := o.deliver(ctx)
		worked, err = worked || delivered, errors.Join(err, deliverErr)
	}
	if o.config.upkeepDue(&o.upkeptAt) {
		err = errors.Join(err, o.save(), o.prune(ctx))
	}
	held := checkHeld(ctx, o.config.Source, o.head, o.Digest())
	return worked, o.conclude(firstIfLost(held, err))
}

func (o *Owner) conclude(fault error) error {
	progress := o.desk.seen
	progress.Head, progress.CommitDue = o.head, o.nextCommit()
	return o.config.conclude(progress, fault)
}

// Save stores the policy and the place in the logs. Step does so now and then; a crash
// loses no write, only what the policy has learned since.
func (o *Owner) Save() error {
	o.stepping.Lock()
	defer o.stepping.Unlock()
	return o.save()
}

func (o *Owner) save() error {
	o.placement.save()
	return o.desk.save()
}

func (o *Owner) prune(ctx context.Context) error {
	keep, err := o.config.Contract.reachable(ctx)
	if err != nil || keep == nil {
		return err
	}
	return o.ledger.prune(keep)
}
