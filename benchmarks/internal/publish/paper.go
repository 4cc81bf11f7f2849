package main

import (
	"context"
	"fmt"
	"os"
	"slices"

	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/ethclient"

	"github.com/grubrelay/grubrelay/benchmarks/internal/figure"
	"github.com/grubrelay/grubrelay/benchmarks/replay"
	"github.com/grubrelay/grubrelay/benchmarks/report"
	"github.com/grubrelay/grubrelay/benchmarks/trace"
	"github.com/grubrelay/grubrelay/contracts/relaybind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/eth/devchain"
	"github.com/grubrelay/grubrelay/relay"
)

const paperChartPath = "docs/paper.svg"

// The paper's savings against never and always in percent, and the share of headers that its driver for always stores.
const paperAgainstNever, paperAgainstAlways, paperStoredShare = 56.7, 14.5, 10.0 / 80

var stepPolicies = []string{"never", "always", "memoryless", "auto"}

// bill is a run's gas at one set of prices, and the parts of it that commits and requests took.
type bill struct{ total, commits, requests float64 }

func (b *bill) add(gas float64, receipt *types.Receipt) {
	b.total += gas
	events := relaybind.NewPowRelay()
	for _, log := range receipt.Logs {
		if _, err := events.UnpackRequestedEvent(log); err == nil {
			b.requests += gas
		} else if _, err := events.UnpackCommittedEvent(log); err == nil {
			b.commits += gas
		}
	}
}

// billed replays a window with six headers a read, and returns its bills at today's prices and at 2019's.
func billed(ctx context.Context, window trace.Trace, policy string) (result report.Result, today, then bill, err error) {
	ctx, fail := context.WithCancelCause(ctx)
	defer fail(nil)
	var client *ethclient.Client
	reprice := func(chain *devchain.Chain, receipt *types.Receipt) (float64, error) {
		if client == nil {
			url, err := chain.Serve("")
			if err == nil {
				client, err = ethclient.DialContext(ctx, url)
			}
			if err != nil {
				return 0, err
			}
		}
		return gasIn2019(ctx, client, receipt)
	}
	measured, err := replay.Run(ctx, window, replay.Options{
		Policies: []string{policy}, HeadersPerRead: trace.Confirmations, Seed: 1,
		Mined: func(chain *devchain.Chain, receipt *types.Receipt) {
			gas, err := reprice(chain, receipt)
			if err != nil {
				fail(err)
			}
			today.add(float64(receipt.GasUsed), receipt)
			then.add(gas, receipt)
		},
	})
	if ctx.Err() != nil {
		err = context.Cause(ctx)
	}
	if err != nil {
		return result, today, then, err
	}
	return measured.Results[0], today, then, nil
}

// withoutRequests returns the gas of each of stepPolicies if a miss paid only for its delivery, and
// always stored a share of the headers. A share still uses every slot of the pool once, for firstUse more.
func withoutRequests(bills []bill, share, firstUse float64) (gas []float64) {
	for _, b := range bills {
		gas = append(gas, b.total-b.requests)
	}
	gas[1] -= (1 - share) * (bills[1].commits - bills[0].commits - relay.DefaultPoolSize*firstUse)
	return gas
}

func totals(results []report.Result) (gas []float64) {
	for _, result := range results {
		gas = append(gas, float64(result.Gas))
	}
	return gas
}

// paperSteps goes from the paper's setting to ours, one change a row. It also draws the paper's figure.
func paperSteps(ctx context.Context, b *bench) (figure.Table, error) {
	table := figure.Table{Header: []string{
		"Step", "`never`", "`always`", "`memoryless`", "`auto`", "Saves against `never`", "Against `always`",
	}}
	var six []report.Result
	var today, then []bill
	for _, policy := range stepPolicies {
		result, now, old, err := billed(ctx, b.window, policy)
		if err != nil {
			return table, err
		}
		six, today, then = append(six, result), append(today, now), append(then, old)
	}
	one, err := replay.Run(ctx, b.window, replay.Options{Policies: stepPolicies, Seed: 1})
	if err != nil {
		return table, err
	}
	whole, err := b.run(ctx, mode{}, stepPolicies...)
	if err != nil {
		return table, err
	}
	firstUse := float64(eth.Osaka.NewSlot - eth.Osaka.Overwrite)
	pooled := withoutRequests(then, paperStoredShare, firstUseThen)
	unpooled := slices.Clone(pooled)
	unpooled[1] += (paperStoredShare*float64(six[1].Writes) - relay.DefaultPoolSize) * firstUseThen
	last := [2]float64{paperAgainstNever, paperAgainstAlways}
	table.Add("The paper", "", "", "", "", fmt.Sprintf("%.1f%%", last[0]), fmt.Sprintf("%.1f%%", last[1]))
	for _, step := range []struct {
		name string
		gas  []float64
	}{
		{"Our contracts on its terms (computed)", unpooled},
		{"`always` reuses its slots (computed)", pooled},
		{"Today's prices (computed)", withoutRequests(today, paperStoredShare, firstUse)},
		{"`always` stores all (computed)", withoutRequests(today, 1, firstUse)},
		{"A miss sends a request", totals(six)},
		{"One header a read", totals(one.Results)},
		{"The whole trace, folded", totals(whole)},
	} {
		row := []string{step.name}
		for _, gas := range step.gas {
			row = append(row, millions(uint64(gas)))
		}
		for baseline := range last {
			saving := 100 - 100*step.gas[2]/step.gas[baseline]
			row = append(row, fmt.Sprintf("%.1f%% (%+.1f)", saving, saving-last[baseline]))
			last[baseline] = saving
		}
		table.Add(row...)
	}
	// The commits of never, and the reads of always.
	allHits := then[0].commits + then[1].total - then[1].commits - then[1].requests
	table.Add("Bound on its terms: free replicas, every read a hit (computed)",
		"", "", millions(uint64(allHits)), "", fmt.Sprintf("%.1f%%", 100-100*allHits/pooled[0]), "")
	chart, _ := figure.Timeline(timelines(six))
	return table, os.WriteFile(paperChartPath, figure.Standalone(chart.WithLegend()), 0o644)
}

func timelines(results []report.Result) (series []figure.Series) {
	for _, result := range results {
		s := figure.Series{Name: result.Policy}
		for _, epoch := range result.Epochs {
			s.Epochs = append(s.Epochs, figure.Epoch{Gas: epoch.Gas, Operations: epoch.Writes + epoch.Reads})
		}
		series = append(series, s)
	}
	return series
}
