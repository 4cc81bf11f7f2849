package feed

import (
	"bytes"
	"context"
	"errors"
	"slices"

	"github.com/grubrelay/grubrelay/store"
)

// stretch is the whole new content of the keys with start <= key < end. An empty end is no bound, and makes it the last.
type stretch struct {
	start, end []byte
	records    []store.Change // In key order.
	whole      scale
	// draft is what the stretch before returned.
	draft *store.MapDigest
}

func (s stretch) excludes(record store.Change) bool {
	return bytes.Compare(record.Key, s.start) < 0 || len(s.end) > 0 && bytes.Compare(record.Key, s.end) >= 0
}

// Replace makes records the feed's whole content, all or none, as of the next commit. It works
// whatever the provider has lost, and whoever wrote the digest on chain.
func (o *Owner) Replace(ctx context.Context, records []store.Change) error {
	records, err := store.SortChanges(records)
	if err == nil {
		_, err = o.replace(ctx, stretch{records: records})
	}
	return err
}

// replace writes a stretch as a refresh if the feed is sound. Otherwise it builds a draft, which enters
// the ledger only with the last stretch: a feed that is half filled would prove its other keys absent.
func (o *Owner) replace(ctx context.Context, s stretch) (draft *store.MapDigest, err error) {
	o.writing.Lock()
	defer o.writing.Unlock()
	head, err := o.config.Contract.Head(ctx)
	if err != nil {
		return nil, err
	}
	base, sound, err := o.baseOf(ctx, s, head)
	if err != nil {
		return nil, err
	}
	if !sound && s.draft == nil && len(s.start) > 0 {
		return nil, errors.New("the parts before this one have been lost")
	}
	changes, err := s.changesFrom(ctx, o.config.Source, base)
	if err != nil {
		return nil, err
	}
	if sound {
		return nil, o.writeSorted(ctx, changes, max(s.whole, refresh))
	}
	digest, err := o.advance(ctx, base, changes)
	if err != nil || len(s.end) > 0 {
		return &digest, err
	}
	return nil, o.ledger.restart(head.Digest, digest)
}

// baseOf finds records that the provider holds, for a stretch to start from. They are sound if the ledger
// tells how they differ from those on chain.
func (o *Owner) baseOf(ctx context.Context, s stretch, head Head) (base store.MapDigest, sound bool, err error) {
	if s.draft != nil {
		return *s.draft, false, nil
	}
	written, known := o.Digest(), o.ledger.knows(head.Digest)
	candidates := []store.MapDigest{written, head.Digest, {}}
	if !known {
		candidates = []store.MapDigest{head.Digest, written, {}}
	}
	for _, candidate := range candidates {
		err := Head{Digest: candidate}.CheckRecords(ctx, o.config.Source)
		if !errors.Is(err, ErrRecordsLost) {
			return candidate, known && candidate == written, err
		}
	}
	return base, false, errors.New("the provider's store holds records that this owner does not know: move that folder away, and try again")
}

// changesFrom returns what turns the records under a digest into the stretch's.
func (s stretch) changesFrom(ctx context.Context, prover Prover, base store.MapDigest) (changes []store.Change, _ error) {
	wanted := s.records
	for old, err := range (Head{Digest: base}).Records(ctx, prover, s.start, s.end) {
		if err != nil {
			return nil, err
		}
		before, kept := slices.BinarySearchFunc(wanted, old.Key, func(c store.Change, key []byte) int { return bytes.Compare(c.Key, key) })
		changes = append(changes, wanted[:before]...)
		wanted = wanted[before:]
		if !kept {
			changes = append(changes, store.Change{Key: slices.Clone(old.Key)})
		} else if bytes.Equal(wanted[0].Value, old.Value) {
			wanted = wanted[1:]
		}
	}
	return append(changes, wanted...), nil
}
