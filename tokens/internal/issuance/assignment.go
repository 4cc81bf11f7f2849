// Package issuance gives a wallet's addresses to accounts, and knows whose each is:
// from the token, or from the book of those that were issued.
package issuance

import (
	"cmp"
	"encoding/binary"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/tokens/internal/depositaddr"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
)

var (
	domainType     = crypto.Keccak256([]byte("EIP712Domain(string name,string version,uint256 chainId,address verifyingContract)"))
	assignmentType = crypto.Keccak256([]byte("Assignment(uint16 range,uint32 index,address account)"))
)

// Place names an address.
type Place struct {
	Range uint16 `json:"range"`
	Index uint32 `json:"index"`
}

func (p Place) compare(other Place) int {
	return cmp.Or(cmp.Compare(p.Range, other.Range), cmp.Compare(p.Index, other.Index))
}

// Spot returns the address, if the controls have it.
func (p Place) Spot(c onchain.Controls) (depositaddr.Spot, bool) {
	if int(p.Range) >= len(c.Ranges) {
		return depositaddr.Spot{}, false
	}
	r := c.Ranges[p.Range]
	return depositaddr.Spot{Tree: r.Tree, Index: p.Index}, r.Has(p.Index)
}

// Assignment is an assigner's word that an address is an account's.
type Assignment struct {
	Place
	Account   common.Address `json:"account,omitzero"`
	Signature hexutil.Bytes  `json:"signature,omitempty"`
}

// Pack returns what the token takes.
func (a Assignment) Pack(spot depositaddr.Spot) []byte {
	packed := slices.Concat(binary.BigEndian.AppendUint32(binary.BigEndian.AppendUint16(nil, a.Range), a.Index), a.Account[:], a.Signature)
	for _, sibling := range spot.Proof() {
		packed = append(packed, sibling[:]...)
	}
	return packed
}

func (a Assignment) hash() common.Hash {
	return crypto.Keccak256Hash(assignmentType, number(uint64(a.Range)), number(uint64(a.Index)), word(a.Account[:]))
}

func domainOf(token *onchain.Token) common.Hash {
	name, version := crypto.Keccak256([]byte(token.Name)), crypto.Keccak256([]byte("1"))
	return crypto.Keccak256Hash(domainType, name, version, number(token.ChainID), word(token.Token[:]))
}

func word(value []byte) []byte { return common.LeftPadBytes(value, common.HashLength) }

func number(value uint64) []byte { return word(binary.BigEndian.AppendUint64(nil, value)) }
