package policy

import (
	"crypto/sha256"
	"encoding/binary"
)

// trackedRecords bounds the number of records whose history a policy keeps.
const trackedRecords = 1 << 15

// table holds a value for each of a bounded number of keys. When it is full it forgets a key that
// has not been used lately, by the clock algorithm. The zero value is empty. Fields are exported
// for gob.
type table[V any] struct {
	Rows []row[V]
	Hand uint32

	index map[uint64]int
}

type row[V any] struct {
	ID    uint64
	Used  bool // since the hand last passed
	Value V
}

// fingerprint gives keys of any length one size. A collision mixes two histories, which can cost
// gas but never changes an answer.
func fingerprint(key Key) uint64 {
	sum := sha256.Sum256([]byte(key))
	return binary.BigEndian.Uint64(sum[:])
}

// find returns the key's value, or nil. The pointer is good until the next call of obtain.
func (t *table[V]) find(key Key) *V {
	if t.index == nil {
		t.index = make(map[uint64]int, len(t.Rows))
		for i := range t.Rows {
			t.index[t.Rows[i].ID] = i
		}
	}
	i, ok := t.index[fingerprint(key)]
	if !ok {
		return nil
	}
	t.Rows[i].Used = true
	return &t.Rows[i].Value
}

// obtain returns the key's value, which starts as initial. The table grows to at most limit rows.
func (t *table[V]) obtain(key Key, initial V, limit int) *V {
	value := t.find(key)
	if value != nil {
		return value
	}
	i := len(t.Rows)
	if i < limit {
		t.Rows = append(t.Rows, row[V]{})
	} else {
		i = t.victim()
		delete(t.index, t.Rows[i].ID)
	}
	t.Rows[i] = row[V]{ID: fingerprint(key), Value: initial}
	t.index[t.Rows[i].ID] = i
	return &t.Rows[i].Value
}

func (t *table[V]) victim() int {
	for {
		i := int(t.Hand % uint32(len(t.Rows)))
		t.Hand = uint32(i + 1)
		if !t.Rows[i].Used {
			return i
		}
		t.Rows[i].Used = false
	}
}
