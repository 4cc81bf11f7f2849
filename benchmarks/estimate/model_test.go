package estimate

import (
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"testing"
	"time"

	"github.com/grubrelay/grubrelay/benchmarks/replay"
	"github.com/grubrelay/grubrelay/benchmarks/trace"
	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/relay"
)

var whole = flag.Bool("whole", false, "also compare each figure with a replay of whole difficulty periods, which takes some minutes")

// compare has the daemon and the model serve one load, block by block, and compares the gas
// after a start in which the bond is posted and the contract's slots are first used.
func compare(t *testing.T, terms Terms, trust relay.Trust, commit replay.Commit, blocks int) {
	t.Helper()
	terms = must(terms.completed())
	const start = 24
	payments := make([]int, start+blocks)
	payments[0], payments[6], payments[12] = 1, 1, 1
	random := rand.New(rand.NewPCG(1, 2))
	count := int(math.Round(terms.PaymentsADay * float64(blocks) / blocksADay))
	for range count {
		payments[start+random.IntN(blocks-confirmations)]++
	}
	// The sample has a retarget, whose run ends a few blocks before it does.
	l := load{anchor: btc.PeriodLength + retargetRun + 2*confirmations - len(payments)}
	var ops []trace.Op
	for i, inBlock := range payments {
		height := uint32(l.anchor + 1 + i)
		l.paying = append(l.paying, inBlock > 0)
		ops = append(ops, trace.Op{Kind: trace.Commit, Height: height})
		for range inBlock {
			ops = append(ops, trace.Op{Kind: trace.Mint, Height: height})
		}
	}
	// The replay's last epoch also finishes whatever is pending, so it is one more than is compared.
	ops = append(ops, trace.Op{Kind: trace.Commit, Height: uint32(l.anchor + len(payments) + 1)})
	options := replay.Options{Trust: trust, Commit: commit, Every: terms.Every, MaxLag: terms.MaxLag, ChallengeWindow: terms.ChallengeWindow}
	if terms.dataGas != nil {
		options.DataPrices = must(trace.FixedDataPrice(float64(terms.dataGas(1))))
	}
	var replayed float64
	var reads int
	for _, epoch := range run(t, ops, options).Epochs[start:len(payments)] {
		replayed += float64(epoch.Gas)
		reads += epoch.Reads
	}

	m := must(terms.model(trust, commit))
	modelled := m.serve(l).gas - m.serve(load{l.anchor, l.paying[:start]}).gas + float64(reads)*float64(m.prices.Payment)
	t.Logf("%s, %s, %v a day: the model is %+.1f%% from the replay", trust, commit, terms.PaymentsADay, 100*modelled/replayed-100)
	if differs(modelled, replayed, 0.03) {
		t.Errorf("%s, %s, %+v: the model gives %.0f gas and the replay %.0f", trust, commit, terms, modelled, replayed)
	}
}

func TestTheModelSendsWhatTheDaemonDoesForEveryPublishedFigure(t *testing.T) {
	for _, trust := range trusts {
		for _, paymentsADay := range usualLoads {
			// Each sample is long enough for a payment or two, and for a commit by lag where one is likely.
			blocks := map[float64]int{0: 36, 1: 72, 10: 36, 100: 18}[paymentsADay]
			compare(t, Terms{PaymentsADay: paymentsADay}, trust, replay.CommitFixed, blocks)
			blocks = map[float64]int{0: 150, 1: 300, 10: 100, 100: 18}[paymentsADay]
			compare(t, Terms{PaymentsADay: paymentsADay}, trust, replay.CommitOnDemand, blocks)
		}
	}
}

func TestTheModelFollowsOtherSchedulesAndWindows(t *testing.T) {
	for _, trust := range []relay.Trust{relay.TrustPoW, relay.TrustOptimistic} {
		compare(t, Terms{PaymentsADay: 3, Every: 5, ChallengeWindow: 7 * time.Minute}, trust, replay.CommitFixed, 90)
		compare(t, Terms{PaymentsADay: 3, MaxLag: 20, ChallengeWindow: 65 * time.Minute}, trust, replay.CommitOnDemand, 120)
	}
}

func TestTheModelKnowsTheCalldataThatARollupChargesFor(t *testing.T) {
	// At this price, data is about half of the cost, and still no replica pays for a new slot.
	terms := Terms{PaymentsADay: 10, dataGas: func(calldataBytes int) uint64 { return 70 * uint64(calldataBytes) }}
	for _, trust := range trusts {
		compare(t, terms, trust, replay.CommitFixed, 36)
		compare(t, terms, trust, replay.CommitOnDemand, 100)
	}
}

// This is what a user does: replay a file of payments, and read the gas a year off the report.
func TestEveryPublishedFigureIsWithinFivePercentOfAReplay(t *testing.T) {
	if !*whole {
		t.Skip("it takes some minutes: pass -whole")
	}
	for _, paymentsADay := range usualLoads {
		for _, row := range must(Year(Terms{PaymentsADay: paymentsADay})).Rows {
			t.Run(fmt.Sprint(row.Trust, "-", row.Commit, "-", paymentsADay), func(t *testing.T) {
				// A light load on demand needs longer, for chance and first uses to even out.
				blocks := uint32(btc.PeriodLength)
				if row.Commit == replay.CommitOnDemand && paymentsADay <= 1 {
					blocks *= 10
				}
				r := run(t, wholeLoad(paymentsADay, blocks), replay.Options{Trust: row.Trust, Commit: row.Commit, MaxLag: relay.DefaultMaxLag})
				t.Logf("estimate %d, replay %d: %+.1f%%; waits %d and %d min", row.Gas, r.GasAYear,
					100*float64(row.Gas)/float64(r.GasAYear)-100, row.WaitMinutes, r.WaitMinutes)
				if differs(float64(row.Gas), float64(r.GasAYear), 0.05) {
					t.Error("that is more than 5% apart")
				}
			})
		}
	}
}

// wholeLoad has a commit row for each block, so that an idle relay has a length too.
func wholeLoad(paymentsADay float64, blocks uint32) []trace.Op {
	const first = 560_096 // where generated payments start
	var payments []trace.Op
	if paymentsADay > 0 {
		payments = must(trace.GeneratePayments(paymentsADay, trace.GenerateOptions{Seed: 1, Blocks: blocks})).Ops
	}
	return trace.Merge(payments, first, first+blocks+confirmations, 1, func(uint32) time.Time { return time.Time{} })
}
