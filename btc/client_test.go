package btc_test

import (
	"bytes"
	"context"
	"encoding/json"
	"encoding/pem"
	"errors"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest"
)

func writeFile(t *testing.T, path, content string) string {
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// silent takes a request and never answers.
func silent(_ http.ResponseWriter, r *http.Request) {
	peek(r)
	<-r.Context().Done()
}

func TestHeadersComeInBatchesAndStopAtTheTip(t *testing.T) {
	chain := madeUpChain(btc.Regtest, 2500, 0)
	rpc := rpcOf(t, chain)
	var requests atomic.Int32
	client := dialURLs(t, serve(t, func(w http.ResponseWriter, r *http.Request) {
		requests.Add(1)
		rpc.ServeHTTP(w, r)
	}))
	for _, c := range [][2]int{{1, 5000}, {2500, 1}, {2501, 1}, {7, 0}} {
		got := must(client.Headers(t.Context(), uint32(c[0]), c[1]))
		if !slices.Equal(got, must(chain.Headers(t.Context(), uint32(c[0]), c[1]))) {
			t.Errorf("%d headers from %d: got %d others", c[1], c[0], len(got))
		}
	}
	if requests.Load() > 15 {
		t.Errorf("it took %d requests", requests.Load())
	}
}

func TestReorgDuringAFetchIsWaitedOut(t *testing.T) {
	chain, rival := madeUpChain(btc.Regtest, 1500, 0), madeUpChain(btc.Regtest, 1500, 1)
	rpc := rpcOf(t, chain)
	client := dialURLs(t, serve(t, func(w http.ResponseWriter, r *http.Request) {
		if len(peek(r)) == 500 {
			chain.Switch(1, must(rival.Headers(r.Context(), 1, 1500)))
		}
		rpc.ServeHTTP(w, r)
	}))
	_, err := client.Headers(t.Context(), 1, 1500)
	wantError(t, err, btc.ErrUnavailable, "chain changed")
	if !slices.Equal(must(client.Headers(t.Context(), 1, 1500)), must(rival.Headers(t.Context(), 1, 1500))) {
		t.Error("the second try does not give the new chain")
	}
}

func TestSpoiledBatchesNeitherHangNorMislead(t *testing.T) {
	chain := madeUpChain(btc.Regtest, 40, 0)
	rpc := rpcOf(t, chain)
	refusal := json.RawMessage(`{"error":{"code":-32600,"message":"batch too large"},"id":null}`)
	for name, spoil := range map[string]func([]json.RawMessage) any{
		"a reply is missing":  func(replies []json.RawMessage) any { return replies[1:] },
		"a reply comes twice": func(replies []json.RawMessage) any { return append(replies, replies[0], replies[0]) },
		"out of order":        func(replies []json.RawMessage) any { slices.Reverse(replies); return replies },
		"one error for all":   func([]json.RawMessage) any { return refusal },
		"an error with no id": func([]json.RawMessage) any { return []json.RawMessage{refusal} },
		"null":                func([]json.RawMessage) any { return nil },
	} {
		t.Run(name, func(t *testing.T) {
			client := dialURLs(t, serve(t, func(w http.ResponseWriter, r *http.Request) {
				var replies []json.RawMessage
				reply := replyOf(rpc, r)
				if json.Unmarshal(reply, &replies) == nil && len(replies) > 5 {
					reply = must(json.Marshal(spoil(replies)))
				}
				_, _ = w.Write(reply)
			}))
			if got, err := client.Headers(t.Context(), 1, 40); err != nil || !slices.Equal(got, must(chain.Headers(t.Context(), 1, 40))) {
				t.Errorf("got %d headers, %v", len(got), err)
			}
		})
	}
}

func TestAnOutageDoesNotShrinkBatchesForGood(t *testing.T) {
	rpc := rpcOf(t, madeUpChain(btc.Regtest, 100, 0))
	var cured atomic.Bool
	var lastSize atomic.Int32
	client := dialURLs(t, serve(t, func(w http.ResponseWriter, r *http.Request) {
		calls := peek(r)
		lastSize.Store(int32(len(calls)))
		if calls[0].Method == "getblockheader" && !cured.Load() {
			http.NotFound(w, r)
			return
		}
		rpc.ServeHTTP(w, r)
	}))
	_, err := client.Headers(t.Context(), 1, 100)
	wantError(t, err, btc.ErrUnavailable, "HTTP 404")
	cured.Store(true)
	must(client.Headers(t.Context(), 1, 100))
	if lastSize.Load() != 100 {
		t.Errorf("the last batch had %d calls", lastSize.Load())
	}
}

func TestSilentNodeMeetsTheDeadline(t *testing.T) {
	rpc := rpcOf(t, madeUpChain(btc.Regtest, 9, 0))
	for _, answered := range []int{0, 1} { // Nothing, or all but batches.
		url := serve(t, func(w http.ResponseWriter, r *http.Request) {
			if len(peek(r)) > answered {
				silent(w, r)
				return
			}
			rpc.ServeHTTP(w, r)
		})
		_, err := dial(t, btc.Config{URLs: []string{url}, Timeout: 200 * time.Millisecond}).Headers(t.Context(), 1, 9)
		wantError(t, err, btc.ErrUnavailable, "within 200ms")
	}
}

func TestCancelAndCloseEndACall(t *testing.T) {
	arrived := make(chan struct{})
	client := dialURLs(t, serve(t, func(w http.ResponseWriter, r *http.Request) {
		arrived <- struct{}{}
		silent(w, r)
	}))
	ctx, cancel := context.WithCancel(t.Context())
	go func() {
		<-arrived
		cancel()
		<-arrived
		client.Close()
	}()
	if _, _, err := client.Tip(ctx); !errors.Is(err, context.Canceled) {
		t.Errorf("cancelled: %v", err)
	}
	wantError(t, tipError(t, client), nil, "closed")
}

func TestStoppedNodeIsReportedAndFoundAgain(t *testing.T) {
	chain := madeUpChain(btc.Regtest, 3, 0)
	rpc := rpcOf(t, chain)
	client := dialURLs(t, rpc.URL())
	wantTip(t, client, 3)
	_ = rpc.Close()
	for range 2 { // The deadline would pass before rpcclient gave this cause.
		wantError(t, tipError(t, client), btc.ErrUnreachable, "connection refused")
	}
	busy := serve(t, func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(http.StatusServiceUnavailable) })
	err := tipError(t, dialURLs(t, rpc.URL(), busy))
	wantError(t, err, btc.ErrUnavailable, "Bitcoin URL is right; the Bitcoin node")
	if errors.Is(err, btc.ErrUnreachable) {
		t.Error("a busy spare counts as unreachable")
	}
	again := must(regtest.Serve(chain, strings.TrimPrefix(rpc.URL(), "http://")))
	defer again.Close()
	wantTip(t, client, 3)
}

func TestNewCookieIsUsedAtOnce(t *testing.T) {
	rpc := rpcOf(t, madeUpChain(btc.Regtest, 3, 0))
	var secret atomic.Value
	url := serve(t, func(w http.ResponseWriter, r *http.Request) {
		user, password, _ := r.BasicAuth()
		if user != "__cookie__" || password != secret.Load() {
			w.WriteHeader(http.StatusUnauthorized)
			return
		}
		rpc.ServeHTTP(w, r)
	})
	cookie := filepath.Join(t.TempDir(), ".cookie")
	client := dial(t, btc.Config{URLs: []string{url + "/wallet/main"}, Cookie: cookie})
	wantError(t, tipError(t, client), btc.ErrUnavailable, "no cookie file")
	for i, form := range []string{"__cookie__:%d", "__cookie__:%d\n", "\ufeff__cookie__:%d\r\n"} {
		secret.Store(fmt.Sprint(i))
		writeFile(t, cookie, fmt.Sprintf(form, i))
		wantTip(t, client, 3)
	}
	secret.Store("newer")
	wantError(t, tipError(t, client), btc.ErrAuth, "HTTP 401")
	writeFile(t, cookie, "something else")
	wantError(t, tipError(t, client), btc.ErrAuth, "does not hold USER:PASSWORD")
}

func TestHostedURLKeepsItsPathAndItsSecrets(t *testing.T) {
	rpc := rpcOf(t, madeUpChain(btc.Regtest, 3, 0))
	var status atomic.Int32
	server := httptest.NewTLSServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		_, password, _ := r.BasicAuth()
		code := int(status.Load())
		switch {
		case r.RequestURI != "/v2/secret-path?key=secret-query" || password != "secret/password":
			http.NotFound(w, r)
		case code == 0:
			rpc.ServeHTTP(w, r)
		case code == http.StatusOK:
			fmt.Fprintf(w, `{"error":{"code":-1,"message":"bad\n%s %s"},"id":1}`, r.RequestURI, password)
		default:
			http.Error(w, r.RequestURI, code)
		}
	}))
	defer server.Close()
	cert := pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: server.Certificate().Raw})
	client := dial(t, btc.Config{
		URLs:   []string{strings.Replace(server.URL, "//", "//user:secret%2Fpassword@", 1) + "/v2/secret-path?key=secret-query"},
		CACert: writeFile(t, filepath.Join(t.TempDir(), "rpc.cert"), "\ufeff"+strings.ReplaceAll(string(cert), "\n", "\r\n")),
	})
	wantTip(t, client, 3)
	for code, kind := range map[int32]error{
		200: btc.ErrUnavailable, 403: btc.ErrAuth, 404: btc.ErrUnavailable, 429: btc.ErrUnavailable, 502: btc.ErrUnavailable,
	} {
		status.Store(code)
		err := tipError(t, client)
		wantError(t, err, kind, server.URL)
		if strings.Contains(err.Error(), "secret") {
			t.Errorf("%q shows a secret", err)
		}
	}
}

func TestWrongSettingsNameTheirFix(t *testing.T) {
	const url = "http://127.0.0.1:8332" // Dial does not connect.
	for words, config := range map[string]btc.Config{
		"set a Bitcoin URL":        {},
		"percent-encoded":          {URLs: []string{"http://user:pass/word@127.0.0.1:8332"}},
		"number 2 must start with": {URLs: []string{url, "ws://127.0.0.1:8332"}},
		"no such file":             {URLs: []string{url}, CACert: filepath.Join(t.TempDir(), "absent")},
		"no PEM certificate":       {URLs: []string{url}, CACert: writeFile(t, filepath.Join(t.TempDir(), "text"), "text")},
	} {
		_, err := btc.Dial(config)
		wantError(t, err, nil, words)
	}
	page := serve(t, func(w http.ResponseWriter, _ *http.Request) { fmt.Fprintln(w, "<html>\n</html>") })
	wantError(t, tipError(t, dialURLs(t, page)), btc.ErrUnavailable, "JSON-RPC port")
	wantError(t, tipError(t, dialURLs(t, strings.Replace(page, "http", "https", 1))), nil, "does not speak TLS")
}

func TestFindTxStopsWhereBlocksArePruned(t *testing.T) {
	_, err := btc.FindTx(t.Context(), dialURLs(t, rpcOf(t, madeUpChain(btc.Regtest, 3, 0)).URL()), chainhash.Hash{1}, btc.DefaultScanDepth)
	wantError(t, err, btc.ErrNotFound, "height of its block")
}

func TestTransactionIndexedInAStaleBlockIsNotFound(t *testing.T) {
	chain := madeUpChain(btc.Regtest, 3, 0)
	rpc, block := rpcOf(t, chain), must(chain.Headers(t.Context(), 3, 1))[0].Hash()
	client := dialURLs(t, serve(t, func(w http.ResponseWriter, r *http.Request) {
		if peek(r)[0].Method == "getrawtransaction" {
			fmt.Fprintf(w, `{"result":{"blockhash":"%s"},"id":1}`, block)
			return
		}
		rpc.ServeHTTP(w, r)
	}))
	height := must(client.TxHeight(t.Context(), chainhash.Hash{1}))
	if height != 3 {
		t.Errorf("height %d, want 3", height)
	}
	chain.Switch(3, nil)
	_, err := client.TxHeight(t.Context(), chainhash.Hash{1})
	wantError(t, err, btc.ErrNotFound, "best chain")
}

func TestFailover(t *testing.T) {
	spare := rpcOf(t, madeUpChain(btc.Regtest, 9, 0))
	t.Run("a failed node rests", func(t *testing.T) {
		var requests atomic.Int32
		client := dialURLs(t, serve(t, func(w http.ResponseWriter, _ *http.Request) {
			requests.Add(1)
			w.WriteHeader(http.StatusServiceUnavailable)
		}), spare.URL())
		for range 3 {
			wantTip(t, client, 9)
		}
		if requests.Load() != 1 {
			t.Errorf("the failed node got %d requests", requests.Load())
		}
		client.SetClock(func() time.Time { return time.Now().Add(time.Minute) })
		wantTip(t, client, 9)
		if requests.Load() != 2 {
			t.Error("the failed node is not tried again")
		}
	})
	t.Run("a syncing node gives way", func(t *testing.T) {
		behind := rpcOf(t, madeUpChain(btc.Regtest, 3, 0))
		syncing := serve(t, func(w http.ResponseWriter, r *http.Request) {
			_, _ = w.Write(bytes.ReplaceAll(replyOf(behind, r), []byte(`download":false`), []byte(`download":true`)))
		})
		client := dialURLs(t, syncing, spare.URL())
		wantTip(t, client, 9)
		if len(must(client.Headers(t.Context(), 1, 9))) != 9 {
			t.Error("the headers come from the syncing node")
		}
		wantTip(t, dialURLs(t, syncing, syncing), 3)
	})
	t.Run("a pruned block comes from the spare", func(t *testing.T) {
		node := must(regtest.NewNode())
		defer node.Close()
		headers := must(node.Headers(t.Context(), 0, 10))
		client := dialURLs(t, rpcOf(t, regtest.NewPlayback(btc.Regtest, 0, headers, nil)).URL(), rpcOf(t, node).URL())
		must(client.Block(t.Context(), headers[5].Hash()))
		wantTip(t, client, 9)
	})
	t.Run("another network is never used", func(t *testing.T) {
		first := rpcOf(t, madeUpChain(btc.Signet, 3, 0))
		client := dialURLs(t, first.URL(), spare.URL())
		_, err := client.Network(t.Context())
		wantError(t, err, nil, "it is on regtest, not signet")
		_ = first.Close()
		wantError(t, tipError(t, client), btc.ErrUnavailable, "it is on regtest, not signet")
	})
	t.Run("the cookie goes to one node", func(t *testing.T) {
		var logins []bool
		url := serve(t, func(w http.ResponseWriter, r *http.Request) {
			logins = append(logins, r.Header.Get("Authorization") != "")
			w.WriteHeader(http.StatusBadGateway)
		})
		cookie := writeFile(t, filepath.Join(t.TempDir(), ".cookie"), "a:b")
		wantError(t, tipError(t, dial(t, btc.Config{URLs: []string{url + "/key", url, url}, Cookie: cookie})), btc.ErrUnavailable, "HTTP 502")
		if !slices.Equal(logins, []bool{false, true, false}) {
			t.Errorf("logins: %v", logins)
		}
	})
}
