package main

import (
	"context"
	_ "embed"
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"os"
	"path/filepath"
	"sync/atomic"
	"testing"

	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
	"github.com/ethereum/go-ethereum/rpc"

	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/devnet"
	"github.com/grubrelay/grubrelay/contracts/testenv/chromium"
	"github.com/grubrelay/grubrelay/eth"
)

//go:embed testdata/wallet.js
var injectedWallet string

// visitor is a browser with a wallet, at a daemon's page behind a reverse proxy.
type visitor struct {
	chromium.Browser
	t *testing.T
	// stalled makes the daemon look as if its relay were not ready.
	stalled *atomic.Bool
}

func (v visitor) open(daemonURL, ethURL string, sender *eth.Sender) {
	node := must(rpc.Dial(ethURL))
	v.t.Cleanup(node.Close)
	daemon, mux := http.StripPrefix("/btc", httputil.NewSingleHostReverseProxy(must(url.Parse(daemonURL)))), http.NewServeMux()
	mux.Handle("/wallet", devnet.Wallet{Sender: sender, Node: node})
	mux.Handle("/btc/v1/", daemon)
	mux.HandleFunc("/btc/bridge/", func(w http.ResponseWriter, r *http.Request) {
		if v.stalled.Load() && r.URL.Path == "/btc/bridge/readyz" {
			http.Error(w, "the contract is 9 blocks behind Bitcoin", http.StatusServiceUnavailable)
			return
		}
		daemon.ServeHTTP(w, r)
	})
	proxy := httptest.NewServer(mux)
	v.t.Cleanup(proxy.Close)
	v.Run(chromedp.Navigate(proxy.URL + "/btc/bridge/"))
}

func newVisitor(t *testing.T) visitor {
	v := visitor{chromium.Start(t), t, new(atomic.Bool)}
	v.Run(chromedp.Func(func(ctx context.Context, _ *chromedp.Target) error {
		_, err := chromedp.Call(ctx, page.AddScriptToEvaluateOnNewDocument, page.AddScriptToEvaluateOnNewDocumentParams{Source: injectedWallet})
		return err
	}))
	return v
}

// press uses the keyboard alone, as fill does.
func (v visitor) press(label string) {
	v.t.Helper()
	v.Await(fmt.Sprintf(`([...document.querySelectorAll("button")].find(b => b.innerText == %q)?.focus(), document.activeElement.innerText == %[1]q)`, label))
	v.Run(chromedp.KeyEvent("\r"))
}

func (v visitor) fill(id, text string) {
	v.t.Helper()
	v.Await(fmt.Sprintf(`(field => (field?.focus(), field?.select(), field))(document.getElementById(%q))`, id))
	v.Run(chromedp.KeyEvent(text))
	v.Await(fmt.Sprintf("document.activeElement.value == %q", text))
}

// look checks that the page fits a width, and saves a picture if GRUBRELAY_SCREENSHOTS names a folder.
func (v visitor) look(name string, width int64) {
	v.t.Helper()
	v.Run(chromedp.EmulateViewport(width, 700))
	v.Await(fmt.Sprintf("innerWidth == %d && document.documentElement.scrollWidth <= innerWidth", width))
	if folder := os.Getenv("GRUBRELAY_SCREENSHOTS"); folder != "" {
		if err := os.WriteFile(filepath.Join(folder, name+".png"), chromium.Get(v.Browser, chromedp.FullScreenshot(100)), 0o600); err != nil {
			v.t.Fatal(err)
		}
	}
}
