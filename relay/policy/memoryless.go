package policy

// memoryless is the paper's Algorithm 1: a write evicts, and the Kth read since then replicates.
type memoryless struct {
	saved[table[uint32]] // reads since each record's last write
	options              Options
}

func newMemoryless(name string, options Options) *memoryless {
	return &memoryless{saved[table[uint32]]{name: name}, options}
}

func (m *memoryless) Write(w Write) bool {
	reads := m.state.find(w.Key)
	if reads != nil {
		*reads = 0
	}
	return false
}

func (m *memoryless) Read(r Read) bool {
	k := m.options.k(r.Costs, r.Costs.Place+r.Costs.Evict)
	reads := m.state.obtain(r.Key, 0, trackedRecords)
	if float64(*reads) < k {
		*reads++
	}
	return r.Hit || float64(*reads) >= k
}
