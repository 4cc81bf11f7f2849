package replay

import (
	"context"
	"fmt"
	"math"
	"time"

	"github.com/grubrelay/grubrelay/benchmarks/trace"
	"github.com/grubrelay/grubrelay/relay"
)

const (
	blockInterval = blockSpacing * time.Second
	blocksADay    = 144
	daysAYear     = 365

	// forever is the time after the last epoch, in which every read must be answered.
	forever = time.Duration(math.MaxInt64)
)

func (r *run) timeOf(height uint32) time.Duration {
	return time.Duration(height-r.workload.anchor) * blockInterval
}

// serveUntil runs what happens before the next epoch: each read that the relay can answer,
// and the end of each claim's window, after which the relay may claim again. A window that
// ends as a block arrives ends just after it, since its claim followed an earlier block.
func (r *run) serveUntil(ctx context.Context, next time.Duration) error {
	for {
		if err := r.answerWaiting(ctx); err != nil {
			return err
		}
		var err error
		switch {
		case r.relay.Status().Claims.Claim != nil && r.claimed+r.box.Contract.ChallengeWindow >= next:
			return nil
		case r.relay.Status().Claims.Claim != nil:
			err = r.endWindow(ctx)
		case len(r.waiting) > 0 && (r.options.Commit == CommitOnDemand || next == forever):
			err = r.askForCommit(ctx)
		default:
			return nil
		}
		if err != nil {
			return fmt.Errorf("after block %d: %w", r.bitcoin.tip(), err)
		}
	}
}

// endWindow lets the pending claim become readable. Ethereum's clock moves only then, since that takes a block.
func (r *run) endWindow(ctx context.Context) error {
	r.now = r.claimed + r.box.Contract.ChallengeWindow
	if err := r.box.Chain.AdvanceTime(r.box.Contract.ChallengeWindow); err != nil {
		return err
	}
	return r.stepUntil(ctx, func() bool { return false })
}

// askForCommit is for a read that the schedule would never serve: one that is left when the
// trace ends, or one far back in a long gap, where the watcher does not scan.
func (r *run) askForCommit(ctx context.Context) error {
	before := r.committed
	if err := r.relay.CatchUp(ctx); err != nil {
		return err
	}
	if r.committed == before {
		return fmt.Errorf("the relay stays at block %d, and block %d cannot be read", before, r.waiting[0].height)
	}
	return nil
}

// answerWaiting runs, in their order, the reads for which the contract has the headers.
func (r *run) answerWaiting(ctx context.Context) error {
	var left []payment
	readable := r.relay.Status().Height
	for _, p := range r.waiting {
		if r.needs(p) > readable {
			left = append(left, p)
			continue
		}
		if err := r.read(ctx, p); err != nil {
			return fmt.Errorf("read of block %d: %w", p.height, err)
		}
		r.advance()
	}
	r.waiting = left
	return nil
}

// needs returns the height that the relay must have for a read. An optimistic relay's proofs carry the confirmations.
func (r *run) needs(p payment) uint32 {
	if r.options.Trust == relay.TrustOptimistic {
		return p.height + r.options.HeadersPerRead - 1
	}
	return p.height + trace.Confirmations - 1
}
