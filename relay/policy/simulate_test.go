package policy

import (
	"flag"
	"testing"

	"pgregory.net/rapid"
)

// chain is a cost model: it holds replicas as a policy directs and adds up the gas.
type chain struct {
	policy   Policy
	firstUse uint64

	gas          uint64
	hits, placed int
	replicas     map[Key]bool
	occupants    map[slotID]Key
}

func newChain(policy Policy, firstUse uint64) *chain {
	return &chain{policy: policy, firstUse: firstUse, replicas: map[Key]bool{}, occupants: map[slotID]Key{}}
}

func (c *chain) place(op Op) {
	slot := op.slot()
	occupant, used := c.occupants[slot]
	if !used {
		c.gas += c.firstUse
	}
	delete(c.replicas, occupant)
	c.occupants[slot], c.replicas[op.Key] = op.Key, true
	c.gas += op.Costs.Place
	c.placed++
}

func (c *chain) write(op Op, hints Write) bool {
	hints.Key, hints.Costs, hints.Replicated = op.Key, op.Costs, c.replicas[op.Key]
	keep := c.policy.Write(hints)
	switch {
	case keep && hints.Replicated:
		c.gas += op.Costs.Update
	case keep:
		c.place(op)
	case hints.Replicated:
		c.gas += op.Costs.Evict
		delete(c.replicas, op.Key)
	}
	return keep
}

func (c *chain) read(op Op) bool {
	hit := c.replicas[op.Key]
	keep := c.policy.Read(Read{Key: op.Key, Costs: op.Costs, Hit: hit})
	if hit {
		c.hits++
		return keep
	}
	c.gas += op.Costs.Miss
	if keep {
		c.place(op)
	}
	return keep
}

// run applies a trace and returns the decisions, R for a replica and - for none.
func (c *chain) run(trace []Op) string {
	decisions := make([]byte, len(trace))
	for i, op := range trace {
		decisions[i] = '-'
		if op.Read && c.read(op) || !op.Read && c.write(op, Write{}) {
			decisions[i] = 'R'
		}
	}
	return string(decisions)
}

func gasOf(policy Policy, trace []Op, firstUse uint64) uint64 {
	c := newChain(policy, firstUse)
	c.run(trace)
	return c.gas
}

// sequence spells one record's operations as w and r.
func sequence(ops string, costs Costs) []Op {
	trace := make([]Op, len(ops))
	for i, op := range ops {
		trace[i] = Op{Key: "k", Read: op == 'r', Costs: costs}
	}
	return trace
}

func mustNew(tb interface{ Fatal(...any) }, name string, options Options) Policy {
	policy, err := New(name, options)
	if err != nil {
		tb.Fatal(err)
	}
	return policy
}

func drawTrace(t *rapid.T, costs Costs, maxOps int) []Op {
	return rapid.SliceOfN(rapid.Custom(func(t *rapid.T) Op {
		return Op{Key: rapid.SampledFrom([]Key{"a", "b", "c"}).Draw(t, "key"), Read: rapid.Bool().Draw(t, "read"), Costs: costs}
	}), 0, maxOps).Draw(t, "trace")
}

func drawCosts(t *rapid.T) Costs {
	gas := rapid.Uint64Range(0, 100)
	return Costs{Place: gas.Draw(t, "place"), Update: gas.Draw(t, "update"), Evict: gas.Draw(t, "evict"), Miss: gas.Draw(t, "miss")}
}

func wantRatio(t *testing.T, what string, got, baseline uint64, most float64) {
	t.Helper()
	ratio := float64(got) / float64(baseline)
	t.Logf("%s: %d / %d = %.3f", what, got, baseline, ratio)
	if ratio > most {
		t.Errorf("%s is %.3f, want at most %.3f", what, ratio, most)
	}
}

// TestMain seeds the property tests. Pass -rapid.seed=0 for a random seed.
func TestMain(m *testing.M) {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		panic(err)
	}
	m.Run()
}
