package issuance

import (
	"context"
	"fmt"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/internal/setting"
	"github.com/grubrelay/grubrelay/store"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
	"github.com/grubrelay/grubrelay/tokens/internal/records"
)

// probedAhead is how many addresses after its last a book asks the token about, before it first issues one.
const probedAhead = 20

// Memory is what a store knows apart from the book. A book from a backup looks whole, and only this and the token can show that it is old.
type Memory struct {
	// Next keeps the place after the last address that was issued.
	Next store.Record
	// Scanned returns the last Bitcoin block that has been read, or 0.
	Scanned func() (uint32, error)
	// Payments first scans to Bitcoin's tip if it is asked to.
	Payments func(ctx context.Context, catchUp bool) (Payments, error)
}

// Payments are the deposits that a scan has found.
type Payments struct {
	Scanned uint32
	// Newest has the block of the last one to each script.
	Newest map[string]uint32
}

// choice is the address to issue next.
type choice struct {
	Place
	scanned uint32
	// staleness is set if something shows that the book lacks addresses that were given out.
	staleness error
}

// choose passes over addresses that have been paid. Only before it first issues does a book take such a payment as a sign that it is
// old, and only one since its last line: anyone can work the addresses out and pay one, which must not stop a running keeper.
func (b *Book) choose(ctx context.Context, head onchain.Snapshot, c onchain.Controls, last progress) (next choice, _ error) {
	isFirst := !b.hasIssued.Load()
	paid, err := b.payments(ctx, isFirst)
	if err != nil {
		return next, err
	}
	first, err := firstFree(c, last.next)
	if err != nil {
		return next, err
	}
	next = choice{Place: first, scanned: paid.Scanned}
	if last.remembered.compare(first) > 0 {
		next.staleness = stale("the store shows that address %d was issued", last.remembered.Index-1)
		return next, nil
	}
	farthest := b.farthestPaid(c, paid, last.scanned)
	if isFirst && last.resumedAt.Before(b.openedAt) && farthest != nil && farthest.compare(first) >= 0 {
		next.staleness = stale("address %d has been paid", farthest.Index)
		return next, nil
	}
	if next.Place, err = firstUnpaid(c, first, paid); err != nil {
		return next, err
	}
	count := 1
	if isFirst {
		count = probedAhead
	}
	recorded, err := firstRecorded(ctx, head, c, next.Place, count)
	if recorded != nil {
		next.staleness = stale("address %d is recorded on chain", recorded.Index)
	}
	return next, err
}

func stale(sign string, index uint32) error {
	return fmt.Errorf("%w: %s, and it is not in the book, so the book is old or the assigner's key is in use elsewhere; "+
		"give `grubrelay token address` the %s, above all that were given out", ErrCannotIssue, fmt.Sprintf(sign, index), setting.ResumeIndex)
}

func (b *Book) payments(ctx context.Context, catchUp bool) (Payments, error) {
	if b.Memory == nil {
		return Payments{}, nil
	}
	return b.Memory.Payments(ctx, catchUp)
}

// Recall writes it into the book if the store remembers a later address, since other processes share the book and cannot open the store.
func (b *Book) Recall() error {
	if b.Memory == nil {
		return nil
	}
	remembered, err := records.Load(b.Memory.Next, Place{})
	if err != nil || remembered == (Place{}) {
		return err
	}
	return b.use(func() ([]line, error) {
		if remembered.compare(b.next) <= 0 || remembered.compare(b.remembered) <= 0 {
			return nil, nil
		}
		return []line{{Assignment: Assignment{Place: remembered}, Remembered: true}}, nil
	})
}

// remember comes after the book's own write, so that a crash never leaves the store ahead.
func (b *Book) remember() error {
	if b.Memory == nil {
		return nil
	}
	return b.use(func() ([]line, error) { return nil, records.Save(b.Memory.Next, b.next) })
}

// farthestPaid returns the last address that was paid after a block, or nil.
func (b *Book) farthestPaid(c onchain.Controls, paid Payments, after uint32) (farthest *Place) {
	for script, height := range paid.Newest {
		number, spot := b.token.Locate(c, []byte(script))
		place := Place{uint16(number), spot.Index}
		if number >= 0 && height > after && (farthest == nil || place.compare(*farthest) > 0) {
			farthest = &place
		}
	}
	return farthest
}

func firstUnpaid(c onchain.Controls, from Place, paid Payments) (Place, error) {
	for {
		place, err := firstFree(c, from)
		if err != nil {
			return place, err
		}
		spot, _ := place.Spot(c)
		if paid.Newest[string(spot.Script())] == 0 {
			return place, nil
		}
		from = Place{place.Range, place.Index + 1}
	}
}

// firstRecorded looks at some addresses from a place on, and returns nil if none is recorded.
func firstRecorded(ctx context.Context, head onchain.Snapshot, c onchain.Controls, place Place, count int) (*Place, error) {
	for range count {
		spot, exists := place.Spot(c)
		if !exists {
			break
		}
		owner, err := head.AccountOf(ctx, spot.Script())
		if err != nil {
			return nil, err
		}
		if owner != (common.Address{}) {
			return &place, nil
		}
		place.Index++
	}
	return nil, nil
}
