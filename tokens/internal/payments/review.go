package payments

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/internal/finality"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
	"github.com/grubrelay/grubrelay/tokens/internal/records"
)

const (
	// A review for a Completer reads at most ReviewBatch entries from Ethereum, and sends at most completionBatch transactions.
	ReviewBatch, completionBatch = 256, 8
	// The pause between two reviews of an entry doubles from firstPause to LongestPause.
	firstPause, LongestPause = 15 * time.Second, time.Hour
)

// Completer mints and burns what a review finds undone.
type Completer interface {
	// Wants reports whether to complete an entry now. If not, it may give the reason to park it.
	Wants(v Status) (wanted bool, parked string)
	// Complete does jobs, which are several only if the token mints them in one transaction. It gives the
	// reason to park each that it could not do. An error ends the review.
	Complete(ctx context.Context, jobs []Job) (parked []string, err error)
}

// Job is a payout, a marker's deposit, or as many outputs of one Bitcoin transaction as one call mints.
type Job struct {
	// Entry is the first of those that it completes.
	Entry
	Proof btc.TxProof
	// Credits are in ascending order.
	Credits []pegtx.Credit
	// Debt is what a deposit has still to mint.
	Debt uint64
}

// Reviewer is on whose behalf the waiting entries are reviewed.
type Reviewer struct {
	Now func() time.Time
	// Since makes entries due that were last reviewed earlier, perhaps under other settings.
	Since time.Time
	// Standby is how long an entry is left to others before each try.
	Standby time.Duration
	// FinalMints holds outputs whose whole mint is known to be final, which spares the calls for them.
	FinalMints map[wire.OutPoint]bool
	// Prover and Completer may be nil. Without a Completer, one review takes all that is due.
	Prover    relay.Prover
	Completer Completer
}

func (r Reviewer) isDue(e Entry) bool {
	pause := min(firstPause<<min(e.Attempts, 16), LongestPause)
	dueAt := e.ReviewedAt.Add(pause)
	if e.StandbyEnds.After(e.ReviewedAt) {
		dueAt = e.StandbyEnds
	}
	return e.ReviewedAt.Before(r.Since) || !r.Now().Before(dueAt)
}

// review is one pass over the entries that are due.
type review struct {
	Reviewer
	index    *Index
	head     onchain.Snapshot
	finality *finalityCheck

	controls onchain.Controls
	// groups holds the entries for the next Ethereum transaction, by job.
	groups []group
	// read counts the entries that were read from Ethereum, and sent the transactions.
	read, sent int
	// kept and final are to be saved, as waiting and as settled.
	kept, final []Entry
}

// Review completes the waiting entries that are due, and settles those that Ethereum has
// finalized. Until then a reorg there may undo them. It reports whether more may be due.
func (x *Index) Review(ctx context.Context, reviewer Reviewer) (more bool, err error) {
	due, err := x.due(reviewer)
	if err != nil || len(due) == 0 {
		return false, err
	}
	r := &review{Reviewer: reviewer, index: x, finality: newFinalityCheck(ctx, x.token)}
	if r.head, err = x.token.Latest(ctx); err != nil {
		return false, err
	}
	relayHeight, err := r.head.RelayHeight(ctx)
	if err != nil {
		return false, err
	}
	if r.controls, err = r.head.Controls(ctx); err != nil {
		return false, err
	}
	depths := x.token.ProvenDepths(ctx, relayHeight, r.Prover)
	due = slices.DeleteFunc(due, func(e Entry) bool { return depths.Confirmations(e.Height) < x.token.Confirmations })
	err = r.run(ctx, due)
	return r.sent > 0 || r.isSpent(), errors.Join(err, x.save(r.kept, r.final))
}

// due returns the oldest first, but payouts before deposits, since they race a refund.
func (x *Index) due(r Reviewer) ([]Entry, error) {
	waiting, err := records.All[Entry](x.waiting)
	var payouts, deposits []Entry
	for _, e := range slices.Backward(waiting) {
		switch {
		case !r.isDue(e):
		case e.Kind == pegtx.Payout:
			payouts = append(payouts, e)
		default:
			deposits = append(deposits, e)
		}
	}
	return append(payouts, deposits...), err
}

func (r *review) isSpent() bool {
	return r.Completer != nil && (r.read >= ReviewBatch || r.sent >= completionBatch)
}

func (r *review) run(ctx context.Context, due []Entry) error {
	for _, e := range due {
		if !r.hasRoomFor(e) {
			if err := r.complete(ctx); err != nil {
				return err
			}
		}
		if r.isSpent() && !r.joinsLastGroup(e) {
			break
		}
		if err := r.take(ctx, e); err != nil {
			return err
		}
	}
	return r.complete(ctx)
}

// take finds out where an entry stands, with as few calls as that needs.
func (r *review) take(ctx context.Context, e Entry) error {
	e.ReviewedAt = r.Now()
	if r.isFinallyMinted(e) {
		e.Reason = ""
		r.final = append(r.final, e)
		return nil
	}
	if e.Kind == pegtx.Deposit && r.finality.standsUnfinalized(ctx, e.DoneIn) {
		r.kept = append(r.kept, e)
		return nil
	}
	r.read++
	v, err := r.judge(ctx, e)
	if err != nil {
		return err
	}
	if v.Undone {
		return r.takeUndone(v)
	}
	r.takeDone(ctx, v)
	return nil
}

func (r *review) isFinallyMinted(e Entry) bool {
	unknown := func(c pegtx.Credit) bool { return !r.FinalMints[wire.OutPoint{Hash: e.TxID, Index: c.Index}] }
	return len(e.Outputs) > 0 && e.Recipient != common.Address{} && !slices.ContainsFunc(e.Outputs, unknown)
}

func (r *review) judge(ctx context.Context, e Entry) (Status, error) {
	if e.Kind == pegtx.Deposit {
		e, doubt, err := r.index.Resolve(ctx, r.head, r.controls, e)
		if err != nil || e.Kind == pegtx.Stray {
			return Status{Entry: e}, err
		}
		debt, err := r.head.Debt(ctx, e.TxID, e.Credits())
		return Status{Entry: e, Undone: debt.Total > 0, Owed: debt.Credits, Debt: debt.Total, Doubt: doubt}, err
	}
	proof, found, err := r.index.proof(e)
	if err != nil || !found { // Without a proof, a scan has just undone its block, and nothing of it is saved.
		return Status{Entry: e}, err
	}
	reading, err := r.index.readPayout(e, proof)
	if err != nil {
		return Status{}, err
	}
	named, err := r.head.Redemptions(ctx, reading.IDs)
	return JudgePayout(e, reading, named), err
}

func (r *review) takeUndone(v Status) error {
	v.DoneIn = finality.Sighting{}
	v.Attempts++
	wanted, parked := false, ""
	if r.Completer != nil {
		wanted, parked = r.Completer.Wants(v)
	}
	latest := r.Now().Add(r.Standby)
	if wanted && (v.StandbyEnds.IsZero() || v.StandbyEnds.After(latest)) {
		v.StandbyEnds = latest
	}
	if wanted && (r.Standby == 0 || !r.Now().Before(v.StandbyEnds)) {
		v.StandbyEnds = time.Time{}
		return r.join(v)
	}
	v.Reason = parked
	r.kept = append(r.kept, v.Entry)
	return nil
}

func (r *review) takeDone(ctx context.Context, v Status) {
	v.Attempts, v.StandbyEnds = 0, time.Time{}
	if v.Kind != pegtx.Stray {
		v.Reason = ""
	}
	var final bool
	v.DoneIn, final = r.finality.judge(ctx, r.head, v)
	if final {
		r.final = append(r.final, v.Entry)
		return
	}
	if v.Kind == pegtx.Stray { // It is judged again next time.
		v.Kind, v.Reason = pegtx.Payout, ""
	}
	r.kept = append(r.kept, v.Entry)
}
