package feed_test

import (
	"bytes"
	"context"
	"errors"
	"net/http/httptest"
	"slices"
	"testing"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/feed"
	"github.com/grubrelay/grubrelay/relay/feed/feedsandbox"
	"github.com/grubrelay/grubrelay/store"
)

func prices(from, to, version int) (records []store.Change) {
	for i := from; i < to; i++ {
		records = append(records, store.Change{Key: keyOf(i), Value: noise(8, version*to+i)})
	}
	return records
}

func (w *world) client() *feed.Client {
	server := httptest.NewServer(feed.NewHandler(feed.HandlerConfig{Contract: w.Contract, Source: w.Provider, Owner: w.Owner}))
	w.t.Cleanup(server.Close)
	return must(feed.NewClient(server.URL, w.Contract, w.Chain.Signer(feedsandbox.OwnerAccount)))
}

func (w *world) holdsExactly(want []store.Change) {
	w.t.Helper()
	var got []store.Change
	for record, err := range must(w.Contract.Head(w.t.Context())).Records(w.t.Context(), w.Provider, nil, nil) {
		got = append(got, must(record, err))
	}
	if !slices.EqualFunc(got, want, func(a, b store.Change) bool { return bytes.Equal(a.Key, b.Key) && bytes.Equal(a.Value, b.Value) }) {
		w.t.Errorf("the feed's %d records are not the %d wanted", len(got), len(want))
	}
}

func TestReplaceLeavesOnlyTheNewRecordsAndNoStaleReplica(t *testing.T) {
	for name, mishap := range map[string]func(w *world, ownerStore *store.Store){
		"nothing lost": func(*world, *store.Store) {},
		"all lost": func(w *world, _ *store.Store) {
			w.Provider = w.newProvider(newStore(t))
			w.Owner = w.newOwner(feed.OwnerConfig{})
		},
		"records lost in an open epoch": func(w *world, ownerStore *store.Store) {
			w.put(set("open", "1"))
			w.Provider = w.newProvider(newStore(t))
			w.Owner = w.newOwner(feed.OwnerConfig{Store: ownerStore})
		},
		"another owner has written": func(w *world, _ *store.Store) {
			other := w.newOwner(feed.OwnerConfig{Policy: named("always")})
			check(other.Put(t.Context(), set("other", "1")))
			must(other.Commit(t.Context()))
		},
	} {
		t.Run(name, func(t *testing.T) {
			w, ownerStore := newWorld(t, eth.Osaka, nil), newStore(t)
			w.Owner = w.newOwner(feed.OwnerConfig{Store: ownerStore, Policy: named("always")})
			w.put(append(prices(0, 4, 0), set("z", "last"))...)
			w.commit()
			mishap(w, ownerStore)
			records := prices(2, store.MaxChanges+10, 1) // Two parts.
			records[0] = prices(0, 4, 0)[2]
			check(w.client().Replace(t.Context(), records))
			w.commit()
			w.holdsExactly(records)
			for _, key := range [][]byte{keyOf(0), keyOf(2), keyOf(3), []byte("z"), []byte("other")} {
				replica, record := w.replica(key), must(w.Contract.Get(t.Context(), w.Provider, key)).Value
				if len(replica) > 0 && !bytes.Equal(replica, record) {
					t.Errorf("%s has the stale replica %x", key, replica)
				}
			}
			kept := w.replicated(keyOf(2)) && w.replicated(keyOf(3))
			if kept != (name == "nothing lost") {
				t.Errorf("replicas kept: %t", kept)
			}
			w.put(set("later", "1"))
			w.commit()
		})
	}
}

// failingSource takes some updates, and then no more.
type failingSource struct {
	*feed.Provider
	updates int
}

func (s *failingSource) Apply(ctx context.Context, parent store.MapDigest, changes []store.Change) ([]byte, error) {
	if s.updates == 0 {
		return nil, feed.ErrUnreachable
	}
	s.updates--
	return s.Provider.Apply(ctx, parent, changes)
}

func TestARefillThatIsCutShortPublishesNothing(t *testing.T) {
	w := newWorld(t, eth.Osaka, nil)
	w.load(3)
	w.Provider = w.newProvider(newStore(t))
	source := &failingSource{w.Provider, 1}
	w.Owner = w.newOwner(feed.OwnerConfig{Source: source})
	records := prices(0, store.MaxChanges+1, 0)
	if err := w.client().Replace(t.Context(), records); !errors.Is(err, feed.ErrUnreachable) {
		t.Fatalf("the replacement gives %v", err)
	}
	if _, err := w.Owner.Commit(t.Context()); !errors.Is(err, feed.ErrRecordsLost) {
		t.Fatalf("a commit of half the records gives %v", err)
	}
	source.updates = 2
	check(w.Owner.Replace(t.Context(), records))
	w.commit()
	w.holdsExactly(records)
}

func TestARefreshKeepsTheReplicaThatIsReadAndPlacesNoOther(t *testing.T) {
	w, hot := newWorld(t, eth.Osaka, nil), 7
	client := w.client()
	for version := range 5 {
		records := prices(0, store.MaxChanges+1, version)
		if version%2 == 0 {
			w.put(records...)
		} else {
			check(client.Put(t.Context(), records...))
		}
		w.commit()
		event := w.lastEvent()
		if version > 0 && (event.Updated != 1 || event.Placed != 0 || event.EvictedAll) {
			t.Errorf("refresh %d is committed as %+v", version, event)
		}
		if version > 0 && !bytes.Equal(w.replica(keyOf(hot)), records[hot].Value) {
			t.Errorf("after refresh %d the replica is %x", version, w.replica(keyOf(hot)))
		}
		for range 3 {
			w.read(keyOf(hot), nil)
			w.deliver()
		}
	}
	w.load(1)
	if !w.lastEvent().EvictedAll {
		t.Error("a load does not say that it evicted every replica")
	}
}
