package issuance

import (
	"cmp"
	"context"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/tokens/internal/depositaddr"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
)

// Owner is what can be said of a payment to one of the token's addresses.
type Owner struct {
	// Account is zero if it is unknown. Assignment records it, and is nil if it is recorded or cannot be.
	Account    common.Address
	Assignment []byte
	// Fault says why the payment can never mint, and Doubt why it cannot for now.
	Fault, Doubt string
	// ClosedAt is zero unless its address mints nothing any more.
	ClosedAt time.Time
}

// Owner looks at a payment in the block at a height, or in no block yet if that is 0. What the token has recorded beats the book.
func (b *Book) Owner(ctx context.Context, head onchain.Snapshot, c onchain.Controls, script []byte, height uint32) (o Owner, err error) {
	number, spot := b.token.Locate(c, script)
	if number < 0 {
		return Owner{Doubt: "its address is in a range that is not active"}, nil
	}
	if o.Account, err = head.AccountOf(ctx, script); err != nil {
		return o, err
	}
	if o.Account == (common.Address{}) {
		if o, err = b.unrecorded(c, Place{uint16(number), spot.Index}, spot); err != nil {
			return o, err
		}
	}
	r, outside := c.Ranges[number], ""
	switch {
	case height != 0 && height <= r.Start:
		outside = fmt.Sprintf("its address mints only payments after block %d", r.Start)
	case height > r.End:
		outside = fmt.Sprintf("its address is of earlier keys, and minted only payments up to block %d", r.End)
	}
	if c.Final {
		o.Fault = outside
	}
	if r.IsClosedIn(head.Block) {
		o.ClosedAt = r.ClosesAt
		outside = cmp.Or(outside, "its address is of earlier keys, and has minted nothing since "+r.ClosesAt.Format(time.RFC3339))
	}
	if r.Closed {
		o.Fault = outside
	}
	o.Doubt = cmp.Or(outside, o.Doubt)
	return o, nil
}

func (b *Book) unrecorded(c onchain.Controls, place Place, spot depositaddr.Spot) (Owner, error) {
	a, found, disputed, err := b.find(place)
	if err != nil || !found {
		return Owner{Doubt: fmt.Sprintf("address %d is not recorded, and is not in this keeper's book", place.Index)}, err
	}
	if disputed {
		return Owner{Doubt: fmt.Sprintf("address %d is not recorded, and this keeper's book gives it to two accounts", place.Index)}, nil
	}
	a, signed, err := b.renewed(c, a)
	if err != nil || !signed {
		return Owner{Account: a.Account, Doubt: "an earlier assigner issued its address, and the present one must sign it again"}, err
	}
	return Owner{Account: a.Account, Assignment: a.Pack(spot)}, nil
}
