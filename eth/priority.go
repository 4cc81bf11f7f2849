package eth

import (
	"context"
	"slices"
	"sync"
)

// Priority orders the calls that share a Sender. A call goes ahead of those below
// it, and its transaction takes the nonce of one of theirs that is not mined yet.
type Priority int

const (
	// Background is for work that can wait, such as a keeper's mints.
	Background Priority = iota - 1
	// Normal is the default.
	Normal
	// Urgent is for a transaction that has a deadline. Its fee cap is fitted to the
	// balance and to the node's limit, and it may spend the reserve.
	Urgent
)

type priorityKey struct{}

// WithPriority gives a priority to each Send and Resume that is called with the context.
func WithPriority(ctx context.Context, priority Priority) context.Context {
	return context.WithValue(ctx, priorityKey{}, priority)
}

func priorityOf(ctx context.Context) Priority {
	priority, _ := ctx.Value(priorityKey{}).(Priority)
	return priority
}

// turns lets one caller at a time use a Sender: the highest priority first, and then in order of arrival.
type turns struct {
	mu     sync.Mutex
	holder *caller
	queue  []*caller
}

type caller struct {
	priority Priority
	admitted chan struct{}
	// outranked is closed once a caller of a higher priority waits.
	outranked chan struct{}
	outrank   func()
}

func (t *turns) take(ctx context.Context) (*caller, error) {
	c := &caller{priority: priorityOf(ctx), admitted: make(chan struct{}), outranked: make(chan struct{})}
	c.outrank = sync.OnceFunc(func() { close(c.outranked) })
	t.join(c)
	select {
	case <-c.admitted:
		return c, nil
	case <-ctx.Done():
		t.leave(c)
		return nil, ctx.Err()
	}
}

func (t *turns) join(c *caller) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.queue = append(t.queue, c)
	slices.SortStableFunc(t.queue, func(a, b *caller) int { return int(b.priority - a.priority) })
	if t.holder != nil && t.holder.priority < c.priority {
		t.holder.outrank()
	}
	t.admitNext()
}

// leave ends a caller's turn, or its wait for one.
func (t *turns) leave(c *caller) {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.holder == c {
		t.holder = nil
	}
	t.queue = slices.DeleteFunc(t.queue, func(waiting *caller) bool { return waiting == c })
	t.admitNext()
}

func (t *turns) admitNext() {
	if t.holder == nil && len(t.queue) > 0 {
		t.holder, t.queue = t.queue[0], t.queue[1:]
		close(t.holder.admitted)
	}
}

func (t *turns) isHeldBelow(priority Priority) bool {
	t.mu.Lock()
	defer t.mu.Unlock()
	return t.holder != nil && t.holder.priority < priority
}
