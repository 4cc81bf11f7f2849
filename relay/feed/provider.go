package feed

import (
	"context"
	"errors"
	"io"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/internal/loop"
	"github.com/grubrelay/grubrelay/store"
)

// ProviderConfig sets up a Provider.
type ProviderConfig struct {
	Contract *Contract
	Store    *store.Store
	// Sender pays for deliveries and earns their fees. Without one, the provider only keeps and proves records.
	Sender   *eth.Sender
	Delivery Delivery
	Runtime
}

// Provider keeps a feed's records, proves them and answers requests. It needs no owner key.
// It is safe for concurrent use.
type Provider struct {
	runtime  Runtime
	contract *Contract
	records  *store.Map

	stepping sync.Mutex
	desk     *desk // Nil if it does not deliver.
	upkeptAt time.Time
	head     Head // As of the last check of the records.
	doubtful bool // That check failed.
}

// NewProvider opens the provider whose records are in the store.
func NewProvider(config ProviderConfig) (*Provider, error) {
	if config.Contract == nil || config.Store == nil {
		return nil, errors.New("a feed provider needs a contract and a store")
	}
	records, err := config.Store.OpenMap()
	if err != nil {
		return nil, err
	}
	p := &Provider{runtime: config.withDefaults(), contract: config.Contract, records: records}
	if config.Sender != nil {
		book := config.Store.Record("feed-provider-requests")
		p.desk, err = openDesk(config.Contract, config.Sender, config.Delivery, book, p.runtime.Logger)
		if err != nil {
			return nil, err
		}
	}
	return p, nil
}

// ProveValue proves the value of a key under a digest, or that it has none.
func (p *Provider) ProveValue(_ context.Context, at store.MapDigest, key []byte) ([]byte, error) {
	return p.records.ProveValue(at, key)
}

// ProveRange proves the first page of a range under a digest.
func (p *Provider) ProveRange(_ context.Context, at store.MapDigest, r store.Range) ([]byte, error) {
	return p.records.ProveRange(at, r)
}

// Apply stores the owner's changes durably, and returns the witness that the owner checks.
// It refuses a parent from before the digest on chain, as a second or outdated owner would name.
func (p *Provider) Apply(ctx context.Context, parent store.MapDigest, changes []store.Change) ([]byte, error) {
	if parent == p.records.Digest() {
		return p.records.Apply(parent, changes)
	}
	head, err := p.contract.Head(ctx)
	if err != nil {
		return nil, err
	}
	return p.records.Apply(parent, changes, head.Digest)
}

// Export writes a snapshot of the records under a digest.
func (p *Provider) Export(_ context.Context, at store.MapDigest, w io.Writer) error {
	return p.records.Export(at, w)
}

// Run steps until ctx ends, and waits out faults.
func (p *Provider) Run(ctx context.Context) error {
	loop.Run(ctx, p.runtime.Logger, p.runtime.Poll, p.Step)
	p.stepping.Lock()
	defer p.stepping.Unlock()
	return p.save()
}

// Step sends at most one delivery, and reports whether there may be more to do at once.
func (p *Provider) Step(ctx context.Context) (worked bool, err error) {
	p.stepping.Lock()
	defer p.stepping.Unlock()
	if p.desk != nil {
		worked, err = p.serve(ctx)
	}
	upkeep := p.runtime.upkeepDue(&p.upkeptAt)
	if upkeep {
		err = errors.Join(err, p.save(), p.prune(ctx))
	}
	// The check costs a call to the node, and an open store seldom loses anything.
	if upkeep || p.doubtful || errors.Is(err, store.ErrUnknownDigest) {
		fault := p.checkRecords(ctx)
		p.doubtful = fault != nil
		err = firstIfLost(fault, err)
	}
	var progress Progress
	if p.desk != nil {
		progress = p.desk.seen
	}
	progress.Head = p.head
	return worked, p.runtime.conclude(progress, err)
}

func (p *Provider) checkRecords(ctx context.Context) error {
	head, err := p.contract.Head(ctx)
	if err != nil {
		return err
	}
	p.head = head
	return head.CheckRecords(ctx, p)
}

func (p *Provider) serve(ctx context.Context) (bool, error) {
	if _, err := p.desk.sync(ctx); err != nil || !p.desk.book.CaughtUp() {
		return err == nil, err
	}
	event, _, err := p.desk.deliver(ctx, p, func(Head, common.Hash, []byte) bool { return false })
	if event.Receipt != nil {
		p.runtime.report(event)
	}
	return event.Delivered > 0, err
}

func (p *Provider) save() error {
	if p.desk == nil {
		return nil
	}
	return p.desk.save()
}

func (p *Provider) prune(ctx context.Context) error {
	keep, err := p.contract.reachable(ctx)
	if err != nil || keep == nil {
		return err
	}
	return p.records.Prune(keep...)
}
