package tokens

import (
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
	"github.com/grubrelay/grubrelay/tokens/internal/signing"
)

// device is a signer with a seed of its own. Like a hardware wallet, it finds its keys by the origins in a PSBT.
type device struct {
	t      fataler
	master *hdkeychain.ExtendedKey
}

var accountPath = []uint32{hdkeychain.HardenedKeyStart + 48, hdkeychain.HardenedKeyStart + 1, hdkeychain.HardenedKeyStart,
	hdkeychain.HardenedKeyStart + 2}

func newDevice(t fataler, seed string) device {
	master, err := hdkeychain.NewMaster(chainhash.HashB([]byte(seed)), btc.Regtest.Params)
	check(t, err)
	return device{t, master}
}

func deriveKey(t fataler, key *hdkeychain.ExtendedKey, path []uint32) *hdkeychain.ExtendedKey {
	for _, step := range path {
		var err error
		key, err = key.Derive(step)
		check(t, err)
	}
	return key
}

func (d device) private(path []uint32) *btcec.PrivateKey {
	key, err := deriveKey(d.t, d.master, path).ECPrivKey()
	check(d.t, err)
	return key
}

func (d device) fingerprint() []byte {
	return address.Hash160(d.private(nil).PubKey().SerializeCompressed())[:4]
}

func (d device) xpub() string {
	account, err := deriveKey(d.t, d.master, accountPath).Neuter()
	check(d.t, err)
	return account.String()
}

func (d device) key() string {
	return fmt.Sprintf("[%x/48h/1h/0h/2h]%s/0/*", d.fingerprint(), d.xpub())
}

func decodePSBT(t fataler, encoded string) *psbt.Packet {
	packet, err := psbt.NewFromRawBytes(strings.NewReader(encoded), true)
	check(t, err)
	return packet
}

func encodePSBT(t fataler, packet *psbt.Packet) string {
	encoded, err := packet.B64Encode()
	check(t, err)
	return encoded
}

func (d device) sign(encoded string) []byte {
	packet, spent := decodePSBT(d.t, encoded), txscript.NewMultiPrevOutFetcher(nil)
	tx, own := packet.UnsignedTx, binary.LittleEndian.Uint32(d.fingerprint())
	for i, input := range packet.Inputs {
		spent.AddPrevOut(tx.TxIn[i].PreviousOutPoint, input.WitnessUtxo)
	}
	hashes := txscript.NewTxSigHashes(tx, spent)
	for i := range packet.Inputs {
		input, coin := &packet.Inputs[i], packet.Inputs[i].WitnessUtxo
		for _, origin := range input.TaprootBip32Derivation {
			witness, err := txscript.TaprootWitnessSignature(tx, hashes, i, coin.Value, coin.PkScript, 0, d.private(origin.Bip32Path))
			check(d.t, err)
			input.TaprootKeySpendSig = witness[0]
		}
		script := input.WitnessScript
		if script == nil {
			script = coin.PkScript
		}
		for _, origin := range input.Bip32Derivation {
			if origin.MasterKeyFingerprint != own {
				continue
			}
			signature, err := txscript.RawTxInWitnessSignature(tx, hashes, i, coin.Value, script, txscript.SigHashAll, d.private(origin.Bip32Path))
			check(d.t, err)
			input.PartialSigs = append(input.PartialSigs, &psbt.PartialSig{PubKey: origin.PubKey, Signature: signature})
		}
	}
	return []byte(encodePSBT(d.t, packet))
}

// vault is a wallet of one or three devices.
type vault struct {
	descriptor string
	devices    []device
}

// newVault takes a descriptor with %s for its keys.
func newVault(t fataler, form, seed string) vault {
	v := vault{devices: []device{newDevice(t, seed)}}
	if strings.Contains(form, "multi") {
		v.devices = append(v.devices, newDevice(t, seed+" 2"), newDevice(t, seed+" 3"))
	}
	var keys []string
	for _, d := range v.devices {
		keys = append(keys, d.key())
	}
	v.descriptor = fmt.Sprintf(form, strings.Join(keys, ","))
	return v
}

const twoOfThree = "wsh(sortedmulti(2,%s))"

// sign has every device sign a copy, which is one more than a multisig needs.
func (v vault) sign(encoded string) (files [][]byte) {
	for _, d := range v.devices {
		files = append(files, d.sign(encoded))
	}
	return files
}

// finish returns the signed transaction without any check of what it does.
func (v vault) finish(t fataler, encoded string) *wire.MsgTx {
	var spent []*wire.TxOut
	for _, input := range decodePSBT(t, encoded).Inputs {
		spent = append(spent, input.WitnessUtxo)
	}
	packet, err := combine(v.sign(encoded))
	check(t, err)
	tx, err := signing.Finish(packet, spent)
	check(t, err)
	return tx
}
