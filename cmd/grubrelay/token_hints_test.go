package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/tokencmd"
	"github.com/grubrelay/grubrelay/relay/api"
	"github.com/grubrelay/grubrelay/tokens"
)

// likeCore fronts the rig's node with two wallets, and with no blocks once pruned is set.
func (r tokenRig) likeCore(pruned *atomic.Bool) string {
	node := must(url.Parse(r.bitcoin.URL()))
	proxy := httputil.NewSingleHostReverseProxy(node)
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, request *http.Request) {
		body := must(io.ReadAll(request.Body))
		var call struct {
			ID     json.RawMessage
			Method string
		}
		_ = json.Unmarshal(body, &call) // A batch is passed on.
		switch {
		case call.Method == "listwallets":
			fmt.Fprintf(w, `{"id":%s,"result":["hot","Ann's"]}`, call.ID)
		case call.Method == "getblock" && pruned.Load():
			fmt.Fprintf(w, `{"id":%s,"error":{"code":-1,"message":"Block not available (pruned data)"}}`, call.ID)
		default:
			request.Body = io.NopCloser(bytes.NewReader(body))
			proxy.ServeHTTP(w, request)
		}
	}))
	r.t.Cleanup(server.Close)
	return server.URL
}

func TestHintsRunAndSavedProofsOutliveTheirBlocks(t *testing.T) {
	r := newTokenRig(t)
	var pruned atomic.Bool
	node, cookie := r.likeCore(&pruned), r.write("cookie", "user:hunter2")
	// This shell has no settings but those that are typed.
	shell := tokenRig{rig: &rig{t: t, lifetime: r.lifetime}}
	deposit := []string{"token", "deposit", "1", "--datadir", r.dir, "--key-file", r.keyFile(1), "--eth-url", r.ethURL}
	printed := shell.ok(append(deposit, "--btc-url", node, "--btc-cookie", cookie)...)
	for _, wallet := range []string{"-rpcwallet=hot", `'-rpcwallet=Ann'\''s'`} {
		want := fmt.Sprintf("\nbitcoin-cli %s -rpcconnect=%s -rpccookiefile=%s -regtest send ",
			wallet, strings.TrimPrefix(node, "http://"), cookie)
		if !strings.Contains(printed, want) {
			t.Errorf("no %q in:\n%s", want, printed)
		}
	}
	secret := shell.ok(append(deposit, "--btc-url", strings.Replace(node, "//", "//user:hunter2@", 1), "--provider", node+"/hunter2")...)
	if strings.Contains(secret+printed, "hunter2") || !strings.Contains(secret, "--btc-url YOUR_BTC_URL --provider YOUR_PROVIDER ") {
		t.Errorf("URLs with secrets give:\n%s", secret)
	}

	txid := r.bitcoinCLI(r.ok("token", "deposit", "1"))
	r.relayBlocks(6, "--token", r.token)
	pruned.Store(true)
	proof := decode[api.TxProof](r.rig, "proof", txid, "--btc-url", node)
	if proof.TxID.String() != txid {
		t.Errorf("the proof is %+v", proof)
	}
	_, hint, _ := strings.Cut(printed, "Then run: grubrelay ")
	shell.shows("1.00000000 gBTC", strings.Fields(strings.Replace(hint, "TXID", txid, 1))...)
}

func TestAHolderWithOnlyAProviderIsToldOfAReplacementAndOfAHopelessPayment(t *testing.T) {
	r := newTokenRig(t)
	r.token = decode[tokencmd.Record](r.rig, "token", "deploy", "--custody", must(regtest.NewCustodian(1, 1)).Descriptor()).Address.Hex()
	r.startDaemon("--token", r.token)
	holder := tokenRig{rig: &rig{t: t, lifetime: r.lifetime}}
	for flag, value := range map[string]string{
		"datadir": t.TempDir(), "eth-url": r.ethURL, "key-file": r.keyFile(2), "token": r.token,
		"provider": strings.TrimSpace(string(must(os.ReadFile(filepath.Join(r.dir, cmdline.DaemonURLFile))))),
	} {
		holder.set(flag, value)
	}
	script := must(tokens.ParseAddress(decode[tokens.DepositAddress](holder.rig, "token", "address").Address, btc.Regtest))
	pay := func(sats int64) string { return must(r.bitcoin.Node.Pay(wire.NewTxOut(sats, script))).String() }
	old := pay(50_000)
	must(r.bitcoin.Node.Mine(1))
	must(r.bitcoin.Node.Reorg(1, 0, regtest.DropTxs))
	bumped, hopeless := pay(49_000), pay(5000)
	must(r.bitcoin.Node.Mine(2))
	holder.fails("still to mint: "+bumped, "token", "mint", "--wait", old)
	p := holder.start("token", "mint", "--wait", hopeless)
	if p.cmd.Wait() == nil || !strings.Contains(p.stderr.String(), "deposit fee") {
		t.Errorf("a payment below the fee gives %s", &p.stderr)
	}
}
