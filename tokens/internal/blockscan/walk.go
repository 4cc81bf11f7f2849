// Package blockscan walks Bitcoin's best chain once, and tells indexers of each block that is connected or disconnected.
package blockscan

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/store"
	"github.com/grubrelay/grubrelay/tokens/internal/records"
)

// Batch bounds the blocks of one step.
const Batch = 32

// Block is a block whose transactions have been checked against its header.
type Block struct {
	*wire.MsgBlock
	Height uint32
	Prover *btc.Prover
}

// Indexer keeps what it needs of blocks. It makes no call to a node.
type Indexer interface {
	// Connect is given each block in order, but for those that no node has.
	Connect(Block) error
	// Disconnect forgets the blocks from a height up, if it has any.
	Disconnect(from uint32) error
}

// Track is indexers that share a position. Each track has its own, so that one can be added to a store that has others.
type Track struct {
	Cursor   store.Record
	Indexers []Indexer
}

// Walk feeds tracks. Any number of callers may step it at once: each fetches by itself, and
// a block goes to the tracks that it follows on arrival. So none waits for another's node.
type Walk struct {
	// Prepare, if it is set before use, gives the indexers what they must know before they get new blocks.
	Prepare func(context.Context) error

	source  btc.Source
	network btc.Network
	start   uint32
	tracks  []Track

	// mu guards the tracks. It is never held across a call to the node.
	mu sync.Mutex
	// offered is a new block that someone else had to read first.
	offered atomic.Pointer[wire.MsgBlock]
	// overdue counts the questions that Glance has given up on, and that the node has yet to answer.
	overdue atomic.Int32
}

// New returns a walk from a height on. Of tracks that have parted, the first is served first.
func New(source btc.Source, network btc.Network, start uint32, tracks ...Track) *Walk {
	return &Walk{source: source, network: network, start: start, tracks: tracks}
}

// Offer saves the walk from fetching a block that it will soon need.
func (w *Walk) Offer(block *wire.MsgBlock) { w.offered.Store(block) }

// View calls read, with each track's position, while no indexer is told of a block. read must not call a node.
func (w *Walk) View(read func([]Position) error) (err error) {
	w.mu.Lock()
	defer w.mu.Unlock()
	positions := make([]Position, len(w.tracks))
	for i, track := range w.tracks {
		if positions[i], err = records.Load(track.Cursor, Position{Next: w.start}); err != nil {
			return err
		}
	}
	return read(positions)
}

// Positions returns each track's.
func (w *Walk) Positions() (positions []Position, err error) {
	err = w.View(func(now []Position) error {
		positions = now
		return nil
	})
	return positions, err
}

// CatchUp walks to Bitcoin's tip. It reports the blocks done and to do, if progress is not nil.
func (w *Walk) CatchUp(ctx context.Context, progress func(done, total int)) error {
	for done := 0; ; {
		scanned, left, err := w.Step(ctx)
		if err != nil {
			return err
		}
		done += scanned
		if progress != nil && done > 0 {
			progress(done, done+left)
		}
		if left == 0 {
			return nil
		}
	}
}

// Step undoes any reorg and reads one batch of blocks. It returns how many it read, and how many are left.
func (w *Walk) Step(ctx context.Context) (scanned, left int, err error) {
	tip, tipHash, err := w.source.Tip(ctx)
	if err != nil {
		return 0, 0, err
	}
	return w.stepTo(ctx, tip, tipHash)
}

func (w *Walk) stepTo(ctx context.Context, tip uint32, tipHash chainhash.Hash) (scanned, left int, err error) {
	positions, err := w.Positions()
	if err != nil {
		return 0, 0, err
	}
	for _, at := range positions {
		if at.Tip() == tipHash {
			continue
		}
		from, headers, err := w.nextHeaders(ctx, at, tip)
		if err != nil {
			return 0, 0, err
		}
		if len(headers) > 0 {
			left, err := w.read(ctx, from, headers, tip)
			return len(headers), left, err
		}
	}
	return 0, 0, nil
}

// nextHeaders returns the headers that a position needs and their first height, after rewinding it to the node's chain if need be.
func (w *Walk) nextHeaders(ctx context.Context, at Position, tip uint32) (from uint32, headers []btc.Header, err error) {
	if len(at.Recent) > 0 {
		headers, err = w.source.Headers(ctx, at.Next, Batch)
		if err != nil || len(headers) > 0 && headers[0].Prev() == at.Tip() {
			return at.Next, headers, err
		}
		if at, err = w.rewind(ctx, at, tip); err != nil {
			return 0, nil, err
		}
	}
	network, err := w.source.Network(ctx)
	if err != nil {
		return 0, nil, err
	}
	if network.Genesis != w.network.Genesis {
		return 0, nil, fmt.Errorf("the Bitcoin node follows %s, but the token is on %s: use a node of that network", network.Name, w.network.Name)
	}
	headers, err = w.source.Headers(ctx, at.Next, Batch)
	if err == nil && len(headers) > 0 && !at.isFollowedBy(at.Next, headers[0].Prev()) {
		return 0, nil, fmt.Errorf("the Bitcoin node is %w: its chain changed during the scan", btc.ErrUnavailable)
	}
	return at.Next, headers, err
}

// rewind takes the tracks that are at a stale position back to the last block that the node's chain shares with it.
func (w *Walk) rewind(ctx context.Context, stale Position, tip uint32) (Position, error) {
	if tip < stale.oldest() && stale.oldest() > w.start {
		return stale, fmt.Errorf("the Bitcoin node is %w: it is at block %d, and the token's ledger at %d",
			btc.ErrUnavailable, tip, stale.Height())
	}
	best, err := w.source.Headers(ctx, stale.oldest(), len(stale.Recent))
	if err != nil {
		return stale, err
	}
	shared := 0
	for shared < len(best) && best[shared].Hash() == stale.Recent[shared] {
		shared++
	}
	err = w.View(func(positions []Position) error {
		for i, at := range positions {
			if !slices.Equal(at.Recent, stale.Recent) {
				continue
			}
			at.rewind(shared, w.start)
			if err := w.tracks[i].fallBack(at); err != nil {
				return err
			}
		}
		return nil
	})
	stale.rewind(shared, w.start)
	return stale, err
}

// Repeat has the tracks read the blocks from a height up again, if they have passed it.
func (w *Walk) Repeat(from uint32) error {
	from = max(from, w.start)
	return w.View(func(positions []Position) error {
		for i, at := range positions {
			if at.Next <= from {
				continue
			}
			at.backTo(from)
			if err := w.tracks[i].fallBack(at); err != nil {
				return err
			}
		}
		return nil
	})
}

// read connects the blocks of some headers, and returns how far the last track then is from the tip.
func (w *Walk) read(ctx context.Context, from uint32, headers []btc.Header, tip uint32) (left int, err error) {
	if w.Prepare != nil {
		if err := w.Prepare(ctx); err != nil {
			return 0, err
		}
	}
	for i, header := range headers {
		if err := w.connect(ctx, from+uint32(i), header); err != nil {
			return 0, fmt.Errorf("scan block %d for token payments: %w", from+uint32(i), err)
		}
	}
	positions, err := w.Positions()
	for _, at := range positions {
		left = max(left, int(tip)+1-int(at.Next))
	}
	return left, err
}

func (w *Walk) connect(ctx context.Context, height uint32, header btc.Header) error {
	wants := func(at Position) bool { return at.isFollowedBy(height, header.Prev()) }
	positions, err := w.Positions()
	if err != nil || !slices.ContainsFunc(positions, wants) { // Another caller was quicker.
		return err
	}
	block, err := w.fetch(ctx, height, header.Hash())
	pruned := errors.Is(err, btc.ErrPruned)
	if err != nil && !pruned {
		return err
	}
	return w.View(func(positions []Position) error {
		for i, at := range positions {
			if !wants(at) {
				continue
			}
			if err := w.tracks[i].connect(block, height); err != nil {
				return err
			}
			at.advance(header.Hash(), pruned)
			if err := records.Save(w.tracks[i].Cursor, at); err != nil {
				return err
			}
		}
		return nil
	})
}

// Revisit hands a block that the first track has passed to visit, unless it is pruned or a reorg removes it meanwhile.
func (w *Walk) Revisit(ctx context.Context, height uint32, visit func(Block) error) error {
	headers, err := w.source.Headers(ctx, height, 1)
	if err != nil {
		return err
	}
	if len(headers) == 0 {
		return fmt.Errorf("the Bitcoin node is %w: it has not reached block %d", btc.ErrUnavailable, height)
	}
	block, err := w.fetch(ctx, height, headers[0].Hash())
	if errors.Is(err, btc.ErrPruned) {
		return nil
	}
	if err != nil {
		return err
	}
	return w.View(func(positions []Position) error {
		if !positions[0].has(height, headers[0].Hash()) {
			return nil
		}
		return visit(*block)
	})
}

// fetch checks the block, since a node that left a payout out would get its redemption paid twice.
func (w *Walk) fetch(ctx context.Context, height uint32, hash chainhash.Hash) (_ *Block, err error) {
	block := w.offered.Load()
	if block != nil && block.BlockHash() == hash {
		w.offered.CompareAndSwap(block, nil)
	} else if block, err = w.source.Block(ctx, hash); err != nil {
		return nil, err
	}
	if block.BlockHash() != hash {
		return nil, fmt.Errorf("asked for block %s, the node sent %s", hash, block.BlockHash())
	}
	prover, err := btc.NewProver(block)
	if err != nil {
		return nil, err
	}
	return &Block{MsgBlock: block, Height: height, Prover: prover}, nil
}

// connect first removes what an interrupted attempt left at the height. The block is nil if it is pruned.
func (t Track) connect(block *Block, height uint32) error {
	if err := t.disconnect(height); err != nil || block == nil {
		return err
	}
	for _, indexer := range t.Indexers {
		if err := indexer.Connect(*block); err != nil {
			return err
		}
	}
	return nil
}

// fallBack takes the track to an earlier position.
func (t Track) fallBack(to Position) error {
	if err := records.Save(t.Cursor, to); err != nil {
		return err
	}
	return t.disconnect(to.Next)
}

func (t Track) disconnect(from uint32) error {
	for _, indexer := range t.Indexers {
		if err := indexer.Disconnect(from); err != nil {
			return err
		}
	}
	return nil
}
