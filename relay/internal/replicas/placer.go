// Package replicas decides which headers go in the contract's pool of replicas.
package replicas

import (
	"maps"
	"math"
	"slices"

	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/relay/policy"
)

// Placer turns a policy's wishes into placements in the contract's pool, where
// a height has one possible slot. It does no I/O.
//
// Eviction is lazy, since clearing a slot costs gas and makes the next use of it
// dearer: an idle replica only loses its hold, and the next placement overwrites it.
type Placer struct {
	policy policy.Policy
	// WriteCosts and ReadCosts follow the fork in force and the price of data.
	WriteCosts, ReadCosts policy.Costs
	FirstUse              uint64 // of a slot, over the price of overwriting it
	poolSize              uint32
	run                   uint32 // the headers that are read for one payment
	State
}

// State is stored. Each map has at most one entry for each slot.
type State struct {
	// Shown is the last header that the policy has been told of.
	Shown uint32 `json:"shown"`
	// Clock is the contract's height, by which replicas age.
	Clock  uint32          `json:"clock"`
	Wanted map[uint32]hold `json:"wanted"`
	Held   map[uint32]hold `json:"held"`
	// Payments lists the recent blocks in which a watcher saw a read coming.
	Payments []uint32 `json:"payments"`
}

// hold is a header's right to a slot, or its wish for one.
type hold struct {
	Height uint32 `json:"height"`
	Since  uint32 `json:"since"`
	Read   bool   `json:"read,omitempty"`
	// Shortens says that the replica has stood in for a carried proof.
	Shortens bool `json:"shortens,omitempty"`
}

// Vacant is the occupant of a pool slot that holds no replica.
const Vacant = math.MaxUint32

// Placement is a replica to write, and the one that it overwrites or Vacant.
type Placement struct{ Height, Evicts uint32 }

// NewPlacer returns a placer for a pool, whose consumers read so many headers for a payment.
func NewPlacer(p policy.Policy, poolSize, run uint32) *Placer {
	return &Placer{policy: p, poolSize: poolSize, run: run, State: State{Wanted: map[uint32]hold{}, Held: map[uint32]hold{}}}
}

// Write shows the policy a new header.
func (p *Placer) Write(height uint32, expected int, scanned bool) {
	p.Shown = height
	run := p.runFrom(height, expected)
	if expected > 0 {
		p.Payments = append(p.Payments, height)
	}
	for _, payment := range p.Payments[max(0, len(p.Payments)-int(p.run)):] {
		if payment < height && height-payment < p.run {
			expected++
		}
	}
	write := policy.Write{Key: policy.HeaderKey(height), Costs: p.WriteCosts, Final: true, Expected: expected, Unscanned: !scanned, Run: run}
	_, used := p.Held[height%p.poolSize]
	if !used {
		write.FirstUse = p.FirstUse
	}
	if p.policy.Write(write) {
		p.Wanted[height%p.poolSize] = hold{Height: height, Since: height}
	}
}

// runFrom describes the run of headers that starts at a height, and at which some reads are expected.
func (p *Placer) runFrom(height uint32, starting int) policy.Run {
	if p.run <= 1 {
		return policy.Run{}
	}
	var firstUses uint64
	for i := range p.run {
		_, used := p.Held[(height+i)%p.poolSize]
		if !used {
			firstUses += p.FirstUse
		}
	}
	return policy.Run{Length: int(p.run), Starting: starting, FirstUse: firstUses / uint64(p.run)}
}

// Read shows the policy a read that a replica answered, or would have.
func (p *Placer) Read(height uint32, hit bool) {
	held := p.Held[height%p.poolSize]
	if hit && held.Height == height && held.Shortens {
		return // Carried has counted it. It saved a proof's bytes, and no request.
	}
	p.read(height, policy.Read{Costs: p.ReadCosts, Hit: hit, Run: p.runFrom(height, 0)})
}

// Carried shows the policy a read for which a proof was served: a short one, if a replica answers.
func (p *Placer) Carried(height uint32, hit bool) {
	costs := p.ReadCosts
	costs.Place, costs.Miss = p.WriteCosts.Place, costs.Carry
	p.read(height, policy.Read{Costs: costs, Hit: hit, Carried: true})
}

func (p *Placer) read(height uint32, read policy.Read) {
	read.Key = policy.HeaderKey(height)
	slot, hit, keep := height%p.poolSize, read.Hit, p.policy.Read(read)
	wish, taken := p.Wanted[slot]
	switch {
	case hit && keep:
		p.Held[slot] = hold{Height: height, Since: p.Clock, Read: true, Shortens: read.Carried}
	case hit:
		delete(p.Held, slot)
	case keep && (!taken || wish.Height <= height || p.idle(wish)):
		p.Wanted[slot] = hold{Height: height, Since: p.Clock, Read: true}
	}
}

// idle reports whether half a pool's worth of blocks has passed since a hold was made or renewed.
func (p *Placer) idle(c hold) bool { return uint64(c.Since)+uint64(p.poolSize+1)/2 <= uint64(p.Clock) }

// WantedUpTo returns the heights that should get a replica in a commit up to last, lowest first.
func (p *Placer) WantedUpTo(last uint32) (heights []uint32) {
	maps.DeleteFunc(p.Wanted, func(_ uint32, wish hold) bool { return p.idle(wish) })
	for _, wish := range p.Wanted {
		if wish.Height <= last {
			heights = append(heights, wish.Height)
		}
	}
	slices.Sort(heights)
	return heights
}

// Wants reports whether the policy wishes for a replica of a height.
func (p *Placer) Wants(height uint32) bool {
	wish, ok := p.Wanted[height%p.poolSize]
	return ok && wish.Height == height
}

// Choose returns the wanted heights that get their slot, given who is in each.
// A wish ends only when the pool is seen to hold it, so it outlives a lost commit.
func (p *Placer) Choose(heights, occupants []uint32) (chosen []Placement) {
	for i, height := range heights {
		slot, occupant := height%p.poolSize, occupants[i]
		held, isHeld := p.Held[slot]
		inUse := isHeld && held.Height == occupant && !p.idle(held) && (held.Read || height < occupant)
		if occupant == height || inUse {
			delete(p.Wanted, slot)
		} else {
			chosen = append(chosen, Placement{height, occupant})
		}
	}
	return chosen
}

// Placed notes replicas that were written when the contract was at tip.
func (p *Placer) Placed(replicas []Placement, tip uint32) {
	for _, replica := range replicas {
		slot := replica.Height % p.poolSize
		p.Held[slot] = hold{Height: replica.Height, Since: tip, Read: p.Wanted[slot].Read}
	}
}

// Awaited returns the watched payments that a contract at tip has yet to bury.
func (p *Placer) Awaited(tip, confirmations uint32) (reads []calldata.Query) {
	p.Payments = slices.DeleteFunc(p.Payments, func(height uint32) bool {
		read := calldata.Query{Height: height, Confirmations: confirmations}
		if !read.MetBy(tip) {
			reads = append(reads, read)
		}
		return read.MetBy(tip)
	})
	return reads
}

// ForgetAbove drops what is known of the blocks that a reorg removed.
func (p *Placer) ForgetAbove(height uint32) {
	removed := func(_ uint32, c hold) bool { return c.Height > height }
	maps.DeleteFunc(p.Wanted, removed)
	maps.DeleteFunc(p.Held, removed)
	p.Payments = slices.DeleteFunc(p.Payments, func(payment uint32) bool { return payment > height })
	p.Shown = min(p.Shown, height)
}
