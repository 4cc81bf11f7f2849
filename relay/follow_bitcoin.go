package relay

import (
	"context"
	"errors"
	"fmt"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/store"
)

const headersPerStep = 4000

var errTooEarly = errors.New("it can be relayed once the clock has caught up")

// nodeView is what the last step learned from the Bitcoin node.
type nodeView struct {
	height uint32
	hash   chainhash.Hash
	// synced says that the store has every valid header that the node has, up to usable.
	synced bool
	usable uint32
}

// followBitcoin brings the header log one bounded batch nearer to the node's best chain.
func (r *Relay) followBitcoin(ctx context.Context) (worked bool, err error) {
	r.node.synced = false
	height, hash, err := r.config.Bitcoin.Tip(ctx)
	if err != nil {
		return false, err
	}
	r.node.height, r.node.hash = height, hash
	if height < r.contract.Anchor.Height {
		return false, fmt.Errorf("%w: the Bitcoin node is at height %d, below the relay's anchor, %d: let it catch up",
			btc.ErrUnavailable, height, r.contract.Anchor.Height)
	}
	tip, err := r.storeTip(ctx)
	if err != nil {
		return false, err
	}
	// A node that is merely behind the store is no reason to forget headers.
	if known, err := r.headers.At(height); err == nil && known.Hash == hash {
		r.node.synced, r.node.usable = true, height
		return false, nil
	}
	if err := r.checkDownload(ctx); err != nil {
		return false, err
	}
	parent, headers, err := r.fetchAfterFork(ctx, tip)
	if err != nil {
		return false, err
	}
	valid, invalid := r.validate(parent, headers)
	if err := r.record(tip, parent, valid); err != nil {
		return false, err
	}
	r.node.usable = parent.Height + uint32(len(valid))
	r.node.synced = invalid != nil || r.node.usable >= height
	return len(valid) > 0, invalid
}

// storeTip returns the log's tip, first giving an empty log its anchor.
func (r *Relay) storeTip(ctx context.Context) (store.Entry, error) {
	tip, err := r.headers.Tip()
	if !errors.Is(err, store.ErrNotFound) {
		return tip, err
	}
	if err := r.vetAnchor(ctx); err != nil {
		return tip, err
	}
	anchor := r.contract.Anchor
	headers, err := r.fetch(ctx, anchor.Height, 1)
	if err != nil {
		return tip, err
	}
	if headers[0].Hash() != anchor.Hash {
		return tip, errNodeMoved
	}
	if err := r.headers.Start(anchor.Height, calldata.Stored(headers[0], anchor)); err != nil {
		return tip, err
	}
	return r.headers.Tip()
}

// checkDownload waits for a node in its initial download, which would cost a commit at every poll.
func (r *Relay) checkDownload(ctx context.Context) error {
	node, ok := r.config.Bitcoin.(interface {
		Info(context.Context) (btc.Info, error)
	})
	if !ok {
		return nil
	}
	info, err := node.Info(ctx)
	if err == nil && info.InitialDownload && info.HeaderHeight > info.Height {
		return fmt.Errorf("%w: the Bitcoin node is in its initial download, at block %d of %d", btc.ErrUnavailable, info.Height, info.HeaderHeight)
	}
	return ctx.Err() // A node need not offer this call.
}

// fetchAfterFork returns the last stored header that the node shares, and the node's headers after it.
func (r *Relay) fetchAfterFork(ctx context.Context, tip store.Entry) (store.Entry, []btc.Header, error) {
	if r.node.height > tip.Height {
		headers, err := r.fetch(ctx, tip.Height+1, headersPerStep)
		if err != nil || headers[0].Prev() == tip.Hash {
			return tip, headers, err
		}
	}
	parent, err := r.findFork(ctx, min(tip.Height, r.node.height))
	if err != nil {
		return parent, nil, err
	}
	headers, err := r.fetch(ctx, parent.Height+1, headersPerStep)
	if err == nil && headers[0].Prev() != parent.Hash {
		// Only a node that says the same twice has a broken chain; otherwise it has just switched.
		if again, err := r.findFork(ctx, parent.Height); err != nil || again.Hash != parent.Hash {
			return parent, nil, errNodeMoved
		}
	}
	return parent, headers, err
}

func (r *Relay) findFork(ctx context.Context, top uint32) (store.Entry, error) {
	for span := uint32(8); ; span = min(2*span, headersPerStep) {
		bottom := top - min(span-1, top-r.contract.Anchor.Height)
		theirs, err := r.fetch(ctx, bottom, int(top-bottom)+1)
		if err != nil {
			return store.Entry{}, err
		}
		ours, err := r.headers.Range(bottom, top)
		if err != nil {
			return store.Entry{}, err
		}
		for i := min(len(theirs), len(ours)) - 1; i >= 0; i-- {
			if theirs[i] == ours[i].Raw {
				return ours[i], nil
			}
		}
		if bottom == r.contract.Anchor.Height {
			return store.Entry{}, r.anchorLost()
		}
		top = bottom - 1
	}
}

var errNodeMoved = fmt.Errorf("%w: the Bitcoin node's best chain changed between two calls", btc.ErrUnavailable)

// fetch returns at least one header.
func (r *Relay) fetch(ctx context.Context, from uint32, count int) ([]btc.Header, error) {
	headers, err := r.config.Bitcoin.Headers(ctx, from, count)
	if err == nil && len(headers) == 0 {
		return nil, errNodeMoved
	}
	return headers, err
}

// validate returns the headers before the first invalid one, and what is wrong with that.
func (r *Relay) validate(parent store.Entry, headers []btc.Header) (valid []store.Header, err error) {
	state, now := calldata.State(parent.Header), r.config.Now()
	for _, header := range headers {
		if state, err = r.network.Next(state, header, now); err != nil {
			if broken, ok := errors.AsType[*btc.RuleError](err); ok && broken.Rule == btc.RuleFutureTime {
				return valid, fmt.Errorf("the Bitcoin node's %w; %w", err, errTooEarly)
			}
			return valid, fmt.Errorf("the Bitcoin node's %w; it is not relayed: check the node", err)
		}
		valid = append(valid, calldata.Stored(header, state))
	}
	return valid, nil
}

// record makes the headers follow parent in the log.
func (r *Relay) record(tip, parent store.Entry, headers []store.Header) error {
	if len(headers) == 0 {
		return nil
	}
	if parent.Height < tip.Height {
		if err := r.headers.Rollback(parent.Height); err != nil {
			return err
		}
		r.placer.forgetAbove(parent.Height)
		r.emit(Event{Kind: EventReorg, Height: parent.Height, Headers: int(tip.Height - parent.Height)})
	}
	if err := r.headers.Append(headers); err != nil {
		return err
	}
	r.emit(Event{Kind: EventStored, Height: parent.Height + uint32(len(headers)), Headers: len(headers)})
	return nil
}
