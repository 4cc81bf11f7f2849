package yearly

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/grubrelay/grubrelay/benchmarks/replay"
	"github.com/grubrelay/grubrelay/benchmarks/trace"
	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/eth/devchain"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/sandbox"
)

const (
	blockInterval = 10 * time.Minute
	blocksADay    = 144
	daysAYear     = 365
	retargetRun   = 20
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// load is the payments in each block of a sample, which repeats.
type load []int

func newLoad(paymentsADay, blocks int) load {
	payments, random := make(load, blocks), rand.New(rand.NewPCG(1, 1))
	for range paymentsADay * blocks / blocksADay {
		payments[random.IntN(blocks)]++
	}
	return payments
}

func (l load) in(height uint32) int { return l[int(height)%len(l)] }

func (l load) Expect(_ context.Context, block *relay.Block) (int, error) {
	return l.in(block.Height), nil
}

// service is a sample of a relay's work.
type service struct {
	gasAYear uint64
	waits    []time.Duration
}

// serve gives the daemon's loop a block every ten minutes, and notes when each payment can be proven.
func serve(t *testing.T, trust relay.Trust, onDemand bool, payments load) (s service) {
	// The first three commits keep the bond and each slot's first use out of the sample.
	warmUp := uint32(9)
	if onDemand {
		warmUp = 3 * relay.DefaultMaxLag
	} else if trust == relay.TrustOptimistic {
		warmUp += retargetRun // Or else the sample would end before its retarget.
	}
	start := time.Date(2026, time.January, 1, 1, 1, 1, 0, time.UTC)
	network, genesis, state := regtest.Genesis(btc.Regtest, uint32(start.Unix()))
	headers, _ := regtest.NewMiner(network, 1).Headers(state, int(warmUp)+len(payments))
	bitcoin := regtest.NewPlayback(network, 0, append([]btc.Header{genesis}, headers...), nil)
	bitcoin.SetTip(0)
	var gas uint64
	box := must(sandbox.Start(t.Context(), sandbox.Options{
		Bitcoin: bitcoin, Chain: devchain.Options{Time: start, Frozen: true}, Deploy: relay.DeployOptions{Trust: trust},
		Relay: relay.Config{Schedule: relay.Schedule{OnDemand: onDemand}, Watchers: []relay.Watcher{payments}, Observer: func(event relay.Event) {
			if event.Receipt != nil && event.BitcoinHeight > warmUp {
				gas += event.Receipt.GasUsed
			}
		}},
	}))
	defer box.Close()
	var waiting []uint32
	for tip, woken := uint32(1), uint32(0); int(tip) <= len(headers); tip++ {
		waiting = append(waiting, slices.Repeat([]uint32{tip}, payments.in(tip))...)
		// Steps that can find nothing to do would take most of the time.
		if seen := box.Relay.Status(); onDemand && len(waiting) == 0 && seen.Claims.Claim == nil &&
			tip < seen.Height+relay.DefaultMaxLag && tip%btc.PeriodLength >= retargetRun {
			continue
		}
		bitcoin.SetTip(tip)
		if err := errors.Join(box.Chain.AdvanceTime(time.Duration(tip-woken)*blockInterval), box.Relay.Drain(t.Context())); err != nil {
			t.Fatal(err)
		}
		woken = tip
		waiting = slices.DeleteFunc(waiting, func(height uint32) bool {
			proof, err := box.Relay.ProveHeader(t.Context(), height)
			proven := err == nil && proof.Confirmations() >= relay.DefaultConfirmations
			if proven && tip > warmUp {
				s.waits = append(s.waits, time.Duration(tip-height)*blockInterval)
			}
			return proven
		})
	}
	s.gasAYear = gas * blocksADay * daysAYear / uint64(len(payments))
	return s
}

// paymentGas is the mean of payments that are each verified at their sixth confirmation, by carried proof.
func paymentGas(t *testing.T, trust relay.Trust) uint64 {
	const payments, apart = 24, 37
	ops := []trace.Op{{Kind: trace.Commit, Height: 1}}
	for i := range uint32(payments) {
		height := (i + 1) * apart
		ops = append(ops, trace.Op{Kind: trace.Commit, Height: height + trace.Confirmations - 1}, trace.Op{Kind: trace.Mint, Height: height})
	}
	options := replay.Options{Trust: trust, Policies: []string{"auto"}, Consumer: replay.ConsumerPayment, Reads: replay.ReadsProof}
	return must(replay.Run(t.Context(), trace.Trace{Ops: ops}, options)).Results[0].Split.Read / payments
}
