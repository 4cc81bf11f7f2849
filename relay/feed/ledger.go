package feed

import (
	"encoding/binary"
	"errors"
	"fmt"
	"slices"
	"sync"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/rlp"

	"github.com/grubrelay/grubrelay/store"
)

const ledgerTable = "feed-ledger"

// ErrDiverged means that the digest on chain is none that the owner knows. It
// does not commit then, since that would undo writes that it never saw.
var ErrDiverged = errors.New("the digest on chain is not one that this owner wrote")

// ledger is all that the owner keeps of the records: the digest after each write, and the
// keys that it changed, back to the last digest that is final on chain. Whichever of these
// digests the chain has, the ledger tells which replicas the next commit outdates.
type ledger struct {
	table store.Table

	mu      sync.Mutex
	entries []mark // Oldest first, and never empty.
}

// mark is the part of an entry that stays in memory. The keys of all entries up to finality would not fit.
type mark struct {
	Sequence uint64
	Digest   store.MapDigest
}

type entry struct {
	Sequence uint64
	Digest   store.MapDigest
	Bulk     bool // Any key may have changed.
	Writes   []write
	Refresh  bool `rlp:"optional"`
}

type write struct {
	Key   []byte
	Shape shape
}

// epoch is the difference between a digest on chain and the newest one.
type epoch struct {
	mark         // The newest.
	Bulk    bool // Any key may have changed.
	changed map[common.Hash]keyChange
	open    bool // There is something to commit.
}

type keyChange struct {
	write
	sequence uint64
	refresh  bool
}

// WrittenDigest returns the digest after the last write of the owner whose store this is, or nil if it is no owner's.
func WrittenDigest(db *store.Store) (*store.MapDigest, error) {
	l, err := readLedger(db)
	if err != nil || len(l.entries) == 0 {
		return nil, err
	}
	return new(l.newest().Digest), nil
}

// openLedger reads the ledger, or starts one at the digest given.
func openLedger(db *store.Store, start store.MapDigest) (*ledger, error) {
	l, err := readLedger(db)
	if err == nil && len(l.entries) == 0 {
		err = l.append(entry{Digest: start})
	}
	return l, err
}

func readLedger(db *store.Store) (*ledger, error) {
	l := &ledger{table: db.Table(ledgerTable)}
	err := l.table.Scan(func(_, value []byte) error {
		var e entry
		err := rlp.DecodeBytes(value, &e)
		l.entries = append(l.entries, e.mark())
		return err
	})
	if err != nil {
		return nil, fmt.Errorf("read the feed's ledger: %w", err)
	}
	return l, nil
}

func (l *ledger) newest() mark {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.entries[len(l.entries)-1]
}

// append durably adds entries, all or none, and gives them their sequences.
func (l *ledger) append(added ...entry) (err error) {
	l.mu.Lock()
	defer l.mu.Unlock()
	var next uint64
	if len(l.entries) > 0 {
		next = l.entries[len(l.entries)-1].Sequence + 1
	}
	rows := make([]store.Change, len(added))
	for i := range added {
		added[i].Sequence = next + uint64(i)
		rows[i].Key = added[i].mark().key()
		if rows[i].Value, err = rlp.EncodeToBytes(added[i]); err != nil {
			return err
		}
	}
	if err := l.table.Write(rows...); err != nil {
		return err
	}
	for _, e := range added {
		l.entries = append(l.entries, e.mark())
	}
	return nil
}

// restart goes on from a digest whose difference from the one on chain is unknown, so its commit evicts every replica.
func (l *ledger) restart(onChain, digest store.MapDigest) error {
	return l.append(entry{Digest: onChain, Bulk: true}, entry{Digest: digest, Bulk: true})
}

func (e entry) mark() mark { return mark{e.Sequence, e.Digest} }

func (m mark) key() []byte { return binary.BigEndian.AppendUint64(nil, m.Sequence) }

func (l *ledger) knows(digest store.MapDigest) bool {
	l.mu.Lock()
	defer l.mu.Unlock()
	return slices.ContainsFunc(l.entries, func(m mark) bool { return m.Digest == digest })
}

func (l *ledger) load(m mark) (e entry, _ error) {
	row, err := l.table.Get(m.key())
	if err == nil {
		err = rlp.DecodeBytes(row, &e)
	}
	if err != nil {
		return e, fmt.Errorf("read the feed's ledger: %w", err)
	}
	return e, nil
}

// since returns what has changed since a digest. Equal digests mean equal records, so its last entry will do.
func (l *ledger) since(digest store.MapDigest) (epoch, error) {
	if !l.knows(digest) {
		return epoch{}, fmt.Errorf("%w (%s): stop any other owner, then use the newest data folder or `feed restore`", ErrDiverged, digest)
	}
	l.mu.Lock()
	marks := l.entries
	l.mu.Unlock()
	result := epoch{mark: marks[len(marks)-1], changed: map[common.Hash]keyChange{}}
	for _, m := range slices.Backward(marks) {
		if m.Digest == digest {
			break
		}
		e, err := l.load(m)
		if err != nil {
			return epoch{}, err
		}
		result.open, result.Bulk = true, result.Bulk || e.Bulk
		for _, w := range e.Writes {
			keyHash := crypto.Keccak256Hash(w.Key)
			if result.changed[keyHash].Key == nil {
				result.changed[keyHash] = keyChange{w, e.Sequence, e.Refresh}
			}
		}
	}
	return result, nil
}

// prune forgets the entries that are older than all of the digests, if it knows them all.
func (l *ledger) prune(keep []store.MapDigest) error {
	const perWrite = 4096
	l.mu.Lock()
	defer l.mu.Unlock()
	oldest := len(l.entries) - 1
	for _, digest := range keep {
		oldest = min(oldest, slices.IndexFunc(l.entries, func(m mark) bool { return m.Digest == digest }))
	}
	for old := range slices.Chunk(l.entries[:max(oldest, 0)], perWrite) {
		deletes := make([]store.Change, len(old))
		for i, e := range old {
			deletes[i].Key = e.key()
		}
		if err := l.table.Write(deletes...); err != nil {
			return err
		}
		l.entries = l.entries[len(old):]
	}
	return nil
}
