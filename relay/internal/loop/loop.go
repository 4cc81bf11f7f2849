// Package loop repeats a step, waiting out its faults.
package loop

import (
	"context"
	"log/slog"
	"time"

	"github.com/grubrelay/grubrelay/internal/pace"
)

const (
	firstBackoff = 250 * time.Millisecond
	maxBackoff   = 30 * time.Second
	// reminder is how often a fault that lasts is logged again.
	reminder = 10 * time.Minute
)

// Step does a bounded piece of work, and reports whether there was any.
type Step func(ctx context.Context) (worked bool, err error)

// Run repeats step until ctx ends: at once after work, after interval when
// idle, and with backoff after a fault. A fault is logged once, not at each try.
func Run(ctx context.Context, logger *slog.Logger, interval time.Duration, step Step) {
	faults := faultLog{logger: logger}
	for {
		worked, err := step(ctx)
		if ctx.Err() != nil {
			return
		}
		wait := interval
		backoff := faults.note(err)
		if err != nil {
			wait = backoff
		}
		if !worked && pace.Sleep(ctx, wait) != nil {
			return
		}
	}
}

// Finish repeats step until it has no work left. It waits out the faults that
// passing accepts, unless they last for patience with no work done.
func Finish(ctx context.Context, logger *slog.Logger, patience time.Duration, passing func(error) bool, step Step) error {
	faults := faultLog{logger: logger}
	for progress := time.Now(); ; {
		worked, err := step(ctx)
		switch {
		case ctx.Err() != nil:
			return ctx.Err()
		case worked:
			progress = time.Now()
		case err == nil:
			faults.note(nil)
			return nil
		case !passing(err) || time.Since(progress) >= patience:
			return err
		case pace.Sleep(ctx, faults.note(err)) != nil:
			return ctx.Err()
		}
	}
}

// faultLog logs when a fault starts, changes or ends, and keeps the backoff.
type faultLog struct {
	logger   *slog.Logger
	last     string
	loggedAt time.Time
	backoff  time.Duration
}

func (f *faultLog) note(err error) time.Duration {
	if err == nil {
		if f.last != "" {
			f.logger.Info("working again")
		}
		f.last, f.backoff = "", 0
		return 0
	}
	kind := withoutDigits(err.Error())
	if kind != f.last || time.Since(f.loggedAt) > reminder {
		f.logger.Warn("waiting, and will try again", "reason", err.Error())
		f.last, f.loggedAt = kind, time.Now()
	}
	f.backoff = min(max(2*f.backoff, firstBackoff), maxBackoff)
	return f.backoff
}

// withoutDigits makes two reports of one fault equal when only a height or a port differs.
func withoutDigits(text string) string {
	kept := make([]rune, 0, len(text))
	for _, r := range text {
		if r < '0' || r > '9' {
			kept = append(kept, r)
		}
	}
	return string(kept)
}
