package tokens

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

// timeToClose is how long after their activation the earlier keys' addresses close, with a grace of 144 blocks.
const timeToClose = 15 * 24 * time.Hour

// changeRange has a proposal consented to, on generated blocks.
func (w *walletWorld) changeRange(custody string, grace uint32) {
	w.t.Helper()
	plan, err := w.guardian().ProposeRange(w.ctx, custody, testRange, grace, 0)
	check(w.t, err)
	check(w.t, w.callAs(guardianAccount, plan.Tx))
	_, controls, err := w.token.controls(w.ctx)
	check(w.t, err)
	check(w.t, w.consentFrom(controls.Present().Custody))
}

func (w *walletWorld) activate() { (&desk{walletWorld: w}).activate() }

// activateForIssuing also waits until the new range's addresses are given out.
func (w *walletWorld) activateForIssuing() {
	w.activate()
	w.advance(DefaultConfirmations - 1)
	check(w.t, w.Chain.Finalize())
}

func TestEarlierKeysMintNothingOnceTheyCloseHoweverTheRelayLags(t *testing.T) {
	w := newWalletWorld(t, Terms{})
	thief, honest := w.account(bob), w.account(alice)
	kept, cutShort := w.confirm(w.pay(thief, Bitcoin)), w.confirm(w.pay(thief, 1000*Bitcoin))
	inTime, oldAddress := w.confirm(w.pay(honest, Bitcoin)), w.pay(honest, 50_000)
	w.changeRange(newVault(t, twoOfThree, "next").descriptor, 144)
	w.activateForIssuing()
	present, both := w.issueFrom(w.book, honest), w.confirm(w.pay(honest, 70_000), oldAddress)

	// From here on the relay's tip stands still, long before the grace's end.
	w.pass(timeToClose - time.Hour)
	w.must(w.mintFor(honest, inTime))
	w.must(w.mintFor(thief, cutShort))
	w.pass(time.Hour)
	w.refusesMint(thief, kept, "RangeClosed")
	w.pass(48 * time.Hour)
	refused(t, w.claim(kept, nil), "RangeClosed")
	refused(t, w.claim(cutShort, nil), "RangeClosed")
	w.wantSupply(DefaultMintLimit)

	// One transaction pays an address of either keys.
	proof := w.prove(both)
	call := w.token.contract.MintCall(proof.Tx, proof.Carried(), []pegtx.Credit{{Assignment: present.Assignment.Packed}, {Index: 1}})
	refused(t, w.token.contract.Simulate(w.ctx, call), "RangeClosed")
	outcome := w.must(w.mintFor(honest, both))
	if outcome.Amount != 60_000 {
		t.Errorf("the address of the present keys minted %s", outcome.Amount)
	}
}

func TestARequestFromBeforeTheNewKeysMintsOnlyUntilTheEarlierOnesClose(t *testing.T) {
	t.Parallel()
	for wait, want := range map[time.Duration]Amount{timeToClose - time.Hour: 100_000, timeToClose: 0} {
		t.Run(fmt.Sprint(wait), func(t *testing.T) {
			w := newWalletWorld(t, Terms{})
			holder := w.account(bob)
			old := w.pay(holder, 60_000)
			w.changeRange(w.vault.descriptor, 144)
			w.activateForIssuing()
			check(t, w.book.Resume(w.ctx, testRange))
			payment := w.confirm(w.pay(w.account(alice), 60_000), old)
			w.changeRange(newVault(t, twoOfThree, "next").descriptor, 144)
			for _, account := range []int{alice, bob} {
				fetch := Fetch{Prover: w.Relay, Height: payment.height, To: w.account(account), Book: w.book, Request: true}
				outcome := w.must(w.token.MintTx(w.ctx, w.Chain.Sender(carol), payment.txid, fetch))
				if outcome.Path != PathRequest {
					t.Fatalf("the path is %s", outcome.Path)
				}
			}
			w.activate()
			w.pass(wait)
			w.sync()
			w.wantSupply(want)
		})
	}
}

func TestAFurtherRangeCanOnlyShortenTheGraceOfEarlierKeys(t *testing.T) {
	w := newWalletWorld(t, Terms{})
	next := newVault(t, twoOfThree, "next").descriptor
	kept, assignment := w.confirm(w.pay(w.account(bob), Bitcoin)), w.issueFrom(w.book, w.account(bob)).Assignment.Packed
	var ends []*Controls
	for _, grace := range []uint32{DefaultGraceBlocks, 144, DefaultGraceBlocks} {
		w.changeRange(next, grace)
		w.activate()
		controls, err := w.token.Controls(w.ctx)
		check(t, err)
		ends = append(ends, controls)
	}
	isShorter := ends[1].OldAddressesUntil < ends[0].OldAddressesUntil && ends[1].OldAddressesCloseAt.Before(ends[0].OldAddressesCloseAt)
	if !isShorter || *ends[2] != *ends[1] {
		t.Errorf("the controls were %+v, %+v and %+v", ends[0], ends[1], ends[2])
	}
	check(t, w.Chain.Finalize())
	w.pass(timeToClose)
	refused(t, w.claim(kept, assignment), "RangeClosed")
	w.must(w.mintFor(w.account(alice), w.confirm(w.pay(w.account(alice), Bitcoin))))
}

func TestWhatIsLeftWhenEarlierKeysCloseIsReturnedAndNeverMinted(t *testing.T) {
	t.Parallel()
	c, node := startEmbeddedCustody(t)
	d := &desk{c.withWallet(t, newVault(t, twoOfThree, "vault"), Terms{Confirmations: 2, MintLimit: 500_000}), node}
	old, next, payer := d.vault, newVault(t, twoOfThree, "next"), regtestAddress(0, 7)
	d.mint(alice, d.deposit(alice, 400_000))
	oldAddress := d.deposit(alice, 310_000)
	d.rotate(next)
	running := d.ledger()
	d.pass(timeToClose - time.Hour)
	// The limit lets the first output through, and part of the second.
	payment := d.mint(alice, oldAddress, oldAddress, oldAddress)
	buildReturn := func(output uint32) (UnsignedPayout, error) {
		return d.ledger().BuildReturn(d.ctx, payment, &output, payer, slowRate)
	}

	// Until Ethereum has finalized the closing time, a reorg could bring another mint.
	d.pass(time.Hour)
	_, err := buildReturn(2)
	wantError(t, err, "not among the payments that can never mint")
	r := d.wantBooksAgree()
	if r.PendingMint != 100_000 || r.Returnable != 0 {
		t.Errorf("before finality the reserves are %+v", r)
	}
	check(t, d.Chain.Finalize())
	r = d.wantBooksAgree()
	if r.PendingMint != 0 || r.Returnable != 100_000 {
		t.Errorf("after it they are %+v", r)
	}
	listing := d.list(running)
	if len(listing.Refused) != 2 || len(listing.Deposits) != 2 {
		t.Fatalf("it lists the deposits %+v, and refuses %+v", listing.Deposits, listing.Refused)
	}
	d.wantPayment(listing.Refused, mined{payment, listing.Refused[0].Height}, StateRefused, "the other 0.001")

	_, err = buildReturn(0)
	wantError(t, err, "not among the payments that can never mint")
	_, err = buildReturn(1)
	wantError(t, err, "rotate --move")
	whole := d.built(buildReturn(2))
	d.send(old, whole, PurposeReturn)
	d.bury()
	d.send(old, d.built(d.ledger().BuildHandover(d.ctx, slowRate)), PurposeHandover)
	d.bury()
	rest := d.built(buildReturn(1))
	d.send(next, rest, PurposeReturn)
	d.bury()
	if whole.Returns.Amount+whole.Fee != 310_000 || rest.Returns.Amount+rest.Fee != 100_000 {
		t.Errorf("the returns are %+v and %+v", whole, rest)
	}
	_, err = buildReturn(1)
	wantError(t, err, "already returned")
	d.pass(48 * time.Hour)
	d.refusesMint(d.account(alice), mined{txid: payment}, "RangeClosed")
	r = d.wantBooksAgree()
	if r.Supply != 890_000 || r.PendingMint+r.Returnable != 0 {
		t.Errorf("at the end the reserves are %+v", r)
	}
	listing = d.list(running)
	if len(listing.Refused) != 0 || len(listing.Deposits) != 3 {
		t.Errorf("at the end it lists the deposits %+v, and refuses %+v", listing.Deposits, listing.Refused)
	}
}

func TestAThiefOfEarlierKeysGetsNothingReturnedThatHeHasTakenBack(t *testing.T) {
	t.Parallel()
	c, node := startEmbeddedCustody(t)
	d := &desk{c.withWallet(t, newVault(t, twoOfThree, "vault"), Terms{Confirmations: 2, MintLimit: 500_000}), node}
	next, loot := newVault(t, twoOfThree, "next"), wire.NewTxOut(590_000, script(p2wpkh, 9))
	d.mint(alice, d.deposit(alice, 400_000))
	oldAddress, oldCustody := d.deposit(bob, 610_000), d.toCustodyOf(d.vault, 605_000)
	d.rotate(next)

	direct := d.mint(bob, oldAddress)
	d.take(direct, oldAddress, loot)
	d.pass(27 * time.Hour)
	// This one goes by a move that looks proper, and brings the present keys a little.
	roundabout := d.mint(bob, oldAddress)
	d.take(d.take(roundabout, oldAddress, oldCustody, d.toCustodyOf(next, 1000), d.handoverMarker(oldCustody.PkScript)), oldCustody, loot)
	atCustody := d.node.Pay(oldCustody)
	d.take(atCustody, oldCustody, loot)
	stillHis := d.node.Pay(oldCustody)
	d.node.Pay(d.toCustodyOf(next, int64(Bitcoin))) // Custody makes up for it.
	d.pass(timeToClose)
	d.bury()
	ledger := d.ledger()
	for i, payment := range []chainhash.Hash{direct, roundabout, atCustody, stillHis} {
		_, err := ledger.BuildReturn(d.ctx, payment, nil, regtestAddress(0, 7), slowRate)
		if err == nil || !strings.Contains(err.Error(), "has not reached the present keys") {
			t.Errorf("the return of payment %d gives %v", i, err)
		}
	}
	d.moveFrom(d.vault)
	d.built(d.ledger().BuildReturn(d.ctx, stillHis, nil, regtestAddress(0, 7), slowRate))
}
