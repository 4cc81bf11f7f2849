package btc

import (
	"bytes"
	"fmt"
	"slices"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
)

// nodeSize is the length of what an inner Merkle node hashes.
const nodeSize = 2 * chainhash.HashSize

// TxProof shows that a block holds a transaction.
type TxProof struct {
	Header Header
	// Index is the transaction's position in the block.
	Index uint32
	// Tx is the transaction without its witness.
	Tx []byte
	// Branch holds the siblings on the way to the Merkle root, leaf first.
	Branch []chainhash.Hash
	// Coinbase and CoinbaseBranch prove the depth of the tree. They are set only
	// if a transaction and an inner node could be mistaken for each other.
	Coinbase       []byte
	CoinbaseBranch []chainhash.Hash
}

// TxID returns the id of the proven transaction.
func (p TxProof) TxID() chainhash.Hash { return chainhash.DoubleHashH(p.Tx) }

// Prover proves any transaction of one block.
type Prover struct {
	header Header
	txs    []*wire.MsgTx
	levels [][]chainhash.Hash // The txids first, the root last.
}

// NewProver builds the block's Merkle tree and checks it against the header.
// The block must not change while the Prover is in use.
func NewProver(block *wire.MsgBlock) (*Prover, error) {
	header := HeaderOf(&block.Header)
	if len(block.Transactions) == 0 {
		return nil, fmt.Errorf("block %s has no transactions", header.Hash())
	}
	level := make([]chainhash.Hash, len(block.Transactions))
	for i, tx := range block.Transactions {
		level[i] = tx.TxHash()
	}
	levels := [][]chainhash.Hash{level}
	for len(level) > 1 {
		parents := make([]chainhash.Hash, (len(level)+1)/2)
		for i := range parents {
			// Repeating the last transactions keeps the root (CVE-2012-2459).
			if 2*i+1 < len(level) && level[2*i] == level[2*i+1] {
				return nil, fmt.Errorf("block %s is mutated: it repeats transactions", header.Hash())
			}
			node := children(level, i)
			parents[i] = chainhash.DoubleHashH(node[:])
		}
		level = parents
		levels = append(levels, level)
	}
	if level[0] != header.MerkleRoot() {
		return nil, fmt.Errorf("the transactions of block %s have Merkle root %s, but its header has %s",
			header.Hash(), level[0], header.MerkleRoot())
	}
	return &Prover{header: header, txs: block.Transactions, levels: levels}, nil
}

// Prove proves the transaction with the given id, or fails with ErrNotFound.
func (p *Prover) Prove(txid chainhash.Hash) (TxProof, error) {
	index := slices.Index(p.levels[0], txid)
	if index < 0 {
		return TxProof{}, fmt.Errorf("transaction %s %w in block %s", txid, ErrNotFound, p.header.Hash())
	}
	return p.ProveIndex(index)
}

// ProveIndex proves the transaction at a position, or fails with ErrNotFound.
func (p *Prover) ProveIndex(index int) (TxProof, error) {
	if index < 0 || index >= len(p.txs) {
		return TxProof{}, fmt.Errorf("transaction number %d %w in block %s, which has %d",
			index, ErrNotFound, p.header.Hash(), len(p.txs))
	}
	proof := TxProof{Header: p.header, Index: uint32(index), Tx: stripped(p.txs[index]), Branch: p.branch(index)}
	if len(proof.Tx) == nodeSize || p.passesTxLikeNode(index) {
		return p.WithCoinbase(proof), nil
	}
	return proof, nil
}

// WithCoinbase adds the coinbase fields to a proof, needed or not.
func (p *Prover) WithCoinbase(proof TxProof) TxProof {
	proof.Coinbase, proof.CoinbaseBranch = stripped(p.txs[0]), p.branch(0)
	return proof
}

func (p *Prover) branch(index int) []chainhash.Hash {
	branch := make([]chainhash.Hash, len(p.levels)-1)
	for depth := range branch {
		level := p.levels[depth]
		branch[depth] = level[min((index>>depth)^1, len(level)-1)]
	}
	return branch
}

func (p *Prover) passesTxLikeNode(index int) bool {
	for depth, level := range p.levels[:len(p.levels)-1] {
		if parsesAsTx(children(level, index>>(depth+1))) {
			return true
		}
	}
	return false
}

// children returns what the given parent hashes. An odd last node is doubled.
func children(level []chainhash.Hash, parent int) (node [nodeSize]byte) {
	copy(node[:], level[2*parent][:])
	copy(node[chainhash.HashSize:], level[min(2*parent+1, len(level)-1)][:])
	return node
}

// parsesAsTx reports whether 64 bytes are a transaction. That leaves room for
// exactly one input and one output, whose two scripts share four bytes.
func parsesAsTx(node [nodeSize]byte) bool {
	inputScript := node[41]
	return node[4] == 1 && inputScript <= 4 && node[46+inputScript] == 1 && node[55+inputScript] == 4-inputScript
}

func stripped(tx *wire.MsgTx) []byte {
	buf := bytes.NewBuffer(make([]byte, 0, tx.SerializeSizeStripped()))
	_ = tx.SerializeNoWitness(buf) // Writing to memory cannot fail.
	return buf.Bytes()
}
