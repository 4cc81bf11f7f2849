package policy

import "math"

const (
	// expectedWindow and quietWindow are the writes of a kind over which its reads are counted.
	expectedWindow, quietWindow = 256, 2048
	// trustedReads is how many reads that lookahead points to are taken to have come, before any has.
	trustedReads = 2
	// poolsForgone is how many times the first use of a whole pool must be lost before slots are opened at a loss.
	poolsForgone = 2
)

// carriedModel places records whose readers would otherwise carry a proof. What that saves moves with the price
// of data, by orders of magnitude. So it learns how often records are read, which lasts, and prices each write anew.
type carriedModel struct {
	// Expected counts the reads that lookahead pointed to, and Others the records to which it did not.
	Expected, Others readRate
	// Young is the expected reads that may be still to come. It fades with each write.
	Young float64
	// Forgone is the gas that replicas would have saved, had their slots been used before.
	Forgone float64
}

// readRate is the share of recent chances on which a read came.
type readRate struct{ Reads, Chances float64 }

func (r *readRate) offer(chances, window float64) {
	fade := math.Exp(-1 / window)
	r.Reads, r.Chances = r.Reads*fade, r.Chances*fade+chances
}

func (m *carriedModel) write(w Write) bool {
	if w.Costs.Carry == 0 {
		return false
	}
	m.Young *= math.Exp(-1.0 / readDelay)
	var reads float64
	if w.Expected > 0 {
		due := max(m.Expected.Chances-m.Young, 0)
		reads = float64(w.Expected) * min((m.Expected.Reads+trustedReads)/(due+trustedReads), 1)
		m.Young += float64(w.Expected)
		m.Expected.offer(float64(w.Expected), expectedWindow)
	} else {
		reads = m.Others.Reads / (m.Others.Chances + trustedReads)
		m.Others.offer(1, quietWindow)
	}
	gain, firstUse := reads*float64(w.Costs.Carry)-float64(w.Costs.Place), float64(w.FirstUse)
	switch {
	case gain <= 0:
		return false
	case gain > firstUse:
		return true
	}
	// A slot's first use is repaid only if prices stay. Like one who rents skis, wait until not having it has cost more.
	m.Forgone += gain
	return m.Forgone > poolsForgone*denseLifetime*firstUse
}

// read counts no more reads than were expected, since a proof may be fetched many times and used once.
func (m *carriedModel) read(record *finalRecord) {
	if record.Kind == forgotten || record.Carried >= max(record.Expected, 1) {
		return
	}
	record.Carried++
	if record.Kind == expected {
		m.Expected.Reads++
	} else {
		m.Others.Reads++
	}
}
