package tokenapi_test

import (
	"net/http"
	"net/http/httptest"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/sandbox"
	"github.com/grubrelay/grubrelay/tokens"
	"github.com/grubrelay/grubrelay/tokens/tokenapi"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// serveUntilCut returns the URL of a node that hangs once it is cut, until the test ends.
func serveUntilCut(t *testing.T, node http.Handler, cut *atomic.Bool) string {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if cut.Load() {
			<-t.Context().Done()
			panic(http.ErrAbortHandler)
		}
		node.ServeHTTP(w, r)
	}))
	t.Cleanup(server.Close)
	return server.URL
}

// The nodes' deadlines are an hour away, so whatever answers has not waited for them.
func TestAListingDoesNotWaitForANodeThatHangs(t *testing.T) {
	node := must(regtest.NewNode())
	t.Cleanup(func() { node.Close() })
	rpc := must(regtest.Serve(node, ""))
	t.Cleanup(func() { rpc.Close() })
	chains := must(sandbox.Start(t.Context(), sandbox.Options{Bitcoin: node}))
	t.Cleanup(func() { chains.Close() })
	terms := tokens.Terms{Relay: chains.Contract.Address, Custody: must(regtest.NewCustodian(1, 1)).Descriptor()}
	token, _, err := tokens.Deploy(t.Context(), chains.Chain.Sender(0), terms)
	if err != nil {
		t.Fatal(err)
	}
	var bitcoinCut, ethereumCut atomic.Bool
	bitcoin := must(btc.Dial(btc.Config{URLs: []string{serveUntilCut(t, rpc, &bitcoinCut)}, Timeout: time.Hour}))
	t.Cleanup(func() { bitcoin.Close() })
	ethereum := must(eth.Dial(eth.Config{URLs: []string{serveUntilCut(t, chains.Chain, &ethereumCut)}, Timeout: time.Hour}))
	t.Cleanup(func() { ethereum.Close() })
	mux := http.NewServeMux()
	tokenapi.NewServer(tokens.NewLedger(must(tokens.Attach(t.Context(), ethereum, token.Address())), bitcoin, chains.Store)).Register(mux)

	everyoneHears := func(status int, text string) {
		var visitors sync.WaitGroup
		for account := range 3 {
			visitors.Go(func() {
				path := "/v1/tokens/" + token.Address().Hex() + "/accounts/" + chains.Chain.Signer(account).Address().Hex()
				reply := httptest.NewRecorder()
				mux.ServeHTTP(reply, httptest.NewRequest(http.MethodGet, path, nil))
				if reply.Code != status || !strings.Contains(reply.Body.String(), text) {
					t.Errorf("got %d %s, want %d and %q", reply.Code, reply.Body, status, text)
				}
			})
		}
		visitors.Wait()
	}
	everyoneHears(http.StatusOK, `"unknown":[]`)
	bitcoinCut.Store(true)
	everyoneHears(http.StatusOK, "the Bitcoin node does not answer")
	ethereumCut.Store(true)
	everyoneHears(http.StatusServiceUnavailable, "it is slow to answer")
}
