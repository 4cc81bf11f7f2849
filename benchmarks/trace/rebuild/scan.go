package rebuild

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/cenkalti/backoff/v5"
	"github.com/ethereum/go-ethereum/core/types"
	"golang.org/x/sync/errgroup"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/eth"
)

// scanWidth is the number of blocks that are fetched at once.
const scanWidth = 8

// attempts is how often a call is tried. The waits between them add up to about 25 seconds.
const attempts = 9

// scanned is a transaction of a block. Only a registered one keeps its details.
type scanned struct {
	method    *method
	message   message
	succeeded bool
	at        moment
}

// Scan adds the calls that the transactions of Ethereum blocks first to last
// make directly; those made by other contracts show only in events and traces.
// It calls progress, which may be nil, with the blocks done.
func (c *Calls) Scan(ctx context.Context, client *eth.Client, first, last uint64, progress func(done, total int)) error {
	if err := checkRange(ctx, client, first, last); err != nil {
		return err
	}
	for next := first; next <= last; next += scanWidth {
		blocks := make([][]scanned, min(scanWidth, last-next+1))
		group, ctx := errgroup.WithContext(ctx)
		for i := range blocks {
			group.Go(func() (err error) {
				blocks[i], err = patiently(ctx, func() ([]scanned, error) { return c.scanBlock(ctx, client, next+uint64(i)) })
				return err
			})
		}
		if err := group.Wait(); err != nil {
			return err
		}
		for _, tx := range slices.Concat(blocks...) {
			if tx.method == nil {
				c.skip(NotRegistered)
			} else {
				c.add(tx.method, tx.message, tx.succeeded, tx.at)
			}
		}
		if progress != nil {
			progress(int(next-first)+len(blocks), int(last-first)+1)
		}
	}
	return nil
}

func checkRange(ctx context.Context, client *eth.Client, first, last uint64) error {
	head, err := client.Head(ctx)
	if err == nil && (first > last || last > head.Number) {
		return fmt.Errorf("cannot scan blocks %d to %d: give a range that ends at or below the node's head, %d", first, last, head.Number)
	}
	return err
}

// patiently retries a call to a node that is briefly unavailable, so that one
// dropped request does not cost the hours that a scan has run.
func patiently[T any](ctx context.Context, call func() (T, error)) (T, error) {
	waits := &backoff.ExponentialBackOff{InitialInterval: 100 * time.Millisecond, Multiplier: 2, MaxInterval: 15 * time.Second}
	result, err := backoff.Retry(ctx, func() (T, error) {
		result, err := call()
		if err != nil && !errors.Is(err, eth.ErrUnavailable) && !errors.Is(err, btc.ErrUnavailable) {
			err = backoff.Permanent(err)
		}
		return result, err
	}, backoff.WithBackOff(waits), backoff.WithMaxTries(attempts))
	if err != nil && errors.Is(err, context.Cause(ctx)) {
		err = ctx.Err() // The cause may be a signal, which callers do not take for a cancellation.
	}
	return result, err
}

func (c *Calls) scanBlock(ctx context.Context, client *eth.Client, number uint64) ([]scanned, error) {
	block, txs, err := client.Transactions(ctx, number)
	if err != nil {
		return nil, err
	}
	found := make([]scanned, len(txs))
	for i, tx := range txs {
		if tx.To == nil {
			continue
		}
		msg := message{address: *tx.To, data: tx.Data}
		m := c.registry.match(msg)
		if m == nil {
			continue
		}
		receipt, err := client.Receipt(ctx, tx.Hash)
		if err != nil {
			return nil, err
		}
		found[i] = scanned{m, msg, receipt.Status == types.ReceiptStatusSuccessful, moment{number, unixTime(block.Time)}}
	}
	return found, nil
}
