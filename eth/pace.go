package eth

import (
	"slices"
	"sync"
	"time"
)

const (
	// leastBurst keeps a refusal that came after only a few calls from setting a pace.
	leastBurst = 4
	// longestBurst bounds the calls that are remembered, and so the fastest pace that can be set.
	longestBurst = 1024
	// easing is the share by which each served call shortens the gap, so that a limit that was lifted, or never was one, is left behind.
	easing = 256
)

// pace spaces out the calls to an endpoint that has shown a limit on their rate.
type pace struct {
	period time.Duration

	mu     sync.Mutex
	gap    time.Duration
	next   time.Time
	served []time.Time // oldest first
}

// turn returns how long the next call must wait.
func (p *pace) turn() time.Duration {
	p.mu.Lock()
	defer p.mu.Unlock()
	wait := max(time.Until(p.next), 0)
	p.next = time.Now().Add(wait + p.gap)
	return wait
}

func (p *pace) noteServed() {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.served = append(p.served[max(len(p.served)+1-longestBurst, 0):], time.Now())
	if p.gap -= p.gap / easing; p.gap < p.period/longestBurst {
		p.gap = 0
	}
}

// endBurst returns how many calls were served in the last period, and forgets them.
func (p *pace) endBurst() int {
	p.mu.Lock()
	defer p.mu.Unlock()
	first, _ := slices.BinarySearchFunc(p.served, time.Now().Add(-p.period), time.Time.Compare)
	burst := len(p.served) - first
	p.served = nil
	return burst
}

// slow sets a pace below that of a burst that was refused. If a period's pause did not help,
// the endpoint counts over a longer time, and the pace is halved.
func (p *pace) slow(burst int, pauseHelped bool) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if burst == 0 || pauseHelped && burst < leastBurst {
		return
	}
	gap := max(p.gap, p.period/time.Duration(burst))
	if p.gap = gap * 5 / 4; !pauseHelped {
		p.gap = min(2*gap, 2*p.period)
	}
}
