package pegtx

import (
	"bytes"
	"math"

	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"
)

const (
	// MarkerIndex stands for all of a transaction's outputs to custody, which its marker credits together.
	MarkerIndex = math.MaxUint32
	// MaxCredits is how many outputs the contract mints in one call.
	MaxCredits = 32
)

// Credit is one deposit of a transaction: an output to a deposit address, or what its marker names.
type Credit struct {
	Index     uint32         `json:"Index"`
	Recipient common.Address `json:"Recipient"`
	// Value is what it pays, and Mints that less the deposit fee.
	Value uint64 `json:"Value"`
	Mints uint64 `json:"Mints"`
	// Minted is set only for a credit that can mint no more: it is what had been minted by then.
	Minted uint64 `json:"Minted,omitzero"`
	// Script is set for a wallet's address, whose Recipient is zero until it is known. Assignment is what records it, if it is not yet.
	Script     []byte `json:"Script,omitempty"`
	Assignment []byte `json:"-"`
}

// Credit returns what an output to a recipient's deposit address mints.
func (p Peg) Credit(index uint32, value uint64, recipient common.Address) Credit {
	return Credit{Index: index, Recipient: recipient, Value: value, Mints: p.AfterFee(value)}
}

// FirstBatch returns as many leading credits as one call mints. A marker's credit comes last, and takes a call of its own.
func FirstBatch(credits []Credit) []Credit {
	end := min(len(credits), MaxCredits)
	if end > 1 && credits[end-1].Index == MarkerIndex {
		end--
	}
	return credits[:end]
}

// Parse reads a transaction without its witness. Bytes that are none give an empty one.
func Parse(rawTx []byte) *wire.MsgTx {
	var tx wire.MsgTx
	if tx.DeserializeNoWitness(bytes.NewReader(rawTx)) != nil {
		return &wire.MsgTx{}
	}
	return &tx
}

// Stripped returns a transaction's bytes without its witness.
func Stripped(tx *wire.MsgTx) []byte {
	var raw bytes.Buffer
	_ = tx.SerializeNoWitness(&raw) // A buffer takes every write.
	return raw.Bytes()
}

// ReadRaw is Read for the bytes that Parse takes.
func (p Peg) ReadRaw(rawTx []byte) Reading { return p.Read(Parse(rawTx)) }
