package monitor

import (
	"errors"

	"github.com/prometheus/client_golang/prometheus"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/feed"
	"github.com/grubrelay/grubrelay/store"
)

const prefix = "grubrelay_"

// faultCauses sorts a step's faults. The first match counts.
var faultCauses = []struct {
	label string
	kind  error
}{
	{"unfunded", eth.ErrUnfunded},
	{"pending", eth.ErrPending},
	{"disk", store.ErrDiskFull},
	{"records", feed.ErrRecordsLost},
	{"provider", feed.ErrUnreachable},
	{"bitcoin", btc.ErrUnavailable},
	{"bitcoin", btc.ErrAuth},
	{"ethereum", eth.ErrUnavailable},
	{"other", nil},
}

// counters are those of every daemon that only Prometheus shows.
type counters struct {
	commits, delivered, failedCallbacks, placed, evicted prometheus.Counter

	faults *prometheus.CounterVec
	all    []prometheus.Collector
}

func newCounters() *counters {
	c := new(counters)
	c.commits = c.add("commits_total", "Commits mined.")
	c.delivered = c.add("requests_answered_total", "Requests that this daemon answered.")
	c.failedCallbacks = c.add("callbacks_failed_total", "Those whose consumer's callback reverted or ran out of gas.")
	c.placed = c.add("replicas_placed_total", "Replicas placed.")
	c.evicted = c.add("replicas_evicted_total", "Replicas evicted.")
	options := prometheus.CounterOpts{Name: prefix + "faults_total", Help: "Steps that failed, by cause."}
	c.faults = prometheus.NewCounterVec(options, []string{"cause"})
	for _, cause := range faultCauses {
		c.faults.WithLabelValues(cause.label) // increase() misses a series that starts at one
	}
	c.all = append(c.all, c.faults)
	return c
}

func (c *counters) add(name, help string) prometheus.Counter {
	counter := prometheus.NewCounter(prometheus.CounterOpts{Name: prefix + name, Help: help})
	c.all = append(c.all, counter)
	return counter
}

func (c *counters) countFault(err error) {
	for _, cause := range faultCauses {
		if cause.kind == nil || errors.Is(err, cause.kind) {
			c.faults.WithLabelValues(cause.label).Inc()
			return
		}
	}
}

// scraper reports the state at each scrape. A value that is not known is left
// out, since a zero would read as a fact.
type scraper func(metricSink)

// Describe says nothing, which makes this an unchecked collector.
func (scraper) Describe(chan<- *prometheus.Desc) {}

func (collect scraper) Collect(to chan<- prometheus.Metric) { collect(to) }

// metricSink takes labels as pairs of name and value.
type metricSink chan<- prometheus.Metric

func (s metricSink) gauge(name, help string, value float64, labels ...string) {
	s.send(prometheus.GaugeValue, name, help, value, labels)
}

func (s metricSink) counter(name, help string, value float64, labels ...string) {
	s.send(prometheus.CounterValue, name, help, value, labels)
}

func (s metricSink) send(kind prometheus.ValueType, name, help string, value float64, pairs []string) {
	labels := prometheus.Labels{}
	for i := 0; i < len(pairs); i += 2 {
		labels[pairs[i]] = pairs[i+1]
	}
	// This fails only for a label that is not UTF-8, which is no reason to lose the scrape.
	if metric, err := prometheus.NewConstMetric(prometheus.NewDesc(prefix+name, help, nil, labels), kind, value); err == nil {
		s <- metric
	}
}

func oneIf(holds bool) float64 {
	if holds {
		return 1
	}
	return 0
}
