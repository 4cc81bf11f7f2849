package feed_test

import (
	"bytes"
	"encoding/binary"
	"math/big"
	"slices"
	"testing"

	"github.com/grubrelay/grubrelay/contracts/feedbind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/feed"
	"github.com/grubrelay/grubrelay/relay/feed/feedsandbox"
	"github.com/grubrelay/grubrelay/store"
)

func TestAPageTakesLargeValuesFromReplicas(t *testing.T) {
	chosen, records := &switchedPolicy{}, model{}
	w := newWorld(t, eth.Osaka, chosen)
	write := func(changes ...store.Change) {
		w.put(changes...)
		w.commit()
		records.apply(changes)
	}
	scan := func() feed.Event {
		all := store.Range{Limit: 100}
		must(w.ReadRange(t.Context(), all, nil))
		event := w.deliver()[0]
		got := w.Answers(event.Receipt)
		if len(got) != 1 || got[0] != feedsandbox.PageAnswer(records.page(all)) {
			t.Fatal("the page is not the model's")
		}
		return event
	}
	changes := []store.Change{set("a small one", "1")}
	for i := range 30 {
		changes = append(changes, store.Change{Key: keyOf(i), Value: noise(1024, i)})
	}
	write(changes...)
	sent := scan().Receipt.GasUsed
	chosen.replicate = true
	placed := scan().Placed
	if placed != 30 || len(chosen.reads) != 60 {
		t.Fatalf("two scans place %d replicas, and show the policy %d reads", placed, len(chosen.reads))
	}
	kept := scan().Receipt.GasUsed
	t.Logf("a page of 30 KiB is delivered for %d gas, and from replicas for %d", sent, kept)
	last := chosen.reads[89]
	if !last.Hit || kept > sent/3 || last.Costs.Miss < (sent-kept)/30*8/10 || last.Costs.Miss > (sent-kept)/30*12/10 {
		t.Errorf("the policy is told %+v", last)
	}
	write(store.Change{Key: keyOf(1), Value: noise(500, 0)}, store.Change{Key: keyOf(2)})
	chosen.replicate = false
	write(store.Change{Key: keyOf(3), Value: noise(1024, 99)})
	scan()
}

func TestAPageCannotUseOrMakeAReplicaFalsely(t *testing.T) {
	chosen, all := &switchedPolicy{replicate: true}, store.Range{Limit: 1}
	w := newWorld(t, eth.Osaka, chosen)
	w.put(set("a", "live"))
	w.commit()
	// deliver sends the page with its one record replaced.
	deliver := func(account int, record string) error {
		steps := must(w.Contract.Range(t.Context(), w.Provider, all)).Proof[2+len("...alive"):]
		proof := slices.Concat(binary.BigEndian.AppendUint16(nil, uint16(len(record))), []byte(record), steps)
		ticket := ticketIn(must(w.ReadRange(t.Context(), all, nil)))
		_, err := w.send(account, binding.PackDeliver([]feedbind.IRequestBookDelivery{{Ticket: ticket, Proof: proof, Replicate: true}}))
		return err
	}
	refused := func(records ...string) {
		for _, record := range records {
			if err := deliver(0, record); !revertedWith(err, "NotProven") {
				t.Errorf("%q gives %v", record, err)
			}
		}
	}
	check(deliver(stranger, "\x01\x80\x04a"))
	refused("\x01\x80\x03a", "\x01\x80\x05a", "\x01\x80\x00a", "\x01\x80\x04b", "\x01\x80\x04alive", "\x01\x80", "\x01\x40\x04aliv")
	chosen.replicate = false
	w.put(set("a", "next"))
	w.commit()
	refused("\x01\x80\x04a", "\x01\x40\x04afake")
	check(deliver(stranger, "\x01\x40\x04anext"))
	if w.replicated([]byte("a")) {
		t.Error("a stranger placed a replica")
	}
	before := w.version()
	check(deliver(0, "\x01\x40\x04anext"))
	if !bytes.Equal(w.replica([]byte("a")), []byte("next")) || w.version() == before {
		t.Error("the owner placed no replica, or left the version as it was")
	}
}

func TestNoRequestCanMakeAProviderSpendMoreThanItsFee(t *testing.T) {
	for _, fork := range []eth.Schedule{eth.Osaka, eth.Amsterdam} {
		w := newWorld(t, fork, named("always"))
		var spent uint64
		provider := must(feed.NewProvider(feed.ProviderConfig{
			Contract: w.Contract, Store: newStore(t), Sender: w.Chain.Sender(2), Runtime: feed.Runtime{Observer: func(e feed.Event) {
				spent = e.Receipt.GasUsed
			}},
		}))
		w.Owner = w.newOwner(feed.OwnerConfig{Source: provider, Policy: named("always")})
		var tiny, large []store.Change
		for i := range 2048 {
			tiny = append(tiny, store.Change{Key: []byte{byte(i >> 8), byte(i)}, Value: []byte{0}})
		}
		for i := range 10 {
			large = append(large, store.Change{Key: keyOf(i), Value: noise([]int{4096, 512}[i/8], i)})
		}
		check(w.Owner.Load(t.Context(), tiny))
		w.put(large...)
		w.commit()
		for name, call := range map[string][]byte{
			"an absent key":           binding.PackRequestRecord([]byte{3, 255, 0}, 0, w.Reader, nil),
			"a large record":          binding.PackRequestRecord(keyOf(0), 0, w.Reader, nil),
			"an empty page":           binding.PackRequestRange([]byte{3, 255, 0}, []byte{3, 255, 1}, 1, 0, w.Reader, nil),
			"a page of tiny records":  binding.PackRequestRange([]byte{3, 200}, nil, 256, 0, w.Reader, nil),
			"a page of large records": binding.PackRequestRange(keyOf(0), nil, 256, 0, w.Reader, nil),
		} {
			served := func(gas uint64) bool {
				fee := new(big.Int).Mul(must(w.Chain.Client().GasPrice(t.Context())), new(big.Int).SetUint64(gas))
				must(w.Chain.Sender(stranger).Send(t.Context(), eth.Tx{To: &w.Contract.Address, Data: call, Value: fee}))
				return must(provider.Step(t.Context()))
			}
			if !served(5_000_000) || served(spent*99/100) {
				t.Errorf("%s: %s, which takes %d gas, is not served for much more, or is served for less", fork.Name, name, spent)
			}
		}
	}
}
