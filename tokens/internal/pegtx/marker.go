// Package pegtx writes the pegged token's markers and recipients' keys, and
// reads Bitcoin transactions as the contract does. It has no I/O.
package pegtx

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"slices"

	"github.com/btcsuite/btcd/txscript/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
)

const (
	// MaxTxBytes bounds a transaction without its witness.
	MaxTxBytes = 100_000
	// MaxPayoutOutputs bounds the outputs of a payout.
	MaxPayoutOutputs = 512
	// PayoutSpan is how many consecutive ids one payout can choose from.
	PayoutSpan = 128

	magic       = "GRUB"
	roleDeposit = 'D'
	rolePayout  = 'P'

	// Positions in a marker's script.
	magicStart, roleStart, chainStart, tokenStart, bodyStart = 2, 6, 7, 15, 35

	sealSize, bitmapSize = 16, PayoutSpan / 8
	payoutBodySize       = 4 + bitmapSize + sealSize
)

// Peg identifies one token on one chain.
type Peg struct {
	ChainID uint64
	Token   common.Address
	// Custody is the output script that deposits pay.
	Custody []byte
	// IsWalletCustody is set for a token with wallet addresses, which has a custody script for each of its
	// sets of keys, and where no marker mints.
	IsWalletCustody func(script []byte) bool
	// Fee is what each deposited output leaves in custody unminted.
	Fee uint64
	// LargestFirst is whether a payout's outputs go to the largest claims first, or in order of id.
	LargestFirst bool
}

// Claim is what a payout needs to know of a redemption.
type Claim struct {
	ID      uint32
	Seal    [sealSize]byte
	Script  []byte
	Minimum uint64
}

// DepositMarker returns the script that names a deposit's recipient.
func (p Peg) DepositMarker(recipient common.Address) []byte {
	return p.marker(roleDeposit, recipient[:])
}

// PayoutMarker returns the script that names claims, of which there must be at
// least one, in ascending order of id.
func (p Peg) PayoutMarker(claims []Claim) ([]byte, error) {
	first := claims[0].ID
	var bitmap [bitmapSize]byte
	for i, claim := range claims {
		if i > 0 && claim.ID <= claims[i-1].ID {
			return nil, fmt.Errorf("redemption %d is named twice: one output settles one redemption", claim.ID)
		}
		bit := claim.ID - first
		if bit >= PayoutSpan {
			return nil, fmt.Errorf("redemptions %d and %d are %d or more apart: pay them in separate transactions", first, claim.ID, PayoutSpan)
		}
		bitmap[bitmapSize-1-bit/8] |= 1 << (bit % 8)
	}
	seals := digest(claims)
	return p.marker(rolePayout, slices.Concat(binary.BigEndian.AppendUint32(nil, first), bitmap[:], seals[:])), nil
}

// MarkerData returns the bytes that a marker pushes, which is what wallets ask for.
func MarkerData(script []byte) []byte { return script[magicStart:] }

func (p Peg) marker(role byte, body []byte) []byte {
	data := slices.Concat([]byte(magic), []byte{role}, binary.BigEndian.AppendUint64(nil, p.ChainID), p.Token[:], body)
	return slices.Concat([]byte{txscript.OP_RETURN, byte(len(data))}, data)
}

// IsMarker reports whether a script starts as the marker of any token does.
func IsMarker(script []byte) bool {
	return len(script) >= roleStart && script[0] == txscript.OP_RETURN && string(script[magicStart:roleStart]) == magic
}

// namedIDs unpacks the first id and the bitmap of a payout's marker.
func namedIDs(body []byte) (ids []uint64) {
	first, bitmap := binary.BigEndian.Uint32(body), body[4:]
	for bit := range uint64(PayoutSpan) {
		if bitmap[bitmapSize-1-bit/8]>>(bit%8)&1 == 1 {
			ids = append(ids, uint64(first)+bit)
		}
	}
	return ids
}

func digest(claims []Claim) [sealSize]byte {
	var seals []byte
	for _, claim := range claims {
		seals = append(seals, claim.Seal[:]...)
	}
	return [sealSize]byte(crypto.Keccak256(seals))
}

// IsCustody reports whether a script is custody's own, and no deposit address.
func (p Peg) IsCustody(script []byte) bool {
	return bytes.Equal(script, p.Custody) || p.IsWalletCustody != nil && p.IsWalletCustody(script)
}
