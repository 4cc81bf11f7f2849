package store

import (
	"bytes"
	"errors"
	"slices"

	"github.com/dgraph-io/badger/v4"
)

// Record is one durable value.
type Record struct {
	store *Store
	key   []byte
}

// Record returns the record with the given name.
func (s *Store) Record(name string) Record {
	return Record{s, append([]byte{prefixRecord}, name...)}
}

// Load returns the value, or nil if there is none.
func (r Record) Load() ([]byte, error) { return r.store.load(r.key) }

// Save replaces the value. Saving nil removes it.
func (r Record) Save(value []byte) error { return r.store.write([]Change{{r.key, value}}) }

// Table is a set of values, ordered by key.
type Table struct {
	store  *Store
	prefix []byte
}

// Change sets a key of a table, or deletes it if Value is nil.
type Change struct{ Key, Value []byte }

// Table returns the table with the given name.
func (s *Store) Table(name string) Table {
	return Table{s, slices.Concat([]byte{prefixTable}, []byte(name), []byte{0})}
}

// Tables returns the names that start with a prefix, of the tables that are not empty.
func (s *Store) Tables(prefix string) (names []string, err error) {
	err = s.db.View(func(txn *badger.Txn) error {
		it := txn.NewIterator(badger.IteratorOptions{Prefix: append([]byte{prefixTable}, prefix...)})
		defer it.Close()
		for it.Rewind(); it.Valid(); {
			name, _, _ := bytes.Cut(it.Item().Key()[1:], []byte{0})
			names = append(names, string(name))
			it.Seek(slices.Concat([]byte{prefixTable}, name, []byte{1}))
		}
		return nil
	})
	return names, err
}

// Get returns the value of a key, or nil if there is none.
func (t Table) Get(key []byte) ([]byte, error) { return t.store.load(slices.Concat(t.prefix, key)) }

// Scan visits every entry in key order, and stops at the first error.
func (t Table) Scan(visit func(key, value []byte) error) error {
	return t.store.db.View(func(txn *badger.Txn) error { return scan(txn, t.prefix, visit) })
}

// Write makes all of the changes or none. Together they may take about 2 MiB.
func (t Table) Write(changes ...Change) error {
	prefixed := make([]Change, len(changes))
	for i, change := range changes {
		prefixed[i] = Change{slices.Concat(t.prefix, change.Key), change.Value}
	}
	return t.store.write(prefixed)
}

func (s *Store) load(key []byte) (value []byte, err error) {
	err = s.db.View(func(txn *badger.Txn) error {
		value, err = get(txn, key)
		return err
	})
	if errors.Is(err, ErrNotFound) {
		return nil, nil
	}
	return value, err
}

func (s *Store) write(changes []Change) error {
	return s.update(func(txn *badger.Txn) (err error) {
		for _, change := range changes {
			if change.Value == nil {
				err = txn.Delete(change.Key)
			} else {
				err = txn.Set(change.Key, change.Value)
			}
			if err != nil {
				return err
			}
		}
		return nil
	})
}
