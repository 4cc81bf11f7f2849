package main

import (
	"context"
	"fmt"

	"github.com/grubrelay/grubrelay/benchmarks/internal/figure"
	"github.com/grubrelay/grubrelay/benchmarks/replay"
	"github.com/grubrelay/grubrelay/benchmarks/report"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
)

// peerCosts are other relays' gas for a header, in batches of 80, and for verifying a payment.
var peerCosts = []struct {
	name            string
	header, payment uint64
}{
	{"tBTC LightRelay", 109, 131_366},
	{"Bitcoin Prism", 8_649, 100_363},
	{"Atomiq", 27_488, 74_488},
	{"BtcMirror", 27_720, 117_113},
	{"BOB FullRelay", 34_152, 121_210},
}

// payments runs the work that other relays were measured on.
func (b *bench) payments(ctx context.Context, m mode) (report.Result, error) {
	m.consumer, m.reads = replay.ConsumerPayment, replay.ReadsProof
	results, err := b.run(ctx, m, "auto")
	if err != nil {
		return report.Result{}, err
	}
	return results[0], nil
}

func gasAHeader(r report.Result) string { return figure.Count(r.Split.Commit / uint64(r.Writes)) }

func gasAPayment(r report.Result) string { return figure.Count(r.Split.Read / uint64(r.Reads)) }

func peers(ctx context.Context, b *bench) (table figure.Table, err error) {
	table.Header = []string{"Relay", "Gas a header", "Gas a payment", "Whole trace, millions", "Unfolded"}
	var folded, unfolded report.Result
	for _, trust := range []relay.Trust{relay.TrustOwner, relay.TrustOptimistic, relay.TrustPoW} {
		if folded, err = b.payments(ctx, mode{trust: trust}); err != nil {
			return table, err
		}
		if unfolded, err = b.payments(ctx, mode{trust: trust, unfolded: true}); err != nil {
			return table, err
		}
		table.Add(fmt.Sprintf("**grubrelay `%s`**", trust), gasAHeader(folded), gasAPayment(folded), millions(folded.Gas), millions(unfolded.Gas))
	}
	for _, peer := range peerCosts {
		total := func(r report.Result) string {
			return millions(peer.header*uint64(r.Writes) + peer.payment*uint64(r.Reads))
		}
		table.Add(peer.name, figure.Count(peer.header), figure.Count(peer.payment), total(folded), total(unfolded))
	}
	return table, nil
}

func optimistic(ctx context.Context, b *bench) (figure.Table, error) {
	table := figure.Table{Header: []string{"`optimistic`", "Gas a payment", "Whole trace, millions", "With `--commit on-demand`"}}
	for _, fork := range []eth.Schedule{eth.Osaka, eth.Amsterdam} {
		fixed, err := b.payments(ctx, mode{trust: relay.TrustOptimistic, fork: fork})
		if err != nil {
			return table, err
		}
		onDemand, err := b.payments(ctx, mode{trust: relay.TrustOptimistic, fork: fork, commit: replay.CommitOnDemand})
		if err != nil {
			return table, err
		}
		table.Add("`--fork "+fork.Name+"`", gasAPayment(fixed), millions(fixed.Gas), millions(onDemand.Gas))
	}
	return table, nil
}
