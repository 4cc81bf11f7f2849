package tokens

import (
	"bytes"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"testing"
	"time"

	"github.com/grubrelay/grubrelay/eth/faultproxy"
	"github.com/grubrelay/grubrelay/tokens/internal/payments"
)

func TestAFinalBlockWithoutStateStillMakesRedemptionsPayable(t *testing.T) {
	w := fundedWorld(t, "never")
	w.redeem(alice, regtestAddress(0, 1), 50_000)
	check(t, w.Chain.Finalize())
	final, err := w.Chain.Client().Finalized(w.ctx)
	check(t, err)
	check(t, w.Chain.Mine(1))
	target, err := w.Chain.Serve("")
	check(t, err)
	server := httptest.NewServer(http.HandlerFunc(func(rw http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		if bytes.Contains(body, []byte("eth_call")) && bytes.Contains(body, fmt.Appendf(nil, `"%#x"`, final.Number)) {
			fmt.Fprint(rw, `{"jsonrpc":"2.0","id":1,"error":{"code":-32000,"message":"that was long ago"}}`)
		} else if reply, err := http.Post(target, "application/json", bytes.NewReader(body)); err == nil {
			defer reply.Body.Close()
			_, _ = io.Copy(rw, reply.Body)
		}
	}))
	defer server.Close()
	ledger := NewLedger(w.through(t, server.URL), w.btc, w.Store)
	check(t, ledger.CatchUp(w.ctx, nil))
	w.wantNewest(ledger, StatePayable, "")
	w.redeem(alice, regtestAddress(0, 2), 50_000)
	w.wantNewest(ledger, StateUnfinalized, "")
}

func TestAMintIsSettledWithoutTheFinalizedState(t *testing.T) {
	w := newWorld(t, "never")
	proxy, err := faultproxy.StartBefore(w.Chain, 1, faultproxy.Faults{Limits: faultproxy.Limits{States: 2}})
	check(t, err)
	defer proxy.Close()
	ledger := NewLedger(w.through(t, proxy.URL()), w.btc, w.Store)
	keeper := NewKeeper(ledger, KeeperConfig{Now: func() time.Time { return w.now }})
	wantWaiting := func(want int, when string) {
		t.Helper()
		check(t, w.Chain.Mine(3))
		w.now = w.now.Add(payments.LongestPause)
		if _, err := keeper.Step(w.ctx, w.Relay); err != nil || waiting(t, ledger) != want {
			t.Fatalf("%s, %d entries wait (%v)", when, waiting(t, ledger), err)
		}
	}
	deposit := w.confirm(w.deposit(alice, 1000)...)
	w.must(w.carried(w.token.Mint, deposit))
	wantWaiting(1, "before the mint is final")
	check(t, w.Chain.Reorg(4, true)) // The mint is now in a later block.
	check(t, w.Chain.Finalize())
	wantWaiting(1, "once the block that showed the mint is replaced")
	check(t, w.Chain.Finalize())
	wantWaiting(0, "once a block that shows the mint is final")
}
