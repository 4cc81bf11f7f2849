package feed

import (
	"bytes"
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/eth"
)

// Commit closes the epoch now, which is how an urgent write skips the wait. With nothing
// written it renews the digest's time. It returns the receipt of the transaction that carried
// the digest; replicas that did not fit follow in others.
func (o *Owner) Commit(ctx context.Context) (*types.Receipt, error) {
	o.stepping.Lock()
	defer o.stepping.Unlock()
	for {
		// Reads only guide the policy, so a failure to see them does not stop a commit.
		if err := o.observe(ctx); err != nil {
			o.config.Logger.Warn("committing without the latest reads", "reason", err)
			break
		}
		if o.desk.book.CaughtUp() {
			break
		}
	}
	receipt, err := o.commit(ctx)
	return receipt, o.conclude(err)
}

func (o *Owner) commitDue(ctx context.Context) (bool, error) {
	head, err := o.desk.inspect(ctx, nil)
	if err != nil {
		return false, err
	}
	o.head = head.Head
	now := o.config.Now()
	if head.Digest == o.Digest() {
		o.openSince = time.Time{}
	} else if o.openSince.IsZero() {
		o.openSince = now
	}
	due := o.nextCommit()
	return !due.IsZero() && !now.Before(due), nil
}

// nextCommit is when the epoch ends or, with nothing written, the heartbeat is due. It is zero for never.
func (o *Owner) nextCommit() time.Time {
	switch {
	case o.head.Digest != o.Digest() && !o.openSince.IsZero():
		return o.openSince.Add(o.config.Epoch)
	case o.config.Heartbeat <= 0:
		return time.Time{}
	case o.committedAt.After(o.head.UpdatedAt):
		return o.committedAt.Add(o.config.Heartbeat)
	}
	return o.head.UpdatedAt.Add(o.config.Heartbeat)
}

func (o *Owner) commit(ctx context.Context) (first *types.Receipt, err error) {
	for gas := uint64(commitGas); ; {
		receipt, more, err := o.commitOnce(ctx, gas)
		if errors.Is(err, eth.ErrTooLarge) && gas > commitGas/64 {
			gas /= 2
			continue
		}
		if err != nil {
			return first, fmt.Errorf("commit the feed's digest: %w", explain(err))
		}
		if first == nil {
			first = receipt
		}
		if !more {
			clear(o.placement.wanted)
			return first, nil
		}
	}
}

// commitOnce builds a commit on the chain's own account of the replicas. If that is out of
// date by the time that the commit is mined, the contract refuses it.
func (o *Owner) commitOnce(ctx context.Context, gas uint64) (receipt *types.Receipt, more bool, err error) {
	contract, started := o.config.Contract, o.config.Now()
	head, err := o.desk.inspect(ctx, nil)
	if err != nil {
		return nil, false, err
	}
	pending, err := o.ledger.since(head.Digest)
	if err != nil {
		return nil, false, err
	}
	keys := o.keysToInspect(pending)
	state, err := o.desk.inspect(ctx, keys)
	if err != nil {
		return nil, false, err
	}
	if state.Digest != head.Digest {
		return nil, false, errMoved
	}
	if err := o.placement.refresh(ctx, contract.client); err != nil {
		return nil, false, err
	}
	o.placement.judge(pending, keys, state)
	plan := planCommit(pending, keys, state, o.placement, gas)
	data, event, err := o.encode(ctx, plan, pending, state)
	if err != nil {
		return nil, false, err
	}
	// A digest whose records the provider has lost, or forked from, would leave the feed unreadable.
	if err := (Head{Digest: pending.Digest}).CheckRecords(ctx, o.config.Source); err != nil {
		return nil, false, err
	}
	event.Receipt, err = o.config.Sender.Send(ctx, eth.Tx{To: &contract.Address, Data: data})
	if event.Receipt != nil {
		o.desk.book.Mined(event.Receipt)
	}
	if event.Receipt != nil && err != nil {
		o.config.report(Event{Kind: KindReverted, Receipt: event.Receipt})
	}
	if err != nil {
		return nil, false, err
	}
	o.head = Head{pending.Digest, o.config.Now().UTC().Truncate(time.Second)} // The next step reads the block's own time.
	for _, keyHash := range plan.write {
		delete(o.placement.wanted, keyHash)
	}
	// What was written while this was being mined has waited since it began, at most.
	o.openSince, o.committedAt = started, started
	o.config.report(event)
	return event.Receipt, plan.more, nil
}

func (o *Owner) keysToInspect(pending epoch) (keys [][32]byte) {
	for keyHash := range pending.changed {
		keys = append(keys, keyHash)
	}
	for keyHash := range o.placement.wanted {
		keys = append(keys, keyHash)
	}
	slices.SortFunc(keys, func(a, b [32]byte) int { return bytes.Compare(a[:], b[:]) })
	return slices.Compact(keys)
}

// encode fetches the values of the plan's replicas, each with its proof against the new digest.
func (o *Owner) encode(ctx context.Context, plan commitPlan, pending epoch, state chainState) ([]byte, Event, error) {
	event := Event{Kind: KindCommit, EvictedAll: plan.reload}
	if plan.reload {
		return binding.PackReload(pending.Digest, state.version), event, nil
	}
	var changes []byte
	add := func(keyHash [32]byte, value []byte) {
		changes = append(binary.BigEndian.AppendUint16(append(changes, keyHash[:]...), uint16(len(value))), value...)
		live := state.replicas[keyHash].Live
		switch {
		case value == nil:
			event.Evicted++
		case live:
			event.Updated++
		default:
			event.Placed++
		}
	}
	for _, keyHash := range plan.evict {
		add(keyHash, nil)
	}
	for _, keyHash := range plan.write {
		proven, err := Head{Digest: pending.Digest}.Get(ctx, o.config.Source, o.placement.wanted[keyHash].Key)
		if err != nil {
			return nil, event, err
		}
		if proven.Value != nil || state.replicas[keyHash].Live {
			add(keyHash, proven.Value)
		}
	}
	return binding.PackGPuts(pending.Digest, state.version, changes), event, nil
}
