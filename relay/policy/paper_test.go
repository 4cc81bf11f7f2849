package policy

import (
	"math"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func TestWorkedSequences(t *testing.T) {
	threeMisses := Costs{Place: 30, Update: 30, Miss: 10}
	for _, c := range []struct {
		rule, policy string
		options      Options
		ops, want    string
	}{
		{"never", "never", Options{}, "wrrrrw", "------"},
		{"always", "always", Options{}, "wrwwr", "RRRRR"},
		{"the Kth read replicates and a write evicts", "memoryless", Options{K: 2}, "wrrrwrwrr", "--RR----R"},
		{"K is derived from costs", "memoryless", Options{}, "wrrrrw", "---RR-"},
		{"a K below one replicates at the first read", "memoryless", Options{K: 0.1}, "wrwr", "-R-R"},
		{"a fractional K rounds up", "memoryless", Options{K: 1.5}, "wrr", "--R"},
		// The lead after each: -1 0 1 | -1 0 1 1 | -1 -1 0 1
		{"a write that outweighs the lead evicts", "memorizing", Options{K: 2, D: 1}, "wrrwrrrwwrr", "--R--RR---R"},
		// -1 0 1 2 | 1 2 | 1 0 -1 -2 | -1 0 1 2
		{"a replica outlives writes until the lead is -D", "memorizing", Options{K: 1, D: 2}, "wrrrwrwwwwrrrr", "---RRRRRR----R"},
		// K = 3 and D = 1.5: -1.5 -0.5 0.5 1.5 | -1.5
		{"K and D are derived from costs", "memorizing", Options{}, "wrrrw", "---R-"},
		// The means at each write: 0, 4, 2, 4/3, 0
		{"K1 expects the last three writes to repeat", "adaptive-k1", Options{K: 1.5}, "wrrrrwwww", "-----RR--"},
		{"K2 expects the opposite", "adaptive-k2", Options{K: 1.5}, "wrrrrwwww", "RRRRR--RR"},
		{"with nothing to look at, history decides", "lookahead", Options{K: 2}, "wrrw", "--R-"},
	} {
		t.Run(c.policy+"/"+c.rule, func(t *testing.T) {
			got := newChain(mustNew(t, c.policy, c.options), 0).run(sequence(c.ops, threeMisses))
			if got != c.want {
				t.Errorf("\nops  %s\ngot  %s\nwant %s", c.ops, got, c.want)
			}
		})
	}
}

// The paper's prose, with both counters and both resets.
func TestMemorizingMatchesThePapersCounters(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		k := rapid.SampledFrom([]float64{0.25, 0.5, 1, 2, 8}).Draw(t, "K")
		d := float64(rapid.IntRange(1, 6).Draw(t, "D"))
		ops := "w" + rapid.StringMatching("[rw]{0,80}").Draw(t, "ops")
		var want []byte
		var reads, writes float64
		state := byte('-')
		for _, op := range ops {
			if op == 'w' {
				writes++
			} else {
				reads++
			}
			if writes*k+d <= reads {
				state, writes, reads = 'R', 0, d
			} else if writes*k-d >= reads {
				state, writes, reads = '-', d/k, 0
			}
			want = append(want, state)
		}
		got := newChain(mustNew(t, "memorizing", Options{K: k, D: d}), 0).run(sequence(ops, Costs{}))
		if got != string(want) {
			t.Fatalf("\nops  %s\ngot  %s\nwant %s", ops, got, want)
		}
	})
}

// In the paper's model a replica costs one update whenever it is written, and eviction is free.
func TestMemorylessKeepsItsCompetitiveBound(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		update, miss := rapid.Uint64Range(1, 60).Draw(t, "update"), rapid.Uint64Range(1, 20).Draw(t, "miss")
		trace := drawTrace(t, Costs{Place: update, Update: update, Miss: miss}, 120)
		online, offline := gasOf(mustNew(t, "memoryless", Options{}), trace, 0), gasOf(NewOptimal(trace, 0), trace, 0)
		// The bound is 1 + K*miss/update for a whole K, which is 2 when miss divides update.
		k := uint64(math.Ceil(float64(update) / float64(miss)))
		if online*update > offline*(update+k*miss) {
			t.Fatalf("memoryless costs %d and the optimum %d, with K = %d", online, offline, k)
		}
	})
}

func TestMemorylessMeetsItsBoundOnThePapersWorstCase(t *testing.T) {
	trace := sequence(strings.Repeat("wrrrr", 20), Costs{Place: 40, Update: 40, Miss: 10})
	online, offline := gasOf(mustNew(t, "memoryless", Options{}), trace, 0), gasOf(NewOptimal(trace, 0), trace, 0)
	if online != 2*offline {
		t.Errorf("memoryless costs %d and the optimum %d, want exactly double", online, offline)
	}
}

func TestMemorizingCountsAHeadersOneWrite(t *testing.T) {
	policy := mustNew(t, "memorizing", Options{K: 1, D: 2})
	policy.Write(Write{Key: "h", Final: true})
	for read := 1; read <= 3; read++ {
		got := policy.Read(Read{Key: "h"})
		if got != (read == 3) {
			t.Errorf("read %d replicates: %v; K+D is 3", read, got)
		}
	}
}

func TestAdaptiveTreatsHeadersAsOneSeries(t *testing.T) {
	policy := mustNew(t, "adaptive-k1", Options{K: 0.1})
	policy.Write(Write{Key: HeaderKey(0), Final: true})
	policy.Read(Read{Key: HeaderKey(0)})
	for height := uint32(1); height <= 4; height++ {
		got := policy.Write(Write{Key: HeaderKey(height), Final: true})
		if got != (height <= 3) {
			t.Errorf("header %d replicates: %v", height, got)
		}
	}
}
