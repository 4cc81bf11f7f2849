package rebuild

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/grubrelay/grubrelay/benchmarks/trace"
	"github.com/grubrelay/grubrelay/internal/safetext"
)

// Summary accounts for every row: each became a read or was skipped.
type Summary struct {
	Rows    int            `json:"rows"`
	Reads   int            `json:"reads"`
	Skipped map[Reason]int `json:"skipped"`
	// Untimed counts the reads for which the call or Bitcoin had no time. Each
	// is put at its sixth confirmation, or after the call before it.
	Untimed int `json:"untimed"`
	// Unchecked counts the calls that were taken for successes because their
	// rows do not tell. UncheckedFiles names the exports that hold them.
	Unchecked      int      `json:"unchecked"`
	UncheckedFiles []string `json:"uncheckedFiles,omitempty"`
	// Cut has a warning for each saved reply whose later pages are missing.
	Cut []string `json:"cut,omitempty"`
}

// String lists the counts on one line.
func (s Summary) String() string {
	parts := []string{fmt.Sprintf("%d rows gave %d reads", s.Rows, s.Reads)}
	for _, reason := range slices.Sorted(maps.Keys(s.Skipped)) {
		parts = append(parts, fmt.Sprintf("%d skipped: %s", s.Skipped[reason], reason))
	}
	if s.Untimed > 0 {
		parts = append(parts, fmt.Sprintf("%d placed at their sixth confirmation, for want of times", s.Untimed))
	}
	if s.Unchecked > 0 {
		parts = append(parts,
			fmt.Sprintf("warning: %d calls in %s do not tell whether they succeeded, and count as if they had: export them with their status",
				s.Unchecked, safetext.Printable(strings.Join(s.UncheckedFiles, ", "))))
	}
	for _, warning := range s.Cut {
		parts = append(parts, "warning: "+warning)
	}
	return strings.Join(parts, "; ")
}

// Build finds each call's block and merges all tokens into one trace, with a
// commit every batch blocks. It calls progress, which may be nil, after each call.
func (c *Calls) Build(ctx context.Context, bitcoin *Bitcoin, batch uint32, progress func(done, total int)) (trace.Trace, Summary, error) {
	summary := Summary{Rows: c.rows, Skipped: maps.Clone(c.skipped), Unchecked: c.unchecked, UncheckedFiles: c.uncheckedFiles}
	summary.Cut = append(c.Cuts(), bitcoin.pages.cuts()...)
	calls := c.distinct()
	if len(calls) < len(c.found) {
		summary.Skipped[Repeated] += len(c.found) - len(calls)
	}
	slices.SortStableFunc(calls, func(a, b call) int { return a.compare(b.moment) })
	var reads []trace.Op
	for i, call := range calls {
		height, err := patiently(ctx, func() (uint32, error) { return bitcoin.locate(ctx, call.txIDs) })
		if err != nil {
			return trace.Trace{}, summary, err
		}
		if height == 0 {
			summary.Skipped[NoBlock]++
		} else {
			reads = append(reads, trace.Op{Kind: call.kind, Height: height, Token: call.token, Time: call.time})
		}
		if progress != nil {
			progress(i+1, len(calls))
		}
	}
	summary.Reads = len(reads)
	if len(reads) == 0 {
		return trace.Trace{}, summary, summary.errEmpty()
	}

	byHeight := func(a, b trace.Op) int { return cmp.Compare(a.Height, b.Height) }
	first, last := slices.MinFunc(reads, byHeight).Height, slices.MaxFunc(reads, byHeight).Height+trace.Confirmations-1
	clock, err := bitcoin.clock(ctx, first, last, reads[len(reads)-1].Time)
	if err != nil {
		return trace.Trace{}, summary, err
	}
	var tip uint32
	for i, read := range reads {
		if len(clock) == 0 || read.Time.IsZero() {
			tip = max(tip, read.Height+trace.Confirmations-1)
			summary.Untimed++
		} else {
			tip = clock.tipAt(read.Time)
		}
		reads[i].Tip, last = tip, max(last, tip)
	}
	built := trace.Trace{Name: "rebuilt trace", Ops: trace.Merge(reads, first, last, cmp.Or(batch, trace.DefaultBatch), clock.timeOf)}
	return built, summary, built.Validate()
}

func (s Summary) errEmpty() error {
	if s.Skipped[NoBlock] > 0 {
		return errors.New(s.String() + "; use a Bitcoin node with txindex=1, or a table that lists these transactions")
	}
	return errors.New(s.String() + "; check that the input covers the tokens of the registry")
}
