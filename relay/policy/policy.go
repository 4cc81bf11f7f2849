// Package policy decides which records are worth a replica on chain.
//
// A policy is told of each write and each read, and answers whether the record should have a
// replica now. It does no I/O, keeps a bounded state, and is not safe for concurrent use. The
// header relay and the key-value feed share these policies.
package policy

import (
	"encoding"
	"fmt"
	"math"
	"strconv"
	"strings"
)

// Default names the policy to use when the operator has chosen none.
const Default = "auto"

// Key identifies a record.
type Key string

// HeaderKey is the key of the Bitcoin header at a height.
func HeaderKey(height uint32) Key {
	return Key(strconv.FormatUint(uint64(height), 10))
}

// Costs is the gas at stake for one record.
type Costs struct {
	Place  uint64 // to make a replica
	Update uint64 // to rewrite a replica when its record is written
	Evict  uint64 // to drop a replica when its record is written
	Miss   uint64 // what a miss costs more than a hit
	Carry  uint64 // what a carried proof costs more than a hit; zero unless data has a price of its own
}

// inMisses expresses gas as a number of misses.
func (c Costs) inMisses(gas uint64) float64 {
	return float64(gas) / float64(max(c.Miss, 1))
}

// rewrite is the gas that a write costs for having a replica. A record that is written only once
// has no price for an update.
func (c Costs) rewrite() uint64 {
	if c.Update == 0 {
		return c.Place
	}
	return c.Update
}

// Write is a write that is about to be committed.
type Write struct {
	Key        Key
	Costs      Costs
	Replicated bool // the record has a replica, which this write must update or evict
	Final      bool // the record is never rewritten, as a header is not
	Expected   int  // reads that lookahead sees coming
	Unscanned  bool // lookahead could not look: the block is pruned, or nothing is watched
	Run        Run
	// FirstUse is what the replica costs over Costs.Place, if its slot has never been used.
	FirstUse uint64
}

// Run describes consumers that read several consecutive records at once, and miss unless all have
// replicas. Costs.Miss is then one record's share. The zero value means that records are read singly.
type Run struct {
	Length   int    // records in a read
	Starting int    // of a write's Expected reads, those that start at its record
	FirstUse uint64 // what a replica costs over Costs.Place, on average, for slots that were never used
}

// Read is a read that a replica answered or would have answered. A read that carries its own proof
// gains from a replica only where data has a price of its own, so elsewhere a policy is not told of it.
type Read struct {
	Key   Key
	Costs Costs
	Hit   bool // a replica answered
	Run   Run
	// Carried says that the reader was given a proof to carry. Costs.Miss is then Costs.Carry.
	Carried bool
}

// Policy places replicas. Its marshalled state carries it over a restart.
type Policy interface {
	// Write reports whether the record should have a replica once it is written.
	Write(Write) bool
	// Read reports whether the record should have a replica once it is read.
	Read(Read) bool

	encoding.BinaryMarshaler
	encoding.BinaryUnmarshaler
}

// Options overrides the paper's parameters. A zero is derived from each record's Costs.
type Options struct {
	// K is the number of misses that cost as much as writing a replica.
	K float64
	// D is the lead, in reads, that makes the memorizing policy change its mind.
	D float64
}

// k is the override, or else gas as a number of misses.
func (o Options) k(costs Costs, gas uint64) float64 {
	if o.K > 0 {
		return o.K
	}
	return costs.inMisses(gas)
}

func (o Options) validate() error {
	for _, value := range []float64{o.K, o.D} {
		if value < 0 || math.IsNaN(value) || math.IsInf(value, 0) {
			return fmt.Errorf("the policy's K is %v and D is %v: each must be a positive number, or 0 to derive it from gas costs", o.K, o.D)
		}
	}
	return nil
}

var catalogue = []struct {
	name  string
	build func(name string, options Options) Policy
}{
	{"never", func(name string, _ Options) Policy { return &static{saved[bool]{name: name}, false} }},
	{"always", func(name string, _ Options) Policy { return &static{saved[bool]{name: name}, true} }},
	{"memoryless", func(name string, o Options) Policy { return newMemoryless(name, o) }},
	{"memorizing", newMemorizing},
	{"adaptive-k1", func(name string, o Options) Policy { return newAdaptive(name, o, true) }},
	{"adaptive-k2", func(name string, o Options) Policy { return newAdaptive(name, o, false) }},
	{"lookahead", func(name string, o Options) Policy { return lookahead{newMemoryless(name, o)} }},
	{Default, newAuto},
}

// Names lists the policies that New makes.
func Names() []string {
	names := make([]string, len(catalogue))
	for i, entry := range catalogue {
		names[i] = entry.name
	}
	return names
}

// New makes the named policy, with no history.
func New(name string, options Options) (Policy, error) {
	if err := options.validate(); err != nil {
		return nil, err
	}
	for _, entry := range catalogue {
		if strings.EqualFold(entry.name, name) {
			return entry.build(entry.name, options), nil
		}
	}
	if strings.EqualFold(name, Optimal) {
		return nil, fmt.Errorf("policy %q needs the whole trace in advance, so only benchmarks can run it: choose one of %s",
			name, strings.Join(Names(), ", "))
	}
	return nil, fmt.Errorf("unknown policy %q: choose one of %s", name, strings.Join(Names(), ", "))
}
