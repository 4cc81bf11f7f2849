package monitor

import (
	"bytes"
	"net/http"
	"net/url"
	"strings"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/promhttp"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/internal/httpserve"
)

// Starting stands in for a Monitor's handler while a daemon cannot start, and names each node that does not answer.
func Starting(bitcoin btc.Source, ethereum *eth.Client) http.Handler {
	both := newNodes(bitcoin, ethereum)
	reasons := func() []string { return append([]string{"The relay is starting."}, both.tips(time.Now).faults()...) }
	registry := prometheus.NewRegistry()
	registry.MustRegister(scraper(func(out metricSink) { out.probes(true, false) }))
	mux := http.NewServeMux()
	mux.Handle("GET /metrics", promhttp.HandlerFor(registry, promhttp.HandlerOpts{}))
	mux.Handle("GET /healthz", probe(func() error { return nil }))
	mux.Handle("GET /{$}", pageRoutes(func(html *bytes.Buffer, _ url.Values) error {
		var d summary
		for _, reason := range reasons() {
			d.add(levelUnknown, "%s", reason)
		}
		return page.ExecuteTemplate(html, "starting", d)
	}))
	for _, name := range pageAssets {
		mux.Handle("GET /"+name, pageRoutes(nil))
	}
	mux.HandleFunc("GET /readyz", func(w http.ResponseWriter, _ *http.Request) {
		http.Error(w, strings.Join(reasons(), "\n"), http.StatusServiceUnavailable)
	})
	mux.HandleFunc("/", func(w http.ResponseWriter, _ *http.Request) {
		httpserve.Fail(w, http.StatusServiceUnavailable, "unavailable", "the daemon is waiting for its nodes")
	})
	return httpserve.Limit(requestsPerSecond, mux)
}
