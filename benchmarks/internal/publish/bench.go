package main

import (
	"context"
	"log"

	"github.com/grubrelay/grubrelay/benchmarks/replay"
	"github.com/grubrelay/grubrelay/benchmarks/report"
	"github.com/grubrelay/grubrelay/benchmarks/trace"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
)

// mode is how a replay departs from the defaults.
type mode struct {
	trust       relay.Trust
	fork        eth.Schedule
	reads       replay.Reads
	commit      replay.Commit
	consumer    replay.Consumer
	falseAlarms int
}

type runKey struct {
	mode
	policy string
}

// bench makes each run once, however many tables show it.
type bench struct {
	trace   trace.Trace
	window  trace.Trace // the part that the paper's authors run
	results map[runKey]report.Result
}

// run returns the policies' results, in their order.
func (b *bench) run(ctx context.Context, m mode, policies ...string) ([]report.Result, error) {
	var missing []string
	for _, name := range policies {
		if _, done := b.results[runKey{m, name}]; !done {
			missing = append(missing, name)
		}
	}
	if len(missing) > 0 {
		measured, err := replay.Run(ctx, b.trace, replay.Options{
			Policies: missing, Trust: m.trust, Fork: m.fork, Reads: m.reads,
			Commit: m.commit, Consumer: m.consumer, FalseAlarms: m.falseAlarms, Seed: 1,
		})
		if err != nil {
			return nil, err
		}
		for _, result := range measured.Results {
			b.results[runKey{m, result.Policy}] = result
		}
		log.Printf("measured %v with %v", missing, measured.Settings)
	}
	results := make([]report.Result, len(policies))
	for i, name := range policies {
		results[i] = b.results[runKey{m, name}]
	}
	return results, nil
}
