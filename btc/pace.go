package btc

import (
	"context"
	"encoding/json"
	"errors"
	"sync"

	"github.com/grubrelay/grubrelay/btc/internal/rpc"
	"github.com/grubrelay/grubrelay/internal/pace"
)

const (
	// maxPauses bounds the wait for one call of a fetch. Then a spare gets its turn.
	maxPauses = 8
	// growAfter is how many requests are served before batches double.
	growAfter = 32
)

// postFitting sends as many of the first calls as the node takes. Gateways word their limits in
// many ways, so any refusal shrinks the batch, and one that outlasts that is waited for. If that
// helps, the rate was the fault. A fetch waits longer, since giving up would lose the calls already made.
func (e *endpoint) postFitting(ctx context.Context, method string, calls []params, fetching bool) ([]json.RawMessage, error) {
	limit, pauses, burst, shrunk := e.batch.limit(e.pace.Allowance()), 0, 0, false
	for {
		size := min(len(calls), limit)
		if err := e.pace.Wait(ctx, size); err != nil {
			return nil, err
		}
		replies, err := e.post(ctx, method, calls[:size])
		refused := errors.Is(err, errRefused)
		switch {
		case err == nil:
			// Only a success shows that size or rate was the fault, and not a passing outage.
			e.pace.Served(size)
			e.pace.Slow(burst, true)
			e.batch.noteServed()
			if len(calls) > 1 {
				e.batch.noteSize(size, shrunk)
			}
			return replies, nil
		case size > 1 && (refused || errors.Is(err, rpc.ErrBadReply)):
			// If such a batch has been served before, the rate explains the refusal. A paced
			// retry often lands in the node's next period, so no pause would show that.
			if !shrunk && e.batch.hasFitted(size) {
				burst = e.pace.Allowance()
			}
			limit, shrunk = max(size/4, 1), true
			continue
		case size > 1 && errors.Is(err, errSilent):
			e.batch.noteSize(max(size/4, 1), true) // A dead node must not cost a timeout for each size.
			return nil, err
		case !refused || errors.Is(err, errNoMethod):
			return nil, err
		}
		pauses++
		if pauses == 1 {
			burst = e.pace.EndBurst()
		}
		if pauses > maxPauses || !fetching && pauses > 1 || burst == 0 && !errors.Is(err, errTooMany) {
			return nil, err
		}
		if err := pace.Sleep(ctx, e.pace.Period); err != nil {
			return nil, err
		}
	}
}

// batchSize is how many calls a node has been found to take in one request.
type batchSize struct {
	mu      sync.Mutex
	most    int
	streak  int
	fitted  int  // The size of the last batch that was served.
	doubted bool // The last batch had to shrink. Once may have been an outage.
}

// limit leaves room for four batches in a period's allowance, since the node's periods do not start when ours do.
func (b *batchSize) limit(allowance int) int {
	b.mu.Lock()
	defer b.mu.Unlock()
	if allowance > 0 {
		return max(min(b.most, allowance/4), 1)
	}
	return b.most
}

func (b *batchSize) hasFitted(size int) bool {
	b.mu.Lock()
	defer b.mu.Unlock()
	return size <= b.fitted
}

// noteSize keeps the size that a batch shrank to, if the one before had to shrink too.
func (b *batchSize) noteSize(size int, shrunk bool) {
	b.mu.Lock()
	defer b.mu.Unlock()
	if shrunk && b.doubted {
		b.most, b.streak = size, 0
	}
	b.fitted, b.doubted = size, shrunk
}

func (b *batchSize) noteServed() {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.streak++
	if b.streak >= growAfter {
		b.most, b.streak = min(2*b.most, maxBatchSize), 0
	}
}
