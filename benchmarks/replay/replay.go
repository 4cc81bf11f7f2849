// Package replay measures what a trace costs. It runs the product's own relay
// and contracts on an embedded Ethereum chain, over generated Bitcoin blocks,
// and sums the receipts.
package replay

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/grubrelay/grubrelay/benchmarks/internal/figure"
	"github.com/grubrelay/grubrelay/benchmarks/report"
	"github.com/grubrelay/grubrelay/benchmarks/trace"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/policy"
)

// sweptPolicy is the one whose K the paper sweeps.
const sweptPolicy = "memoryless"

// paperFigure plots the paper's own trace by epoch.
const paperFigure = "Figure 6"

// Run replays a trace under each policy. It fails if any read gets a wrong answer, or none.
func Run(ctx context.Context, t trace.Trace, options Options) (report.Report, error) {
	return Compare(ctx, t, options, Modes{})
}

// Compare is [Run] under each of several modes, for one report. Unless the options
// name policies, several modes or a trace of payments alone run only the default one.
func Compare(ctx context.Context, t trace.Trace, options Options, modes Modes) (report.Report, error) {
	if err := t.Validate(); err != nil {
		return report.Report{}, err
	}
	if !t.HasCommits() {
		options = options.forPayments()
	}
	if len(options.Policies) == 0 && (modes.Several() || !t.HasCommits()) {
		options.Policies = []string{policy.Default}
	}
	if len(options.SweepK) > 0 && modes.Several() {
		return report.Report{}, errors.New("a sweep of K runs in one mode: give one trust mode and one commit schedule")
	}
	options, err := options.completed()
	if err != nil {
		return report.Report{}, err
	}
	modes = modes.completed(options)
	groups, err := modes.groups(t, options)
	if err != nil {
		return report.Report{}, err
	}
	results, err := runAll(ctx, groups, options.Progress)
	if err != nil {
		return report.Report{}, err
	}
	measured := report.Report{
		Workload:  t.Name,
		Synthetic: t.Synthetic,
		Settings:  options.settings(modes),
		Notes:     append(notes(groups[0].workload, options, modes), t.Notes()...),
		Results:   results[:len(results)-len(options.SweepK)],
		Figure:    paperFigure,
	}
	if len(options.SweepK) > 0 {
		measured.Sweeps = []report.Sweep{sweepOfK(options.SweepK, results[len(measured.Results):], measured.Results)}
	}
	return measured, nil
}

// sweepOfK sets the swept runs beside never, which they approach as K grows.
func sweepOfK(values []float64, swept, others []report.Result) report.Sweep {
	sweep := report.Sweep{Title: "Sweep of K, the reads that earn a replica", Parameter: "K", Figure: "Figure 11"}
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

func notes(w *workload, options Options, modes Modes) []string {
	notes := []string{fmt.Sprintf("Blocks %d to %d: %s commits and %s reads, each answer checked.",
		w.anchor+1, w.last(), figure.Count(len(w.epochs)), figure.Count(w.reads))}
	if w.paymentsAlone {
		days := float64(w.last()-w.anchor) / blocksADay
		notes = []string{
			fmt.Sprintf("Blocks %d to %d: %s payments in %.1f days, or %.1f a day, each answer checked.",
				w.anchor+1, w.last(), figure.Count(w.reads), days, float64(w.reads)/days),
			"The daemon met a block every ten minutes, and committed by its own schedule. An epoch is a day.",
		}
	}
	if options.DataPrices.String() != "" {
		notes = append(notes, "Gas includes the price of data, for every byte of calldata. A rollup would compress the zeros among them.")
	}
	if w.pricesMoved {
		notes = append(notes, "The prices of data are of another period, so their first row was moved to the trace's first block.")
	}
	if w.unanswered > 0 {
		notes = append(notes, fmt.Sprintf("Reads left out because no commit gives their block %d confirmations: %s.",
			trace.Confirmations, figure.Count(w.unanswered)))
	}
	if slices.Contains(modes.Trusts, relay.TrustOptimistic) {
		notes = append(notes, "Optimistic commits include the bond, and the checked run at each retarget. A read waits for its claim's window.")
	} else if options.ChallengeWindow != 0 {
		notes = append(notes, "The challenge window had no effect, since no run had optimistic trust.")
	}
	if options.Every > 1 && !slices.Contains(modes.Commits, CommitFixed) {
		notes = append(notes, "The number of headers to wait for had no effect, since no run had fixed commits.")
	}
	if options.MaxLag != 0 && options.MaxLag != relay.DefaultMaxLag && !slices.Contains(modes.Commits, CommitOnDemand) {
		notes = append(notes, "The limit on lag had no effect, since no run committed on demand.")
	}
	if options.Consumer == ConsumerToken {
		notes = append(notes, fmt.Sprintf("The token ran %s mints and %s burns. A burn's redemption request counts as part of its read.",
			figure.Count(w.reads-w.burns), figure.Count(w.burns)))
	}
	return notes
}
