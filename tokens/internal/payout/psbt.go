package payout

import (
	"encoding/binary"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/psbt/v2"
	"github.com/btcsuite/btcd/txscript/v2"
	"github.com/btcsuite/btcd/wire/v2"
)

// PSBT writes the plan in base64 with all that a wallet needs to sign it and to
// know its change. parents has the transactions that made its coins, as far as
// they are known: legacy inputs and most hardware wallets need them.
func (p Plan) PSBT(change Lock, parents map[chainhash.Hash]*wire.MsgTx) (string, error) {
	packet, err := psbt.NewFromUnsignedTx(p.Tx)
	if err != nil {
		return "", err
	}
	for i, coin := range p.Coins {
		input := &packet.Inputs[i]
		keys := coin.Lock.fields()
		input.WitnessScript, input.Bip32Derivation = keys.WitnessScript, keys.Bip32Derivation
		input.TaprootInternalKey, input.TaprootBip32Derivation = keys.TaprootInternalKey, keys.TaprootBip32Derivation
		if txscript.IsWitnessProgram(coin.Lock.Script) {
			input.WitnessUtxo = wire.NewTxOut(coin.Sats, coin.Lock.Script)
		}
		parent := parents[coin.OutPoint.Hash]
		if parent != nil {
			input.NonWitnessUtxo = parent.Copy()
			for _, in := range input.NonWitnessUtxo.TxIn {
				in.Witness = nil // The id does not cover it, and it can be megabytes.
			}
		}
	}
	if p.Change > 0 {
		packet.Outputs[len(packet.Outputs)-1] = change.fields()
	}
	for _, account := range p.Coins[0].Lock.Accounts { // All coins are of one wallet.
		packet.XPubs = append(packet.XPubs, psbt.XPub{
			ExtendedKey:          psbt.EncodeExtendedKey(account.XPub),
			MasterKeyFingerprint: binary.LittleEndian.Uint32(account.Fingerprint[:]), Bip32Path: account.Path,
		})
	}
	return packet.B64Encode()
}

// fields returns what both an input and an output say of their keys.
func (l Lock) fields() psbt.POutput {
	origins := l.origins()
	if len(origins) == 0 || !txscript.IsPayToTaproot(l.Script) {
		return psbt.POutput{WitnessScript: l.WitnessScript, Bip32Derivation: origins}
	}
	only := origins[0]
	return psbt.POutput{TaprootInternalKey: only.PubKey[1:], TaprootBip32Derivation: []*psbt.TaprootBip32Derivation{
		{XOnlyPubKey: only.PubKey[1:], MasterKeyFingerprint: only.MasterKeyFingerprint, Bip32Path: only.Bip32Path},
	}}
}

func (l Lock) origins() (origins []*psbt.Bip32Derivation) {
	for _, key := range l.Keys {
		fingerprint, path := key.Origin()
		origins = append(origins, &psbt.Bip32Derivation{
			PubKey: key.Public[:], MasterKeyFingerprint: binary.LittleEndian.Uint32(fingerprint[:]), Bip32Path: path,
		})
	}
	return origins
}
