package tokens

import (
	"testing"
	"time"

	"github.com/grubrelay/grubrelay/eth"
)

func (w *world) wantPending(id uint64, want bool) {
	w.t.Helper()
	pending, err := eth.View(w.ctx, w.Chain.Client(), w.Contract.Address, relayABI.PackIsPending(id), relayABI.UnpackIsPending)
	check(w.t, err)
	if pending != want {
		w.t.Fatalf("request %d is pending: %v", id, pending)
	}
}

func TestAProviderLeavesTheFeeOfARequestThatACarriedProofOvertook(t *testing.T) {
	w := addressWorld(t, "never", Terms{})
	holder := w.account(alice)
	overtaken, other := w.confirm(w.pay(holder, 500_000)), w.confirm(w.pay(holder, 50_000))
	mint, wanted := w.must(w.requestFor(holder, overtaken)).RequestID, w.must(w.requestFor(holder, other)).RequestID
	w.must(w.mintFor(holder, overtaken))
	payout := w.confirm(w.payout(w.redeem(alice, regtestAddress(p2wpkh, 1), 100_000))...)
	burn := w.must(w.bare(w.token.Burn, payout)).RequestID
	w.must(w.carried(w.token.Burn, payout))
	for range 5 {
		w.advance(1)
	}
	w.wantPending(wanted, false)
	waiting := w.Relay.Status().Pending
	if len(waiting) > 0 {
		t.Errorf("the provider still waits to answer %v", waiting)
	}
	w.pass(time.Hour + time.Minute)
	for _, id := range []uint64{mint, burn} {
		_, err := w.token.CancelRequest(w.ctx, w.Chain.Sender(carol), id)
		check(t, err)
	}
	w.wantSupply(430_000)
}

func TestAProviderHoldsARequestUntilTheLimitLetsItMint(t *testing.T) {
	w := addressWorld(t, "never", Terms{MintLimit: 100_000, NoDepositFee: true})
	holder := w.account(alice)
	first, second := w.confirm(w.pay(holder, 100_000)), w.confirm(w.pay(holder, 50_000))
	id := w.must(w.requestFor(holder, second)).RequestID
	w.must(w.mintFor(holder, first))
	for range 6 {
		w.advance(1)
	}
	w.wantPending(id, true)
	w.pass(24 * time.Hour)
	w.sync()
	w.wantSupply(150_000)
}

func TestARequestIsCancelledAfterAnHourByItsPayer(t *testing.T) {
	w := addressWorld(t, "never", Terms{})
	id := w.must(w.requestFor(w.account(alice), w.confirm(w.pay(w.account(alice), 50_000)))).RequestID
	_, err := w.token.CancelRequest(w.ctx, w.Chain.Sender(carol), id)
	refused(t, err, "TooEarlyToCancel")
	w.pass(time.Hour + time.Minute)
	_, err = w.token.CancelRequest(w.ctx, w.Chain.Sender(bob), id)
	refused(t, err, "NotRequester")
	_, err = w.token.CancelRequest(w.ctx, w.Chain.Sender(carol), id)
	check(t, err)
	w.sync()
	w.wantSupply(0)
}
