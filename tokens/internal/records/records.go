// Package records keeps typed values in a store, as JSON. The store's version covers their format, so each has tags.
package records

import (
	"encoding/json"
	"errors"
	"fmt"

	"github.com/grubrelay/grubrelay/store"
)

// ErrEnough ends a visit early, and is no failure.
var ErrEnough = errors.New("enough records")

// Set returns the change that stores a value under a key.
func Set[T any](key []byte, value T) store.Change {
	data, _ := json.Marshal(value) // Plain data, which cannot fail.
	return store.Change{Key: key, Value: data}
}

// Save replaces a record's value.
func Save[T any](record store.Record, value T) error { return record.Save(Set(nil, value).Value) }

// Load returns a record's value, or fallback if it has none.
func Load[T any](record store.Record, fallback T) (T, error) {
	data, err := record.Load()
	if err != nil || data == nil {
		return fallback, err
	}
	return Decode[T](data)
}

// Decode reads a stored value.
func Decode[T any](data []byte) (value T, err error) {
	if err := json.Unmarshal(data, &value); err != nil {
		return value, fmt.Errorf("the token's ledger is damaged; delete the store, which rebuilds itself: %w", err)
	}
	return value, nil
}

// Scan visits a table in order of key, until visit fails or returns ErrEnough.
func Scan(table store.Table, visit func(key, data []byte) error) error {
	err := table.Scan(visit)
	if errors.Is(err, ErrEnough) {
		return nil
	}
	return err
}

// Each is Scan for decoded values.
func Each[T any](table store.Table, visit func(key []byte, value T) error) error {
	return Scan(table, func(key, data []byte) error {
		value, err := Decode[T](data)
		if err != nil {
			return err
		}
		return visit(key, value)
	})
}

// All returns a table's values in order of key.
func All[T any](table store.Table) (values []T, err error) {
	err = Each(table, func(_ []byte, value T) error {
		values = append(values, value)
		return nil
	})
	return values, err
}

// Write applies any number of changes, in pieces that the store can take.
func Write(table store.Table, changes []store.Change) error {
	const pieceBytes, overhead = 512 << 10, 128
	start, size := 0, 0
	for i, change := range changes {
		size += overhead + len(change.Value)
		if size <= pieceBytes && i < len(changes)-1 {
			continue
		}
		if err := table.Write(changes[start : i+1]...); err != nil {
			return err
		}
		start, size = i+1, 0
	}
	return nil
}
