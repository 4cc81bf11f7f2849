package monitor

import (
	"bytes"
	"embed"
	"html/template"
	"net/http"
	"net/url"
	"slices"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/internal/runway"
)

const (
	shownReplicas = 24
	shownRequests = 6
	// contentPolicy lets the page load nothing from elsewhere, and run nothing inline.
	contentPolicy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; base-uri 'none'; " +
		"form-action 'none'"
)

//go:embed page
var files embed.FS

var page = template.Must(template.New("status.html").Funcs(template.FuncMap{
	"count": count, "amount": amount, "bitcoins": bitcoins, "days": days, "abridge": abridge, "ether": runway.Ether,
	"gwei": gweiOf, "age": age,
	"known": func(hash chainhash.Hash) bool { return hash != chainhash.Hash{} },
}).ParseFS(files, "page/status.html"))

// view is what the template shows.
type view struct {
	relay.Status
	Now      time.Time
	Version  string
	Contract *relay.Contract
	Sender   *eth.Sender
	// Problem is why the relay is not ready, if it is not.
	Problem error
	Tips    tips
	// Silence is zero unless Ethereum's next block is overdue.
	Silence time.Duration
	// Late says that Status is not current.
	Late bool

	Funds    sample[runway.Funds]
	DaysLeft float64
	LowFunds bool
	Spent    float64
	// Reserve is the ether that disputes may take.
	Reserve   float64
	NeedsBond bool

	Hits, Reads, HitPercent uint64

	Chart    chart
	Commits  []relay.Event
	Replicas sample[[]uint32]
	Newest   []uint32 // of the replicas
	Oldest   []relay.Request
	Tokens   sample[[]Token]
	Reserves sample[[]Reserves]
}

// Age words how long before now a time was.
func (v view) Age(then time.Time) string { return age(v.Now.Sub(then)) }

// When words a time to come, and how far off it is.
func (v view) When(then time.Time) string {
	text := then.UTC().Format("Jan 2, 15:04:05 UTC")
	if then.Before(v.Now) {
		return text + " (" + v.Age(then) + " ago)"
	}
	return text + " (in " + age(then.Sub(v.Now)) + ")"
}

func (m *Monitor) needsBond() bool {
	commits := m.config.Role != relay.RoleProvider && m.config.Role != relay.RoleWatcher
	return m.config.Contract.Bond != nil && m.config.Sender != nil && commits
}

func (m *Monitor) view(s state, seen tips) view {
	v := view{
		Status: s.status, Now: s.now, Version: m.version, Contract: m.config.Contract, Sender: m.config.Sender, Problem: m.ready(s.status),
		Funds: s.funds, DaysLeft: s.daysLeft(), LowFunds: s.funds.Known && s.daysLeft() < runway.LowDays, Spent: s.history.total.fee,
		Reserve: reserveOf(m.config, s.status), NeedsBond: m.needsBond(),
		Tips: seen, Late: seen.Ethereum.Err != nil || s.status.Fault != nil || m.onTime(s.status) != nil,
		Hits: s.history.hits, Reads: s.history.hits + s.history.misses,
		Chart: newChart(s.history), Commits: s.history.commits, Replicas: s.replicas, Tokens: s.tokens, Reserves: s.reserves,
		Newest: slices.Clone(s.replicas.Value[max(len(s.replicas.Value)-shownReplicas, 0):]),
		Oldest: s.status.Pending[:min(len(s.status.Pending), shownRequests)],
	}
	slices.Reverse(v.Newest)
	tip := seen.Bitcoin.Value
	if seen.Bitcoin.Known && tip.Hash != v.BitcoinHash {
		v.BitcoinHeight, v.BitcoinHash = tip.Height, tip.Hash
		v.Lag = tip.Height - min(v.Height, tip.Height)
	}
	v.HitPercent = 100 * v.Hits / max(v.Reads, 1)
	return v
}

func (m *Monitor) pageHandler(from keptSources) http.Handler {
	return pageRoutes(func(html *bytes.Buffer, query url.Values) error {
		seen := m.nodes.tips(m.config.Now)
		v := m.view(m.state(from, seen, !query.Has("unattended")), seen)
		v.Silence = m.silence(from.Sources, v.Status, seen)
		return page.Execute(html, v)
	})
}

var pageAssets = []string{"status.css", "status.js", "status.svg"}

func pageRoutes(render func(*bytes.Buffer, url.Values) error) http.Handler {
	mux := http.NewServeMux()
	mux.HandleFunc("GET /{$}", func(w http.ResponseWriter, r *http.Request) {
		var html bytes.Buffer
		if err := render(&html, r.URL.Query()); err != nil {
			http.Error(w, err.Error(), http.StatusInternalServerError)
			return
		}
		w.Header().Set("Content-Type", "text/html; charset=utf-8")
		_, _ = html.WriteTo(w)
	})
	for _, name := range pageAssets {
		mux.HandleFunc("GET /"+name, func(w http.ResponseWriter, r *http.Request) { http.ServeFileFS(w, r, files, "page/"+name) })
	}
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Security-Policy", contentPolicy)
		w.Header().Set("X-Content-Type-Options", "nosniff")
		w.Header().Set("Cache-Control", "no-store")
		mux.ServeHTTP(w, r)
	})
}
