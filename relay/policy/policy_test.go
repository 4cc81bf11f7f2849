package policy

import (
	"errors"
	"math"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func marshal(tb interface{ Fatal(...any) }, policy Policy) []byte {
	state, err := policy.MarshalBinary()
	if err != nil {
		tb.Fatal(err)
	}
	return state
}

func restart(tb interface{ Fatal(...any) }, old, fresh Policy) Policy {
	if err := fresh.UnmarshalBinary(marshal(tb, old)); err != nil {
		tb.Fatal(err)
	}
	return fresh
}

func TestNewRefusesBadInput(t *testing.T) {
	for _, c := range []struct {
		name    string
		options Options
		want    string
	}{
		{"sometimes", Options{}, `unknown policy "sometimes": choose one of never, always, memoryless`},
		{Optimal, Options{}, "only benchmarks"},
		{Default, Options{K: -1}, "K is -1"},
		{Default, Options{D: math.NaN()}, "D is NaN"},
		{Default, Options{K: math.Inf(1)}, "K is +Inf"},
	} {
		if _, err := New(c.name, c.options); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("New(%q, %v) = %v, want %q", c.name, c.options, err, c.want)
		}
	}
}

func TestARestartChangesNoDecision(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		name := rapid.SampledFrom(Names()).Draw(t, "policy")
		trace := drawTrace(t, drawCosts(t), 40)
		final := rapid.Bool().Draw(t, "final")
		steady, restarted := newChain(mustNew(t, name, Options{}), 0), newChain(mustNew(t, name, Options{}), 0)
		for i, op := range trace {
			restarted.policy = restart(t, restarted.policy, mustNew(t, name, Options{}))
			hints := Write{Final: final, Expected: i % 2}
			if op.Read && steady.read(op) != restarted.read(op) || !op.Read && steady.write(op, hints) != restarted.write(op, hints) {
				t.Fatalf("operation %d was decided differently", i)
			}
		}
	})
}

func TestAnotherPolicysStateIsRefused(t *testing.T) {
	for _, saver := range Names() {
		for _, loader := range Names() {
			err := mustNew(t, loader, Options{}).UnmarshalBinary(marshal(t, mustNew(t, saver, Options{})))
			if errors.Is(err, ErrOtherPolicy) != (saver != loader) || saver == loader && err != nil {
				t.Errorf("%s loading the state of %s: %v", loader, saver, err)
			}
		}
	}
}

func TestDamagedStateIsRefusedAndChangesNothing(t *testing.T) {
	policy := mustNew(t, "memoryless", Options{K: 2})
	policy.Read(Read{Key: "k"})
	good := marshal(t, policy)
	damaged := [][]byte{append([]byte{stateVersion + 1}, good[1:]...)}
	for length := range good {
		damaged = append(damaged, good[:length])
	}
	for _, state := range damaged {
		if err := policy.UnmarshalBinary(state); !errors.Is(err, ErrBadState) {
			t.Fatalf("%d bytes of %d: %v", len(state), len(good), err)
		}
	}
	if !policy.Read(Read{Key: "k"}) {
		t.Error("the first read was forgotten")
	}
}

func TestStateStaysBounded(t *testing.T) {
	costs := Costs{Place: 22_000, Update: 5_000, Evict: 5_000, Miss: 75_000}
	for _, name := range Names() {
		for _, final := range []bool{true, false} {
			policy := mustNew(t, name, Options{})
			var sizes [2]int
			for round := range sizes {
				for i := range trackedRecords + 1000 {
					key := Key(strconv.Itoa(round<<24 + i))
					policy.Write(Write{Key: key, Costs: costs, Final: final})
					policy.Read(Read{Key: key, Costs: costs})
				}
				sizes[round] = len(marshal(t, policy))
			}
			if sizes[1] > sizes[0]*11/10 || sizes[1] > 2<<20 {
				t.Errorf("%s (final: %v): twice the records took the state from %d to %d bytes", name, final, sizes[0], sizes[1])
			}
		}
	}
}

func TestAFullTableKeepsTheKeysInUse(t *testing.T) {
	var counts table[int]
	for i := range 100 {
		*counts.obtain("hot", 0, 8)++
		counts.obtain(Key(strconv.Itoa(i)), 0, 8)
	}
	got := *counts.obtain("hot", 0, 8)
	if got != 100 || counts.find("0") != nil || len(counts.index) != 8 {
		t.Errorf("the hot key counted %d of 100, in a table of %d", got, len(counts.index))
	}
}

func FuzzUnmarshalBinary(f *testing.F) {
	for _, name := range Names() {
		policy := mustNew(f, name, Options{})
		gasOf(policy, sequence("wrrwr", Costs{Place: 2, Update: 1, Miss: 3}), 0)
		f.Add(name, marshal(f, policy))
	}
	f.Fuzz(func(t *testing.T, name string, state []byte) {
		policy, err := New(name, Options{})
		if err != nil || policy.UnmarshalBinary(state) != nil {
			return
		}
		gasOf(policy, sequence("rwrrw", Costs{Place: 2, Update: 1, Miss: 3}), 0)
		restart(t, policy, mustNew(t, name, Options{}))
	})
}
