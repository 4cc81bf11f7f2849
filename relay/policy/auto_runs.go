package policy

import "math"

const (
	// paceWindow is the number of writes over which expected reads are counted.
	paceWindow = 512
	// halvingPace is the count at which later replicas are trusted to repay half of a slot's first use.
	halvingPace = 2
	// trustedRuns is the opening credit of runs that lookahead points to. Only consumers without proofs
	// have a reason to declare runs, and a first commit's worth of misses is dear.
	trustedRuns = 8
)

// runs decides whether a whole run of records is worth its slots. One replica repays a slot's first
// use at its first read, but a run shares one miss among several slots. So it pays only if runs
// overlap, or come often enough for the slots to be used again.
type runs struct {
	// Pace counts the reads that lookahead has seen, and fades with each write.
	Pace float64
	// Chosen is the number of records, from the next write on, that belong to a run worth replicating.
	Chosen int
}

// write reports whether the record belongs to a run that is worth replicating.
func (r *runs) write(w Write) bool {
	r.Pace = r.Pace*math.Exp(-1.0/paceWindow) + float64(w.Run.Starting)
	saved := float64(w.Run.Starting*w.Run.Length) * float64(w.Costs.Miss)
	if saved > float64(w.Run.Length-r.Chosen)*float64(r.place(w.Costs, w.Run)) {
		r.Chosen = w.Run.Length
	}
	chosen := r.Chosen > 0
	r.Chosen = max(r.Chosen-1, 0)
	return chosen
}

// place is the price of a replica, with the part of its slot's first use that later ones may not repay.
func (r *runs) place(costs Costs, run Run) uint64 {
	return costs.Place + uint64(float64(run.FirstUse)/(1+r.Pace/halvingPace))
}
