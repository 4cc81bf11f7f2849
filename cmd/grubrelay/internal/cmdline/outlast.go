package cmdline

import (
	"context"
	"errors"
	"math"
	"time"

	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/relay"
)

// briefWait is how long a command that somebody is waiting for outlasts a node's fault.
const briefWait = 10 * time.Second

// Outlast calls try until it meets no passing fault of a node, as a daemon's loop would.
func Outlast(ctx context.Context, cmd *cli.Command, try func() error) error {
	return outlastWhile(ctx, cmd, time.Time{}, relay.Passing, try)
}

// OutlastBriefly is Outlast for a few seconds, in silence, and not for a Bitcoin node that is not there at all.
func OutlastBriefly(ctx context.Context, cmd *cli.Command, try func() error) error {
	began := time.Now()
	return outlastWhile(ctx, cmd, began, func(err error) bool {
		return relay.Passing(err) && !errors.Is(err, btc.ErrUnreachable) && time.Since(began) < briefWait
	}, try)
}

func outlastWhile(ctx context.Context, cmd *cli.Command, toldAt time.Time, passing func(error) bool, try func() error) error {
	return Retry(ctx, math.MaxInt, func(err error) bool {
		if !passing(err) {
			return false
		}
		if time.Since(toldAt) > 10*time.Minute {
			toldAt = time.Now()
			NewLogger(cmd).Warn("waiting, and will try again", "reason", err.Error())
		}
		return true
	}, try)
}
