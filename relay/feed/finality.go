package feed

import (
	"context"
	"errors"
	"slices"
	"sync"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/store"
)

const (
	// keptStates is how many recent states every Ethereum node is relied on to have.
	keptStates = 64
	// maxSightings bounds what is remembered while finality stalls.
	maxSightings = 1024
)

// sightings are the digests that were read at the head, oldest first. Once such a block is
// final, the chain cannot go back beyond its digest, and it takes no old state to know that.
type sightings struct {
	mu    sync.Mutex
	reads []sighting
}

type sighting struct {
	block  eth.Block
	digest store.MapDigest
}

// reachable returns the digests that the chain has and could go back to, or none if it cannot tell.
func (c *Contract) reachable(ctx context.Context) ([]store.MapDigest, error) {
	final, err := c.client.Finalized(ctx)
	if errors.Is(err, eth.ErrNoFinality) {
		return nil, nil
	}
	if err != nil {
		return nil, err
	}
	head, err := c.client.Head(ctx)
	if err != nil {
		return nil, err
	}
	current, err := c.digestIn(ctx, head)
	if current == nil {
		return nil, err
	}
	settled := c.seen.advance(sighting{head, *current}, final.Number)
	if head.Number <= final.Number+keptStates {
		digest, _ := c.digestIn(ctx, final)
		if digest != nil { // A sighting does as well, only later.
			return []store.MapDigest{*digest, *current}, nil
		}
	}
	if settled == nil {
		return nil, nil
	}
	stands, err := c.client.Canonical(ctx, settled.block)
	if !stands {
		return nil, err
	}
	return []store.MapDigest{settled.digest, *current}, nil
}

// digestIn returns nil for a block before the deployment.
func (c *Contract) digestIn(ctx context.Context, block eth.Block) (*store.MapDigest, error) {
	reply, err := c.client.CallIn(ctx, block, c.Address, binding.PackDigest())
	if err != nil || len(reply) == 0 {
		return nil, err
	}
	digest, err := binding.UnpackDigest(reply)
	if err != nil {
		return nil, err
	}
	return new(store.MapDigest(digest)), nil
}

// advance adds a sighting, and returns the newest one up to the finalized height, if there is one.
func (s *sightings) advance(now sighting, finalized uint64) (settled *sighting) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if len(s.reads) < maxSightings {
		s.reads = append(s.reads, now)
	}
	for i, read := range slices.Backward(s.reads) {
		if read.block.Number <= finalized {
			s.reads = s.reads[i:]
			return &read
		}
	}
	return nil
}
