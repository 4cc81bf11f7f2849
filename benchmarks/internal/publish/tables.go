package main

import (
	"context"
	"fmt"
	"os"
	"slices"

	"github.com/grubrelay/grubrelay/benchmarks/internal/figure"
	"github.com/grubrelay/grubrelay/benchmarks/replay"
	"github.com/grubrelay/grubrelay/benchmarks/report"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
)

// section is a table, named as its markers in the page are.
type section struct {
	name    string
	measure func(context.Context, *bench) (figure.Table, error)
}

var sections = []section{
	{"defaults", defaults},
	{"folding", folding},
	{"peers", peers},
	{"optimistic", optimistic},
	{"request", func(ctx context.Context, b *bench) (figure.Table, error) {
		return matrix(ctx, b, "", "never", "always", "auto")
	}},
	{"proof", func(ctx context.Context, b *bench) (figure.Table, error) {
		return matrix(ctx, b, replay.ReadsProof, "never", "auto")
	}},
	{"operations", operations},
	{"paper", paperSteps},
	{"variations", variations},
	{"data-prices", dataPrices},
	{"break-even", breakEven},
}

// columns are the trust modes under each fork.
var columns = []struct {
	name string
	mode
}{
	{"`owner`, Osaka", mode{}},
	{"`pow`, Osaka", mode{trust: relay.TrustPoW}},
	{"`owner`, Amsterdam", mode{fork: eth.Amsterdam}},
	{"`pow`, Amsterdam", mode{trust: relay.TrustPoW, fork: eth.Amsterdam}},
}

func millions(gas uint64) string { return fmt.Sprintf("%.1f", float64(gas)/1e6) }

func ratio(a, b report.Result) string { return fmt.Sprintf("%.3f", float64(a.Gas)/float64(b.Gas)) }

// defaults also draws the chart.
func defaults(ctx context.Context, b *bench) (figure.Table, error) {
	table := figure.Table{Header: []string{"Policy", "Gas", "Against `never`", "Against `always`", "Against `optimal`", "Hits", "Replicas"}}
	results, err := b.run(ctx, mode{}, replay.Policies()...)
	if err != nil {
		return table, err
	}
	of := func(policy string) report.Result { return b.results[mode{}.key(policy)] }
	chart := figure.Bars{
		Title: "Total gas on the paper's trace, with its proofs folded", Parts: []string{"commit", "replicate", "read", "deliver"},
	}
	for _, r := range results {
		table.Add("`"+r.Policy+"`", figure.Count(r.Gas), ratio(r, of("never")), ratio(r, of("always")), ratio(r, of("optimal")),
			figure.Count(r.Hits), figure.Count(r.Replicas))
		chart.Bars = append(chart.Bars,
			figure.Bar{Label: r.Policy, Values: []uint64{r.Split.Commit, r.Split.Replicate, r.Split.Read, r.Split.Deliver}})
	}
	return table, os.WriteFile(chartPath, figure.Standalone(chart.SVG()), 0o644)
}

// byColumn makes a table whose columns each come from cells.
func byColumn(corner string, rows []string, cells func(mode) ([]string, error)) (figure.Table, error) {
	table := figure.Table{Header: []string{corner}}
	for _, row := range rows {
		table.Add(row)
	}
	for _, column := range columns {
		filled, err := cells(column.mode)
		if err != nil {
			return table, err
		}
		table.Header = append(table.Header, column.name)
		for i, cell := range filled {
			table.Rows[i] = append(table.Rows[i], cell)
		}
	}
	return table, nil
}

func matrix(ctx context.Context, b *bench, reads replay.Reads, policies ...string) (figure.Table, error) {
	var rows []string
	for _, name := range policies {
		rows = append(rows, "`"+name+"`")
	}
	table, err := byColumn("Policy", rows, func(m mode) (cells []string, err error) {
		m.reads = reads
		results, err := b.run(ctx, m, policies...)
		for _, r := range results {
			cells = append(cells, millions(r.Gas))
		}
		return cells, err
	})
	table.Rows = joinAlike(table.Rows)
	return table, err
}

// joinAlike makes one row of those that differ only in their name.
func joinAlike(rows [][]string) (joined [][]string) {
	for _, row := range rows {
		i := slices.IndexFunc(joined, func(other []string) bool { return slices.Equal(other[1:], row[1:]) })
		if i >= 0 {
			joined[i][0] += ", " + row[0]
		} else {
			joined = append(joined, row)
		}
	}
	return joined
}

// operations averages each kind of transaction over a run that has no other kind.
func operations(ctx context.Context, b *bench) (figure.Table, error) {
	rows := []string{"Commit of 80 headers", "Read from a replica", "Read with a carried proof", "Read by request, with its delivery"}
	return byColumn("Mean gas", rows, func(m mode) ([]string, error) {
		requests, err := b.run(ctx, m, "never", "auto")
		if err != nil {
			return nil, err
		}
		m.reads = replay.ReadsProof
		proofs, err := b.run(ctx, m, "never")
		if err != nil {
			return nil, err
		}
		never, auto, carried := requests[0], requests[1], proofs[0]
		mean := func(gas uint64, count int) string { return figure.Count(gas / uint64(count)) }
		// Auto misses a few reads, whose requests come out at never's price.
		missed := never.Split.Read * uint64(auto.Reads-auto.Hits) / uint64(never.Reads)
		return []string{
			mean(never.Split.Commit, never.Transactions-2*never.Reads), // Each read also had a delivery.
			mean(auto.Split.Read-missed, auto.Hits),
			mean(carried.Split.Read, carried.Reads),
			mean(never.Split.Read+never.Split.Deliver, never.Reads),
		}, nil
	})
}

func variations(ctx context.Context, b *bench) (figure.Table, error) {
	policies := []string{"never", "lookahead", "auto"}
	table := figure.Table{Header: []string{"Flags", "`never`", "`lookahead`", "`auto`"}}
	for _, variation := range []struct {
		flags string
		mode
	}{
		{"none", mode{}},
		{"`--commit on-demand`", mode{commit: replay.CommitOnDemand}},
		{"`--false-alarms 1000`", mode{falseAlarms: 1_000}},
		{"`--false-alarms 40000`", mode{falseAlarms: 40_000}},
		{"`--consumer token`", mode{consumer: replay.ConsumerToken}},
	} {
		results, err := b.run(ctx, variation.mode, policies...)
		if err != nil {
			return table, err
		}
		row := []string{variation.flags}
		for _, r := range results {
			row = append(row, fmt.Sprintf("%.2f", float64(r.Gas)/1e6))
		}
		table.Add(row...)
	}
	return table, nil
}

// folding sets the headline figures beside those of the trace as its authors published it.
func folding(ctx context.Context, b *bench) (figure.Table, error) {
	table := figure.Table{Header: []string{
		"Trace", "Reads", "`never`", "`memoryless`", "`auto`", "`auto` against `never`", "Against `always`", "Against `never`, under `pow`",
	}}
	for _, unfolded := range []bool{false, true} {
		owner, err := b.run(ctx, mode{unfolded: unfolded}, stepPolicies...)
		if err != nil {
			return table, err
		}
		pow, err := b.run(ctx, mode{unfolded: unfolded, trust: relay.TrustPoW}, "never", "auto")
		if err != nil {
			return table, err
		}
		name := "Folded"
		if unfolded {
			name = "Unfolded"
		}
		never, always, memoryless, auto := owner[0], owner[1], owner[2], owner[3]
		table.Add(name, figure.Count(auto.Reads), millions(never.Gas), millions(memoryless.Gas), millions(auto.Gas),
			ratio(auto, never), ratio(auto, always), ratio(pow[1], pow[0]))
	}
	return table, nil
}
