package tokens

import (
	"cmp"
	"context"
	"sync"
	"time"

	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/internal/finality"
)

const (
	// A keeper notes what Ethereum has finalized after each Bitcoin block, and at least this often. So it needs no log that is older.
	followInterval = 10 * time.Minute
	// After a failure it tries again sooner.
	followRetry = time.Minute
	// progressInterval spaces the log's lines about a long scan.
	progressInterval = 10 * time.Second
)

// following is what a keeper remembers between steps.
type following struct {
	mu    sync.Mutex
	dueAt time.Time
	// warned is the last failure that was logged, and loggedAt when each kind of progress last was.
	warned     string
	loggedAt   map[string]time.Time
	finalMints map[wire.OutPoint]bool
}

// followEthereum does a bounded part of storing what Ethereum has finalized, if that is due, and reports whether more is left.
// It is never worth stopping for: an endpoint may have dropped old logs, and mints and burns need none.
func (k *Keeper) followEthereum(ctx context.Context, newBlock bool) (more bool) {
	f, now := &k.following, k.config.Now()
	f.mu.Lock()
	due := newBlock || !now.Before(f.dueAt)
	f.mu.Unlock()
	if !due {
		return false
	}
	if err := k.ledger.book.book.Recall(); err != nil {
		k.config.Logger.Warn("the address book cannot be held against the store", "reason", err)
	}
	done, total, err := k.ledger.mints.Step(ctx)
	more = done < total
	if more {
		k.logProgress("reading the token's old logs", total-done)
	}
	finalMints, storeErr := k.ledger.watchMinted()
	if !more {
		k.ledger.noteHead(ctx)
	}

	f.mu.Lock()
	defer f.mu.Unlock()
	f.finalMints = finalMints
	err = cmp.Or(err, storeErr)
	switch {
	case more:
		f.dueAt = now
	case err == nil:
		f.dueAt, f.warned = now.Add(followInterval), ""
	default:
		f.dueAt = now.Add(followRetry)
		if err.Error() != f.warned && ctx.Err() == nil {
			f.warned = err.Error()
			k.config.Logger.Warn("the token's minted deposits are not all known, so reserves and payouts may have to wait", "reason", err)
		}
	}
	return more
}

func (f *following) knownMints() map[wire.OutPoint]bool {
	f.mu.Lock()
	defer f.mu.Unlock()
	return f.finalMints
}

func (k *Keeper) logProgress(doing string, blocksLeft int) {
	f, now := &k.following, k.config.Now()
	f.mu.Lock()
	defer f.mu.Unlock()
	if now.Sub(f.loggedAt[doing]) >= progressInterval {
		f.loggedAt[doing] = now
		k.config.Logger.Info("catching up: "+doing, "blocksLeft", blocksLeft)
	}
}

// noteHead watches the newest accounts that have minted, and spares later
// readings some calls and the need for old logs. Where it fails, the next time will do.
func (l *Ledger) noteHead(ctx context.Context) {
	horizon, noFinality := finality.Read(ctx, l.token.contract.Client)
	head, err := l.token.contract.Latest(ctx)
	if err != nil {
		return
	}
	accounts, _ := l.mints.NewAccounts(ctx, head)
	_ = l.watch.MarkPaid(accounts)
	if noFinality == nil {
		_ = l.redemptions.Follow(ctx, head, horizon)
		_ = l.mints.RetireDelays(ctx, head, horizon)
	}
}
