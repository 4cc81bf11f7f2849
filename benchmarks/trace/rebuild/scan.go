package rebuild

import (
	"context"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/core/types"
	"golang.org/x/sync/errgroup"

	"github.com/grubrelay/grubrelay/eth"
)

// scanWidth is the number of blocks that are fetched at once.
const scanWidth = 8

// scanned is a transaction of a block. Only a registered one keeps its details.
type scanned struct {
	method    *method
	input     []byte
	succeeded bool
	at        moment
}

// Scan adds the calls that the transactions of Ethereum blocks first to last
// make directly; those made by other contracts show only in an export of traces.
// It calls progress, which may be nil, with the blocks done.
func (c *Calls) Scan(ctx context.Context, client *eth.Client, first, last uint64, progress func(done, total int)) error {
	head, err := client.Head(ctx)
	if err != nil {
		return err
	}
	if first > last || last > head.Number {
		return fmt.Errorf("cannot scan blocks %d to %d: give a range that ends at or below the node's head, %d", first, last, head.Number)
	}
	for next := first; next <= last; next += scanWidth {
		blocks := make([][]scanned, min(scanWidth, last-next+1))
		group, ctx := errgroup.WithContext(ctx)
		for i := range blocks {
			group.Go(func() error {
				return patiently(ctx, func() (err error) {
					blocks[i], err = c.scanBlock(ctx, client, next+uint64(i))
					return err
				})
			})
		}
		if err := group.Wait(); err != nil {
			return err
		}
		for _, block := range blocks {
			for _, tx := range block {
				c.add(tx.method, tx.input, tx.succeeded, tx.at)
			}
		}
		if progress != nil {
			progress(int(next-first)+len(blocks), int(last-first)+1)
		}
	}
	return nil
}

func (c *Calls) scanBlock(ctx context.Context, client *eth.Client, number uint64) ([]scanned, error) {
	block, txs, err := client.Transactions(ctx, number)
	if err != nil {
		return nil, err
	}
	found := make([]scanned, len(txs))
	for i, tx := range txs {
		m := c.matchCall(tx.To, tx.Data)
		if m == nil {
			continue
		}
		receipt, err := client.Receipt(ctx, tx.Hash)
		if err != nil {
			return nil, err
		}
		found[i] = scanned{m, tx.Data, receipt.Status == types.ReceiptStatusSuccessful, moment{number, time.Unix(int64(block.Time), 0).UTC()}}
	}
	return found, nil
}
