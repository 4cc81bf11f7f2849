package regtest

import (
	"context"
	"math"
	"sync"
	"time"

	"github.com/btcsuite/btcd/blockchain"
	"github.com/btcsuite/btcd/btcjson"
)

// clock is a node's time, which setmocktime moves. It is btcd's source of time too.
type clock struct {
	blockchain.MedianTimeSource

	mu   sync.Mutex
	mock uint32 // zero for none
	// lead is the farthest that the mock time has been ahead of the true one.
	lead time.Duration
}

// AdjustedTime never goes back, so that blocks which were mined in a mock future can be built on.
func (c *clock) AdjustedTime() time.Time {
	c.mu.Lock()
	defer c.mu.Unlock()
	return time.Now().Add(c.lead)
}

func (c *clock) blockTime() uint32 {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.mock != 0 {
		return c.mock
	}
	return uint32(time.Now().Unix())
}

func (c *clock) set(mock uint32) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.mock, c.lead = mock, max(c.lead, time.Until(time.Unix(int64(mock), 0)))
}

// Now returns the true time, plus the most that setmocktime has put the node ahead of it.
func (n *Node) Now() time.Time { return n.clock.AdjustedTime() }

func (n *Node) setMockTime(_ context.Context, args *arguments) (any, error) {
	const latest = math.MaxUint32 - 1<<24 // A header's time has 32 bits, and later blocks need room.
	mock := argument[int64](args, 0)
	if mock < 0 || mock > latest {
		args.fail(btcjson.ErrRPCInvalidParameter, "Mocktime must be in the range [0, %d], not %d.", int64(latest), mock)
	}
	if args.err == nil {
		n.clock.set(uint32(mock))
	}
	return nil, args.err
}
