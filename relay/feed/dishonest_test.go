package feed_test

import (
	"bytes"
	"context"
	"errors"
	"testing"

	"github.com/grubrelay/grubrelay/contracts/feedbind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/feed"
	"github.com/grubrelay/grubrelay/store"
)

// liar answers from other records than it was asked about, or doctors its answer.
type liar struct {
	feed.Source
	from   *store.MapDigest
	doctor func([]byte) []byte
}

func (l *liar) swap(at store.MapDigest) store.MapDigest {
	if l.from != nil {
		return *l.from
	}
	return at
}

func (l *liar) doctored(proof []byte, err error) ([]byte, error) {
	if l.doctor != nil && err == nil {
		proof = l.doctor(proof)
	}
	return proof, err
}

func (l *liar) ProveValue(ctx context.Context, at store.MapDigest, key []byte) ([]byte, error) {
	return l.doctored(l.Source.ProveValue(ctx, l.swap(at), key))
}

func (l *liar) ProveRange(ctx context.Context, at store.MapDigest, r store.Range) ([]byte, error) {
	return l.doctored(l.Source.ProveRange(ctx, l.swap(at), r))
}

func (l *liar) Apply(ctx context.Context, parent store.MapDigest, changes []store.Change) ([]byte, error) {
	return l.doctored(l.Source.Apply(ctx, l.swap(parent), changes))
}

func TestALyingProviderIsCaughtByTheContractAndTheOwner(t *testing.T) {
	history := [][]store.Change{{set("a", "1"), set("c", "3")}, {set("b", "old")}, {set("b", "new")}}
	// Each lie has its own store, with the history up to a point and then perhaps a write of its own.
	for name, lie := range map[string]struct {
		upTo   int
		own    []store.Change
		doctor func([]byte) []byte
	}{
		"forges a value": {upTo: 3, doctor: func(proof []byte) []byte {
			return bytes.Replace(bytes.Replace(proof, []byte("new"), []byte("bad"), 1), hashOf("new"), hashOf("bad"), 1)
		}},
		"serves an old value":                 {upTo: 2},
		"calls it absent, and drops it":       {upTo: 1},
		"forks its data":                      {upTo: 3, own: []store.Change{set("z", "extra")}},
		"forks its data by deleting a record": {upTo: 3, own: []store.Change{{Key: []byte("b")}}},
	} {
		t.Run(name, func(t *testing.T) {
			w := newWorld(t, eth.Osaka, named("always"))
			for _, changes := range history {
				check(w.Owner.Load(t.Context(), changes))
			}
			w.commit()
			other := w.newProvider(newStore(t))
			var from store.MapDigest
			for _, changes := range append(history[:lie.upTo:lie.upTo], lie.own) {
				from = must(from.Advance(changes, must(other.Apply(t.Context(), from, changes))))
			}
			source := &liar{other, &from, lie.doctor}
			key, all := []byte("b"), store.Range{Limit: 10}

			deliveries := []feedbind.IRequestBookDelivery{
				{Ticket: ticketIn(w.read(key, nil)), Proof: must(source.ProveValue(t.Context(), from, key))},
				{Ticket: ticketIn(must(w.ReadRange(t.Context(), all, nil))), Proof: must(source.ProveRange(t.Context(), from, all))},
			}
			for i := range deliveries {
				if _, err := w.send(stranger, binding.PackDeliver(deliveries[i:i+1])); !revertedWith(err, "NotProven") {
					t.Errorf("delivery %d gives %v", i, err)
				}
			}
			if _, err := w.Read(t.Context(), key, deliveries[0].Proof); !revertedWith(err, "NotProven") {
				t.Errorf("a carried proof gives %v", err)
			}

			owner := w.newOwner(feed.OwnerConfig{Source: source, Delivery: &feed.Delivery{SponsorAll: true}})
			_, getErr := w.Contract.Get(t.Context(), source, key)
			_, rangeErr := w.Contract.Range(t.Context(), source, all)
			_, stepErr := owner.Step(t.Context())
			for i, err := range []error{getErr, rangeErr, stepErr, owner.Put(t.Context(), set("b", "next"))} {
				if !errors.Is(err, store.ErrNotProven) {
					t.Errorf("check %d in Go gives %v", i, err)
				}
			}
			if owner.Digest() != w.Owner.Digest() {
				t.Error("the lie moved the owner's digest")
			}
			events := w.deliver()
			if len(events) != 1 || events[0].Delivered != 2 {
				t.Errorf("the honest provider then delivers %+v", events)
			}
		})
	}
}

func TestTheOwnerDoesNotCommitWhatItsProviderHasLost(t *testing.T) {
	w := newWorld(t, eth.Osaka, named("never"))
	w.put(set("a", "1"))
	must(w.Provider.Apply(t.Context(), store.MapDigest{}, []store.Change{set("a", "forked")}))
	if _, err := w.Owner.Commit(t.Context()); !errors.Is(err, store.ErrUnknownDigest) {
		t.Errorf("the commit gives %v", err)
	}
}

func TestOnlyTheOwnerCommitsOrPlaces(t *testing.T) {
	w := newWorld(t, eth.Osaka, named("never"))
	w.put(set("a", "1"))
	w.commit()
	commitAs := func(account int) error {
		_, putErr := w.send(account, binding.PackGPuts(w.Owner.Digest(), w.version(), nil))
		_, reloadErr := w.send(account, binding.PackReload(w.Owner.Digest(), w.version()))
		if (putErr == nil) != (reloadErr == nil) {
			t.Fatalf("gPuts gives %v, and reload %v", putErr, reloadErr)
		}
		return putErr
	}
	if err := commitAs(stranger); !revertedWith(err, "OwnableUnauthorizedAccount") {
		t.Errorf("a stranger's commit gives %v", err)
	}
	key := []byte("a")
	delivery := feedbind.IRequestBookDelivery{
		Ticket: ticketIn(w.read(key, nil)), Proof: must(w.Contract.Get(t.Context(), w.Provider, key)).Proof, Replicate: true,
	}
	must(w.send(stranger, binding.PackDeliver([]feedbind.IRequestBookDelivery{delivery})))
	if w.replicated(key) {
		t.Error("a stranger placed a replica")
	}
	must(w.send(0, binding.PackTransferOwnership(w.Chain.Signer(stranger).Address())))
	must(w.send(stranger, binding.PackAcceptOwnership()))
	newErr, oldErr := commitAs(stranger), commitAs(0)
	if newErr != nil || !revertedWith(oldErr, "OwnableUnauthorizedAccount") {
		t.Errorf("after a handover the new owner gets %v, and the old one %v", newErr, oldErr)
	}
}
