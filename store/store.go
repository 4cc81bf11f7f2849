// Package store keeps the off-chain half of a feed in badger: the header log,
// the ordered map, and the small records that the loops need across restarts.
package store

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/dgraph-io/badger/v4"
	"github.com/dgraph-io/badger/v4/options"

	"github.com/grubrelay/grubrelay/internal/setting"
)

// format is the version of everything that a store holds.
const format = 1

// The first byte of a key says what it is. The ordered map has 'm', 'n' and 'o'.
const (
	prefixMeta       = '!'
	prefixRecord     = 'r'
	prefixTable      = 't'
	prefixHeader     = 'h'
	prefixHeaderHash = 'x'
	prefixOrphan     = 's'
)

const (
	garbageInterval = 10 * time.Minute
	closeSeconds    = 30
	valueLogSize    = 32 << 20
)

var (
	// ErrLocked means that another process has the store open.
	ErrLocked = errors.New("in use by another process")
	// ErrNotFound means that the store has no such entry.
	ErrNotFound = errors.New("not found")
)

// Store is a badger database whose writes are durable once they return. It is
// safe for concurrent use.
type Store struct {
	db        *badger.DB
	dir       string // Empty in memory.
	freeBytes func(dir string) (uint64, error)

	closing    chan struct{}
	closeOnce  sync.Once
	background sync.WaitGroup
}

// Open opens or creates the store in dir. The identity names the deployment
// that the data belongs to; a store made for another one is refused.
func Open(dir, identity string) (*Store, error) {
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return nil, fmt.Errorf("create the store: %w", err)
	}
	s := &Store{dir: dir, freeBytes: FreeBytes, closing: make(chan struct{})}
	if err := s.checkSpace(); err != nil {
		return nil, err
	}
	settings := smallServer(badger.DefaultOptions(dir)).WithSyncWrites(true)
	empty := emptyFiles(dir) // A start that fails on one also pads it.
	db, err := badger.Open(settings)
	if err != nil && strings.Contains(err.Error(), "Another process is using") {
		return nil, fmt.Errorf("the store %s is %w: stop it, or use another %s", dir, ErrLocked, setting.DataDirectory)
	}
	if err != nil && len(empty) > 0 {
		for _, path := range empty {
			_ = os.Remove(path) // If it stays, the next error names it.
		}
		db, err = badger.Open(settings)
	}
	if err != nil {
		firstLine, _, _ := strings.Cut(err.Error(), "\n")
		return nil, fmt.Errorf("open the store %s: %s", dir, firstLine)
	}
	s.db = db
	if err := s.claim(identity); err != nil {
		return nil, errors.Join(err, db.Close())
	}
	s.background.Go(s.collectGarbage)
	return s, nil
}

// OpenInMemory opens a store that is lost when it is closed.
func OpenInMemory() (*Store, error) {
	db, err := badger.Open(smallServer(badger.DefaultOptions("")).WithInMemory(true))
	if err != nil {
		return nil, fmt.Errorf("open a store in memory: %w", err)
	}
	return &Store{db: db, closing: make(chan struct{})}, nil
}

// Close releases the store. It may be called again. Badger tries for ever to write its last table, so Close gives up
// on a disk that takes none. Every write is in the log by then, from which the next Open reads it.
func (s *Store) Close() error {
	s.closeOnce.Do(func() { close(s.closing) })
	closed := make(chan error, 1)
	go func() {
		s.background.Wait()
		closed <- s.db.Close()
	}()
	for range closeSeconds {
		select {
		case err := <-closed:
			return err
		case <-time.After(time.Second):
		}
		if err := s.checkSpace(); err != nil {
			return fmt.Errorf("the store was left open, and has lost nothing: %w", err)
		}
	}
	return fmt.Errorf("the store %s was left open after %d seconds, and has lost nothing: check its disk", s.dir, closeSeconds)
}

// smallServer trades badger's default of about 700 MiB for under 64. Hashes do
// not compress, and without compression tables are read straight from the page cache.
func smallServer(o badger.Options) badger.Options {
	return o.WithLogger(nil).WithMetricsEnabled(false).WithDetectConflicts(false).
		WithMemTableSize(16 << 20).WithNumMemtables(2).WithNumCompactors(2).
		WithCompression(options.None).WithBlockCacheSize(0).WithValueLogFileSize(valueLogSize)
}

// emptyFiles finds what a kill or a limit leaves between creating a log file and
// sizing it. Such a file holds nothing, but badger refuses to open it.
func emptyFiles(dir string) (paths []string) {
	entries, _ := os.ReadDir(dir)
	for _, entry := range entries {
		info, err := entry.Info()
		kind := filepath.Ext(entry.Name())
		if err == nil && info.Size() == 0 && (kind == ".mem" || kind == ".vlog") {
			paths = append(paths, filepath.Join(dir, entry.Name()))
		}
	}
	return paths
}

func metaKey(name string) []byte { return append([]byte{prefixMeta}, name...) }

// claim stamps a new store, and checks the stamp of an old one.
func (s *Store) claim(identity string) error {
	return s.update(func(txn *badger.Txn) error {
		version, err := get(txn, metaKey("format"))
		if errors.Is(err, ErrNotFound) {
			return errors.Join(
				txn.Set(metaKey("format"), []byte(strconv.Itoa(format))),
				txn.Set(metaKey("identity"), []byte(identity)))
		}
		if err != nil {
			return err
		}
		if string(version) != strconv.Itoa(format) {
			return fmt.Errorf("the store %s has format %q, and this version reads format %d: upgrade grubrelay", s.dir, version, format)
		}
		owner, err := get(txn, metaKey("identity"))
		if err == nil && string(owner) != identity {
			return fmt.Errorf("the store %s belongs to %q, not to %q: use another %s, or move that folder away",
				s.dir, owner, identity, setting.DataDirectory)
		}
		return err
	})
}

func (s *Store) collectGarbage() {
	ticker := time.NewTicker(garbageInterval)
	defer ticker.Stop()
	for {
		select {
		case <-s.closing:
			return
		case <-ticker.C:
			_ = s.db.RunValueLogGC(0.5) // Usually ErrNoRewrite; a failure only leaves space for the next round.
		}
	}
}

// update runs one atomic write.
func (s *Store) update(write func(*badger.Txn) error) error {
	if err := s.checkSpace(); err != nil {
		return err
	}
	return s.db.Update(write)
}

func get(txn *badger.Txn, key []byte) ([]byte, error) {
	item, err := txn.Get(key)
	if errors.Is(err, badger.ErrKeyNotFound) {
		return nil, ErrNotFound
	}
	if err != nil {
		return nil, err
	}
	return item.ValueCopy([]byte{})
}

// scan visits the keys that have a prefix, in order and without the prefix.
func scan(txn *badger.Txn, prefix []byte, visit func(key, value []byte) error) error {
	it := txn.NewIterator(badger.IteratorOptions{Prefix: prefix})
	defer it.Close()
	for it.Rewind(); it.Valid(); it.Next() {
		value, err := it.Item().ValueCopy([]byte{})
		if err != nil {
			return err
		}
		if err := visit(it.Item().KeyCopy(nil)[len(prefix):], value); err != nil {
			return err
		}
	}
	return nil
}
