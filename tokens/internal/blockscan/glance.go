package blockscan

import (
	"context"
	"fmt"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/grubrelay/grubrelay/btc"
)

// patience is how long Glance waits for the node's tip.
const patience = 4 * time.Second

var errSilent = fmt.Errorf("the Bitcoin node is %w: it is slow to answer", btc.ErrUnavailable)

// Glance is Step for one who would rather hear that the node is away than wait for its deadline.
// A question that it gives up on stays open, and until that ends no other Glance asks or waits.
func (w *Walk) Glance(ctx context.Context) (left int, err error) {
	if w.overdue.Load() > 0 {
		return 0, errSilent
	}
	type answer struct {
		height uint32
		hash   chainhash.Hash
		err    error
	}
	answered := make(chan answer, 1)
	go func() {
		height, hash, err := w.source.Tip(context.WithoutCancel(ctx))
		answered <- answer{height, hash, err}
	}()
	select {
	case <-ctx.Done():
		return 0, ctx.Err()
	case <-time.After(patience):
		w.overdue.Add(1)
		go func() {
			<-answered
			w.overdue.Add(-1)
		}()
		return 0, errSilent
	case tip := <-answered:
		if tip.err != nil {
			return 0, tip.err
		}
		_, left, err = w.stepTo(ctx, tip.height, tip.hash)
		return left, err
	}
}
