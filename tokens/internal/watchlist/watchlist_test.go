package watchlist

import (
	"errors"
	"path/filepath"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/store"
)

// ownBytes gives each account its own bytes for a script.
type ownBytes struct{ Addresses }

func (ownBytes) Script(account common.Address) []byte { return account[:] }

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func newStore(t *testing.T) *store.Store {
	db, err := store.OpenInMemory()
	check(t, err)
	t.Cleanup(func() { check(t, db.Close()) })
	return db
}

// wantWatched checks which of the first few accounts a list has, by their first byte.
func wantWatched(t *testing.T, list *List, want ...byte) {
	t.Helper()
	check(t, list.Load())
	var have []byte
	for first := range byte(10) {
		_, watched := list.AccountOf(common.Address{first}.Bytes())
		if watched {
			have = append(have, first)
		}
	}
	if string(have) != string(want) {
		t.Fatalf("the list has %v, want %v", have, want)
	}
}

func TestAFullListForgetsOnlyOldUnpaidAccounts(t *testing.T) {
	db, now := newStore(t), time.Now()
	list := New(ownBytes{}, db, "", "")
	list.capacity = 2
	for _, account := range []common.Address{{1}, {2}, {1}} {
		check(t, list.Ask(account, now))
	}
	if err := list.Ask(common.Address{3}, now); !errors.Is(err, ErrFull) {
		t.Fatalf("a full list gives %v", err)
	}
	check(t, list.MarkPaid([]common.Address{{1}}))
	check(t, list.Ask(common.Address{3}, now))
	check(t, list.Ask(common.Address{4}, now.Add(2*unpaidLife)))
	wantWatched(t, list, 1, 4)
	wantWatched(t, New(ownBytes{}, db, "", ""), 1, 4)
}

func TestTheBookAndTheStoreEachRestoreTheOther(t *testing.T) {
	older, path := newStore(t), filepath.Join(t.TempDir(), "book")
	check(t, New(ownBytes{}, older, "", "").Ask(common.Address{1}, time.Now()))
	check(t, New(ownBytes{}, older, "", path).Ask(common.Address{2}, time.Now()))
	wantWatched(t, New(ownBytes{}, newStore(t), "", path), 1, 2)
}
