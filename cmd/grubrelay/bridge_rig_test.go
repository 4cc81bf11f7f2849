package main

import (
	"bytes"
	"context"
	_ "embed"
	"encoding/json"
	"fmt"
	"io"
	"log"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"os"
	"path"
	"path/filepath"
	"slices"
	"testing"

	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/rpc"

	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/relaycmd"
	released "github.com/grubrelay/grubrelay/contracts/release"
	"github.com/grubrelay/grubrelay/contracts/testenv/chromium"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/internal/devnet"
)

//go:embed testdata/wallet.js
var injectedWallet string

// devRig has `dev --bridge` running, with no keeper that completes and no blocks but those that the test mines.
type devRig struct {
	*rig
	dev                                                *process
	node                                               *rpc.Client
	BridgeURL, BtcURL, EthURL, KeyFile, Account, Token string
}

func startDevBridge(t *testing.T, flags ...string) devRig {
	r := devRig{rig: bareRig(t)}
	r.dev = r.start(append([]string{"dev", "--bridge", "--complete=false", "--json", "--block-interval", "0", "--poll", "100ms",
		"--btc-listen", "127.0.0.1:0", "--eth-listen", "127.0.0.1:0", "--listen", "127.0.0.1:0"}, flags...)...)
	if !eventually(func() bool { return json.Unmarshal([]byte(r.dev.stdout.String()), &r) == nil }) {
		t.Fatalf("dev did not start:\n%s", &r.dev.stderr)
	}
	r.node = must(rpc.Dial(r.BtcURL))
	t.Cleanup(r.node.Close)
	return r
}

func (r devRig) mine(blocks int) {
	if err := r.node.Call(nil, "generatetoaddress", blocks, testCustody); err != nil {
		r.t.Fatal(err)
	}
}

func (r devRig) awaitRelayed() {
	var tip uint32
	if err := r.node.Call(&tip, "getblockcount"); err != nil {
		r.t.Fatal(err)
	}
	if !eventually(func() bool { return decode[relaycmd.StatusResult](r.rig, "status").Height == tip }) {
		r.t.Fatalf("the relay lags:\n%s", &r.dev.stderr)
	}
}

// deployReleased sends today's deployment with the code of release 6a7a83d in place of today's.
func (r *rig) deployReleased(contract, todaysCode string, today eth.Tx) common.Address {
	code := slices.Concat(must(released.Code("6a7a83d", contract)), today.Data[len(common.FromHex(todaysCode)):])
	return must(r.chain.Sender(0).Send(r.t.Context(), eth.Tx{Data: code})).ContractAddress
}

// visitor is a browser with a wallet, at a daemon's page behind a reverse proxy.
type visitor struct {
	chromium.Browser
	t *testing.T
	// realTime leaves the page and the daemon at their own pace, to see how soon a fault shows.
	realTime bool
}

func (v visitor) inRealTime() visitor {
	v.realTime = true
	return v
}

func (v visitor) open(daemonURL, ethURL string, sender *eth.Sender) {
	node := must(rpc.Dial(ethURL))
	v.t.Cleanup(node.Close)
	v.visit(daemonURL, devnet.Wallet{Sender: sender, Node: node})
}

func (v visitor) visit(daemonURL string, wallet http.Handler) {
	daemon, mux := httputil.NewSingleHostReverseProxy(must(url.Parse(daemonURL))), http.NewServeMux()
	daemon.ErrorLog = log.New(io.Discard, "", 0)
	if !v.realTime {
		daemon.ModifyResponse = pollOften
	}
	mux.Handle("/wallet", wallet)
	mux.Handle("/btc/v1/", http.StripPrefix("/btc", daemon))
	mux.Handle("/btc/bridge/", http.StripPrefix("/btc", daemon))
	proxy := httptest.NewServer(mux)
	v.t.Cleanup(proxy.Close)
	v.t.Cleanup(proxy.CloseClientConnections)
	v.Run(chromedp.Navigate(proxy.URL + "/btc/bridge/"))
}

// pollOften spares a test the page's usual 15 seconds.
func pollOften(response *http.Response) error {
	if path.Base(response.Request.URL.Path) != "config.json" {
		return nil
	}
	defer response.Body.Close()
	config, err := io.ReadAll(response.Body)
	response.Body = io.NopCloser(bytes.NewReader(bytes.Replace(config, []byte(`"pollMs":15000`), []byte(`"pollMs":  500`), 1)))
	return err
}

func (v visitor) text(selector string) string {
	return chromium.Get(v.Browser, chromedp.Evaluate[string](fmt.Sprintf("document.querySelector(%q).textContent", selector)))
}

// newTab opens the same page again.
func (v visitor) newTab() visitor {
	tab := withWallet(v.t, v.Tab())
	tab.Run(chromedp.Navigate(chromium.Get(v.Browser, chromedp.Evaluate[string]("location.href"))))
	return tab
}

func newVisitor(t *testing.T) visitor { return withWallet(t, chromium.Start(t)) }

func withWallet(t *testing.T, browser chromium.Browser) visitor {
	v := visitor{Browser: browser, t: t}
	v.Run(chromedp.Func(func(ctx context.Context, _ *chromedp.Target) error {
		_, err := chromedp.Call(ctx, page.AddScriptToEvaluateOnNewDocument, page.AddScriptToEvaluateOnNewDocumentParams{Source: injectedWallet})
		return err
	}))
	return v
}

// press uses the keyboard alone, as fill does, on a control that Tab reaches.
func (v visitor) press(label string) {
	v.t.Helper()
	v.Await(
		fmt.Sprintf(
			`([...document.querySelectorAll("button")].find(b => b.innerText == %q && b.tabIndex == 0 && b.ariaDisabled != "true")?.focus(), `+
				`document.activeElement.innerText == %[1]q && document.activeElement.ariaDisabled != "true")`, label,
		),
	)
	v.Run(chromedp.KeyEvent("\r"))
}

func (v visitor) fill(id, text string) {
	v.t.Helper()
	v.Await(fmt.Sprintf(`(field => (field?.focus(), field?.select(), field))(document.getElementById(%q))`, id))
	v.Run(chromedp.KeyEvent(text))
	v.Await(fmt.Sprintf("document.activeElement.value == %q", text))
}

// look checks that the page fits a width and is accessible, and saves a picture if GRUBRELAY_SCREENSHOTS names a folder.
func (v visitor) look(name string, width int64) {
	v.t.Helper()
	v.Run(chromedp.EmulateViewport(width, 700))
	v.Await(fmt.Sprintf("innerWidth == %d && document.documentElement.scrollWidth <= innerWidth", width))
	v.Audit()
	folder := os.Getenv("GRUBRELAY_SCREENSHOTS")
	if folder != "" {
		if err := os.WriteFile(filepath.Join(folder, name+".png"), chromium.Get(v.Browser, chromedp.FullScreenshot(100)), 0o600); err != nil {
			v.t.Fatal(err)
		}
	}
}
