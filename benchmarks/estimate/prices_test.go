package estimate

import (
	"encoding/json"
	"flag"
	"fmt"
	"math"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/grubrelay/grubrelay/benchmarks/internal/figure"
	"github.com/grubrelay/grubrelay/benchmarks/replay"
	"github.com/grubrelay/grubrelay/benchmarks/report"
	"github.com/grubrelay/grubrelay/benchmarks/trace"
	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
)

var update = flag.Bool("update", false, "rewrite prices.json, and the tables of the manual and the README")

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// run replays operations on the terms of an estimate.
func run(t *testing.T, ops []trace.Op, options replay.Options) report.Result {
	t.Helper()
	options.Policies, options.Consumer, options.Reads, options.Seed = []string{"auto"}, replay.ConsumerPayment, replay.ReadsProof, 1
	measured, err := replay.Run(t.Context(), trace.Trace{Ops: ops}, options)
	if err != nil {
		t.Fatal(err)
	}
	return measured.Results[0]
}

// commitPlan is a trace whose commits are priced by their places in it.
type commitPlan struct {
	ops    []trace.Op
	height int
}

// add appends commits of a size, and returns a function that gives their mean gas in a run of the plan.
func (p *commitPlan) add(count, headers int) func(report.Result) uint64 {
	first := len(p.ops)
	for range count {
		p.height += headers
		p.ops = append(p.ops, trace.Op{Kind: trace.Commit, Height: uint32(p.height)})
	}
	return func(r report.Result) (gas uint64) {
		for _, epoch := range r.Epochs[first : first+count] {
			gas += epoch.Gas
		}
		return gas / uint64(count)
	}
}

// measure takes each price from receipts. The first commits keep the bond and each slot's first use out of them.
func measure(t *testing.T, trust relay.Trust, fork eth.Schedule) prices {
	p, options := prices{Fork: fork.Name, Trust: trust}, replay.Options{Trust: trust, Fork: fork}
	plan := commitPlan{height: btc.PeriodLength - 200}
	plan.add(4, 1)
	if trust == relay.TrustOptimistic {
		claim := plan.add(8, 4)
		shortest, longest := 2*retargetRun, 2*retargetRun+claimWorth-1
		plan.add(1, btc.PeriodLength-retargetRun-1-plan.height)
		short := plan.add(1, shortest)
		plan.add(1, btc.PeriodLength-longest)
		long := plan.add(1, longest)
		r := run(t, plan.ops, options)
		p.Claim, p.Commit = claim(r), curve{{shortest, short(r)}, {longest, long(r)}}
	} else {
		one, some, many := plan.add(32, 1), plan.add(8, 12), plan.add(4, 144)
		r := run(t, plan.ops, options)
		p.Commit = curve{{1, one(r)}, {12, some(r)}, {144, many(r)}}
	}

	const payments, apart = 24, 37
	ops := []trace.Op{{Kind: trace.Commit, Height: 1}}
	for i := range uint32(payments) {
		height := (i + 1) * apart
		ops = append(ops, trace.Op{Kind: trace.Commit, Height: height + confirmations - 1}, trace.Op{Kind: trace.Mint, Height: height})
	}
	p.Payment = run(t, ops, options).Split.Read / payments
	return p
}

func differs(got, want, tolerance float64) bool { return math.Abs(got-want) > tolerance*want }

func (p prices) figures() []uint64 {
	figures := []uint64{p.Payment, p.Claim}
	for _, point := range p.Commit {
		figures = append(figures, uint64(point.Headers), point.Gas)
	}
	return figures
}

func TestThePricesAreWhatReceiptsSay(t *testing.T) {
	var lines []string
	for _, fork := range []eth.Schedule{eth.Osaka, eth.Amsterdam} {
		for _, trust := range trusts {
			measured := measure(t, trust, fork)
			lines = append(lines, string(must(json.Marshal(measured))))
			if *update {
				continue
			}
			have := must(pricesOf(trust, fork))
			for i, want := range measured.figures() {
				if differs(float64(have.figures()[i]), float64(want), 0.005) {
					t.Errorf("%+v is recorded, and receipts give %+v: run this test with -update", have, measured)
					break
				}
			}
		}
	}
	if *update {
		recorded = []byte("[\n  " + strings.Join(lines, ",\n  ") + "\n]\n")
		write(t, "prices.json", recorded)
	}
	years := must(UsualYears())
	checkPage(t, "../../docs/gas.md", manualTable(years))
	checkPage(t, "../../README.md", readmeTable(years))
}

func write(t *testing.T, path string, content []byte) {
	t.Helper()
	if err := os.WriteFile(path, content, 0o644); err != nil {
		t.Fatal(err)
	}
}

var yearInPage = regexp.MustCompile(`(?s)<!-- year -->\n.*<!-- /year -->`)

func checkPage(t *testing.T, path, table string) {
	t.Helper()
	page, want := must(os.ReadFile(path)), "<!-- year -->\n"+table+"<!-- /year -->"
	if *update {
		page = yearInPage.ReplaceAllLiteral(page, []byte(want))
		write(t, path, page)
	}
	if string(yearInPage.Find(page)) != want {
		t.Errorf("run this test with -update: %s should have\n%s", path, want)
	}
}

func wholeMillions(gas uint64) string { return figure.Decimal(float64(gas)/1e6, 0) }

func manualTable(years []Usual) string {
	text := "| `--trust` | `--commit` | Idle | 1 payment a day | 10 | 100 | Wait, mean and longest | Who is trusted |\n" +
		"|---|---|--:|--:|--:|--:|--:|---|\n"
	for _, year := range years {
		text += fmt.Sprintf("| `%s` | `%s` |", year.Trust, year.Commit)
		for _, gas := range year.Gas {
			text += " " + wholeMillions(gas) + " |"
		}
		text += fmt.Sprintf(" %d, %d min | %s |\n", year.WaitMinutes, year.LongestWaitMinutes, trusted[year.Trust])
	}
	return text
}

func readmeTable(years []Usual) string {
	const oneADay = 1
	text := "| `--trust` | The contract checks | You trust | Gas a year | With `--commit on-demand` |\n|---|---|---|--:|--:|\n"
	for i, mode := range []string{
		"`pow`, the default | every header | nobody",
		"[`optimistic`](docs/optimistic.md) | those that are read or disputed | one honest daemon to dispute lies",
		"`owner` | none | one key, which can prove anything",
	} {
		text += fmt.Sprintf("| %s | %sM | %sM |\n", mode, wholeMillions(years[2*i].Gas[oneADay]), wholeMillions(years[2*i+1].Gas[oneADay]))
	}
	return text
}
