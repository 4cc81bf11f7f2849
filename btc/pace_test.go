package btc_test

import (
	"fmt"
	"net/http"
	"testing"

	"github.com/grubrelay/grubrelay/btc"
)

func TestAGatewaysRefusalShrinksTheBatchOrIsWaitedOut(t *testing.T) {
	rpc := rpcOf(t, madeUpChain(btc.Regtest, 100, 0))
	for status, body := range map[int]string{429: `{"message":"easy now"}`, 503: `{"error":{"code":-7,"message":"gnomes"}}`, 420: "calm"} {
		gateway := func(most int) *btc.Client {
			return dialURLs(t, serve(t, func(w http.ResponseWriter, r *http.Request) {
				if len(peek(r)) <= most {
					rpc.ServeHTTP(w, r)
					return
				}
				w.WriteHeader(status)
				fmt.Fprint(w, body)
			}))
		}
		if headers, err := gateway(15).Headers(t.Context(), 1, 100); len(headers) != 100 {
			t.Errorf("HTTP %d: %d headers, %v", status, len(headers), err)
		}
		wantError(t, tipError(t, gateway(0)), btc.ErrUnavailable, "")
	}
}
