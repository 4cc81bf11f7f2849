package monitor_test

import (
	"context"
	"errors"
	"fmt"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"

	"github.com/grubrelay/grubrelay/contracts/testenv"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/monitor"
)

type browser struct {
	t   *testing.T
	ctx context.Context
}

func openBrowser(t *testing.T, path, url string) browser {
	options := []chromedp.ExecAllocatorOption{chromedp.ExecPath(path), chromedp.WSURLReadTimeout(time.Minute)}
	for _, flag := range []string{"headless", "disable-gpu", "disable-quic", "no-first-run", "disable-background-networking", "disable-component-update", "disable-sync"} {
		options = append(options, chromedp.Flag(flag, true))
	}
	options = append(options, chromedp.Flag("no-sandbox", os.Geteuid() == 0))
	ctx, cancel := context.WithTimeout(context.Background(), 3*time.Minute)
	t.Cleanup(cancel)
	ctx, cancel = chromedp.NewExecAllocator(ctx, options...)
	t.Cleanup(cancel)
	ctx, cancel = chromedp.NewContext(ctx)
	t.Cleanup(cancel)
	b := browser{t, ctx}
	b.run(chromedp.EmulateViewport(1280, 900), chromedp.Navigate(url))
	return b
}

func (b browser) run(actions ...chromedp.Action[chromedp.Void]) {
	b.t.Helper()
	if err := chromedp.Do(b.ctx, actions...); err != nil {
		b.t.Fatal(err)
	}
}

// await waits for a JavaScript condition to hold.
func (b browser) await(condition string) {
	b.t.Helper()
	for deadline := time.Now().Add(30 * time.Second); time.Now().Before(deadline); time.Sleep(50 * time.Millisecond) {
		if must(chromedp.Run(b.ctx, chromedp.Evaluate[bool]("Boolean("+condition+")"))) {
			return
		}
	}
	text := must(chromedp.Run(b.ctx, chromedp.Evaluate[string]("document.body.innerText")))
	b.t.Fatalf("never true: %s\nThe page says:\n%s", condition, text)
}

func (b browser) shows(selector, text string) {
	b.t.Helper()
	b.await(fmt.Sprintf("document.querySelector(%q)?.innerText.includes(%q)", selector, text))
}

func TestThePageInChromium(t *testing.T) {
	chromium := testenv.Tool(t, "chromium")
	w := newWorld(t, relay.Schedule{})
	b := openBrowser(t, chromium, w.server.URL)
	b.shows("#problem", "starting")
	b.shows("#commits", "None")
	b.await("window.sameDocument = true")

	w.change(func() {
		w.token = monitor.Token{Symbol: "gBTC", SupplySats: 150_000_000,
			Mints: []monitor.Transfer{{Sats: 1_234, To: "0xabc", State: "minted", Done: true}},
			Burns: []monitor.Transfer{{Sats: 200_000_000, To: "bcrt1q", State: "payable"}}}
	})
	tip := w.busy()
	b.shows("#bitcoin", fmt.Sprint(tip))
	b.shows("#contract", w.Relay.Status().Hash.String()[56:])
	b.await(`document.querySelector("#state").innerText == "ready" && document.querySelectorAll("#commits tbody tr").length == 2`)
	b.shows("#reads", "1 of 3 reads")
	b.shows("#replicas", fmt.Sprint(tip-4))
	b.shows("#requests", "1 waiting")
	b.shows(".mints", "0.00001234")
	b.shows(".mints", "1.5 gBTC")
	b.shows(".burns", "payable")
	b.await(`["commit", "delivery"].every(kind => document.querySelector("#gas rect." + kind).getBoundingClientRect().height > 5)`)
	b.await(`getComputedStyle(document.querySelector(".tiles")).display == "grid" && document.querySelector("h1 img").naturalWidth > 0`)
	b.await(`window.sameDocument && performance.getEntriesByType("resource").every(r => r.name.startsWith(location.origin))`)

	hostile := `"><img src=x onerror="window.owned=1"><script>window.owned=1</script></table>{{.}}` + strings.Repeat("W", 300)
	w.change(func() {
		transfers := []monitor.Transfer{{To: hostile, State: hostile, Reason: hostile}}
		w.token = monitor.Token{Symbol: hostile, Mints: transfers, Burns: transfers}
		w.edit = func(s *relay.Status) { s.Fault = errors.New(hostile) }
	})
	b.shows(".mints h2", hostile)
	w.change(func() { w.fault = errors.New(hostile) })
	for _, selector := range []string{"#problem", "#token-problem", ".burns .reason"} {
		b.shows(selector, hostile)
	}
	b.await(fmt.Sprintf(`document.querySelector(".mints td code").title == %q`, hostile))
	b.await(`!window.owned && document.images.length == 1 && document.scripts.length == 1`)
	for _, width := range []int64{1280, 360} {
		b.run(chromedp.EmulateViewport(width, 700))
		b.await(fmt.Sprintf("innerWidth == %d && document.documentElement.scrollWidth <= innerWidth", width))
	}

	b.await(`!document.querySelector("#offline").checkVisibility()`)
	w.server.Close()
	b.await(`document.querySelector("#offline").checkVisibility()`)
}
