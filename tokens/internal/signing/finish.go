package signing

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"

	"github.com/btcsuite/btcd/btcec/v2/ecdsa"
	"github.com/btcsuite/btcd/btcec/v2/schnorr"
	"github.com/btcsuite/btcd/psbt/v2"
	"github.com/btcsuite/btcd/txscript/v2"
	"github.com/btcsuite/btcd/wire/v2"
)

// Combine adds the signatures of the other packets to the first, and returns that.
func Combine(packets []*psbt.Packet) (*psbt.Packet, error) {
	all := packets[0]
	for n, other := range packets[1:] {
		if other.UnsignedTx.TxHash() != all.UnsignedTx.TxHash() {
			return nil, fmt.Errorf("PSBT %d is of another transaction than the first: have all sign the same one", n+2)
		}
		for i := range all.Inputs {
			merge(&all.Inputs[i], other.Inputs[i])
		}
	}
	return all, nil
}

func merge(into *psbt.PInput, from psbt.PInput) {
	for _, signature := range from.PartialSigs {
		if !slices.ContainsFunc(into.PartialSigs, func(s *psbt.PartialSig) bool { return bytes.Equal(s.PubKey, signature.PubKey) }) {
			into.PartialSigs = append(into.PartialSigs, signature)
		}
	}
	fill := func(field *[]byte, value []byte) {
		if *field == nil {
			*field = value
		}
	}
	fill(&into.WitnessScript, from.WitnessScript)
	fill(&into.RedeemScript, from.RedeemScript)
	fill(&into.TaprootKeySpendSig, from.TaprootKeySpendSig)
	fill(&into.FinalScriptSig, from.FinalScriptSig)
	fill(&into.FinalScriptWitness, from.FinalScriptWitness)
	into.NonWitnessUtxo = cmp.Or(into.NonWitnessUtxo, from.NonWitnessUtxo)
	into.WitnessUtxo = cmp.Or(into.WitnessUtxo, from.WitnessUtxo)
}

// Finish returns the signed transaction, given the outputs that it spends, once btcd's script engine has passed every input.
func Finish(packet *psbt.Packet, spent []*wire.TxOut) (*wire.MsgTx, error) {
	outputs := txscript.NewMultiPrevOutFetcher(nil)
	for i, in := range packet.UnsignedTx.TxIn {
		outputs.AddPrevOut(in.PreviousOutPoint, spent[i])
		if err := finalize(packet, i, spent[i]); err != nil {
			return nil, fmt.Errorf("input %d %w", i, err)
		}
	}
	tx, err := psbt.Extract(packet)
	if err != nil {
		return nil, err
	}
	hashes := txscript.NewTxSigHashes(tx, outputs)
	for i, in := range tx.TxIn {
		engine, err := txscript.NewEngine(spent[i].PkScript, tx, i, txscript.StandardVerifyFlags, nil, hashes, spent[i].Value, outputs)
		if err == nil {
			err = engine.Execute()
		}
		if err != nil {
			return nil, fmt.Errorf("input %d has a signature that does not hold: sign it again (%w)", i, err)
		}
		if !signsAll(in, spent[i].PkScript) {
			return nil, fmt.Errorf("input %d has a signature that does not cover the whole transaction: sign with SIGHASH_ALL", i)
		}
	}
	return tx, nil
}

func finalize(packet *psbt.Packet, index int, spent *wire.TxOut) error {
	input := &packet.Inputs[index]
	if input.FinalScriptSig != nil || input.FinalScriptWitness != nil {
		return nil
	}
	if txscript.IsWitnessProgram(spent.PkScript) { // Some signers keep only the parent.
		input.WitnessUtxo = spent
	}
	have, needed := len(input.PartialSigs), 1
	if input.TaprootKeySpendSig != nil {
		have = 1
	}
	for _, script := range [][]byte{input.RedeemScript, input.WitnessScript} {
		if txscript.GetScriptClass(script) == txscript.MultiSigTy {
			_, needed, _ = txscript.CalcMultiSigStats(script) // Its class says that it can be read.
		}
	}
	if have < needed {
		return fmt.Errorf("has %d of the %d signatures that it needs: add another signer's PSBT", have, needed)
	}
	input.PartialSigs = input.PartialSigs[:min(needed, len(input.PartialSigs))]
	if err := psbt.Finalize(packet, index); err != nil {
		return fmt.Errorf("cannot be finished: finalize it in the last signer's wallet (%w)", err)
	}
	return nil
}

// signsAll reports whether no signature of a valid input would let anyone change the outputs or the other inputs.
func signsAll(in *wire.TxIn, script []byte) bool {
	if txscript.IsPayToTaproot(script) {
		first := in.Witness[0]
		return len(first) != schnorr.SignatureSize+1 || txscript.SigHashType(first[schnorr.SignatureSize]) == txscript.SigHashAll
	}
	pushes, _ := txscript.PushedData(in.SignatureScript) // The engine has run it.
	for _, item := range append(pushes, in.Witness...) {
		if len(item) == 0 {
			continue
		}
		_, err := ecdsa.ParseDERSignature(item[:len(item)-1])
		if err == nil && txscript.SigHashType(item[len(item)-1]) != txscript.SigHashAll {
			return false
		}
	}
	return true
}
