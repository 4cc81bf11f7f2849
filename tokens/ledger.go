package tokens

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/store"
	"github.com/grubrelay/grubrelay/tokens/internal/blockscan"
	"github.com/grubrelay/grubrelay/tokens/internal/custody"
	"github.com/grubrelay/grubrelay/tokens/internal/issuance"
	"github.com/grubrelay/grubrelay/tokens/internal/mempool"
	"github.com/grubrelay/grubrelay/tokens/internal/mintlog"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
	"github.com/grubrelay/grubrelay/tokens/internal/payments"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
	"github.com/grubrelay/grubrelay/tokens/internal/redemptionlog"
	"github.com/grubrelay/grubrelay/tokens/internal/watchlist"
)

// storePrefix starts the names of all that any ledger stores.
const storePrefix = "token/"

// The places of a ledger's tracks in its walk. A store of the first release has only the first.
const paymentsTrack, custodyTrack = 0, 1

// ErrWatchListFull means that a ledger takes no more accounts for now.
var ErrWatchListFull = watchlist.ErrFull

// Ledger finds a token's payments in Bitcoin's blocks and keeps them in a store, as a cache that it can
// rebuild. It is safe for concurrent use, and no caller waits for another's call to a node.
type Ledger struct {
	token   *Token
	bitcoin btc.Source
	walk    *blockscan.Walk
	// scannedRanges counts the ranges of wallet addresses that the walk has known since their start.
	scannedRanges store.Record

	watch    *watchlist.List
	book     *AddressBook
	payments *payments.Index
	// custody is nil if the source knows no coins.
	custody     *custody.Index
	mints       *mintlog.Log
	redemptions *redemptionlog.Log
	mempool     mempool.Watch
	readings    onchain.Readings
}

// NewLedger returns the token's ledger in a store. Keep one Ledger for each token and store.
// The accounts that it watches are lost with the store; NewLedgerWithBook keeps them.
func NewLedger(token *Token, bitcoin btc.Source, db *store.Store) *Ledger {
	return NewLedgerWithBook(token, bitcoin, db, "")
}

// NewLedgerWithBook is NewLedger with a folder for the book of deposit addresses, which no chain can rebuild. Tokens may share it.
// bitcoin may be nil if only its Book is used.
func NewLedgerWithBook(token *Token, bitcoin btc.Source, db *store.Store, folder string) *Ledger {
	contract, prefix := token.contract, storePrefix+token.Address().Hex()+"/"
	l := &Ledger{token: token, bitcoin: bitcoin}
	l.mints, l.redemptions = mintlog.New(contract, db, prefix), redemptionlog.New(contract, db, prefix)
	var derived watchlist.Addresses
	if contract.Derived != nil {
		derived = contract.Derived
	}
	l.watch, l.book = watchlist.New(derived, db, prefix, token.bookPath(folder)), NewAddressBook(token, folder)
	l.payments = payments.New(contract, l.watch, l.book.book, db, prefix)
	tracks := []blockscan.Track{{Cursor: db.Record(prefix + "cursor"), Indexers: []blockscan.Indexer{l.watch, l.payments}}}
	node, knowsCoins := bitcoin.(custody.Node)
	if knowsCoins {
		l.custody = custody.New(contract, node, db, prefix)
		tracks = append(tracks, blockscan.Track{Cursor: db.Record(prefix + "custody-cursor"), Indexers: []blockscan.Indexer{l.custody}})
	}
	l.walk = blockscan.New(bitcoin, contract.Network, contract.StartHeight, tracks...)
	if contract.Wallets != nil {
		l.book.book.Memory = &issuance.Memory{Next: db.Record(prefix + "issued"), Scanned: l.scannedHeight, Payments: l.paidAddresses}
		l.book.UseBitcoin(bitcoin)
		l.scannedRanges, l.walk.Prepare = db.Record(prefix+"ranges"), l.learnRanges
	}
	return l
}

// Token returns the token whose ledger it is.
func (l *Ledger) Token() *Token { return l.token }

// Book returns the book from which the ledger learns whose the wallet addresses are that are not recorded.
func (l *Ledger) Book() *AddressBook { return l.book }

// CatchUp scans to Bitcoin's tip. It reports the blocks done and to do, if progress is not nil.
func (l *Ledger) CatchUp(ctx context.Context, progress func(done, total int)) error {
	_ = l.mints.CatchUp(ctx, nil) // Without old logs, fewer accounts are watched, and a listing says so.
	l.noteHead(ctx)
	finalMints, err := l.watchMinted()
	if err != nil {
		return err
	}
	if err := l.walk.CatchUp(ctx, progress); err != nil {
		return err
	}
	if err := l.lookBackForAll(ctx); err != nil {
		return err
	}
	_, err = l.payments.Review(ctx, payments.Reviewer{Now: time.Now, FinalMints: finalMints})
	return err
}

// CatchUpLogs reads the Ethereum logs that CatchUp, Reserves and BuildPayout would otherwise read first, and reports
// as CatchUp does. It goes on where an earlier call stopped. If no endpoint has them, the error is eth.ErrLogsPruned.
func (l *Ledger) CatchUpLogs(ctx context.Context, progress func(done, total int)) error {
	return l.mints.CatchUp(ctx, progress)
}

// CatchUpCustody reads the blocks that Reserves and BuildPayout would otherwise read first, and reports as CatchUp does.
func (l *Ledger) CatchUpCustody(ctx context.Context, progress func(done, total int)) error {
	return l.walk.CatchUp(ctx, progress)
}

// Watch has the ledger find the payments to an account's deposit address, from
// 144 blocks back. It fails with ErrNoDepositAddresses or ErrWatchListFull.
// An address that nobody watches can still be minted, with MintTx.
// Wallet addresses are all watched, so for those it is its Book's Issue.
func (l *Ledger) Watch(ctx context.Context, account common.Address) (DepositAddress, error) {
	if l.token.contract.Wallets != nil {
		return l.book.Issue(ctx, account)
	}
	address, err := l.token.DepositAddress(account)
	if err != nil {
		return address, err
	}
	if err := l.watch.Ask(account, time.Now()); err != nil {
		return address, err
	}
	return address, l.lookBack(ctx, account)
}

// scannedHeight is 0 before the first block, since the walk's start may be a false height too.
func (l *Ledger) scannedHeight() (uint32, error) {
	positions, err := l.walk.Positions()
	if err != nil || len(positions[paymentsTrack].Recent) == 0 {
		return 0, err
	}
	return positions[paymentsTrack].Height(), nil
}

// paidAddresses leaves out payments that cannot mint, so that dust uses up no address.
func (l *Ledger) paidAddresses(ctx context.Context, catchUp bool) (paid issuance.Payments, _ error) {
	if catchUp && l.bitcoin != nil {
		if err := l.walk.CatchUp(ctx, nil); err != nil {
			return paid, fmt.Errorf("find out which addresses have been paid: %w", err)
		}
	}
	var entries payments.Contents
	err := l.walk.View(func(positions []blockscan.Position) (err error) {
		paid.Scanned = positions[paymentsTrack].Height()
		entries, err = l.payments.Load()
		return err
	})
	paid.Newest = map[string]uint32{}
	for _, e := range slices.Concat(entries.Waiting, entries.Settled) {
		if e.Kind == pegtx.Deposit {
			script := string(e.Credits()[0].Script)
			paid.Newest[script] = max(paid.Newest[script], e.Height)
		}
	}
	return paid, err
}

// lookBack records the payments to new accounts in blocks that are already scanned. It reads only blocks that have one.
func (l *Ledger) lookBack(ctx context.Context, accounts ...common.Address) error {
	return l.watch.Search(accounts, func(height uint32) error {
		if err := l.walk.Revisit(ctx, height, l.payments.Connect); err != nil {
			return fmt.Errorf("read block %d for an earlier payment: %w", height, err)
		}
		return nil
	})
}

func (l *Ledger) lookBackForAll(ctx context.Context) error {
	accounts, err := l.watch.Unsearched()
	if err != nil {
		return err
	}
	return l.lookBack(ctx, accounts...)
}

// watchMinted watches every account that is known to have minted from its address, and returns the outputs whose whole mint is final.
func (l *Ledger) watchMinted() (map[wire.OutPoint]bool, error) {
	accounts, finalMints, err := l.mints.Known()
	if err != nil {
		return nil, err
	}
	return finalMints, l.watch.MarkPaid(accounts)
}
