package cmdline

import (
	"context"
	"time"
)

// Retry calls try up to attempts times, ever less often, while its error is worth it.
func Retry(ctx context.Context, attempts int, worthIt func(error) bool, try func() error) error {
	for pause := 100 * time.Millisecond; ; pause = min(2*pause, 2*time.Second) {
		err := try()
		if attempts--; err == nil || attempts <= 0 || !worthIt(err) {
			return err
		}
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-time.After(pause):
		}
	}
}
