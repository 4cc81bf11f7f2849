package payments

import (
	"cmp"
	"context"
	"slices"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

// One Ethereum transaction mints at most so many outputs. It takes no more Bitcoin transactions once they have batchBytes,
// so that with one of the largest size it stays near what nodes accept.
const batchCredits, batchBytes = 48, 24 << 10

// group is a job, and the entries that it completes.
type group struct {
	Job
	statuses []Status
}

// joinsLastGroup has the recipients of one transaction share a call, since the transaction's bytes are most of its gas.
func (r *review) joinsLastGroup(e Entry) bool {
	if len(r.groups) == 0 {
		return false
	}
	last := r.groups[len(r.groups)-1]
	return last.TxID == e.TxID && len(last.Outputs) > 0 && len(e.Outputs) > 0 && len(last.Credits)+len(e.Outputs) <= pegtx.MaxCredits
}

// hasRoomFor reports whether an entry can be completed in one Ethereum transaction with those that are gathered.
func (r *review) hasRoomFor(e Entry) bool {
	credits, size := len(e.Credits()), 0
	for _, g := range r.groups {
		credits += len(g.Credits)
		size += len(g.Proof.Tx) + len(g.Proof.Branch)*chainhash.HashSize
	}
	switch {
	case len(r.groups) == 0:
		return true
	case r.joinsLastGroup(e):
		return credits <= batchCredits
	}
	return r.index.token.MintsBatches && e.Kind == pegtx.Deposit && r.groups[0].Kind == pegtx.Deposit &&
		credits <= batchCredits && size <= batchBytes
}

func (r *review) join(v Status) error {
	if !r.joinsLastGroup(v.Entry) {
		proof, found, err := r.index.proof(v.Entry)
		if err != nil || !found { // Without a proof, a scan has just undone its block.
			return err
		}
		r.groups = append(r.groups, group{Job: Job{Entry: v.Entry, Proof: proof}})
	}
	last := &r.groups[len(r.groups)-1]
	last.statuses, last.Credits = append(last.statuses, v), append(last.Credits, v.Owed...)
	last.Debt += v.Debt
	return nil
}

// complete has the gathered jobs done.
func (r *review) complete(ctx context.Context) error {
	groups := r.groups
	r.groups = nil
	if len(groups) == 0 {
		return nil
	}
	jobs := make([]Job, len(groups))
	for i, g := range groups {
		slices.SortFunc(g.Credits, func(a, b pegtx.Credit) int { return cmp.Compare(a.Index, b.Index) })
		jobs[i] = g.Job
		jobs[i].Credits = pegtx.FirstBatch(g.Credits)
	}
	parked, err := r.Completer.Complete(ctx, jobs)
	if err != nil {
		return err
	}
	for i, g := range groups {
		for _, v := range g.statuses {
			v.Reason = parked[i]
			if v.Reason == "" {
				v.Attempts = 0
			}
			r.kept = append(r.kept, v.Entry)
		}
	}
	if !slices.Contains(parked, "") {
		return nil
	}
	r.sent++
	// A transaction can take minutes, and a node keeps only recent states.
	r.head, err = r.index.token.Latest(ctx)
	return err
}
