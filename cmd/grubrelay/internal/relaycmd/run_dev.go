package relaycmd

import (
	"context"
	"time"
)

// DevDaemon is what dev changes in the daemon that it starts.
type DevDaemon struct {
	// Now is the clock by which a header is from the future.
	Now func() time.Time
	// Serving is told the API's URL, once that answers.
	Serving func(url string) error
}

type devDaemonKey struct{}

// WithDevDaemon hands dev to the daemon that runs under ctx. No flag or setting can do that.
func WithDevDaemon(ctx context.Context, dev DevDaemon) context.Context {
	return context.WithValue(ctx, devDaemonKey{}, dev)
}

func devDaemonIn(ctx context.Context) DevDaemon {
	dev, ok := ctx.Value(devDaemonKey{}).(DevDaemon)
	if ok {
		return dev
	}
	return DevDaemon{Now: time.Now, Serving: func(string) error { return nil }}
}
