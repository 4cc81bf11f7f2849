package trace

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"time"
)

const blocksADay = int(24 * time.Hour / blockInterval)

// A payment that has only a time is put in a block by counting from this one.
const referenceHeight = 840_000

var referenceTime = time.Date(2024, time.April, 20, 0, 10, 0, 0, time.UTC)

// heightAt returns the block of a time, at ten minutes a block.
func heightAt(t time.Time) (uint32, error) {
	height := referenceHeight + math.Floor(float64(t.Sub(referenceTime))/float64(blockInterval))
	if height < 1 || height > MaxHeight {
		return 0, errors.New("a payment's time lies between 2009 and 2045")
	}
	return uint32(height), nil
}

// withEveryBlock turns payments alone into what a daemon meets: each block as it
// is mined, and each read at its tip or at its last confirmation, whichever is later.
func (t Trace) withEveryBlock() Trace {
	reads := slices.Clone(t.Ops)
	first, last := uint32(MaxHeight), uint32(0)
	for i, read := range reads {
		reads[i].Tip = max(read.Tip, read.Height+Confirmations-1)
		first, last = min(first, read.Height), max(last, reads[i].Tip)
	}
	t.Ops = Merge(reads, first, last, 1, func(uint32) time.Time { return time.Time{} })
	return t
}

// GeneratePayments makes a synthetic file of payments alone, which fall in random blocks.
// It is as long as options.Blocks says, and has no use for options.Batch.
func GeneratePayments(paymentsADay float64, options GenerateOptions) (Trace, error) {
	blocks, err := options.blocks()
	if err != nil {
		return Trace{}, err
	}
	count := math.Round(paymentsADay * float64(blocks) / float64(blocksADay))
	if !(count >= 1 && count <= MaxOps) {
		return Trace{}, fmt.Errorf("%v payments a day make %.0f in %d blocks: choose a rate and a length that give from 1 to %d",
			paymentsADay, count, blocks, MaxOps)
	}
	random := rand.New(rand.NewPCG(options.Seed, 0))
	ops := make([]Op, int(count))
	for i := range ops {
		height := generatedFirst + random.Uint32N(blocks)
		ops[i] = Op{Kind: Mint, Height: height, Time: generatedTime(height)}
	}
	slices.SortFunc(ops, func(a, b Op) int { return cmp.Compare(a.Height, b.Height) })
	return Trace{Name: fmt.Sprintf("generated payments, seed %d", options.Seed), Synthetic: true, Ops: ops}, nil
}
