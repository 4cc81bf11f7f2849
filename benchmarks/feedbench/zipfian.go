package feedbench

import "math"

// YCSB draws ranks by the method of Gray et al.: over ten billion items whatever the record count,
// with skew 0.99. Go's rand.Zipf needs a skew above 1.
const (
	items = 1e10
	theta = 0.99
	zeta  = 26.46902820178302 // the sum of n^-theta over the items
)

var (
	firstTwo = 1 + math.Pow(2, -theta)
	eta      = (1 - math.Pow(2/items, 1-theta)) / (1 - firstTwo/zeta)
)

// zipfianRank maps a uniform draw to a rank, counted from 0.
func zipfianRank(u float64) uint64 {
	if u*zeta < 1 {
		return 0
	}
	if u*zeta < firstTwo {
		return 1
	}
	return uint64(items * math.Pow(eta*u-eta+1, 1/(1-theta)))
}

// zipfianBelow is the chance that a draw's rank is lower than rank.
func zipfianBelow(rank uint64) float64 {
	if rank < 2 {
		return float64(rank) / zeta
	}
	return (math.Pow(float64(rank)/items, 1-theta) + eta - 1) / eta
}
