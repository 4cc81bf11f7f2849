// Package follower keeps the header log on a Bitcoin node's best chain, checking each header.
package follower

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/internal/setting"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/store"
)

const headersPerStep = 4000

// ErrTooEarly marks a header that is too far ahead of the clock.
var ErrTooEarly = errors.New("it can be relayed once the clock has caught up")

// Follower follows one node. It is not safe for concurrent use.
type Follower struct {
	Source  btc.Source
	Network btc.Network
	Headers store.HeaderLog
	Anchor  btc.State
	// ExactAnchor says that the contract checks headers against the anchor's whole state.
	ExactAnchor bool
	Now         func() time.Time
	// Removed is told of the blocks that a reorg took off above a height, and Stored of new ones up to a height.
	Removed, Stored func(height uint32, count int)

	// Node is what the last step learned.
	Node Node
}

// Node is where the Bitcoin node stands.
type Node struct {
	Height uint32
	Hash   chainhash.Hash
	// Synced says that the store has every valid header that the node has, up to Usable.
	Synced bool
	Usable uint32
}

// Step brings the header log one bounded batch nearer to the node's best chain.
func (f *Follower) Step(ctx context.Context) (worked bool, err error) {
	f.Node.Synced = false
	height, hash, err := f.Source.Tip(ctx)
	if err != nil {
		return false, err
	}
	f.Node.Height, f.Node.Hash = height, hash
	if height < f.Anchor.Height {
		return false, fmt.Errorf("%w: the Bitcoin node is at height %d, below the relay's anchor, %d: let it catch up",
			btc.ErrUnavailable, height, f.Anchor.Height)
	}
	tip, err := f.storeTip(ctx)
	if err != nil {
		return false, err
	}
	// A node that is merely behind the store is no reason to forget headers.
	if known, err := f.Headers.At(height); err == nil && known.Hash == hash {
		f.Node.Synced, f.Node.Usable = true, height
		return false, nil
	}
	if err := f.checkDownload(ctx); err != nil {
		return false, err
	}
	parent, headers, err := f.fetchAfterFork(ctx, tip)
	if err != nil {
		return false, err
	}
	valid, invalid := f.validate(parent, headers)
	if err := f.record(tip, parent, valid); err != nil {
		return false, err
	}
	f.Node.Usable = parent.Height + uint32(len(valid))
	f.Node.Synced = invalid != nil || f.Node.Usable >= height
	return len(valid) > 0, invalid
}

// storeTip returns the log's tip, first giving an empty log its anchor.
func (f *Follower) storeTip(ctx context.Context) (store.Entry, error) {
	tip, err := f.Headers.Tip()
	if !errors.Is(err, store.ErrNotFound) {
		return tip, err
	}
	if err := f.vetAnchor(ctx); err != nil {
		return tip, err
	}
	anchor := f.Anchor
	headers, err := f.fetch(ctx, anchor.Height, 1)
	if err != nil {
		return tip, err
	}
	if headers[0].Hash() != anchor.Hash {
		return tip, errNodeMoved
	}
	if err := f.Headers.Start(anchor.Height, calldata.Stored(headers[0], anchor)); err != nil {
		return tip, err
	}
	return f.Headers.Tip()
}

// checkDownload waits for a node in its initial download, which would cost a commit at every poll.
func (f *Follower) checkDownload(ctx context.Context) error {
	node, ok := f.Source.(interface {
		Info(context.Context) (btc.Info, error)
	})
	if !ok {
		return nil
	}
	info, err := node.Info(ctx)
	if err == nil && info.InitialDownload && info.HeaderHeight > info.Height {
		return fmt.Errorf("%w: the Bitcoin node is in its initial download, at block %d of %d",
			btc.ErrUnavailable, info.Height, info.HeaderHeight)
	}
	return ctx.Err() // A node need not offer this call.
}

// fetchAfterFork returns the last stored header that the node shares, and the node's headers after it.
func (f *Follower) fetchAfterFork(ctx context.Context, tip store.Entry) (store.Entry, []btc.Header, error) {
	if f.Node.Height > tip.Height {
		headers, err := f.fetch(ctx, tip.Height+1, headersPerStep)
		if err != nil || headers[0].Prev() == tip.Hash {
			return tip, headers, err
		}
	}
	parent, err := f.findFork(ctx, min(tip.Height, f.Node.Height))
	if err != nil {
		return parent, nil, err
	}
	headers, err := f.fetch(ctx, parent.Height+1, headersPerStep)
	if err == nil && headers[0].Prev() != parent.Hash {
		// Only a node that says the same twice has a broken chain; otherwise it has just switched.
		if again, err := f.findFork(ctx, parent.Height); err != nil || again.Hash != parent.Hash {
			return parent, nil, errNodeMoved
		}
	}
	return parent, headers, err
}

func (f *Follower) findFork(ctx context.Context, top uint32) (store.Entry, error) {
	for span := uint32(8); ; span = min(2*span, headersPerStep) {
		bottom := top - min(span-1, top-f.Anchor.Height)
		theirs, err := f.fetch(ctx, bottom, int(top-bottom)+1)
		if err != nil {
			return store.Entry{}, err
		}
		ours, err := f.Headers.Range(bottom, top)
		if err != nil {
			return store.Entry{}, err
		}
		for i := min(len(theirs), len(ours)) - 1; i >= 0; i-- {
			if theirs[i] == ours[i].Raw {
				return ours[i], nil
			}
		}
		if bottom == f.Anchor.Height {
			return store.Entry{}, f.anchorLost()
		}
		top = bottom - 1
	}
}

var errNodeMoved = fmt.Errorf("%w: the Bitcoin node's best chain changed between two calls", btc.ErrUnavailable)

// fetch returns at least one header.
func (f *Follower) fetch(ctx context.Context, from uint32, count int) ([]btc.Header, error) {
	headers, err := f.Source.Headers(ctx, from, count)
	if err == nil && len(headers) == 0 {
		return nil, errNodeMoved
	}
	return headers, err
}

// validate returns the headers before the first invalid one, and what is wrong with that.
func (f *Follower) validate(parent store.Entry, headers []btc.Header) (valid []store.Header, err error) {
	state, now := calldata.State(parent.Header), f.Now()
	for _, header := range headers {
		if state, err = f.Network.Next(state, header, now); err != nil {
			broken, ok := errors.AsType[*btc.RuleError](err)
			if ok && broken.Rule == btc.RuleFutureTime {
				return valid, fmt.Errorf("the Bitcoin node's %w; %w", err, ErrTooEarly)
			}
			return valid, fmt.Errorf("the Bitcoin node's %w; it is not relayed: check the node", err)
		}
		valid = append(valid, calldata.Stored(header, state))
	}
	return valid, nil
}

// record makes the headers follow parent in the log.
func (f *Follower) record(tip, parent store.Entry, headers []store.Header) error {
	if len(headers) == 0 {
		return nil
	}
	if parent.Height < tip.Height {
		if err := f.Headers.Rollback(parent.Height); err != nil {
			return err
		}
		f.Removed(parent.Height, int(tip.Height-parent.Height))
	}
	if err := f.Headers.Append(headers); err != nil {
		return err
	}
	f.Stored(parent.Height+uint32(len(headers)), len(headers))
	return nil
}

// vetAnchor refuses an anchor whose state is not what the node's headers give. A
// false period start, say, would let the deployer choose the next difficulty.
func (f *Follower) vetAnchor(ctx context.Context) error {
	claimed := f.Anchor
	actual, err := btc.Anchor(ctx, f.Source, claimed.Height)
	switch {
	case err != nil:
		return err
	case actual.Hash != claimed.Hash:
		return f.anchorLost()
	case f.ExactAnchor && actual.PeriodStart != 0 && actual != claimed:
		return fmt.Errorf("the contract's anchor has other times, difficulty or work than block %d has: do not trust it, and deploy another",
			claimed.Height)
	}
	return nil
}

func (f *Follower) anchorLost() error {
	return fmt.Errorf("the relay's anchor, block %s at height %d, is not in the Bitcoin node's best chain: "+
		"check the "+setting.BitcoinURL+", or deploy again",
		f.Anchor.Hash, f.Anchor.Height)
}
