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
	// unreadWeight is how many writes that no read followed are assumed before any is seen.
	unreadWeight = 8
	// phaseWeight is how many of a phase's operations the shared odds count for.
	phaseWeight = 0.5
	// ownEvidence and sharedEvidence bound the evidence, as log odds, that one record and all records
	// follow the phase. sharedShare is the part of a record's evidence that speaks for all.
	ownEvidence, sharedEvidence, sharedShare = 8, 4, 0.2
	// waitWindow is the number of a record's operations over which the wait between them is averaged.
	waitWindow = 32
	// luckyWaits lengthens that average by as many waits: of many records, some come back soon by chance.
	luckyWaits = 2
	// goneForGood is the share of records not yet back that count as gone where waits are weighed too.
	// The rest are only slow, and would be discounted twice.
	goneForGood = 0.6
)

// mutableModel places records that are rewritten. It estimates how likely a record is to be used
// again and how likely that use is to be a read, and from those what a replica is worth.
type mutableModel struct {
	Records table[mutableRecord]
	// Shared is the odds of a read over all records. It stands in for a record with little history.
	Shared readOdds
	// Returns is, for records that have had 1, 2, ... operations, how many came back for another.
	Returns [coldAges]tally
	// Unread is, of the writes to records that had never been read, how many a read followed.
	Unread tally
	Phases phases
	Stake  stake
	// Follows is the evidence that the phase's odds foretell a record's operations better than its own do.
	Follows float32
}

type mutableRecord struct {
	Age      uint16 // visits seen
	LastRead bool
	Odds     readOdds
	Follows  float32 // adds to the model's
	Round    uint32  // of its latest operation
	Wait     float32 // rounds between its operations
	Unphased bool    // whether it would have a replica if phases were ignored
}

// unread reports whether a record has only ever been written.
func (r mutableRecord) unread() bool { return !r.LastRead && r.Odds.AfterRead.Trials == 0 }

func (m *mutableModel) write(w Write) bool {
	return m.decide(m.observe(w.Key, false), w.Replicated, w.Costs)
}

func (m *mutableModel) read(r Read) bool {
	return m.decide(m.observe(r.Key, true), r.Hit, r.Costs)
}

// decide heeds phases for as long as the stake on them lasts.
func (m *mutableModel) decide(record *mutableRecord, replicated bool, costs Costs) bool {
	// A replica that pays at even odds has little to fear from a change of phase.
	phased := m.Phases.Changes > 0 && costs.Update >= costs.Miss
	actual := move{replicated, m.wants(*record, phased && m.Stake.left(), replicated, costs)}
	unphased := actual
	if phased {
		unphased = move{record.Unphased, m.wants(*record, false, record.Unphased, costs)}
	}
	record.Unphased = unphased.has
	m.Stake.charge(record.LastRead, actual, unphased, costs)
	return actual.has
}

// wants reports whether to have a replica after the record's latest operation.
func (m *mutableModel) wants(record mutableRecord, phased, replicated bool, costs Costs) bool {
	switch {
	case replicated && record.LastRead:
		return true
	case replicated:
		return m.worth(record, phased, costs, benefitOfDoubt)+float64(costs.Evict) > float64(costs.Update)
	case record.unread() && !m.firstReadsRepay(costs):
		return false
	}
	return m.worth(record, phased, costs, 0) > float64(costs.Place)
}

// firstReadsRepay reports whether enough records get a first read to place one ahead of it. The odds that
// all records share cannot tell, since a few records that are read often make up most of those.
func (m *mutableModel) firstReadsRepay(costs Costs) bool {
	chance := m.Unread.rate(0, unreadWeight)
	return chance*float64(costs.Miss) > (1-chance)*float64(costs.Place)
}

func (m *mutableModel) observe(key Key, read bool) *mutableRecord {
	record := m.Records.obtain(key, mutableRecord{}, trackedRecords)
	m.Phases.observe(read)
	m.countUnread(*record, read)
	// A record that is read and then written in one round was most likely changed by its reader: that is one visit.
	sameVisit := !read && record.LastRead && record.Round == m.Phases.Rounds && record.Age <= coldAges
	if record.Age > 0 {
		m.compareForecasts(record, read)
		m.Phases.RoundOdds.after(record.LastRead).count(read)
		record.Wait += (float32(m.Phases.Rounds-record.Round) - record.Wait) / float32(min(record.Age, waitWindow))
		record.Odds.observe(record.LastRead, read, ownWindow)
		m.Shared.observe(record.LastRead, read, sharedWindow)
	}
	record.LastRead, record.Round = read, m.Phases.Rounds
	if !sameVisit {
		m.countVisit(record)
	}
	return record
}

func (m *mutableModel) countUnread(record mutableRecord, read bool) {
	switch {
	case !record.unread():
	case !read:
		m.Unread.fade(returnWindow)
		m.Unread.Trials++
	case record.Age > 0:
		m.Unread.Successes++
	}
}

func (m *mutableModel) countVisit(record *mutableRecord) {
	if record.Age > 0 && record.Age <= coldAges {
		m.Returns[record.Age-1].Successes++
	}
	record.Age = min(record.Age, 1<<15) + 1
	if record.Age <= coldAges {
		m.Returns[record.Age-1].fade(returnWindow)
		m.Returns[record.Age-1].Trials++
	}
}

// compareForecasts weighs whether the phase's odds or the record's own made an operation likelier.
func (m *mutableModel) compareForecasts(record *mutableRecord, read bool) {
	likelihood := func(chances byLatest) float64 {
		const surest = 0.999
		chance := chances.after(record.LastRead)
		if !read {
			chance = 1 - chance
		}
		return min(max(chance, 1-surest), surest)
	}
	phase := m.phaseChances()
	evidence := float32(math.Log(likelihood(phase) / likelihood(record.Odds.chances(phase, sharedWeight))))
	m.Follows = min(max(m.Follows+sharedShare*evidence, -sharedEvidence), sharedEvidence)
	record.Follows = min(max(record.Follows+evidence, -ownEvidence), ownEvidence)
}

func (m *mutableModel) sharedChances() byLatest { return m.Shared.chances(evenChances, 1) }

func (m *mutableModel) phaseChances() byLatest {
	return m.Phases.Odds.chances(m.sharedChances(), phaseWeight)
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

// outlook is the chances that a record's next operation is a read, in this phase and after it.
type outlook struct {
	now, later byLatest
	lasts      float64 // the chance that the phase lasts from one of the record's operations to the next
	gone       float64 // the share of the learnt chance of no next operation that counts
}

// outlook goes by the record's own history until the feed has changed phase. From then on that history
// may be of another phase, so it yields to the phase's odds as far as those have foretold better.
func (m *mutableModel) outlook(record mutableRecord, phased bool, costs Costs, doubt float64) outlook {
	own := record.Odds.chances(m.sharedChances(), sharedWeight).raised(doubt, record.Odds.AfterWrite.Trials+sharedWeight)
	if !phased {
		return outlook{own, own, 1, 1}
	}
	// The phase's odds stray for all records at once, which earns them twice the doubt.
	phase := m.phaseChances().raised(2*doubt, m.Phases.Odds.AfterWrite.Trials+1)
	follows := 1 / (1 + math.Exp(-float64(m.Follows+record.Follows)))
	wait := float64(m.Phases.Rounds)
	if record.Age > 1 {
		wait = float64(record.Wait) * (1 + luckyWaits/float64(record.Age-1))
	}
	return outlook{own.towards(phase, follows), own.towards(evenChances, follows), m.Phases.lasts(wait), goneForGood}
}

// worth is the gas that having a replica now is expected to save, if every later choice is made
// well. It works backwards from the horizon, with one value for this phase and one for those after it.
func (m *mutableModel) worth(record mutableRecord, phased bool, costs Costs, doubt float64) float64 {
	ahead := m.outlook(record, phased, costs, doubt)
	var now, later byLatest
	for age := int(record.Age) + horizon; age >= int(record.Age); age-- {
		returns := 1 - ahead.gone*(1-m.returns(age))
		later = worthBefore(later, ahead.later, returns, costs)
		now = later.towards(worthBefore(now, ahead.now, returns, costs), ahead.lasts)
	}
	return now.after(record.LastRead)
}

// worthBefore takes a replica's worth back over one operation, which comes with the chance returns.
func worthBefore(worth, reads byLatest, returns float64, costs Costs) byLatest {
	place, update, evict, miss := float64(costs.Place), float64(costs.Update), float64(costs.Evict), float64(costs.Miss)
	// Whoever has no replica can buy one at the next operation, which caps what having one saves.
	ifRead := miss + min(worth.read, place)
	ifWritten := max(worth.write-update, -evict) - max(worth.write-place, 0)
	return byLatest{
		write: returns * (reads.write*ifRead + (1-reads.write)*ifWritten),
		read:  returns * (reads.read*ifRead + (1-reads.read)*ifWritten),
	}
}
