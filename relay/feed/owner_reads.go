package feed

import (
	"context"
	"errors"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/relay/internal/requests"
	"github.com/grubrelay/grubrelay/relay/policy"
	"github.com/grubrelay/grubrelay/store"
)

// deliveryPlacementGas bounds the replicas that ride on one delivery. The rest wait for a commit.
const deliveryPlacementGas = 10_000_000

// read is a hit, which has only its key's hash, or a request.
type read struct {
	keyHash common.Hash
	request *query
}

// observe tells the policy of the reads in a stretch of logs. They come from the
// chain, so a provider can neither force nor suppress a replica.
func (o *Owner) observe(ctx context.Context) error {
	logs, err := o.desk.sync(ctx)
	o.placement.countBatches(logs)
	reads := readsIn(logs)
	if len(reads) == 0 {
		return err
	}
	return errors.Join(err, o.judgeReads(ctx, reads))
}

func readsIn(logs []types.Log) (reads []read) {
	for _, log := range logs {
		if hit, err := binding.UnpackReplicaReadEvent(&log); err == nil {
			reads = append(reads, read{keyHash: hit.KeyHash})
		} else if miss, err := binding.UnpackRequestedEvent(&log); err == nil {
			ticket, _ := requests.ParseTicket(miss.Ticket)
			if asked, err := parseQuery(ticket.Query); err == nil {
				reads = append(reads, read{crypto.Keccak256Hash(asked.key), &asked})
			}
		}
	}
	return reads
}

func (o *Owner) judgeReads(ctx context.Context, reads []read) error {
	keyHashes := make([][32]byte, len(reads))
	for i, r := range reads {
		keyHashes[i] = r.keyHash
	}
	state, err := o.desk.inspect(ctx, keyHashes)
	if err != nil {
		return err
	}
	if err := o.placement.refresh(ctx, o.config.Contract.client); err != nil {
		return err
	}
	for _, r := range reads {
		switch {
		case r.request == nil:
			o.placement.hit(r.keyHash, state.replicas[r.keyHash])
		case r.request.key == nil:
			err = o.judgePage(ctx, state.Head, r.request.Range)
		default:
			err = o.judgeMiss(ctx, state, r)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (o *Owner) judgeMiss(ctx context.Context, state chainState, r read) error {
	proven, err := state.Get(ctx, o.config.Source, r.request.key)
	if proven.Value != nil {
		record, replica := write{r.request.key, o.shapeOf(proven.Value)}, state.replicas[r.keyHash]
		o.placement.pathBytes = len(proven.Proof) - len(proven.Value)
		o.placement.read(r.keyHash, record, policy.Read{Costs: o.placement.costs(record.Shape, replica)}, replica.Live)
	}
	return err
}

// judgePage counts a read of each record of a page that a replica makes, or would make, cheaper.
func (o *Owner) judgePage(ctx context.Context, head Head, asked store.Range) error {
	proven, state, err := o.desk.inspectPage(ctx, head, o.config.Source, asked, o.placement.prices)
	for _, change := range proven.Records {
		keyHash, record := crypto.Keccak256Hash(change.Key), write{change.Key, o.shapeOf(change.Value)}
		replica, helps := state.replicas[keyHash]
		if helps {
			o.placement.read(keyHash, record, policy.Read{Costs: o.placement.pageCosts(record.Shape, replica), Hit: replica.Live}, replica.Live)
		}
	}
	return err
}

func (o *Owner) shapeOf(value []byte) shape { return shapeOf(value, o.config.Contract.slotLimit) }

// deliver answers requests, and places the replicas that the policy wants of them.
func (o *Owner) deliver(ctx context.Context) (bool, error) {
	var pending *epoch
	var gas uint64
	riding := map[common.Hash]bool{}
	event, placed, err := o.desk.deliver(ctx, o.config.Source, func(head Head, keyHash common.Hash, value []byte) bool {
		if !o.placement.wants(keyHash) || riding[keyHash] {
			return false
		}
		if pending == nil {
			since, _ := o.ledger.since(head.Digest) // A commit reports the error.
			pending = &since
		}
		// A record that the next commit changes gets its replica there, and is not paid for twice.
		if pending.Bulk || pending.changed[keyHash].Key != nil {
			return false
		}
		gas += o.placement.write(o.shapeOf(value), shape{})
		riding[keyHash] = gas <= deliveryPlacementGas
		return riding[keyHash]
	})
	for _, keyHash := range placed {
		delete(o.placement.wanted, keyHash)
	}
	if event.Receipt != nil {
		o.config.report(event)
	}
	return event.Delivered > 0, err
}
