package tokencmd

import (
	"context"
	"errors"
	"os"
	"strings"

	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/store"
	"github.com/grubrelay/grubrelay/tokens"
	"github.com/grubrelay/grubrelay/tokens/tokenapi"
)

// bookFolder holds the deposit addresses that were given out, which no chain records.
const bookFolder = "addresses"

// spareStoreFolder is where commands keep a ledger while a daemon holds the store.
const spareStoreFolder = "store-commands"

func (s tokenSession) book() *tokens.AddressBook {
	return tokens.NewAddressBook(s.token, cmdline.Datadir(s.cmd, bookFolder))
}

// provider returns the client of --provider, or nil.
func (s tokenSession) provider() *tokenapi.Client {
	if s.providerURL() == "" {
		return nil
	}
	return &tokenapi.Client{DaemonURL: s.providerURL(), Token: s.token.Address()}
}

func (s tokenSession) providerURL() string {
	return strings.TrimRight(strings.TrimSpace(s.cmd.String("provider")), "/")
}

// daemon returns the client of the daemon that runs in the data directory, or nil.
func (s tokenSession) daemon(ctx context.Context, prover cmdline.Prover) *tokenapi.Client {
	url, err := os.ReadFile(cmdline.Datadir(s.cmd, cmdline.DaemonURLFile))
	if err != nil || prover.Daemon(ctx) == nil {
		return nil
	}
	return &tokenapi.Client{DaemonURL: string(url), Token: s.token.Address()}
}

func (s tokenSession) openStore(prover cmdline.Prover, folder string) (*store.Store, error) {
	return store.Open(cmdline.Datadir(s.cmd, folder), prover.Contract.StoreIdentity())
}

// openFreeStore opens the first store that no other process holds.
func (s tokenSession) openFreeStore(prover cmdline.Prover) (*store.Store, error) {
	db, err := s.openStore(prover, cmdline.StoreFolder)
	if errors.Is(err, store.ErrLocked) {
		db, err = s.openStore(prover, spareStoreFolder)
	}
	if errors.Is(err, store.ErrLocked) {
		return store.OpenInMemory()
	}
	return db, err
}

// withIssuingBook calls use with the book, which is held against the store and, if a node is named, against Bitcoin.
func (s tokenSession) withIssuingBook(ctx context.Context, use func(*tokens.AddressBook) error) error {
	prover, err := s.prover(ctx)
	if err != nil {
		return err
	}
	db, err := s.openFreeStore(prover)
	if err != nil {
		return err
	}
	if !s.cmd.IsSet("btc-url") {
		ledger := tokens.NewLedgerWithBook(s.token, nil, db, cmdline.Datadir(s.cmd, bookFolder))
		return errors.Join(use(ledger.Book()), db.Close())
	}
	return s.withLedger(db, func(ledger *tokens.Ledger) error {
		_ = ledger.CatchUpCustody(ctx, cmdline.NewProgress(s.cmd, "scanning Bitcoin")) // Only a new address needs it, and then says so.
		return use(ledger.Book())
	})
}

// withLedger calls use with the token's ledger in a store, and then closes the store.
func (s tokenSession) withLedger(db *store.Store, use func(*tokens.Ledger) error) (err error) {
	defer func() { err = errors.Join(err, db.Close()) }()
	bitcoin, err := cmdline.DialBitcoin(s.cmd)
	if err != nil {
		return err
	}
	defer bitcoin.Close()
	return use(tokens.NewLedgerWithBook(s.token, bitcoin, db, cmdline.Datadir(s.cmd, bookFolder)))
}

// fromLedger asks one's own daemon if that keeps the token, and never a provider. Otherwise it reads a ledger that has caught up.
// ask is nil for what no daemon serves.
func fromLedger[T any](
	ctx context.Context, s tokenSession, ask func(*tokenapi.Client) (T, error), read func(*tokens.Ledger) (T, error),
) (value T, _ error) {
	prover, err := s.prover(ctx)
	if err != nil {
		return value, err
	}
	daemon := s.daemon(ctx, prover)
	if daemon != nil && ask != nil {
		if value, err := ask(daemon); !errors.Is(err, tokenapi.ErrNotKept) {
			return value, err
		}
	}
	db, err := s.openFreeStore(prover)
	if err != nil {
		return value, err
	}
	err = s.withLedger(db, func(ledger *tokens.Ledger) (err error) {
		_ = ledger.CatchUpLogs(ctx, cmdline.NewProgress(s.cmd, "reading the token's logs")) // What needs them says what is missing.
		if err := ledger.CatchUp(ctx, cmdline.NewProgress(s.cmd, "scanning Bitcoin")); err != nil {
			return err
		}
		value, err = read(ledger)
		return err
	})
	return value, err
}
