package tokens

import (
	"bytes"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"testing"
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
