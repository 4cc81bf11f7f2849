package relay

import (
	"time"

	"github.com/ethereum/go-ethereum/core/types"
)

// EventKind says what an Event reports.
type EventKind string

// The kinds of event, with the fields that each sets.
const (
	// EventStored: Headers new headers, up to Height, were checked and stored.
	EventStored EventKind = "stored"
	// EventReorg: Bitcoin replaced the Headers blocks above Height.
	EventReorg EventKind = "reorg"
	// EventCommit: Receipt sent Headers headers up to Height, with Placed and Evicted.
	EventCommit EventKind = "commit"
	// EventDelivery: Receipt answered Requests requests, with Placed and Evicted.
	EventDelivery EventKind = "delivery"
	// EventStake: Receipt posted the bond, or opened, answered or settled a dispute.
	EventStake EventKind = "stake"
	// EventResumed: Receipt is that of a transaction which was mined late, or before a restart.
	EventResumed EventKind = "resumed"
	// EventReverted: Receipt is that of a transaction which lost a race.
	EventReverted EventKind = "reverted"
	// EventHit: a replica answered a read of Height.
	EventHit EventKind = "hit"
	// EventMiss: a consumer requested Height.
	EventMiss EventKind = "miss"
	// EventFault: a step failed with Err.
	EventFault EventKind = "fault"
)

// Event is something that a relay did or saw. Time and BitcoinHeight are always set.
type Event struct {
	Kind          EventKind
	Time          time.Time
	BitcoinHeight uint32

	Height            uint32
	Headers, Requests int
	// Placed and Evicted list the heights that gained and lost a replica.
	Placed, Evicted []uint32
	Receipt         *types.Receipt
	Err             error
}

func (r *Relay) blocksRemoved(above uint32, count int) {
	r.placer.ForgetAbove(above)
	r.emit(Event{Kind: EventReorg, Height: above, Headers: count})
}

func (r *Relay) blocksStored(upTo uint32, count int) {
	r.emit(Event{Kind: EventStored, Height: upTo, Headers: count})
}

func (r *Relay) emit(event Event) {
	event.Time, event.BitcoinHeight = r.config.Now(), r.follower.Node.Height
	log := r.config.Logger
	switch event.Kind {
	case EventReorg:
		log.Warn("Bitcoin reorganised", "forkHeight", event.Height, "removed", event.Headers)
	case EventCommit:
		log.Info("committed", "height", event.Height, "headers", event.Headers, "replicas", len(event.Placed),
			"gas", event.Receipt.GasUsed, "tx", event.Receipt.TxHash.Hex())
	case EventDelivery:
		log.Info("delivered", "requests", event.Requests, "replicas", len(event.Placed),
			"gas", event.Receipt.GasUsed, "tx", event.Receipt.TxHash.Hex())
	case EventResumed:
		log.Info("an earlier transaction was mined", "gas", event.Receipt.GasUsed, "tx", event.Receipt.TxHash.Hex())
	}
	if r.config.Observer != nil {
		r.config.Observer(event)
	}
}
