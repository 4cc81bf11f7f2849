package relay

import (
	"context"
	"sync"
	"sync/atomic"
	"time"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/internal/trust"
)

// readingLife is how long proofs are built without reading the contract again.
// A proof outlives the next commit, so that is safe.
const readingLife = time.Second

// reading is where the contract stood, and how to ask it more as of the same block.
type reading struct {
	trust.Standing
	call   trust.Caller
	readAt time.Time
}

// reader reads the contract, and keeps the last reading. It is safe for concurrent use.
type reader struct {
	contract *Contract
	mode     trust.Mode
	now      func() time.Time

	last       atomic.Pointer[reading]
	refreshing sync.Mutex
}

// in reads the contract in a given block.
func (r *reader) in(ctx context.Context, block eth.Block) (reading, error) {
	now, err := r.read(func(data []byte) ([]byte, error) {
		return r.contract.client.CallIn(ctx, block, r.contract.Address, data)
	})
	now.Latest.ReadIn = block
	return now, err
}

// latest reads the contract in Ethereum's latest block.
func (r *reader) latest(ctx context.Context) (reading, error) {
	return r.read(r.contract.latestCaller(ctx))
}

// recent reads the contract only if the loop has not just done so, being busy with a slow transaction, say.
func (r *reader) recent(ctx context.Context) (reading, error) {
	r.refreshing.Lock()
	defer r.refreshing.Unlock()
	last := r.last.Load()
	if last != nil && r.now().Sub(last.readAt) < readingLife {
		return *last, nil
	}
	return r.latest(ctx)
}

func (r *reader) read(call trust.Caller) (reading, error) {
	standing, err := r.mode.Read(call)
	now := reading{standing, call, r.now()}
	if err == nil {
		r.last.Store(new(now))
	}
	return now, err
}
