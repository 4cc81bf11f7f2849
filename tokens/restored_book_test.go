package tokens

import (
	"errors"
	"os"
	"path/filepath"
	"testing"

	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/store"
)

// backUp returns a folder with a copy of the book as it is now.
func (w *walletWorld) backUp() string {
	backup := filepath.Join(w.test.TempDir(), "addresses")
	check(w.t, os.CopyFS(backup, os.DirFS(w.folder)))
	return backup
}

// issuer is the book of a keeper that has just started.
func (w *walletWorld) issuer(db *store.Store, folder string) *AddressBook {
	book := NewLedgerWithBook(w.token, w.Bitcoin, db, folder).Book()
	book.IssueWith(w.Chain.Signer(assignerAccount), 0)
	return book
}

func (w *walletWorld) refusesToIssue(book *AddressBook, words string) {
	w.t.Helper()
	_, err := book.Issue(w.ctx, common.Address{9})
	wantError(w.t, err, words)
}

func (w *walletWorld) wantIssued(book *AddressBook, account int, index uint32) {
	w.t.Helper()
	issued := w.issueFrom(book, w.account(account)).Assignment.Index
	if issued != index {
		w.t.Fatalf("address %d was issued, want %d", issued, index)
	}
}

func TestABookFromABackupStopsAtALaterAddressThatIsRecorded(t *testing.T) {
	w := newWalletWorld(t, Terms{})
	backup := w.backUp()
	w.issueFrom(w.book, w.account(alice))
	check(t, w.record(w.issueFrom(w.book, w.account(bob))))
	w.refusesToIssue(w.bookOf(assignerAccount, backup), "address 1 is recorded")
}

func TestABookFromABackupStopsAtWhatTheStoreRemembers(t *testing.T) {
	w := newWalletWorld(t, Terms{})
	backup, db := w.backUp(), emptyStore(t)
	w.wantIssued(w.issuer(db, w.folder), alice, 0)
	w.wantIssued(w.issuer(db, w.folder), bob, 1)
	restored := w.issuer(db, backup)
	w.refusesToIssue(restored, "address 1 was issued")
	check(t, restored.Resume(w.ctx, 1))
	w.refusesToIssue(restored, "address 1 was issued")
	check(t, restored.Resume(w.ctx, 2))
	w.wantIssued(restored, carol, 2)
}

func TestACommandBesideAKeeperStopsAtWhatTheKeepersStoreRemembers(t *testing.T) {
	w := newWalletWorld(t, Terms{})
	backup, db := w.backUp(), emptyStore(t)
	w.wantIssued(w.issuer(db, w.folder), alice, 0)
	w.runKeeper(w.newKeeper(NewLedgerWithBook(w.token, w.Bitcoin, db, backup), KeeperConfig{}))
	command := w.issuer(emptyStore(t), backup) // The keeper holds the store.
	w.refusesToIssue(command, "address 0 was issued")
	check(t, command.Resume(w.ctx, 1))
	w.wantIssued(command, bob, 1)
}

func TestABookFromABackupStopsAtALaterAddressThatIsPaid(t *testing.T) {
	w := newWalletWorld(t, Terms{})
	backup := w.backUp()
	w.issueFrom(w.book, w.account(alice))
	w.mine(w.pay(w.account(bob), 50_000))
	restored := w.issuer(emptyStore(t), backup)
	w.refusesToIssue(restored, "address 1 has been paid")

	// Another process resumes, and too low: the paid address is still left out.
	check(t, w.bookOf(assignerAccount, backup).Resume(w.ctx, 1))
	w.wantIssued(restored, carol, 2)
}

// addLines appends to the book in a folder.
func (w *walletWorld) addLines(folder string, lines []byte) {
	file, err := os.OpenFile(w.token.bookPath(folder), os.O_WRONLY|os.O_APPEND, 0)
	check(w.t, err)
	_, err = file.Write(lines)
	check(w.t, errors.Join(err, file.Close()))
}

func TestAnEditedBookGivesNobodyAnothersAddress(t *testing.T) {
	w := newWalletWorld(t, Terms{})
	other := w.backUp()
	payment := w.confirm(w.pay(w.account(alice), 50_000))
	for line, words := range map[string]string{
		`null`: "a range and an index", `{"range":0,"index":0}`: "an account",
		`{"range":0,"account":"` + w.account(bob).Hex() + `"}`: "a range and an index",
	} {
		edited := w.backUp()
		w.addLines(edited, []byte(line))
		w.refusesToIssue(w.bookOf(assignerAccount, edited), ":3: this is not an entry of the address book (it needs "+words)
	}

	w.wantIssued(w.bookOf(assignerAccount, other), bob, 0)
	joined, err := os.ReadFile(w.token.bookPath(other))
	check(t, err)
	w.addLines(w.folder, joined)
	w.wantPayment(w.list(w.bookLedger()).Deposits, payment, StateParked, "two accounts")
	w.wantIssued(w.book, bob, 1)
}

func TestAStrangerWhoPaysAnAddressAheadStopsNoRunningKeeper(t *testing.T) {
	w := newWalletWorld(t, Terms{})
	db := emptyStore(t)
	ledger := NewLedgerWithBook(w.token, w.Bitcoin, db, w.folder)
	ledger.Book().IssueWith(w.Chain.Signer(assignerAccount), 0)
	w.wantIssued(ledger.Book(), alice, 0)
	wallet := (&desk{walletWorld: w}).walletOf(w.vault)
	pay := func(index uint32, sats int64) *wire.TxOut { return wire.NewTxOut(sats, wallet.Receive(index).Script()) }
	w.mine(pay(1, 50_000), pay(2, 546), pay(testRange-1, 50_000))
	check(t, ledger.CatchUp(w.ctx, nil))
	w.wantIssued(ledger.Book(), bob, 2)
	w.wantIssued(w.issuer(db, w.folder), carol, 3)
}

func TestTheRateOfIssuingFallsAsTheRangeRunsOut(t *testing.T) {
	w := newWalletWorld(t, Terms{})
	check(t, w.book.Resume(w.ctx, testRange-4))
	w.book.IssueWith(w.Chain.Signer(assignerAccount), 10)
	w.issueFrom(w.book, w.account(alice))
	w.issueFrom(w.book, w.account(bob))
	if _, err := w.book.Issue(w.ctx, w.account(carol)); !errors.Is(err, ErrIssueRate) {
		t.Errorf("with a tenth of the range left, a third address gives %v", err)
	}
	left, known, err := w.book.Left(w.ctx)
	if left != 2 || !known || err != nil {
		t.Errorf("%d are left (%v, %v)", left, known, err)
	}
	_, known, err = NewAddressBook(w.token, "").Left(w.ctx)
	if known || err != nil {
		t.Errorf("a holder's book knows what is left (%v)", err)
	}
}
