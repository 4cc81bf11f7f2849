package main

import (
	"context"
	"fmt"
	"os"
	"sort"
	"strings"

	"github.com/grubrelay/grubrelay/benchmarks/internal/figure"
	"github.com/grubrelay/grubrelay/benchmarks/replay"
	"github.com/grubrelay/grubrelay/benchmarks/trace"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
)

const dataChartPath = "docs/data-prices.svg"

var fixedPrices = []int{0, 16, 70, 200, 30_000}

// swinging climbs through the fixed prices and falls back, a step each week.
func swinging() (trace.DataPrices, error) {
	const week, weeks = 1008, 100
	rows := "height,price\n"
	for i := range weeks {
		top := len(fixedPrices) - 1
		step := i % (2 * top)
		rows += fmt.Sprintf("%d,%d\n", i*week, fixedPrices[min(step, 2*top-step)])
	}
	return trace.ParseDataPrices("swinging", strings.NewReader(rows))
}

// pricedRow is the gas of never, always, auto and optimal at one price, and auto's replicas.
type pricedRow struct {
	label    string
	gas      [4]uint64
	replicas int
}

func (b *bench) atPrices(ctx context.Context, m mode, prices trace.DataPrices, label string) (pricedRow, error) {
	m.dataPrices = prices
	results, err := b.run(ctx, m, "never", "always", "auto", "optimal")
	if err != nil {
		return pricedRow{}, err
	}
	return pricedRow{label, [4]uint64{results[0].Gas, results[1].Gas, results[2].Gas, results[3].Gas}, results[2].Replicas}, nil
}

// atPrice replays the baselines once, at a price of 1, since they send the same bytes at every price above zero.
func (b *bench) atPrice(ctx context.Context, m mode, price int) (pricedRow, error) {
	if price == 0 {
		return b.atPrices(ctx, m, trace.DataPrices{}, "0")
	}
	m.dataPrices, _ = trace.FixedDataPrice(1)
	baselines, err := b.run(ctx, m, "never", "always")
	if err != nil {
		return pricedRow{}, err
	}
	m.dataPrices, _ = trace.FixedDataPrice(float64(price))
	adaptive, err := b.run(ctx, m, "auto", "optimal")
	if err != nil {
		return pricedRow{}, err
	}
	row := pricedRow{figure.Count(price), [4]uint64{2: adaptive[0].Gas, 3: adaptive[1].Gas}, adaptive[0].Replicas}
	for i, baseline := range baselines {
		row.gas[i] = baseline.Gas + uint64(price-1)*baseline.DataGas
	}
	return row, nil
}

func (b *bench) pricedRows(ctx context.Context, m mode) (rows []pricedRow, err error) {
	for _, price := range fixedPrices {
		row, err := b.atPrice(ctx, m, price)
		if err != nil {
			return nil, err
		}
		rows = append(rows, row)
	}
	series, err := swinging()
	if err != nil {
		return nil, err
	}
	row, err := b.atPrices(ctx, m, series, "swinging")
	return append(rows, row), err
}

// dataPrices also draws the chart.
func dataPrices(ctx context.Context, b *bench) (figure.Table, error) {
	table := figure.Table{Header: []string{
		"Trust", "Price", "`never`", "`always`", "`auto`", "`optimal`", "Against the better baseline", "Against `optimal`", "Replicas",
	}}
	chart := figure.Lines{Title: "What auto saves against carrying every proof", XLabel: "gas for a byte of data", YLabel: "% of all gas"}
	for _, trust := range []relay.Trust{relay.TrustOwner, relay.TrustPoW} {
		rows, err := b.pricedRows(ctx, mode{trust: trust, reads: replay.ReadsProof})
		if err != nil {
			return table, err
		}
		line := figure.Line{Name: string(trust)}
		chart.Categories = nil
		for i, row := range rows {
			never, always, auto, optimal := row.gas[0], row.gas[1], row.gas[2], row.gas[3]
			against := func(other uint64) float64 { return float64(auto) / float64(other) }
			inMillions := func(gas uint64) string { return figure.Decimal(float64(gas)/1e6, 1) }
			table.Add("`"+string(trust)+"`", row.label, inMillions(never), inMillions(always), inMillions(auto), inMillions(optimal),
				figure.Decimal(against(min(never, always)), 3), figure.Decimal(against(optimal), 3), figure.Count(row.replicas))
			if i < len(fixedPrices) {
				chart.Categories = append(chart.Categories, row.label)
				line.Points = append(line.Points, figure.XY{X: float64(i), Y: 100 - 100*against(never)})
			}
		}
		chart.Lines = append(chart.Lines, line)
	}
	return table, os.WriteFile(dataChartPath, figure.Standalone(chart.WithLegend()), 0o644)
}

// breakEven solves the costs that the policy is given.
func breakEven(context.Context, *bench) (figure.Table, error) {
	table := figure.Table{Header: []string{"Trust", "One read, used slot", "One read, new slot", "Two reads, used slot", "Three"}}
	for _, trust := range []relay.Trust{relay.TrustPoW, relay.TrustOwner, relay.TrustOptimistic} {
		from := func(reads, firstUse uint64) string {
			price := 1 + sort.Search(trace.MaxDataPrice, func(i int) bool {
				costs, _ := trust.PricedCosts(eth.Osaka, 1, float64(i+1))
				return reads*costs.Carry > costs.Place+firstUse
			})
			if price > trace.MaxDataPrice {
				return "never"
			}
			return figure.Count(price)
		}
		table.Add("`"+string(trust)+"`", from(1, 0), from(1, eth.Osaka.NewSlot-eth.Osaka.Overwrite), from(2, 0), from(3, 0))
	}
	return table, nil
}
