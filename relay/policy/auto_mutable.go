package policy

import "math"

const (
	// horizon is the number of a record's operations that a decision looks ahead.
	horizon = 128
	// ownWindow and sharedWindow are the numbers of operations over which the odds of a read are
	// averaged, for one record and for all together.
	ownWindow    = 64
	sharedWindow = 128
	// sharedWeight is how many of a record's own operations the shared odds count for.
	sharedWeight = 3
	// coldAges is the number of a record's first operations after which the odds of another are learnt.
	coldAges = 8
	// returnWindow is the number of records over which those odds are averaged.
	returnWindow = 1024
	// benefitOfDoubt raises the odds of a read, in standard errors, for a replica that exists. The odds
	// sag between rare reads, and without it a replica would be evicted just before each of them.
	benefitOfDoubt = 0.5
)

// mutableModel places records that are rewritten. It estimates how likely a record is to be used
// again and how likely that use is to be a read, and from those what a replica is worth.
type mutableModel struct {
	Records table[mutableRecord]
	// Shared is the odds of a read over all records. It stands in for a record with little history.
	Shared readOdds
	// Returns is, for records that have had 1, 2, ... operations, how many came back for another.
	Returns [coldAges]tally
}

type mutableRecord struct {
	Age      uint16 // operations seen
	LastRead bool
	Odds     readOdds
}

// readOdds tallies the reads among the operations that followed a write, and a read.
type readOdds struct{ AfterWrite, AfterRead tally }

func (o *readOdds) observe(afterRead, read bool, window float32) {
	t := &o.AfterWrite
	if afterRead {
		t = &o.AfterRead
	}
	o.AfterWrite.fade(window)
	o.AfterRead.fade(window)
	t.Trials++
	if read {
		t.Successes++
	}
}

// tally is a count of successes in trials, both of which fade.
type tally struct{ Successes, Trials float32 }

func (t *tally) fade(window float32) {
	t.Successes -= t.Successes / window
	t.Trials -= t.Trials / window
}

// rate blends the tally with a prior rate that counts for weight trials.
func (t tally) rate(prior, weight float64) float64 {
	return min((float64(t.Successes)+prior*weight)/(float64(t.Trials)+weight), 1)
}

func (m *mutableModel) write(w Write) bool {
	record := m.observe(w.Key, false)
	if w.Replicated {
		return m.worth(record, w.Costs, benefitOfDoubt)+float64(w.Costs.Evict) > float64(w.Costs.Update)
	}
	return m.worth(record, w.Costs, 0) > float64(w.Costs.Place)
}

func (m *mutableModel) read(r Read) bool {
	record := m.observe(r.Key, true)
	return r.Hit || m.worth(record, r.Costs, 0) > float64(r.Costs.Place)
}

func (m *mutableModel) observe(key Key, read bool) mutableRecord {
	record := m.Records.obtain(key, mutableRecord{}, trackedRecords)
	if record.Age > 0 {
		record.Odds.observe(record.LastRead, read, ownWindow)
		m.Shared.observe(record.LastRead, read, sharedWindow)
		if record.Age <= coldAges {
			m.Returns[record.Age-1].Successes++
		}
	}
	record.LastRead = read
	record.Age = min(record.Age, 1<<15) + 1
	if record.Age <= coldAges {
		m.Returns[record.Age-1].fade(returnWindow)
		m.Returns[record.Age-1].Trials++
	}
	return *record
}

// returns is the chance that a record of some age is used again. Short of evidence, a record is
// taken to be halfway through its life, which makes the policy rent until it has paid the price of
// buying.
func (m *mutableModel) returns(age int) float64 {
	halfway := float64(age) / float64(age+1)
	if age > coldAges {
		return halfway
	}
	return m.Returns[age-1].rate(halfway, sharedWeight)
}

// worth is the gas that having a replica now is expected to save, if every later choice is made
// well. It works backwards from the horizon, with one value for each kind of latest operation.
func (m *mutableModel) worth(record mutableRecord, costs Costs, doubt float64) float64 {
	place, update, evict, miss := float64(costs.Place), float64(costs.Update), float64(costs.Evict), float64(costs.Miss)
	readAfterWrite := record.Odds.AfterWrite.rate(m.Shared.AfterWrite.rate(0.5, 1), sharedWeight)
	trials := float64(record.Odds.AfterWrite.Trials) + sharedWeight
	readAfterWrite += doubt * math.Sqrt(readAfterWrite*(1-readAfterWrite)/trials)
	readAfterWrite = min(readAfterWrite, 1)
	readAfterRead := record.Odds.AfterRead.rate(m.Shared.AfterRead.rate(0.5, 1), sharedWeight)
	var afterWrite, afterRead float64
	for age := int(record.Age) + horizon; age >= int(record.Age); age-- {
		// Whoever has no replica can buy one at the next operation, which caps what having one saves.
		ifRead := miss + min(afterRead, place)
		ifWritten := max(afterWrite-update, -evict) - max(afterWrite-place, 0)
		returns := m.returns(age)
		afterWrite = returns * (readAfterWrite*ifRead + (1-readAfterWrite)*ifWritten)
		afterRead = returns * (readAfterRead*ifRead + (1-readAfterRead)*ifWritten)
	}
	if record.LastRead {
		return afterRead
	}
	return afterWrite
}
