package main

import (
	"bytes"
	"fmt"
	"io"
	"math/big"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"sync/atomic"
	"testing"
	"time"

	"github.com/btcsuite/btcd/wire/v2"
	"github.com/chromedp/chromedp"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/params"
	"github.com/ethereum/go-ethereum/rpc"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/contracts/testenv"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/tokens"
)

const inDoubt = `document.querySelector("#offline").checkVisibility() || /Cannot tell/.test(document.querySelector("#summary").innerText)`

// keepTime makes a block whenever one is due, unless the test has set the switch that it returns.
func (r *pegRig) keepTime(blockTime time.Duration, mine func(at time.Time)) (stalled *atomic.Bool) {
	stalled = new(atomic.Bool)
	stopped := make(chan struct{})
	r.t.Cleanup(func() { <-stopped })
	go func() {
		defer close(stopped)
		var skipped time.Duration // by the test, and not to be waited for
		for ; r.t.Context().Err() == nil; time.Sleep(200 * time.Millisecond) {
			head, err := r.client.Head(r.t.Context())
			last := time.Unix(int64(head.Time), 0)
			if time.Until(last) > skipped+time.Minute {
				skipped = time.Until(last)
			}
			if err == nil && !stalled.Load() && time.Until(last.Add(blockTime)) <= skipped {
				mine(last.Add(blockTime))
			}
		}
	}()
	return stalled
}

// ticker calls a node to make a block. It drops errors, since the test notices a chain that stands still.
func (r *pegRig) ticker(method string, argument func(at time.Time) int64) func(time.Time) {
	node := must(rpc.Dial(r.ethURL))
	r.t.Cleanup(node.Close)
	return func(at time.Time) { _ = node.Call(nil, method, argument(at)) }
}

// keepSlots gives the embedded chain mainnet's pace.
func (r *pegRig) keepSlots() *atomic.Bool {
	r.check(r.chain.SetAutomine(false))
	return r.keepTime(eth.Ethereum.BlockTime, r.ticker("evm_mine", func(at time.Time) int64 { return at.Unix() }))
}

// keepSequencing gives op-geth a block every two seconds.
func (r *pegRig) keepSequencing() *atomic.Bool {
	return r.keepTime(2*time.Second, r.ticker("sequencer_mine", func(time.Time) int64 { return 1 }))
}

// heedlessOfFinality is the token as a thief reads it, for whom every block is final. To finalize a rollup would move its clock.
func (r *pegRig) heedlessOfFinality() *tokens.Token {
	forward := httputil.NewSingleHostReverseProxy(must(url.Parse(r.ethURL)))
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, request *http.Request) {
		body := bytes.ReplaceAll(must(io.ReadAll(request.Body)), []byte(`"finalized"`), []byte(`"latest"   `))
		request.Body = io.NopCloser(bytes.NewReader(body))
		forward.ServeHTTP(w, request)
	}))
	r.t.Cleanup(server.Close)
	client := must(eth.Dial(eth.Config{URLs: []string{server.URL}}))
	r.t.Cleanup(func() { client.Close() })
	return must(tokens.Attach(r.t.Context(), client, common.HexToAddress(r.token)))
}

func (r *pegRig) openStatusPage() visitor {
	status := r.v
	status.Browser = r.v.Tab()
	status.Run(chromedp.Navigate(r.toDaemon.URL))
	status.Await("!(" + inDoubt + ")")
	return status
}

// soon waits for a condition, and logs how long it took. A test in faulttest holds that to 30 seconds, on an injected clock.
func (v visitor) soon(what string, began time.Time, condition string) {
	v.t.Helper()
	v.Await(condition)
	v.t.Logf("%s: %s", what, time.Since(began).Round(time.Second))
}

func TestSlowTheStatusPageShowsEachFaultInRealTime(t *testing.T) {
	testenv.Slow(t)
	t.Parallel()
	t.Run("Ethereum", func(t *testing.T) {
		deployPeg(onEthereum(t), newVisitor(t).inRealTime()).showsEveryFault((*pegRig).keepSlots)
	})
	t.Run("OP Stack", func(t *testing.T) {
		chains, _ := newOPRig(t)
		deployPeg(chains, newVisitor(t).inRealTime()).showsEveryFault((*pegRig).keepSequencing)
	})
}

func (r *pegRig) showsEveryFault(keepTime func(*pegRig) *atomic.Bool) {
	deposits := []string{r.depositUnseen(10_000_000), r.depositUnseen(20_000_000), r.depositUnseen(40_000_000)}
	r.relayBlocks(2)
	r.ok("token", "mint", deposits[0])
	r.ok("token", "mint", deposits[1])
	stalled := keepTime(r)
	r.serve()
	status := r.openStatusPage()
	says := func(what, selector, text string) {
		r.t.Helper()
		status.soon(what, time.Now(), fmt.Sprintf("document.querySelector(%q).innerText.includes(%q)", selector, text))
	}
	// Once the daemon has seen the chain keep time, it spares its endpoint, and readings grow old.
	time.Sleep(40 * time.Second)
	status.Await(`/[1-5]\d s|min/.test(document.querySelector("#replicas h2").innerText)`)
	status.Shows("#summary", "Safe now")

	r.ok("token", "mint", deposits[2])
	says("a mint with no Bitcoin block", ".reserves", "a supply of 0.6997")

	relayer, visitor := r.sender(0), r.sender(1)
	balance := must(r.client.Balance(r.t.Context(), relayer.Address()))
	const left = params.Ether / 20_000
	must(relayer.Send(r.t.Context(), eth.Tx{To: new(visitor.Address()), Value: balance.Sub(balance, big.NewInt(left))}))
	says("an emptied account", "#summary", "Fund it")
	must(visitor.Send(r.t.Context(), eth.Tx{To: new(relayer.Address()), Value: balance}))
	says("a refilled account", "#summary", "Safe now")

	r.toEth.sever(true)
	says("an endpoint that hangs", "#summary", "Cannot tell")
	r.toEth.mend()
	status.Shows("#summary", "Safe now")

	thief := must(tokens.ParseAddress(testWallet, btc.Regtest))
	r.custodySends(r.heedlessOfFinality(), (*tokens.Ledger).BuildConsolidation, func([]*wire.TxOut) []*wire.TxOut {
		return []*wire.TxOut{wire.NewTxOut(69_990_000, thief)}
	})
	says("a theft in the mempool", "#summary", "will leave the custody of gBTC 0.6997 BTC short")
	status.look("status-theft", 360)
	r.mine(1)
	says("a theft in a block", "#summary", "was 0.6997 BTC short")

	stalled.Store(true)
	says("a chain that stands still", "#summary", "no new block")
}
