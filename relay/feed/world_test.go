package feed_test

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/contracts/feedbind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/feed"
	"github.com/grubrelay/grubrelay/relay/feed/feedsandbox"
	"github.com/grubrelay/grubrelay/relay/policy"
	"github.com/grubrelay/grubrelay/store"
)

// world is a sandbox whose every step must succeed.
type world struct {
	*feedsandbox.Sandbox
	t      *testing.T
	events []feed.Event
}

func newWorld(t *testing.T, fork eth.Schedule, chosen policy.Policy) *world {
	w := &world{t: t}
	w.Sandbox = must(feedsandbox.Start(t.Context(), feedsandbox.Options{
		Fork: fork, Policy: chosen, Observer: func(e feed.Event) { w.events = append(w.events, e) },
	}))
	t.Cleanup(func() { check(w.Close()) })
	return w
}

func (w *world) load(count int) {
	changes := make([]store.Change, count)
	for i := range changes {
		changes[i] = store.Change{Key: keyOf(i), Value: noise(32, i)}
	}
	check(w.Owner.Load(w.t.Context(), changes))
	w.commit()
}

func (w *world) put(changes ...store.Change) { check(w.Owner.Put(w.t.Context(), changes...)) }
func (w *world) commit() *types.Receipt      { return must(w.Owner.Commit(w.t.Context())) }
func (w *world) lastEvent() feed.Event       { return w.events[len(w.events)-1] }

func (w *world) read(key, proof []byte) *types.Receipt {
	return must(w.Read(w.t.Context(), key, proof))
}

// deliver returns the transactions that it took.
func (w *world) deliver() []feed.Event {
	before := len(w.events)
	check(w.Deliver(w.t.Context()))
	return w.events[before:]
}

// switchedPolicy does as the test says, and keeps what it was told.
type switchedPolicy struct {
	replicate bool
	writes    []policy.Write
	reads     []policy.Read
}

func (p *switchedPolicy) Write(w policy.Write) bool {
	p.writes = append(p.writes, w)
	return p.replicate
}

func (p *switchedPolicy) Read(r policy.Read) bool {
	p.reads = append(p.reads, r)
	return p.replicate
}

func (p *switchedPolicy) MarshalBinary() ([]byte, error) { return []byte{}, nil }
func (p *switchedPolicy) UnmarshalBinary([]byte) error   { return nil }

func named(name string) policy.Policy { return must(policy.New(name, policy.Options{})) }

func keyOf(i int) []byte { return fmt.Appendf(nil, "asset/%06d", i) }

func set(key, value string) store.Change { return store.Change{Key: []byte(key), Value: []byte(value)} }

// noise has no zero bytes, which calldata prices lower.
func noise(size, seed int) []byte {
	random := rand.New(rand.NewPCG(uint64(seed), uint64(size)))
	value := make([]byte, size)
	for i := range value {
		value[i] = byte(1 + random.IntN(255))
	}
	return value
}

func must[T any](value T, err error) T {
	check(err)
	return value
}

func check(err error) {
	if err != nil {
		panic(err)
	}
}

// stranger is an account with no part in the sandbox.
const stranger = 5

func (w *world) send(account int, data []byte) (*types.Receipt, error) {
	return w.Chain.Sender(account).Send(w.t.Context(), eth.Tx{To: &w.Contract.Address, Data: data})
}

func (w *world) inspect(keyHashes ...[32]byte) feedbind.InspectOutput {
	return must(eth.View(w.t.Context(), w.Chain.Client(), w.Contract.Address, binding.PackInspect(keyHashes), binding.UnpackInspect))
}

func (w *world) version() [8]byte { return w.inspect().Version }

func (w *world) replicated(key []byte) bool {
	return w.inspect(crypto.Keccak256Hash(key)).Replicas[0].Live
}

// replica returns the value that a replica gives, or nil.
func (w *world) replica(key []byte) []byte {
	return must(eth.View(w.t.Context(), w.Chain.Client(), w.Contract.Address, binding.PackGGet(key, nil), binding.UnpackGGet)).Value
}

func (w *world) newProvider(db *store.Store) *feed.Provider {
	return must(feed.NewProvider(feed.ProviderConfig{Contract: w.Contract, Store: db}))
}

// newOwner fills in what the config leaves out.
func (w *world) newOwner(config feed.OwnerConfig) *feed.Owner {
	config.Contract, config.Sender = w.Contract, cmp.Or(config.Sender, w.Chain.Sender(feedsandbox.OwnerAccount))
	if config.Store == nil {
		config.Store = newStore(w.t)
	}
	if config.Source == nil {
		config.Source = w.Provider
	}
	config.Observer = func(e feed.Event) { w.events = append(w.events, e) }
	return must(feed.NewOwner(w.t.Context(), config))
}

func newStore(t testing.TB) *store.Store {
	db := must(store.OpenInMemory())
	t.Cleanup(func() { check(db.Close()) })
	return db
}

func ticketIn(receipt *types.Receipt) []byte {
	return must(binding.UnpackRequestedEvent(receipt.Logs[0])).Ticket
}

func hashOf(text string) []byte { return crypto.Keccak256([]byte(text)) }
