package policy

import (
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/grubrelay/grubrelay/contracts/testenv"
)

// The header relay under Osaka, to the nearest hundred gas or so.
const (
	poolSize      = 256
	poolFirstUse  = 17_100
	commitGas     = 33_000
	hitGas        = 32_000
	headersAtOnce = 80
)

var headerCosts = Costs{Place: 5_700, Miss: 75_000}

func headerOp(height uint32, read bool) Op {
	return Op{Key: HeaderKey(height), Read: read, Costs: headerCosts, Slot: 1 + uint64(height%poolSize)}
}

// relay commits headers in batches, and reads them after their commit.
type relay struct {
	*chain
	random *rand.Rand
	height uint32
}

func newRelay(t *testing.T, name string) *relay {
	return &relay{chain: newChain(mustNew(t, name, Options{}), poolFirstUse), random: rand.New(rand.NewPCG(1, 2))}
}

// phase is a workload, in shares of blocks.
type phase struct {
	commits   int
	deposits  float64 // blocks that pay a watched script
	minted    float64 // of those, the ones that are read
	unscanned bool
}

// play returns the replicas placed, the reads and the hits of a phase.
func (r *relay) play(p phase) (placed, reads, hits int) {
	placed, hits = r.placed, r.hits
	for range p.commits {
		var due []uint32
		for range headersAtOnce {
			r.height++
			hints := Write{Final: true, Unscanned: p.unscanned}
			if r.random.Float64() < p.deposits {
				if !p.unscanned {
					hints.Expected = 1
				}
				if r.random.Float64() < p.minted {
					due = append(due, r.height)
				}
			}
			r.write(headerOp(r.height, false), hints)
		}
		for _, height := range due {
			r.read(headerOp(height, true))
		}
		reads += len(due)
		r.gas += commitGas + hitGas*uint64(len(due))
	}
	return r.placed - placed, reads, r.hits - hits
}

func TestAutoPlacesNothingUntilItSeesARead(t *testing.T) {
	placed, _, _ := newRelay(t, "auto").play(phase{commits: 20, deposits: 0.9})
	if placed != 0 {
		t.Errorf("placed %d replicas", placed)
	}
}

func TestAutoLearnsFromOneCommitThatDepositsAreRead(t *testing.T) {
	for _, deposits := range []float64{0.05, 0.3, 1} {
		r := newRelay(t, "auto")
		r.play(phase{commits: 1, deposits: deposits, minted: 1})
		placed, reads, hits := r.play(phase{commits: 50, deposits: deposits, minted: 1})
		if hits != reads || placed != reads {
			t.Errorf("deposits in %v of blocks: %d replicas, %d reads and %d hits", deposits, placed, reads, hits)
		}
	}
}

// To a policy, consumers that bring proofs and dust look the same: deposits that nobody reads.
func TestAutoStopsWhenReadsStopAndResumesWhenTheyReturn(t *testing.T) {
	for _, unscanned := range []bool{false, true} {
		r := newRelay(t, "auto")
		busy := phase{commits: 50, deposits: 0.5, minted: 1, unscanned: unscanned}
		r.play(busy)
		placed, _, _ := r.play(phase{commits: 500, deposits: 0.5, unscanned: unscanned})
		if placed > creditInReplicas {
			t.Errorf("unscanned %v: wasted %d replicas", unscanned, placed)
		}
		r.play(phase{commits: 1, deposits: 0.5, minted: 1, unscanned: unscanned})
		_, reads, hits := r.play(busy)
		if hits != reads {
			t.Errorf("unscanned %v: %d hits in %d reads after the drought", unscanned, hits, reads)
		}
	}
}

func TestAutoFollowsTheBetterBaselineAtEveryReadRate(t *testing.T) {
	for _, unscanned := range []bool{false, true} {
		for _, minted := range []float64{0.001, 0.01, 0.03, 0.06, 0.08, 0.1, 0.2, 0.5, 0.95} {
			gas := map[string]uint64{}
			for _, name := range []string{"never", "always", "auto"} {
				r := newRelay(t, name)
				r.play(phase{commits: 500, deposits: 1, minted: minted, unscanned: unscanned})
				gas[name] = r.gas
			}
			wantRatio(t, fmt.Sprintf("auto over the better baseline, %v read", minted), gas["auto"], min(gas["never"], gas["always"]), 1.03)
		}
	}
}

func TestDustCannotMakeLookaheadDearerThanAlways(t *testing.T) {
	for _, minted := range []float64{0, 0.1, 1} {
		dust := phase{commits: 20, deposits: 1, minted: minted}
		lookahead, always := newRelay(t, "lookahead"), newRelay(t, "always")
		lookahead.play(dust)
		always.play(dust)
		wantRatio(t, "lookahead over always", lookahead.gas, always.gas, 1)
	}
}

func TestLookaheadReplicatesOnlyExpectedBlocks(t *testing.T) {
	placed, reads, hits := newRelay(t, "lookahead").play(phase{commits: 20, deposits: 0.1, minted: 1})
	if reads == 0 || placed != reads || hits != reads {
		t.Errorf("%d replicas, %d reads and %d hits", placed, reads, hits)
	}
}

func TestAutoReplicatesAnOldHeaderThatIsReadAgain(t *testing.T) {
	r := newRelay(t, "auto")
	r.play(phase{commits: 50})
	for range 10 {
		r.read(headerOp(7, true))
	}
	if r.hits != 8 {
		t.Errorf("%d hits in 10 reads, want all after the second", r.hits)
	}
}

// peggedTokenTrace orders the authors' trace as the relay meets it: a read waits for the commit
// that gives its block six confirmations.
func peggedTokenTrace(t *testing.T) (trace []Op, deposits map[Key]int, fixedGas uint64) {
	text, err := os.ReadFile(testenv.Data(t, "traces/whole_trace.data"))
	if err != nil {
		t.Fatal(err)
	}
	deposits = map[Key]int{}
	var tip uint32
	var waiting []uint32
	for line := range strings.Lines(string(text)) {
		var kind string
		var height uint32
		if _, err := fmt.Sscan(line, &kind, &height); err != nil {
			t.Fatal(err)
		}
		if kind == "R" {
			waiting = append(waiting, height)
			deposits[HeaderKey(height)]++
		} else {
			if tip == 0 {
				tip = height - headersAtOnce
			}
			for fixedGas += commitGas; tip < height; tip++ {
				trace = append(trace, headerOp(tip+1, false))
			}
		}
		waiting = slices.DeleteFunc(waiting, func(height uint32) bool {
			if height+5 <= tip {
				trace, fixedGas = append(trace, headerOp(height, true)), fixedGas+hitGas
			}
			return height+5 <= tip
		})
	}
	return trace, deposits, fixedGas
}

func TestAutoOnThePeggedTokenTrace(t *testing.T) {
	trace, deposits, fixedGas := peggedTokenTrace(t)
	play := func(policy Policy, watched bool) uint64 {
		c := newChain(policy, poolFirstUse)
		for _, op := range trace {
			switch {
			case op.Read:
				c.read(op)
			case watched:
				c.write(op, Write{Final: true, Expected: deposits[op.Key]})
			default:
				c.write(op, Write{Final: true, Unscanned: true})
			}
		}
		return fixedGas + c.gas
	}
	auto, never := play(mustNew(t, "auto", Options{}), true), play(mustNew(t, "never", Options{}), true)
	wantRatio(t, "auto over optimal", auto, play(NewOptimal(trace, poolFirstUse), true), 1.02)
	wantRatio(t, "auto over never", auto, never, 0.6)
	wantRatio(t, "auto over never, with nothing watched", play(mustNew(t, "auto", Options{}), false), never, 1)
}
