package loop

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"strings"
	"testing"
	"testing/synctest"
	"time"
)

func TestRunBacksOffAndLogsAFaultOnce(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var log bytes.Buffer
		ctx, cancel := context.WithCancel(t.Context())
		defer cancel()
		var times []time.Duration
		start := time.Now()
		Run(ctx, slog.New(slog.NewTextHandler(&log, nil)), 2*time.Second, func(context.Context) (bool, error) {
			times = append(times, time.Since(start))
			switch {
			case len(times) <= 10:
				return false, fmt.Errorf("block %d is late", len(times))
			case len(times) == 13:
				cancel()
			}
			return len(times) == 11, nil
		})
		const want = "[0s 250ms 750ms 1.75s 3.75s 7.75s 15.75s 31.75s 1m1.75s 1m31.75s 2m1.75s 2m1.75s 2m3.75s]"
		got := fmt.Sprint(times)
		if got != want {
			t.Errorf("steps at %s", got)
		}
		text := log.String()
		if strings.Count(text, "\n") != 2 || !strings.Contains(text, "block 1 is late") || !strings.Contains(text, "working again") {
			t.Errorf("log:\n%s", text)
		}
	})
}

func TestFinishWaitsOnlyForPassingFaults(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		passing, fatal := errors.New("busy"), errors.New("wrong key")
		finish := func(fault error, faults int) (time.Duration, error) {
			start := time.Now()
			err := Finish(t.Context(), slog.New(slog.DiscardHandler), time.Minute,
				func(err error) bool { return errors.Is(err, passing) },
				func(context.Context) (bool, error) {
					faults--
					if faults >= 0 {
						return false, fault
					}
					return false, nil
				})
			return time.Since(start), err
		}
		if _, err := finish(passing, 3); err != nil {
			t.Errorf("a short fault: %v", err)
		}
		if took, err := finish(passing, 100); !errors.Is(err, passing) || took < time.Minute || took > 2*time.Minute {
			t.Errorf("a lasting fault: %v after %s", err, took)
		}
		if took, err := finish(fatal, 1); !errors.Is(err, fatal) || took != 0 {
			t.Errorf("a fatal fault: %v after %s", err, took)
		}
	})
}
