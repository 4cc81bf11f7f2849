package optimistic

// A watcher loses a deposit when it doubts valid headers that its node lacks. The budget bounds what a bad node
// can cost. It refills with time, so that no run of losses stops the watcher for good.
const (
	budgetSize = 12
	// windowsPerRefill is how long the budget takes to regain one.
	windowsPerRefill = 12
	// A lost dispute counts for one. An audit has a larger deposit.
	auditWeight = 3
)

// budget is the time, on Ethereum's clock, from which it is whole again.
type budget uint64

func (b budget) left(now, window uint64) int {
	refill := windowsPerRefill * window
	missing := (max(uint64(b), now) - now + refill - 1) / refill
	return budgetSize - int(min(missing, budgetSize))
}

// withOne returns the budget with at least one left.
func (b budget) withOne(now, window uint64) budget {
	return min(b, budget(now+(budgetSize-1)*windowsPerRefill*window))
}

// less returns the budget after a loss. It never falls below empty.
func (b budget) less(weight, now, window uint64) budget {
	refill := windowsPerRefill * window
	return budget(min(max(uint64(b), now)+weight*refill, now+budgetSize*refill))
}
