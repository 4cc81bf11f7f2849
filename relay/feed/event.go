package feed

import (
	"cmp"
	"log/slog"
	"time"

	"github.com/ethereum/go-ethereum/core/types"
)

const (
	// DefaultPoll is the pause when Run finds nothing to do, unless it is told otherwise.
	DefaultPoll = 2 * time.Second
	// upkeepInterval is how often state is saved and old versions are pruned.
	upkeepInterval = 30 * time.Second
)

// Kind is what a transaction was for.
type Kind string

// The transactions of an owner or a provider.
const (
	KindCommit   Kind = "commit"
	KindDelivery Kind = "delivery"
)

// Event is a mined transaction of an owner or a provider.
type Event struct {
	Kind      Kind
	Receipt   *types.Receipt
	Delivered int // Requests answered.
	Placed    int // Replicas made.
	Updated   int // Replicas rewritten.
	Evicted   int // Replicas dropped one by one; a bulk load drops all and counts none.
}

// Runtime is what an owner or a provider needs around it. Every field may be left zero.
type Runtime struct {
	Logger   *slog.Logger
	Observer func(Event)
	Poll     time.Duration // The pause when Run finds nothing to do. Zero means DefaultPoll.
	Now      func() time.Time
}

func (r Runtime) withDefaults() Runtime {
	r.Logger = cmp.Or(r.Logger, slog.New(slog.DiscardHandler))
	r.Poll = cmp.Or(r.Poll, DefaultPoll)
	if r.Now == nil {
		r.Now = time.Now
	}
	return r
}

func (r Runtime) report(e Event) {
	r.Logger.Info("feed "+string(e.Kind), "tx", e.Receipt.TxHash, "gas", e.Receipt.GasUsed,
		"delivered", e.Delivered, "placed", e.Placed, "updated", e.Updated, "evicted", e.Evicted)
	if r.Observer != nil {
		r.Observer(e)
	}
}

// upkeepDue reports whether the interval has passed since last, and if so restarts it.
func (r Runtime) upkeepDue(last *time.Time) bool {
	now := r.Now()
	if now.Sub(*last) < upkeepInterval {
		return false
	}
	*last = now
	return true
}
