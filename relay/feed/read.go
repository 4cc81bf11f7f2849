package feed

import (
	"context"
	"fmt"
	"iter"

	"github.com/grubrelay/grubrelay/store"
)

// Prover makes proofs against a digest. Nothing that it returns is trusted.
type Prover interface {
	ProveValue(ctx context.Context, at store.MapDigest, key []byte) ([]byte, error)
	ProveRange(ctx context.Context, at store.MapDigest, r store.Range) ([]byte, error)
}

// ProvenValue is a record that has been checked against the digest on chain.
type ProvenValue struct {
	Head  Head
	Value []byte // Nil if the key is absent.
	Proof []byte // For gGet, until the next commit.
}

// ProvenPage is a page that has been checked against the digest on chain.
type ProvenPage struct {
	store.Page
	Head  Head
	Proof []byte // For verifyRange, until the next commit.
}

// Get reads one record as of the last commit. A false proof gives store.ErrNotProven.
func (c *Contract) Get(ctx context.Context, prover Prover, key []byte) (ProvenValue, error) {
	head, err := c.Head(ctx)
	if err != nil {
		return ProvenValue{}, err
	}
	return head.Get(ctx, prover, key)
}

// Range reads the first page of a range as of the last commit. To read later pages from
// the same digest, use the page's Head.
func (c *Contract) Range(ctx context.Context, prover Prover, r store.Range) (ProvenPage, error) {
	head, err := c.Head(ctx)
	if err != nil {
		return ProvenPage{}, err
	}
	return head.Range(ctx, prover, r)
}

// Get reads one record under this head.
func (h Head) Get(ctx context.Context, prover Prover, key []byte) (ProvenValue, error) {
	if err := store.CheckKey(key); err != nil {
		return ProvenValue{}, err
	}
	proof, err := prover.ProveValue(ctx, h.Digest, key)
	if err != nil {
		return ProvenValue{}, err
	}
	value, err := h.Digest.VerifyValue(key, proof)
	if err != nil {
		return ProvenValue{}, fmt.Errorf("the provider's answer for %q is false: %w", key, err)
	}
	return ProvenValue{h, value, proof}, nil
}

// Range reads the first page of a range under this head.
func (h Head) Range(ctx context.Context, prover Prover, r store.Range) (ProvenPage, error) {
	if err := r.Check(); err != nil {
		return ProvenPage{}, err
	}
	proof, err := prover.ProveRange(ctx, h.Digest, r)
	if err != nil {
		return ProvenPage{}, err
	}
	page, err := h.Digest.VerifyRange(r, proof)
	if err != nil {
		return ProvenPage{}, fmt.Errorf("the provider's answer for the range from %q is false: %w", r.Start, err)
	}
	return ProvenPage{page, h, proof}, nil
}

// Records yields the records with start <= key < end under this head, in order, and checks
// each page that it fetches. An empty end is no bound. An error ends the sequence.
func (h Head) Records(ctx context.Context, prover Prover, start, end []byte) iter.Seq2[store.Change, error] {
	return func(yield func(store.Change, error) bool) {
		for r := (store.Range{Start: start, End: end, Limit: store.MaxPageRecords}); ; {
			page, err := h.Range(ctx, prover, r)
			if err != nil {
				yield(store.Change{}, err)
				return
			}
			for _, record := range page.Records {
				if !yield(record, nil) {
					return
				}
			}
			r.Start = page.Next
			if r.Start == nil {
				return
			}
		}
	}
}
