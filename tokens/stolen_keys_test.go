package tokens

import (
	"strings"
	"testing"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/psbt/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/tokens/internal/descriptor"
	"github.com/grubrelay/grubrelay/tokens/internal/payout"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

func (d *desk) handoverMarker(custody []byte) *wire.TxOut {
	return wire.NewTxOut(0, d.token.contract.ChoreMarker(pegtx.Handover, pegtx.HandoverSubject(custody)))
}

func (d *desk) walletOf(v vault) *descriptor.Wallet {
	wallet, err := descriptor.ParseWallet(v.descriptor, btc.Regtest.Params)
	check(d.t, err)
	return wallet
}

// changeKeys leaves the coins with the earlier keys.
func (d *desk) changeKeys(present, next vault) {
	d.propose(next.descriptor)
	check(d.t, d.proveConsent(d.consent(present, next)))
	d.activate()
	check(d.t, d.Chain.Finalize())
}

func (d *desk) moveFrom(earlier vault) {
	d.t.Helper()
	d.send(earlier, d.built(d.ledger().BuildHandover(d.ctx, slowRate)), PurposeHandover)
	d.bury()
}

func (d *desk) rotate(next vault) {
	d.changeKeys(d.vault, next)
	d.moveFrom(d.vault)
}

func (d *desk) toCustodyOf(v vault, sats int64) *wire.TxOut {
	return wire.NewTxOut(sats, d.walletOf(v).Change().Script())
}

// take has whoever holds the first keys spend a transaction's first output.
func (d *desk) take(txid chainhash.Hash, coin *wire.TxOut, outputs ...*wire.TxOut) chainhash.Hash {
	addresses := d.token.contract.Addresses
	lock := addresses.CustodyLock(coin.PkScript)
	if addresses.Owns(coin.PkScript) {
		lock = addresses.Lock(coin.PkScript, d.account(bob))
	}
	tx := &wire.MsgTx{Version: 2, TxIn: []*wire.TxIn{wire.NewTxIn(&wire.OutPoint{Hash: txid}, nil, nil)}, TxOut: outputs}
	plan := payout.Plan{Tx: tx, Coins: []payout.Coin{{OutPoint: tx.TxIn[0].PreviousOutPoint, Sats: coin.Value, Lock: lock}}}
	encoded, err := plan.PSBT(payout.Lock{}, nil)
	check(d.t, err)
	return d.node.Send(d.vault.finish(d.t, encoded))
}

// byOldKeys has whoever holds the earlier keys pay their custody address, and spend that coin.
func (d *desk) byOldKeys(outputs ...*wire.TxOut) chainhash.Hash {
	coin := d.toCustodyOf(d.vault, 20_000)
	txid := d.node.Pay(coin)
	d.node.Mine(1)
	return d.take(txid, coin, outputs...)
}

func TestEarlierKeysCannotStopPayouts(t *testing.T) {
	d := newDesk(t, twoOfThree, false)
	next := newVault(t, twoOfThree, "next")
	d.mint(alice, d.deposit(alice, 400_000))
	d.rotate(next)
	d.node.Mine(150) // The grace is over.
	d.byOldKeys(d.handoverMarker(d.walletOf(next).Change().Script()), wire.NewTxOut(15_000, script(p2wpkh, 9)))
	d.bury()
	redemption := d.redeemFinally(1, 100_000)
	d.byOldKeys(wire.NewTxOut(15_000, redemption.script)) // It has no change, and pays the holder.
	d.node.Mine(1)
	d.buildPayout()
}

func TestEarlierKeysThatNeverMoveHoldUpNoLaterRedemption(t *testing.T) {
	d := newDesk(t, twoOfThree, false)
	next := newVault(t, twoOfThree, "next")
	d.mint(alice, d.deposit(alice, 400_000))
	d.changeKeys(d.vault, next)
	// The thief is first, and leaves a coin that is not worth its fee.
	packet := decodePSBT(t, d.built(d.ledger().BuildHandover(d.ctx, slowRate)).PSBT)
	packet.UnsignedTx.TxOut = []*wire.TxOut{d.toCustodyOf(d.vault, 330), wire.NewTxOut(390_000, script(p2wpkh, 9))}
	d.node.Send(d.vault.finish(t, encodePSBT(t, packet)))
	d.mint(alice, d.deposit(alice, 300_000))
	unmintable := d.node.Pay(d.toCustodyOf(next, 30_000))
	d.node.Pay(d.toCustodyOf(next, 500_000)) // Custody makes up for it.

	// He pays the holder a little, and marks another's payment as returned.
	redemption := d.redeemFinally(1, 100_000)
	d.bury()
	marker := d.token.contract.ChoreMarker(pegtx.Return, pegtx.ReturnSubject(wire.OutPoint{Hash: unmintable, Index: pegtx.MarkerIndex}))
	d.byOldKeys(wire.NewTxOut(15_000, script(p2wpkh, 9)), wire.NewTxOut(0, marker))
	d.byOldKeys(wire.NewTxOut(1000, redemption.script), wire.NewTxOut(15_000, script(p2wpkh, 9)))
	d.node.Mine(1)
	d.payAndBurn(next)
	d.send(next, d.built(d.ledger().BuildReturn(d.ctx, unmintable, nil, regtestAddress(0, 7), slowRate)), PurposeReturn)
	d.bury()
	d.propose(next.descriptor) // This is how their grace is cut short.
	d.consent(next, next)
}

func TestTheFirstKeysCannotHoldUpTheMoveOfTheSecond(t *testing.T) {
	d := newDesk(t, twoOfThree, false)
	second, third := newVault(t, "wpkh(%s)", "second"), newVault(t, "wpkh(%s)", "third")
	d.mint(alice, d.deposit(alice, 400_000))
	d.rotate(second)
	d.changeKeys(second, third)
	d.byOldKeys(wire.NewTxOut(15_000, script(p2wpkh, 9)))
	d.node.Mine(1)
	d.moveFrom(second)
}

func TestEarlierKeysCannotPartTwoPayouts(t *testing.T) {
	d := newDesk(t, twoOfThree, false)
	next := newVault(t, twoOfThree, "next")
	d.mint(alice, d.deposit(alice, 400_000))
	d.rotate(next)
	d.mint(alice, d.deposit(alice, 50_000))
	d.redeemFinally(1, 10_000)
	first := d.buildPayout()
	check(t, d.inspect(first.PSBT))
	planted := d.byOldKeys(wire.NewTxOut(19_000, d.walletOf(next).Change().Script()))
	d.bury()
	packet := decodePSBT(t, d.buildPayout().PSBT)
	packet.Inputs, packet.UnsignedTx.TxIn = make([]psbt.PInput, 1), []*wire.TxIn{wire.NewTxIn(&wire.OutPoint{Hash: planted}, nil, nil)}
	packet.UnsignedTx.TxOut[2].Value = 19_000 - packet.UnsignedTx.TxOut[0].Value - 600
	wantError(t, d.inspect(encodePSBT(t, packet)), "could both be mined")
}

func TestAKeeperRecordsPaidAddressesBeforeTheAssignerChanges(t *testing.T) {
	w := newWalletWorld(t, Terms{})
	g := w.guardian()
	check(t, w.callAs(guardianAccount, g.Pause()))
	check(t, w.callAs(guardianAccount, g.ProposeAssigner(w.account(bob))))
	payment := w.confirm(w.pay(w.account(alice), 500_000))
	logger, _ := keeperLog()
	w.runKeeper(w.newKeeper(w.bookLedger(), KeeperConfig{Sender: w.Chain.Sender(keeperAccount), Logger: logger}))
	w.pass(48 * time.Hour)
	check(t, w.callAs(bob, g.Activate()))
	check(t, w.callAs(guardianAccount, g.Resume()))
	w.must(w.mintFor(w.account(alice), payment))
	w.wantBalance(w.account(alice), 490_000)
}

func TestReservesNameASpendOfADepositThatCanStillMint(t *testing.T) {
	d := newDesk(t, twoOfThree, false)
	coin := d.deposit(bob, 20_000)
	txid := d.take(d.node.Pay(coin), coin, wire.NewTxOut(19_000, script(p2wpkh, 9)))
	d.bury()
	d.wantOnlyFinding(txid, "can still mint")
}

func (d *desk) wantOnlyFinding(txid chainhash.Hash, words string) {
	d.t.Helper()
	r, err := d.ledger().Reserves(d.ctx)
	check(d.t, err)
	if len(r.Findings) != 1 || r.Findings[0].TxID != txid || !strings.Contains(r.Findings[0].Reason, words) {
		d.t.Fatalf("the findings are %+v", r.Findings)
	}
}

func TestReservesNameAReturnThatTakesFromThemWhatNeverCameIn(t *testing.T) {
	d := newDesk(t, twoOfThree, false)
	coin := d.deposit(bob, 12_000)
	minted, refused := d.mint(bob, coin), d.node.Pay(d.deposit(bob, 10_000))
	marker := d.token.contract.ChoreMarker(pegtx.Return, pegtx.ReturnSubject(wire.OutPoint{Hash: refused}))
	txid := d.take(minted, coin, wire.NewTxOut(10_000, script(p2wpkh, 9)), wire.NewTxOut(0, marker))
	d.bury()
	d.wantOnlyFinding(txid, "not in them")
}
