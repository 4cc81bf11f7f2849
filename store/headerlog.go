package store

import (
	"encoding/binary"
	"errors"
	"fmt"
	"slices"

	"github.com/dgraph-io/badger/v4"
)

// headersPerWrite keeps one badger transaction well below its size limit.
const headersPerWrite = 2048

var boundsKey = metaKey("headers")

// HeaderLog holds a chain of headers from an anchor up, and their accumulator.
// It takes one writer at a time and any number of readers.
//
// One small value holds the anchor's and the tip's heights, and entries above
// that tip count for nothing. Writing it last makes a change of any size atomic.
type HeaderLog struct {
	store *Store
	last  *Entry // Set by Along.
}

// HeaderLog returns the store's header log.
func (s *Store) HeaderLog() HeaderLog { return HeaderLog{store: s} }

// Along returns the chain that ends with last, which may be an orphan. It is only for reading.
func (l HeaderLog) Along(last Entry) HeaderLog { return HeaderLog{l.store, &last} }

// Start puts the anchor in an empty log.
func (l HeaderLog) Start(height uint32, anchor Header) error {
	if _, err := l.Tip(); !errors.Is(err, ErrNotFound) {
		return errors.Join(err, errors.New("the header log has an anchor already"))
	}
	var peaks frontier
	return l.store.write(append(peaks.push(height, anchor).changes(), boundsChange(height, height)))
}

// Append adds headers after the tip: all of them or none.
func (l HeaderLog) Append(headers []Header) error {
	var peaks frontier
	var anchor, tip uint32
	err := l.read(func(v logView) (err error) {
		anchor, tip = v.anchor, v.tip
		peaks, err = v.frontier()
		return err
	})
	if err != nil {
		return err
	}
	var changes []Change
	for i, header := range headers {
		if i > 0 && i%headersPerWrite == 0 {
			if err := l.store.write(changes); err != nil {
				return err
			}
			changes = changes[:0]
		}
		tip++
		changes = append(changes, peaks.push(tip, header).changes()...)
	}
	return l.store.write(append(changes, boundsChange(anchor, tip)))
}

// Rollback makes height the tip. The headers above it stay known as orphans.
func (l HeaderLog) Rollback(height uint32) error {
	return l.read(func(v logView) error {
		if _, err := v.at(height); err != nil {
			return err
		}
		var changes []Change
		for removed := height + 1; removed <= v.tip; removed++ {
			entry, err := v.at(removed)
			if err != nil {
				return err
			}
			changes = append(changes, Change{orphanKey(removed, entry.Hash), entry.encode()})
			if len(changes) == headersPerWrite {
				if err := l.store.write(changes); err != nil {
					return err
				}
				changes = changes[:0]
			}
		}
		return l.store.write(append(changes, boundsChange(v.anchor, height)))
	})
}

// Tip returns the last entry, or ErrNotFound before Start.
func (l HeaderLog) Tip() (entry Entry, err error) {
	err = l.read(func(v logView) error {
		entry, err = v.at(v.tip)
		return err
	})
	return entry, err
}

// At returns the entry at a height, or ErrNotFound.
func (l HeaderLog) At(height uint32) (Entry, error) {
	entries, err := l.Range(height, height)
	if err != nil {
		return Entry{}, err
	}
	return entries[0], nil
}

// Range returns the entries from one height to another, both included.
func (l HeaderLog) Range(from, to uint32) (entries []Entry, err error) {
	err = l.read(func(v logView) error {
		for height := uint64(from); height <= uint64(to); height++ {
			entry, err := v.at(uint32(height))
			if err != nil {
				return err
			}
			entries = append(entries, entry)
		}
		return nil
	})
	return entries, err
}

// ByHash returns the entry of a block that is in the chain, or ErrNotFound.
func (l HeaderLog) ByHash(hash [32]byte) (entry Entry, err error) {
	err = l.read(func(v logView) error {
		height, err := get(v.txn, hashKey(hash))
		if err != nil {
			return err
		}
		if entry, err = v.at(binary.BigEndian.Uint32(height)); err == nil && entry.Hash != hash {
			return ErrNotFound
		}
		return err
	})
	return entry, err
}

// Orphans returns the entries that rollbacks have removed from a height.
func (l HeaderLog) Orphans(height uint32) (entries []Entry, err error) {
	err = l.store.db.View(func(txn *badger.Txn) error {
		return scan(txn, heightKey(prefixOrphan, height), func(_, value []byte) error {
			entry, err := decodeEntry(height, value)
			entries = append(entries, entry)
			return err
		})
	})
	return entries, err
}

// ForkPoint returns the height of the last block that the chain shares with an
// entry's branch: the entry's own, unless it is an orphan.
func (l HeaderLog) ForkPoint(entry Entry) (height uint32, err error) {
	err = l.read(func(v logView) error {
		v, err = v.along(entry)
		height = v.tip
		return err
	})
	return height, err
}

// logView is the log as it was at one moment.
type logView struct {
	txn         *badger.Txn
	anchor, tip uint32
	branch      []Entry // Orphans that follow the tip, in a view made by along.
}

// along returns the view of the chain that ends with last.
func (v logView) along(last Entry) (logView, error) {
	var branch []Entry
	for height, hash := last.Height, last.Hash; ; height-- {
		entry, err := v.at(height)
		if err == nil && entry.Hash == hash {
			slices.Reverse(branch)
			return logView{v.txn, v.anchor, height, branch}, nil
		}
		if err != nil && !errors.Is(err, ErrNotFound) {
			return v, err
		}
		value, err := get(v.txn, orphanKey(height, hash))
		if err != nil {
			return v, fmt.Errorf("orphaned header %d: %w", height, err)
		}
		if entry, err = decodeEntry(height, value); err != nil {
			return v, err
		}
		branch, hash = append(branch, entry), [32]byte(entry.Raw[4:])
	}
}

func (l HeaderLog) read(use func(logView) error) error {
	return l.store.db.View(func(txn *badger.Txn) error {
		bounds, err := get(txn, boundsKey)
		if err != nil {
			return fmt.Errorf("the header log's anchor: %w", err)
		}
		view := logView{txn: txn, anchor: binary.BigEndian.Uint32(bounds), tip: binary.BigEndian.Uint32(bounds[4:])}
		if l.last != nil {
			if view, err = view.along(*l.last); err != nil {
				return err
			}
		}
		return use(view)
	})
}

func (v logView) at(height uint32) (Entry, error) {
	if height > v.tip && uint64(height-v.tip) <= uint64(len(v.branch)) {
		return v.branch[height-v.tip-1], nil
	}
	if height < v.anchor || height > v.tip {
		return Entry{}, fmt.Errorf("header %d %w: the store has %d to %d", height, ErrNotFound, v.anchor, v.tip)
	}
	value, err := get(v.txn, heightKey(prefixHeader, height))
	if err != nil {
		return Entry{}, fmt.Errorf("read header %d: %w", height, err)
	}
	return decodeEntry(height, value)
}

func boundsChange(anchor, tip uint32) Change {
	return Change{boundsKey, binary.BigEndian.AppendUint32(binary.BigEndian.AppendUint32(nil, anchor), tip)}
}

func heightKey(prefix byte, height uint32) []byte {
	return binary.BigEndian.AppendUint32([]byte{prefix}, height)
}

func orphanKey(height uint32, hash [32]byte) []byte {
	return append(heightKey(prefixOrphan, height), hash[:]...)
}

func hashKey(hash [32]byte) []byte { return slices.Concat([]byte{prefixHeaderHash}, hash[:]) }
