package pegtx

import (
	"encoding/binary"
	"math/big"

	"github.com/btcsuite/btcd/btcec/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
)

// RecipientKey is the key that makes a deposit address a recipient's. Nobody knows its private key.
type RecipientKey struct {
	Public [33]byte
	// Roots show the contract that no earlier counter gives a point. There is one for each counter tried.
	Roots []*big.Int
}

// RecipientKey hashes the chain, the token, the recipient and a counter until that is an x coordinate on the curve.
func (p Peg) RecipientKey(recipient common.Address) (key RecipientKey) {
	var seed [128]byte
	binary.BigEndian.PutUint64(seed[24:], p.ChainID)
	copy(seed[44:], p.Token[:])
	copy(seed[76:], recipient[:])
	for counter := uint64(0); ; counter++ {
		binary.BigEndian.PutUint64(seed[120:], counter)
		var x, curve, root btcec.FieldVal
		x.SetByteSlice(crypto.Keccak256(seed[:]))
		curve.SquareVal(x.Normalize()).Mul(&x).AddInt(7)
		// Without a root of its own, this is the root of the negative.
		onCurve := root.SquareRootVal(&curve)
		key.Roots = append(key.Roots, new(big.Int).SetBytes(root.Normalize().Bytes()[:]))
		if onCurve {
			key.Public[0] = 2
			x.PutBytesUnchecked(key.Public[1:])
			return key
		}
	}
}
