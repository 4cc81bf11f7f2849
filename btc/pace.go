package btc

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"time"
)

const (
	// ratePeriod is the window in which most gateways count calls.
	ratePeriod = time.Second
	// maxPauses bounds the wait for one call of a fetch. Then a spare gets its turn.
	maxPauses = 8
)

// errRefused marks a node that answered and declined, as one over a limit does.
var errRefused = fmt.Errorf("%w", ErrUnavailable)

// postFitting sends as many of the first calls as the node takes. Gateways word
// their limits in many ways, so any refusal shrinks the batch, and one that
// outlasts that is waited for if patient. Giving up would lose the calls already made.
func (e *endpoint) postFitting(ctx context.Context, method string, calls []params, patient bool) (replies []json.RawMessage, err error) {
	limit := int(e.batchSize.Load())
	for pauses := 0; ; {
		size := min(len(calls), limit)
		replies, err = e.post(ctx, method, calls[:size])
		switch refused := errors.Is(err, errRefused); {
		case err == nil:
			// Only a success shows that the size was the fault, and not a passing outage.
			e.noteServed(limit)
			return replies, nil
		case size > 1 && (refused || errors.Is(err, errBadReply)):
			limit = max(size/4, 1)
		case !refused || !patient || pauses == maxPauses:
			return nil, err
		default:
			pauses++
			limit = int(e.batchSize.Load())
			select {
			case <-time.After(ratePeriod):
			case <-ctx.Done():
				return nil, ctx.Err()
			}
		}
	}
}

// noteServed keeps a batch size that worked. It grows back slowly, since the refusal may have been an outage.
func (e *endpoint) noteServed(limit int) {
	const growAfter = 32
	switch size := e.batchSize.Load(); {
	case int64(limit) < size:
		e.batchSize.Store(int64(limit))
		e.served.Store(0)
	case e.served.Add(1)%growAfter == 0:
		e.batchSize.Store(min(2*size, maxBatchSize))
	}
}
