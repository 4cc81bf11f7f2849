package btc

import (
	"bytes"
	"fmt"
	"slices"
	"sync"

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
	txids  merkleTree
	// wtxids is built when a witness is first proven.
	wtxids func() merkleTree
}

// NewProver builds the block's Merkle tree and checks it against the header.
// The block must not change while the Prover is in use.
func NewProver(block *wire.MsgBlock) (*Prover, error) {
	header := HeaderOf(&block.Header)
	if len(block.Transactions) == 0 {
		return nil, fmt.Errorf("block %s has no transactions", header.Hash())
	}
	txids := newMerkleTree(block.Transactions, (*wire.MsgTx).TxHash)
	if txids.repeatsNodes() {
		return nil, fmt.Errorf("block %s is mutated: it repeats transactions", header.Hash())
	}
	if txids.root() != header.MerkleRoot() {
		return nil, fmt.Errorf("the transactions of block %s have Merkle root %s, but its header has %s",
			header.Hash(), txids.root(), header.MerkleRoot())
	}
	wtxids := sync.OnceValue(func() merkleTree { return witnessTree(block.Transactions) })
	return &Prover{header: header, txs: block.Transactions, txids: txids, wtxids: wtxids}, nil
}

// Prove proves the transaction with the given id, or fails with ErrNotFound.
func (p *Prover) Prove(txid chainhash.Hash) (TxProof, error) {
	index := slices.Index(p.txids[0], txid)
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
	proof := TxProof{Header: p.header, Index: uint32(index), Tx: stripped(p.txs[index]), Branch: p.txids.branch(index)}
	if len(proof.Tx) == nodeSize || p.passesTxLikeNode(index) {
		return p.WithCoinbase(proof), nil
	}
	return proof, nil
}

// WithCoinbase adds the coinbase fields to a proof, needed or not.
func (p *Prover) WithCoinbase(proof TxProof) TxProof {
	proof.Coinbase, proof.CoinbaseBranch = stripped(p.txs[0]), p.txids.branch(0)
	return proof
}

func (p *Prover) passesTxLikeNode(index int) bool {
	for depth, level := range p.txids[:len(p.txids)-1] {
		if parsesAsTx(children(level, index>>(depth+1))) {
			return true
		}
	}
	return false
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
