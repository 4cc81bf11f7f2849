package api

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/grubrelay/grubrelay/btc"
)

// Facts is what a proof's rawTx says.
type Facts struct {
	Version  uint32   `json:"version"`
	LockTime uint32   `json:"lockTime"`
	Inputs   []Input  `json:"inputs"`
	Outputs  []Output `json:"outputs"`
}

// Input is the outpoint that an input spends, with its sequence number and its script.
type Input struct {
	TxID     chainhash.Hash `json:"txid"`
	Vout     uint32         `json:"vout"`
	Sequence uint32         `json:"sequence"`
	Script   hexutil.Bytes  `json:"script"`
}

// Output is what a transaction pays to one script.
type Output struct {
	Sats   int64         `json:"sats"`
	Script hexutil.Bytes `json:"script"`
}

// factsOf returns nil for bytes that are no transaction.
func factsOf(proof btc.TxProof) *Facts {
	tx, err := proof.Transaction()
	if err != nil {
		return nil
	}
	facts := &Facts{Version: uint32(tx.Version), LockTime: tx.LockTime}
	for _, in := range tx.TxIn {
		facts.Inputs = append(facts.Inputs, Input{in.PreviousOutPoint.Hash, in.PreviousOutPoint.Index, in.Sequence, in.SignatureScript})
	}
	for _, out := range tx.TxOut {
		facts.Outputs = append(facts.Outputs, Output{out.Value, out.PkScript})
	}
	return facts
}

// Witness is a [btc.WitnessProof] as JSON. Proof is its packed form, and the rest its parts.
type Witness struct {
	Stacks         [][]hexutil.Bytes `json:"stacks"`
	Proof          hexutil.Bytes     `json:"proof"`
	Branch         []chainhash.Hash  `json:"branch"`
	Reserved       common.Hash       `json:"reserved"`
	Coinbase       hexutil.Bytes     `json:"coinbase"`
	CoinbaseBranch []chainhash.Hash  `json:"coinbaseBranch"`
}

// WitnessOf returns a witness proof's JSON form.
func WitnessOf(p btc.WitnessProof) *Witness {
	witness := &Witness{Proof: p.Bytes(), Branch: p.Branch, Reserved: p.Reserved, Coinbase: p.Coinbase, CoinbaseBranch: p.CoinbaseBranch}
	for _, stack := range p.Stacks {
		items := make([]hexutil.Bytes, len(stack))
		for i, item := range stack {
			items[i] = item
		}
		witness.Stacks = append(witness.Stacks, items)
	}
	return witness
}

func (w *Witness) parts() btc.WitnessProof {
	proof := btc.WitnessProof{Branch: w.Branch, Reserved: w.Reserved, Coinbase: w.Coinbase, CoinbaseBranch: w.CoinbaseBranch}
	for _, items := range w.Stacks {
		var stack wire.TxWitness
		for _, item := range items {
			stack = append(stack, item)
		}
		proof.Stacks = append(proof.Stacks, stack)
	}
	return proof
}

// ParseOutpoint reads TXID:VOUT.
func ParseOutpoint(text string) (wire.OutPoint, error) {
	id, number, _ := strings.Cut(text, ":")
	txid, err := ParseHash(id)
	if err != nil {
		return wire.OutPoint{}, fmt.Errorf("an outpoint is TXID:VOUT, and its txid %w", err)
	}
	vout, err := strconv.ParseUint(number, 10, 32)
	if err != nil {
		return wire.OutPoint{}, errors.New("an outpoint is TXID:VOUT, where VOUT is the number of an output, counted from 0")
	}
	return wire.OutPoint{Hash: txid, Index: uint32(vout)}, nil
}
