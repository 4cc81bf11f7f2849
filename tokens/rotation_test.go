package tokens

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/contracts/walletbind"
	"github.com/grubrelay/grubrelay/tokens/internal/depositaddr"
	"github.com/grubrelay/grubrelay/tokens/internal/descriptor"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

func (d *desk) propose(custody string) {
	d.t.Helper()
	plan, err := d.guardian().ProposeRange(d.ctx, custody, testRange, 144, 0)
	check(d.t, err)
	check(d.t, d.callAs(guardianAccount, plan.Tx))
}

func (d *desk) proveConsent(consent UnsignedPayout) error {
	_, err := d.guardian().ProveConsent(d.ctx, d.Chain.Sender(carol), []byte(consent.PSBT), Fetch{Prover: d.Relay})
	return err
}

// consent has the present keys consent to the next ones.
func (d *desk) consent(present, next vault) UnsignedPayout {
	d.t.Helper()
	rehearsed := next.sign(d.built(Rehearse(next.descriptor, testRange)).PSBT)
	consent := d.built(d.ledger().BuildConsent(d.ctx, rehearsed, slowRate))
	d.send(present, consent, PurposeConsent)
	d.bury()
	return consent
}

// activate waits out the delay.
func (d *desk) activate() {
	d.t.Helper()
	d.pass(7 * 24 * time.Hour)
	refused(d.t, d.callAs(carol, d.guardian().Activate()), "NothingDue")
	d.pass(testPayoutBlocks * 10 * time.Minute)
	check(d.t, d.callAs(carol, d.guardian().Activate()))
}

// consentFrom proves a transaction that names the proposal, and whose first input is a parent's first output.
func (w *walletWorld) consentFrom(script []byte) error {
	controls, err := w.token.Controls(w.ctx)
	check(w.t, err)
	parent := w.btc.tx(wire.NewTxOut(50_000, script))
	tx := w.btc.tx(wire.NewTxOut(0, w.token.contract.ChoreMarker(pegtx.Consent, controls.Rotation.ID[:])))
	tx.TxIn[0].PreviousOutPoint = wire.OutPoint{Hash: parent.TxHash()}
	found := w.mineTx(tx)
	w.advance(DefaultConfirmations)
	proof := w.prove(found)
	call := func(parent *wire.MsgTx) error {
		return w.callAs(carol, w.guardian().call(onchain.KeysABI.PackConsent(proof.Tx, proof.Carried(), pegtx.Stripped(parent))))
	}
	refused(w.t, call(w.btc.tx(wire.NewTxOut(50_000, w.token.contract.Custody))), "NotCustody")
	return call(parent)
}

func TestCustodyMovesToNewKeysAndPaysNothingTwice(t *testing.T) {
	d := newDesk(t, twoOfThree, false)
	old, next := d.vault, newVault(t, "tr(%s)", "next")
	d.mint(alice, d.deposit(alice, 400_000), d.deposit(alice, 300_000))
	oldAddress, running := d.deposit(alice, 90_000), d.ledger()

	d.propose(next.descriptor)
	_, err := d.ledger().BuildConsent(d.ctx, nil, slowRate)
	wantError(t, err, "must first show that they can sign")
	_, err = d.ledger().BuildConsent(d.ctx, old.sign(d.built(Rehearse(old.descriptor, 0)).PSBT), slowRate)
	wantError(t, err, "not a rehearsal of these keys")
	withdrawn := d.consent(old, next)
	check(t, d.callAs(guardianAccount, d.guardian().Withdraw()))
	d.propose(next.descriptor)
	refused(t, d.proveConsent(withdrawn), "NotConsent")
	d.pass(30 * 24 * time.Hour)
	refused(t, d.callAs(carol, d.guardian().Activate()), "NothingDue")
	check(t, d.proveConsent(d.consent(old, next)))
	rotation := d.list(running).Controls.Rotation
	if !rotation.NewKeys || rotation.ActiveAt.IsZero() {
		t.Errorf("holders see %+v", rotation)
	}

	// The old keys have signed a payout, and keep it back while the new ones get coins of their own.
	d.redeemFinally(1, 100_000)
	keptBack := d.buildPayout()
	d.activate()
	d.refusesPayout("not final")
	check(t, d.Chain.Finalize())
	d.mint(alice, d.deposit(alice, 500_000))
	d.refusesPayout("redemption 1 cannot be paid: custody has new keys")
	d.wantBooksAgree()

	// The new keys pay a redemption that the old ones never saw, and their signers refuse the earlier one.
	d.redeemFinally(2, 50_000)
	later := d.buildPayout()
	if len(later.Redemptions) != 1 || !slices.Equal(later.Left, []uint32{1}) {
		t.Fatalf("before the move, the payout is %+v", later)
	}
	check(t, d.inspect(later.PSBT))
	wantError(t, d.inspect(keptBack.PSBT), "rotate --move")
	handover := d.built(d.ledger().BuildHandover(d.ctx, slowRate))
	if !slices.ContainsFunc(keptBack.Inputs, func(coin string) bool { return slices.Contains(handover.Inputs, coin) }) {
		t.Fatal("the handover leaves the old payout valid")
	}
	d.send(old, handover, PurposeHandover)
	d.node.Mine(1)
	wantError(t, d.inspect(keptBack.PSBT), "not buried yet")
	d.bury()
	d.payAndBurn(next)

	// An old address mints for its grace, and its coins follow. After that it can only be returned.
	d.mint(alice, oldAddress)
	d.send(old, d.built(d.ledger().BuildHandover(d.ctx, slowRate)), PurposeHandover)
	d.node.Mine(144)
	late := d.node.Pay(oldAddress)
	d.bury()
	d.refusesMint(d.account(alice), mined{txid: late}, "OutsideHeights")
	d.send(old, d.built(d.ledger().BuildReturn(d.ctx, late, nil, regtestAddress(0, 7), slowRate)), PurposeReturn)
	d.bury()
	d.wantSupply(390_000 + 290_000 + 490_000 + 80_000 - 150_000)
	check(t, running.CatchUp(d.ctx, nil))
	if r, err := running.Reserves(d.ctx); err != nil || r.Held != d.wantBooksAgree().Held || len(r.Findings) > 0 {
		t.Errorf("a running ledger has %+v (%v)", r, err)
	}
	_, err = d.guardian().ProposeRange(d.ctx, old.descriptor, 0, 0, 0)
	wantError(t, err, "has had some of those addresses")
}

func TestAFurtherRangeFollowsTheFirstAndAHiddenScriptGetsNoConsent(t *testing.T) {
	d := newDesk(t, twoOfThree, false)
	d.mint(alice, d.deposit(alice, 400_000))
	wallet, err := descriptor.ParseWallet(d.vault.descriptor, btc.Regtest.Params)
	check(t, err)
	tree, err := depositaddr.Grow(wallet, testRange, 4)
	check(t, err)
	hiding := onchain.PackRange(tree, 0)
	hiding.Root[0] ^= 1
	check(t, d.callAs(guardianAccount, d.guardian().call(onchain.KeysABI.PackProposeRange(hiding, 144))))
	_, err = d.ledger().BuildConsent(d.ctx, nil, slowRate)
	wantError(t, err, "may hold addresses that are not custody's")
	check(t, d.callAs(guardianAccount, d.guardian().call(onchain.KeysABI.PackProposeRange(onchain.PackRange(tree, 1_000_000), 144))))
	_, err = d.ledger().BuildConsent(d.ctx, nil, slowRate)
	wantError(t, err, "which is still to come")

	d.propose(d.vault.descriptor)
	check(t, d.proveConsent(d.consent(d.vault, d.vault)))
	d.activate()
	check(t, d.Chain.Finalize())
	check(t, d.book.Resume(d.ctx, testRange-1))
	d.mint(bob, d.deposit(bob, 50_000))
	d.mint(carol, d.deposit(carol, 50_000))
	a := d.issueFrom(d.book, d.account(carol)).Assignment
	if a.Range != 1 || a.Index != testRange {
		t.Errorf("the next address is %+v", a)
	}
	d.redeemFinally(1, 390_000)
	d.payAndBurn(d.vault)
	d.wantBooksAgree()
}

func TestAPaymentToProposedKeysPartsNoTwoLedgersPayouts(t *testing.T) {
	d := newDesk(t, twoOfThree, false)
	next, running := newVault(t, "wpkh(%s)", "next"), d.ledger()
	d.mint(alice, d.deposit(alice, 400_000))
	// The running ledger scans these before it knows the keys: a stranger's payment, and a false move by a thief.
	d.node.Pay(d.toCustodyOf(next, 50_000))
	d.byOldKeys(d.toCustodyOf(next, 19_000), d.handoverMarker(d.token.contract.Custody))
	d.bury()
	_, err := running.Reserves(d.ctx)
	check(t, err)
	d.rotate(next)
	for seed := range byte(2) {
		d.redeemFinally(seed, 10_000)
		byRunning, byNew := d.built(running.BuildPayout(d.ctx, slowRate)), d.buildPayout()
		if !slices.Equal(byRunning.Inputs, byNew.Inputs) {
			t.Fatalf("one ledger spends %v, and another %v", byRunning.Inputs, byNew.Inputs)
		}
		d.payAndBurn(next)
	}
	if len(d.built(d.ledger().BuildConsolidation(d.ctx, slowRate)).Inputs) != 3 {
		t.Error("the early coins are stranded")
	}
}

func TestARedemptionToTheNewCustodyAddressBreaksNoStatement(t *testing.T) {
	d := newDesk(t, twoOfThree, false)
	next := newVault(t, "wpkh(%s)", "next")
	d.mint(alice, d.deposit(alice, 400_000))
	d.rotate(next)
	custody := d.walletOf(next).Change().Script()
	_, _, err := d.token.Redeem(d.ctx, d.Chain.Sender(alice), addressOf(custody, btc.Regtest), 10_000, 1000)
	wantError(t, err, "custody's own address")
	_, err = d.token.contract.Send(d.ctx, d.Chain.Sender(alice), tokenABI.PackRedeem(10_000, 1000, custody), nil)
	check(t, err)
	check(t, d.Chain.Finalize())
	d.payAndBurn(next)
	d.wantBooksAgree()
}

func TestARunningLedgerMintsARangeThatWasWithdrawnOnce(t *testing.T) {
	w := newWalletWorld(t, Terms{})
	next := newVault(t, "wpkh(%s)", "next").descriptor
	for _, size := range []uint32{4, 5, 4} {
		plan, err := w.guardian().ProposeRange(w.ctx, next, size, 144, 0)
		check(t, err)
		check(t, w.callAs(guardianAccount, plan.Tx))
		check(t, w.consentFrom(w.token.contract.Custody))
		_, _, err = w.token.controls(w.ctx)
		check(t, err)
	}
	w.activateForIssuing()
	w.must(w.mintFor(w.account(alice), w.confirm(w.pay(w.account(alice), 50_000))))
}

func TestNewKeysIssueNoAddressWhileAReorgCouldReplaceTheirStart(t *testing.T) {
	w := newWalletWorld(t, Terms{})
	w.changeRange(newVault(t, "wpkh(%s)", "next").descriptor, 144)
	w.activate()
	w.advance(DefaultConfirmations - 2)
	check(t, w.Chain.Finalize())
	_, err := w.book.Issue(w.ctx, w.account(alice))
	wantError(t, err, "do not mint yet")
	w.advance(1)
	w.issueFrom(w.book, w.account(alice))
}

func TestAProposalIsTooSmallToKeepAnyoneFromReadingTheKeys(t *testing.T) {
	w := newWalletWorld(t, Terms{})
	for _, bloated := range []walletbind.IWalletTokenRange{
		{Size: 1, Descriptor: strings.Repeat("x", 8193)}, {Size: 1, CustodyScript: make([]byte, 8193)},
	} {
		refused(t, w.callAs(guardianAccount, w.guardian().call(onchain.KeysABI.PackProposeRange(bloated, 144))), "BadProposal")
	}
}

func TestOnlyACoinOfThePresentKeysConsents(t *testing.T) {
	w := newWalletWorld(t, Terms{})
	d := &desk{walletWorld: w}
	recorded, unrecorded := w.issueFrom(w.book, w.account(alice)), w.issueFrom(w.book, w.account(bob))
	check(t, w.record(recorded))
	d.propose(newVault(t, twoOfThree, "next").descriptor)
	refused(t, w.consentFrom(script(p2wpkh, 1)), "NotCustody")
	refused(t, w.consentFrom(unrecorded.Assignment.Script), "NotCustody")
	check(t, w.consentFrom(recorded.Assignment.Script))
	d.activate()

	d.propose(newVault(t, twoOfThree, "thief").descriptor)
	refused(t, w.consentFrom(recorded.Assignment.Script), "NotCustody")
	refused(t, w.consentFrom(w.token.contract.Custody), "NotCustody")
}

func TestAWalletThatHoldsCoinsIsInUse(t *testing.T) {
	d := newDesk(t, twoOfThree, true)
	d.node.Pay(wire.NewTxOut(50_000, d.token.contract.Custody))
	d.bury()
	terms := Terms{Relay: d.Contract.Address, Custody: d.vault.descriptor, WalletAddresses: true, Assigner: d.account(alice), RangeSize: 4}
	plan, err := PlanDeployment(d.ctx, d.Chain.Client(), terms)
	check(t, err)
	_, err = plan.CheckUnused(d.ctx, d.Bitcoin, nil)
	wantError(t, err, "the wallet is in use")
}
