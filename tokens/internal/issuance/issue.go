package issuance

import (
	"context"
	"errors"
	"fmt"
	"math"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/internal/setting"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
)

var (
	// ErrCannotIssue means that this book gives out no new address, until something is done about the cause.
	ErrCannotIssue = errors.New("no address can be issued here")
	// ErrRate means that the day's addresses are used up.
	ErrRate = errors.New("too many addresses have been issued today: try again later")

	errOvertaken = errors.New("another caller has issued an address meanwhile")
)

// Issue returns the account's address under the present keys, and gives it one if it has none. That is on the disk before it returns.
func (b *Book) Issue(ctx context.Context, head onchain.Snapshot, c onchain.Controls, account common.Address) (Assignment, error) {
	if err := b.Recall(); err != nil {
		return Assignment{}, err
	}
	for {
		a, err := b.tryIssue(ctx, head, c, account)
		if !errors.Is(err, errOvertaken) {
			return a, err
		}
	}
}

func (b *Book) tryIssue(ctx context.Context, head onchain.Snapshot, c onchain.Controls, account common.Address) (Assignment, error) {
	var earlier Assignment
	var last progress
	err := b.use(func() ([]line, error) {
		place, found := b.newest[account]
		if found && !b.disputed[place] {
			earlier = b.byPlace[place]
		}
		last = b.progress
		return nil, nil
	})
	if err != nil {
		return Assignment{}, err
	}
	if earlier.Account == account {
		a, stands, err := b.reissue(ctx, head, c, earlier)
		if err != nil || stands {
			return a, err
		}
	}
	if err := b.use(func() ([]line, error) { return nil, b.mayIssue(c) }); err != nil {
		return Assignment{}, err
	}
	next, err := b.choose(ctx, head, c, last)
	if err != nil {
		return Assignment{}, err
	}
	if err := b.checkStarted(ctx, head, b.issuesFrom(c, next.Place)); err != nil {
		return Assignment{}, err
	}
	a, _, err := b.renewed(c, Assignment{Place: next.Place, Account: account})
	if err != nil {
		return Assignment{}, err
	}
	err = b.use(func() ([]line, error) {
		if b.next != last.next {
			return nil, errOvertaken
		}
		return []line{{Assignment: a, Issued: time.Now().Unix(), Scanned: next.scanned}}, next.staleness
	})
	if err != nil {
		return Assignment{}, err
	}
	b.hasIssued.Store(true)
	return a, b.remember()
}

// reissue returns an earlier assignment, if that still gives its account an address of the present keys.
func (b *Book) reissue(ctx context.Context, head onchain.Snapshot, c onchain.Controls, a Assignment) (_ Assignment, stands bool, _ error) {
	spot, exists := a.Spot(c)
	if !exists || c.Ranges[a.Range].End != onchain.NoEnd {
		return a, false, nil
	}
	if err := b.checkStarted(ctx, head, b.issuesFrom(c, a.Place)); err != nil {
		return a, false, err
	}
	owner, err := head.AccountOf(ctx, spot.Script())
	if err != nil || owner != (common.Address{}) {
		return a, owner == a.Account, err
	}
	return b.renewed(c, a)
}

// mayIssue needs the contents.
func (b *Book) mayIssue(c onchain.Controls) error {
	dayAgo, perDay := time.Now().Add(-24*time.Hour).Unix(), dailyRate(b.PerDay, left(c, b.next), c.Present().Size)
	switch {
	case !b.canSign(c):
		return fmt.Errorf("%w: that takes the key of the token's assigner, %s", ErrCannotIssue, c.Assigner)
	case !b.complete:
		return fmt.Errorf("%w: the book of issued addresses is missing, and an address must never be given out twice; "+
			"restore any backup, and then give `grubrelay token address` the %s", ErrCannotIssue, setting.ResumeIndex)
	case perDay > 0 && len(b.issued) >= perDay && b.issued[len(b.issued)-perDay] > dayAgo:
		return ErrRate
	}
	return nil
}

// dailyRate falls with the share of a range that is left, since accounts cost strangers nothing and a used address never comes back.
func dailyRate(full int, left, size uint32) int {
	return int(math.Ceil(float64(full) * min(float64(left)/float64(size), 1)))
}

// Left returns how many addresses the book has yet to issue. known is false if it is not the book that issues them.
func (b *Book) Left(c onchain.Controls) (count uint32, known bool, err error) {
	err = b.use(func() ([]line, error) {
		count, known = left(c, b.next), b.complete
		return nil, nil
	})
	return count, known, err
}

// left counts the addresses of the present keys from a place on.
func left(c onchain.Controls, from Place) (count uint32) {
	for number, r := range c.Ranges {
		switch {
		case r.End != onchain.NoEnd || number < int(from.Range):
		case number == int(from.Range):
			count += r.Size - min(max(from.Index, r.First)-r.First, r.Size)
		default:
			count += r.Size
		}
	}
	return count
}

// firstFree returns the first address of the present keys from a place on.
func firstFree(c onchain.Controls, from Place) (Place, error) {
	for number := int(from.Range); number < len(c.Ranges); number++ {
		r := c.Ranges[number]
		place := Place{Range: uint16(number), Index: r.First}
		if place.Range == from.Range {
			place.Index = max(r.First, from.Index)
		}
		switch {
		case r.End != onchain.NoEnd || place.Index >= r.First+r.Size:
		case number == len(c.Ranges)-1 && !c.Final:
			return place, fmt.Errorf("the token's new addresses are not final on Ethereum yet: try again in 15 minutes%.0w", eth.ErrUnavailable)
		default:
			return place, nil
		}
	}
	return Place{}, fmt.Errorf("%w: the token's addresses are used up, and only its guardian can propose a further range", ErrCannotIssue)
}
