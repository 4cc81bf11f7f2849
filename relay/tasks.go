package relay

import (
	"context"
	"errors"
	"sync"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/internal/loop"
)

// task is a Task, and how its last step beside the loop went.
type task struct {
	Task

	mu    sync.Mutex
	fault error
	// told says that the loop has made an event of the fault.
	told bool
}

// staysInLoop holds for a task that observes events, as a monitor does. It must see them and its steps in order.
func (t *task) staysInLoop() bool {
	_, observes := t.Task.(interface{ Observe(Event) })
	return observes
}

func (t *task) note(fault error) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.fault, t.told = fault, false
}

func (t *task) lastFault() error {
	t.mu.Lock()
	defer t.mu.Unlock()
	return t.fault
}

func (t *task) takeNewFault() error {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.told {
		return nil
	}
	t.told = true
	return t.fault
}

// startTasks gives each task a loop of its own, so that none can delay a dispute, an answer or a commit.
func (r *Relay) startTasks(ctx context.Context) {
	ctx = eth.WithPriority(ctx, eth.Background)
	for _, task := range r.tasks {
		if !task.staysInLoop() {
			r.helpers.Go(func() { r.runTask(ctx, task) })
		}
	}
}

func (r *Relay) runTask(ctx context.Context, task *task) {
	var inFlight bool
	loop.Run(ctx, r.config.Logger, r.config.PollInterval, func(ctx context.Context) (worked bool, err error) {
		if r.status.Load().Updated.IsZero() {
			return false, nil // The store has yet to be brought up to date.
		}
		if inFlight && r.config.Sender != nil {
			_, err = r.config.Sender.Resume(ctx)
		}
		if err == nil {
			worked, err = task.Step(ctx, r)
		}
		inFlight = errors.Is(err, eth.ErrPending)
		if errors.Is(err, eth.ErrOutranked) || ctx.Err() != nil {
			err = nil
		}
		task.note(err)
		return worked, err
	})
}
