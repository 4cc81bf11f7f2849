package store

import (
	"encoding/binary"
	"fmt"
	"slices"

	"github.com/ethereum/go-ethereum/crypto"
)

// Header is what the log keeps of one block.
type Header struct {
	Raw  [80]byte
	Hash [32]byte
	// State is the chain's state after the block, as the contract packs it.
	State [96]byte
}

// StateHash returns the hash that the header's leaf joins with its block hash.
func (h Header) StateHash() [32]byte { return hashNode(h.State[:]) }

// Entry is a header at its place in the log.
type Entry struct {
	Header
	Height uint32
	// Root is the accumulator's root when this header was the tip.
	Root [32]byte
	// nodes holds, by level, the roots of the subtrees that end with this leaf.
	nodes [][32]byte
}

// Leaf returns the header's leaf in the accumulator.
func (e Entry) Leaf() [32]byte { return e.nodes[0] }

// Digest returns what the contract stores when this header is its tip.
func (e Entry) Digest() [20]byte {
	var height [32]byte
	binary.BigEndian.PutUint32(height[28:], e.Height)
	return [20]byte(crypto.Keccak256(e.Root[:], e.nodes[0][:], height[:]))
}

const entryNodesStart = 80 + 32 + 96 + 32

func (e Entry) encode() []byte {
	value := slices.Concat(e.Raw[:], e.Hash[:], e.State[:], e.Root[:])
	for _, node := range e.nodes {
		value = append(value, node[:]...)
	}
	return value
}

func decodeEntry(height uint32, value []byte) (Entry, error) {
	if len(value) <= entryNodesStart || (len(value)-entryNodesStart)%32 != 0 {
		return Entry{}, fmt.Errorf("the stored header %d is damaged: delete the store, and it is rebuilt", height)
	}
	entry := Entry{
		Header: Header{Raw: [80]byte(value), Hash: [32]byte(value[80:]), State: [96]byte(value[112:])},
		Height: height,
		Root:   [32]byte(value[208:]),
	}
	for node := range slices.Chunk(value[entryNodesStart:], 32) {
		entry.nodes = append(entry.nodes, [32]byte(node))
	}
	return entry, nil
}

func (e Entry) changes() []Change {
	key := heightKey(prefixHeader, e.Height)
	return []Change{{key, e.encode()}, {hashKey(e.Hash), key[1:]}}
}
