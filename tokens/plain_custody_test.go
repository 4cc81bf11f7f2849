package tokens

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"github.com/btcsuite/btcd/address/v2"
	"github.com/btcsuite/btcd/btcec/v2"
	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/psbt/v2"
	"github.com/btcsuite/btcd/txscript/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/contracts/release"
	"github.com/grubrelay/grubrelay/contracts/testenv"
	"github.com/grubrelay/grubrelay/contracts/tokenbind"
	"github.com/grubrelay/grubrelay/eth"
)

// plainWallet knows the keys and the script behind its address, which a PSBT for plain custody cannot give.
type plainWallet struct {
	t     *testing.T
	class txscript.ScriptClass
	keys  [3]*btcec.PrivateKey
}

func newPlainWallet(t *testing.T, class txscript.ScriptClass, seed string) plainWallet {
	w := plainWallet{t: t, class: class}
	for i := range w.keys {
		w.keys[i], _ = btcec.PrivKeyFromBytes(chainhash.HashB(append([]byte(seed), byte(i))))
	}
	return w
}

func (w plainWallet) twoOfThree() []byte {
	script := []byte{txscript.OP_2}
	for _, key := range w.keys {
		script = slices.Concat(script, []byte{33}, key.PubKey().SerializeCompressed())
	}
	return append(script, txscript.OP_3, txscript.OP_CHECKMULTISIG)
}

func (w plainWallet) script() []byte {
	keyHash := address.Hash160(w.keys[0].PubKey().SerializeCompressed())
	return map[txscript.ScriptClass][]byte{
		txscript.PubKeyHashTy:          slices.Concat([]byte{0x76, 0xa9, 20}, keyHash, []byte{0x88, 0xac}),
		txscript.ScriptHashTy:          slices.Concat([]byte{0xa9, 20}, address.Hash160(w.twoOfThree()), []byte{0x87}),
		txscript.WitnessV0PubKeyHashTy: slices.Concat([]byte{0, 20}, keyHash),
		txscript.WitnessV0ScriptHashTy: slices.Concat([]byte{0, 32}, chainhash.HashB(w.twoOfThree())),
		txscript.WitnessV1TaprootTy: slices.Concat([]byte{0x51, 32},
			txscript.ComputeTaprootKeyNoScript(w.keys[0].PubKey()).SerializeCompressed()[1:]),
	}[w.class]
}

// sign takes each coin from the PSBT, as an offline signer must, and runs the script engine on the result.
func (w plainWallet) sign(encoded string) *wire.MsgTx {
	packet, err := psbt.NewFromRawBytes(strings.NewReader(encoded), true)
	check(w.t, err)
	tx, spent := packet.UnsignedTx, txscript.NewMultiPrevOutFetcher(nil)
	for i, input := range packet.Inputs {
		coin := tx.TxIn[i].PreviousOutPoint
		if input.NonWitnessUtxo == nil || input.NonWitnessUtxo.TxHash() != coin.Hash ||
			(input.WitnessUtxo != nil) != txscript.IsWitnessProgram(w.script()) {
			w.t.Fatalf("input %d does not show the coin that it spends", i)
		}
		spent.AddPrevOut(coin, input.NonWitnessUtxo.TxOut[coin.Index])
	}
	hashes := txscript.NewTxSigHashes(tx, spent)
	for i, in := range tx.TxIn {
		out := spent.FetchPrevOutput(in.PreviousOutPoint)
		w.signInput(tx, hashes, i, out)
		engine, err := txscript.NewEngine(out.PkScript, tx, i, txscript.StandardVerifyFlags, nil, hashes, out.Value, spent)
		check(w.t, err)
		check(w.t, engine.Execute())
	}
	return tx
}

func (w plainWallet) signInput(tx *wire.MsgTx, hashes *txscript.TxSigHashes, i int, out *wire.TxOut) {
	var err error
	in := tx.TxIn[i]
	switch w.class {
	case txscript.PubKeyHashTy:
		in.SignatureScript, err = txscript.SignatureScript(tx, i, out.PkScript, txscript.SigHashAll, w.keys[0], true)
	case txscript.WitnessV0PubKeyHashTy:
		in.Witness, err = txscript.WitnessSignature(tx, hashes, i, out.Value, out.PkScript, txscript.SigHashAll, w.keys[0], true)
	case txscript.WitnessV1TaprootTy:
		in.Witness, err = txscript.TaprootWitnessSignature(tx, hashes, i, out.Value, out.PkScript, txscript.SigHashDefault, w.keys[0])
	case txscript.ScriptHashTy:
		builder := txscript.NewScriptBuilder().AddOp(txscript.OP_0)
		for _, key := range w.keys[:2] {
			signature, err := txscript.RawTxInSignature(tx, i, w.twoOfThree(), txscript.SigHashAll, key)
			check(w.t, err)
			builder.AddData(signature)
		}
		in.SignatureScript, err = builder.AddData(w.twoOfThree()).Script()
	default:
		in.Witness = wire.TxWitness{nil, nil, nil, w.twoOfThree()}
		for k, key := range w.keys[:2] {
			in.Witness[1+k], err = txscript.RawTxInWitnessSignature(tx, hashes, i, out.Value, w.twoOfThree(), txscript.SigHashAll, key)
			check(w.t, err)
		}
	}
	check(w.t, err)
}

// playPlainPayouts pays twice, the second time from the first's change.
func (w *custodyWorld) playPlainPayouts() {
	w.mint(alice, 700_000)
	ledger, held := w.newLedger(w.test), Amount(700_000)
	var last chainhash.Hash
	for i, amount := range []Amount{350_000, 100_000} {
		redemption := w.redeemFinally(byte(i), amount)
		payout := w.buildWith(ledger, PayoutOptions{FeeRate: 1.2}, redemption.ID)
		last, held = w.node.Send(w.sign(payout.PSBT)), held-redemption.Minimum-payout.Fee
		w.node.Mine(1)
	}
	w.bury()
	w.must(w.carried(w.token.Burn, mined{txid: last}))
	r, err := ledger.Reserves(w.ctx)
	check(w.t, err)
	if r.Held != held || r.Supply != 600_000 || r.PendingBurn != 350_000 || r.Shortfall != 0 || len(r.Findings) > 0 {
		w.t.Fatalf("got %+v, want %s held", r, held)
	}
}

func TestSlowPlainCustodyOfEveryTypeAndOfEveryReleasePaysOutOnBtcd(t *testing.T) {
	testenv.Slow(t)
	t.Parallel()
	w := startCustodyOnBtcd(t, 1, 1)
	for _, class := range []txscript.ScriptClass{
		txscript.PubKeyHashTy, txscript.ScriptHashTy, txscript.WitnessV0PubKeyHashTy, txscript.WitnessV0ScriptHashTy, txscript.WitnessV1TaprootTy,
	} {
		t.Log(class)
		wallet := newPlainWallet(t, class, "today")
		w.sign = wallet.sign
		w.useTerms(Terms{Custody: addressOf(wallet.script(), btc.Regtest), Confirmations: 2})
		w.playPlainPayouts()
	}
	for _, name := range release.Names() {
		t.Log("release", name)
		wallet := newPlainWallet(t, txscript.WitnessV0PubKeyHashTy, name)
		code, err := release.Code(name, "PeggedToken")
		check(t, err)
		terms := tokenbind.IPeggedTokenTerms{
			Relay: w.Contract.Address, CustodyScript: wallet.script(), Confirmations: 2, PayoutBlocks: 100, RefundDelay: 1,
		}
		receipt, err := w.Chain.Sender(0).Send(w.ctx, eth.Tx{Data: append(code, tokenABI.PackConstructor("A", "A", terms)...)})
		check(t, err)
		w.token, err = Attach(w.ctx, w.Chain.Client(), receipt.ContractAddress)
		check(t, err)
		w.sign = wallet.sign
		w.playPlainPayouts()
		w.playPlainChores()
	}
}

// playPlainChores inspects and sends a return, a consolidation and a payout, and draws up the statement.
func (w *custodyWorld) playPlainChores() {
	d := &desk{&walletWorld{world: w.world, test: w.test}, w.node}
	send := func(spend UnsignedPayout, want Purpose) {
		check(w.t, d.inspect(spend.PSBT))
		var signed bytes.Buffer
		check(w.t, w.sign(spend.PSBT).Serialize(&signed))
		sent, err := d.ledger().Broadcast(w.ctx, [][]byte{signed.Bytes()}, InspectOptions{})
		if err != nil || sent.Purpose != want {
			w.t.Fatalf("a %s is sent as %+v (%v)", want, sent, err)
		}
		d.bury()
	}
	mistake := w.node.Pay(wire.NewTxOut(50_000, w.token.contract.Custody))
	d.bury()
	send(d.built(d.ledger().BuildReturn(w.ctx, mistake, nil, regtestAddress(p2wpkh, 77), slowRate)), PurposeReturn)
	w.mint(alice, 60_000)
	send(d.built(d.ledger().BuildConsolidation(w.ctx, slowRate)), PurposeConsolidation)
	d.redeemFinally(3, 50_000)
	send(d.buildPayout(), PurposePayout)
	d.wantBooksAgree()
}
