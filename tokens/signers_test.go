package tokens

import (
	"bytes"
	"encoding/hex"
	"encoding/json"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/btcsuite/btcd/address/v2"
	"github.com/btcsuite/btcd/btcec/v2"
	"github.com/btcsuite/btcd/btcec/v2/schnorr"
	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/psbt/v2"
	"github.com/btcsuite/btcd/txscript/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/contracts/testenv"
	"github.com/grubrelay/grubrelay/tokens/internal/descriptor"
)

// wantSignable holds a PSBT to what Coldcard (shared/psbt.py and multisig.py), Ledger (handler/sign_psbt.c)
// and Sparrow (drongo's PSBT.java) demand of one, as read in their source. Its last output is change.
func wantSignable(t *testing.T, encoded string, signers int) {
	t.Helper()
	packet := decodePSBT(t, encoded)
	tx := packet.UnsignedTx
	demand := func(holds bool, what string) {
		t.Helper()
		if !holds {
			t.Fatalf("signers demand that %s:\n%s", what, encoded)
		}
	}
	// All three register a wallet by its xpubs, and derive every key from those.
	xpubs := map[uint32]psbt.XPub{}
	for _, xpub := range packet.XPubs {
		xpubs[xpub.MasterKeyFingerprint] = xpub
	}
	demand(len(xpubs) == signers && len(packet.XPubs) == signers, "each signer has one global xpub")
	scriptOf := func(fields psbt.POutput, branch ...uint32) []byte {
		origins := fields.Bip32Derivation
		for _, only := range fields.TaprootBip32Derivation {
			origins = append(origins, &psbt.Bip32Derivation{
				PubKey: only.XOnlyPubKey, MasterKeyFingerprint: only.MasterKeyFingerprint, Bip32Path: only.Bip32Path,
			})
		}
		demand(len(origins) == signers, "each key has an origin")
		var key *btcec.PublicKey
		for _, origin := range origins {
			xpub := xpubs[origin.MasterKeyFingerprint]
			account, err := psbt.DecodeExtendedKey(xpub.ExtendedKey)
			check(t, err)
			depth := len(xpub.Bip32Path)
			demand(account.IsForNet(btc.Regtest.Params) && int(account.Depth()) == depth, "an xpub is the network's, and as deep as its path")
			demand(len(origin.Bip32Path) == depth+2 && slices.Equal(origin.Bip32Path[:depth], xpub.Bip32Path), "a path is its xpub's and two steps")
			steps := origin.Bip32Path[depth:]
			demand(slices.Contains(branch, steps[0]) && steps[1] <= 50_000, "the branch and the index are usual ones")
			demand(slices.Equal(steps, origins[0].Bip32Path[len(origins[0].Bip32Path)-2:]), "all keys of a script have the same steps")
			key, err = deriveKey(t, account, steps).ECPubKey()
			check(t, err)
			demand(bytes.HasSuffix(key.SerializeCompressed(), origin.PubKey), "a key is the one at its path")
			demand(signers == 1 || bytes.Contains(fields.WitnessScript, origin.PubKey), "the script has each key")
		}
		switch {
		case signers > 1:
			keys, _, err := txscript.CalcMultiSigStats(fields.WitnessScript)
			demand(err == nil && keys == signers, "the script has no other key")
			return append([]byte{0, 32}, chainhash.HashB(fields.WitnessScript)...)
		case fields.TaprootInternalKey != nil:
			demand(bytes.Equal(fields.TaprootInternalKey, schnorr.SerializePubKey(key)), "the internal key is the wallet's")
			return append([]byte{txscript.OP_1, 32}, schnorr.SerializePubKey(txscript.ComputeTaprootKeyNoScript(key))...)
		}
		return append([]byte{0, 20}, address.Hash160(key.SerializeCompressed())...)
	}

	var fee, sent int64
	demand(tx.Version == 2 && len(tx.TxIn) <= 512 && len(tx.TxOut) <= 512, "there are at most 512 inputs and outputs")
	for i, input := range packet.Inputs {
		coin, parent := tx.TxIn[i].PreviousOutPoint, input.NonWitnessUtxo
		demand(parent != nil && parent.TxHash() == coin.Hash && !parent.HasWitness(), "each input has its previous transaction")
		demand(psbt.TxOutsEqual(parent.TxOut[coin.Index], input.WitnessUtxo), "both copies of a coin agree")
		demand(input.SighashType == 0 && input.RedeemScript == nil, "nothing unusual is asked of a signature")
		fields := psbt.POutput{
			WitnessScript: input.WitnessScript, Bip32Derivation: input.Bip32Derivation,
			TaprootInternalKey: input.TaprootInternalKey, TaprootBip32Derivation: input.TaprootBip32Derivation,
		}
		demand(bytes.Equal(scriptOf(fields, 0, 1), input.WitnessUtxo.PkScript), "an input's keys make its script")
		fee += input.WitnessUtxo.Value
	}
	last := len(tx.TxOut) - 1
	demand(bytes.Equal(scriptOf(packet.Outputs[last], 1), tx.TxOut[last].PkScript), "change is on the change branch")
	for _, out := range tx.TxOut {
		isData := txscript.IsNullData(out.PkScript) && out.Value == 0
		demand(isData || dustLimit(out.PkScript) != 0, "each output is an address, or data without value")
		fee, sent = fee-out.Value, sent+out.Value
	}
	demand(fee > 0 && fee < sent/10, "the fee is under a tenth of the outputs")
}

// electrum signs with the real Electrum, as the first device of a vault.
func electrum(t *testing.T, v vault, encoded string) []byte {
	python := testenv.Tool(t, "/usr/bin/python3")
	if exec.Command(python, "-c", "import electrum").Run() != nil {
		testenv.Tool(t, "python3-electrum")
	}
	own := v.devices[0]
	arguments := []string{"testdata/electrum_sign.py", t.TempDir(), hex.EncodeToString(own.fingerprint())}
	arguments = append(arguments, deriveKey(t, own.master, accountPath).String())
	for _, other := range v.devices[1:] {
		arguments = append(arguments, hex.EncodeToString(other.fingerprint()), other.xpub())
	}
	var complaints bytes.Buffer
	process := exec.CommandContext(t.Context(), python, arguments...)
	process.Stdin, process.Stderr = strings.NewReader(encoded), &complaints
	signed, err := process.Output()
	if err != nil {
		t.Fatalf("Electrum: %v\n%s", err, &complaints)
	}
	return signed
}

// farPayout returns a payout of a 2-of-3 with an input at index 5,000.
func farPayout(t *testing.T) (*desk, UnsignedPayout) {
	t.Parallel()
	c, node := startEmbeddedCustody(t)
	d := &desk{c.withWallet(t, newVault(t, twoOfThree, "vault"), Terms{Confirmations: 2, RangeSize: 5001}), node}
	d.mint(bob, d.deposit(bob, 100_000))
	check(t, d.book.Resume(d.ctx, 5000))
	d.mint(alice, d.deposit(alice, 400_000))
	d.redeemFinally(1, 300_000)
	payout := d.buildPayout()
	if len(payout.Inputs) != 2 || !strings.Contains(payout.Notes[0], "keypoolrefill 5001") {
		t.Fatalf("the payout is %+v", payout)
	}
	return d, payout
}

// wantMined sends what signers have signed, which btcd's engine checks, and burns it.
func (d *desk) wantMined(files ...[]byte) {
	sent, err := d.ledger().Broadcast(d.ctx, files, InspectOptions{})
	check(d.t, err)
	d.bury()
	d.must(d.carried(d.token.Burn, mined{txid: sent.TxID}))
}

func TestElectrumSignsARehearsalAndAPayout(t *testing.T) {
	d, payout := farPayout(t)
	second := d.vault.devices[1]
	// As the last signer it hands back a finished transaction.
	rehearsal := d.built(Rehearse(d.vault.descriptor, 0)).PSBT
	check(t, CheckRehearsal(d.vault.descriptor, [][]byte{electrum(t, d.vault, string(second.sign(rehearsal)))}))
	d.wantMined(electrum(t, d.vault, payout.PSBT), second.sign(payout.PSBT))
}

func TestElectrumAndBitcoinCoreSignAPayoutTogether(t *testing.T) {
	c := startCore(t)
	d, payout := farPayout(t)
	own := d.vault.devices[2]
	private := strings.Replace(d.vault.descriptor, own.xpub(), deriveKey(t, own.master, accountPath).String(), 1)
	type request struct {
		Desc      string `json:"desc"`
		Timestamp string `json:"timestamp"`
		Active    bool   `json:"active"`
		Internal  bool   `json:"internal"`
	}
	coreCall[json.RawMessage](c, "", "createwallet", "signer", false, true)
	coreCall[json.RawMessage](c, "signer", "importdescriptors", []request{
		{descriptor.WithChecksum(private), "now", true, false},
		{descriptor.WithChecksum(strings.ReplaceAll(private, "/0/*", "/1/*")), "now", true, true},
	})
	sign := func() []byte {
		return []byte(coreCall[struct{ PSBT string }](c, "signer", "walletprocesspsbt", payout.PSBT).PSBT)
	}
	byElectrum := electrum(t, d.vault, payout.PSBT)
	_, err := d.ledger().Broadcast(d.ctx, [][]byte{byElectrum, sign()}, InspectOptions{})
	wantError(t, err, "input 1 has 1 of the 2 signatures")
	coreCall[json.RawMessage](c, "signer", "keypoolrefill", 5001)
	d.wantMined(byElectrum, sign())
}
