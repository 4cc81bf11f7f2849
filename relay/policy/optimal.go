package policy

import "slices"

// Optimal names the policy that NewOptimal makes.
const Optimal = "optimal"

// Op is one step of a trace that is known in advance.
type Op struct {
	Key   Key
	Read  bool // otherwise a write
	Costs Costs
	// Slot, if not zero, is the record's place in a pool: placing a replica displaces the one that
	// has the same Slot. Records whose Slot is zero displace nothing.
	Slot uint64
}

// slotID is a slot of the pool, or a record's own.
type slotID struct {
	shared uint64
	own    Key
}

func (op Op) slot() slotID {
	if op.Slot == 0 {
		return slotID{own: op.Key}
	}
	return slotID{shared: op.Slot}
}

// NewOptimal makes the cheapest placements for a trace, for benchmarks to compare with. The first
// replica in each slot costs firstUse more than its Costs.Place.
//
// A record's nth write and nth read get the decisions planned for them, so the trace may leave out
// records that are never read. Whatever it leaves out is not replicated.
func NewOptimal(trace []Op, firstUse uint64) Policy {
	slots := map[slotID][]Op{}
	for _, op := range trace {
		slots[op.slot()] = append(slots[op.slot()], op)
	}
	o := &optimal{saved: saved[progress]{name: Optimal}, plan: map[series][]bool{}}
	for _, ops := range slots {
		for i, replicate := range planSlot(ops, firstUse) {
			id := series{ops[i].Key, ops[i].Read}
			o.plan[id] = append(o.plan[id], replicate)
		}
	}
	return o
}

type optimal struct {
	saved[progress]
	plan map[series][]bool
}

// series is the reads, or the writes, of one record.
type series struct {
	Key  Key
	Read bool
}

// progress counts the decisions that each series has used.
type progress map[series]uint

func (o *optimal) Write(w Write) bool { return o.next(series{w.Key, false}) }

func (o *optimal) Read(r Read) bool { return o.next(series{r.Key, true}) || r.Hit }

func (o *optimal) next(id series) bool {
	plan, used := o.plan[id], o.state[id]
	if used >= uint(len(plan)) {
		return false
	}
	if o.state == nil {
		o.state = progress{}
	}
	o.state[id]++
	return plan[used]
}

// occupancy is what a slot holds.
type occupancy struct {
	used, held bool
	key        Key
}

// route is the cheapest way found to an occupancy.
type route struct {
	occupancy
	gas     uint64
	choices *choice
}

// choice is a list, latest first, of the operations after which the record has a replica.
type choice struct {
	op      int
	earlier *choice
}

// planSlot finds the cheapest decisions for the operations that share a slot, by dynamic
// programming over what the slot holds.
func planSlot(ops []Op, firstUse uint64) []bool {
	last := map[Key]int{}
	for i, op := range ops {
		last[op.Key] = i
	}
	routes := []route{{}}
	for i, op := range ops {
		var next []route
		for _, from := range routes {
			without, with := from.branch(i, op, firstUse)
			if last[op.Key] == i {
				// Nothing reads this replica again, which keeps the set of routes small.
				with.occupancy = occupancy{used: true}
			}
			next = keepCheaper(keepCheaper(next, without), with)
		}
		routes = next
	}
	best := routes[0]
	for _, r := range routes {
		if r.gas < best.gas {
			best = r
		}
	}
	plan := make([]bool, len(ops))
	for c := best.choices; c != nil; c = c.earlier {
		plan[c.op] = true
	}
	return plan
}

// branch extends a route by operation i, once for each decision.
func (r route) branch(i int, op Op, firstUse uint64) (without, with route) {
	without = r
	with = route{occupancy{true, true, op.Key}, r.gas, &choice{i, r.choices}}
	replicated := r.held && r.key == op.Key
	switch {
	case replicated && op.Read:
		return with, with
	case replicated:
		without.occupancy = occupancy{used: true}
		without.gas += op.Costs.Evict
		with.gas += op.Costs.Update
		return without, with
	case op.Read:
		without.gas += op.Costs.Miss
	}
	with.gas = without.gas + op.Costs.Place
	if !r.used {
		with.gas += firstUse
	}
	return without, with
}

func keepCheaper(routes []route, candidate route) []route {
	i := slices.IndexFunc(routes, func(r route) bool { return r.occupancy == candidate.occupancy })
	if i < 0 {
		return append(routes, candidate)
	}
	if candidate.gas < routes[i].gas {
		routes[i] = candidate
	}
	return routes
}
