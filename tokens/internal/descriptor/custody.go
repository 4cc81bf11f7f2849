// Package descriptor reads a custodian's output descriptor (BIP 380), and derives
// from it the scripts of custody and of its deposit addresses. It has no I/O.
package descriptor

import (
	"bytes"
	"crypto/sha256"
	"slices"

	"github.com/btcsuite/btcd/address/v2"
	"github.com/btcsuite/btcd/btcec/v2"
	"github.com/btcsuite/btcd/btcec/v2/schnorr"
	"github.com/btcsuite/btcd/txscript/v2"
)

// MaxKeys leaves room for a deposit address's extra key under OP_16.
const MaxKeys = 15

// PublicKey is a compressed secp256k1 point.
type PublicKey = [33]byte

// Custody is the keys that hold a token's bitcoin.
type Custody struct {
	// Threshold is how many of the keys must sign.
	Threshold int
	// Keys are in the order of the script, so those of sortedmulti are sorted.
	Keys []Key
	// Ranged means that the descriptor stood for many addresses, and this is its first.
	Ranged bool

	// single tells wpkh(KEY) from wsh(multi(1,KEY)), and taproot tells tr(KEY) from that.
	single, taproot bool
}

// Script returns custody's own output script, which takes change and marker deposits.
func (c Custody) Script() []byte {
	if c.taproot {
		internal, _ := btcec.ParsePubKey(c.Keys[0].Public[:]) // It was derived from an xpub.
		return append([]byte{txscript.OP_1, txscript.OP_DATA_32}, schnorr.SerializePubKey(txscript.ComputeTaprootKeyNoScript(internal))...)
	}
	if c.single {
		return append([]byte{txscript.OP_0, txscript.OP_DATA_20}, address.Hash160(c.Keys[0].Public[:])...)
	}
	return payToWitnessScript(c.WitnessScript())
}

// WitnessScript returns what spends Script, or nil for a single key, which has none.
func (c Custody) WitnessScript() []byte {
	if c.single {
		return nil
	}
	return append(c.pushKeys(), smallInt(len(c.Keys)), txscript.OP_CHECKMULTISIG)
}

// DepositPrefix returns the bytes of a deposit's witness script before its extra key.
func (c Custody) DepositPrefix() []byte { return append(c.pushKeys(), txscript.OP_DATA_33) }

// DepositSuffix returns the bytes of a deposit's witness script after its extra key.
func (c Custody) DepositSuffix() []byte {
	return []byte{smallInt(len(c.Keys) + 1), txscript.OP_CHECKMULTISIG}
}

// DepositWitnessScript returns multi(m, K1, …, Kn, extra).
func (c Custody) DepositWitnessScript(extra PublicKey) []byte {
	return slices.Concat(c.DepositPrefix(), extra[:], c.DepositSuffix())
}

// DepositScript returns the output script of the deposit address with an extra key.
func (c Custody) DepositScript(extra PublicKey) []byte {
	return payToWitnessScript(c.DepositWitnessScript(extra))
}

// DepositDescriptor returns the descriptor of DepositScript, with its checksum.
func (c Custody) DepositDescriptor(extra PublicKey) string {
	return c.multi(append(slices.Clone(c.Keys), Key{Public: extra}))
}

// String returns a descriptor of Script that Parse reads back. It keeps the keys'
// origins and has no xpub, so it reveals no other address of the custodian's wallets.
func (c Custody) String() string {
	if c.single {
		return form{single: true, taproot: c.taproot}.wrap([]string{c.Keys[0].String()})
	}
	return c.multi(c.Keys)
}

func (c Custody) multi(keys []Key) string {
	texts := make([]string, len(keys))
	for i, key := range keys {
		texts[i] = key.String()
	}
	return form{threshold: c.Threshold}.wrap(texts)
}

func (c Custody) pushKeys() []byte {
	script := []byte{smallInt(c.Threshold)}
	for _, key := range c.Keys {
		script = append(append(script, txscript.OP_DATA_33), key.Public[:]...)
	}
	return script
}

func smallInt(n int) byte { return txscript.OP_1 + byte(n-1) }

func payToWitnessScript(script []byte) []byte {
	hash := sha256.Sum256(script)
	return append([]byte{txscript.OP_0, txscript.OP_DATA_32}, hash[:]...)
}

func compareKeys(a, b Key) int { return bytes.Compare(a.Public[:], b.Public[:]) }
