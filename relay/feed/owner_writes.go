package feed

import (
	"context"
	"fmt"
	"slices"

	"github.com/grubrelay/grubrelay/store"
)

// scale is how much the commit of a write knows of its keys.
type scale int

const (
	// ordinary writes are each put to the policy.
	ordinary scale = iota
	// A refresh is put to the policy only for keys that have a replica or have been read.
	refresh
	// A load lists no keys, so its commit evicts every replica.
	load
)

// A refresh's keys must fit one row of the ledger, where each takes some bytes more than its length.
const maxRefreshBytes, refreshKeyOverhead = 1_000_000, 8

func scaleOf(changes []store.Change) scale {
	if len(changes) <= store.MaxChanges {
		return ordinary
	}
	size := 0
	for _, change := range changes {
		size += len(change.Key) + refreshKeyOverhead
	}
	if size <= maxRefreshBytes {
		return refresh
	}
	return load
}

// Put writes records, all or none; a nil value deletes its key. Once it returns they are durable, and the
// next commit publishes them. Of more than store.MaxChanges, the policy hears only of keys that are
// read or replicated. Changes with over 1 MB of keys are a Load.
func (o *Owner) Put(ctx context.Context, changes ...store.Change) error {
	return o.write(ctx, changes, ordinary)
}

// Load is Put for many records. The policy is not told of them, and their commit evicts every replica.
func (o *Owner) Load(ctx context.Context, changes []store.Change) error {
	return o.write(ctx, changes, load)
}

// write takes changes that may be part of a larger write, whose scale is whole.
func (o *Owner) write(ctx context.Context, changes []store.Change, whole scale) error {
	changes, err := store.SortChanges(changes)
	if err != nil {
		return err
	}
	o.writing.Lock()
	defer o.writing.Unlock()
	return o.writeSorted(ctx, changes, whole)
}

// writeSorted moves the ledger only after the provider has the changes. If it is cut short in between,
// the next write names the old digest as its parent, and the provider goes back to that.
func (o *Owner) writeSorted(ctx context.Context, changes []store.Change, whole scale) (err error) {
	if len(changes) == 0 {
		return nil
	}
	whole = max(whole, scaleOf(changes))
	next := entry{Bulk: whole == load, Refresh: whole == refresh}
	if !next.Bulk {
		for _, change := range changes {
			next.Writes = append(next.Writes, write{slices.Clone(change.Key), o.shapeOf(change.Value)})
		}
	}
	if next.Digest, err = o.advance(ctx, o.Digest(), changes); err != nil {
		return err
	}
	return o.ledger.append(next)
}

// advance has the provider make changes, and computes the digest after them from its proofs.
func (o *Owner) advance(ctx context.Context, digest store.MapDigest, changes []store.Change) (store.MapDigest, error) {
	parts := splitChanges(changes)
	for i, part := range parts {
		witness, err := o.config.Source.Apply(ctx, digest, part)
		if err != nil {
			return digest, fmt.Errorf("write to the provider: %w", lostIfUnknown(err))
		}
		if digest, err = digest.Advance(part, witness); err != nil {
			return digest, fmt.Errorf("the provider's proof of the write is false: %w", err)
		}
		parts[i] = nil
	}
	return digest, nil
}
