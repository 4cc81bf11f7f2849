package tokens

import (
	"context"
	"fmt"
	"slices"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

// pageSize keeps a read of redemptions at about 2 million gas.
const pageSize = 200

// snapshot reads a token and its relay as of one Ethereum block. Its answers
// agree with each other: a node that lags fails rather than misleads.
type snapshot struct {
	token *Token
	block uint64
	hash  common.Hash
}

func (t *Token) latest(ctx context.Context) (snapshot, error) {
	head, err := t.client.Head(ctx)
	return snapshot{t, head.Number, head.Hash}, err
}

func (t *Token) finalized(ctx context.Context) (snapshot, error) {
	final, err := t.client.Finalized(ctx)
	return snapshot{t, final.Number, final.Hash}, err
}

// read gives the zero value for a contract that is younger than the snapshot.
func read[T any](ctx context.Context, s snapshot, contract common.Address, data []byte, unpack func([]byte) (T, error)) (value T, err error) {
	reply, err := s.token.client.CallAt(ctx, s.block, contract, data)
	if err != nil || len(reply) == 0 {
		return value, explain(err)
	}
	return unpack(reply)
}

func (s snapshot) relayHeight(ctx context.Context) (uint32, error) {
	return read(ctx, s, s.token.terms.Relay, relayABI.PackTipHeight(), relayABI.UnpackTipHeight)
}

func (s snapshot) minted(ctx context.Context, txid chainhash.Hash, recipient common.Address) (bool, error) {
	return read(ctx, s, s.token.Address(), tokenABI.PackIsMinted(txid, recipient), tokenABI.UnpackIsMinted)
}

func (s snapshot) supply(ctx context.Context) (Amount, error) {
	supply, err := read(ctx, s, s.token.Address(), tokenABI.PackTotalSupply(), tokenABI.UnpackTotalSupply)
	if supply == nil {
		return 0, err
	}
	return amountOf(supply, err)
}

// page returns up to count redemptions from an id on.
func (s snapshot) page(ctx context.Context, first, count uint32) ([]Redemption, error) {
	stored, err := read(ctx, s, s.token.Address(), tokenABI.PackRedemptions(first, count), tokenABI.UnpackRedemptions)
	page := make([]Redemption, len(stored))
	for i := range stored {
		page[i] = s.token.redemptionOf(first+uint32(i), stored[i])
	}
	return page, err
}

func (s snapshot) redemption(ctx context.Context, id uint32) (Redemption, error) {
	page, err := s.page(ctx, id, 1)
	if err != nil {
		return Redemption{}, err
	}
	if len(page) == 0 {
		return Redemption{}, fmt.Errorf("token %s has no redemption %d", s.token.Address(), id)
	}
	return page[0], nil
}

// redemptions returns those of ids that exist. The ids ascend, within one payout's span.
func (s snapshot) redemptions(ctx context.Context, ids []uint32) ([]Redemption, error) {
	page, err := s.page(ctx, ids[0], ids[len(ids)-1]-ids[0]+1)
	var found []Redemption
	for _, id := range ids {
		if position := int(id - ids[0]); position < len(page) {
			found = append(found, page[position])
		}
	}
	return found, err
}

// paidBy returns the redemptions that a payout pays in full, open or not.
// sealed is false if it was made for redemptions that the token does not have.
func (s snapshot) paidBy(ctx context.Context, payout pegtx.Reading) (paid []Redemption, sealed bool, err error) {
	named, err := s.redemptions(ctx, payout.IDs)
	if err != nil {
		return nil, false, err
	}
	ids, sealed := payout.Match(claimsOf(named))
	return slices.DeleteFunc(named, func(r Redemption) bool { return !slices.Contains(ids, r.ID) }), sealed, nil
}
