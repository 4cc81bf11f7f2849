package policy

// adaptiveWindow is the number of past writes that the paper's heuristics average over.
const adaptiveWindow = 3

// adaptive is the pair of heuristics in the paper's appendix. At a write, both predict the reads to
// come as the mean over the last three writes. K1 replicates when that exceeds K; K2 does the
// opposite. The choice stands until the next write.
type adaptive struct {
	saved[adaptiveState]
	options     Options
	pastRepeats bool // K1
}

type adaptiveState struct {
	Records table[recentWrites]
	// A final record has no earlier writes of its own, so all of them form one series.
	Finals recentWrites
}

// recentWrites counts the reads that followed each of the latest writes, newest first.
type recentWrites struct {
	Reads [adaptiveWindow]uint32
	Known uint8
}

// advance starts the count for a new write and returns the mean of the earlier ones.
func (r *recentWrites) advance() float64 {
	var sum float64
	for _, reads := range r.Reads {
		sum += float64(reads)
	}
	mean := sum / float64(max(r.Known, 1))
	copy(r.Reads[1:], r.Reads[:])
	r.Reads[0] = 0
	r.Known = min(r.Known+1, adaptiveWindow)
	return mean
}

func newAdaptive(name string, options Options, pastRepeats bool) Policy {
	return &adaptive{saved[adaptiveState]{name: name}, options, pastRepeats}
}

func (a *adaptive) Write(w Write) bool {
	series := &a.state.Finals
	if !w.Final {
		series = a.state.Records.obtain(w.Key, recentWrites{}, trackedRecords)
	}
	worthIt := series.advance() > a.options.k(w.Costs, w.Costs.rewrite())
	return worthIt == a.pastRepeats
}

func (a *adaptive) Read(r Read) bool {
	series := &a.state.Finals
	if series.Known == 0 || a.state.Records.find(r.Key) != nil {
		series = a.state.Records.obtain(r.Key, recentWrites{Known: 1}, trackedRecords)
	}
	series.Reads[0]++
	return r.Hit
}
