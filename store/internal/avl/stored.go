package avl

import (
	"encoding/binary"
	"fmt"

	"github.com/ethereum/go-ethereum/crypto"
)

// Root is the stored form of a reference to a whole tree. The empty tree's is empty.
type Root []byte

// Tree is one version of the map, read from storage as it is needed. It remembers
// which nodes it has opened and shows them in its proof, so it serves one operation.
type Tree struct {
	root *node
	load func(id uint64) ([]byte, error) // Nil for a witness, which has all that it will get.
}

// Sink stores a node and returns its id, which is never zero.
type Sink func(encoded []byte) (id uint64, err error)

// Open returns the tree at root. load returns what a Sink was given.
func Open(root Root, load func(id uint64) ([]byte, error)) *Tree {
	tree := &Tree{load: load}
	if len(root) != 0 {
		fields := reader{rest: root}
		tree.root = fields.reference()
		tree.root.least = fields.rest
	}
	return tree
}

// Digest is the digest of the tree.
func (r Root) Digest() Digest { return digestOf(Open(r, nil).root) }

func rootOf(n *node) Root {
	if n == nil {
		return nil
	}
	return append(appendReference(nil, n), n.least...)
}

func appendReference(to []byte, n *node) []byte {
	hash := n.hash()
	return append(binary.BigEndian.AppendUint64(to, n.id), hash[:]...)
}

func (r *reader) reference() *node {
	return &node{id: binary.BigEndian.Uint64(r.take(8)), word: r.word(), hashed: true}
}

// encode gives a leaf's value, or an inner node's children and the key that parts
// them. Every other key is known from the way down.
func (n *node) encode() []byte {
	if n.isLeaf() {
		return n.value
	}
	return append(appendReference(appendReference(make([]byte, 0, 80+len(n.right.least)), n.left), n.right), n.right.least...)
}

func (t *Tree) open(n *node) error {
	if n.open {
		return nil
	}
	if t.load == nil {
		return fmt.Errorf("%w: it leaves out a node that the update needs", ErrNotProven)
	}
	encoded, err := t.load(n.id)
	if err != nil {
		return fmt.Errorf("read node %d of the map: %w", n.id, err)
	}
	if n.isLeaf() {
		n.value, n.valueHash = encoded, crypto.Keccak256Hash(encoded)
	} else {
		fields := reader{rest: encoded}
		n.left, n.right = fields.reference(), fields.reference()
		n.left.least, n.right.least = n.least, fields.rest
	}
	n.open = true
	return nil
}

// save stores the new nodes below n, and notes the stored subtrees that they keep.
func save(n *node, sink Sink, kept map[*node]bool) (err error) {
	if n.id != 0 {
		kept[n] = true
		return nil
	}
	if !n.isLeaf() {
		if err := save(n.left, sink, kept); err != nil {
			return err
		}
		if err := save(n.right, sink, kept); err != nil {
			return err
		}
	}
	n.id, err = sink(n.encode())
	return err
}

// appendDropped lists the nodes of an old tree that are in no kept subtree.
func appendDropped(ids []uint64, n *node, kept map[*node]bool) []uint64 {
	if n == nil || kept[n] {
		return ids
	}
	return appendDropped(appendDropped(append(ids, n.id), n.left, kept), n.right, kept)
}
