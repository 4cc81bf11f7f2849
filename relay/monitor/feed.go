package monitor

import (
	"errors"
	"fmt"
	"net/http"
	"time"

	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/internal/httpserve"
	"github.com/grubrelay/grubrelay/relay/feed"
)

// commitSlack is how long a commit that is due may take to be mined.
const commitSlack = 5 * time.Minute

// FeedConfig describes the owner of a feed or, where that runs elsewhere, its provider.
type FeedConfig struct {
	Contract *feed.Contract
	Sender   *eth.Sender   // Nil for a provider without a key.
	Epoch    time.Duration // Zero for a provider.
	Poll     time.Duration
	// Version is the program's, and Role says what runs in it. Both are only shown.
	Version, Role string
	Now           func() time.Time
}

// Feed watches a key-value feed. It is safe for concurrent use.
type Feed struct {
	*daemon
	config   FeedConfig
	progress feed.Progress // Under the daemon's lock.
}

// NewFeed returns a monitor. Give its Observe and Stepped methods to the feed.Runtime of what it watches.
func NewFeed(config FeedConfig) *Feed {
	if config.Now == nil {
		config.Now = time.Now
	}
	contract := config.Contract
	return &Feed{config: config, daemon: newDaemon(subject{
		noun: "feed", version: config.Version, contract: contract.Address, chainID: contract.ChainID,
		client: contract.Client(), sender: config.Sender, poll: config.Poll, now: config.Now,
	})}
}

// Handler serves /metrics, /healthz and /readyz, and passes every other path on to rest.
func (m *Feed) Handler(rest http.Handler) http.Handler {
	own := m.routes(
		func() error { return m.turning(m.latest().Time) },
		func() error { return m.ready(m.latest()) },
		m.scrape,
	)
	limited := httpserve.Limit(requestsPerSecond, own)
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		_, pattern := own.Handler(r)
		if pattern == "" {
			rest.ServeHTTP(w, r)
			return
		}
		limited.ServeHTTP(w, r)
	})
}

// Observe records one of the feed's transactions.
func (m *Feed) Observe(event feed.Event) {
	kind := gasCommit
	switch {
	case event.Kind == feed.KindReverted || event.Receipt.Status == types.ReceiptStatusFailed:
		kind = gasReverted
	case event.Kind == feed.KindDelivery:
		kind = gasDelivery
		m.countDelivery(event.Delivered, event.Receipt)
	default:
		m.counters.commits.Inc()
	}
	m.counters.placed.Add(float64(event.Placed))
	m.counters.evicted.Add(float64(event.Evicted))
	m.mu.Lock()
	defer m.mu.Unlock()
	m.history.book(m.now(), kind, event.Receipt.GasUsed, m.client.Paid(event.Receipt))
}

// Stepped records how a step ended.
func (m *Feed) Stepped(progress feed.Progress) {
	if progress.Fault != nil {
		m.counters.countFault(progress.Fault)
	}
	m.reconcile()
	m.mu.Lock()
	defer m.mu.Unlock()
	m.progress = progress
	m.history.hits, m.history.misses = progress.Hits, progress.Misses
}

func (m *Feed) latest() feed.Progress {
	m.mu.Lock()
	defer m.mu.Unlock()
	return m.progress
}

// ready fails unless the records can be proven, and what was written is on chain in time.
func (m *Feed) ready(progress feed.Progress) error {
	if err := m.working(progress.Time, progress.Fault); err != nil {
		return err
	}
	overdue := m.since(progress.CommitDue)
	if overdue > commitSlack+m.poll {
		return fmt.Errorf("a commit was due %s ago, and is not mined", age(overdue))
	}
	return nil
}

// since is zero for a time that is zero, or yet to come.
func (m *Feed) since(then time.Time) time.Duration {
	if then.IsZero() {
		return 0
	}
	return max(m.now().Sub(then), 0)
}

func (m *Feed) scrape(out metricSink) {
	funds := m.funds.get(m.now, m.ifMetered(meteredFreshFor))
	m.mu.Lock()
	now, progress := m.now(), m.progress
	past := m.history.snapshot(now)
	m.mu.Unlock()
	m.collect(out, vitals{
		lastStep: progress.Time, ready: m.ready(progress) == nil,
		ethereumBlock: progress.EthereumBlock, waiting: progress.Waiting, oldestRequest: m.since(progress.OldestRequest),
		history: past, funds: funds, daysLeft: past.daysLeft(now, funds.Value.Balance, funds.Value.DailyAt(m.config.Epoch)),
	}, "role", m.config.Role)
	if progress.Head.UpdatedAt.IsZero() {
		return
	}
	lost := errors.Is(progress.Fault, feed.ErrRecordsLost)
	if lost || progress.Fault == nil {
		out.gauge("feed_records_lost", "1 if the provider cannot prove the feed's records.", oneIf(lost))
	}
	out.gauge("feed_commit_timestamp_seconds", "When the digest on chain was committed.", float64(progress.Head.UpdatedAt.Unix()))
	if m.config.Epoch > 0 {
		out.gauge("feed_commit_overdue_seconds", "How long the next commit has been due, or 0.", m.since(progress.CommitDue).Seconds())
	}
}
