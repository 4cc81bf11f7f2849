package feed_test

import (
	"bytes"
	"context"
	"errors"
	"flag"
	"fmt"
	"maps"
	"math/rand/v2"
	"testing"
	"time"

	"github.com/grubrelay/grubrelay/contracts/feedbind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/feed"
	"github.com/grubrelay/grubrelay/relay/feed/feedsandbox"
	"github.com/grubrelay/grubrelay/store"
)

var seeds = flag.Int("seeds", 6, "how many interleavings to try")

// meddler lets a test act in the middle of the owner's work.
type meddler struct {
	feed.Source
	onProve    func()
	dropAnswer bool // The provider writes, and the owner never hears of it.
}

var errDropped = errors.New("the answer was dropped")

func (m *meddler) ProveValue(ctx context.Context, at store.MapDigest, key []byte) ([]byte, error) {
	act := m.onProve
	if act != nil {
		m.onProve = nil
		act()
	}
	return m.Source.ProveValue(ctx, at, key)
}

func (m *meddler) Apply(ctx context.Context, parent store.MapDigest, changes []store.Change) ([]byte, error) {
	witness, err := m.Source.Apply(ctx, parent, changes)
	if m.dropAnswer {
		m.dropAnswer = false
		return nil, errDropped
	}
	return witness, err
}

// placeBehindOwnersBack has the owner's key deliver a replica that the owner knows nothing of.
func (w *world) placeBehindOwnersBack(key []byte) {
	request := must(w.send(stranger, binding.PackRequestRecord(key, 0, w.Reader, nil)))
	delivery := feedbind.IRequestBookDelivery{
		Ticket: ticketIn(request), Proof: must(w.Contract.Get(w.t.Context(), w.Provider, key)).Proof, Replicate: true,
	}
	must(w.send(feedsandbox.OwnerAccount, binding.PackDeliver([]feedbind.IRequestBookDelivery{delivery})))
}

func TestACommitThatRacesAPlacementIsRefused(t *testing.T) {
	w := newWorld(t, eth.Osaka, nil)
	source, key := &meddler{Source: w.Provider}, []byte("a")
	w.Owner = w.newOwner(feed.OwnerConfig{Source: source, Policy: named("never")})
	w.put(set("a", "old"))
	w.commit()
	w.put(set("a", "new"))
	source.onProve = func() { w.placeBehindOwnersBack(key) }
	if _, err := w.Owner.Commit(t.Context()); !revertedWith(err, "StaleCommit") || string(w.replica(key)) != "old" {
		t.Fatalf("the commit gives %v, and the replica is %q", err, w.replica(key))
	}
	w.commit()
	if w.replicated(key) || w.lastEvent().Evicted != 1 {
		t.Errorf("the next commit leaves the replica %q", w.replica(key))
	}
}

func TestACommitPreparedBeforeAReorgIsRefused(t *testing.T) {
	w, key := newWorld(t, eth.Osaka, named("always")), []byte("a")
	w.put(set("a", "old"))
	w.commit()
	// An eviction leaves the digest as it is. A commit that relies on it must not outlive it.
	must(w.send(0, binding.PackGPuts(w.Owner.Digest(), w.version(), append(hashOf("a"), 0, 0))))
	prepared := binding.PackGPuts([22]byte{1}, w.version(), nil)
	check(w.Chain.Reorg(1, false))
	if _, err := w.send(0, prepared); !revertedWith(err, "StaleCommit") || !w.replicated(key) {
		t.Errorf("the commit gives %v", err)
	}
}

func TestACommitOutdatesProofsAndDeliveriesInFlight(t *testing.T) {
	w, key := newWorld(t, eth.Osaka, named("never")), []byte("a")
	w.put(set("a", "old"))
	w.commit()
	delivery := feedbind.IRequestBookDelivery{
		Ticket: ticketIn(w.read(key, nil)), Proof: must(w.Contract.Get(t.Context(), w.Provider, key)).Proof, Replicate: true,
	}
	w.put(set("a", "new"))
	w.commit()
	if _, err := w.send(0, binding.PackDeliver([]feedbind.IRequestBookDelivery{delivery})); !revertedWith(err, "NotProven") {
		t.Errorf("the late delivery gives %v", err)
	}
	answers := w.Answers(w.deliver()[0].Receipt)
	if len(answers) != 1 || answers[0] != feedsandbox.ValueAnswer(key, []byte("new")) {
		t.Errorf("the request is answered with %v", answers)
	}
}

var everything = store.Range{Limit: store.MaxPageRecords}

// shuffle drives an owner at random, and knows the records under every digest.
type shuffle struct {
	*world
	random   *rand.Rand
	db       *store.Store
	source   *meddler
	policy   *switchedPolicy
	versions map[store.MapDigest]model
	keys     [][]byte
	floor    uint64 // No reorg goes below this block.
	now      time.Time
	hits     int
}

func (s *shuffle) restart() {
	s.Owner = s.newOwner(feed.OwnerConfig{
		Store: s.db, Source: s.source, Policy: s.policy, Epoch: time.Hour, Delivery: &feed.Delivery{SponsorAll: true},
		Sender:  eth.NewSender(s.Chain.Client(), s.Chain.Signer(0), eth.SenderConfig{PollInterval: time.Millisecond}),
		Runtime: feed.Runtime{Now: func() time.Time { return s.now }},
	})
}

func (s *shuffle) onChain() model { return s.versions[must(s.Contract.Head(s.t.Context())).Digest] }
func (s *shuffle) height() uint64 { return must(s.Chain.Client().Head(s.t.Context())).Number }
func (s *shuffle) key() []byte    { return s.keys[s.random.IntN(len(s.keys))] }

func (s *shuffle) write() {
	changes := make([]store.Change, 1+s.random.IntN(3))
	for i := range changes {
		// Few values, so that digests come round again; and one of each form.
		changes[i].Key = s.key()
		if s.random.IntN(6) > 0 {
			changes[i].Value = noise([]int{3, 32, 70, 500}[s.random.IntN(4)], s.random.IntN(2))
		}
	}
	records := maps.Clone(s.versions[s.Owner.Digest()])
	s.source.dropAnswer = s.random.IntN(8) == 0
	var err error
	if s.random.IntN(12) == 0 {
		err = s.Owner.Load(s.t.Context(), changes)
	} else {
		err = s.Owner.Put(s.t.Context(), changes...)
	}
	if errors.Is(err, errDropped) {
		s.restart()
		return
	}
	check(err)
	records.apply(changes)
	s.versions[s.Owner.Digest()] = records
}

func (s *shuffle) expectEvents() {
	for _, event := range s.events {
		s.expect(event.Receipt.BlockNumber.Uint64(), s.Answers(event.Receipt))
	}
	s.events = nil
}

func (s *shuffle) reorg() {
	s.expectEvents() // While their blocks stand.
	depth := min(1+s.random.IntN(5), int(s.height()-s.floor))
	if depth > 0 {
		check(s.Chain.Reorg(depth, s.random.IntN(2) == 0))
	}
}

// expect checks what a consumer was told against the digest that was on chain in that block.
func (s *shuffle) expect(block uint64, answers []feedsandbox.Answer) {
	reply := must(s.Chain.Client().CallAt(s.t.Context(), block, s.Contract.Address, binding.PackDigest()))
	records := s.versions[must(binding.UnpackDigest(reply))]
	for _, answer := range answers {
		want := feedsandbox.PageAnswer(records.page(everything))
		if answer.KeyHash == want.KeyHash && answer != want {
			s.t.Fatal("a consumer got a page that the digest does not have")
		}
		for _, key := range s.keys {
			want := feedsandbox.ValueAnswer(key, records[string(key)])
			if answer.KeyHash == want.KeyHash && answer != want {
				s.t.Fatalf("a consumer got a value of %q that the digest does not have", key)
			}
		}
	}
}

func (s *shuffle) step() {
	s.policy.replicate, s.now, s.events = s.random.IntN(3) > 0, s.now.Add(10*time.Second), nil
	action := s.random.IntN(20)
	switch {
	case action < 5:
		s.write()
	case action < 6:
		must(s.ReadRange(s.t.Context(), everything, nil))
	case action < 9:
		receipt := s.read(s.key(), nil)
		s.hits += len(s.Answers(receipt))
		s.expect(receipt.BlockNumber.Uint64(), s.Answers(receipt))
	case action < 16:
		s.source.onProve = []func(){nil, nil, nil, s.reorg, func() { s.placeBehindOwnersBack(s.key()) }}[s.random.IntN(5)]
		raced := s.source.onProve != nil
		var err error
		if action < 13 {
			_, err = s.Owner.Commit(s.t.Context())
		} else {
			_, err = s.Owner.Step(s.t.Context())
		}
		s.source.onProve = nil
		if err != nil && !raced {
			s.t.Fatal(err)
		}
		s.expectEvents()
	case action < 18:
		s.reorg()
	case action < 19:
		s.restart()
	default:
		check(s.Chain.Finalize())
		s.floor = s.height()
		must(s.Provider.Step(s.t.Context()))
	}
}

func TestNoReadIsOlderThanTheDigestUnderAnyInterleaving(t *testing.T) {
	hits := 0
	for seed := range *seeds {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			s := &shuffle{
				world: newWorld(t, eth.Osaka, nil), random: rand.New(rand.NewPCG(uint64(seed), 0)), db: newStore(t), policy: &switchedPolicy{},
				versions: map[store.MapDigest]model{{}: {}}, keys: [][]byte{keyOf(0), keyOf(1), keyOf(2)}, now: time.Now(),
			}
			s.Provider = must(feed.NewProvider(feed.ProviderConfig{
				Contract: s.Contract, Store: s.db, Runtime: feed.Runtime{Now: func() time.Time { return s.now }},
			}))
			s.source, s.floor = &meddler{Source: s.Provider}, s.height()
			s.restart()
			for range 150 {
				s.step()
				records := s.onChain()
				for _, key := range s.keys {
					replica := s.replica(key)
					if len(replica) > 0 && !bytes.Equal(replica, records[string(key)]) {
						t.Fatalf("the replica of %q is %x, and the digest has %x", key, replica, records[string(key)])
					}
				}
			}
			s.commit()
			s.deliver()
			head := must(s.Contract.Head(t.Context()))
			if head.Digest != s.Owner.Digest() || s.Owner.Waiting() != 0 {
				t.Errorf("in the end the chain has %s, the owner %s, and %d requests wait", head.Digest, s.Owner.Digest(), s.Owner.Waiting())
			}
			hits += s.hits
		})
	}
	if hits < 3**seeds {
		t.Errorf("only %d reads hit a replica", hits)
	}
}

func TestReplicaMakesUpForAnExpiredProof(t *testing.T) {
	w, key := newWorld(t, eth.Osaka, named("never")), []byte("a")
	var proofs [][]byte // Of its absence, and of its old value.
	for _, change := range []store.Change{set("b", "other"), set("a", "old"), set("a", "new")} {
		w.put(change)
		w.commit()
		proofs = append(proofs, must(w.Contract.Get(t.Context(), w.Provider, key)).Proof)
	}
	for _, replicated := range []bool{false, true} {
		if replicated {
			w.placeBehindOwnersBack(key)
		}
		for _, proof := range proofs[:2] {
			receipt, err := w.Read(t.Context(), key, proof)
			if !replicated && !revertedWith(err, "NotProven") ||
				replicated && (err != nil || w.Answers(receipt)[0] != feedsandbox.ValueAnswer(key, []byte("new"))) {
				t.Errorf("replicated %v: the read gives %v, or an old value", replicated, err)
			}
		}
	}
}

func TestReplicaMakesUpForAnExpiredProofInADelivery(t *testing.T) {
	w, key := newWorld(t, eth.Osaka, named("never")), []byte("a")
	w.put(set("a", "old"))
	w.commit()
	expired := must(w.Contract.Get(t.Context(), w.Provider, key)).Proof
	deliver := binding.PackDeliver([]feedbind.IRequestBookDelivery{{Ticket: ticketIn(must(w.Read(t.Context(), key, nil))), Proof: expired}})
	w.put(set("a", "new"))
	w.commit()
	if _, err := w.send(stranger, deliver); !revertedWith(err, "NotProven") {
		t.Fatalf("without a replica the delivery gives %v", err)
	}
	w.placeBehindOwnersBack(key)
	answers := w.Answers(must(w.send(stranger, deliver)))
	if answers[0] != feedsandbox.ValueAnswer(key, []byte("new")) {
		t.Error("the delivery gives another value than the current one")
	}
}

func TestEvenAnEmptyCommitChangesTheVersion(t *testing.T) {
	w := newWorld(t, eth.Osaka, nil)
	commit := binding.PackGPuts(w.Owner.Digest(), w.version(), nil)
	must(w.send(0, commit))
	if _, err := w.send(0, commit); !revertedWith(err, "StaleCommit") {
		t.Errorf("the same commit again gives %v", err)
	}
}
