package policy

import (
	"fmt"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"
)

// The feed under Osaka, roughly, for a price, a full word and a kilobyte.
var recordCosts = map[string]Costs{
	"price":    {Place: 23_500, Update: 6_000, Evict: 5_700, Miss: 75_000},
	"word":     {Place: 46_000, Update: 11_000, Evict: 5_700, Miss: 75_000},
	"kilobyte": {Place: 262_000, Update: 245_000, Evict: 5_700, Miss: 85_000},
}

// againstBaselines is the gas of auto and of the better baseline, each with the gas of a plain
// transaction for every operation. The first warmUp operations are not counted.
func againstBaselines(t *testing.T, trace []Op, warmUp int) (auto, better uint64) {
	gas := func(name string) uint64 {
		c := newChain(mustNew(t, name, Options{}), 0)
		c.run(trace[:warmUp])
		c.gas = uint64(len(trace)-warmUp) * hitGas
		c.run(trace[warmUp:])
		return c.gas
	}
	return gas("auto"), min(gas("never"), gas("always"))
}

func TestAutoFollowsTheBetterBaselineAtEveryRatio(t *testing.T) {
	ratios := [][2]int{{0, 1}, {64, 1}, {256, 1}}
	for n := 1; n <= 32; n++ {
		ratios = append(ratios, [2]int{1, n}, [2]int{n, 1})
	}
	for size, costs := range recordCosts {
		for _, ratio := range ratios {
			round := strings.Repeat("w", ratio[1]) + strings.Repeat("r", ratio[0])
			auto, better := againstBaselines(t, sequence(strings.Repeat(round, 2000/len(round)), costs), 0)
			wantRatio(t, fmt.Sprintf("%s, %d reads to %d writes", size, ratio[0], ratio[1]), auto, better, 1.03)
		}
	}
}

// randomTrace has a phase for each share of reads.
func randomTrace(costs Costs, phaseOps int, key func(*rand.Rand) int, readShares ...float64) []Op {
	random := rand.New(rand.NewPCG(3, 4))
	var trace []Op
	for _, share := range readShares {
		for range phaseOps {
			trace = append(trace, Op{Key: Key(strconv.Itoa(key(random))), Read: random.Float64() < share, Costs: costs})
		}
	}
	return trace
}

// Until a record has shown that it is used again auto pays for misses, so this is the settled cost.
// The margin is for shares at break-even, where chance makes auto change its mind.
func TestAutoSettlesOnTheBetterBaselineOnRandomWorkloads(t *testing.T) {
	for size, costs := range recordCosts {
		for _, keys := range []int{1, 30, 300, 1_000_000} {
			for _, share := range []float64{0.02, 0.1, 0.3, 0.5, 0.75, 0.95, 1} {
				trace := randomTrace(costs, 8000, func(r *rand.Rand) int { return r.IntN(keys) }, share)
				auto, better := againstBaselines(t, trace, 4000)
				wantRatio(t, fmt.Sprintf("%s, %d keys, %v reads", size, keys, share), auto, better, 1.06)
			}
		}
	}
}

func TestAutoBeatsBothBaselinesWhenTheWorkloadChanges(t *testing.T) {
	for size, costs := range recordCosts {
		auto, better := againstBaselines(t, randomTrace(costs, 1000, func(r *rand.Rand) int { return r.IntN(4) }, 0, 0.95, 0, 0.95), 0)
		wantRatio(t, size, auto, better, 0.98)
	}
}

func TestAutoTellsARecordThatIsReadFromItsNeighbours(t *testing.T) {
	c := newChain(mustNew(t, "auto", Options{}), 0)
	for round := range 300 {
		for key := range 10 {
			c.write(Op{Key: Key(strconv.Itoa(key)), Costs: recordCosts["price"]}, Write{})
		}
		if round%3 == 0 {
			c.read(Op{Key: "0", Costs: recordCosts["price"]})
		}
	}
	if c.hits < 95 || len(c.replicas) != 1 {
		t.Errorf("%d hits in 100 reads, and replicas of %v", c.hits, c.replicas)
	}
}

func TestKOverridesWhatAutoThinksAMissCosts(t *testing.T) {
	trace := sequence(strings.Repeat("wrr", 100), recordCosts["price"])
	for k, wantHits := range map[float64]bool{1: true, 4: false} {
		c := newChain(mustNew(t, "auto", Options{K: k}), 0)
		c.run(trace)
		if c.hits > 150 != wantHits {
			t.Errorf("K = %v gives %d hits in 200 reads, at 2 reads a write", k, c.hits)
		}
	}
}

func TestOneRecordThatIsReadGetsNoOtherAReplica(t *testing.T) {
	for _, reads := range []int{1, 5} {
		c := newChain(mustNew(t, "auto", Options{}), 0)
		for range 4 {
			for key := range 1000 {
				c.write(Op{Key: Key(strconv.Itoa(key)), Costs: recordCosts["price"]}, Write{})
			}
			for range reads {
				c.read(Op{Key: "500", Costs: recordCosts["price"]})
			}
		}
		delete(c.occupants, Op{Key: "500"}.slot())
		if len(c.occupants) > 0 {
			t.Errorf("with %d reads a commit, %d records that nobody read were placed", reads, len(c.occupants))
		}
	}
}
