package payout

import (
	"encoding/binary"

	"github.com/btcsuite/btcd/btcutil/v2/hdkeychain"
	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/txscript/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/tokens/internal/descriptor"
)

// A rehearsal's amounts, in satoshis.
const rehearsedCoin, rehearsedPayment, rehearsedFee = 500_000, 600_000, 1000

var rehearsalWords = []byte("grubrelay rehearsal, which can never be mined")

// Rehearsal is a plan of a payout's shape. Its coins come from a transaction that spends one which does not exist.
type Rehearsal struct {
	Plan
	change Lock
	parent *wire.MsgTx
}

// NewRehearsal spends a wallet's change, and its receive address at an index.
func NewRehearsal(wallet *descriptor.Wallet, index uint32) Rehearsal {
	r := Rehearsal{change: WalletLock(wallet, wallet.Change()), parent: wire.NewMsgTx(2)}
	locks := []Lock{r.change, WalletLock(wallet, wallet.Receive(index))}
	nowhere := chainhash.HashH(rehearsalWords)
	r.parent.AddTxIn(wire.NewTxIn(wire.NewOutPoint(&nowhere, 0), nil, nil))
	for _, lock := range locks {
		r.parent.AddTxOut(wire.NewTxOut(rehearsedCoin, lock.Script))
	}
	for i, lock := range locks {
		r.Coins = append(r.Coins, Coin{OutPoint: wire.OutPoint{Hash: r.parent.TxHash(), Index: uint32(i)}, Sats: rehearsedCoin, Lock: lock})
	}
	// The OP_RETURN is as long as a payout's, and ends in the index.
	marker := make([]byte, markerBytes-4)
	copy(marker, append([]byte{txscript.OP_RETURN, markerBytes - 2}, rehearsalWords...))
	r.Tx, r.Fee, r.Change = spending(r.Coins), rehearsedFee, 2*rehearsedCoin-rehearsedPayment-rehearsedFee
	r.Tx.AddTxOut(wire.NewTxOut(rehearsedPayment, append([]byte{txscript.OP_0, txscript.OP_DATA_32}, nowhere[:]...)))
	r.Tx.AddTxOut(wire.NewTxOut(0, binary.BigEndian.AppendUint32(marker, index)))
	r.Tx.AddTxOut(wire.NewTxOut(r.Change, r.change.Script))
	return r
}

// Encode writes the rehearsal as Plan.PSBT does.
func (r Rehearsal) Encode() (string, error) {
	return r.PSBT(r.change, map[chainhash.Hash]*wire.MsgTx{r.parent.TxHash(): r.parent})
}

// Rehearsed returns the outputs that a transaction spends, if it is a rehearsal of the wallet.
func Rehearsed(wallet *descriptor.Wallet, tx *wire.MsgTx) (spent []*wire.TxOut, found bool) {
	if len(tx.TxOut) < 2 || len(tx.TxOut[1].PkScript) != markerBytes {
		return nil, false
	}
	index := binary.BigEndian.Uint32(tx.TxOut[1].PkScript[markerBytes-4:])
	if index >= hdkeychain.HardenedKeyStart {
		return nil, false
	}
	r := NewRehearsal(wallet, index)
	return r.parent.TxOut, r.Tx.TxHash() == tx.TxHash()
}
