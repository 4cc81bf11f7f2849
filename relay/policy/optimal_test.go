package policy

import (
	"math"
	"testing"

	"pgregory.net/rapid"
)

// scripted takes its decisions from the bits of a number.
type scripted struct {
	saved[bool]
	bits uint
}

func (s *scripted) next() bool {
	bit := s.bits&1 == 1
	s.bits >>= 1
	return bit
}

func (s *scripted) Write(Write) bool { return s.next() }
func (s *scripted) Read(Read) bool   { return s.next() }

func TestOptimalEqualsBruteForce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		trace := drawTrace(t, Costs{}, 10)
		slots := map[Key]uint64{}
		for _, key := range []Key{"a", "b", "c"} {
			slots[key] = rapid.Uint64Range(0, 2).Draw(t, "slot")
		}
		for i := range trace {
			trace[i].Slot, trace[i].Costs = slots[trace[i].Key], drawCosts(t)
		}
		firstUse := rapid.Uint64Range(0, 100).Draw(t, "firstUse")
		best := uint64(math.MaxUint64)
		for bits := range uint(1) << len(trace) {
			best = min(best, gasOf(&scripted{bits: bits}, trace, firstUse))
		}
		got := gasOf(NewOptimal(trace, firstUse), trace, firstUse)
		if got != best {
			t.Fatalf("optimal costs %d and brute force %d", got, best)
		}
	})
}

func TestOptimalReplicatesNothingOutsideItsTrace(t *testing.T) {
	policy := NewOptimal(sequence("wr", Costs{Place: 1, Miss: 10}), 0)
	if policy.Write(Write{Key: "other"}) || !policy.Write(Write{Key: "k"}) || policy.Write(Write{Key: "k"}) {
		t.Error("only the first write of k was planned")
	}
}

func TestOptimalResumesItsPlan(t *testing.T) {
	trace := sequence("wrwwwr", Costs{Place: 2, Update: 2, Miss: 10})
	first := newChain(NewOptimal(trace, 0), 0)
	decisions := first.run(trace[:2])
	first.policy = restart(t, first.policy, NewOptimal(trace, 0))
	decisions += first.run(trace[2:])
	if decisions != "RR--RR" {
		t.Errorf("decisions are %s", decisions)
	}
}
