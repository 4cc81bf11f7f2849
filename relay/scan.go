package relay

import (
	"context"
	"errors"
	"time"
)

const (
	// scanPatience is how long a step of a running relay waits for its watchers. It is well within one Ethereum block.
	scanPatience = 2 * time.Second
	// scanTimeout ends a scan that goes on beside the loop.
	scanTimeout = time.Minute
)

var errStillScanning = errors.New("the watchers are still reading the block")

// scan is the watchers' look at one block. Its result may be read once done is closed.
type scan struct {
	block *Block
	done  chan struct{}
	reads int
	err   error
}

// expect returns the reads that the watchers expect of a block. A running relay waits for a scan only
// in the step that starts it, and no longer than the deadline. After that it gives errStillScanning.
func (r *Relay) expect(ctx context.Context, height uint32, how manner, deadline time.Time) (int, error) {
	entry, err := r.headers.At(height)
	if err != nil {
		return 0, err
	}
	block := &Block{Height: height, Hash: entry.Hash, Source: r.config.Bitcoin}
	if !how.running {
		return expectedBy(ctx, r.config.Watchers, block)
	}
	if r.scan != nil && r.scan.isDone() && r.scan.block.Hash != block.Hash {
		r.scan = nil // A reorg has replaced its block.
	}
	if r.scan == nil {
		r.scan = r.startScan(ctx, block)
		select {
		case <-r.scan.done:
		case <-time.After(time.Until(deadline)):
		}
	}
	if !r.scan.isDone() || r.scan.block.Hash != block.Hash {
		return 0, errStillScanning
	}
	finished := r.scan
	r.scan = nil
	return finished.reads, finished.err
}

func (r *Relay) startScan(ctx context.Context, block *Block) *scan {
	s := &scan{block: block, done: make(chan struct{})}
	r.helpers.Go(func() {
		defer close(s.done)
		ctx, cancel := context.WithTimeout(ctx, scanTimeout)
		defer cancel()
		s.reads, s.err = expectedBy(ctx, r.config.Watchers, block)
	})
	return s
}

func (s *scan) isDone() bool {
	select {
	case <-s.done:
		return true
	default:
		return false
	}
}

func expectedBy(ctx context.Context, watchers []Watcher, block *Block) (total int, err error) {
	for _, watcher := range watchers {
		reads, err := watcher.Expect(ctx, block)
		if err != nil {
			return 0, err
		}
		total += reads
	}
	return total, nil
}
