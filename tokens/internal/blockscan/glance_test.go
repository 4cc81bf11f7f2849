package blockscan

import (
	"context"
	"errors"
	"testing"
	"testing/synctest"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/grubrelay/grubrelay/btc"
)

// hangingNode answers once it is released.
type hangingNode struct {
	btc.Source
	released chan struct{}
}

func (n hangingNode) Tip(context.Context) (uint32, chainhash.Hash, error) {
	<-n.released
	return 0, chainhash.Hash{}, nil
}

func TestOnlyTheFirstGlanceWaitsForANodeThatHangs(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		node, began := hangingNode{released: make(chan struct{})}, time.Now()
		walk := New(node, btc.Regtest, 0)
		for range 3 {
			if _, err := walk.Glance(t.Context()); !errors.Is(err, btc.ErrUnavailable) || time.Since(began) != patience {
				t.Errorf("after %s: %v", time.Since(began), err)
			}
		}
		close(node.released)
		synctest.Wait()
		if _, err := walk.Glance(t.Context()); err != nil {
			t.Error(err)
		}
	})
}
