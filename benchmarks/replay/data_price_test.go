package replay_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/grubrelay/grubrelay/benchmarks/replay"
	"github.com/grubrelay/grubrelay/benchmarks/trace"
	"github.com/grubrelay/grubrelay/relay"
)

// depositsEveryCommit has one deposit in each commit of 24 blocks.
func depositsEveryCommit(commits uint32) trace.Trace {
	const first, batch = 1000, 24
	ops := []trace.Op{{Kind: trace.Commit, Height: first}}
	for i := range commits {
		tip := first + (i+1)*batch
		ops = append(ops, trace.Op{Kind: trace.Commit, Height: tip}, trace.Op{Kind: trace.Mint, Height: tip - 6 - i%17})
	}
	return trace.Trace{Ops: ops}
}

func dataPrices(t *testing.T, rows string) trace.DataPrices {
	t.Helper()
	prices, err := trace.ParseDataPrices("prices.csv", strings.NewReader("height,price\n"+rows))
	if err != nil {
		t.Fatal(err)
	}
	return prices
}

func TestAutoReplicatesOnlyWhileDataIsDear(t *testing.T) {
	for _, consumer := range []replay.Consumer{replay.ConsumerReader, replay.ConsumerToken} {
		for _, trust := range []relay.Trust{relay.TrustPoW, relay.TrustOwner} {
			// Commits 4 to 8 of the 12 meet the high price.
			prices := dataPrices(t, "1000,16\n1090,30000\n1210,16\n")
			options := replay.Options{Trust: trust, Reads: replay.ReadsProof, Consumer: consumer, DataPrices: prices}
			got := results(t, depositsEveryCommit(12), options, "never", "auto", "optimal")
			auto := got["auto"]
			if auto.Replicas != 5 || auto.Hits != 5 || auto.Gas >= got["never"].Gas || auto.Gas != got["optimal"].Gas {
				t.Errorf("%s, %s: auto placed %d replicas for %d hits, and cost %d against %d and the optimum of %d",
					trust, consumer, auto.Replicas, auto.Hits, auto.Gas, got["never"].Gas, got["optimal"].Gas)
			}
		}
	}
}

func TestThePriceOfDataIsInTheGas(t *testing.T) {
	at := func(price int) (gas, forData uint64) {
		result := results(t, depositsEveryCommit(2), replay.Options{DataPrices: dataPrices(t, fmt.Sprint("0,", price))}, "never")["never"]
		return result.Gas, result.DataGas
	}
	free, none := at(0)
	_, bytes := at(1)
	dear, _ := at(200)
	if none != 0 || bytes < 2*80 || dear != free+200*bytes {
		t.Errorf("%d bytes at 200 take the gas from %d to %d", bytes, free, dear)
	}
}
