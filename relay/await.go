package relay

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"sync"
	"time"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/internal/pace"
	"github.com/grubrelay/grubrelay/relay/internal/trust"
)

// pollsPerGlance spaces out the looks at both chains while a receipt is awaited, since the sender polls too.
const pollsPerGlance = 3

var errPressed = fmt.Errorf("%w, and something urgent goes ahead of it", eth.ErrPending)

// await makes a call of the sender, which can wait minutes for a receipt. Meanwhile it follows both chains, keeps
// the status current, and ends a wait that is not urgent with errPressed when something urgent comes up.
// The call must leave the follower, the mode and the placer alone.
func (r *Relay) await(ctx context.Context, priority eth.Priority, call func(context.Context) error) error {
	waiting, endWait := context.WithCancelCause(eth.WithPriority(ctx, priority))
	since := r.config.Now()
	var lookout sync.WaitGroup
	lookout.Go(func() {
		for pace.Sleep(waiting, max(pollsPerGlance*r.config.PollInterval, time.Second)) == nil {
			if r.glance(waiting, since) && priority != eth.Urgent {
				endWait(errPressed)
			}
		}
	})
	err := call(waiting)
	endWait(nil)
	lookout.Wait()
	if errors.Is(err, context.Canceled) && errors.Is(context.Cause(waiting), errPressed) {
		r.pressed = true
		return errPressed
	}
	return err
}

// glance reads both chains, publishes what it sees, and reports whether something urgent is due.
func (r *Relay) glance(ctx context.Context, awaitedSince time.Time) (urgent bool) {
	_, nodeFault := r.follower.Step(ctx)
	now, err := r.reader.latest(ctx)
	if err == nil && r.commits() {
		var next decision
		next, err = r.decide(ctx, now, trust.Facts{})
		urgent = trust.IsUrgent(next.action)
	}
	if ctx.Err() == nil {
		status := r.withChains(*r.status.Load())
		status.Fault, status.AwaitedSince = cmp.Or(nodeFault, err), awaitedSince
		r.status.Store(&status)
	}
	return urgent
}

// actUrgently sends what a glance found urgent, if it still is. That takes the nonce of the transaction that was awaited.
func (r *Relay) actUrgently(ctx context.Context) (sent bool, err error) {
	_, logsFault := r.followEthereum(ctx)
	now, err := r.observe(ctx)
	if err != nil {
		return false, cmp.Or(logsFault, err)
	}
	next, err := r.decide(ctx, now, trust.Facts{})
	if err != nil || !trust.IsUrgent(next.action) {
		return false, err
	}
	return r.carryOut(ctx, next)
}
