package btc_test

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"go.uber.org/goleak"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest"
)

// A call that was given up must leave nothing running.
func TestMain(m *testing.M) {
	goleak.VerifyTestMain(m, goleak.IgnoreAnyFunction("github.com/syndtr/goleveldb/leveldb.(*DB).mpoolDrain"))
}

// madeUpChain has generated headers up to a height, under a real network's name.
func madeUpChain(network btc.Network, height int, seed uint64) *regtest.Playback {
	easy, genesis, state := regtest.Genesis(btc.Regtest, genesisTime)
	headers, _ := regtest.NewMiner(easy, seed).Headers(state, height)
	return regtest.NewPlayback(network, 0, append([]btc.Header{genesis}, headers...), nil)
}

func rpcOf(tb testing.TB, chain regtest.Chain) *regtest.Server {
	server := must(regtest.Serve(chain, ""))
	tb.Cleanup(func() { _ = server.Close() })
	return server
}

func serve(tb testing.TB, handler http.HandlerFunc) string {
	server := httptest.NewServer(handler)
	tb.Cleanup(server.Close)
	return server.URL
}

func dial(tb testing.TB, config btc.Config) *btc.Client {
	config.RatePeriod = cmp.Or(config.RatePeriod, 2*time.Millisecond)
	client := must(btc.Dial(config))
	tb.Cleanup(client.Close)
	return client
}

func dialURLs(tb testing.TB, urls ...string) *btc.Client { return dial(tb, btc.Config{URLs: urls}) }

type rpcCall struct {
	Method string
	Params json.RawMessage
}

// peek returns the calls of a request, and leaves it to be read again.
func peek(r *http.Request) (calls []rpcCall) {
	body, _ := io.ReadAll(r.Body)
	r.Body = io.NopCloser(bytes.NewReader(body))
	if json.Unmarshal(body, &calls) != nil {
		calls = make([]rpcCall, 1)
		_ = json.Unmarshal(body, &calls[0])
	}
	return calls
}

// replyOf returns what a handler would answer.
func replyOf(handler http.Handler, r *http.Request) []byte {
	recorder := httptest.NewRecorder()
	handler.ServeHTTP(recorder, r)
	return recorder.Body.Bytes()
}

func tipError(t *testing.T, client *btc.Client) error {
	_, _, err := client.Tip(t.Context())
	return err
}

func wantTip(t *testing.T, client *btc.Client, want uint32) {
	t.Helper()
	if height, _, err := client.Tip(t.Context()); err != nil || height != want {
		t.Fatalf("tip %d, %v; want %d", height, err, want)
	}
}

// wantError checks for one line of a kind, or with a nil kind for a fault that waiting does not cure.
func wantError(t *testing.T, err, kind error, words string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), words) || strings.Contains(err.Error(), "\n") ||
		kind != nil && !errors.Is(err, kind) || kind == nil && errors.Is(err, btc.ErrUnavailable) {
		t.Errorf("got %v; want one line of kind %v with %q", err, kind, words)
	}
}
