package store

import (
	"errors"
	"fmt"
	"os"

	"github.com/dgraph-io/badger/v4"
)

// Temporary is a store for more data than should be held in memory. Its writes
// are not synced, and Close removes its folder.
type Temporary struct{ *Store }

// OpenTemporary opens an empty store in the system's folder for temporary files.
func OpenTemporary() (Temporary, error) {
	dir, err := os.MkdirTemp("", "grubrelay-store-")
	if err != nil {
		return Temporary{}, fmt.Errorf("create a temporary store, in the folder that TMPDIR names: %w", err)
	}
	t := Temporary{&Store{dir: dir, freeBytes: FreeBytes, closing: make(chan struct{})}}
	if err := t.open(); err != nil {
		return Temporary{}, errors.Join(err, os.RemoveAll(dir))
	}
	return t, nil
}

func (t Temporary) open() error {
	// Headers go to the value log, since a compaction holds in memory most of the tables that it rewrites.
	const valueThreshold = 64
	db, err := badger.Open(smallServer(badger.DefaultOptions(t.dir)).WithValueThreshold(valueThreshold))
	if err != nil {
		return fmt.Errorf("open the temporary store %s: %w", t.dir, err)
	}
	t.db = db
	return nil
}

// Unmap gives back the memory of the files written so far, which badger keeps
// mapped while it is open. Nothing else may use the store meanwhile.
func (t Temporary) Unmap() error {
	if err := t.db.Close(); err != nil {
		return err
	}
	return t.open()
}

// Close discards the store.
func (t Temporary) Close() error { return errors.Join(t.Store.Close(), os.RemoveAll(t.dir)) }
