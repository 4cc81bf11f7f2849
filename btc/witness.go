package btc

import (
	"bytes"
	"errors"
	"fmt"
	"slices"

	"github.com/btcsuite/btcd/blockchain"
	"github.com/btcsuite/btcd/btcutil/v2"
	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
)

// WitnessProof shows with which witness a transaction was mined, by the commitment
// in its block's coinbase (BIP 141). It goes with the transaction's TxProof.
type WitnessProof struct {
	// Stacks holds the items of each input.
	Stacks []wire.TxWitness
	// Branch holds the siblings in the tree of wtxids, leaf first.
	Branch []chainhash.Hash
	// Reserved is the coinbase's own witness, which the commitment hashes with that tree's root.
	Reserved       [32]byte
	Coinbase       []byte
	CoinbaseBranch []chainhash.Hash
}

func witnessTree(txs []*wire.MsgTx) merkleTree {
	return newMerkleTree(txs, func(tx *wire.MsgTx) chainhash.Hash {
		if tx == txs[0] {
			return chainhash.Hash{}
		}
		return tx.WitnessHash()
	})
}

// ProveWitness proves the witness of the transaction that a proof of this block is for. It fails with
// ErrNotFound for the coinbase, and in a block that commits to no witnesses.
func (p *Prover) ProveWitness(of TxProof) (WitnessProof, error) {
	coinbase := p.txs[0]
	_, commits := blockchain.ExtractWitnessCommitment(btcutil.NewTx(coinbase))
	switch {
	case of.Header != p.header || int(of.Index) >= len(p.txs):
		return WitnessProof{}, fmt.Errorf("transaction %s %w in block %s", of.TxID(), ErrNotFound, p.header.Hash())
	case !commits:
		return WitnessProof{}, fmt.Errorf("a commitment to witnesses is %w in block %s, so none can be proven", ErrNotFound, p.header.Hash())
	case of.Index == 0:
		return WitnessProof{}, fmt.Errorf("the witness of %s is %w: a block commits to none for its coinbase", of.TxID(), ErrNotFound)
	}
	proof := WitnessProof{Branch: p.wtxids().branch(int(of.Index)), Coinbase: stripped(coinbase), CoinbaseBranch: p.txids.branch(0)}
	for _, in := range p.txs[of.Index].TxIn {
		proof.Stacks = append(proof.Stacks, in.Witness)
	}
	own := coinbase.TxIn[0].Witness
	if len(own) == 1 {
		copy(proof.Reserved[:], own[0])
	}
	if err := proof.Check(of); err != nil {
		return WitnessProof{}, fmt.Errorf("the Bitcoin node's copy of block %s is of no use: %w", p.header.Hash(), err)
	}
	return proof, nil
}

// Check fails unless the block of the transaction's proof commits to this witness.
// Whether that proof holds is for the contract to say.
func (w WitnessProof) Check(of TxProof) error {
	tx, err := of.Transaction()
	if err != nil {
		return err
	}
	coinbase, err := TxProof{Tx: w.Coinbase}.Transaction()
	if err != nil {
		return err
	}
	if len(w.Stacks) != len(tx.TxIn) || len(w.Branch) != len(of.Branch) || len(w.CoinbaseBranch) != len(of.Branch) {
		return errors.New("the witness proof does not have the shape of the transaction and its branch")
	}
	if climb(coinbase.TxHash(), 0, w.CoinbaseBranch) != of.Header.MerkleRoot() {
		return errors.New("the witness proof has the coinbase of another block")
	}
	for i, stack := range w.Stacks {
		tx.TxIn[i].Witness = stack
	}
	root := climb(tx.WitnessHash(), of.Index, w.Branch)
	commitment, _ := blockchain.ExtractWitnessCommitment(btcutil.NewTx(coinbase))
	if !bytes.Equal(commitment, chainhash.DoubleHashB(slices.Concat(root[:], w.Reserved[:]))) {
		return fmt.Errorf("the block commits to another witness of %s", of.TxID())
	}
	return nil
}

// Bytes returns the proof as WitnessProof.sol takes it.
func (w WitnessProof) Bytes() []byte {
	size := len(w.Coinbase)
	packed := bytes.NewBuffer([]byte{byte(size >> 16), byte(size >> 8), byte(size)})
	packed.Write(w.Reserved[:])
	for _, node := range slices.Concat(w.CoinbaseBranch, w.Branch) {
		packed.Write(node[:])
	}
	packed.Write(w.Coinbase)
	if !slices.ContainsFunc(w.Stacks, func(stack wire.TxWitness) bool { return len(stack) > 0 }) {
		return packed.Bytes()
	}
	for _, stack := range w.Stacks {
		_ = wire.WriteVarInt(packed, 0, uint64(len(stack))) // Writing to memory cannot fail.
		for _, item := range stack {
			_ = wire.WriteVarBytes(packed, 0, item)
		}
	}
	return packed.Bytes()
}
