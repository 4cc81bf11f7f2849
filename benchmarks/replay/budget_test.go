package replay_test

import (
	"flag"
	"fmt"
	"os"
	"testing"

	"github.com/grubrelay/grubrelay/benchmarks/replay"
	"github.com/grubrelay/grubrelay/benchmarks/report"
	"github.com/grubrelay/grubrelay/benchmarks/trace"
	"github.com/grubrelay/grubrelay/contracts/testenv"
)

var everyWindow = flag.Bool("every-window", false, "replay 18 windows of the trace with six headers a read, in place of two")

func papersTrace(tb testing.TB) trace.Trace {
	tb.Helper()
	file, err := os.Open(testenv.Data(tb, "traces/whole_trace.data"))
	if err != nil {
		tb.Fatal(err)
	}
	defer file.Close()
	parsed, err := trace.Parse("whole_trace.data", file)
	if err != nil {
		tb.Fatal(err)
	}
	return parsed
}

// results replays a trace, and returns each policy's result by its name.
func results(tb testing.TB, t trace.Trace, options replay.Options, policies ...string) map[string]report.Result {
	tb.Helper()
	options.Policies = policies
	measured, err := replay.Run(tb.Context(), t, options)
	if err != nil {
		tb.Fatal(err)
	}
	byPolicy := map[string]report.Result{}
	for _, result := range measured.Results {
		byPolicy[result.Policy] = result
	}
	return byPolicy
}

func TestSlowGasBudgetsOnThePapersTrace(t *testing.T) {
	testenv.Slow(t)
	whole := papersTrace(t)
	fixed := results(t, whole, replay.Options{}, "never", "always", "auto", "optimal")
	onDemand := results(t, whole, replay.Options{Commit: replay.CommitOnDemand}, "auto")["auto"]
	for name, result := range fixed {
		if result.Reads != 1212 || result.Unanswered != 2 {
			t.Errorf("%s answered %d reads and left %d", name, result.Reads, result.Unanswered)
		}
	}
	auto := float64(fixed["auto"].Gas)
	for _, budget := range []struct {
		name      string
		got, most float64
	}{
		{"auto, in millions", auto / 1e6, 85},
		{"auto against never", auto / float64(fixed["never"].Gas), 0.75},
		{"auto against always", auto / float64(fixed["always"].Gas), 0.25},
		{"auto against optimal", auto / float64(fixed["optimal"].Gas), 1.05},
		{"auto on demand, in millions", float64(onDemand.Gas) / 1e6, 66},
	} {
		t.Logf("%s: %.3f", budget.name, budget.got)
		if budget.got > budget.most {
			t.Errorf("%s is over its budget of %v", budget.name, budget.most)
		}
	}
}

func BenchmarkThePapersTrace(b *testing.B) {
	whole := papersTrace(b)
	for b.Loop() {
		b.ReportMetric(float64(results(b, whole, replay.Options{}, "auto")["auto"].Gas), "gas")
	}
}

// window is the part of a trace from one commit to another, counted from 0.
func window(t trace.Trace, first, last int) trace.Trace {
	var commits []int
	for i, op := range t.Ops {
		if op.Kind == trace.Commit {
			commits = append(commits, i)
		}
	}
	t.Ops = t.Ops[commits[first] : commits[last]+1]
	return t
}

func TestAutoIsNearOptimalWithSixHeadersARead(t *testing.T) {
	whole := papersTrace(t)
	const commits = 123 // as many as the authors' window has
	firsts := map[string]int{"the authors' window": 410, "sparse reads": 156}
	policies := []string{"never", "auto", "optimal"}
	if *everyWindow {
		policies = append(policies, "always") // slow, and far dearer than never
		clear(firsts)
		for first := 0; first+commits <= 1000; first += 50 {
			firsts[fmt.Sprint("from commit ", first)] = first
		}
	}
	for name, first := range firsts {
		t.Run(name, func(t *testing.T) {
			all := results(t, window(whole, first, first+commits-1), replay.Options{HeadersPerRead: 6, Seed: 1}, policies...)
			never, auto, optimal := float64(all["never"].Gas), float64(all["auto"].Gas), float64(all["optimal"].Gas)
			t.Logf("%d reads: auto costs %.3f of optimal and %.3f of never", all["auto"].Reads, auto/optimal, auto/never)
			if auto > 1.05*optimal || auto > never {
				t.Error("want at most 1.05 and 1")
			}
			always, run := all["always"]
			if run && all["auto"].Gas >= always.Gas {
				t.Errorf("auto costs %d gas and always %d", all["auto"].Gas, always.Gas)
			}
		})
	}
}
