// Package headers measures the gas of relaying headers and of verifying a
// payment. It runs the real relay on an embedded chain and reads receipts.
package headers

import (
	"context"
	"fmt"
	"slices"

	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/benchmarks/internal/figure"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/eth/devchain"
	"github.com/grubrelay/grubrelay/internal/safetext"
	"github.com/grubrelay/grubrelay/relay"
)

// Report is the benchmark's result, and its own JSON.
type Report struct {
	Source string `json:"source"`
	Fork   string `json:"fork"`
	Rows   []Row  `json:"rows"`
}

// Row is the gas of one operation, over some transactions.
type Row struct {
	Name  string `json:"name"`
	Mean  uint64 `json:"mean"`
	Least uint64 `json:"least"`
	Most  uint64 `json:"most"`
	// BestPeer is the cheapest other relay's figure under Osaka, if there is one.
	BestPeer uint64 `json:"bestPeer,omitempty"`
}

// The peers are Bitcoin Prism for headers and Atomiq for a payment; see docs/gas.md.
var powRows = []struct {
	batch    uint32
	bestPeer uint64
}{{1, 43_994}, {6, 14_158}, {80, 8_649}, {200, 8_382}}

const bestPeerPayment = 74_488

// bench is the terms of a measurement.
type bench struct {
	fork eth.Schedule
	// inspect, if set, is shown each transaction that is measured.
	inspect func(*devchain.Chain, *types.Receipt)
}

func (b bench) gasOf(chain *devchain.Chain, receipt *types.Receipt) uint64 {
	if b.inspect != nil {
		b.inspect(chain, receipt)
	}
	return receipt.GasUsed
}

// Measure runs the benchmark. Payments are always in generated blocks, since
// headers alone hold none. It calls progress after each of its parts.
func Measure(ctx context.Context, chain Chain, fork eth.Schedule, progress func(done, total int)) (Report, error) {
	if len(chain.Headers) < minHeaders {
		return Report{}, fmt.Errorf("%s has only %d headers on either side of its retarget, and the benchmark needs %d",
			chain.Name, len(chain.Headers), minHeaders)
	}
	b := bench{fork: fork}
	report := Report{Source: chain.Name, Fork: fork.Name}
	add := func(name string, gas []uint64, per uint32, bestPeer uint64) {
		var sum uint64
		for _, g := range gas {
			sum += g
		}
		if fork != eth.Osaka {
			bestPeer = 0
		}
		n := uint64(per)
		report.Rows = append(report.Rows, Row{name, sum / uint64(len(gas)) / n, slices.Min(gas) / n, slices.Max(gas) / n, bestPeer})
		progress(len(report.Rows), len(powRows)+7)
	}

	single := map[relay.Trust][]uint64{}
	for _, row := range powRows {
		gas, err := b.commits(ctx, chain, relay.TrustPoW, "never", row.batch)
		if err != nil {
			return Report{}, err
		}
		add(fmt.Sprintf("pow, a header in commits of %d", row.batch), gas, row.batch, row.bestPeer)
		if row.batch == 1 {
			single[relay.TrustPoW] = gas
		}
	}
	var anySize []uint64
	for _, batch := range []uint32{200, 1} {
		gas, err := b.commits(ctx, chain, relay.TrustOwner, "never", batch)
		if err != nil {
			return Report{}, err
		}
		anySize, single[relay.TrustOwner] = append(anySize, gas...), gas
	}
	add("owner, a commit of any size", anySize, 1, 0)

	for _, trust := range []relay.Trust{relay.TrustPoW, relay.TrustOwner} {
		extra, err := b.commits(ctx, chain, trust, "always", 1)
		if err != nil {
			return Report{}, err
		}
		for i := range extra {
			extra[i] -= single[trust][i]
		}
		add(fmt.Sprintf("%s, a replica in a reused slot", trust), extra, 1, 0)
	}

	carried, replicated, err := b.payments(ctx)
	if err != nil {
		return Report{}, err
	}
	add("a payment, by carried proof", carried, 1, bestPeerPayment)
	add("a payment, by replica", replicated, 1, bestPeerPayment)
	oneBlock, tenBlocks, err := b.batches(ctx)
	if err != nil {
		return Report{}, err
	}
	add("each of ten payments of one block", oneBlock, batchSize, 0)
	add("each of ten payments of ten blocks", tenBlocks, batchSize, 0)
	return report, nil
}

// Text lays the report out for a terminal.
func (r Report) Text() string {
	table := figure.Table{Header: []string{"gas of", "mean", "least", "most", "best peer"}}
	for _, row := range r.Rows {
		peer := "-"
		if row.BestPeer != 0 {
			peer = figure.Count(row.BestPeer)
		}
		table.Add(row.Name, figure.Count(row.Mean), figure.Count(row.Least), figure.Count(row.Most), peer)
	}
	return fmt.Sprintf("%s, under %s, from receipts; payments are in generated blocks\n\n%s",
		safetext.Printable(r.Source), r.Fork, table.Text())
}
