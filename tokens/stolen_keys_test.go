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

// spendOf pays a script, and returns a transaction that spends that coin.
func (d *desk) spendOf(script []byte, outputs ...*wire.TxOut) *wire.MsgTx {
	tx := wire.NewMsgTx(2)
	tx.AddTxIn(wire.NewTxIn(&wire.OutPoint{Hash: d.node.Pay(wire.NewTxOut(20_000, script))}, nil, nil))
	tx.TxOut = outputs
	d.node.Mine(1)
	return tx
}

func (d *desk) handoverMarker(custody []byte) *wire.TxOut {
	return wire.NewTxOut(0, d.token.contract.ChoreMarker(pegtx.Handover, pegtx.HandoverSubject(custody)))
}

func (d *desk) walletOf(v vault) *descriptor.Wallet {
	wallet, err := descriptor.ParseWallet(v.descriptor, btc.Regtest.Params)
	check(d.t, err)
	return wallet
}

func (d *desk) rotate(next vault) {
	d.propose(next.descriptor)
	check(d.t, d.proveConsent(d.consent(d.vault, next)))
	d.activate()
	check(d.t, d.Chain.Finalize())
	d.send(d.vault, d.built(d.ledger().BuildHandover(d.ctx, slowRate)), PurposeHandover)
	d.bury()
}

// byOldKeys has whoever holds the earlier keys pay their custody address, and spend that coin.
func (d *desk) byOldKeys(outputs ...*wire.TxOut) chainhash.Hash {
	wallet := d.walletOf(d.vault)
	lock := payout.WalletLock(wallet, wallet.Change())
	tx := d.spendOf(lock.Script, outputs...)
	plan := payout.Plan{Tx: tx, Coins: []payout.Coin{{OutPoint: tx.TxIn[0].PreviousOutPoint, Sats: 20_000, Lock: lock}}}
	encoded, err := plan.PSBT(payout.Lock{}, nil)
	check(d.t, err)
	return d.node.Send(d.vault.finish(d.t, encoded))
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
	wallet := d.walletOf(d.vault)
	lock := payout.WalletLock(wallet, wallet.Receive(3))
	tx := d.spendOf(lock.Script, wire.NewTxOut(19_000, script(p2wpkh, 9)))
	plan := payout.Plan{Tx: tx, Coins: []payout.Coin{{OutPoint: tx.TxIn[0].PreviousOutPoint, Sats: 20_000, Lock: lock}}}
	encoded, err := plan.PSBT(payout.Lock{}, nil)
	check(t, err)
	txid := d.node.Send(d.vault.finish(t, encoded))
	d.bury()
	r, err := d.ledger().Reserves(d.ctx)
	check(t, err)
	if len(r.Findings) != 1 || r.Findings[0].TxID != txid || !strings.Contains(r.Findings[0].Reason, "can still mint") {
		t.Errorf("the findings are %+v", r.Findings)
	}
}
