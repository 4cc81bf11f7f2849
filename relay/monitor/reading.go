package monitor

import (
	"context"
	"errors"
	"sync"
	"time"
)

const (
	// freshFor keeps visitors from flooding the node.
	freshFor = 3 * time.Second
	// On a public chain a good value is kept longer, so that scrapes and an open page fit a free plan's quota.
	meteredFreshFor = 5 * time.Minute
	// readTimeout is well within Prometheus's, since metrics matter most when a node is down.
	readTimeout = 4 * time.Second
)

// reading is a value from the chain, read on demand and kept for a moment.
type reading[T any] struct {
	read func(context.Context) (T, error)
	// freshFor, if it is longer, replaces the constant for a good value.
	freshFor time.Duration

	mu      sync.Mutex
	triedAt time.Time
	last    sample[T]
}

// sample is the last good value, if there was one, and the last read's error.
type sample[T any] struct {
	Value T
	Known bool
	Err   error
}

func newReading[T any](read func(context.Context) (T, error)) *reading[T] {
	if read == nil {
		return nil
	}
	return &reading[T]{read: read}
}

// get returns an empty sample for a nil reading.
func (r *reading[T]) get(now func() time.Time, metered bool) sample[T] {
	if r == nil {
		return sample[T]{}
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	age := now().Sub(r.triedAt)
	if age < freshFor || r.last.Err == nil && (age < r.freshFor || metered && age < meteredFreshFor) {
		return r.last
	}
	// The result is shared, so one visitor's leaving must not cancel it.
	ctx, cancel := context.WithTimeout(context.Background(), readTimeout)
	defer cancel()
	value, err := r.read(ctx)
	if errors.Is(err, context.DeadlineExceeded) {
		err = errors.New("the node did not answer in time")
	}
	if r.triedAt, r.last.Err = now(), err; err == nil {
		r.last.Value, r.last.Known = value, true
	}
	return r.last
}
