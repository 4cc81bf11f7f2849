// Package avl is the tree of the ordered map: an AVL tree with its records in
// the leaves, in key order, and its proofs. MapProof.sol gives the hashing and
// the proof formats. The package does no I/O of its own.
//
// Balance depends on heights alone, and heights are hashed, so neither a choice
// of keys nor a provider can make a proof longer than 1.44 log2(n) words.
package avl

import (
	"errors"

	"github.com/ethereum/go-ethereum/crypto"
)

// Limits that the contract shares.
const (
	MaxKeyBytes    = 128
	MaxValueBytes  = 4096
	MaxPageRecords = 256
	pageBytes      = 32768
	maxHeight      = 64
)

// ErrNotProven means that a proof is malformed, incomplete or for another digest.
var ErrNotProven = errors.New("the proof does not match the digest")

// Digest commits to a whole tree. The empty tree's is zero.
type Digest = [22]byte

// Record is a key and its value. As a change, a nil value deletes the key.
type Record struct{ Key, Value []byte }

// word is 31 bytes of a node's hash, then its height.
type word [32]byte

// node is never changed once it is complete, except by being opened, so the
// tree before an update is still there after it.
type node struct {
	word   word // Of a node that an update made, only the height until hash is called.
	hashed bool
	id     uint64 // Zero until stored.
	least  []byte // The least key below; in a witness the least that is shown, or nil.

	open        bool // The fields below are known.
	left, right *node
	value       []byte // Nil if a witness gave only the hash.
	valueHash   [32]byte
}

func (n *node) height() int  { return int(n.word[31]) }
func (n *node) isLeaf() bool { return n.left == nil && n.height() == 0 }

func newLeaf(key, value []byte) *node {
	return &node{least: key, open: true, value: value, valueHash: crypto.Keccak256Hash(value)}
}

func join(left, right *node) *node {
	n := &node{least: left.least, open: true, left: left, right: right}
	if n.least == nil {
		n.least = right.least
	}
	n.word[31] = max(left.word[31], right.word[31]) + 1
	return n
}

func (n *node) hash() word {
	if !n.hashed {
		if n.isLeaf() {
			n.word = word(crypto.Keccak256Hash(crypto.Keccak256(n.least), n.valueHash[:], []byte{0}))
			n.word[31] = 0
		} else {
			n.word = parentWord(n.left.hash(), n.right.hash())
		}
		n.hashed = true
	}
	return n.word
}

func parentWord(left, right word) word {
	parent := word(crypto.Keccak256Hash(left[:], right[:]))
	parent[31] = max(left[31], right[31]) + 1
	return parent
}

func digestOf(root *node) Digest {
	if root == nil {
		return Digest{}
	}
	hash := root.hash()
	return Digest(hash[:])
}
