package regtest

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"strings"

	"github.com/btcsuite/btcd/address/v2"
	"github.com/btcsuite/btcd/btcec/v2"
	"github.com/btcsuite/btcd/btcutil/v2/hdkeychain"
	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/psbt/v2"
	"github.com/btcsuite/btcd/txscript/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
)

// accountPath is BIP 48's for native segwit on a test network.
var accountPath = []uint32{
	hdkeychain.HardenedKeyStart + 48, hdkeychain.HardenedKeyStart + 1, hdkeychain.HardenedKeyStart, hdkeychain.HardenedKeyStart + 2,
}

// Custodian stands in for a custodian's wallets on regtest. Its keys are the same
// every time and no secret. Like a hardware wallet it knows no script, and finds
// the key for an input from the origin that the PSBT gives.
type Custodian struct {
	threshold  int
	masters    map[uint32]*hdkeychain.ExtendedKey // By fingerprint, as package psbt reads it.
	descriptor string
}

// NewCustodian returns wallets of which threshold must sign.
func NewCustodian(threshold, wallets int) (*Custodian, error) {
	if threshold < 1 || threshold > wallets {
		return nil, fmt.Errorf("%d of %d wallets cannot sign", threshold, wallets)
	}
	c := &Custodian{threshold: threshold, masters: map[uint32]*hdkeychain.ExtendedKey{}}
	var keys []string
	for i := range wallets {
		master, err := hdkeychain.NewMaster(chainhash.HashB(fmt.Append(nil, "grubrelay regtest custodian ", i)), btc.Regtest.Params)
		if err != nil {
			return nil, err
		}
		public, err := master.ECPubKey()
		if err != nil {
			return nil, err
		}
		account, err := derive(master, accountPath)
		if err == nil {
			account, err = account.Neuter()
		}
		if err != nil {
			return nil, err
		}
		fingerprint := address.Hash160(public.SerializeCompressed())[:4]
		c.masters[binary.LittleEndian.Uint32(fingerprint)] = master
		keys = append(keys, fmt.Sprintf("[%x/48h/1h/0h/2h]%s/<0;1>/*", fingerprint, account))
	}
	c.descriptor = "wpkh(" + keys[0] + ")"
	if wallets > 1 {
		c.descriptor = fmt.Sprintf("wsh(sortedmulti(%d,%s))", threshold, strings.Join(keys, ","))
	}
	return c, nil
}

// Descriptor returns wpkh(…) for one wallet, and wsh(sortedmulti(…)) for several.
func (c *Custodian) Descriptor() string { return c.descriptor }

// Sign signs every input of a PSBT in base64, and returns the finished transaction.
// It fails unless that passes btcd's script engine under the standard flags.
func (c *Custodian) Sign(encoded string) (*wire.MsgTx, error) {
	packet, err := psbt.NewFromRawBytes(strings.NewReader(encoded), true)
	if err != nil {
		return nil, fmt.Errorf("read the PSBT: %w", err)
	}
	spent := txscript.NewMultiPrevOutFetcher(nil)
	for i, input := range packet.Inputs {
		if input.WitnessUtxo == nil {
			return nil, fmt.Errorf("input %d of the PSBT does not say which segwit output it spends", i)
		}
		spent.AddPrevOut(packet.UnsignedTx.TxIn[i].PreviousOutPoint, input.WitnessUtxo)
	}
	tx := packet.UnsignedTx
	hashes := txscript.NewTxSigHashes(tx, spent)
	for i, input := range packet.Inputs {
		if tx.TxIn[i].Witness, err = c.witness(tx, hashes, i, input); err != nil {
			return nil, fmt.Errorf("sign input %d: %w", i, err)
		}
		engine, err := txscript.NewEngine(input.WitnessUtxo.PkScript, tx, i,
			txscript.StandardVerifyFlags, nil, hashes, input.WitnessUtxo.Value, spent)
		if err == nil {
			err = engine.Execute()
		}
		if err != nil {
			return nil, fmt.Errorf("input %d fails once it is signed: %w", i, err)
		}
	}
	return tx, nil
}

func (c *Custodian) witness(tx *wire.MsgTx, hashes *txscript.TxSigHashes, index int, input psbt.PInput) (wire.TxWitness, error) {
	keys, err := c.keysOf(input)
	if err != nil {
		return nil, err
	}
	if len(keys) < c.threshold {
		return nil, fmt.Errorf("its key origins lead to %d of the custodian's keys, and %d must sign", len(keys), c.threshold)
	}
	out := input.WitnessUtxo
	if input.WitnessScript == nil {
		return txscript.WitnessSignature(tx, hashes, index, out.Value, out.PkScript, txscript.SigHashAll, keys[0], true)
	}
	// OP_CHECKMULTISIG takes one item too many, and the signatures in the order of the keys.
	witness := wire.TxWitness{nil}
	for script := txscript.MakeScriptTokenizer(0, input.WitnessScript); script.Next(); {
		for _, key := range keys[:c.threshold] {
			if !bytes.Equal(script.Data(), key.PubKey().SerializeCompressed()) {
				continue
			}
			signature, err := txscript.RawTxInWitnessSignature(tx, hashes, index, out.Value, input.WitnessScript, txscript.SigHashAll, key)
			if err != nil {
				return nil, err
			}
			witness = append(witness, signature)
		}
	}
	return append(witness, input.WitnessScript), nil
}

func (c *Custodian) keysOf(input psbt.PInput) (keys []*btcec.PrivateKey, err error) {
	for _, origin := range input.Bip32Derivation {
		master := c.masters[origin.MasterKeyFingerprint]
		if master == nil {
			continue
		}
		extended, err := derive(master, origin.Bip32Path)
		if err != nil {
			return nil, err
		}
		key, err := extended.ECPrivKey()
		if err != nil {
			return nil, err
		}
		keys = append(keys, key)
	}
	return keys, nil
}

func derive(key *hdkeychain.ExtendedKey, path []uint32) (_ *hdkeychain.ExtendedKey, err error) {
	for _, step := range path {
		if key, err = key.Derive(step); err != nil {
			return nil, err
		}
	}
	return key, nil
}
