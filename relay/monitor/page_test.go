package monitor_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/grubrelay/grubrelay/contracts/testenv/chromium"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/monitor"
)

func TestThePageInChromium(t *testing.T) {
	b := chromium.Start(t)
	w := newWorld(t, relay.Schedule{})
	b.Run(chromedp.Navigate(w.server.URL))
	b.Shows("#problem", "starting")
	b.Shows("#commits", "None")
	b.Await("window.sameDocument = true")

	w.change(func() {
		w.token = monitor.Token{Symbol: "gBTC", SupplySats: 150_000_000,
			Mints: []monitor.Transfer{{Sats: 1_234, To: "0xabc", State: "minted", Done: true}},
			Burns: []monitor.Transfer{{Sats: 200_000_000, To: "bcrt1q", State: "payable"}}}
	})
	tip := w.busy()
	b.Shows("#bitcoin", fmt.Sprint(tip))
	b.Shows("#contract", w.Relay.Status().Hash.String()[56:])
	b.Await(`document.querySelector("#state").innerText == "ready" && document.querySelectorAll("#commits tbody tr").length == 2`)
	b.Shows("#reads", "1 of 3 reads")
	b.Shows("#replicas", fmt.Sprint(tip-4))
	b.Shows("#requests", "1 waiting")
	b.Shows(".mints", "0.00001234")
	b.Shows(".mints", "1.5 gBTC")
	b.Shows(".burns", "payable")
	b.Await(`["commit", "delivery"].every(kind => document.querySelector("#gas rect." + kind).getBoundingClientRect().height > 5)`)
	b.Await(`getComputedStyle(document.querySelector(".tiles")).display == "grid" && document.querySelector("h1 img").naturalWidth > 0`)
	b.Await(`window.sameDocument && performance.getEntriesByType("resource").every(r => r.name.startsWith(location.origin))`)

	b.Audit()

	const asked = `performance.getEntriesByType("resource").at(-1).name.endsWith("?unattended")`
	b.Await("!" + asked + " && (lastSeen = 0, true)")
	b.Await(asked + ` && document.dispatchEvent(new Event("pointermove")) && isAttended()`)

	// A selection and the focus outlive a refresh, and a hash is copied whole.
	b.Await(`(document.querySelector("footer a").focus(), getSelection().selectAllChildren(document.querySelector("#funds .id")), true)`)
	w.change(func() { w.token.SupplySats *= 2 })
	b.Shows(".mints", "3 gBTC")
	b.Await(fmt.Sprintf(`document.activeElement.innerText == "metrics" && String(getSelection()) == %q`, w.Chain.Sender(0).Address()))

	hostile := `"><img src=x onerror="window.owned=1"><script>window.owned=1</script></table>{{.}}` + strings.Repeat("W", 300)
	w.change(func() {
		transfers := []monitor.Transfer{{To: hostile, State: hostile, Reason: hostile}}
		w.token = monitor.Token{Symbol: hostile, Mints: transfers, Burns: transfers}
		w.edit = func(s *relay.Status) { s.Fault = errors.New(hostile) }
	})
	b.Shows(".mints h2", hostile)
	w.change(func() { w.fault = errors.New(hostile) })
	for _, selector := range []string{"#problem", ".burns .reason"} {
		b.Shows(selector, hostile)
	}
	b.Await(fmt.Sprintf(`document.querySelector(".mints td code").title == %q`, hostile))
	b.Await(`!window.owned && document.images.length == 1 && document.scripts.length == 1`)
	for _, width := range []int64{1280, 360} {
		b.Run(chromedp.EmulateViewport(width, 700))
		b.Await(fmt.Sprintf("innerWidth == %d && document.documentElement.scrollWidth <= innerWidth", width))
	}

	b.Await(`!document.querySelector("#offline").checkVisibility()`)
	w.server.Close()
	b.Await(`document.querySelector("#offline").checkVisibility() && !document.querySelector("#summary").checkVisibility()`)
	b.Audit()
}
