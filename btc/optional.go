package btc

import (
	"context"
	"errors"
	"fmt"
	"time"
)

// lackMemory is how long a node is not asked again for a method that it lacks.
const lackMemory = 10 * time.Minute

// askIfOffered is ask for a method that a sound node may lack. If no node serves it
// and one lacks it, the error is errors.ErrUnsupported.
func askIfOffered[T any](ctx context.Context, c *Client, method string, do func(context.Context, *endpoint) (T, error)) (T, error) {
	return ask(ctx, c, func(ctx context.Context, e *endpoint) (T, error) {
		return ifOffered(ctx, e, method, func() (T, error) { return do(ctx, e) })
	})
}

// ifOffered tells a method that a node lacks from a passing refusal, whatever the words:
// the node serves a plain call, and then refuses the method again.
func ifOffered[T any](ctx context.Context, e *endpoint, method string, do func() (T, error)) (result T, err error) {
	lacks := fmt.Errorf("it does not offer %s%.0w", method, errors.ErrUnsupported)
	since, found := e.lacking.Load(method)
	if found && time.Since(since.(time.Time)) < lackMemory {
		return result, lacks
	}
	if result, err = do(); !declined(err) {
		return result, err
	}
	if _, err := call[uint32](ctx, e, "getblockcount"); err != nil {
		return result, err
	}
	if result, err = do(); !declined(err) {
		return result, err
	}
	e.lacking.Store(method, time.Now())
	return result, lacks
}

func declined(err error) bool {
	return errors.Is(err, errRefused) && !errors.Is(err, errTooMany)
}

// callIfOffered is call for a method that a sound node may lack.
func callIfOffered[T any](ctx context.Context, e *endpoint, method string, args ...any) (T, error) {
	return ifOffered(ctx, e, method, func() (T, error) { return call[T](ctx, e, method, args...) })
}
