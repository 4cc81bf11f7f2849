package monitor

import (
	"context"
	"errors"
	"sync"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
)

const (
	// freshFor keeps visitors from flooding the node.
	freshFor = 3 * time.Second
	// On a public chain a good value is kept longer, so that scrapes and an open page fit a free plan's quota.
	meteredFreshFor = 5 * time.Minute
	// balanceFreshFor is for a page that somebody looks at. Nothing announces a change of a balance, and it must show within 30 seconds.
	balanceFreshFor = 24 * time.Second
	// readTimeout is well within Prometheus's, since metrics matter most when a node is down.
	readTimeout = 4 * time.Second
)

// reading is a value from the chain, read on demand and kept for a moment.
type reading[T any] struct {
	read func(context.Context) (T, error)

	mu      sync.Mutex
	triedAt time.Time
	version version
	last    sample[T]
}

// sample is the last good value, if there was one, and the last read's error. With both, the value is stale.
type sample[T any] struct {
	Value T
	Known bool
	At    time.Time // When the value was asked for.
	Err   error
}

// Current reports whether the value is known and not stale.
func (s sample[T]) Current() bool { return s.Known && s.Err == nil }

// keep says for how long a good value will do: until it has some age, or there is another version.
type keep struct {
	age     time.Duration
	version version
	// away is the fault of a node that the value needs. It makes the value stale without a try.
	away error
}

// version stands for all that a token's figures depend on.
type version struct {
	tip   chainhash.Hash
	stamp string
}

func newReading[T any](read func(context.Context) (T, error)) *reading[T] {
	if read == nil {
		return nil
	}
	return &reading[T]{read: read}
}

// get returns an empty sample for a nil reading.
func (r *reading[T]) get(now func() time.Time, k keep) sample[T] {
	if r == nil {
		return sample[T]{}
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	if k.away != nil {
		stale := r.last
		stale.Err = k.away
		return stale
	}
	asked := now()
	age := asked.Sub(r.triedAt)
	if age < freshFor || r.last.Err == nil && age < k.age && r.version == k.version {
		return r.last
	}
	// The result is shared, so one visitor's leaving must not cancel it.
	ctx, cancel := context.WithTimeout(context.Background(), readTimeout)
	defer cancel()
	value, err := r.read(ctx)
	if errors.Is(err, context.DeadlineExceeded) {
		err = errors.New("the node did not answer in time")
	}
	r.triedAt, r.version, r.last.Err = now(), k.version, err
	if err == nil {
		r.last = sample[T]{Value: value, Known: true, At: asked}
	}
	return r.last
}
