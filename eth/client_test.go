package eth_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log"
	"net/http"
	"net/http/httptest"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/eth/internal/testcontract"
)

func serve(t *testing.T, handler http.HandlerFunc) string {
	server := httptest.NewServer(handler)
	t.Cleanup(server.Close)
	return server.URL
}

// deadURL is a server that hangs up on everybody.
func deadURL(t *testing.T) string {
	return serve(t, func(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) })
}

func silentURL(t *testing.T) string {
	return serve(t, func(_ http.ResponseWriter, r *http.Request) {
		_, _ = io.Copy(io.Discard, r.Body)
		<-r.Context().Done()
	})
}

func TestBadURLsAreRefusedWithoutBeingShown(t *testing.T) {
	for _, urls := range [][]string{
		nil, {""}, {"localhost:8545/SECRET"}, {"ftp://host/SECRET"}, {"http://u:SECRET@%zz"}, {"http://127.0.0.1", "http:///SECRET"},
	} {
		_, err := eth.Dial(eth.Config{URLs: urls})
		wantError(t, err, nil, "Ethereum URL")
		if strings.Contains(err.Error(), "SECRET") {
			t.Errorf("%v shows the URL", err)
		}
	}
}

func TestFaultsAreOneLineWithoutSecrets(t *testing.T) {
	status := func(code int) string {
		return serve(t, func(w http.ResponseWriter, r *http.Request) {
			w.Header().Set("Location", "/elsewhere")
			http.Error(w, r.URL.String(), code)
		})
	}
	tlsServer := httptest.NewUnstartedServer(nil)
	tlsServer.Config.ErrorLog = log.New(io.Discard, "", 0)
	tlsServer.StartTLS()
	defer tlsServer.Close()
	echo := serve(t, func(w http.ResponseWriter, r *http.Request) {
		_, password, _ := r.BasicAuth()
		fmt.Fprint(w, refusal(-32000, "bad key\n\x1b[2J"+r.URL.String()+password+r.URL.Query().Get("key")+strings.Repeat("x", 5000)))
	})
	for _, test := range []struct {
		url       string
		temporary bool
		words     string
	}{
		{deadURL(t), true, "cannot be reached"},
		{strings.Replace(deadURL(t), "http", "ws", 1), true, "cannot be reached"},
		{silentURL(t), true, "in time"},
		{status(http.StatusOK), true, "JSON-RPC"},
		{status(http.StatusTooManyRequests), true, "429"},
		{status(http.StatusBadGateway), true, "502"},
		{status(http.StatusUnauthorized), false, "API key"},
		{status(http.StatusForbidden), true, "403"},
		{status(http.StatusNotFound), true, "Ethereum URL"},
		{status(http.StatusFound), true, "302"},
		{tlsServer.URL, false, "certificate"},
		{status(http.StatusPaymentRequired), true, "quota"},
		{status(http.StatusTeapot), true, "418"},
		{echo, true, "bad key"},
		{serve(t, func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, refusal(-32601, "Method not found")) }), true, "Ethereum node"},
	} {
		config := eth.Config{URLs: []string{strings.Replace(test.url, "//", "//SECRETuser:SECRETword@", 1) + "/v3/SECRETpath?key=SECRETquery"}}
		if test.words == "in time" {
			config.Timeout = 20 * time.Millisecond
		}
		client := dial(t, config)
		_, err := client.Head(t.Context())
		wantError(t, err, nil, test.words, test.url)
		shown := fmt.Sprintf("%+v %#v %v", err, err, client.Endpoints())
		if strings.Contains(strings.ToUpper(shown), "SECRET") || len(err.Error()) > 400 || strings.Contains(err.Error(), "\x1b") {
			t.Errorf("unfit to show: %.500s", shown)
		}
		if errors.Is(err, eth.ErrUnavailable) != test.temporary {
			t.Errorf("%v: worth waiting out should be %v", err, test.temporary)
		}
	}
}

func TestACancelledCallIsNoFaultOfTheEndpoint(t *testing.T) {
	client := dial(t, eth.Config{URLs: []string{silentURL(t)}})
	ctx, cancel := context.WithTimeout(t.Context(), 10*time.Millisecond)
	defer cancel()
	_, err := client.Head(ctx)
	wantError(t, err, context.DeadlineExceeded)
	faults := client.Endpoints()[0].Faults
	if faults != 0 {
		t.Errorf("%d faults", faults)
	}
}

func TestFailoverStaysWithTheEndpointThatWorks(t *testing.T) {
	w := newWorld(t)
	client := dial(t, eth.Config{URLs: []string{deadURL(t), w.gateway.url, w.url}})
	sender := eth.NewSender(client, w.Signer(0), eth.SenderConfig{})
	mustSend(t, sender, w.add(1))
	w.gateway.on(getBlock, always(refusal(-32005, "project ID request rate exceeded")))
	mustSend(t, sender, w.add(2))
	w.wantSum(3)
	e := client.Endpoints()
	if e[0].Faults > 2 || e[1].Faults != 1 || !e[2].Active {
		t.Errorf("endpoints are %+v", e)
	}
}

func TestAnEndpointThatHasStoppedSyncingIsLeft(t *testing.T) {
	w := newWorld(t)
	var stuck string
	w.gateway.on(getBlock, func(c call) string { stuck = c.pass(); return stuck })
	_, err := w.client.Head(t.Context())
	check(t, err)
	w.gateway.on(getBlock, always(regexp.MustCompile(`"timestamp":"\w+"`).ReplaceAllString(stuck, `"timestamp":"0x1"`)))
	check(t, w.Mine(3))
	client := dial(t, eth.Config{URLs: []string{w.gateway.url, w.url}})
	if head, err := client.Head(t.Context()); err != nil || head.Hash != w.head().Hash || !client.Endpoints()[1].Active {
		t.Errorf("head is %+v, %v", head, err)
	}
}

func TestEndpointsOfAnotherChainAreNeverUsed(t *testing.T) {
	w := newWorld(t)
	other := newGateway(t, w.url)
	other.on("eth_chainId", always(result(`"0x1"`)))
	config := eth.Config{URLs: []string{w.gateway.url, other.url}}
	_, err := dial(t, config).ChainID(t.Context())
	wantError(t, err, nil, "chain 1,", "chain 1337", other.url)

	// The same holds for one that was down at the start.
	other.onFirst(1, "eth_chainId", always(""))
	client := dial(t, config)
	if id, err := client.ChainID(t.Context()); id != 1337 || err != nil {
		t.Fatalf("chain id is %d, %v", id, err)
	}
	other.on("eth_chainId", always(result(`"0x1"`)))
	w.gateway.on(getBlock, always(""))
	_, err = client.Head(t.Context())
	wantError(t, err, eth.ErrUnavailable)
	if other.count(getBlock) != 0 {
		t.Error("read from the wrong chain")
	}
}

func TestFinalizedNeverFallsBackToTheHead(t *testing.T) {
	w := newWorld(t)
	for _, reply := range []string{
		result("null"), refusal(-32000, "finalized block not found"),
		refusal(-32602, "hex string without 0x prefix"), refusal(-39001, "Unknown block"),
	} {
		w.gateway.on(getBlock, func(c call) string {
			if string(c.Params[0]) == `"finalized"` {
				return reply
			}
			return c.pass()
		})
		_, err := w.client.Finalized(t.Context())
		wantError(t, err, eth.ErrNoFinality, "Ethereum URL")
	}
	for _, outage := range []string{"", refusal(-32000, madeUp)} {
		w.gateway.on(getBlock, always(outage))
		_, err := w.client.Finalized(t.Context())
		wantError(t, err, eth.ErrUnavailable)
	}
}

func TestReads(t *testing.T) {
	w, ctx := newWorld(t), t.Context()
	w.emit(1, 2)
	number := w.head().Number
	if output, err := w.client.CallAt(ctx, number-1, w.contract, testcontract.Load(0)); err != nil || output[31] != 1 {
		t.Errorf("a block ago: %x, %v", output, err)
	}
	_, err := w.client.CallAt(ctx, number+1, w.contract, testcontract.Load(0))
	wantError(t, err, eth.ErrUnavailable)
	_, err = eth.View(ctx, w.client, common.Address{19: 0xff}, testcontract.Load(0), testcontract.Unpack)
	wantError(t, err, nil, "no contract")
	if code, err := w.client.Code(ctx, w.contract); err != nil || len(code) == 0 {
		t.Errorf("code is %x, %v", code, err)
	}
	block, txs, err := w.client.Transactions(ctx, number)
	if err != nil || block.Hash != w.head().Hash || len(txs) != 1 || *txs[0].To != w.contract || string(txs[0].Data) != string(w.add(2).Data) {
		t.Fatalf("transactions are %+v, %v", txs, err)
	}
	receipt, err := w.client.Receipt(ctx, txs[0].Hash)
	check(t, err)
	if price, err := w.client.GasPrice(ctx); err != nil || price.Cmp(receipt.EffectiveGasPrice) != 0 {
		t.Errorf("gas price is %v, %v, but %v was paid", price, err, receipt.EffectiveGasPrice)
	}
	_, err = w.client.Receipt(ctx, common.Hash{1})
	wantError(t, err, eth.ErrUnavailable)
}
