// Package calldata packs and unpacks what the relay's contracts take and store.
// Each format is described where Solidity reads it.
package calldata

import (
	"encoding/binary"
	"math/big"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/store"
)

const (
	sequenceMask = 127
	mantissaBits = 17
)

// Head is one commit as the contract stores it; see Head.sol.
type Head struct {
	Slot   uint8
	Digest [20]byte
	// Height is the tip's, unless a later reorg lowered it.
	Height uint32
	// Block is the Ethereum block that holds the commit.
	Block    uint64
	Sequence uint8
	// ReadIn is a block in which this was the latest head, if one is known.
	ReadIn eth.Block
	work   uint32
}

// Heads holds the contract's head slots, the latest commit first and the one before it second.
type Heads [5]Head

// ParseHeads unpacks the result of the contract's heads function.
func ParseHeads(words [5]*big.Int) (heads Heads) {
	for slot, number := range words {
		var word [32]byte
		number.FillBytes(word[:])
		heads[slot] = Head{
			Slot:     uint8(slot),
			Digest:   [20]byte(word[:]),
			Height:   binary.BigEndian.Uint32(word[20:]),
			Block:    uint64(binary.BigEndian.Uint32(word[24:])),
			work:     binary.BigEndian.Uint32(word[28:]) >> 8,
			Sequence: word[31] >> 1,
		}
	}
	if heads[1].Sequence == (heads[0].Sequence+1)&sequenceMask {
		heads[0], heads[1] = heads[1], heads[0]
	}
	return heads
}

// Latest returns the head of the contract's best chain.
func (h Heads) Latest() Head { return h[0] }

// WorkCeiling returns a bound of the work that a fork must exceed, for when the head's exact work is unknown.
func (h Head) WorkCeiling() *big.Int {
	ceiling := big.NewInt(int64(h.work&(1<<mantissaBits-1)) + 1)
	ceiling.Lsh(ceiling, uint(h.work>>mantissaBits))
	return ceiling.Sub(ceiling, big.NewInt(1))
}

// Posted returns the word with which an owner commits tip after latest; see OwnerRelay.sol.
func Posted(latest Head, tip store.Entry) *big.Int {
	var word [32]byte
	digest := tip.Digest()
	copy(word[:], digest[:])
	binary.BigEndian.PutUint32(word[20:], tip.Height)
	word[24] = byte(latest.ReadIn.Number)
	copy(word[25:28], latest.ReadIn.Hash[:])
	copy(word[28:31], latest.Digest[:])
	word[31] = (latest.Sequence + 1) & sequenceMask << 1
	return new(big.Int).SetBytes(word[:])
}

// Replica returns the word that stands for a block in the pool.
func Replica(entry store.Entry) [32]byte {
	word := entry.Hash
	binary.BigEndian.PutUint32(word[28:], entry.Height)
	return word
}
