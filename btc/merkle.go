package btc

import (
	"slices"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
)

// merkleTree has the leaves first and the root last.
type merkleTree [][]chainhash.Hash

func newMerkleTree(txs []*wire.MsgTx, leaf func(*wire.MsgTx) chainhash.Hash) merkleTree {
	level := make([]chainhash.Hash, len(txs))
	for i, tx := range txs {
		level[i] = leaf(tx)
	}
	tree := merkleTree{level}
	for len(level) > 1 {
		parents := make([]chainhash.Hash, (len(level)+1)/2)
		for i := range parents {
			node := children(level, i)
			parents[i] = chainhash.DoubleHashH(node[:])
		}
		level = parents
		tree = append(tree, level)
	}
	return tree
}

func (t merkleTree) root() chainhash.Hash { return t[len(t)-1][0] }

// repeatsNodes finds a block whose last transactions are repeated, which keeps its root (CVE-2012-2459).
func (t merkleTree) repeatsNodes() bool {
	for _, level := range t {
		for i := 1; i < len(level); i += 2 {
			if level[i-1] == level[i] {
				return true
			}
		}
	}
	return false
}

func (t merkleTree) branch(index int) []chainhash.Hash {
	branch := make([]chainhash.Hash, len(t)-1)
	for depth := range branch {
		level := t[depth]
		branch[depth] = level[min((index>>depth)^1, len(level)-1)]
	}
	return branch
}

// children returns what the given parent hashes. An odd last node is doubled.
func children(level []chainhash.Hash, parent int) (node [nodeSize]byte) {
	copy(node[:], level[2*parent][:])
	copy(node[chainhash.HashSize:], level[min(2*parent+1, len(level)-1)][:])
	return node
}

// climb returns the root to which a branch leads from the leaf at an index.
func climb(node chainhash.Hash, index uint32, branch []chainhash.Hash) chainhash.Hash {
	for level, sibling := range branch {
		if index>>level&1 == 1 {
			node, sibling = sibling, node
		}
		node = chainhash.DoubleHashH(slices.Concat(node[:], sibling[:]))
	}
	return node
}
