package onchain

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

// PageSize keeps a read of redemptions at about 2 million gas.
const PageSize = 200

// Status is what the contract says of a redemption. It leaves Open once.
type Status uint8

// The statuses, as the contract numbers them.
const (
	Open Status = iota + 1
	Burned
	Refunded
)

// Redemption is a holder's claim to bitcoin.
type Redemption struct {
	pegtx.Claim
	Status      Status
	Holder      common.Address
	Amount      uint64
	PayByHeight uint32
	// RefundAt is zero until it has expired.
	RefundAt time.Time
}

// MaxFee returns what its burn takes off the supply beyond what it is paid.
func (r Redemption) MaxFee() uint64 { return r.Amount - r.Minimum }

// Redemptions are in ascending order of id.
type Redemptions []Redemption

// Any reports whether one of them has a status.
func (all Redemptions) Any(status Status) bool {
	return slices.ContainsFunc(all, func(r Redemption) bool { return r.Status == status })
}

// IDs returns their ids.
func (all Redemptions) IDs() (ids []uint32) {
	for _, r := range all {
		ids = append(ids, r.ID)
	}
	return ids
}

// Find returns those of some ascending ids that are among them.
func (all Redemptions) Find(ids []uint32) (found Redemptions) {
	for _, id := range ids {
		i, exists := slices.BinarySearchFunc(all, int64(id), func(r Redemption, id int64) int { return int(int64(r.ID) - id) })
		if exists {
			found = append(found, all[i])
		}
	}
	return found
}

// PaidBy returns those that a transaction pays in full, open or not. sealed is false unless it is a payout that was made for them.
func (all Redemptions) PaidBy(reading pegtx.Reading) (paid Redemptions, sealed bool) {
	if reading.Kind != pegtx.Payout {
		return nil, false
	}
	var claims []pegtx.Claim
	for _, r := range all.Find(reading.IDs) {
		claims = append(claims, r.Claim)
	}
	ids, sealed := reading.Match(claims)
	return all.Find(ids), sealed
}

// RedemptionCount returns the id of the last redemption.
func (s Snapshot) RedemptionCount(ctx context.Context) (uint32, error) {
	return read(ctx, s, s.token.Token, TokenABI.PackRedemptionCount(), TokenABI.UnpackRedemptionCount)
}

// Page returns up to count redemptions from an id on.
func (s Snapshot) Page(ctx context.Context, first, count uint32) (Redemptions, error) {
	stored, err := read(ctx, s, s.token.Token, TokenABI.PackRedemptions(first, count), TokenABI.UnpackRedemptions)
	page := make(Redemptions, len(stored))
	for i, r := range stored {
		page[i] = Redemption{
			Claim:  pegtx.Claim{ID: first + uint32(i), Seal: r.Seal, Script: r.Script, Minimum: r.Minimum},
			Status: Status(r.Status), Holder: r.Holder, Amount: r.Amount, PayByHeight: r.PayByHeight,
		}
		if r.RefundAt.Sign() != 0 {
			page[i].RefundAt = time.Unix(r.RefundAt.Int64(), 0).UTC()
		}
	}
	return page, err
}

// Redemption returns the one with an id.
func (s Snapshot) Redemption(ctx context.Context, id uint32) (Redemption, error) {
	page, err := s.Page(ctx, id, 1)
	if err != nil {
		return Redemption{}, err
	}
	if len(page) == 0 {
		return Redemption{}, fmt.Errorf("token %s has no redemption %d", s.token.Token, id)
	}
	return page[0], nil
}

// Redemptions returns those of ids that exist. The ids ascend, within one payout's span.
func (s Snapshot) Redemptions(ctx context.Context, ids []uint32) (Redemptions, error) {
	page, err := s.Page(ctx, ids[0], ids[len(ids)-1]-ids[0]+1)
	return page.Find(ids), err
}

// AllRedemptions reads them from the contract's state and not from logs, so that none can be missed.
func (s Snapshot) AllRedemptions(ctx context.Context) (all Redemptions, err error) {
	for {
		page, err := s.Page(ctx, uint32(len(all))+1, PageSize)
		all = append(all, page...)
		if err != nil || len(page) < PageSize {
			return all, err
		}
	}
}
