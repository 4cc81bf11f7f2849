package feed_test

import (
	"bytes"
	"errors"
	"math/big"
	"slices"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/params"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/feed"
	"github.com/grubrelay/grubrelay/relay/feed/feedsandbox"
	"github.com/grubrelay/grubrelay/store"
)

func TestReplicasOfEveryLengthReadBackExactly(t *testing.T) {
	values := [][]byte{
		{0}, make([]byte, 32), make([]byte, 33), append(make([]byte, 6), noise(26, 0)...), append(make([]byte, 5), noise(27, 0)...), {0xef, 0},
	}
	// Long values come before short ones, so that what they leave in the slots would show.
	for _, size := range []int{4096, 1024, 129, 128, 65, 64, 33, 32, 31, 27, 26, 1} {
		values = append(values, noise(size, 0))
	}
	for _, fork := range []eth.Schedule{eth.Osaka, eth.Amsterdam} {
		w, key := newWorld(t, fork, named("always")), noise(store.MaxKeyBytes, 0)
		for _, value := range append(values, nil) {
			w.put(store.Change{Key: key, Value: value})
			w.commit()
			got := w.replica(key)
			if !bytes.Equal(got, value) {
				t.Errorf("%s: a value of %d bytes reads back as %d: %.40x", fork.Name, len(value), len(got), got)
			}
		}
	}
}

func TestEachPathGivesTheSameAnswer(t *testing.T) {
	chosen := &switchedPolicy{}
	w := newWorld(t, eth.Osaka, chosen)
	w.put(set("a", "1"), set("c", "3"))
	w.commit()
	a, b, all := []byte("a"), []byte("b"), store.Range{Limit: 1}
	page := must(w.Contract.Range(t.Context(), w.Provider, all))
	want := []feedsandbox.Answer{feedsandbox.ValueAnswer(a, []byte("1")), feedsandbox.ValueAnswer(b, nil), feedsandbox.PageAnswer(page.Page)}

	carried := slices.Concat(
		w.Answers(w.read(a, must(w.Contract.Get(t.Context(), w.Provider, a)).Proof)),
		w.Answers(w.read(b, must(w.Contract.Get(t.Context(), w.Provider, b)).Proof)),
		w.Answers(must(w.ReadRange(t.Context(), all, page.Proof))))
	w.deliver()
	if !slices.Equal(carried, want) || len(chosen.reads) != 0 {
		t.Errorf("carried proofs give %v, and show the policy %d reads", carried, len(chosen.reads))
	}

	chosen.replicate = true
	w.read(a, nil)
	w.read(b, nil)
	must(w.ReadRange(t.Context(), all, nil))
	events := w.deliver()
	if len(events) != 1 || events[0].Placed != 1 || !slices.Equal(w.Answers(events[0].Receipt), want) {
		t.Fatalf("three requests are delivered as %+v", events)
	}

	hit := w.Answers(w.read(a, nil))
	w.deliver()
	if !slices.Equal(hit, want[:1]) || len(chosen.reads) != 2 || chosen.reads[0].Hit ||
		!chosen.reads[1].Hit || chosen.reads[0].Key != chosen.reads[1].Key {
		t.Errorf("the replica gives %v, and the policy has seen %+v", hit, chosen.reads)
	}
}

func TestARangeTooLargeForATransactionIsPaged(t *testing.T) {
	w, records := newWorld(t, eth.Amsterdam, named("never")), model{}
	var changes []store.Change
	for i := range 300 {
		changes = append(changes, store.Change{Key: keyOf(i), Value: noise([]int{1, 4096}[i/270], i)})
	}
	w.put(changes...)
	w.commit()
	records.apply(changes)
	pages := 0
	for r := (store.Range{Start: []byte{}, Limit: store.MaxPageRecords}); r.Start != nil; pages++ {
		must(w.ReadRange(t.Context(), r, nil))
		want := records.page(r)
		got := w.Answers(w.deliver()[0].Receipt)
		if len(got) != 1 || got[0] != feedsandbox.PageAnswer(want) {
			t.Fatalf("the page from %q is not the model's", r.Start)
		}
		r.Start = want.Next
	}
	if pages != 5 {
		t.Errorf("the range took %d pages", pages)
	}
}

func TestRequestsThatNobodyCouldAnswerAreRefused(t *testing.T) {
	w, long := newWorld(t, eth.Osaka, nil), make([]byte, store.MaxKeyBytes+1)
	for _, c := range []struct {
		call []byte
		want string
	}{
		{binding.PackRequestRecord(nil, 0, w.Reader, nil), "BadKeyLength"},
		{binding.PackRequestRecord(long, 0, w.Reader, nil), "BadKeyLength"},
		{binding.PackRequestRange(long, nil, 1, 0, w.Reader, nil), "BadKeyLength"},
		{binding.PackRequestRange(nil, long, 1, 0, w.Reader, nil), "BadKeyLength"},
		{binding.PackRequestRange(nil, nil, 0, 0, w.Reader, nil), "BadPageLimit"},
		{binding.PackRequestRange(nil, nil, store.MaxPageRecords+1, 0, w.Reader, nil), "BadPageLimit"},
	} {
		if _, err := w.send(stranger, c.call); !revertedWith(err, c.want) {
			t.Errorf("got %v, want %s", err, c.want)
		}
	}
}

func TestStepKeepsToTheEpochAndTheHeartbeat(t *testing.T) {
	w, chosen, now := newWorld(t, eth.Osaka, nil), &switchedPolicy{}, time.Now()
	w.Owner = w.newOwner(feed.OwnerConfig{
		Policy: chosen, Epoch: time.Minute, Heartbeat: time.Hour, Runtime: feed.Runtime{Now: func() time.Time { return now }},
	})
	after := func(pause time.Duration, commits int) {
		t.Helper()
		now = now.Add(pause)
		w.deliver()
		if len(w.events) != commits {
			t.Fatalf("there are %d commits, want %d", len(w.events), commits)
		}
	}
	w.put(set("a", "1"))
	after(0, 0)
	w.put(set("a", "2"), set("b", "2"))
	after(59*time.Second, 0)
	after(time.Second, 1)
	if len(chosen.writes) != 2 {
		t.Errorf("an epoch that changes two keys shows the policy %d writes", len(chosen.writes))
	}
	after(59*time.Minute, 1)
	before := must(w.Contract.Head(t.Context()))
	check(w.Chain.AdvanceTime(time.Hour))
	after(2*time.Minute, 2)
	head := must(w.Contract.Head(t.Context()))
	if head.Digest != before.Digest || head.UpdatedAt.Sub(before.UpdatedAt) < time.Hour {
		t.Errorf("the heartbeat moves %v to %v", before, head)
	}
}

func TestReplicasThatDoNotFitOneCommitFollowInOthers(t *testing.T) {
	w := newWorld(t, eth.Osaka, named("always"))
	for version := range 2 {
		changes := make([]store.Change, 70)
		for i := range changes {
			changes[i] = store.Change{Key: keyOf(i), Value: noise(1024, 100*version+i)}
		}
		w.events = nil
		w.put(changes...)
		w.commit()
		// The first commit has the digest, so it must deal with every old replica.
		first := w.events[0]
		if len(w.events) != 2 || first.Updated+first.Evicted != 70*version {
			t.Fatalf("70 large replicas take %+v", w.events)
		}
		for _, change := range changes {
			if !bytes.Equal(w.replica(change.Key), change.Value) {
				t.Fatalf("%q has no replica of version %d", change.Key, version)
			}
		}
	}
}

func TestAnEpochThatOutdatesTooManyReplicasEvictsAll(t *testing.T) {
	chosen := &switchedPolicy{replicate: true}
	w := newWorld(t, eth.Osaka, chosen)
	changes := make([]store.Change, 2400)
	for _, value := range []string{"old", "new"} {
		for i := range changes {
			changes[i] = store.Change{Key: keyOf(i), Value: []byte(value)}
		}
		w.put(changes...)
		gas := w.commit().GasUsed
		if w.replicated(keyOf(2399)) != chosen.replicate || !chosen.replicate && gas > 30_000 {
			t.Errorf("the commit of the %s values takes %d gas, and leaves the replica %q", value, gas, w.replica(keyOf(2399)))
		}
		chosen.replicate = false
	}
}

func TestASeparateProviderAnswersThoseWhoPayAndTheOwnerStillPlaces(t *testing.T) {
	w, key := newWorld(t, eth.Osaka, nil), []byte("a")
	chosen := &switchedPolicy{}
	provider := must(feed.NewProvider(feed.ProviderConfig{Contract: w.Contract, Store: newStore(t), Sender: w.Chain.Sender(2)}))
	w.Owner = w.newOwner(feed.OwnerConfig{Source: provider, Policy: chosen})
	w.put(set("a", "1"))
	w.commit()
	for _, fee := range []int64{1, params.Ether / 1000} {
		must(w.Chain.Sender(stranger).Send(t.Context(),
			eth.Tx{To: &w.Contract.Address, Data: binding.PackRequestRecord(key, 0, w.Reader, nil), Value: big.NewInt(fee)}))
	}
	must(provider.Step(t.Context()))
	chosen.replicate = true
	w.commit()
	if w.Owner.Waiting() != 1 || string(w.replica(key)) != "1" {
		t.Errorf("%d requests wait, and the replica is %q", w.Owner.Waiting(), w.replica(key))
	}
}

func TestASecondOwnerCannotUndoTheFirst(t *testing.T) {
	w := newWorld(t, eth.Osaka, named("never"))
	w.put(set("a", "1"))
	w.commit()
	second := w.newOwner(feed.OwnerConfig{})
	w.put(set("a", "2"))
	w.commit()
	if _, err := second.Commit(t.Context()); !errors.Is(err, feed.ErrDiverged) || second.Put(t.Context(), set("a", "3")) == nil {
		t.Errorf("its commit gives %v, or its put is taken", err)
	}
	got := must(w.Contract.Get(t.Context(), w.Provider, []byte("a"))).Value
	if string(got) != "2" {
		t.Errorf("the record is %q", got)
	}
}

func TestOnlyVersionsThatTheChainCannotReturnToAreFreed(t *testing.T) {
	w := newWorld(t, eth.Osaka, named("never"))
	var digests []store.MapDigest
	for _, value := range []string{"before", "final", "after", "open"} {
		w.put(set("a", value))
		digests = append(digests, w.Owner.Digest())
		if value != "open" {
			w.commit()
		}
		if value == "final" {
			check(w.Chain.Finalize())
		}
	}
	must(w.Provider.Step(t.Context()))
	for i, digest := range digests {
		if _, err := w.Provider.ProveValue(t.Context(), digest, []byte("a")); errors.Is(err, store.ErrUnknownDigest) != (i == 0) {
			t.Errorf("version %d gives %v", i, err)
		}
	}
}
