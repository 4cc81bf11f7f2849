package tokens

import (
	"bytes"
	"fmt"
	"io"
	"math/big"
	"net/http"
	"net/http/httptest"
	"slices"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/eth/faultproxy"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/sandbox"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
	"github.com/grubrelay/grubrelay/tokens/internal/payments"
)

// through returns the token as seen at a URL.
func (w *world) through(t *testing.T, urls ...string) *Token {
	client, err := eth.Dial(eth.Config{URLs: urls, RatePeriod: time.Millisecond})
	check(t, err)
	t.Cleanup(client.Close)
	token, err := Attach(w.ctx, client, w.token.Address())
	check(t, err)
	return token
}

// rewriting returns the token as seen through an endpoint that has no logs, and
// that replaces text in each request.
func (w *world) rewriting(t *testing.T, replacements map[string]string) *Token {
	target, err := w.Chain.Serve("")
	check(t, err)
	server := httptest.NewServer(http.HandlerFunc(func(rw http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		body = bytes.ReplaceAll(body, []byte("eth_getLogs"), []byte("eth_noLogs"))
		for old, replacement := range replacements {
			body = bytes.ReplaceAll(body, []byte(old), []byte(replacement))
		}
		if reply, err := http.Post(target, "application/json", bytes.NewReader(body)); err == nil {
			defer reply.Body.Close()
			_, _ = io.Copy(rw, reply.Body)
		}
	}))
	t.Cleanup(server.Close)
	return w.through(t, server.URL)
}

func TestALaggingEndpointOffersNothingThatIsPaid(t *testing.T) {
	w := fundedWorld(t, "never")
	first, second := w.redeem(alice, regtestAddress(0, 1), 50_000), w.redeem(alice, regtestAddress(0, 2), 50_000)
	stuck, err := w.Chain.Client().Head(w.ctx)
	check(t, err)
	third := w.redeem(alice, regtestAddress(0, 3), 50_000)
	w.keep(NewLedger(w.token, w.btc, w.Store), "never", w.completing())
	w.mine(w.payout(second)...)
	w.confirm(w.payout(first)...)
	check(t, w.Chain.Finalize())
	w.later()
	late := w.mine(w.payout(third)...)

	block := fmt.Sprintf(`"%#x"`, stuck.Number)
	lagging := NewLedger(w.rewriting(t, map[string]string{`"latest"`: block, `"finalized"`: block}), w.btc, w.Store)
	w.btc.skip(DefaultConfirmations)
	check(t, lagging.CatchUp(w.ctx, nil))
	if listing, err := lagging.List(w.ctx, 1); err != nil || len(listing.Offers) != 0 || len(listing.Redemptions) != 2 {
		t.Fatalf("the listing is %+v (%v)", listing, err)
	}

	// Nor has it written off the payout of a redemption that it could not see.
	w.later()
	w.wantPayment(w.list(NewLedger(w.token, w.btc, w.Store)).Payouts, late, StateBurned, "")
}

func TestWithoutFinalityNothingIsOfferedOrForgotten(t *testing.T) {
	w := fundedWorld(t, "never")
	w.redeem(alice, regtestAddress(0, 1), 50_000)
	check(t, w.Chain.Finalize())
	ledger := NewLedger(w.rewriting(t, map[string]string{`"finalized"`: `"0xffffffff"`}), w.btc, w.Store)
	check(t, ledger.CatchUp(w.ctx, nil))
	w.wantNewest(ledger, StateWithheld, "no finalized block")
	if waiting(t, ledger) != 1 {
		t.Error("a mint was taken as final")
	}
	w.wantNewest(NewLedger(w.rewriting(t, nil), w.btc, w.Store), StatePayable, "")
}

func TestEveryRedemptionIsListedAcrossPages(t *testing.T) {
	w := fundedWorld(t, "never")
	for i := range onchain.PageSize + 1 {
		w.redeem(alice, regtestAddress(i, byte(i)), 10_000)
	}
	check(t, w.Chain.Finalize())
	listing, err := w.newLedger(t).List(w.ctx, 1)
	check(t, err)
	var offered []int
	for _, offer := range listing.Offers {
		offered = append(offered, len(offer.Outputs))
	}
	if len(listing.Redemptions) != onchain.PageSize+1 || !slices.Equal(offered, []int{128, 73}) {
		t.Errorf("%d redemptions are listed, and %v offered", len(listing.Redemptions), offered)
	}
}

func TestTheKeeperFinishesOverABadNetwork(t *testing.T) {
	t.Parallel()
	w := newWorld(t, "never")
	target, err := w.Chain.Serve("")
	check(t, err)
	proxy, err := faultproxy.Start(target, 1, faultproxy.Faults{})
	check(t, err)
	defer proxy.Close()
	token := w.through(t, proxy.URL())
	for range 5 {
		w.mine(w.deposit(alice, 1000)...)
	}
	w.advance(DefaultConfirmations)

	proxy.Set(faultproxy.Faults{DropRequest: 0.05, DropReply: 0.05, Overload: 0.05, Duplicate: 0.05, Stale: 0.05})
	sender := eth.NewSender(token.contract.Client, w.Chain.Signer(keeperAccount), eth.SenderConfig{PollInterval: 10 * time.Millisecond})
	keeper := NewKeeper(NewLedger(token, w.btc, w.Store), KeeperConfig{Sender: sender, Now: func() time.Time { return w.now }})
	for supply, steps := Amount(0), 0; supply != 5000; steps++ {
		w.now = w.now.Add(payments.LongestPause)
		if _, err := keeper.Step(w.ctx, w.Relay); steps == 200 || err != nil && !relay.Passing(err) {
			t.Fatalf("after %d steps the supply is %s: %v", steps, supply, err)
		}
		supply, err = w.token.Supply(w.ctx)
		check(t, err)
	}
	counts := proxy.Counts()
	if counts.DropRequest+counts.DropReply+counts.Overload == 0 {
		t.Errorf("no fault was met: %+v", counts)
	}
}

func TestARedemptionIsReadAtTheHeadIfItsOwnBlocksStateIsGone(t *testing.T) {
	w := startWorld(t, sandbox.Options{})
	deposit := w.mine(w.deposit(alice, Bitcoin)...)
	w.btc.skip(DefaultConfirmations)
	check(t, w.Settle(w.ctx))
	w.must(w.carried(w.token.Mint, deposit))
	made := w.redeem(alice, regtestAddress(2, 1), 50_000)
	found, _, err := w.token.redemptionAfter(w.ctx, &types.Receipt{BlockNumber: big.NewInt(1), BlockHash: common.Hash{1}}, made.ID)
	if err != nil || found.ID != made.ID || found.Amount != made.Amount {
		t.Errorf("got %+v: %v", found, err)
	}
}
