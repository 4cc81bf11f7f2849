package policy

// mutableModel places records that are rewritten. It keeps, for each, how much cheaper its past
// would have been had it ended with a replica than without.
type mutableModel struct {
	Records table[int64]
}

func (m *mutableModel) write(w Write) bool {
	lead := m.Records.obtain(w.Key, 0, trackedRecords)
	*lead = max(*lead-int64(w.Costs.Update), 0)
	return *lead > 0 && (w.Replicated || *lead >= int64(w.Costs.Place))
}

func (m *mutableModel) read(r Read) bool {
	lead := m.Records.obtain(r.Key, 0, trackedRecords)
	*lead = min(*lead+int64(r.Costs.Miss), int64(r.Costs.Place+r.Costs.Evict+r.Costs.Miss))
	return r.Hit || *lead >= int64(r.Costs.Place+r.Costs.Evict)
}
