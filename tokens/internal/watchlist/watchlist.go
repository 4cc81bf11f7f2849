// Package watchlist knows whose deposit addresses a scan looks for, and which recent blocks may pay one that is added late.
package watchlist

import (
	"errors"
	"maps"
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/store"
	"github.com/grubrelay/grubrelay/tokens/internal/book"
	"github.com/grubrelay/grubrelay/tokens/internal/records"
)

const (
	// Capacity bounds the accounts that are watched and have never been paid. The others cost bitcoin to add.
	Capacity = 100_000
	// unpaidLife is how long such an account keeps its place in a full list.
	unpaidLife = 7 * 24 * time.Hour
	// renewal is how often asking again for an account is noted.
	renewal = 24 * time.Hour
	// sweepPause keeps requests from having a full list searched without end.
	sweepPause = time.Minute
)

// ErrFull means that the list takes no more accounts for now.
var ErrFull = errors.New("too many deposit addresses are watched that were never paid")

// watched is an account whose deposit address the scan looks for. It is stored under its script.
type watched struct {
	Account common.Address `json:"Account"`
	// Asked is the Unix time at which it was last asked for, or 0 once it has been paid.
	Asked int64 `json:"Asked,omitzero"`
	// Unsearched means that the blocks from before it was added have yet to be searched for its payments.
	Unsearched bool `json:"Unsearched,omitzero"`

	script string
}

// Addresses are those that are made from their accounts.
type Addresses interface {
	Script(account common.Address) []byte
	// MayReceive is true of every address's script.
	MayReceive(script []byte) bool
}

// List is a blockscan.Indexer. It is safe for concurrent use, and makes no call to a node.
type List struct {
	// addresses is nil for a token that has none.
	addresses Addresses
	table     store.Table
	// unclaimed has, for each recent block, a tag of each output that may be an address which is not yet watched.
	unclaimed store.Table
	capacity  int
	// book has the accounts too, since the store is only a cache.
	book book.Book[asked]

	mu sync.RWMutex
	// accounts is nil until the table has been read.
	accounts   map[common.Address]watched
	byScript   map[string]common.Address
	unsearched map[common.Address]bool
	unpaid     int
	sweptAt    time.Time
	// lines counts those of the book.
	lines int
}

// New returns the list that a store keeps under a prefix, and a book at a path unless that is empty.
func New(addresses Addresses, db *store.Store, prefix, bookPath string) *List {
	return &List{
		addresses: addresses, table: db.Table(prefix + "accounts"), unclaimed: db.Table(prefix + "unclaimed"),
		capacity: Capacity, book: book.Book[asked]{Path: bookPath},
	}
}

// Load reads the list, the first time. AccountOf knows no account before that.
func (l *List) Load() error { return l.change(func() error { return nil }) }

// change calls apply with the list loaded and locked.
func (l *List) change(apply func() error) error {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.accounts == nil {
		if err := l.load(); err != nil {
			l.accounts = nil
			return err
		}
	}
	return apply()
}

func (l *List) load() error {
	l.accounts, l.byScript = map[common.Address]watched{}, map[string]common.Address{}
	l.unsearched, l.unpaid = map[common.Address]bool{}, 0
	err := records.Each(l.table, func(script []byte, w watched) error {
		w.script = string(script)
		l.remember(w)
		return nil
	})
	if err != nil {
		return err
	}
	return l.mergeBook()
}

// AccountOf returns whose watched address a script is.
func (l *List) AccountOf(script []byte) (common.Address, bool) {
	l.mu.RLock()
	defer l.mu.RUnlock()
	account, known := l.byScript[string(script)]
	return account, known
}

// Ask watches an account on anyone's word. It fails with ErrFull.
func (l *List) Ask(account common.Address, now time.Time) error {
	return l.change(func() error {
		earlier, known := l.accounts[account]
		if known && (earlier.Asked == 0 || now.Before(time.Unix(earlier.Asked, 0).Add(renewal))) {
			return nil
		}
		if !known {
			if err := l.makeRoom(now); err != nil {
				return err
			}
		}
		return l.note(l.askedAt(account, now.Unix()))
	})
}

// MarkPaid watches accounts for good.
func (l *List) MarkPaid(accounts []common.Address) error {
	if l.addresses == nil {
		return nil
	}
	return l.change(func() error {
		changed := map[common.Address]watched{}
		for _, account := range accounts {
			earlier, known := l.accounts[account]
			_, seen := changed[account]
			if !seen && (!known || earlier.Asked != 0) {
				changed[account] = l.askedAt(account, 0)
			}
		}
		return l.note(slices.Collect(maps.Values(changed))...)
	})
}

// askedAt returns an account's record with a new time.
func (l *List) askedAt(account common.Address, asked int64) watched {
	w, known := l.accounts[account]
	if !known {
		w = watched{Account: account, Unsearched: true, script: string(l.addresses.Script(account))}
	}
	w.Asked = asked
	return w
}

func (l *List) put(accounts ...watched) error {
	changes := make([]store.Change, len(accounts))
	for i, w := range accounts {
		changes[i] = records.Set([]byte(w.script), w)
	}
	if err := records.Write(l.table, changes); err != nil {
		return err
	}
	for _, w := range accounts {
		l.forget(w.Account)
		l.remember(w)
	}
	return nil
}

func (l *List) remember(w watched) {
	l.accounts[w.Account], l.byScript[w.script] = w, w.Account
	if w.Asked != 0 {
		l.unpaid++
	}
	if w.Unsearched {
		l.unsearched[w.Account] = true
	}
}

func (l *List) forget(account common.Address) {
	w := l.accounts[account]
	if w.Asked != 0 {
		l.unpaid--
	}
	delete(l.accounts, account)
	delete(l.byScript, w.script)
	delete(l.unsearched, account)
}

// makeRoom forgets the accounts that have waited too long for a payment, if the list is full.
func (l *List) makeRoom(now time.Time) error {
	var removals []store.Change
	if l.unpaid >= l.capacity && now.Sub(l.sweptAt) >= sweepPause {
		l.sweptAt = now
		for _, w := range l.accounts {
			if w.Asked != 0 && w.Asked < now.Add(-unpaidLife).Unix() {
				removals = append(removals, store.Change{Key: []byte(w.script)})
				l.forget(w.Account)
			}
		}
	}
	if err := records.Write(l.table, removals); err != nil {
		return err
	}
	if len(removals) > 0 {
		if err := l.book.Locked(l.rewriteBook); err != nil {
			return err
		}
	}
	if l.unpaid >= l.capacity {
		return ErrFull
	}
	return nil
}
