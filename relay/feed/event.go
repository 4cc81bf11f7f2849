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
	// KindReverted is a commit that lost a race, and is built again.
	KindReverted Kind = "reverted"
)

// Event is a mined transaction of an owner or a provider.
type Event struct {
	Kind      Kind
	Receipt   *types.Receipt
	Delivered int // Requests answered.
	Failed    int // Those of them whose consumer's callback reverted or ran out of gas.
	Placed    int // Replicas made.
	Updated   int // Replicas rewritten.
	Evicted   int // Replicas dropped one by one.
	// EvictedAll says that every replica was dropped at once, which counts none.
	EvictedAll bool
}

// Runtime is what an owner or a provider needs around it. Every field may be left zero.
type Runtime struct {
	Logger   *slog.Logger
	Observer func(Event)
	// Stepped is told how each step, and each Commit, ended. Every Event of it has been observed by then.
	Stepped func(Progress)
	// Advise may add the program's own way out to a step's fault, before that is logged or reported.
	Advise func(error) error
	Poll   time.Duration // The pause when Run finds nothing to do. Zero means DefaultPoll.
	Now    func() time.Time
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
	evicted := slog.Int("evicted", e.Evicted)
	if e.EvictedAll {
		evicted = slog.String("evicted", "all")
	}
	r.Logger.Info("feed "+string(e.Kind), "tx", e.Receipt.TxHash, "gas", e.Receipt.GasUsed,
		"delivered", e.Delivered-e.Failed, "failed", e.Failed, "placed", e.Placed, "updated", e.Updated, evicted)
	if r.Observer != nil {
		r.Observer(e)
	}
}

// conclude reports the end of a step, and returns its fault.
func (r Runtime) conclude(progress Progress, fault error) error {
	if fault != nil && r.Advise != nil {
		fault = r.Advise(fault)
	}
	if r.Stepped != nil {
		progress.Time, progress.Fault = r.Now(), fault
		r.Stepped(progress)
	}
	return fault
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
