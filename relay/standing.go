package relay

import (
	"context"
	"errors"
	"time"

	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/store"
)

// standing is how the contract's chain relates to the store's.
type standing struct {
	latest calldata.Head
	// tip is the contract's tip, or nil if the store has never held it.
	tip *store.Entry
	// shared is the highest block that both chains are known to have.
	shared uint32
	// witness is a head that proves the blocks up to shared, and witnessTip its
	// tip. That is nil if the store can reproduce no head.
	witness    calldata.Head
	witnessTip *store.Entry
	readAt     time.Time
}

// onBestChain reports whether the contract's tip is in the store's chain.
func (s standing) onBestChain() bool { return s.tip != nil && s.shared == s.latest.Height }

// refreshStanding reads the contract at the block that the logs have shown, so
// that requests, heads and our own last transaction all agree.
func (r *Relay) refreshStanding(ctx context.Context) (standing, error) {
	block, err := r.book.Present(ctx, r.contract.client)
	if err != nil {
		return standing{}, err
	}
	heads, err := r.contract.headsIn(ctx, block)
	if err != nil {
		return standing{}, err
	}
	return r.locate(heads)
}

// locate finds the contract's heads in the store by their digests, which needs
// neither old logs nor a node that still serves orphans.
func (r *Relay) locate(heads calldata.Heads) (standing, error) {
	s := standing{latest: heads.Latest(), shared: r.contract.Anchor.Height, readAt: r.config.Now()}
	for i, head := range heads {
		tip, err := r.entryOf(head)
		if err != nil {
			return s, err
		}
		if tip == nil {
			continue
		}
		shared, err := r.headers.ForkPoint(*tip)
		if err != nil {
			return s, err
		}
		if s.witnessTip == nil || shared > s.shared {
			s.shared, s.witness, s.witnessTip = shared, head, tip
		}
		if i == 0 {
			s.tip = tip
			break
		}
	}
	r.standing.Store(&s)
	return s, nil
}

// entryOf returns the stored header, orphaned or not, whose digest the head holds.
func (r *Relay) entryOf(head calldata.Head) (*store.Entry, error) {
	entry, err := r.headers.At(head.Height)
	if err == nil && entry.Digest() == head.Digest {
		return &entry, nil
	}
	if err != nil && !errors.Is(err, store.ErrNotFound) {
		return nil, err
	}
	orphans, err := r.headers.Orphans(head.Height)
	for _, orphan := range orphans {
		if orphan.Digest() == head.Digest {
			return &orphan, nil
		}
	}
	return nil, err
}
