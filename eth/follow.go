package eth

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
)

const (
	// recentBlocks is how far behind the head the nodes of one endpoint may
	// disagree. Those blocks are read one by one, by hash.
	recentBlocks = 64
	// blindRewind is how far to go back when the node has forgotten the blocks
	// that a reorg removed: further than Ethereum's finality lets a reorg reach.
	blindRewind = 128 * slotSeconds * time.Second
)

// Cursor is a place in the chain's logs. Store it with what was made of them.
type Cursor struct {
	// First is where reading began. No reorg goes back past it.
	First uint64 `json:"first"`
	// Block is the next block to read.
	Block uint64 `json:"block"`
	// Parent is the hash of the block before, or zero if that was not read.
	Parent common.Hash `json:"parent"`
}

// CursorAt returns a cursor whose first block to read is block.
func CursorAt(block uint64) Cursor { return Cursor{First: block, Block: block} }

// Update is one step of Follow. Whatever the caller holds from blocks at or
// after From is void. The caller has caught up when To >= Head.Number.
type Update struct {
	From, To uint64 // inclusive; To is From-1 when there is nothing new
	Logs     []types.Log
	Next     Cursor
	Head     Block
	Reorged  bool // From is before the cursor, because blocks were replaced
	Skipped  bool // the endpoint has dropped the logs between the cursor and From
}

// Follow reads a bounded number of blocks at the cursor. It keeps no state, so
// a failed call is simply made again. A head below the cursor is taken for lag
// and not for a reorg: the update is empty until the endpoint has caught up.
func (c *Client) Follow(ctx context.Context, filter Filter, cursor Cursor) (Update, error) {
	c.followed.Store(true)
	head, err := c.recentHead(ctx)
	if err != nil {
		return Update{}, err
	}
	stack, err := c.stackAt(ctx, head)
	if err != nil {
		return Update{}, err
	}
	recent := c.Blocks(recentBlocks * Ethereum.BlockTime)
	if cursor.Block > head.number()+recent && cursor.Block > cursor.First {
		return Update{}, unavailable(fmt.Sprintf("the Ethereum endpoint is at block %d, far behind block %d that was already read; "+
			"wait for it to sync",
			head.number(), cursor.Block-1))
	}
	start, err := c.rewind(ctx, cursor, head)
	if err != nil {
		return Update{}, err
	}
	update := Update{From: start.Block, To: start.Block - 1, Next: start, Head: head.block(), Reorged: start != cursor}
	wide, widened := c.activity.widen(filter)
	switch {
	case start.Block > head.number():
	case head.number()-start.Block >= recent:
		widened = false
		err = c.readSettled(ctx, filter, head.number()-recent, &update)
	case stack.IsRollup():
		err = c.readRecentRange(ctx, wide, head, &update)
	default:
		err = c.readRecent(ctx, wide, head, &update)
	}
	c.activity.sift(&update, filter, widened, err)
	if err != nil {
		c.slot.release() // A reorg may have removed the head that is held.
		return Update{}, err
	}
	if update.Reorged {
		c.reorgs.Add(1)
	}
	return update, nil
}

// Reorgs counts the updates in which Follow has reported a reorg.
func (c *Client) Reorgs() uint64 { return c.reorgs.Load() }

// rewind moves a cursor back until the block before it is on the chain.
func (c *Client) rewind(ctx context.Context, cursor Cursor, head *header) (Cursor, error) {
	for cursor.Parent != (common.Hash{}) && cursor.Block <= head.number()+1 {
		onChain, err := c.hashAt(ctx, head, cursor.Block-1)
		if onChain == cursor.Parent || errors.Is(err, ErrLogsPruned) {
			break
		}
		if err != nil {
			return Cursor{}, err
		}
		if cursor.Block <= cursor.First+1 {
			return CursorAt(cursor.First), nil
		}
		orphan, err := c.headerOf(ctx, cursor.Parent)
		if errors.Is(err, errUnknownBlock) {
			return c.rewindBlindly(ctx, cursor)
		}
		if err != nil {
			return Cursor{}, err
		}
		cursor.Block, cursor.Parent = cursor.Block-1, orphan.Parent
	}
	return cursor, nil
}

// rewindBlindly goes back to the finalized block too on a rollup, where a batch that is never posted undoes hours.
func (c *Client) rewindBlindly(ctx context.Context, cursor Cursor) (Cursor, error) {
	block := cursor.Block - min(c.Blocks(blindRewind), cursor.Block)
	if c.knownStack().IsRollup() {
		final, err := c.Finalized(ctx)
		switch {
		case err == nil:
			block = min(block, final.Number+1)
		case !errors.Is(err, ErrNoFinality):
			return Cursor{}, err
		}
	}
	return Cursor{First: cursor.First, Block: max(block, cursor.First)}, nil
}

func (c *Client) hashAt(ctx context.Context, head *header, number uint64) (common.Hash, error) {
	switch head.number() {
	case number:
		return head.Hash, nil
	case number + 1:
		return head.Parent, nil
	}
	h, err := c.headerAt(ctx, number)
	if err != nil {
		return common.Hash{}, err
	}
	return h.Hash, nil
}

// readRecent walks from the head to the cursor by parent hashes, so that the
// logs are those of one chain whichever nodes answer.
func (c *Client) readRecent(ctx context.Context, filter Filter, head *header, update *Update) error {
	var newestFirst [][]types.Log
	block := head
	for {
		logs, err := c.blockLogs(ctx, filter, block)
		if err != nil {
			return err
		}
		newestFirst = append(newestFirst, logs)
		if block.number() <= update.From {
			break
		}
		if block, err = c.headerOf(ctx, block.Parent); err != nil {
			return err
		}
	}
	parent := update.Next.Parent
	if parent != (common.Hash{}) && parent != block.Parent {
		return unavailable("Ethereum reorganised while its logs were being read")
	}
	slices.Reverse(newestFirst)
	update.Logs = slices.Concat(newestFirst...)
	update.reach(head)
	return nil
}

// readRecentRange reads up to the head in one query where it can, since a rollup has too many blocks to read one by one.
// If the chain changes meanwhile, the next step finds that the head is no longer on it, and goes back.
func (c *Client) readRecentRange(ctx context.Context, filter Filter, head *header, update *Update) error {
	for from := update.From; from <= head.number(); {
		logs, last, err := c.someLogs(ctx, filter, from, head.number(), c.youngLogs)
		if err != nil {
			return err
		}
		update.Logs, from = append(update.Logs, logs...), last+1
	}
	update.reach(head)
	return nil
}

// readSettled reads a range of old blocks, going no further than limit.
func (c *Client) readSettled(ctx context.Context, filter Filter, limit uint64, update *Update) error {
	logs, last, err := c.someLogs(ctx, filter, update.From, limit, c.oldLogs)
	if errors.Is(err, errSeemsPruned) && !c.staysPruned(update.From) {
		return fmt.Errorf("%w, or they will be skipped", err)
	}
	if errors.Is(err, ErrLogsPruned) {
		return c.skipPruned(ctx, filter, limit, update)
	}
	if err != nil {
		return err
	}
	block, err := c.headerAt(ctx, last)
	if err != nil {
		return err
	}
	update.Logs = logs
	update.reach(block)
	return nil
}

func (u *Update) reach(block *header) {
	u.To = block.number()
	u.Next.Block, u.Next.Parent = u.To+1, block.Hash
}
