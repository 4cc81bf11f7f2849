package tokenapi

import (
	"context"
	"errors"
	"time"

	"golang.org/x/sync/singleflight"
	"golang.org/x/time/rate"
)

// patience ends a request before its client or the server gives up on it.
const patience = 50 * time.Second

var errTooMany = errors.New("too many requests are waiting: try again")

// queue keeps visitors from multiplying the calls to the nodes. It reads one answer at a time, at a bounded rate, and
// all who wait with one question share the next answer. None gets an answer that was begun before it asked.
type queue[T any] struct {
	limiter *rate.Limiter
	turn    chan struct{}
	waiting singleflight.Group
}

func newQueue[T any](perSecond int) *queue[T] {
	return &queue[T]{limiter: rate.NewLimiter(rate.Limit(perSecond), perSecond), turn: make(chan struct{}, 1)}
}

func (q *queue[T]) ask(ctx context.Context, question string, read func(context.Context) (T, error)) (T, error) {
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	for ctx.Err() == nil {
		select {
		case <-ctx.Done():
		case shared := <-q.waiting.DoChan(question, func() (any, error) { return q.answer(ctx, question, read) }):
			// The answer is read on behalf of the first who asked, who may have left.
			if !errors.Is(shared.Err, context.Canceled) {
				return shared.Val.(T), shared.Err
			}
		}
	}
	return *new(T), context.Cause(ctx)
}

func (q *queue[T]) answer(ctx context.Context, question string, read func(context.Context) (T, error)) (none T, _ error) {
	if q.limiter.Wait(ctx) != nil && ctx.Err() == nil {
		return none, errTooMany
	}
	select {
	case <-ctx.Done():
		return none, ctx.Err()
	case q.turn <- struct{}{}:
		defer func() { <-q.turn }()
	}
	q.waiting.Forget(question)
	return read(ctx)
}
