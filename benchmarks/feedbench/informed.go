package feedbench

import (
	"math"

	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/feed"
	"github.com/grubrelay/grubrelay/relay/policy"
)

const informedName = "informed"

// rates is what the operations of a mix are drawn from.
type rates struct {
	Mix
	phases []ycsbShares
}

// keyShares returns each key's chance of being drawn.
func (r *rates) keyShares() map[string]float64 {
	// Later ranks are so many and so rare that hashing spreads them evenly.
	const distinctRanks = 1 << 17
	shares := map[string]float64{}
	for i := range uint64(r.Records) {
		shares[ycsbKey(i)] = (1 - zipfianBelow(distinctRanks)) / float64(r.Records)
	}
	for rank := range uint64(distinctRanks) {
		shares[r.keyOfRank(rank)] += zipfianBelow(rank+1) - zipfianBelow(rank)
	}
	return shares
}

// readShare is that of an operation, counted from 0.
func (r *rates) readShare(operation int) float64 { return r.phases[operation/r.PhaseOps].read }

// informed knows all of a mix but its draws, and makes the choices whose expected gas is least. What
// optimal saves beyond it is luck, which no policy can learn.
type informed struct {
	policy.Policy // for its marshalling, since this one keeps no history
	rates         *rates
	shares        map[policy.Key]float64
	reuse         uint64 // the price of a replica for a key that has had one
	drawn         int    // operations so far, with the one in progress
}

func newInformed(w *Workload, schedule eth.Schedule) (policy.Policy, error) {
	shares := map[policy.Key]float64{}
	for key, share := range w.rates.keyShares() {
		shares[policy.Key(crypto.Keccak256([]byte(key)))] = share
	}
	never, err := policy.New("never", policy.Options{})
	return &informed{Policy: never, rates: w.rates, shares: shares, reuse: feed.Costs(schedule, w.sampleValue(), 0).Place}, err
}

// prospect is the gas that a key is expected to cost from some point on, for each state of its replica.
// An absent one stays as it is now, and may never have had its slots.
type prospect struct{ absent, evicted, live float64 }

// prospects works back from the last operation to now, for a key with and without a write that awaits its commit.
func (p *informed) prospects(key policy.Key, costs policy.Costs) (clean, written prospect) {
	place, reuse, miss := float64(costs.Place), float64(p.reuse), float64(costs.Miss)
	share, total := p.shares[key], p.rates.PhaseOps*len(p.rates.phases)
	for done := total; ; done-- {
		if done%p.rates.Epoch == 0 || done == total {
			written = prospect{
				absent:  min(clean.absent, place+clean.live),
				evicted: min(clean.evicted, reuse+clean.live),
				live:    min(float64(costs.Evict)+clean.evicted, float64(costs.Update)+clean.live),
			}
		}
		if done <= p.drawn {
			return clean, written
		}
		read := share * p.rates.readShare(done-1)
		before := func(after prospect) prospect {
			return prospect{
				absent:  (1-share)*after.absent + (share-read)*written.absent + read*(miss+min(after.absent, place+after.live)),
				evicted: (1-share)*after.evicted + (share-read)*written.evicted + read*(miss+min(after.evicted, reuse+after.live)),
				live:    (1-share+read)*after.live + (share-read)*written.live,
			}
		}
		clean, written = before(clean), before(written)
	}
}

func (p *informed) Write(w policy.Write) bool {
	after, _ := p.prospects(w.Key, w.Costs)
	if w.Replicated {
		return float64(w.Costs.Update)+after.live < float64(w.Costs.Evict)+after.evicted
	}
	return float64(w.Costs.Place)+after.live < after.absent
}

func (p *informed) Read(r policy.Read) bool {
	if r.Hit {
		return true
	}
	clean, written := p.prospects(r.Key, r.Costs)
	// A policy hears of a write only at its commit, so there may be one already.
	earlier := p.drawn - 1
	unwritten := math.Pow(1-p.shares[r.Key]*(1-p.rates.readShare(earlier)), float64(earlier%p.rates.Epoch))
	return float64(r.Costs.Place) < unwritten*(clean.absent-clean.live)+(1-unwritten)*(written.absent-written.live)
}
