package relay_test

import (
	"math/big"
	"slices"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/sandbox"
)

func TestEachPathAnswersOnce(t *testing.T) {
	inBothModes(t, func(t *testing.T, trust relay.Trust) {
		w := newWorld(t, trusting(trust, relay.Config{Policy: named(t, "memoryless")}))
		w.mine(20)
		w.drain()

		w.read(7, ampleFee)
		w.wantAnswers(nil)
		w.drain()
		w.wantAnswers(w.truth(7))
		w.wantReplicas(7)
		w.wantCount(relay.EventCommit, 1) // The replica rode on the delivery.

		before := w.balance(w.Chain.Signer(1).Address())
		hit := w.read(7, ampleFee)
		w.wantAnswers(w.truth(7, 7))
		spent := before.Sub(before, w.balance(w.Chain.Signer(1).Address()))
		if spent.Cmp(costOf(hit)) != 0 {
			t.Errorf("a hit cost %s, more than its gas: the fee was not returned", spent)
		}

		proof, err := w.Relay.ProveHeader(t.Context(), 9)
		w.check(err)
		_, err = w.send(1, w.reader, readerBinding.PackRead(9, 6, proof.Header[:], proof.Proof), nil)
		w.check(err)
		w.drain()
		w.wantAnswers(w.truth(7, 7, 9))
		w.wantReplicas(7)
		w.wantCount(relay.EventHit, 1)
		w.wantCount(relay.EventMiss, 1)
	})
}

func (w *world) balance(address common.Address) *big.Int {
	balance, err := w.Chain.Client().Balance(w.t.Context(), address)
	w.check(err)
	return balance
}

func TestRequestWaitsForItsConfirmations(t *testing.T) {
	inBothModes(t, func(t *testing.T, trust relay.Trust) {
		w := newWorld(t, trusting(trust, relay.Config{Policy: named(t, "always")}))
		w.mine(10)
		w.drain()
		w.read(10, ampleFee) // Replicated, but not buried.
		w.mine(4)
		w.drain()
		w.wantAnswers(nil)
		pending := w.Relay.Status().Pending
		if len(pending) != 1 || pending[0].Height != 10 {
			t.Errorf("pending: %+v", pending)
		}
		w.mine(1)
		w.drain()
		w.wantAnswers(w.truth(10))
	})
}

func TestDueRequestsShareOneTransactionAndPayItsSender(t *testing.T) {
	w := newWorld(t, sandbox.Options{Relay: relay.Config{Role: relay.RoleOwner}})
	w.mine(50)
	w.drain()
	fee, err := w.Contract.RequestFee(t.Context(), 20_000, 0)
	w.check(err)
	var heights []uint32
	for height := uint32(1); height <= 40; height++ { // More than the contract's ring holds.
		w.read(height, fee)
		heights = append(heights, height)
	}
	w.drain()
	w.wantAnswers(nil)

	courier := w.Chain.Sender(2)
	before := w.balance(courier.Address())
	w.check(w.another(relay.Config{Role: relay.RoleProvider, Sender: courier, Observer: w.observe}).Drain(t.Context()))
	w.wantAnswers(w.truth(heights...))
	w.wantCount(relay.EventDelivery, 1)
	want := before.Add(before, fee.Mul(fee, big.NewInt(40)))
	want.Sub(want, costOf(w.eventsOf(relay.EventDelivery)[0].Receipt))
	got := w.balance(courier.Address())
	if got.Cmp(want) != 0 || w.balance(w.Contract.Address).Sign() != 0 {
		t.Errorf("the provider has %s, want %s", got, want)
	}
}

func TestUnderpaidRequestNeedsASponsor(t *testing.T) {
	w := newWorld(t, sandbox.Options{})
	w.mine(20)
	w.drain()
	w.read(3, big.NewInt(1e12))
	w.read(4, ampleFee)
	w.drain()
	w.wantAnswers(w.truth(4))
	w.restart(relay.Config{Sponsored: []common.Address{{9}}})
	w.drain()
	w.wantAnswers(w.truth(4))
	w.restart(relay.Config{Sponsored: []common.Address{w.reader}})
	w.drain()
	w.wantAnswers(w.truth(4, 3))
}

func TestUnansweredRequestIsRefunded(t *testing.T) {
	w := newWorld(t, sandbox.Options{})
	w.mine(20)
	w.drain()
	ticket := w.ticketOf(w.read(3, ampleFee))
	cancel := relayBinding.PackCancel(ticket)
	w.wantRefusal("TooEarlyToCancel", 1, cancel)
	w.check(w.Chain.AdvanceTime(time.Hour))
	w.wantRefusal("NotRequester", 2, cancel)

	before := w.balance(w.Chain.Signer(1).Address())
	receipt, err := w.send(1, w.Contract.Address, cancel, nil)
	w.check(err)
	want := before.Sub(before.Add(before, ampleFee), costOf(receipt))
	got := w.balance(w.Chain.Signer(1).Address())
	if got.Cmp(want) != 0 {
		t.Errorf("the payer has %s, want %s", got, want)
	}
	w.wantRefusal("NotPending", 1, cancel)
	w.drain()
	w.wantAnswers(nil)
	w.wantCount(relay.EventDelivery, 0)
}

func TestBitcoinReorgGivesNoWrongAnswer(t *testing.T) {
	inBothModes(t, func(t *testing.T, trust relay.Trust) {
		w := newWorld(t, trusting(trust, relay.Config{Policy: named(t, "always")}))
		w.mine(20)
		w.drain()
		removed := w.headers[14]
		for _, offered := range [][]byte{nil, w.headers[18][:]} {
			_, err := w.send(1, w.reader, readerBinding.PackRead(18, 6, offered, nil), ampleFee)
			w.check(err)
		}
		w.reorg(8, 12)
		w.drain()
		// The request for any header gets the new one; the request for the old one is settled unanswered.
		w.wantAnswers(w.truth(18))

		_, err := w.send(1, w.reader, readerBinding.PackRead(14, 6, removed[:], nil), ampleFee)
		w.check(err)
		w.mine(1)
		w.drain()
		w.wantAnswers(w.truth(18))
		pending := w.Relay.Status().Pending
		if len(pending) != 0 {
			t.Errorf("pending: %+v", pending)
		}
		w.read(14, nil) // The new block has its replica by now.
		w.wantAnswers(w.truth(18, 14))
	})
}

func TestEthereumReorgLosesNoRequestAndRepeatsNoCallback(t *testing.T) {
	for _, test := range []struct {
		name    string
		depth   int
		keepTxs bool
		want    []uint32
	}{
		{"delivery lost", 1, false, []uint32{3, 4}},
		{"delivery mined again", 1, true, []uint32{3, 4}},
		{"both mined again", 2, true, []uint32{3, 4}},
		{"request lost, and its id reused", 2, false, []uint32{4}},
	} {
		t.Run(test.name, func(t *testing.T) {
			w := newWorld(t, sandbox.Options{})
			w.mine(20)
			w.drain()
			w.read(3, ampleFee)
			w.drain()
			w.check(w.Chain.Reorg(test.depth, test.keepTxs))
			_, err := w.send(3, w.reader, readerBinding.PackRead(4, 6, nil, nil), ampleFee)
			w.check(err)
			w.drain()
			w.wantAnswers(w.truth(test.want...))
		})
	}
}

func TestEveryWaitsForItsHeaders(t *testing.T) {
	w := newWorld(t, sandbox.Options{Relay: relay.Config{Schedule: relay.Schedule{Every: 6}}})
	for range 14 {
		w.mine(1)
		w.drain()
	}
	w.wantContractAt(12)
	w.wantCount(relay.EventCommit, 2)
	w.check(w.Relay.CatchUp(t.Context()))
	w.wantContractAt(14)
}

func TestOnDemandCommitsForPaymentsRequestsAndLag(t *testing.T) {
	w := newWorld(t, sandbox.Options{Relay: relay.Config{
		Schedule: relay.Schedule{OnDemand: true, MaxLag: 30}, Watchers: []relay.Watcher{relay.WatchScripts(custody)},
	}})
	follow := func(blocks int) {
		for range blocks {
			w.mine(1)
			w.drain()
		}
	}
	follow(4)
	w.pay() // Block 5, which has six confirmations at 10.
	follow(10)
	w.read(14, ampleFee)
	follow(40)
	var heights []uint32
	for _, commit := range w.eventsOf(relay.EventCommit) {
		heights = append(heights, commit.Height)
	}
	want := []uint32{10, 19, 49}
	if !slices.Equal(heights, want) {
		t.Errorf("commits at %v, want %v", heights, want)
	}
	w.wantAnswers(w.truth(14))
}
