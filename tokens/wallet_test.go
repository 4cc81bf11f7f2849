package tokens

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"math/big"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/tokens/internal/descriptor"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
	"github.com/grubrelay/grubrelay/tokens/internal/payments"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

const assignerAccount, guardianAccount, testRange = 5, 6, 21

// walletWorld is a token with wallet addresses, and its assigner's book.
type walletWorld struct {
	*world
	test   *testing.T
	vault  vault
	folder string
	book   *AddressBook
}

func newWalletWorld(t *testing.T, terms Terms) *walletWorld {
	t.Parallel()
	return newWorld(t, "never").withWallet(t, newVault(t, twoOfThree, "vault"), terms)
}

func (w *world) withWallet(t *testing.T, v vault, terms Terms) *walletWorld {
	t.Helper()
	terms.WalletAddresses, terms.Custody, terms.RangeSize = true, v.descriptor, cmp.Or(terms.RangeSize, testRange)
	terms.Assigner, terms.Guardian = w.account(assignerAccount), w.account(guardianAccount)
	ww := &walletWorld{world: w.useTerms(terms), test: t, vault: v, folder: t.TempDir()}
	ww.book = ww.bookOf(assignerAccount, ww.folder)
	check(t, ww.book.Resume(w.ctx, 0))
	return ww
}

func (w *walletWorld) bookOf(signer int, folder string) *AddressBook {
	book := NewAddressBook(w.token, folder)
	book.IssueWith(w.Chain.Signer(signer), 0)
	return book
}

// secondBook issues the same addresses again, as a thief with a key would.
func (w *walletWorld) secondBook(signer int) *AddressBook {
	book := w.bookOf(signer, "")
	check(w.t, book.Resume(w.ctx, 0))
	return book
}

func (w *walletWorld) issueFrom(book *AddressBook, account common.Address) DepositAddress {
	w.t.Helper()
	address, err := book.Issue(w.ctx, account)
	check(w.t, err)
	return address
}

func (w *walletWorld) pay(account common.Address, amount Amount) *wire.TxOut {
	w.t.Helper()
	return wire.NewTxOut(int64(amount), w.issueFrom(w.book, account).Assignment.Script)
}

func (w *walletWorld) mintFor(account common.Address, tx mined) (Outcome, error) {
	return w.token.MintTx(w.ctx, w.Chain.Sender(carol), tx.txid, Fetch{Prover: w.Relay, Height: tx.height, To: account, Book: w.book})
}

func (w *walletWorld) refusesMint(account common.Address, tx mined, name string) {
	w.t.Helper()
	_, err := w.mintFor(account, tx)
	refused(w.t, err, name)
}

// claim sends the first output with any assignment.
func (w *walletWorld) claim(tx mined, assignment []byte) error {
	proof := w.prove(tx)
	call := w.token.contract.MintCall(proof.Tx, proof.Carried(), []pegtx.Credit{{Assignment: assignment}})
	_, err := w.token.settle(w.ctx, w.Chain.Sender(carol), call, nil)
	return err
}

func (w *walletWorld) record(address DepositAddress) error {
	_, err := w.token.Record(w.ctx, w.Chain.Sender(carol), address)
	return err
}

// bookLedger returns a ledger on an empty store, with the assigner's book and not its key.
func (w *walletWorld) bookLedger() *Ledger {
	return NewLedgerWithBook(w.token, w.Bitcoin, emptyStore(w.test), w.folder)
}

func (w *walletWorld) guardian() Guardian { return Guardian{w.token} }

func (w *walletWorld) callAs(account int, tx eth.Tx) error {
	_, err := w.guardian().Send(w.ctx, w.Chain.Sender(account), tx)
	return err
}

func wantError(t fataler, err error, words string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), words) {
		t.Fatalf("got %v, want %q", err, words)
	}
}

func TestAWalletAddressMintsEachPaymentOnceByEveryPath(t *testing.T) {
	w := newWalletWorld(t, Terms{KeeperFee: 3000})
	holder := w.account(alice)
	first := w.confirm(w.pay(holder, 50_000), w.pay(w.account(bob), 9000), w.pay(holder, 60_000))
	outcome := w.must(w.mintFor(holder, first))
	if outcome.Amount != 90_000 || outcome.KeeperFee != 6000 {
		t.Errorf("the outcome is %+v", outcome)
	}
	w.refusesMint(holder, first, "AlreadyMinted")
	w.refusesMint(w.account(bob), first, "BelowDepositFee")
	w.refusesMint(w.account(carol), first, "NoMarkerDeposits")

	// Once it is recorded it needs no book, its holder pays no keeper, and a request pays whoever asked.
	own := w.confirm(w.pay(holder, 20_000))
	w.must(w.token.MintTx(w.ctx, w.Chain.Sender(alice), own.txid, Fetch{Prover: w.Relay, Height: own.height}))
	asked := w.confirm(w.pay(holder, 12_000))
	w.must(w.token.MintTx(w.ctx, w.Chain.Sender(bob), asked.txid, Fetch{Prover: w.Relay, Height: asked.height, To: holder, Request: true}))
	w.sync()
	w.wantBalance(holder, 94_000)
	w.wantBalance(w.account(carol), 6000)
	w.wantBalance(w.account(bob), 2000)
	w.wantSupply(102_000)
	again, err := PlanDeployment(w.ctx, w.Chain.Client(), w.token.Terms())
	check(t, err)
	if again.Terms != w.token.Terms() {
		t.Errorf("its terms %+v deploy as %+v", w.token.Terms(), again.Terms)
	}
}

func TestOnlyLaterPaymentsToTheReceiveBranchMint(t *testing.T) {
	t.Parallel()
	plain, v := newWorld(t, "never"), newVault(t, twoOfThree, "vault")
	wallet, err := descriptor.ParseWallet(v.descriptor, btc.Regtest.Params)
	check(t, err)
	past := plain.confirm(wire.NewTxOut(50_000, wallet.Receive(0).Script()))
	unrelayed := plain.mine(wire.NewTxOut(50_000, wallet.Receive(0).Script()))
	w := plain.withWallet(t, v, Terms{StartHeight: unrelayed.height})
	_, err = w.book.Issue(w.ctx, w.account(alice))
	wantError(t, err, "no Bitcoin node was asked, and the relay is at block")
	w.book.UseBitcoin(w.Bitcoin) // With a node, a relay that lags holds up nothing.
	holder := w.issueFrom(w.book, w.account(alice))
	w.advance(DefaultConfirmations)
	w.refusesMint(holder.Account, past, "OutsideHeights")
	w.refusesMint(holder.Account, unrelayed, "OutsideHeights")

	change := w.confirm(wire.NewTxOut(50_000, wallet.Change().Script()), wire.NewTxOut(0, w.token.contract.DepositMarker(holder.Account)))
	w.refuses(w.token.Mint, change, "NoMarkerDeposits")
	refused(t, w.claim(change, holder.Assignment.Packed), "NotInRange")
	beyond := w.confirm(wire.NewTxOut(50_000, wallet.Receive(testRange).Script()))
	refused(t, w.claim(beyond, holder.Assignment.Packed), "NotInRange")
	w.wantSupply(0)

	ledger := w.bookLedger()
	check(t, ledger.CatchUp(w.ctx, nil))
	w.wantPayment(w.list(ledger).Refused, unrelayed, StateRefused, "only payments after block")
	w.wantPayment(w.list(ledger).Refused, change, StateRefused, "only payments to deposit addresses")
}

func TestOnlyTheAssignerGivesAnAddressAndARecordedOneNeverChangesHands(t *testing.T) {
	w := newWalletWorld(t, Terms{})
	honest := w.issueFrom(w.book, w.account(alice))
	payment := w.confirm(w.pay(honest.Account, 50_000))
	refused(t, w.claim(payment, nil), "NotRecorded")
	altered := bytes.Clone(honest.Assignment.Packed)
	copy(altered[6:], w.account(bob).Bytes())
	refused(t, w.claim(payment, altered), "NotAssigned")
	_, err := w.secondBook(bob).Issue(w.ctx, w.account(bob))
	wantError(t, err, "the key of the token's assigner")
	_, err = NewAddressBook(w.token, "").Accept(w.ctx, w.account(bob), honest.Assignment)
	wantError(t, err, "has not signed it")

	stolen := w.issueFrom(w.secondBook(assignerAccount), w.account(bob))
	_, err = w.book.Accept(w.ctx, stolen.Account, stolen.Assignment)
	wantError(t, err, "the assigner's key is stolen")
	check(t, w.record(honest))
	refused(t, w.record(stolen), "AlreadyRecorded")
	check(t, w.claim(payment, stolen.Assignment.Packed))
	w.wantBalance(honest.Account, 40_000)
}

func TestABookNeverGivesAnAddressOutTwice(t *testing.T) {
	w := newWalletWorld(t, Terms{})
	addresses := make([]DepositAddress, 8)
	var callers sync.WaitGroup
	for i := range addresses {
		callers.Go(func() {
			addresses[i], _ = w.bookOf(assignerAccount, w.folder).Issue(w.ctx, common.Address{1, byte(i / 2)})
		})
	}
	callers.Wait()
	owners := map[string]common.Address{}
	for i, address := range addresses {
		owners[address.Address] = address.Account
		if address.Address != addresses[i^1].Address {
			t.Errorf("%s has two addresses", address.Account)
		}
	}
	if len(owners) != len(addresses)/2 {
		t.Fatalf("four accounts have the addresses %v", owners)
	}

	lost := w.bookOf(assignerAccount, t.TempDir())
	_, err := lost.Issue(w.ctx, w.account(alice))
	wantError(t, err, "book of issued addresses is missing")
	check(t, w.record(addresses[0]))
	check(t, lost.Resume(w.ctx, addresses[0].Assignment.Index))
	_, err = lost.Issue(w.ctx, w.account(alice))
	wantError(t, err, "the book is old")
	check(t, lost.Resume(w.ctx, testRange-1))
	check(t, w.record(w.issueFrom(lost, w.account(alice)))) // The last leaf has no sibling.
	_, err = lost.Issue(w.ctx, w.account(bob))
	wantError(t, err, "used up")

	w.book.IssueWith(w.Chain.Signer(assignerAccount), len(owners))
	w.issueFrom(w.book, addresses[2].Account)
	if _, err := w.book.Issue(w.ctx, w.account(bob)); !errors.Is(err, ErrIssueRate) {
		t.Errorf("past its rate, it gives %v", err)
	}
}

func TestAKeeperMintsAllThatIsReadyInOneTransactionAndSkipsWhatIsNot(t *testing.T) {
	w := newWalletWorld(t, Terms{KeeperFee: 1000})
	var last mined
	for i := range 4 {
		last = w.mine(w.pay(common.Address{1, byte(i)}, 50_000))
	}
	check(t, w.book.Resume(w.ctx, 10))
	elsewhere := w.bookOf(assignerAccount, "")
	check(t, elsewhere.Resume(w.ctx, 5))
	stranger := w.issueFrom(elsewhere, w.account(bob))
	unknown := w.confirm(wire.NewTxOut(50_000, stranger.Assignment.Script))
	logger, log := keeperLog()
	ledger := w.bookLedger()
	keeper := w.newKeeper(ledger, KeeperConfig{Sender: w.Chain.Sender(keeperAccount), Logger: logger})
	w.runKeeper(keeper)
	w.wantSupply(4 * 40_000)
	w.wantBalance(w.account(keeperAccount), 4000)
	if strings.Count(log.String(), "msg=minted") != 1 {
		t.Errorf("it took several transactions:\n%s", log)
	}
	w.wantPayment(w.list(ledger).Deposits, unknown, StateParked, "not in this keeper's book")
	check(t, w.record(stranger))
	w.now = w.now.Add(payments.LongestPause)
	w.runKeeper(keeper)
	w.wantBalance(stranger.Account, 39_000)

	fresh := w.confirm(w.pay(w.account(alice), 50_000))
	callFor := func(tx mined) []byte {
		proof, credit := w.prove(tx), pegtx.Credit{Assignment: w.issueFrom(w.book, w.account(alice)).Assignment.Packed}
		return w.token.contract.MintCall(proof.Tx, proof.Carried(), []pegtx.Credit{credit})
	}
	batch := func(calls ...[]byte) error {
		_, err := w.token.settle(w.ctx, w.Chain.Sender(alice), tokenABI.PackMintBatch(calls), nil)
		return err
	}
	refused(t, batch(callFor(fresh), tokenABI.PackTransfer(w.account(bob), new(big.Int))), "BadBatch")
	check(t, batch(callFor(last), callFor(fresh), callFor(fresh)))
	refused(t, batch(callFor(last), callFor(fresh)), "AlreadyMinted")
	w.wantBalance(w.account(alice), 40_000)
}

func TestAHolderMintsWithTheAssignmentThatAKeeperLists(t *testing.T) {
	w := newWalletWorld(t, Terms{})
	payment, ledger := w.confirm(w.pay(w.account(alice), 50_000)), w.bookLedger()
	fetch := Fetch{Prover: w.Relay, Height: payment.height}
	_, err := w.token.MintTx(w.ctx, w.Chain.Sender(alice), payment.txid, fetch)
	refused(t, err, "NotRecorded")
	fetch.Listing = func(ctx context.Context) (Listing, error) { return ledger.ListAccount(ctx, w.account(alice), 5) }
	w.must(w.token.MintTx(w.ctx, w.Chain.Sender(alice), payment.txid, fetch))

	slices.Reverse(payment.txid[:])
	_, err = w.token.MintTx(w.ctx, w.Chain.Sender(alice), payment.txid, Fetch{Prover: w.Relay})
	wantError(t, err, "in reverse order")
}

func TestOneWhoRecyclesTheLimitKeepsNoHonestDepositWaiting(t *testing.T) {
	w := newWalletWorld(t, Terms{})
	hog, honest := w.account(bob), w.account(alice)
	hogs := []mined{w.confirm(w.pay(hog, 19*Bitcoin))}
	w.must(w.mintFor(hog, hogs[0]))
	deposit := w.confirm(w.pay(honest, Bitcoin))
	// He deposits again each day, and goes first each hour, with his newest deposit first. He gets
	// 57 bitcoin into the two lines that the honest deposit waits for, which is over three days of the limit.
	for hour := 1; hour <= 4*24; hour++ {
		if hour%24 == 1 {
			hogs = slices.Insert(hogs, 0, w.confirm(w.pay(hog, 19*Bitcoin)))
		}
		w.pass(time.Hour)
		for _, tx := range hogs {
			_, _ = w.mintFor(hog, tx)
		}
		outcome, err := w.mintFor(honest, deposit)
		if err == nil && outcome.Delayed == 0 {
			return
		}
	}
	t.Error("the honest deposit has waited for four days")
}

func TestALineEndsByItself(t *testing.T) {
	w := newWalletWorld(t, Terms{})
	w.must(w.mintFor(w.account(bob), w.confirm(w.pay(w.account(bob), 1000*Bitcoin)))) // As a forged one, it is never proven again.
	deposit, ledger := w.confirm(w.pay(w.account(alice), Bitcoin)), w.bookLedger()
	w.pass(25 * time.Hour)
	w.refusesMint(w.account(alice), deposit, "MintLimitReached")
	w.wantPayment(w.list(ledger).Deposits, deposit, StateDelayed, "go first")
	w.pass(time.Hour)
	w.must(w.mintFor(w.account(alice), deposit))
}

func TestATokenCanDemandStandingAndFreshness(t *testing.T) {
	w := newWalletWorld(t, Terms{MinStanding: 10})
	deposit := w.confirm(w.pay(w.account(alice), 500_000))
	w.refusesMint(w.account(alice), deposit, "NotSettled")
	check(t, w.Chain.Mine(10))
	w.must(w.mintFor(w.account(alice), deposit))
	payout := w.confirm(w.payout(w.redeem(alice, regtestAddress(0, 1), 50_000))...)
	w.refuses(w.token.Burn, payout, "NotSettled")

	// The generated blocks are years old, so this token is one whose relay stalls when time passes.
	head, err := w.Chain.Client().Head(w.ctx)
	check(t, err)
	age := time.Duration(head.Time-uint64(w.btc.states[w.btc.height()].Times[0])) * time.Second
	w = w.withWallet(t, newVault(t, twoOfThree, "other"), Terms{MaxTipAge: age + 10*time.Hour})
	w.must(w.mintFor(w.account(alice), w.confirm(w.pay(w.account(alice), 500_000))))
	deposit = w.mine(w.pay(w.account(alice), 500_000))
	payout = w.confirm(w.payout(w.redeem(alice, regtestAddress(0, 1), 50_000))...)
	w.pass(20 * time.Hour)
	w.refusesMint(w.account(alice), deposit, "TipTooOld")
	w.must(w.carried(w.token.Burn, payout))
}

func TestAPauseIsBoundedAndStopsOnlyMints(t *testing.T) {
	const day = 24 * time.Hour
	w := newWalletWorld(t, Terms{RefundDelay: time.Hour})
	g, holder := w.guardian(), w.account(alice)
	w.must(w.mintFor(holder, w.confirm(w.pay(holder, 500_000))))
	for _, tx := range []eth.Tx{g.Pause(), g.Resume(), g.Withdraw(), g.ProposeAssigner(holder)} {
		refused(t, w.callAs(assignerAccount, tx), "NotGuardian")
	}
	_, err := w.token.contract.Send(w.ctx, w.Chain.Sender(guardianAccount), onchain.WalletABI.PackGovern(holder, 0, false), nil)
	refused(t, err, "NotKeys")
	check(t, w.callAs(guardianAccount, g.Pause()))

	deposit, ledger := w.confirm(w.pay(holder, 50_000)), w.bookLedger()
	w.refusesMint(holder, deposit, "MintPaused")
	w.wantPayment(w.list(ledger).Deposits, deposit, StateDelayed, "paused")
	check(t, w.record(w.issueFrom(w.book, w.account(bob))))
	_, err = w.token.Transfer(w.ctx, w.Chain.Sender(alice), w.account(bob), 1)
	check(t, err)
	w.must(w.carried(w.token.Burn, w.confirm(w.payout(w.redeem(alice, regtestAddress(0, 1), 50_000))...)))
	unpaid := w.redeem(alice, regtestAddress(0, 2), 50_000)
	w.advance(testPayoutBlocks + DefaultConfirmations)
	for range 2 {
		_, _, err = w.token.Reclaim(w.ctx, w.Chain.Sender(alice), unpaid.ID)
		check(t, err)
		w.pass(2 * time.Hour)
	}
	w.wantStatus(unpaid, StatusRefunded)

	refused(t, w.callAs(guardianAccount, g.Pause()), "TooEarlyToPause")
	w.pass(7 * day)
	refused(t, w.callAs(guardianAccount, g.Pause()), "TooEarlyToPause")
	w.must(w.mintFor(holder, deposit))
	w.pass(2 * day)
	check(t, w.callAs(guardianAccount, g.Pause()))
	check(t, w.callAs(guardianAccount, g.Resume()))
	w.must(w.mintFor(holder, w.confirm(w.pay(holder, 50_000))))
	refused(t, w.callAs(guardianAccount, g.Pause()), "TooEarlyToPause")
}

func TestANewAssignerTakesOverAfterADelayAndSignsTheBookAgain(t *testing.T) {
	w := newWalletWorld(t, Terms{})
	g, early, late := w.guardian(), w.issueFrom(w.book, w.account(alice)), w.issueFrom(w.book, w.account(bob))
	check(t, w.callAs(guardianAccount, g.ProposeAssigner(w.account(keeperAccount))))
	w.pass(47 * time.Hour)
	refused(t, w.callAs(carol, g.Activate()), "NothingDue")
	check(t, w.record(early))
	w.pass(time.Hour)
	check(t, w.callAs(carol, g.Activate()))
	refused(t, w.record(late), "NotAssigned")
	renewed := w.issueFrom(w.bookOf(keeperAccount, w.folder), late.Account)
	check(t, w.record(renewed))
	if renewed.Address != late.Address {
		t.Errorf("the address %s has become %s", late.Address, renewed.Address)
	}
}

func TestKeysThatAnotherTokenHasAreRefusedOrWarnedOf(t *testing.T) {
	w := newWalletWorld(t, Terms{})
	wallet, other := w.token, newVault(t, twoOfThree, "other").descriptor
	derived := w.useTerms(Terms{Custody: other}).token
	warningsOf := func(custody string, walletAddresses bool) ([]string, error) {
		terms := Terms{Relay: w.Contract.Address, Custody: custody}
		if walletAddresses {
			terms.WalletAddresses, terms.Assigner, terms.RangeSize = true, w.account(alice), 4
		}
		plan, err := PlanDeployment(w.ctx, w.Chain.Client(), terms)
		check(t, err)
		return plan.CheckUnused(w.ctx, nil, []*Token{wallet, derived})
	}
	for _, second := range []struct {
		custody string
		wallet  bool
	}{{w.vault.descriptor, true}, {w.vault.descriptor, false}, {other, true}, {wallet.Terms().Custody, false}} {
		_, err := warningsOf(second.custody, second.wallet)
		wantError(t, err, "could mint twice")
	}
	if warnings, err := warningsOf(other, false); err != nil || len(warnings) != 1 || !strings.Contains(warnings[0], "same custody address") {
		t.Errorf("a second derived token gives %q (%v)", warnings, err)
	}
}
