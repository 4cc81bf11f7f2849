package issuance

import (
	"context"
	"errors"
	"fmt"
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

const probedAhead = 20

// Issue returns the account's address under the present keys, and gives it one if it has none. That is on the disk before it returns.
func (b *Book) Issue(ctx context.Context, head onchain.Snapshot, c onchain.Controls, account common.Address) (Assignment, error) {
	for {
		a, err := b.tryIssue(ctx, head, c, account)
		if !errors.Is(err, errOvertaken) {
			return a, err
		}
	}
}

func (b *Book) tryIssue(ctx context.Context, head onchain.Snapshot, c onchain.Controls, account common.Address) (Assignment, error) {
	var earlier Assignment
	var next Place
	err := b.use(func() ([]line, error) {
		place, found := b.newest[account]
		if found {
			earlier = b.byPlace[place]
		}
		next = b.next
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
	place, err := firstFree(c, next)
	if err != nil {
		return Assignment{}, err
	}
	taken, isTaken, err := b.recordedFrom(ctx, head, c, place)
	if err != nil {
		return Assignment{}, err
	}
	a, _, err := b.renewed(c, Assignment{Place: place, Account: account})
	if err != nil {
		return Assignment{}, err
	}
	return a, b.use(func() ([]line, error) {
		if b.next != next {
			return nil, errOvertaken
		}
		if isTaken { // Later ones may have been issued too, and not recorded.
			return nil, fmt.Errorf("%w: address %d is recorded on chain and is not in the book, so the book is old or the assigner's key is "+
				"in use elsewhere; give `grubrelay token address` the %s", ErrCannotIssue, taken.Index, setting.ResumeIndex)
		}
		return []line{{Assignment: a, Issued: time.Now().Unix()}}, nil
	})
}

// recordedFrom returns a recorded address at a place or, the first time, soon after it: a book from a backup looks whole.
func (b *Book) recordedFrom(ctx context.Context, head onchain.Snapshot, c onchain.Controls, place Place) (_ Place, found bool, _ error) {
	count := 1
	if !b.probed.Load() {
		count = probedAhead
	}
	for ; count > 0; count-- {
		spot, exists := place.Spot(c)
		if !exists {
			break
		}
		owner, err := head.AccountOf(ctx, spot.Script())
		if err != nil || owner != (common.Address{}) {
			return place, true, err
		}
		place.Index++
	}
	b.probed.Store(true)
	return place, false, nil
}

// reissue returns an earlier assignment, if that still gives its account an address of the present keys.
func (b *Book) reissue(ctx context.Context, head onchain.Snapshot, c onchain.Controls, a Assignment) (_ Assignment, stands bool, _ error) {
	spot, exists := a.Spot(c)
	if !exists || c.Ranges[a.Range].End != onchain.NoEnd {
		return a, false, nil
	}
	owner, err := head.AccountOf(ctx, spot.Script())
	if err != nil || owner != (common.Address{}) {
		return a, owner == a.Account, err
	}
	return b.renewed(c, a)
}

// mayIssue needs the contents.
func (b *Book) mayIssue(c onchain.Controls) error {
	dayAgo := time.Now().Add(-24 * time.Hour).Unix()
	switch {
	case !b.canSign(c):
		return fmt.Errorf("%w: that takes the key of the token's assigner, %s", ErrCannotIssue, c.Assigner)
	case !b.complete:
		return fmt.Errorf("%w: the book of issued addresses is missing, and an address must never be given out twice; "+
			"restore any backup, and then give `grubrelay token address` the %s", ErrCannotIssue, setting.ResumeIndex)
	case b.PerDay > 0 && len(b.issued) >= b.PerDay && b.issued[len(b.issued)-b.PerDay] > dayAgo:
		return ErrRate
	}
	return nil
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
