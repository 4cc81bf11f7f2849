package feedbench

import (
	"maps"
	"slices"
)

// rates is what the operations of a mix are drawn from.
type rates struct {
	Mix
	phases   []ycsbShares
	inserted uint64 // the number of keys at the end, with those loaded
	// draws gives each operation's draw. A read-modify-write is two operations of one.
	draws []int
}

// popularity is a key's chance of being drawn, and of lying in a scan.
type popularity struct{ drawn, scanned float64 }

// keyShares returns each loaded key's chance of being drawn.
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

// popularities covers the keys that the mix inserts too, as if they were there from the start.
func (r *rates) popularities() map[string]popularity {
	shares := r.keyShares()
	for i := uint64(r.Records); i < r.inserted; i++ {
		shares[ycsbKey(i)] = 0
	}
	keys := slices.Sorted(maps.Keys(shares))
	scanned := make([]float64, len(keys))
	for first, start := range keys {
		share := shares[start]
		for beyond := range min(r.MaxScan, len(keys)-first) {
			scanned[first+beyond] += share * float64(r.MaxScan-beyond) / float64(r.MaxScan)
		}
	}
	all := make(map[string]popularity, len(keys))
	for i, key := range keys {
		all[key] = popularity{shares[key], scanned[i]}
	}
	return all
}

// commits says after which draws an epoch ends.
func (r *rates) commits() []bool {
	ends := make([]bool, r.PhaseOps*len(r.phases))
	for operation := r.Epoch - 1; operation < len(r.draws); operation += r.Epoch {
		ends[r.draws[operation]] = true
	}
	ends[len(ends)-1] = true
	return ends
}

// chances are those of what one draw does to one key.
type chances struct{ read, write, readModifyWrite, scan float64 }

func (s ycsbShares) chances(key popularity) chances {
	update := max(1-s.read-s.scan-s.insert-s.readModifyWrite, 0)
	return chances{key.drawn * s.read, key.drawn * update, key.drawn * s.readModifyWrite, key.scanned * s.scan}
}
