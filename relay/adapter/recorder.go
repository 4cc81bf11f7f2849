package adapter

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"log/slog"
	"slices"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/store"
)

// window is how many blocks a recorder looks back when it first starts, and for how many it renews a lapsed record.
const window = 144

// scanned is a block that a recorder has read.
type scanned struct {
	Height uint32         `json:"height"`
	Hash   chainhash.Hash `json:"hash"`
	Wanted bool           `json:"wanted"`
}

// progress is what a store keeps: the last window of blocks, the oldest first.
type progress struct {
	Watching chainhash.Hash `json:"watching"`
	Blocks   []scanned      `json:"blocks"`
}

// recorder is a relay.Task.
type recorder struct {
	adapter *Adapter
	daemon  relay.Config
	saved   store.Record
	// watching is a hash of what the watchers look for.
	watching chainhash.Hash

	blocks []scanned
	// start is the height below the first block to scan, while there are no blocks.
	start uint32
	// owed holds the heights of the wanted blocks that are not known to be recorded, the lowest first.
	owed []uint32
	// moved says that a block was scanned since all records were last doubted.
	moved bool
}

// Recorder returns a task that records each relayed block of which the daemon's watchers expect a read.
// The daemon's sender pays. Watching is any text that changes when the watchers do: recent blocks are then scanned again.
func (a *Adapter) Recorder(ctx context.Context, daemon relay.Config, watching string) (relay.Task, error) {
	if daemon.Sender == nil || daemon.Store == nil || daemon.Contract == nil || daemon.Bitcoin == nil {
		return nil, errors.New("recording blocks in an adapter needs a key, a store, the relay and a Bitcoin source")
	}
	if daemon.Logger == nil {
		daemon.Logger = slog.New(slog.DiscardHandler)
	}
	tip, err := daemon.Contract.Height(ctx)
	if err != nil {
		return nil, err
	}
	r := &recorder{adapter: a, daemon: daemon, saved: daemon.Store.Record("adapter/" + a.Address.Hex())}
	r.start = max(tip-min(tip, window), daemon.Contract.Anchor.Height)
	r.watching = chainhash.HashH([]byte(watching))
	return r, r.restore()
}

func (r *recorder) restore() error {
	var before progress
	saved, err := r.saved.Load()
	if err == nil && saved != nil {
		err = json.Unmarshal(saved, &before)
	}
	switch {
	case err != nil:
		return fmt.Errorf("read what was scanned for the adapter at %s: %w", r.adapter.Address, err)
	case before.Watching == r.watching:
		r.blocks = before.Blocks
	case len(before.Blocks) > 0:
		r.start = min(r.start, before.Blocks[0].Height-1)
	}
	r.doubtAll()
	return nil
}

// Step scans one block or records one. Scanning goes first, so that a reorg is seen before anything is paid for.
func (r *recorder) Step(ctx context.Context, prover relay.Prover) (worked bool, err error) {
	ctx = relay.WithWholeProof(ctx) // Most of these proofs are only looked at, and must not pass for reads.
	if worked, err = r.dropOrphan(ctx, prover); worked || err != nil {
		return worked, err
	}
	if !r.windowIsOwed() {
		if worked, err = r.scanNext(ctx, prover); worked || err != nil {
			return worked, err
		}
		// A record also lapses with a fork that starts below its block, and with the fourth reorg above it.
		if r.moved {
			r.doubtAll()
		}
	}
	return r.recordOwed(ctx, prover)
}

// windowIsOwed reports whether another scan would push out a block that may still need its record.
func (r *recorder) windowIsOwed() bool {
	room := window + int(r.adapter.Confirmations)
	return len(r.blocks) >= room && len(r.owed) > 0 && r.owed[0] == r.blocks[0].Height
}

func (r *recorder) top() uint32 {
	if len(r.blocks) == 0 {
		return r.start
	}
	return r.blocks[len(r.blocks)-1].Height
}

// dropOrphan forgets the highest block if the relay has another in its place.
func (r *recorder) dropOrphan(ctx context.Context, prover relay.Prover) (bool, error) {
	if len(r.blocks) == 0 {
		return false, nil
	}
	last := r.blocks[len(r.blocks)-1]
	proof, err := prover.ProveHeader(ctx, last.Height)
	if err != nil || proof.Header.Hash() == last.Hash {
		return false, unlessWaiting(err)
	}
	r.blocks, r.start = r.blocks[:len(r.blocks)-1], last.Height-1
	r.doubtAll()
	return true, r.save()
}

func (r *recorder) scanNext(ctx context.Context, prover relay.Prover) (bool, error) {
	proof, err := prover.ProveHeader(ctx, r.top()+1)
	if err != nil {
		return false, unlessWaiting(err)
	}
	next := scanned{Height: proof.Height, Hash: proof.Header.Hash()}
	if len(r.blocks) > 0 && proof.Header.Prev() != r.blocks[len(r.blocks)-1].Hash {
		return true, nil // A reorg came in between, which the next step sees.
	}
	if next.Wanted, err = r.isWanted(ctx, next); err != nil {
		return false, err
	}
	r.blocks = append(r.blocks, next)
	r.blocks = r.blocks[max(len(r.blocks)-window-int(r.adapter.Confirmations), 0):]
	if next.Wanted {
		r.owed = append(r.owed, next.Height)
	}
	r.moved = true
	return true, r.save()
}

func (r *recorder) isWanted(ctx context.Context, candidate scanned) (bool, error) {
	block := &relay.Block{Height: candidate.Height, Hash: candidate.Hash, Source: r.daemon.Bitcoin}
	for _, watcher := range r.daemon.Watchers {
		reads, err := watcher.Expect(ctx, block)
		if errors.Is(err, btc.ErrPruned) {
			r.daemon.Logger.Warn("the Bitcoin node no longer has this block, so it is not scanned for the adapter", "height", block.Height)
			return false, nil
		}
		if reads > 0 || err != nil {
			return reads > 0, err
		}
	}
	return false, nil
}

func (r *recorder) doubtAll() {
	r.owed, r.moved = nil, false
	for _, block := range r.blocks {
		if block.Wanted {
			r.owed = append(r.owed, block.Height)
		}
	}
}

func (r *recorder) recordOwed(ctx context.Context, prover relay.Prover) (bool, error) {
	if len(r.owed) == 0 {
		return false, nil
	}
	height := r.owed[0]
	receipt, err := r.adapter.Record(ctx, r.daemon.Sender, prover, height)
	if err != nil {
		return false, unlessWaiting(err)
	}
	r.owed = slices.Delete(r.owed, 0, 1)
	if receipt != nil {
		r.daemon.Logger.Info("recorded", "adapter", r.adapter.Address.Hex(), "height", height, "gas", receipt.GasUsed)
	}
	return true, nil
}

func (r *recorder) save() error {
	encoded, err := json.Marshal(progress{r.watching, r.blocks})
	if err != nil {
		return err
	}
	return r.saved.Save(encoded)
}

func unlessWaiting(err error) error {
	if errors.Is(err, relay.ErrNotRelayed) {
		return nil
	}
	return err
}
