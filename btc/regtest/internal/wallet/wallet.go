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

// Input is a coin that a payment must spend. Its sequence number may be nil.
type Input struct {
	OutPoint wire.OutPoint
	Sequence *uint32
}

// Payment is a transaction to be made.
type Payment struct {
	Outputs []*wire.TxOut
	Inputs  []Input
	// AddInputs lets the wallet spend further coins.
	AddInputs bool
	LockTime  uint32
}

// draft is a transaction that is being funded.
type draft struct {
	tx         *wire.MsgTx
	spent      *txscript.MultiPrevOutFetcher
	need, have int64
}

func (w *Wallet) spend(d *draft, coin Coin, sequence *uint32) {
	in := wire.NewTxIn(&coin.OutPoint, nil, nil)
	switch {
	case sequence != nil:
		in.Sequence = *sequence
	case d.tx.LockTime != 0:
		in.Sequence-- // The highest number would switch the lock time off.
	}
	d.tx.AddTxIn(in)
	d.spent.AddPrevOut(coin.OutPoint, wire.NewTxOut(coin.Value, w.Script))
	d.have += coin.Value
	d.need += FeeRate * inputSize
}

func (d *draft) hasChange() bool { return d.have >= d.need+minChange }

// Pay signs a transaction with the payment's outputs and then a change output. It spends the
// payment's own inputs, which must be among coins, and then as many others as it needs, in their order.
func (w *Wallet) Pay(coins iter.Seq[Coin], payment Payment) (*wire.MsgTx, error) {
	d := &draft{tx: wire.NewMsgTx(2), spent: txscript.NewMultiPrevOutFetcher(nil)}
	d.tx.LockTime = payment.LockTime
	for _, out := range payment.Outputs {
		if out.Value < 0 || out.Value > btcutil.MaxSatoshi {
			return nil, fmt.Errorf("an output of %d satoshis is out of range", out.Value)
		}
		d.tx.AddTxOut(wire.NewTxOut(out.Value, out.PkScript))
		d.need += out.Value
	}
	d.need += FeeRate * int64(d.tx.SerializeSize()+changeSize)
	for _, input := range payment.Inputs {
		coin, found := find(coins, input.OutPoint)
		if !found {
			return nil, fmt.Errorf("the wallet cannot spend %s: it is spent, immature or not the wallet's; see listunspent", input.OutPoint)
		}
		w.spend(d, coin, input.Sequence)
	}
	for coin := range coins {
		if d.hasChange() || !payment.AddInputs {
			break
		}
		if d.spent.FetchPrevOutput(coin.OutPoint) == nil {
			w.spend(d, coin, nil)
		}
	}
	switch {
	case d.hasChange():
		d.tx.AddTxOut(wire.NewTxOut(d.have-d.need, w.Script))
	case payment.AddInputs:
		return nil, fmt.Errorf("%w: the payment needs %s and the wallet can spend %s; mining blocks brings more",
			ErrInsufficientFunds, btcutil.Amount(d.need+minChange), btcutil.Amount(d.have))
	case d.have < d.need:
		return nil, fmt.Errorf("%w: the payment needs %s and its inputs have %s; add_inputs lets the wallet spend more",
			ErrInsufficientFunds, btcutil.Amount(d.need), btcutil.Amount(d.have))
	}
	return d.tx, w.sign(d.tx, d.spent)
}

func find(coins iter.Seq[Coin], outpoint wire.OutPoint) (Coin, bool) {
	for coin := range coins {
		if coin.OutPoint == outpoint {
			return coin, true
		}
	}
	return Coin{}, false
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
