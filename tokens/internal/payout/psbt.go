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
		input.WitnessScript, input.Bip32Derivation = coin.Lock.WitnessScript, coin.Lock.origins()
		if txscript.IsWitnessProgram(coin.Lock.Script) {
			input.WitnessUtxo = wire.NewTxOut(coin.Sats, coin.Lock.Script)
		}
		if parent := parents[coin.OutPoint.Hash]; parent != nil {
			input.NonWitnessUtxo = parent.Copy()
			for _, in := range input.NonWitnessUtxo.TxIn {
				in.Witness = nil // The id does not cover it, and it can be megabytes.
			}
		}
	}
	if p.Change > 0 {
		packet.Outputs[len(packet.Outputs)-1] = psbt.POutput{WitnessScript: change.WitnessScript, Bip32Derivation: change.origins()}
	}
	return packet.B64Encode()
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
