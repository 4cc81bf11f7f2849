// Package pace spaces out the calls to a node that has shown a limit on their rate.
package pace

import (
	"context"
	"slices"
	"sync"
	"time"
)

const (
	// leastBurst keeps a refusal that came after only a few calls from setting a pace.
	leastBurst = 4
	// longestBurst bounds the calls that are remembered, and so the fastest pace that can be set.
	longestBurst = 4096
	// easing is the share by which each served request shortens the gap, so that a limit that was lifted, or never was one, is left behind.
	easing = 256
)

// Sleep waits for a while, and returns the context's error if that ends first.
func Sleep(ctx context.Context, d time.Duration) error {
	if d > 0 {
		select {
		case <-time.After(d):
		case <-ctx.Done():
		}
	}
	return ctx.Err()
}

// Pace learns a node's limit from its refusals. Each call of a batch counts. It is safe for concurrent use.
type Pace struct {
	// Period is the time over which the node is taken to count calls.
	Period time.Duration

	opened sync.Once
	queue  chan struct{} // The caller who has filled it is the next to go, and guards next.
	next   time.Time

	mu     sync.Mutex
	gap    time.Duration // between calls; zero is no limit
	served []time.Time   // oldest first
}

// Wait returns when it is the turn of some calls. Callers take turns in order of arrival, and one
// that gives up uses none. So a caller waits only for those that are still there.
func (p *Pace) Wait(ctx context.Context, calls int) error {
	p.opened.Do(func() { p.queue = make(chan struct{}, 1) })
	select {
	case p.queue <- struct{}{}:
		defer func() { <-p.queue }()
	case <-ctx.Done():
		return ctx.Err()
	}
	if err := Sleep(ctx, time.Until(p.next)); err != nil {
		return err
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	p.next = time.Now().Add(p.gap * time.Duration(calls))
	return nil
}

// Allowance returns how many calls fit in a period, or zero if no limit is known.
func (p *Pace) Allowance() int {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.gap == 0 {
		return 0
	}
	return max(int(p.Period/p.gap), 1)
}

// Served notes a request of some calls that the node has answered.
func (p *Pace) Served(calls int) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.served = append(p.served, slices.Repeat([]time.Time{time.Now()}, calls)...)
	p.served = p.served[max(len(p.served)-longestBurst, 0):]
	p.gap -= p.gap / easing
	if p.gap < p.Period/longestBurst {
		p.gap = 0
	}
}

// EndBurst returns how many calls were served in the last period, and forgets them.
func (p *Pace) EndBurst() int {
	p.mu.Lock()
	defer p.mu.Unlock()
	first, _ := slices.BinarySearchFunc(p.served, time.Now().Add(-p.Period), time.Time.Compare)
	burst := len(p.served) - first
	p.served = nil
	return burst
}

// Slow sets a pace below that of a burst that ended in a refusal. If a period's pause
// did not help, the node counts over a longer time, and the pace is halved.
func (p *Pace) Slow(burst int, pauseHelped bool) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if burst == 0 || pauseHelped && burst < leastBurst {
		return
	}
	gap := max(p.gap, p.Period/time.Duration(burst))
	if pauseHelped {
		p.gap = gap * 5 / 4
	} else {
		p.gap = min(2*gap, 2*p.Period)
	}
}
