package policy

import (
	"flag"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"
)

// inEpochs moves the writes of every size operations behind their reads, as commits do.
func inEpochs(trace []Op, size int) (ordered []Op) {
	for epoch := range slices.Chunk(trace, size) {
		for _, reads := range []bool{true, false} {
			ordered = append(ordered, slices.DeleteFunc(slices.Clone(epoch), func(op Op) bool { return op.Read != reads })...)
		}
	}
	return ordered
}

// skewed draws the nth key about 1/n as often as the first, as YCSB does.
func skewed(random *rand.Rand) int { return int(math.Pow(1e10, random.Float64())) % (1 << 16) }

func TestChangesOfPhaseAreFoundWhateverTheEpoch(t *testing.T) {
	for _, shares := range [][]float64{{0.1, 0.1}, {0.6, 0.6}, {0.95, 0.95}, {0.5, 0.95, 0.5, 0.95}, {0.5, 1, 0.1}} {
		for _, epoch := range []int{1, 32, 200, 1000} {
			var p phases
			for _, op := range inEpochs(randomTrace(Costs{}, 6000, skewed, shares...), epoch) {
				p.observe(op.Read)
			}
			// A change that falls inside a round may count twice.
			want := uint32(len(slices.Compact(slices.Clone(shares))) - 1)
			if p.Changes < want || p.Changes > 2*want {
				t.Errorf("reads %v, in epochs of %d: %d changes, want %d", shares, epoch, p.Changes, want)
			}
		}
	}
}

func TestAutoMakesMostOfOptimalsSavingOnSkewedKeysInPhases(t *testing.T) {
	trace := inEpochs(randomTrace(recordCosts["kilobyte"], 4096, skewed, 0.5, 0.95, 0.5, 0.95), 32)
	never := gasOf(mustNew(t, "never", Options{}), trace, 0)
	wantRatio(t, "optimal's saving over auto's", never-gasOf(NewOptimal(trace, 0), trace, 0),
		never-gasOf(mustNew(t, "auto", Options{}), trace, 0), 1.7)
}

func TestARecordThatIgnoresThePhaseKeepsItsReplica(t *testing.T) {
	costs := recordCosts["kilobyte"]
	c := newChain(mustNew(t, "auto", Options{}), 0)
	var misses int
	for i, op := range randomTrace(costs, 2000, func(r *rand.Rand) int { return r.IntN(20) }, 0.95, 0.05, 0.95, 0.05) {
		c.run([]Op{op})
		if i%20 != 0 {
			continue
		}
		// Nine reads to a write, throughout.
		steady := Op{Key: "steady", Read: i%200 != 0, Costs: costs}
		if i > 3000 && !c.replicas[steady.Key] {
			misses++
		}
		c.run([]Op{steady})
	}
	if misses > 5 {
		t.Errorf("it had no replica at %d of its 250 later operations", misses)
	}
}

func TestPhasesCostNothingWhereAReplicaPaysInAllOfThem(t *testing.T) {
	trace := inEpochs(randomTrace(recordCosts["word"], 1000, func(r *rand.Rand) int {
		return skewed(r) % 5000
	}, 0.95, 0.5, 0.95, 0.5, 0.95, 0.5), 32)
	phased, unphased := newChain(mustNew(t, "auto", Options{}), 0), newChain(mustNew(t, "auto", Options{}), 0)
	phased.run(trace)
	for _, op := range trace {
		unphased.policy.(*auto).state.Mutable.Phases.Changes = 0
		unphased.run([]Op{op})
	}
	if phased.policy.(*auto).state.Mutable.Phases.Changes == 0 {
		t.Fatal("the trace has no change of phase")
	}
	wantRatio(t, "gas with phases over gas without", phased.gas, unphased.gas, 1.005)
}

var draws = flag.Uint64("draws", 4, "how many feeds with phases of random length to try")

// unevenPhases alternates between two shares of reads, for 250 to 8,000 operations at a time, on evenly used keys.
func unevenPhases(seed uint64, costs Costs) (trace []Op) {
	const operations = 16_000
	random := rand.New(rand.NewPCG(seed, 0))
	keys := []int{100, 300, 1000}[random.IntN(3)]
	shares := []float64{[]float64{0.05, 0.3, 0.5}[random.IntN(3)], []float64{0.9, 0.95, 1}[random.IntN(3)]}
	for phase := random.IntN(2); len(trace) < operations; phase++ {
		for range int(250 * math.Pow(32, random.Float64())) {
			trace = append(trace, Op{Key: Key(strconv.Itoa(random.IntN(keys))), Read: random.Float64() < shares[phase%2], Costs: costs})
		}
	}
	return inEpochs(trace[:operations], 32)
}

// The constants were chosen on other draws than these.
func TestBetsOnPhasesOfRandomLengthLoseLittle(t *testing.T) {
	var worst, sum float64
	for seed := range *draws {
		trace := unevenPhases(2000+seed, recordCosts["kilobyte"])
		phased, unphased := newChain(mustNew(t, "auto", Options{}), 0), newChain(mustNew(t, "auto", Options{}), 0)
		phased.run(trace)
		var reads uint64
		for _, op := range trace {
			unphased.policy.(*auto).state.Mutable.Phases.Changes = 0
			unphased.run([]Op{op})
			if op.Read {
				reads++
			}
		}
		ratio := float64(phased.gas+reads*hitGas) / float64(unphased.gas+reads*hitGas)
		worst, sum = max(worst, ratio), sum+ratio
	}
	t.Logf("against ignoring phases, the mean is %.3f and the worst %.3f", sum/float64(*draws), worst)
	if worst > 1.05 {
		t.Error("the worst draw loses over 5%")
	}
}
