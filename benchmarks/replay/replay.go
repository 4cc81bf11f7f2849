// Package replay measures what a trace costs. It runs the product's own relay
// and contracts on an embedded Ethereum chain, over generated Bitcoin blocks,
// and sums the receipts.
package replay

import (
	"context"
	"fmt"

	"github.com/grubrelay/grubrelay/benchmarks/internal/figure"
	"github.com/grubrelay/grubrelay/benchmarks/report"
	"github.com/grubrelay/grubrelay/benchmarks/trace"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/policy"
)

// sweptPolicy is the one whose K the paper sweeps.
const sweptPolicy = "memoryless"

// Run replays a trace under each policy. It fails if any read gets a wrong answer, or none.
func Run(ctx context.Context, t trace.Trace, options Options) (report.Report, error) {
	options, err := options.completed()
	if err != nil {
		return report.Report{}, err
	}
	if err := t.Validate(); err != nil {
		return report.Report{}, err
	}
	w, err := newWorkload(t.Schedule(), options)
	if err != nil {
		return report.Report{}, err
	}
	var jobs []job
	for _, name := range options.Policies {
		jobs = append(jobs, job{name, options.Tuning})
	}
	for _, k := range options.SweepK {
		jobs = append(jobs, job{sweptPolicy, policy.Options{K: k}})
	}
	results, err := runAll(ctx, w, jobs, options)
	if err != nil {
		return report.Report{}, err
	}
	chosen, swept := results[:len(options.Policies)], results[len(options.Policies):]
	measured := report.Report{Workload: t.Name, Synthetic: t.Synthetic, Settings: options.settings(), Notes: notes(w, options), Results: chosen}
	if len(swept) > 0 {
		measured.Sweeps = []report.Sweep{sweepOfK(options.SweepK, swept, chosen)}
	}
	return measured, nil
}

// sweepOfK sets the swept runs beside never, which they approach as K grows.
func sweepOfK(values []float64, swept, others []report.Result) report.Sweep {
	sweep := report.Sweep{Title: "Sweep of K, the reads that earn a replica", Parameter: "K"}
	for i, k := range values {
		sweep.Points = append(sweep.Points, swept[i].Point(k))
		for _, other := range others {
			if other.Policy == "never" {
				sweep.Points = append(sweep.Points, other.Point(k))
			}
		}
	}
	return sweep
}

func notes(w *workload, options Options) []string {
	notes := []string{fmt.Sprintf("Blocks %d to %d: %s commits and %s reads, each answer checked.",
		w.anchor+1, w.last(), figure.Count(len(w.epochs)), figure.Count(w.reads))}
	if w.unanswered > 0 {
		notes = append(notes, fmt.Sprintf("Reads left out because no commit gives their block %d confirmations: %s.",
			trace.Confirmations, figure.Count(w.unanswered)))
	}
	if options.Trust == relay.TrustOptimistic {
		notes = append(notes, "The commits include the bond, and the checked run at each retarget. A read waits for its claim's window.")
	}
	if options.Consumer == ConsumerToken {
		notes = append(notes, fmt.Sprintf("The token ran %s mints and %s burns. A burn's redemption request counts as part of its read.",
			figure.Count(w.reads-w.burns), figure.Count(w.burns)))
	}
	return notes
}
