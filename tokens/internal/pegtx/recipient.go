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
	// Hints spare the contract a division and two square roots.
	Hints [3]*big.Int
}

// element is a number modulo secp256k1's prime. It is always normalized.
type element struct{ btcec.FieldVal }

func number(n uint16) (e element) {
	e.SetInt(n)
	return e
}

func (e element) plus(other element) element {
	e.Add(&other.FieldVal).Normalize()
	return e
}

func (e element) minus(other element) element {
	other.Negate(1)
	return e.plus(other)
}

func (e element) times(other element) element {
	e.Mul(&other.FieldVal).Normalize()
	return e
}

func (e element) inverse() element {
	e.Inverse().Normalize()
	return e
}

// root returns the square root, or that of the negative if there is none.
func (e element) root() (root element, exists bool) {
	exists = root.SquareRootVal(&e.FieldVal)
	root.Normalize()
	return root, exists
}

func (e element) big() *big.Int { return new(big.Int).SetBytes(e.Bytes()[:]) }

var (
	rootOfMinusThree, _ = number(0).minus(number(3)).root()
	cubeRootOfOne       = rootOfMinusThree.minus(number(1)).times(number(2).inverse())
)

// RecipientKey hashes the chain, the token and the recipient to the curve. IDepositAddresses.sol has the formula.
func (p Peg) RecipientKey(recipient common.Address) (key RecipientKey) {
	var seed [96]byte
	binary.BigEndian.PutUint64(seed[24:], p.ChainID)
	copy(seed[44:], p.Token[:])
	copy(seed[76:], recipient[:])
	var t element
	t.SetByteSlice(crypto.Keccak256(seed[:]))
	s := t.times(t)
	sum, tripled := s.plus(number(8)), s.times(number(3))
	inverse := tripled.times(sum).inverse()
	first := cubeRootOfOne.minus(rootOfMinusThree.times(s).times(tripled).times(inverse))
	second := number(0).minus(number(1)).minus(first)
	x := number(1).minus(sum.times(sum).times(sum).times(inverse))

	firstRoot, firstFits := first.times(first).times(first).plus(number(7)).root()
	secondRoot, secondFits := second.times(second).times(second).plus(number(7)).root()
	if firstFits {
		x = first
	} else if secondFits {
		x = second
	}
	key.Public[0], key.Hints = 2, [3]*big.Int{inverse.big(), firstRoot.big(), secondRoot.big()}
	x.PutBytesUnchecked(key.Public[1:])
	return key
}
