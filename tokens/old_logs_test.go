package tokens

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/grubrelay/grubrelay/eth"
)

// gateway is an Ethereum endpoint that counts its calls, and can drop old logs.
type gateway struct {
	url             string
	calls, logCalls atomic.Int64
	// oldest is the first block whose logs it has, and widest the most blocks of a query, if not 0.
	oldest, widest atomic.Uint64
	// silent has it answer for dropped logs as if there were none.
	silent bool
}

func (w *world) gateway(t *testing.T, silent bool) *gateway {
	g := &gateway{silent: silent}
	server := httptest.NewServer(http.HandlerFunc(func(rw http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		answer := g.intercept(body)
		if answer != "" {
			fmt.Fprintf(rw, `{"jsonrpc":"2.0","id":1,%s}`, answer)
			return
		}
		r.Body = io.NopCloser(bytes.NewReader(body))
		w.Chain.ServeHTTP(rw, r)
	}))
	t.Cleanup(server.Close)
	g.url = server.URL
	return g
}

func (g *gateway) intercept(body []byte) string {
	var call struct {
		Method string
		Params []struct{ FromBlock, ToBlock hexutil.Uint64 }
	}
	_ = json.Unmarshal(body, &call) // Other methods have other parameters.
	if call.Method == "eth_call" {
		g.calls.Add(1)
	}
	if call.Method != "eth_getLogs" {
		return ""
	}
	g.logCalls.Add(1)
	from, to := uint64(call.Params[0].FromBlock), uint64(call.Params[0].ToBlock)
	switch {
	case from < g.oldest.Load() && g.silent:
		return `"result":[]`
	case from < g.oldest.Load():
		return `"error":{"code":4444,"message":"pruned history unavailable"}`
	case g.widest.Load() != 0 && to-from >= g.widest.Load():
		return `"error":{"code":-32600,"message":"the block range is too wide"}`
	}
	return ""
}

// ledgerThrough returns a ledger on an empty store, whose Ethereum endpoints are gateways.
func (w *world) ledgerThrough(t *testing.T, gateways ...*gateway) *Ledger {
	var urls []string
	for _, g := range gateways {
		urls = append(urls, g.url)
	}
	return NewLedger(w.through(t, urls...), w.Bitcoin, emptyStore(t))
}

// age mines Ethereum blocks, finalizes them, and returns the last.
func (w *world) age(blocks int) uint64 {
	check(w.t, w.Chain.Mine(blocks))
	check(w.t, w.Chain.Finalize())
	head, err := w.Chain.Client().Head(w.ctx)
	check(w.t, err)
	return head.Number
}

func TestARunningKeeperNeedsNoOldLogAndANewOneAsksTheSpare(t *testing.T) {
	t.Parallel()
	w, _ := startEmbeddedCustody(t)
	gateways := []*gateway{w.gateway(t, false), w.gateway(t, true)}
	running := []*Ledger{w.ledgerThrough(t, gateways[0]), w.ledgerThrough(t, gateways[1])}
	follow := func() {
		for _, ledger := range running {
			_, err := NewKeeper(ledger, KeeperConfig{}).Step(w.ctx, w.Relay)
			check(t, err)
		}
	}
	w.mint(alice, 400_000)
	follow()
	oldest := w.age(40)
	follow()
	w.age(160)
	for _, g := range gateways {
		g.oldest.Store(oldest)
	}
	w.mint(alice, 300_000)
	w.redeemFinally(1, 50_000)

	for i, g := range gateways {
		w.buildWith(running[i], PayoutOptions{FeeRate: 1}, 1)
		fresh := w.ledgerThrough(t, g)
		_, err := fresh.Reserves(w.ctx)
		if !errors.Is(err, eth.ErrLogsPruned) || !strings.Contains(err.Error(), "of the token's 2 minted deposits, which are in blocks") {
			t.Errorf("a new ledger gives %v", err)
		}
		unknown := w.list(fresh).Unknown
		if len(unknown) != 1 || !strings.Contains(unknown[0], "logs") {
			t.Errorf("its listing has %q as unknown", unknown)
		}
		reserves, err := w.ledgerThrough(t, g, w.gateway(t, false)).Reserves(w.ctx)
		if err != nil || reserves.Held != 700_000 {
			t.Errorf("with a spare it holds %s (%v)", reserves.Held, err)
		}
	}
}

func TestALongSearchOfLogsTakesShortStepsAndResumes(t *testing.T) {
	w := addressWorld(t, "never", Terms{})
	w.must(w.mintFor(w.account(alice), w.confirm(w.pay(w.account(alice), 50_000))))
	const blocks, widest = 400, 5
	w.age(blocks)
	g, db := w.gateway(t, false), emptyStore(t)
	g.widest.Store(widest)
	token := w.through(t, g.url)
	steps := 0
	for done, total := 0, 1; done < total; steps++ {
		var err error
		done, total, err = NewLedger(token, w.Bitcoin, db).mints.Step(w.ctx) // Each step is a restart.
		check(t, err)
	}
	accounts, _, err := NewLedger(token, w.Bitcoin, db).mints.Known()
	check(t, err)
	if len(accounts) != 1 || steps < 3 || g.logCalls.Load() > 2*blocks/widest {
		t.Errorf("%d steps and %d queries found %v", steps, g.logCalls.Load(), accounts)
	}
}
