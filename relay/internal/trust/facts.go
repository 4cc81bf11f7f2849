package trust

import (
	"math/big"

	"github.com/grubrelay/grubrelay/relay/internal/calldata"
)

// Schedule says when headers are due. Its fields are those of relay.Schedule.
type Schedule struct {
	Batch, Every, MaxLag, Confirmations uint32
	OnDemand                            bool
}

// Facts are what the loop knows when it asks a mode for the next action.
type Facts struct {
	Standing
	Schedule Schedule
	// Synced says that the store has caught up with the node. Best and BestWork then describe its last header.
	Synced   bool
	Best     uint32
	BestWork *big.Int
	// Awaited holds the reads that wait for confirmations.
	Awaited []calldata.Query
	// Flush makes every header due.
	Flush bool
	// Watching says that only what is false is ours to act on.
	Watching bool
	MayBond  bool
	// Defended says that this step has made its call that defends.
	Defended bool
	// ReadFunds is for Observe, which calls it only if it must.
	ReadFunds func() (Funds, error)
}

// Due reports whether the schedule calls for a commit.
func (s Facts) Due() bool {
	lag := s.Best - s.Shared
	if lag == 0 || s.Flush {
		return lag > 0
	}
	if !s.Schedule.OnDemand {
		return lag >= s.Schedule.Every
	}
	for _, read := range s.Awaited {
		if read.MetBy(s.Best) && !read.MetBy(s.Shared) {
			return true
		}
	}
	return lag >= s.Schedule.MaxLag
}

// LastAfter ends a commit at the best header, or after as many as the limit and the schedule allow.
func (s Facts) LastAfter(parent, limit uint32) uint32 {
	if s.Schedule.Batch != 0 {
		limit = min(limit, s.Schedule.Batch)
	}
	return parent + min(s.Best-parent, limit)
}
