package monitor_test

import (
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/monitor"
)

func TestThePageSeesWhatAStuckLoopDoesNot(t *testing.T) {
	w := newWorld(t, relay.Schedule{})
	w.drain()
	w.wantOnPage("Safe now")

	// The reserves are kept for a minute, but not past a new stamp or a Bitcoin block.
	w.change(func() { w.leaving = 50_000_000 })
	w.wantOnPage("Not safe", "mempool will leave the custody of gBTC 0.5 BTC short")
	w.wantMetrics(map[string]float64{`token_pending_shortfall_sats{token="` + common.Address{}.Hex() + `"}`: 50_000_000})
	w.change(func() { w.leaving = 0 })
	w.drain()
	w.wantOnPage("Safe now")
	w.change(func() { w.shortfall = 150_000_000 })
	w.drain()
	w.wantOnPage("Safe now")
	must(w.node.Mine(11))
	w.change(func() {})
	w.wantOnPage("Not safe", "gBTC was 1.5 BTC short 0 s ago", "11 behind")

	// An outage does not wipe out the last shortfall that was seen.
	w.Chain.Close()
	w.change(func() { w.shortfall = 0 })
	must(w.node.Mine(1))
	w.change(func() {})
	w.wantOnPage("Not safe", "gBTC was 1.5 BTC short", "The Ethereum endpoint does not answer", "12 behind", "last known")
}

func TestAPublicChainThatStandsStillFromTheStartIsNotSafe(t *testing.T) {
	w := newWorld(t, relay.Schedule{})
	w.skew.Add(int64(time.Minute))
	w.drain()
	w.wantOnPage("Safe now")
	public := monitor.Sources{Status: w.Relay.Status, PublicChain: true}
	w.server = httptest.NewServer(w.monitor.Handler(public))
	defer w.server.Close()
	w.wantOnPage("Cannot tell", "has shown no new block")
	stall := w.monitor.Stall(public)
	if stall != "its Ethereum endpoint shows no new block" {
		t.Errorf("the bridge page is told %q", stall)
	}
}

func TestAClaimsTimesAndALostBondAreShownAsOnChain(t *testing.T) {
	w := newWorldOf(t, relay.TrustOptimistic, relay.Schedule{})
	w.wantOnPage("ETH</small></p>\n    <p>not read yet")
	w.drain()
	readable := time.Now().Add(50*time.Hour + 10*time.Minute)
	w.change(func() {
		w.edit = func(s *relay.Status) {
			claim := *s.Claims.Claim
			claim.ReadableAt = readable
			s.Claims.Claim, s.Claims.Bonded = &claim, false
		}
	})
	w.wantOnPage(readable.UTC().Format("Jan 2, 15:04:05 UTC")+" (in 2 days 2 h)", "Needs attention", "The account has no bond")
}

func TestADaemonThatCannotStartNamesBothNodes(t *testing.T) {
	down := httptest.NewServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) }))
	defer down.Close()
	bitcoin, ethereum := must(btc.Dial(btc.Config{URLs: []string{down.URL}})), must(eth.Dial(eth.Config{URLs: []string{down.URL}}))
	defer bitcoin.Close()
	defer ethereum.Close()
	handler := monitor.Starting(bitcoin, ethereum)
	for path, want := range map[string][]string{
		"/healthz":    {"ok"},
		"/metrics":    {"grubrelay_ready 0"},
		"/status.css": {"banner"},
		"/v1/status":  {"unavailable"},
		"/readyz":     {"The Bitcoin node does not", "The Ethereum endpoint does not"},
		"/":           {"Cannot tell", "The Bitcoin node does not", "The Ethereum endpoint does not"},
	} {
		reply := httptest.NewRecorder()
		handler.ServeHTTP(reply, httptest.NewRequest(http.MethodGet, path, nil))
		body := string(must(io.ReadAll(reply.Body)))
		for _, text := range want {
			if !strings.Contains(body, text) {
				t.Errorf("%s lacks %q:\n%s", path, text, body)
			}
		}
	}
}
