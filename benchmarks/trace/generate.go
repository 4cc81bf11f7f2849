package trace

import (
	"cmp"
	"fmt"
	"math"
	"math/rand/v2"
	"time"
)

// paperShares is the paper's table: the percentage of blocks that are read 0, 1, ... 7 times.
var paperShares = []float64{93.7, 5.30, 0.77, 0.15, 0.05, 0.04, 0.02, 0.01}

// paperDelay is the paper's typical wait from a block to a read of it.
const paperDelay = 4 * time.Hour

// The paper gives no figures for these.
const (
	generatedTokens = 8
	burnShare       = 0.3
	delaySpread     = 0.45 // of the delay's logarithm
	earlyShare      = 0.1  // of the blocks that are read, those in the write-heavy half
)

// A generated trace starts where the paper's does.
const generatedFirst = 560_096

var generatedStart = time.Date(2019, time.January, 26, 0, 0, 0, 0, time.UTC)

// DefaultBlocks gives a generated trace the 50 epochs of the paper's experiment.
const DefaultBlocks = 50 * DefaultBatch

// GenerateOptions shapes a generated trace. Zero Blocks and Batch mean the defaults.
type GenerateOptions struct {
	Seed          uint64
	Blocks, Batch uint32
}

func (o GenerateOptions) blocks() (uint32, error) {
	const fewest, most = 100, MaxHeight - generatedFirst
	blocks := cmp.Or(o.Blocks, DefaultBlocks)
	if blocks < fewest || blocks > most {
		return 0, fmt.Errorf("a generated trace has from %d to %d blocks, not %d", fewest, most, blocks)
	}
	return blocks, nil
}

// Generate makes a synthetic trace of eight tokens. Over the whole trace the
// reads per block follow the paper's table, and their delay peaks at its four
// hours. The first half is write-heavy and the second read-heavy.
func Generate(options GenerateOptions) (Trace, error) {
	blocks, err := options.blocks()
	if err != nil {
		return Trace{}, err
	}
	g := generator{rand.New(rand.NewPCG(options.Seed, 0)), generatedFirst + blocks - 1}

	half := int(blocks) / 2
	early, late := g.random.Perm(half), g.random.Perm(int(blocks)-half-Confirmations)
	var reads []Op
	for count := 1; count < len(paperShares); count++ {
		for range int(math.Round(paperShares[count] / 100 * float64(blocks))) {
			var offset int
			if g.random.Float64() < earlyShare {
				offset, early = early[0], early[1:]
			} else {
				offset, late = half+late[0], late[1:]
			}
			for range count {
				reads = append(reads, g.read(generatedFirst+uint32(offset)))
			}
		}
	}
	return Trace{
		Name:      fmt.Sprintf("generated trace, seed %d", options.Seed),
		Synthetic: true,
		Ops:       Merge(reads, generatedFirst, g.last, cmp.Or(options.Batch, DefaultBatch), generatedTime),
	}, nil
}

type generator struct {
	random *rand.Rand
	last   uint32
}

func generatedTime(height uint32) time.Time {
	return generatedStart.Add(time.Duration(height-generatedFirst) * blockInterval)
}

func (g generator) read(height uint32) Op {
	// A log-normal whose mode is the paper's delay.
	blocks := float64(paperDelay/blockInterval) * math.Exp(delaySpread*(delaySpread+g.random.NormFloat64()))
	op := Op{Kind: Mint, Height: height, Tip: min(height+max(uint32(blocks), Confirmations-1), g.last)}
	if g.random.Float64() < burnShare {
		op.Kind = Burn
	}
	// The lower of two draws makes the first tokens the busiest.
	op.Token = fmt.Sprintf("synthetic-%d", 1+min(g.random.IntN(generatedTokens), g.random.IntN(generatedTokens)))
	op.Time = generatedTime(op.Tip).Add(time.Duration(g.random.Int64N(int64(blockInterval)))).Truncate(time.Second)
	return op
}
