package calldata

import (
	"encoding/binary"
	"math/big"
	"slices"

	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/store"
)

// CheckpointSlot is the slot with which a proof names a period's checkpoint.
const CheckpointSlot = 3

// Claim is one word of the optimistic relay's ring; see Claim.sol.
type Claim struct {
	Head
	Word       *big.Int
	ReadableAt uint64
	Seat       uint16
	age        uint16
}

// ParseClaim unpacks a claim.
func ParseClaim(number *big.Int) Claim {
	var word [32]byte
	number.FillBytes(word[:])
	return Claim{
		Head: Head{Digest: [20]byte(word[:]), Height: binary.BigEndian.Uint32(word[20:])}, Word: number,
		ReadableAt: uint64(binary.BigEndian.Uint32(word[24:])),
		age:        binary.BigEndian.Uint16(word[28:]), Seat: binary.BigEndian.Uint16(word[30:]) >> 2,
	}
}

// ParseRing unpacks the ring, the latest claim first.
func ParseRing(words [3]*big.Int) (claims []Claim) {
	latest := 0
	for latest < len(words)-1 && words[latest+1].Bit(0) == words[0].Bit(0) {
		latest++
	}
	for i := range words {
		slot := (latest - i + len(words)) % len(words)
		claims = append(claims, ParseClaim(words[slot]))
		claims[i].Slot = uint8(slot)
	}
	return claims
}

// Dates reports whether the claim gives the tip's time truly.
func (c Claim) Dates(tip store.Entry) bool {
	age := c.ReadableAt - min(c.ReadableAt, uint64(State(tip.Header).Times[0]))
	return uint64(c.age) == min((age+255)>>8, 0xffff)
}

// PostedClaim returns the word that claims tip after the claim in a slot; see OptimisticRelay.sol.
func PostedClaim(tip store.Entry, slot uint8, seat uint16) *big.Int {
	digest := tip.Digest()
	word := digest[:]
	for _, field := range []uint32{tip.Height, State(tip.Header).Times[0], uint32(slot)<<16 | uint32(seat)} {
		word = binary.BigEndian.AppendUint32(word, field)
	}
	return new(big.Int).SetBytes(word)
}

// DigestNumber returns a digest as the contract's functions take it.
func DigestNumber(digest [20]byte) *big.Int { return new(big.Int).SetBytes(digest[:]) }

// HeadAt returns a head for a digest that the contract gave as a number.
func HeadAt(digest *big.Int, height uint32) Head {
	head := Head{Slot: CheckpointSlot, Height: height}
	digest.FillBytes(head.Digest[:])
	return head
}

// Confirmed appends to an accumulator proof the headers that confirm its block; see ClaimedChain.sol.
func Confirmed(proof []byte, above []store.Entry) []byte {
	for _, entry := range above {
		proof = append(append(proof, entry.Raw[:4]...), entry.Raw[36:]...)
	}
	return binary.BigEndian.AppendUint16(proof, uint16(len(above)))
}

// ForkSeal returns what the optimistic relay keeps of a fork from base that has reached tip.
func ForkSeal(base, tip store.Entry) [32]byte {
	seal := func(entry store.Entry, inner []byte) []byte {
		digest := entry.Digest()
		return crypto.Keccak256(slices.Concat(make([]byte, 12), digest[:], inner))
	}
	return [32]byte(seal(base, seal(tip, crypto.Keccak256(tip.State[:], tip.Hash[:]))))
}
