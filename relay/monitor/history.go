package monitor

import (
	"math/big"
	"slices"
	"time"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/internal/runway"
)

const (
	recentCommits = 10
	maxBuckets    = 48
	// An account's own rate of spending is believed once it has been watched this long.
	minSpendingSample = time.Hour
)

// gasKind says what gas was spent on.
type gasKind int

const (
	gasCommit gasKind = iota
	gasDelivery
	gasReverted
	gasOther
	gasKinds
)

func (k gasKind) String() string {
	return [gasKinds]string{"commit", "delivery", "reverted", "other"}[k]
}

func gasKindOf(event relay.Event) gasKind {
	switch event.Kind {
	case relay.EventCommit:
		return gasCommit
	case relay.EventDelivery:
		return gasDelivery
	case relay.EventReverted:
		return gasReverted
	}
	return gasOther
}

// spending is gas by kind, and what it cost in ether.
type spending struct {
	gas [gasKinds]uint64
	fee float64
}

func (s *spending) add(other spending) {
	for kind, gas := range other.gas {
		s.gas[kind] += gas
	}
	s.fee += other.fee
}

func (s spending) allGas() (sum uint64) {
	for _, gas := range s.gas {
		sum += gas
	}
	return sum
}

// history is what the relay has done since it started, in bounded memory.
type history struct {
	commits      []relay.Event // newest first
	hits, misses uint64
	total        spending
	series       series
	accounted    eth.Spending // the part of the sender's spending that is booked
}

func newHistory(start time.Time) history {
	return history{series: series{first: start.Truncate(bucketWidths[0]), since: start}, accounted: eth.Spending{Fee: new(big.Int)}}
}

func (h *history) add(event relay.Event, client *eth.Client) {
	switch event.Kind {
	case relay.EventCommit:
		h.commits = append([]relay.Event{event}, h.commits[:min(len(h.commits), recentCommits-1)]...)
	case relay.EventHit:
		h.hits++
	case relay.EventMiss:
		h.misses++
	}
	if event.Receipt != nil {
		h.book(event.Time, gasKindOf(event), event.Receipt.GasUsed, client.Paid(event.Receipt))
	}
}

// reconcile books whatever the sender has spent beyond the events.
func (h *history) reconcile(now time.Time, spent eth.Spending) {
	if spent.Gas > h.accounted.Gas {
		h.book(now, gasOther, spent.Gas-h.accounted.Gas, spent.Fee.Sub(spent.Fee, h.accounted.Fee))
	}
}

func (h *history) book(at time.Time, kind gasKind, gas uint64, fee *big.Int) {
	h.accounted = eth.Spending{Gas: h.accounted.Gas + gas, Fee: new(big.Int).Add(h.accounted.Fee, fee)}
	spent := spending{fee: max(runway.Ether(fee), 0)}
	spent.gas[kind] = gas
	h.total.add(spent)
	h.series.reach(at)
	h.series.buckets[len(h.series.buckets)-1].add(spent)
}

// snapshot returns a copy whose series runs up to now.
func (h *history) snapshot(now time.Time) history {
	h.series.reach(now)
	copied := *h
	copied.series.buckets = slices.Clone(h.series.buckets)
	return copied
}

// daysLeft divides the balance by recent spending or, without any, by the daily cost that is expected.
func (h history) daysLeft(now time.Time, balance, daily float64) float64 {
	var spent spending
	for _, bucket := range h.series.buckets {
		spent.add(bucket)
	}
	watched := now.Sub(h.series.since)
	if watched >= minSpendingSample && spent.fee > 0 {
		daily = spent.fee * 24 / watched.Hours()
	}
	if balance == 0 {
		return 0
	}
	return balance / daily
}

// bucketWidths each divide the next, so that buckets merge exactly.
var bucketWidths = []time.Duration{
	5 * time.Second, 10 * time.Second, 30 * time.Second, time.Minute, 2 * time.Minute, 10 * time.Minute, 30 * time.Minute, time.Hour,
}

// series is spending over time. Its buckets widen until they cover two days,
// and then slide, so a minute's run and a year's both fill a chart.
type series struct {
	first   time.Time // where the first bucket starts
	since   time.Time // where watching starts, within that bucket
	zoom    int
	buckets []spending
}

func (s *series) width() time.Duration { return bucketWidths[s.zoom] }

func (s *series) start(bucket int) time.Time { return s.first.Add(time.Duration(bucket) * s.width()) }

// reach adds buckets up to a time. A clock that has gone back adds none.
func (s *series) reach(at time.Time) {
	needed := func() int { return max(int(at.Sub(s.first)/s.width()), 0) + 1 }
	for needed() > maxBuckets && s.zoom < len(bucketWidths)-1 {
		s.widen()
	}
	excess := needed() - maxBuckets
	if excess > 0 {
		s.first, s.buckets = s.start(excess), s.buckets[min(excess, len(s.buckets)):]
		s.since = s.first
	}
	s.buckets = append(s.buckets, make([]spending, max(needed()-len(s.buckets), 0))...)
}

func (s *series) widen() {
	wide := series{since: s.since, zoom: s.zoom + 1}
	wide.first = s.first.Truncate(wide.width())
	for i, bucket := range s.buckets {
		wide.reach(s.start(i))
		wide.buckets[len(wide.buckets)-1].add(bucket)
	}
	*s = wide
}
