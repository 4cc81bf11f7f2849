package tokens

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/store"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

const (
	// One review reads at most reviewBatch entries and completes at most completionBatch.
	reviewBatch, completionBatch = 64, 8
	// The pause between two reviews of an entry doubles from firstPause to longestPause.
	firstPause, longestPause = 15 * time.Second, time.Hour
)

// reviewer is on whose behalf a ledger reviews its waiting entries.
type reviewer struct {
	now func() time.Time
	// since makes entries due that were last reviewed earlier, perhaps under other settings.
	since time.Time
	// prover, if set, is the one that complete uses.
	prover relay.Prover
	// complete, if set, mints or burns an entry, or gives the reason to park it.
	complete func(context.Context, entry, btc.TxProof) (parked string, err error)
}

func (r reviewer) isDue(e entry) bool {
	pause := min(firstPause<<min(e.Attempts, 16), longestPause)
	return e.ReviewedAt.Before(r.since) || !r.now().Before(e.ReviewedAt.Add(pause))
}

// verdict is where a waiting entry stands on Ethereum.
type verdict struct {
	entry
	// undone means that it can still mint or burn something.
	undone bool
	// owed is what each credit of a deposit has yet to mint.
	owed []Amount
}

// review completes the waiting entries that are due, and settles those that
// Ethereum has finalized. Until then a reorg there may undo them.
func (l *Ledger) review(ctx context.Context, r reviewer) (more bool, err error) {
	if due, err := l.due(r, nil); err != nil || len(due) == 0 {
		return false, err
	}
	head, err := l.token.latest(ctx)
	if err != nil {
		return false, err
	}
	relayHeight, err := head.relayHeight(ctx)
	if err != nil {
		return false, err
	}
	due, err := l.due(r, new(l.token.provenBurial(ctx, relayHeight, r.prover)))
	if err != nil {
		return false, err
	}
	completions, finality := 0, newFinality(ctx, head)
	for _, e := range due {
		proof, found, err := l.proof(e)
		if err != nil || !found { // A scan has just undone its block.
			return false, err
		}
		v, err := judge(ctx, head, e, proof)
		if err != nil {
			return false, err
		}
		v.Attempts, v.ReviewedAt = e.Attempts+1, r.now()
		if v.undone && r.complete != nil {
			if v.Reason, err = r.complete(ctx, e, proof); err != nil {
				return false, err
			}
			if v.Reason == "" {
				completions, v.Attempts = completions+1, 0
			}
		}
		settle := false
		if v.undone {
			v.DoneIn = sighting{}
		} else {
			v.Attempts = 0
			v.DoneIn, settle = finality.judge(ctx, v)
		}
		if err := l.save(v.entry, settle); err != nil {
			return false, err
		}
		if completions == completionBatch {
			break
		}
	}
	return completions > 0 || len(due) == reviewBatch, nil
}

// due returns a batch of entries to review, of those that are buried enough if a burial is given.
// Payouts come first, since they race a refund.
func (l *Ledger) due(r reviewer, buried *burial) ([]entry, error) {
	var payouts, deposits []entry
	err := entries(l.waiting, func(e entry) error {
		switch {
		case !r.isDue(e) || buried != nil && buried.confirmations(e.Height) < l.token.terms.Confirmations:
		case e.Kind == pegtx.Payout:
			payouts = keepLast(payouts, e, reviewBatch)
		default:
			deposits = keepLast(deposits, e, reviewBatch)
		}
		return nil
	})
	due := append(deposits, payouts...)
	slices.Reverse(due)
	return due[:min(len(due), reviewBatch)], err
}

func keepLast[T any](items []T, item T, limit int) []T {
	return append(items[max(len(items)+1-limit, 0):], item)
}

// judge compares a waiting entry with the token's state. A payout that settles nothing comes back as a stray.
func judge(ctx context.Context, at snapshot, e entry, proof btc.TxProof) (v verdict, err error) {
	v = verdict{entry: e}
	v.Reason = ""
	if e.Kind == pegtx.Deposit {
		for _, c := range e.credits() {
			owed, err := at.owed(ctx, e.TxID, c)
			if err != nil {
				return v, err
			}
			v.owed, v.undone = append(v.owed, owed), v.undone || owed != 0
		}
		return v, nil
	}
	reading := at.token.read(proof.Tx)
	if reading.Kind != pegtx.Payout {
		return v, fmt.Errorf("the ledger has lost payout %s; delete the store, which rebuilds itself", e.TxID)
	}
	paid, sealed, err := at.paidBy(ctx, reading)
	if err != nil {
		return v, err
	}
	v.Paid = nil
	for _, redemption := range paid {
		v.Paid = append(v.Paid, redemption.ID)
	}
	v.undone = hasStatus(paid, StatusOpen)
	switch {
	case !sealed:
		v.Kind, v.Reason = pegtx.Stray, "it is a payout for redemptions that this token does not have"
	case len(paid) == 0:
		v.Kind, v.Reason = pegtx.Stray, "it is a payout that pays none of its redemptions in full"
	case !v.undone && !hasStatus(paid, StatusBurned):
		v.Kind, v.Reason = pegtx.Stray, "it is a payout that was not proven before its redemptions were refunded"
	}
	return v, nil
}

func hasStatus(redemptions []Redemption, status Status) bool {
	return slices.ContainsFunc(redemptions, func(r Redemption) bool { return r.Status == status })
}

// save updates or settles a waiting entry, unless a scan has undone its block meanwhile.
func (l *Ledger) save(e entry, settle bool) error {
	l.mu.Lock()
	defer l.mu.Unlock()
	key := e.key()
	stored, err := l.waiting.Get(key)
	if err != nil || stored == nil {
		return err
	}
	if !settle {
		if e.Kind == pegtx.Stray { // Judged again next time.
			e.Kind, e.Reason = pegtx.Payout, ""
		}
		return l.waiting.Write(store.Change{Key: key, Value: encode(e)})
	}
	// In this order, a crash leaves at worst a copy in both tables, or a spare proof.
	if err := l.settled.Write(store.Change{Key: key, Value: encode(e)}); err != nil {
		return err
	}
	if err := l.waiting.Write(store.Change{Key: key}); err != nil {
		return err
	}
	if others, err := l.siblings(e); err != nil || len(others) > 0 {
		return err
	}
	return l.proofs.Write(store.Change{Key: e.txKey()})
}
