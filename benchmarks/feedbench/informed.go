package feedbench

import (
	"math"

	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/feed"
	"github.com/grubrelay/grubrelay/relay/policy"
)

const informedName = "informed"

// informed knows all of a mix but its draws, and makes the choices whose expected gas is least at the
// owner's prices. What optimal saves beyond it is luck, which no policy can learn.
type informed struct {
	policy.Policy // for its marshalling, since this one keeps no history
	rates         *rates
	keys          map[policy.Key]popularity
	commits       []bool
	reuse         float64 // the price of a replica for a key that has had one
	// miss and pageMiss are what a replica spares a read of its key, as last priced, and a scan.
	miss, pageMiss float64

	begun    int // operations so far, with the one in progress
	scanning bool
}

func newInformed(w *Workload, schedule eth.Schedule) (policy.Policy, error) {
	keys := map[policy.Key]popularity{}
	for key, popular := range w.rates.popularities() {
		keys[policy.Key(crypto.Keccak256([]byte(key)))] = popular
	}
	never, err := policy.New("never", policy.Options{})
	costs := feed.Costs(schedule, w.sampleValue(), 0)
	return &informed{
		Policy: never, rates: w.rates, keys: keys, commits: w.rates.commits(),
		reuse: float64(costs.Place), miss: float64(costs.Miss), pageMiss: float64(feed.PageCosts(schedule, w.sampleValue()).Miss),
	}, err
}

// begin tells the policy how far the mix has got.
func (p *informed) begin(o op) {
	p.scanning = o.kind == opScan
	if o.kind != opCommit {
		p.begun++
	}
}

// draw is the one in progress, counted from 0.
func (p *informed) draw() int { return p.rates.draws[p.begun-1] }

// prospect is the gas that a key is expected to cost from some point on, for each state of its replica.
// An absent one stays as it is now, and may never have had its slots.
type prospect struct{ absent, evicted, live float64 }

// plus adds another prospect, which comes with some chance.
func (a prospect) plus(chance float64, b prospect) prospect {
	return prospect{a.absent + chance*b.absent, a.evicted + chance*b.evicted, a.live + chance*b.live}
}

// prospects works back from the last draw to the end of this one, for a key with and without a write that awaits its commit.
func (p *informed) prospects(key policy.Key, costs policy.Costs) (clean, written prospect) {
	place, popular := float64(costs.Place), p.keys[key]
	beforeRead := func(after prospect, miss float64) prospect {
		if miss == 0 { // The policy is not asked.
			return after
		}
		return prospect{miss + min(after.absent, place+after.live), miss + min(after.evicted, p.reuse+after.live), after.live}
	}
	for draw := len(p.commits) - 1; ; draw-- {
		if p.commits[draw] {
			written = prospect{
				absent:  min(clean.absent, place+clean.live),
				evicted: min(clean.evicted, p.reuse+clean.live),
				live:    min(float64(costs.Evict)+clean.evicted, float64(costs.Update)+clean.live),
			}
		}
		if draw == p.draw() {
			return clean, written
		}
		c := p.rates.phases[draw/p.rates.PhaseOps].chances(popular)
		wrote := prospect{}.plus(c.write, written).plus(c.readModifyWrite, beforeRead(written, p.miss))
		untouched := 1 - c.read - c.write - c.readModifyWrite - c.scan
		clean = wrote.plus(untouched, clean).plus(c.read, beforeRead(clean, p.miss)).plus(c.scan, beforeRead(clean, p.pageMiss))
		written = wrote.plus(untouched, written).plus(c.read, beforeRead(written, p.miss)).plus(c.scan, beforeRead(written, p.pageMiss))
	}
}

// hopeless reports whether all the misses that a key can expect cost less than a replica, which spares working out the rest.
func (p *informed) hopeless(key policy.Key, costs policy.Costs) bool {
	var missed float64
	for i, phase := range p.rates.phases {
		left := min(max((i+1)*p.rates.PhaseOps-p.draw(), 0), p.rates.PhaseOps)
		c := phase.chances(p.keys[key])
		missed += float64(left) * ((c.read+c.readModifyWrite)*p.miss + c.scan*p.pageMiss)
	}
	return missed <= float64(costs.Place)
}

func (p *informed) Write(w policy.Write) bool {
	p.miss = float64(w.Costs.Miss)
	if !w.Replicated && p.hopeless(w.Key, w.Costs) {
		return false
	}
	after, _ := p.prospects(w.Key, w.Costs)
	if w.Replicated {
		return float64(w.Costs.Update)+after.live < float64(w.Costs.Evict)+after.evicted
	}
	return float64(w.Costs.Place)+after.live < after.absent
}

func (p *informed) Read(r policy.Read) bool {
	if !p.scanning {
		p.miss = float64(r.Costs.Miss)
	}
	if r.Hit || p.hopeless(r.Key, r.Costs) {
		return r.Hit
	}
	clean, written := p.prospects(r.Key, r.Costs)
	// A policy hears of a write only at its commit, so there may be one already, or this read may be half of one.
	c := p.rates.phases[p.draw()/p.rates.PhaseOps].chances(p.keys[r.Key])
	earlier := p.draw() - p.rates.draws[(p.begun-1)/p.rates.Epoch*p.rates.Epoch]
	unwritten := math.Pow(1-c.write-c.readModifyWrite, float64(earlier))
	if c.readModifyWrite > 0 {
		unwritten *= c.read / (c.read + c.readModifyWrite)
	}
	return float64(r.Costs.Place) < unwritten*(clean.absent-clean.live)+(1-unwritten)*(written.absent-written.live)
}
