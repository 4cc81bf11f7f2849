// Package wallet signs regtest payments with one segwit key that is no secret.
package wallet

import (
	"errors"
	"fmt"
	"iter"

	"github.com/btcsuite/btcd/address/v2"
	"github.com/btcsuite/btcd/btcec/v2"
	"github.com/btcsuite/btcd/btcutil/v2"
	"github.com/btcsuite/btcd/chaincfg/v2"
	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/txscript/v2"
	"github.com/btcsuite/btcd/wire/v2"
)

// FeeRate is what the wallet pays, in satoshis a virtual byte.
const FeeRate = 2

const (
	inputSize  = 68   // Virtual bytes of a signed P2WPKH input.
	changeSize = 31   // Bytes of a P2WPKH output.
	minChange  = 1000 // Satoshis, clear of the dust limit.
)

// ErrInsufficientFunds means that the coins do not cover a payment.
var ErrInsufficientFunds = errors.New("insufficient funds")

// Coin is an output that pays the wallet.
type Coin struct {
	OutPoint wire.OutPoint
	Value    int64
}

// Wallet owns one P2WPKH address. Its user keeps track of the coins.
type Wallet struct {
	Address address.Address
	Script  []byte
	key     *btcec.PrivateKey
}

// New returns the wallet, which is the same every time.
func New() (*Wallet, error) {
	key, public := btcec.PrivKeyFromBytes(chainhash.HashB([]byte("grubrelay regtest wallet")))
	addr, err := address.NewAddressWitnessPubKeyHash(address.Hash160(public.SerializeCompressed()), &chaincfg.RegressionNetParams)
	if err != nil {
		return nil, err
	}
	script, err := txscript.PayToAddrScript(addr)
	return &Wallet{Address: addr, Script: script, key: key}, err
}

// Coins returns the outputs of tx that pay the wallet.
func (w *Wallet) Coins(tx *wire.MsgTx) (coins []Coin) {
	for i, out := range tx.TxOut {
		if out.Value > 0 && string(out.PkScript) == string(w.Script) {
			coins = append(coins, Coin{wire.OutPoint{Hash: tx.TxHash(), Index: uint32(i)}, out.Value})
		}
	}
	return coins
}

// Pay signs a transaction with the given outputs and then a change output. It
// spends as many of coins as it needs, in their order.
func (w *Wallet) Pay(coins iter.Seq[Coin], outputs []*wire.TxOut) (*wire.MsgTx, error) {
	tx := wire.NewMsgTx(2)
	var need, have int64
	for _, out := range outputs {
		if out.Value < 0 || out.Value > btcutil.MaxSatoshi {
			return nil, fmt.Errorf("an output of %d satoshis is out of range", out.Value)
		}
		tx.AddTxOut(wire.NewTxOut(out.Value, out.PkScript))
		need += out.Value
	}
	need += FeeRate * int64(tx.SerializeSize()+changeSize)
	spent := txscript.NewMultiPrevOutFetcher(nil)
	for coin := range coins {
		tx.AddTxIn(wire.NewTxIn(&coin.OutPoint, nil, nil))
		spent.AddPrevOut(coin.OutPoint, wire.NewTxOut(coin.Value, w.Script))
		have += coin.Value
		need += FeeRate * inputSize
		if have >= need+minChange {
			tx.AddTxOut(wire.NewTxOut(have-need, w.Script))
			return tx, w.sign(tx, spent)
		}
	}
	return nil, fmt.Errorf("%w: the payment needs %s and the wallet can spend %s; mining blocks brings more",
		ErrInsufficientFunds, btcutil.Amount(need+minChange), btcutil.Amount(have))
}

func (w *Wallet) sign(tx *wire.MsgTx, spent txscript.PrevOutputFetcher) (err error) {
	hashes := txscript.NewTxSigHashes(tx, spent)
	for i, in := range tx.TxIn {
		value := spent.FetchPrevOutput(in.PreviousOutPoint).Value
		if in.Witness, err = txscript.WitnessSignature(tx, hashes, i, value, w.Script, txscript.SigHashAll, w.key, true); err != nil {
			return fmt.Errorf("sign input %d: %w", i, err)
		}
	}
	return nil
}
