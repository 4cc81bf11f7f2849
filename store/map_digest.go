package store

import (
	"bytes"
	"cmp"
	"encoding/hex"
	"fmt"
	"io"
	"slices"

	"github.com/grubrelay/grubrelay/store/internal/avl"
)

// Limits of the ordered map, which the contract shares.
const (
	MaxKeyBytes    = avl.MaxKeyBytes
	MaxValueBytes  = avl.MaxValueBytes
	MaxPageRecords = avl.MaxPageRecords
)

var (
	// ErrNotProven means that a proof of the ordered map is malformed, incomplete or for another digest.
	ErrNotProven = avl.ErrNotProven
	// ErrBadSnapshot means that a snapshot of the ordered map is cut short or damaged.
	ErrBadSnapshot = avl.ErrBadSnapshot
)

// MapDigest commits to one version of the ordered map. It is all that is needed
// to check a proof or an update. The empty map's is zero.
type MapDigest [22]byte

// Range asks for the first page of the records with Start <= key < End. An empty
// End is no bound. A page ends with Limit records, or once it holds 32 KiB.
type Range struct {
	Start, End []byte
	Limit      int
}

// Check reports why the range cannot be read.
func (r Range) Check() error { return avl.Range(r).Check() }

// Page is the start of a range, with nothing left out.
type Page struct {
	Records []Change
	Next    []byte // The start of the next page; nil if there is none.
}

// Packed is the page as a consumer contract receives it.
func (p Page) Packed() []byte { return avl.PackPage(toRecords(p.Records), p.Next) }

// CheckKey reports why the ordered map cannot hold a key.
func CheckKey(key []byte) error { return avl.CheckKey(key) }

// SortChanges checks changes to the ordered map and returns them as Map.Apply takes them:
// in key order, and with only the last change to each key. It copies them unless they are so already.
func SortChanges(changes []Change) ([]Change, error) {
	ordered := true
	for i, change := range changes {
		if err := avl.Record(change).Check(); err != nil {
			return nil, err
		}
		ordered = ordered && (i == 0 || bytes.Compare(changes[i-1].Key, change.Key) < 0)
	}
	if ordered {
		return changes, nil
	}
	order := make([]int, len(changes))
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, func(a, b int) int { return cmp.Or(bytes.Compare(changes[a].Key, changes[b].Key), b-a) })
	order = slices.CompactFunc(order, func(a, b int) bool { return bytes.Equal(changes[a].Key, changes[b].Key) })
	sorted := make([]Change, len(order))
	for i, from := range order {
		sorted[i] = changes[from]
	}
	return sorted, nil
}

// VerifyValue returns the value that a proof gives a key, or nil if it shows that there is none.
func (d MapDigest) VerifyValue(key, proof []byte) ([]byte, error) {
	return avl.VerifyValue(d, key, proof)
}

// VerifyRange returns the page that a proof shows.
func (d MapDigest) VerifyRange(r Range, proof []byte) (Page, error) {
	records, next, err := avl.VerifyRange(d, avl.Range(r), proof)
	page := Page{Next: next}
	for _, record := range records {
		page.Records = append(page.Records, Change(record))
	}
	return page, err
}

// VerifySnapshot reads what Map.Export wrote, and returns how many records it holds.
func (d MapDigest) VerifySnapshot(snapshot io.Reader) (records int, err error) {
	_, records, err = avl.Import(snapshot, d, func([]byte) (uint64, error) { return 1, nil })
	return records, err
}

// Advance checks the witness that Map.Apply gave for changes, and computes the digest after them.
func (d MapDigest) Advance(changes []Change, witness []byte) (MapDigest, error) {
	return avl.Advance(d, toRecords(changes), witness)
}

// String gives the digest in hex, after 0x.
func (d MapDigest) String() string { return "0x" + hex.EncodeToString(d[:]) }

// MarshalText gives the same as String.
func (d MapDigest) MarshalText() ([]byte, error) { return []byte(d.String()), nil }

// UnmarshalText reads a digest in hex.
func (d *MapDigest) UnmarshalText(text []byte) error {
	decoded, err := hex.AppendDecode(nil, bytes.TrimPrefix(text, []byte("0x")))
	if err != nil || len(decoded) != len(d) {
		return fmt.Errorf("a digest is %d hex digits", 2*len(d))
	}
	*d = MapDigest(decoded)
	return nil
}

func toRecords(changes []Change) []avl.Record {
	records := make([]avl.Record, len(changes))
	for i, change := range changes {
		records[i] = avl.Record(change)
	}
	return records
}
