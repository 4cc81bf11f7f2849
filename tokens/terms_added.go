package tokens

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/grubrelay/grubrelay/contracts/depositbind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/tokens/internal/descriptor"
)

// readAddedTerms finds out what the contract has that the first revision lacks.
func (t *Token) readAddedTerms(ctx context.Context) error {
	_, revised, err := optional(ctx, t, tokenABI.PackRevision(), tokenABI.UnpackRevision)
	if err != nil || !revised {
		return err
	}
	t.peg.LargestFirst = true
	stored, found, err := optional(ctx, t, depositABI.PackDepositTerms(), depositABI.UnpackDepositTerms)
	if err != nil || !found {
		return err
	}
	t.hasDepositTerms, t.deployBlock, t.peg.Fee = true, stored.DeployBlock, stored.FixedTerms.DepositFee
	t.custody = t.custodyOf(stored.FixedTerms)
	t.terms.setAdded(t.custody, stored.FixedTerms)
	return nil
}

// optional makes a call that a token may not have.
func optional[T any](ctx context.Context, t *Token, data []byte, unpack func([]byte) (T, error)) (value T, found bool, err error) {
	value, err = eth.View(ctx, t.client, t.Address(), data, unpack)
	if errors.As(err, new(*eth.RevertError)) {
		return value, false, nil
	}
	return value, err == nil, err
}

// custodyOf returns the keys that the contract makes addresses of, or nil if it has none that can
// sign. The stored descriptor adds their origins, but counts only if it agrees, since nothing checked it.
func (t *Token) custodyOf(added depositbind.IDepositAddressesDepositTerms) *descriptor.Custody {
	multi := fmt.Sprint(added.Threshold)
	for key := range slices.Chunk(added.Keys, len(descriptor.PublicKey{})) {
		multi += fmt.Sprintf(",%x", key)
	}
	for _, text := range []string{added.Descriptor, "wsh(multi(" + multi + "))", fmt.Sprintf("wpkh(%x)", added.Keys)} {
		keys, err := descriptor.Parse(text, t.network.Params)
		if err == nil && bytes.Equal(keys.Script(), t.peg.Custody) && bytes.Equal(packedKeys(keys), added.Keys) {
			return &keys
		}
	}
	return nil
}

func packedKeys(custody descriptor.Custody) (packed []byte) {
	for _, key := range custody.Keys {
		packed = append(packed, key.Public[:]...)
	}
	return packed
}

// setAdded fills in the terms so that deploying them again gives the same token.
func (t *Terms) setAdded(keys *descriptor.Custody, added depositbind.IDepositAddressesDepositTerms) {
	t.MintLimit, t.DepositFee = Amount(added.MintLimit), Amount(added.DepositFee)
	t.NoMintLimit, t.NoDepositFee = keys != nil && t.MintLimit == 0, keys != nil && t.DepositFee == 0
	if keys != nil {
		t.Descriptor = keys.String()
	}
}
