package relay

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"time"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/relay/internal/replicas"
)

// minScanDepth lets a small pool still see the payments that on-demand commits wait for.
const minScanDepth = 256

// showPolicy tells the policy of the headers that are new to it. Of a long
// backlog it gets the end only, since the pool could not keep the rest.
func (r *Relay) showPolicy(ctx context.Context, now reading, how manner) error {
	if !r.follower.Node.Synced {
		return nil
	}
	r.placer.Clock = r.mode.Clock(now.Standing, r.placer.Clock)
	best, shown := r.follower.Node.Usable, cmp.Or(r.placer.Shown, now.Shared)
	shown = max(shown, best-min(best, max(r.contract.PoolSize, minScanDepth)))
	scanning, deadline := len(r.config.Watchers) > 0, time.Now().Add(scanPatience)
	if shown < best {
		r.reprice(ctx)
	}
	for height := shown + 1; height <= best; height++ {
		var expected int
		var err error
		if scanning {
			expected, err = r.expect(ctx, height, how, deadline)
		}
		if ctx.Err() != nil {
			return ctx.Err()
		}
		if errors.Is(err, errStillScanning) {
			r.placer.Shown = height - 1 // The commit goes ahead, and the policy hears of the block later.
			return nil
		}
		r.placer.Write(height, expected, scanning && err == nil)
		// A block that cannot be read costs at worst a miss, which is no reason to hold up headers.
		if err != nil && !errors.Is(err, btc.ErrPruned) {
			r.config.Logger.Warn("cannot scan new blocks, so the policy goes by history", "height", height, "reason", err.Error())
			scanning = false
		}
	}
	return nil
}

// wantedAlone returns the heights for a transaction that only replicates. It leaves
// out those that can ride on our delivery, for a fraction of the gas.
func (r *Relay) wantedAlone(upTo uint32) []uint32 {
	heights := r.placer.WantedUpTo(upTo)
	if !r.delivers() {
		return heights
	}
	for _, ticket := range r.book.Pending() {
		query, ok := calldata.ParseQuery(ticket.Query)
		if ok && r.avoidable(query) {
			heights = slices.DeleteFunc(heights, func(height uint32) bool { return slices.Contains(query.Heights(), height) })
		}
	}
	return heights
}

// placements returns those of the wanted heights that our account can replicate now.
func (r *Relay) placements(ctx context.Context, heights []uint32) ([]replicas.Placement, error) {
	if len(heights) == 0 {
		return nil, nil
	}
	occupants, err := r.contract.occupants(ctx, heights)
	if err != nil {
		return nil, err
	}
	chosen := r.placer.Choose(heights, occupants)
	if len(chosen) == 0 {
		return nil, nil
	}
	owner, err := r.isOwner(ctx)
	if !owner {
		return nil, err
	}
	return chosen, nil
}

func withReplicas(event Event, placed []replicas.Placement) Event {
	for _, replica := range placed {
		event.Placed = append(event.Placed, replica.Height)
		if replica.Evicts != replicas.Vacant {
			event.Evicted = append(event.Evicted, replica.Evicts)
		}
	}
	return event
}
