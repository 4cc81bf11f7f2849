package policy

// memorizing is the paper's Algorithm 2, as its prose gives it. The paper's two counters matter
// only through the lead rCount - K*wCount, and its resets hold that lead between -D and D, so the
// lead is all that is kept. A record is replicated at D and evicted at -D.
type memorizing struct {
	saved[table[float64]] // each record's lead
	options               Options
}

func newMemorizing(name string, options Options) Policy {
	return &memorizing{saved[table[float64]]{name: name}, options}
}

// parameters derives K from the cost of a write, and D so that the swing from -D to D pays for one
// placement and one eviction.
func (m *memorizing) parameters(costs Costs) (k, d float64) {
	k, d = m.options.k(costs, costs.rewrite()), m.options.D
	if d == 0 {
		d = costs.inMisses(costs.Place+costs.Evict) / 2
	}
	return k, d
}

func (m *memorizing) Write(w Write) bool {
	if w.Final {
		return false // Read supplies this write, so that the many unread headers take no room.
	}
	k, d := m.parameters(w.Costs)
	lead := m.state.obtain(w.Key, 0, trackedRecords)
	*lead = max(*lead-k, -d)
	return w.Replicated && *lead > -d
}

func (m *memorizing) Read(r Read) bool {
	k, d := m.parameters(r.Costs)
	afterOneWrite := max(-k, -d)
	lead := m.state.obtain(r.Key, afterOneWrite, trackedRecords)
	*lead = min(*lead+1, d)
	return r.Hit || *lead >= d
}
