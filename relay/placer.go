package relay

import (
	"maps"
	"slices"

	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/relay/policy"
)

// placer turns a policy's wishes into placements in the contract's pool, where
// a height has one possible slot. It does no I/O.
//
// Eviction is lazy, since clearing a slot costs gas and makes the next use of it
// dearer: an idle replica only loses its claim, and the next placement overwrites it.
type placer struct {
	policy policy.Policy
	// writeCosts and readCosts follow the fork in force.
	writeCosts, readCosts policy.Costs
	firstUse              uint64 // of a slot, over the price of overwriting it
	poolSize              uint32
	run                   uint32 // the headers that are read for one payment
	placerState
}

// placerState is stored. Each map has at most one entry for each slot.
type placerState struct {
	// Shown is the last header that the policy has been told of.
	Shown uint32 `json:"shown"`
	// Clock is the contract's height, by which replicas age.
	Clock  uint32           `json:"clock"`
	Wanted map[uint32]claim `json:"wanted"`
	Held   map[uint32]claim `json:"held"`
	// Payments lists the recent blocks in which a watcher saw a read coming.
	Payments []uint32 `json:"payments"`
}

// claim is a header's hold on a slot, or its wish for one.
type claim struct {
	Height uint32 `json:"height"`
	Since  uint32 `json:"since"`
	Read   bool   `json:"read,omitempty"`
}

// placement is a replica to write, and the one that it overwrites or vacant.
type placement struct{ height, evicts uint32 }

func newPlacer(p policy.Policy, poolSize, run uint32) *placer {
	return &placer{policy: p, poolSize: poolSize, run: run, placerState: placerState{Wanted: map[uint32]claim{}, Held: map[uint32]claim{}}}
}

// write shows the policy a new header.
func (p *placer) write(height uint32, expected int, scanned bool) {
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
	if p.policy.Write(policy.Write{Key: policy.HeaderKey(height), Costs: p.writeCosts, Final: true, Expected: expected, Unscanned: !scanned, Run: run}) {
		p.Wanted[height%p.poolSize] = claim{Height: height, Since: height}
	}
}

// runFrom describes the run of headers that starts at a height, and at which some reads are expected.
func (p *placer) runFrom(height uint32, starting int) policy.Run {
	if p.run <= 1 {
		return policy.Run{}
	}
	var firstUses uint64
	for i := range p.run {
		if _, used := p.Held[(height+i)%p.poolSize]; !used {
			firstUses += p.firstUse
		}
	}
	return policy.Run{Length: int(p.run), Starting: starting, FirstUse: firstUses / uint64(p.run)}
}

// read shows the policy a read that a replica answered, or would have.
func (p *placer) read(height uint32, hit bool) {
	slot := height % p.poolSize
	keep := p.policy.Read(policy.Read{Key: policy.HeaderKey(height), Costs: p.readCosts, Hit: hit, Run: p.runFrom(height, 0)})
	switch wish, taken := p.Wanted[slot]; {
	case hit && keep:
		p.Held[slot] = claim{Height: height, Since: p.Clock, Read: true}
	case hit:
		delete(p.Held, slot)
	case keep && (!taken || wish.Height <= height || p.idle(wish)):
		p.Wanted[slot] = claim{Height: height, Since: p.Clock, Read: true}
	}
}

// idle reports whether half a pool's worth of blocks has passed since a claim was made or renewed.
func (p *placer) idle(c claim) bool { return uint64(c.Since)+uint64(p.poolSize+1)/2 <= uint64(p.Clock) }

// wantedUpTo returns the heights that should get a replica in a commit up to last, lowest first.
func (p *placer) wantedUpTo(last uint32) (heights []uint32) {
	maps.DeleteFunc(p.Wanted, func(_ uint32, wish claim) bool { return p.idle(wish) })
	for _, wish := range p.Wanted {
		if wish.Height <= last {
			heights = append(heights, wish.Height)
		}
	}
	slices.Sort(heights)
	return heights
}

func (p *placer) wants(height uint32) bool {
	wish, ok := p.Wanted[height%p.poolSize]
	return ok && wish.Height == height
}

// choose returns the wanted heights that get their slot, given who is in each.
// A wish ends only when the pool is seen to hold it, so it outlives a lost commit.
func (p *placer) choose(heights, occupants []uint32) (chosen []placement) {
	for i, height := range heights {
		slot, occupant := height%p.poolSize, occupants[i]
		held, claimed := p.Held[slot]
		inUse := claimed && held.Height == occupant && !p.idle(held) && (held.Read || height < occupant)
		if occupant == height || inUse {
			delete(p.Wanted, slot)
		} else {
			chosen = append(chosen, placement{height, occupant})
		}
	}
	return chosen
}

// placed notes replicas that were written when the contract was at tip.
func (p *placer) placed(replicas []placement, tip uint32) {
	for _, replica := range replicas {
		slot := replica.height % p.poolSize
		p.Held[slot] = claim{Height: replica.height, Since: tip, Read: p.Wanted[slot].Read}
	}
}

// awaited returns the watched payments that a contract at tip has yet to bury.
func (p *placer) awaited(tip, confirmations uint32) (reads []calldata.Query) {
	p.Payments = slices.DeleteFunc(p.Payments, func(height uint32) bool {
		read := calldata.Query{Height: height, Confirmations: confirmations}
		if !read.MetBy(tip) {
			reads = append(reads, read)
		}
		return read.MetBy(tip)
	})
	return reads
}

// forgetAbove drops what is known of the blocks that a reorg removed.
func (p *placer) forgetAbove(height uint32) {
	removed := func(_ uint32, c claim) bool { return c.Height > height }
	maps.DeleteFunc(p.Wanted, removed)
	maps.DeleteFunc(p.Held, removed)
	p.Payments = slices.DeleteFunc(p.Payments, func(payment uint32) bool { return payment > height })
	p.Shown = min(p.Shown, height)
}
