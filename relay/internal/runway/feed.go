package runway

import "time"

// DailyAt is the cost of a day with a commit in each epoch, as a feed that is never idle makes.
// Without an epoch it is Daily, which will do for a provider's deliveries.
func (f Funds) DailyAt(epoch time.Duration) float64 {
	if epoch <= 0 {
		return f.Daily()
	}
	return f.Commit * float64(24*time.Hour) / float64(max(epoch, f.blockTime)) // An owner waits for one commit before it sends the next.
}
