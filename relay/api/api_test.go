package api_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"net/http"
	"net/http/httptest"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/api"
	"github.com/grubrelay/grubrelay/relay/sandbox"
	"github.com/grubrelay/grubrelay/store"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func serve(tb testing.TB, options sandbox.Options, rate float64) (*sandbox.Sandbox, string) {
	box := must(sandbox.Start(tb.Context(), options))
	tb.Cleanup(func() { box.Close() })
	if err := box.Relay.CatchUp(tb.Context()); err != nil {
		tb.Fatal(err)
	}
	server := must(api.Listen(":0", api.Handler(box.Relay, rate)))
	tb.Cleanup(func() { server.Close() })
	return box, server.URL()
}

// servePayment relays a chain whose block 111 holds a payment with six confirmations.
func servePayment(t *testing.T, rate float64) (*regtest.Node, *sandbox.Sandbox, string, chainhash.Hash) {
	node := must(regtest.NewNode())
	t.Cleanup(func() { node.Close() })
	txid := must(node.Pay(wire.NewTxOut(5000, []byte{0x51})))
	must(node.Mine(6))
	box, url := serve(t, sandbox.Options{Bitcoin: node}, rate)
	return node, box, url, txid
}

func get(t *testing.T, url string) (status int, body string) {
	response, err := http.Get(url)
	if err != nil {
		panic(err)
	}
	defer response.Body.Close()
	return response.StatusCode, string(must(io.ReadAll(response.Body)))
}

func TestClientGetsWhatTheRelayProves(t *testing.T) {
	_, box, url, txid := servePayment(t, 0)
	if !strings.HasPrefix(url, "http://127.0.0.1:") {
		t.Errorf("an address without a host is served at %s", url)
	}
	client := must(api.NewClient(url))
	proof := must(client.ProveTx(t.Context(), txid, 0))
	if err := box.Contract.VerifyTx(t.Context(), proof, 6); err != nil || proof.Height != 111 || proof.Confirmations() != 6 {
		t.Errorf("height %d, %d confirmations: %v", proof.Height, proof.Confirmations(), err)
	}
	served, own := must(client.ProveHeader(t.Context(), 111)), must(box.Relay.ProveHeader(t.Context(), 111))
	if !reflect.DeepEqual(served, own) {
		t.Errorf("got %+v, want %+v", served, own)
	}
	status := must(client.Status(t.Context()))
	if status.Height != 116 || status.Lag != 0 || status.Contract != box.Contract.Address {
		t.Errorf("status %+v", status)
	}
	hash := proof.Header.Hash().String()
	want := fmt.Sprintf(`{"height":111,"hash":"%s","header":"0x%x"}`+"\n", hash, proof.Header[:])
	for _, id := range []string{"111", hash, "0x" + strings.ToUpper(hash)} {
		_, body := get(t, url+"/v1/headers/"+id)
		if body != want {
			t.Errorf("header %s: %s", id, body)
		}
	}
}

func TestFailuresKeepTheirKind(t *testing.T) {
	node, _, url, txid := servePayment(t, 0)
	must(node.Mine(1))
	waiting := must(node.Pay(wire.NewTxOut(5000, []byte{0x51})))
	for path, want := range map[string]string{
		"headers/117/proof":                                   "404 notRelayed",
		"headers/5/proof":                                     "404 notFound",
		"headers/" + txid.String():                            "404 notFound",
		"headers/4294967296":                                  "400 badRequest",
		"headers/-1/proof":                                    "400 badRequest",
		"transactions/abc/proof":                              "400 badRequest",
		"transactions/" + txid.String() + "/proof?height=x":   "400 badRequest",
		"transactions/" + txid.String() + "/proof?height=112": "404 notFound",
		"transactions/" + waiting.String() + "/proof":         "404 unconfirmed",
		"nothing": "404 noRoute",
	} {
		status, body := get(t, url+"/v1/"+path)
		var failure struct{ Code, Error string }
		if err := json.Unmarshal([]byte(body), &failure); err != nil || fmt.Sprint(status, " ", failure.Code) != want || failure.Error == "" {
			t.Errorf("%s: %d %s, want %s", path, status, body, want)
		}
	}
	client := must(api.NewClient(url))
	if _, err := client.ProveHeader(t.Context(), 117); !errors.Is(err, relay.ErrNotRelayed) {
		t.Errorf("got %v", err)
	}
	if _, err := client.ProveTx(t.Context(), waiting, 0); !errors.Is(err, btc.ErrUnconfirmed) {
		t.Errorf("got %v", err)
	}
}

func TestLimitsOnSizeAndRate(t *testing.T) {
	_, _, url, _ := servePayment(t, 0.01)
	status, _ := get(t, url+"/v1/headers/"+strings.Repeat("1", 64<<10))
	if status != http.StatusRequestHeaderFieldsTooLarge {
		t.Errorf("a huge request: %d", status)
	}
	first, _ := get(t, url+"/v1/status")
	second, _ := get(t, url+"/v1/status")
	if first != http.StatusOK || second != http.StatusTooManyRequests {
		t.Errorf("two requests at once: %d and %d", first, second)
	}
}

func TestClientRefusesATrueProofOfAnotherTransaction(t *testing.T) {
	_, _, url, txid := servePayment(t, 0)
	_, genuine := get(t, url+"/v1/transactions/"+txid.String()+"/proof")
	liar := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if strings.Contains(r.URL.Path, "headers") {
			http.Error(w, `{"code":"notFound","error":"\u001b[2Jgone\nforged line"}`, http.StatusNotFound)
			return
		}
		_, _ = io.WriteString(w, genuine)
	}))
	defer liar.Close()
	client := must(api.NewClient(liar.URL))
	if _, err := client.ProveTx(t.Context(), chainhash.Hash{1}, 0); err == nil || !strings.Contains(err.Error(), "instead") {
		t.Errorf("got %v", err)
	}
	if _, err := client.ProveHeader(t.Context(), 1); err == nil || strings.ContainsAny(err.Error(), "\x1b\n") {
		t.Errorf("got %q", err)
	}
}

// BenchmarkHeaderProofs shares the machine between the server and its clients.
func BenchmarkHeaderProofs(b *testing.B) {
	const size = 100_000
	network, genesis, state := regtest.Genesis(btc.Regtest, uint32(time.Now().AddDate(-10, 0, 0).Unix()))
	headers, _ := regtest.NewMiner(network, 1).Headers(state, size)
	onDisk := must(store.Open(b.TempDir(), ""))
	defer onDisk.Close()
	box := must(sandbox.Start(b.Context(), sandbox.Options{
		Bitcoin: regtest.NewPlayback(network, 0, append([]btc.Header{genesis}, headers...), nil),
		Deploy:  relay.DeployOptions{Trust: relay.TrustOwner, FromHeight: new(uint32(0))},
	}))
	defer box.Close()
	provider := must(box.NewRelay(b.Context(), relay.Config{Store: onDisk}))
	if err := provider.CatchUp(b.Context()); err != nil {
		b.Fatal(err)
	}
	server := must(api.Listen(":0", api.Handler(provider, 1e6)))
	defer server.Close()
	client := must(api.NewClient(server.URL()))
	b.ResetTimer()
	b.RunParallel(func(pb *testing.PB) {
		for pb.Next() {
			if _, err := client.ProveHeader(b.Context(), rand.Uint32N(size)); err != nil {
				b.Error(err)
				return
			}
		}
	})
	b.ReportMetric(float64(b.N)/b.Elapsed().Seconds(), "proofs/s")
}
