package store

import (
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"slices"
	"sync"

	"github.com/dgraph-io/badger/v4"

	"github.com/grubrelay/grubrelay/store/internal/avl"
)

// MaxChanges is the most changes that one Map.Apply takes.
const MaxChanges = 4096

const (
	prefixMapVersion = 'm' // By sequence: the next free node id, then the root.
	prefixMapNode    = 'n' // By id.
	prefixMapDropped = 'o' // By sequence: the nodes that this version no longer shares with the one before.
)

// ErrUnknownDigest means that the map holds no version with a digest.
var ErrUnknownDigest = errors.New("no records are held for digest")

// Map is the authenticated ordered map. An update makes a new version and keeps
// the old ones until they are pruned, since the chain lags behind the owner and
// may go back. It is safe for concurrent use.
//
// Node ids count up. A version exists once its own entry is written, after its
// nodes, so whatever a crash leaves is above the last version's ids and is overwritten.
type Map struct {
	store   *Store
	writing sync.Mutex

	mu       sync.RWMutex
	versions []mapVersion // Oldest first, and never empty.
}

type mapVersion struct {
	sequence, nextID uint64
	root             avl.Root
	digest           MapDigest
}

// OpenMap opens the store's ordered map, which starts empty. Open it only once.
func (s *Store) OpenMap() (*Map, error) {
	m := &Map{store: s}
	err := s.db.View(func(txn *badger.Txn) error {
		return scan(txn, []byte{prefixMapVersion}, func(key, value []byte) error {
			root := avl.Root(value[8:])
			m.versions = append(m.versions, mapVersion{binary.BigEndian.Uint64(key), binary.BigEndian.Uint64(value), root, root.Digest()})
			return nil
		})
	})
	if err == nil && len(m.versions) == 0 {
		err = m.add(mapVersion{nextID: 1}, nil)
	}
	if err != nil {
		return nil, fmt.Errorf("open the ordered map: %w", err)
	}
	return m, nil
}

// Digest is the digest of the newest version.
func (m *Map) Digest() MapDigest { return m.newest().digest }

// ProveValue proves the value of a key under a digest, or that it has none.
func (m *Map) ProveValue(at MapDigest, key []byte) (proof []byte, err error) {
	if err := CheckKey(key); err != nil {
		return nil, err
	}
	err = m.view(at, func(tree *avl.Tree) (err error) {
		proof, err = tree.ProveValue(key)
		return err
	})
	return proof, err
}

// ProveRange proves the first page of a range under a digest.
func (m *Map) ProveRange(at MapDigest, r Range) (proof []byte, err error) {
	if err := r.Check(); err != nil {
		return nil, err
	}
	err = m.view(at, func(tree *avl.Tree) (err error) {
		proof, err = tree.ProveRange(avl.Range(r))
		return err
	})
	return proof, err
}

// Export writes a snapshot of one version. Updates may go on meanwhile.
func (m *Map) Export(at MapDigest, w io.Writer) error {
	return m.view(at, func(tree *avl.Tree) error { return tree.Export(w) })
}

// Apply durably makes a version out of parent and changes, as SortChanges gives them,
// and returns the witness for MapDigest.Advance. It discards any versions after
// parent: a writer names an older one only if it never learned of those. If that
// would lose a digest in keep, it refuses.
func (m *Map) Apply(parent MapDigest, changes []Change, keep ...MapDigest) (witness []byte, err error) {
	if len(changes) > MaxChanges {
		return nil, fmt.Errorf("%d changes are too many for one update, which takes %d", len(changes), MaxChanges)
	}
	m.writing.Lock()
	defer m.writing.Unlock()
	if err := m.rewindTo(parent, keep); err != nil {
		return nil, err
	}
	err = m.extend(func(sink avl.Sink) (update avl.Update, err error) {
		err = m.view(parent, func(tree *avl.Tree) (err error) {
			update, err = tree.Apply(toRecords(changes), sink)
			return err
		})
		witness = update.Witness
		return update, err
	})
	return witness, err
}

// Import fills an empty map from a snapshot, and returns how many records that holds.
// A snapshot that does not have the digest given leaves the map empty.
func (m *Map) Import(digest MapDigest, snapshot io.Reader) (records int, err error) {
	m.writing.Lock()
	defer m.writing.Unlock()
	if m.Digest() != (MapDigest{}) {
		return 0, errors.New("the store already holds records: move it away first")
	}
	err = m.extend(func(sink avl.Sink) (update avl.Update, err error) {
		update.Root, records, err = avl.Import(snapshot, digest, sink)
		return update, err
	})
	return records, err
}

func (m *Map) newest() mapVersion {
	m.mu.RLock()
	defer m.mu.RUnlock()
	return m.versions[len(m.versions)-1]
}

// find returns the index of the newest version with a digest. The caller holds mu or writing.
func (m *Map) find(digest MapDigest) (int, error) {
	for i, version := range slices.Backward(m.versions) {
		if version.digest == digest {
			return i, nil
		}
	}
	return 0, fmt.Errorf("%w %s", ErrUnknownDigest, digest)
}

// view reads one version. Its transaction starts while the version is listed, and
// so sees its nodes whatever is pruned or overwritten later.
func (m *Map) view(at MapDigest, read func(*avl.Tree) error) error {
	m.mu.RLock()
	i, err := m.find(at)
	root, txn := m.versions[i].root, m.store.db.NewTransaction(false)
	m.mu.RUnlock()
	defer txn.Discard()
	if err != nil {
		return err
	}
	return read(avl.Open(root, func(id uint64) ([]byte, error) { return get(txn, mapKey(prefixMapNode, id)) }))
}

// extend stores the nodes that build makes, and then the version that they belong to.
func (m *Map) extend(build func(avl.Sink) (avl.Update, error)) error {
	last := m.newest()
	nodes := mapBatch{store: m.store}
	nextID := last.nextID
	update, err := build(func(encoded []byte) (uint64, error) {
		nextID++
		return nextID - 1, nodes.add(Change{mapKey(prefixMapNode, nextID-1), encoded})
	})
	if err != nil {
		return err
	}
	dropped := []byte{}
	for _, id := range update.Dropped {
		dropped = binary.AppendUvarint(dropped, id)
	}
	if err := nodes.add(Change{mapKey(prefixMapDropped, last.sequence+1), dropped}); err != nil {
		return err
	}
	return m.add(mapVersion{last.sequence + 1, nextID, update.Root, update.Root.Digest()}, nodes.changes)
}

// add writes a version together with the last of its nodes, so a small update syncs once.
func (m *Map) add(version mapVersion, rest []Change) error {
	entry := append(binary.BigEndian.AppendUint64(nil, version.nextID), version.root...)
	if err := m.store.write(append(rest, Change{mapKey(prefixMapVersion, version.sequence), entry})); err != nil {
		return err
	}
	m.mu.Lock()
	defer m.mu.Unlock()
	m.versions = append(m.versions, version)
	return nil
}

func mapKey(prefix byte, number uint64) []byte {
	return binary.BigEndian.AppendUint64([]byte{prefix}, number)
}

// mapBatch writes any number of changes in order, in transactions that badger accepts.
type mapBatch struct {
	store   *Store
	changes []Change
	size    int
}

func (b *mapBatch) add(change Change) error {
	const limit, entryOverhead = 1 << 20, 32
	size := len(change.Key) + len(change.Value) + entryOverhead
	if b.size+size > limit {
		if err := b.flush(); err != nil {
			return err
		}
	}
	b.changes, b.size = append(b.changes, change), b.size+size
	return nil
}

func (b *mapBatch) flush() error {
	changes := b.changes
	b.changes, b.size = nil, 0
	return b.store.write(changes)
}
