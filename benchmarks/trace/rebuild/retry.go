package rebuild

import (
	"context"
	"errors"
	"time"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/eth"
)

// The waits double from the first to the last, and add up to about 25 seconds.
const firstWait, lastWait = 100 * time.Millisecond, 15 * time.Second

// patiently retries a call to a node that is briefly unavailable, so that one
// dropped request does not cost the hours that a scan has run.
func patiently(ctx context.Context, call func() error) error {
	for wait := firstWait; ; wait *= 2 {
		err := call()
		if wait > lastWait || !errors.Is(err, eth.ErrUnavailable) && !errors.Is(err, btc.ErrUnavailable) {
			return err
		}
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-time.After(wait):
		}
	}
}
