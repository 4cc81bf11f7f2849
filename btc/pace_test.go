package btc_test

import (
	"fmt"
	"net/http"
	"slices"
	"sync"
	"testing"
	"time"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/eth/faultproxy"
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
		headers, err := gateway(15).Headers(t.Context(), 1, 100)
		if len(headers) != 100 {
			t.Errorf("HTTP %d: %d headers, %v", status, len(headers), err)
		}
		wantError(t, tipError(t, gateway(0)), btc.ErrUnavailable, "")
	}
}

// The limit counts each call of a batch, refused or not. Each seed words it in another way.
func TestAFetchFindsTheGatewaysRateAndKeepsIt(t *testing.T) {
	const period = 200 * time.Millisecond // Long enough for a busy machine to exceed the limit.
	chain := madeUpChain(btc.Regtest, 100, 0)
	rpc := rpcOf(t, chain)
	var seeds sync.WaitGroup // They mostly sleep, so all run at once.
	defer seeds.Wait()
	for seed := range uint64(10) {
		test := func(t *testing.T) {
			proxy := must(faultproxy.StartBefore(rpc, seed, faultproxy.Faults{Limits: faultproxy.Limits{Calls: 15, Period: period}}))
			defer proxy.Close()
			client := dial(t, btc.Config{URLs: []string{proxy.URL()}, RatePeriod: period})
			if got, err := client.Headers(t.Context(), 1, 100); err != nil || !slices.Equal(got, must(chain.Headers(t.Context(), 1, 100))) {
				t.Fatalf("%d headers, %v", len(got), err)
			}
			found := proxy.Counts().OverRate
			must(client.Headers(t.Context(), 1, 100))
			// Without a pace, each of its 13 periods would end in a refusal.
			later := proxy.Counts().OverRate - found
			if found == 0 || later > 5 {
				t.Errorf("%d refusals in the first fetch, and %d in the second", found, later)
			}
		}
		seeds.Go(func() { t.Run(fmt.Sprint(seed), test) })
	}
}
