package feed

import (
	"context"
	"errors"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/relay/internal/requests"
)

// read is a hit, or a miss if it has the key.
type read struct {
	keyHash common.Hash
	key     []byte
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
			if key := queriedKey(ticket.Query); key != nil {
				reads = append(reads, read{crypto.Keccak256Hash(key), key})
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
	if o.placement.schedule, err = o.config.Contract.client.Schedule(ctx); err != nil {
		return err
	}
	for _, r := range reads {
		replica := state.replicas[r.keyHash]
		if r.key == nil {
			o.placement.hit(r.keyHash, replica)
			continue
		}
		proven, err := state.Get(ctx, o.config.Source, r.key)
		if err != nil {
			return err
		}
		if proven.Value != nil {
			o.placement.pathBytes = len(proven.Proof) - len(proven.Value)
			o.placement.miss(r.keyHash, write{r.key, shapeOf(proven.Value, o.config.Contract.slotLimit)}, replica)
		}
	}
	return nil
}

// deliver answers requests, and places the replicas that the policy wants of them.
func (o *Owner) deliver(ctx context.Context) (bool, error) {
	var pending *epoch
	outcome, err := o.desk.deliver(ctx, o.config.Source, func(head Head, key []byte) bool {
		keyHash := crypto.Keccak256Hash(key)
		if !o.placement.wants(keyHash) {
			return false
		}
		if pending == nil {
			since, _ := o.ledger.since(head.Digest) // A commit reports the error.
			pending = &since
		}
		// A record that the next commit changes gets its replica there, and is not paid for twice.
		return !pending.Bulk && pending.changed[keyHash].Key == nil
	})
	if outcome.Receipt == nil {
		return false, err
	}
	event := Event{Kind: KindDelivery, Receipt: outcome.Receipt, Delivered: len(outcome.Delivered)}
	for _, answer := range outcome.Delivered {
		if keyHash := crypto.Keccak256Hash(queriedKey(answer.Ticket.Query)); answer.Replicate && o.placement.wants(keyHash) {
			delete(o.placement.wanted, keyHash)
			event.Placed++
		}
	}
	o.config.report(event)
	return event.Delivered > 0, err
}
