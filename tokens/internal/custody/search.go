package custody

import (
	"context"
	"errors"
	"fmt"

	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/tokens/internal/blockscan"
	"github.com/grubrelay/grubrelay/tokens/internal/records"
)

// search is what a search of all unspent outputs found at the custody script.
type search struct {
	Coins []wire.OutPoint `json:"Coins"`
	// Next is the height below which no pruned block can hide a coin from it.
	Next uint32 `json:"Next"`
	// KeyChanges is how often custody's keys had changed. It found no coin of later ones.
	KeyChanges int `json:"KeyChanges,omitzero"`
}

// covers reports whether no pruned block can hide a coin of some keys from it.
func (s search) covers(at blockscan.Position, custodies [][]byte) bool {
	return at.CoversSince(0) || at.CoversSince(s.Next) && s.KeyChanges >= len(custodies)-1
}

type runningSearch struct {
	search
	err  error
	done chan struct{}
}

// lastSearch returns nil before the first.
func (x *Index) lastSearch() (*search, error) { return records.Load[*search](x.searched, nil) }

// FindHiddenCoins has the node search for the coins that no scanned block shows: those from
// before the token, and those of pruned blocks. The search outlives a caller that gives up on it.
func (x *Index) FindHiddenCoins(ctx context.Context, at blockscan.Position, custodies [][]byte) error {
	last, err := x.lastSearch()
	if err != nil || last != nil && last.covers(at, custodies) {
		return err
	}
	running := x.startSearch(context.WithoutCancel(ctx), at, custodies)
	select {
	case <-running.done:
	case <-ctx.Done():
		return fmt.Errorf("the Bitcoin node is %w: it is still searching its unspent outputs for custody's, which takes minutes",
			btc.ErrUnavailable)
	}
	if errors.Is(running.err, errors.ErrUnsupported) && at.CoversSince(0) {
		return nil // It stays as the answer, so that the node is not asked again.
	}
	if err := x.finishSearch(running, last); err != nil || running.covers(at, custodies) {
		return err
	}
	return x.FindHiddenCoins(ctx, at, custodies) // An earlier caller began that search, before there were these keys or pruned blocks.
}

// finishSearch adds what a search has found to the last one's, which may be nil.
func (x *Index) finishSearch(running *runningSearch, last *search) error {
	x.mu.Lock()
	defer x.mu.Unlock()
	if x.searching == running {
		x.searching = nil
	}
	if running.err != nil {
		return fmt.Errorf("find custody's coins that no scanned block shows: %w", running.err)
	}
	found := running.search
	if last != nil {
		found.Coins = append(last.Coins, found.Coins...)
	}
	x.known = nil
	return records.Save(x.searched, found)
}

// startSearch returns the search that is under way, if there is one: a node runs only one at a time.
func (x *Index) startSearch(ctx context.Context, at blockscan.Position, custodies [][]byte) *runningSearch {
	x.mu.Lock()
	defer x.mu.Unlock()
	if x.searching == nil {
		running := &runningSearch{search: search{Next: at.Next, KeyChanges: len(custodies) - 1}, done: make(chan struct{})}
		x.searching = running
		go func() {
			defer close(running.done)
			running.Coins, running.err = x.node.FindCoinsAt(ctx, custodies...)
		}()
	}
	return x.searching
}
