package btc

import (
	"context"
	"encoding/json"
	"errors"
	"sync"
	"time"
)

const (
	// maxPauses bounds the wait for one call of a fetch. Then a spare gets its turn.
	maxPauses = 8
	// leastAllowance keeps a refusal that came after only a few calls from setting a pace.
	leastAllowance = 4
	// growAfter is how many requests are served before batches double and the allowance rises by an eighth.
	growAfter = 32
)

// pace is the batch size and the rate at which a node has been found to serve.
type pace struct {
	period time.Duration

	mu        sync.Mutex
	batch     int
	allowance int       // Calls in a period, each call of a batch counted. Zero is no limit.
	freeAt    time.Time // When the allowance next has room.
	streak    int
	fitted    int  // The size of the last batch that was served.
	doubted   bool // The last batch had to shrink. Once may have been an outage.

	// served counts the calls since counting began, and before those of the period before.
	served, before int
	counting       time.Time
}

// postFitting sends as many of the first calls as the node takes. Gateways word their limits in
// many ways, so any refusal shrinks the batch, and one that outlasts that is waited for. If that
// helps, the rate was the fault. A fetch waits longer, since giving up would lose the calls already made.
func (e *endpoint) postFitting(ctx context.Context, method string, calls []params, fetching bool) (replies []json.RawMessage, err error) {
	limit, pauses, burst, shrunk := e.pace.batchSize(), 0, 0, false
	for {
		size := min(len(calls), limit)
		if err := sleep(ctx, e.pace.reserve(size)); err != nil {
			return nil, err
		}
		replies, err = e.post(ctx, method, calls[:size])
		refused := errors.Is(err, errRefused)
		switch {
		case err == nil:
			// Only a success shows that size or rate was the fault, and not a passing outage.
			e.pace.noteServed(size, burst)
			if len(calls) > 1 {
				e.pace.noteBatch(size, shrunk)
			}
			return replies, nil
		case size > 1 && (refused || errors.Is(err, errBadReply)):
			if !shrunk {
				burst = e.pace.overrun(size)
			}
			limit, shrunk = max(size/4, 1), true
			continue
		case size > 1 && errors.Is(err, errSilent):
			e.pace.noteBatch(max(size/4, 1), true) // A dead node must not cost a timeout for each size.
			return nil, err
		case !refused || errors.Is(err, errNoMethod):
			return nil, err
		}
		if pauses++; pauses == 1 {
			burst = e.pace.endBurst()
		}
		if pauses > maxPauses || !fetching && pauses > 1 || burst == 0 && !errors.Is(err, errTooMany) {
			return nil, err
		}
		if err := sleep(ctx, e.pace.period); err != nil {
			return nil, err
		}
	}
}

// batchSize leaves room for four batches in a period, since the node's periods do not start when ours do.
func (p *pace) batchSize() int {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.allowance > 0 {
		return max(min(p.batch, p.allowance/4), 1)
	}
	return p.batch
}

// reserve takes calls from the allowance, and returns how long they must wait.
func (p *pace) reserve(calls int) time.Duration {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.allowance == 0 {
		return 0
	}
	wait := max(time.Until(p.freeAt), 0)
	p.freeAt = time.Now().Add(wait + p.period*time.Duration(calls)/time.Duration(p.allowance))
	return wait
}

// overrun returns the allowance if it, and not the size, explains a refused batch, and else zero.
// A paced retry often lands in the node's next period, so no pause would show that the rate is too high.
func (p *pace) overrun(size int) int {
	p.mu.Lock()
	defer p.mu.Unlock()
	if size > p.fitted {
		return 0
	}
	return p.allowance
}

// noteBatch keeps the size that a batch shrank to, if the one before had to shrink too.
func (p *pace) noteBatch(size int, shrunk bool) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if shrunk && p.doubted {
		p.batch, p.streak = size, 0
	}
	p.fitted, p.doubted = size, shrunk
}

// noteServed lowers the rate if a burst of calls ended in a refusal.
func (p *pace) noteServed(calls, burst int) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.turnPeriod()
	p.served += calls
	p.streak++
	if burst >= leastAllowance {
		if p.allowance > 0 {
			burst = min(burst, p.allowance)
		}
		p.allowance, p.streak = max(burst*4/5, leastAllowance-1), 0
	}
	if p.streak >= growAfter {
		p.batch, p.streak = min(2*p.batch, maxBatchSize), 0
		if p.allowance += (p.allowance + 7) / 8; p.allowance > 4*maxBatchSize {
			p.allowance = 0
		}
	}
}

// endBurst returns how many calls were served in about the last period, and forgets them.
func (p *pace) endBurst() int {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.turnPeriod()
	burst := max(p.served, p.before)
	p.served, p.before = 0, 0
	return burst
}

func (p *pace) turnPeriod() {
	switch age := time.Since(p.counting); {
	case age >= 2*p.period:
		p.served, p.before, p.counting = 0, 0, time.Now()
	case age >= p.period:
		p.served, p.before, p.counting = 0, p.served, time.Now()
	}
}

func sleep(ctx context.Context, d time.Duration) error {
	if d > 0 {
		select {
		case <-time.After(d):
		case <-ctx.Done():
		}
	}
	return ctx.Err()
}
