package policy

import "math"

// tally is a count of successes in trials, both of which fade.
type tally struct{ Successes, Trials float32 }

func (t *tally) count(success bool) {
	t.Trials++
	if success {
		t.Successes++
	}
}

func (t *tally) fade(window float32) {
	t.Successes -= t.Successes / window
	t.Trials -= t.Trials / window
}

// absorb fades the tally by some operations, and adds what they showed.
func (t *tally) absorb(shown tally, operations, window float32) {
	kept := float32(math.Exp(-float64(operations / window)))
	*t = tally{t.Successes*kept + shown.Successes, t.Trials*kept + shown.Trials}
}

// rate blends the tally with a prior rate that counts for weight trials.
func (t tally) rate(prior, weight float64) float64 {
	return min((float64(t.Successes)+prior*weight)/(float64(t.Trials)+weight), 1)
}

// readOdds tallies the reads among the operations that followed a write, and a read.
type readOdds struct{ AfterWrite, AfterRead tally }

func (o *readOdds) after(read bool) *tally {
	if read {
		return &o.AfterRead
	}
	return &o.AfterWrite
}

func (o *readOdds) observe(afterRead, read bool, window float32) {
	o.AfterWrite.fade(window)
	o.AfterRead.fade(window)
	o.after(afterRead).count(read)
}

// chances blends the tallies with prior chances that count for weight trials.
func (o readOdds) chances(prior byLatest, weight float64) byLatest {
	return byLatest{o.AfterWrite.rate(prior.write, weight), o.AfterRead.rate(prior.read, weight)}
}

// byLatest is a figure for each kind of latest operation on a record.
type byLatest struct{ write, read float64 }

var evenChances = byLatest{0.5, 0.5}

func (b byLatest) after(read bool) float64 {
	if read {
		return b.read
	}
	return b.write
}

// towards moves a share of the way to other.
func (b byLatest) towards(other byLatest, share float64) byLatest {
	return byLatest{b.write + share*(other.write-b.write), b.read + share*(other.read-b.read)}
}

// raised adds standard errors to the chance of a read after a write, which rests on some trials.
func (b byLatest) raised(standardErrors float64, trials float32) byLatest {
	b.write = min(b.write+standardErrors*math.Sqrt(b.write*(1-b.write)/float64(trials)), 1)
	return b
}
