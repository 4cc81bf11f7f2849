package policy

import "math"

const (
	// trackedFinals covers the largest replica pool.
	trackedFinals = 1024
	// denseLifetime is the number of writes that a replica outlives when every record gets one: the
	// default size of the pool.
	denseLifetime = 256
	// creditInReplicas caps an account. It carries a whole commit of headers whose reads are yet to
	// come, and is the most that is wasted when the reads stop.
	creditInReplicas = 128
	// debtInMisses floors an account, so that a few reads revive it after any drought.
	debtInMisses = 2
	// readDelay is the number of writes within which most of a record's reads are taken to come.
	readDelay = 128
)

// finalModel places records that are written once. Such a record has no history when it is written,
// so the model learns by kind: it keeps an account of what replicating every record of a kind would
// have saved and cost, whether or not it did, and replicates while that account is in credit. Only
// reads bring credit, so with none it spends nothing.
type finalModel struct {
	Expected account // replicating, at its write, a record that lookahead points to
	Quiet    account // the same, for one where lookahead saw nothing
	Unseen   account // the same, for one that lookahead could not scan
	Reread   account // replicating any record at its first read

	Carried carriedModel
	Runs    runs
	Writes  uint64
	Records table[finalRecord]
}

type finalKind uint8

const (
	forgotten finalKind = iota
	expected
	quiet
	unseen
)

type finalRecord struct {
	Kind    finalKind
	Written uint64 // the value of Writes at the time
	Placed  bool   // at its write
	Reads   uint32
	// Expected is the reads that lookahead saw coming, and Carried those that have come with a proof.
	Expected, Carried uint32
}

// account is gas saved less gas spent, within bounds that make it forget the distant past.
type account struct {
	Balance float64
	// Young is the gas spent on replicas whose reads may be still to come. It fades with each write
	// since SpentAt. Forgiving it would let the first few reads of a commit outweigh all its headers.
	Young   float64
	SpentAt uint64
}

// spend charges a replica after a number of writes, and reports whether the account could pay.
func (a *account) spend(costs Costs, writes uint64) bool {
	place := float64(costs.Place)
	a.Young = a.Young*math.Exp(-float64(writes-a.SpentAt)/readDelay) + place
	a.SpentAt = writes
	a.Balance = min(a.Balance, creditInReplicas*place) - place
	a.Balance = max(a.Balance, -a.Young-debtInMisses*float64(costs.Miss))
	return a.Balance > 0
}

func (a *account) earn(gas uint64) { a.Balance += float64(gas) }

func (m *finalModel) account(kind finalKind) *account {
	switch kind {
	case expected:
		return &m.Expected
	case quiet:
		return &m.Quiet
	default:
		return &m.Unseen
	}
}

func (m *finalModel) write(w Write) bool {
	kind := quiet
	if w.Expected > 0 {
		kind = expected
	} else if w.Unscanned {
		kind = unseen
	}
	m.Writes++
	if m.Writes == 1 {
		m.Expected.earn(uint64(trustedRuns*w.Run.Length) * w.Costs.Place)
	}
	place := m.account(kind).spend(w.Costs, m.Writes)
	if w.Run.Length > 0 {
		worthwhile := m.Runs.write(w)
		place = place && (worthwhile || kind != expected)
	}
	place = m.Carried.write(w) || place
	record := finalRecord{Kind: kind, Written: m.Writes, Placed: place, Expected: uint32(w.Expected)}
	*m.Records.obtain(w.Key, finalRecord{}, trackedFinals) = record
	return place
}

func (m *finalModel) read(r Read) bool {
	record := m.Records.obtain(r.Key, finalRecord{}, trackedFinals)
	if r.Carried {
		m.Carried.read(record)
		return r.Hit // No delivery follows on which a replica could ride.
	}
	record.Reads++
	r.Costs.Place = m.Runs.place(r.Costs, r.Run)
	if record.Reads > 1 {
		m.Reread.earn(r.Costs.Miss)
		paid := record.Reads - 1
		if r.Run.Length > 0 { // Its first miss had no chance to earn a replica, so that counts too.
			paid++
		}
		return r.Hit || float64(paid) >= r.Costs.inMisses(r.Costs.Place)
	}
	if m.servedFromWrite(record, r.Hit) {
		m.account(record.Kind).earn(r.Costs.Miss)
	}
	// Runs that overlap pass for rereads, though the replicas of one would not answer the other.
	return m.Reread.spend(r.Costs, m.Writes) && r.Run.Length == 0 || r.Hit
}

// servedFromWrite reports whether a replica placed at the record's write answered this read, or
// would have lasted long enough to.
func (m *finalModel) servedFromWrite(record *finalRecord, hit bool) bool {
	if record.Placed {
		return hit
	}
	return record.Kind == expected || record.Kind != forgotten && m.Writes-record.Written < denseLifetime
}
