package relay

import (
	"context"

	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/relay/internal/requests"
)

// followEthereum reads the contract's new logs. The policy learns of requests
// only from them, so no provider can steer it. Of carried proofs it knows those that this relay has served.
func (r *Relay) followEthereum(ctx context.Context) (worked bool, err error) {
	logs, err := r.book.Sync(ctx, r.contract.client)
	r.showServed()
	if len(logs) > 0 {
		r.reprice(ctx)
	}
	for i := range logs {
		r.observeLog(&logs[i])
		r.mode.Learn(&logs[i])
	}
	return err == nil && !r.book.CaughtUp(), err
}

func (r *Relay) observeLog(log *types.Log) {
	if commit, err := powBinding.UnpackCommittedEvent(log); err == nil {
		r.placer.Clock = commit.Height
	} else if hit, err := powBinding.UnpackReplicaReadEvent(log); err == nil {
		r.placer.Read(hit.Height, true)
		r.emit(Event{Kind: EventHit, Height: hit.Height})
	} else if request, err := powBinding.UnpackRequestedEvent(log); err == nil {
		ticket, _ := requests.ParseTicket(request.Ticket)
		query, ok := calldata.ParseQuery(ticket.Query)
		if ok {
			for _, height := range query.Heights() {
				if r.avoidable(query) {
					r.placer.Read(height, false)
				}
				r.emit(Event{Kind: EventMiss, Height: height})
			}
		}
	}
}

// avoidable reports whether a replica would have answered a request.
func (r *Relay) avoidable(query calldata.Query) bool {
	return r.mode.Avoidable(query, r.placer.Clock, r.follower.Node.Usable)
}
