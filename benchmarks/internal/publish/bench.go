package main

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"log"
	"maps"
	"os"
	"slices"
	"strings"

	"github.com/grubrelay/grubrelay/benchmarks/replay"
	"github.com/grubrelay/grubrelay/benchmarks/report"
	"github.com/grubrelay/grubrelay/benchmarks/trace"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
)

// resultsPath holds the totals of every run, so that a change to one trust mode costs only that mode's runs.
const resultsPath = "benchmarks/internal/publish/results.json"

// mode is how a replay departs from the defaults.
type mode struct {
	trust       relay.Trust
	fork        eth.Schedule
	reads       replay.Reads
	commit      replay.Commit
	consumer    replay.Consumer
	falseAlarms int
	unfolded    bool
	window      bool // replays the window in place of the whole trace
	dataPrices  trace.DataPrices
}

// key names a run in the results. It starts with the trust mode.
func (m mode) key(policy string) string {
	if m.window {
		policy = "window " + policy
	}
	price := m.dataPrices.String()
	if price != "" {
		policy = "data-price=" + price + " " + policy
	}
	return fmt.Sprintf("%s %s %s %s %s false-alarms=%d folded=%t %s", cmp.Or(m.trust, relay.TrustOwner), cmp.Or(m.fork, eth.Osaka).Name,
		cmp.Or(m.commit, replay.CommitFixed), cmp.Or(m.reads, replay.ReadsRequest), cmp.Or(m.consumer, replay.ConsumerReader),
		m.falseAlarms, !m.unfolded, policy)
}

// bench makes each run once, however many tables show it.
type bench struct {
	trace   trace.Trace
	window  trace.Trace // the part that the paper's authors run
	results map[string]report.Result
}

// load reads the recorded results, but for those of the trust modes that are to be measured again.
func (b *bench) load(again []string) error {
	text, err := os.ReadFile(resultsPath)
	if err != nil {
		return err
	}
	if err := json.Unmarshal(text, &b.results); err != nil {
		return fmt.Errorf("%s: %w", resultsPath, err)
	}
	maps.DeleteFunc(b.results, func(key string, _ report.Result) bool {
		trust, _, _ := strings.Cut(key, " ")
		return slices.Contains(again, trust)
	})
	return nil
}

// save writes one run a line.
func (b *bench) save() error {
	var lines []string
	for _, key := range slices.Sorted(maps.Keys(b.results)) {
		totals, err := json.Marshal(b.results[key])
		if err != nil {
			return err
		}
		lines = append(lines, fmt.Sprintf("  %q: %s", key, totals))
	}
	return os.WriteFile(resultsPath, []byte("{\n"+strings.Join(lines, ",\n")+"\n}\n"), 0o644)
}

// run returns the policies' results, in their order.
func (b *bench) run(ctx context.Context, m mode, policies ...string) ([]report.Result, error) {
	missing := slices.DeleteFunc(slices.Clone(policies), func(name string) bool { return b.results[m.key(name)].Gas > 0 })
	if len(missing) > 0 {
		if err := b.measure(ctx, m, missing); err != nil {
			return nil, err
		}
	}
	results := make([]report.Result, len(policies))
	for i, name := range policies {
		results[i] = b.results[m.key(name)]
	}
	return results, nil
}

func (b *bench) measure(ctx context.Context, m mode, policies []string) error {
	workload := b.trace
	if m.window {
		workload = b.window
	}
	if !m.unfolded {
		workload = workload.FoldProofs()
	}
	measured, err := replay.Run(ctx, workload, replay.Options{
		Policies: policies, Trust: m.trust, Fork: m.fork, Reads: m.reads,
		Commit: m.commit, Consumer: m.consumer, FalseAlarms: m.falseAlarms, DataPrices: m.dataPrices, Seed: 1,
	})
	if err != nil {
		return err
	}
	for _, r := range measured.Results {
		b.results[m.key(r.Policy)] = report.Result{
			Policy: r.Policy, Gas: r.Gas, DataGas: r.DataGas, Reads: r.Reads, Unanswered: r.Unanswered, Writes: r.Writes,
			Transactions: r.Transactions, Hits: r.Hits, Replicas: r.Replicas, Evictions: r.Evictions, Split: r.Split,
		}
	}
	log.Printf("measured %s", m.key(strings.Join(policies, ",")))
	return b.save()
}
