// Package chromium drives a real headless browser in the tests of the project's pages.
package chromium

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"testing"
	"time"

	"github.com/chromedp/chromedp"

	"github.com/grubrelay/grubrelay/contracts/testenv"
)

// Browser is one tab, which closes when the test ends.
type Browser struct {
	t   testing.TB
	ctx context.Context
}

// Start opens a blank tab of a desktop's size. Without Chromium, it skips the test.
func Start(t testing.TB) Browser {
	options := []chromedp.ExecAllocatorOption{chromedp.ExecPath(testenv.Tool(t, "chromium")), chromedp.WSURLReadTimeout(time.Minute)}
	for _, flag := range []string{
		"headless", "hide-scrollbars", "disable-gpu", "disable-quic", "no-first-run", "disable-background-networking",
		"disable-component-update", "disable-sync",
	} {
		options = append(options, chromedp.Flag(flag, true))
	}
	options = append(options, chromedp.Flag("no-sandbox", os.Geteuid() == 0))
	ctx, cancel := context.WithTimeout(context.Background(), 20*time.Minute)
	t.Cleanup(cancel)
	ctx, cancel = chromedp.NewExecAllocator(ctx, options...)
	t.Cleanup(cancel)
	ctx, cancel = chromedp.NewContext(ctx)
	t.Cleanup(cancel)
	b := Browser{t, ctx}
	b.Run(chromedp.EmulateViewport(1280, 900))
	return b
}

// Tab opens another tab of the same browser.
func (b Browser) Tab() Browser {
	ctx, cancel := chromedp.NewContext(b.ctx)
	b.t.Cleanup(cancel)
	return Browser{b.t, ctx}
}

// Audit fails the test if axe-core finds a barrier on the page.
func (b Browser) Audit() {
	b.t.Helper()
	_, here, _, _ := runtime.Caller(0)
	axe, err := os.ReadFile(filepath.Join(filepath.Dir(here), "../../../tokens/client/node_modules/axe-core/axe.min.js"))
	if err != nil && os.Getenv("GRUBRELAY_TEST_STRICT") == "" {
		b.t.Log("the page is not audited: run npm ci in tokens/client")
		return
	}
	if err != nil {
		b.t.Fatal(err)
	}
	Get(b, chromedp.Evaluate[bool](string(axe)+`;
		window.barriers = undefined;
		axe.run({ preload: false }).then(({ violations }) => {
			window.barriers = violations.map(({ id, nodes }) => id + ": " + nodes[0].html).join("\n");
		});
		true`))
	b.Await("window.barriers !== undefined")
	barriers := Get(b, chromedp.Evaluate[string]("window.barriers"))
	if barriers != "" {
		b.t.Errorf("axe-core finds:\n%s", barriers)
	}
}

// Get returns an action's result.
func Get[T any](b Browser, action chromedp.Action[T]) T {
	b.t.Helper()
	result, err := chromedp.Run(b.ctx, action)
	if err != nil {
		b.t.Fatal(err)
	}
	return result
}

// Run carries out actions in order.
func (b Browser) Run(actions ...chromedp.Action[chromedp.Void]) {
	b.t.Helper()
	if err := chromedp.Do(b.ctx, actions...); err != nil {
		b.t.Fatal(err)
	}
}

// Await waits for a JavaScript condition to hold.
func (b Browser) Await(condition string) {
	b.t.Helper()
	for deadline := time.Now().Add(time.Minute); time.Now().Before(deadline); time.Sleep(50 * time.Millisecond) {
		if Get(b, chromedp.Evaluate[bool]("Boolean("+condition+")")) {
			return
		}
	}
	b.t.Fatalf("never true: %s\nThe page says:\n%s", condition, Get(b, chromedp.Evaluate[string]("document.body.innerText")))
}

// Shows waits for an element to hold a text.
func (b Browser) Shows(selector, text string) {
	b.t.Helper()
	b.Await(fmt.Sprintf("document.querySelector(%q)?.innerText.includes(%q)", selector, text))
}
