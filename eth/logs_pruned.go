package eth

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/internal/setting"
)

// prunedAfter is for how many rate periods old logs must be refused in unknown words before they are skipped.
const prunedAfter = 60

// errSeemsPruned marks a guess, which comes from how the endpoint behaves and not from what it says.
var errSeemsPruned = fmt.Errorf("%w%.0w", ErrLogsPruned, ErrUnavailable)

// logsOfBlock reads one block's logs by number. If every endpoint refuses an old block,
// while recent ones are served, the error is ErrLogsPruned in whatever words they do it.
func (c *Client) logsOfBlock(ctx context.Context, filter Filter, number uint64) ([]types.Log, error) {
	logs, refusal := c.rangeLogs(ctx, filter, number, number)
	f, ok := errors.AsType[*fault](refusal)
	if !ok || !f.unknown || f.partial {
		return logs, refusal
	}
	head, err := c.recentHead(ctx)
	if err != nil {
		return nil, err
	}
	ask := func(number uint64) func() error {
		return func() error {
			_, err := c.rangeLogs(ctx, filter, number, number)
			return err
		}
	}
	if head.number() >= number+recentBlocks && singledOut(refusal, ask(head.number()-recentBlocks/2), ask(number)) {
		return nil, &kindError{errSeemsPruned, fmt.Sprintf(
			"%s; it serves recent logs, so it seems to have dropped those of block %d: add an %s that keeps them",
			refusal, number, setting.EthereumURL)}
	}
	return nil, refusal
}

// staysPruned reports whether a block has seemed pruned for long enough to be given up.
func (c *Client) staysPruned(number uint64) bool {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.prunedSince.IsZero() || c.prunedBlock != number {
		c.prunedBlock, c.prunedSince = number, time.Now()
	}
	return time.Since(c.prunedSince) >= prunedAfter*c.period
}

// skipPruned moves the update to the oldest block whose logs are still served.
func (c *Client) skipPruned(ctx context.Context, filter Filter, limit uint64, update *Update) error {
	pruned, served := update.From, limit+1
	for served-pruned > 1 {
		middle := pruned + (served-pruned)/2
		_, err := c.logsOfBlock(ctx, filter, middle)
		switch {
		case err == nil:
			served = middle
		case errors.Is(err, ErrLogsPruned):
			pruned = middle
		default:
			return err
		}
	}
	if update.Reorged {
		// Void the replaced blocks first: one From cannot say both things.
		return nil
	}
	update.From, update.To, update.Skipped, update.Next = served, served-1, true, CursorAt(served)
	return nil
}
