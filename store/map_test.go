package store

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/dgraph-io/badger/v4"
)

// mapRig is a map on disk, and the digest of an owner who writes to it.
type mapRig struct {
	*Map
	t     *testing.T
	dir   string
	owner MapDigest
}

func newMapRig(t *testing.T) *mapRig {
	r := &mapRig{t: t, dir: t.TempDir()}
	r.reopen()
	t.Cleanup(func() { r.ok(r.store.Close()) })
	return r
}

func (r *mapRig) ok(err error) {
	r.t.Helper()
	if err != nil {
		r.t.Fatal(err)
	}
}

func (r *mapRig) reopen() {
	if r.Map != nil {
		r.ok(r.store.Close())
	}
	s, err := Open(r.dir, "map")
	r.ok(err)
	r.Map, err = s.OpenMap()
	r.ok(err)
}

// set gives count keys the same value.
func (r *mapRig) set(count int, value string) MapDigest {
	r.t.Helper()
	changes := make([]Change, count)
	for i := range changes {
		changes[i] = Change{fmt.Appendf(nil, "%04d", i), []byte(value)}
	}
	witness, err := r.Apply(r.owner, changes)
	r.ok(err)
	r.owner, err = r.owner.Advance(changes, witness)
	r.ok(err)
	return r.owner
}

// expect reads the first key of a version, and checks the rest through a snapshot.
func (r *mapRig) expect(at MapDigest, want string) {
	r.t.Helper()
	proof, err := r.ProveValue(at, []byte("0000"))
	r.ok(err)
	if value, err := at.VerifyValue([]byte("0000"), proof); err != nil || string(value) != want {
		r.t.Fatalf("got %.20q, %v; want %.20q", value, err, want)
	}
	var snapshot bytes.Buffer
	r.ok(r.Export(at, &snapshot))
	_, err = at.VerifySnapshot(&snapshot)
	r.ok(err)
}

func (r *mapRig) expectGone(at MapDigest) {
	r.t.Helper()
	if _, err := r.ProveValue(at, []byte("0000")); !errors.Is(err, ErrUnknownDigest) {
		r.t.Fatalf("a discarded version gives %v", err)
	}
}

func (r *mapRig) count(prefix byte) (count int) {
	r.ok(r.store.db.View(func(txn *badger.Txn) error {
		return scan(txn, []byte{prefix}, func(_, _ []byte) error { count++; return nil })
	}))
	return count
}

func TestMapKeepsOldVersionsUntilPruned(t *testing.T) {
	r := newMapRig(t)
	first, second, third := r.set(100, "1"), r.set(10, "2"), r.set(50, "3")
	r.reopen()
	r.expect(MapDigest{}, "")
	r.expect(first, "1")
	r.ok(r.Prune(third, MapDigest{1}))
	r.expect(first, "1")
	r.ok(r.Prune(third, second))
	r.reopen()
	r.expectGone(first)
	r.expect(second, "2")
	r.ok(r.Prune(third))
	r.expect(third, "3")
	nodes, versions, lists := r.count(prefixMapNode), r.count(prefixMapVersion), r.count(prefixMapDropped)
	if nodes != 199 || versions != 1 || lists != 0 {
		t.Errorf("100 records keep %d nodes, %d versions and %d lists of dropped nodes", nodes, versions, lists)
	}
}

func TestMapPrunesNothingAfterTheFirstUseOfADigest(t *testing.T) {
	r := newMapRig(t)
	first, between := r.set(4, "1"), r.set(4, "2")
	if r.set(4, "1") != first {
		t.Fatal("the same records have another digest")
	}
	r.ok(r.Prune(first))
	r.expect(between, "2")
}

func TestMapDiscardsVersionsThatTheWriterNeverSaw(t *testing.T) {
	r := newMapRig(t)
	known := r.set(100, "1")
	lost := r.set(200, "2")
	if _, err := r.Apply(known, nil, lost); err == nil {
		t.Fatal("a version in use was discarded")
	}
	r.expect(lost, "2")
	r.owner = known
	next := r.set(3, "3")
	r.reopen()
	r.expectGone(lost)
	r.expect(known, "1")
	r.ok(r.Prune(next))
	r.expect(next, "3")
}

func TestMapSurvivesAWriteThatFailsHalfway(t *testing.T) {
	r := newMapRig(t)
	large := strings.Repeat("x", MaxValueBytes)
	first := r.set(MaxChanges, large)
	second := r.set(2, "2")
	failAfter := func(writes int) {
		r.store.freeBytes = func(string) (uint64, error) {
			writes--
			return MinFreeBytes * uint64(max(writes+1, 0)), nil
		}
	}
	changes := make([]Change, 1000)
	for i := range changes {
		changes[i] = Change{fmt.Appendf(nil, "new%04d", i), []byte(large)}
	}
	failAfter(2)
	if _, err := r.Apply(second, changes); !errors.Is(err, ErrDiskFull) {
		t.Fatalf("got %v, want a full disk", err)
	}
	if err := r.Prune(second); !errors.Is(err, ErrDiskFull) {
		t.Fatalf("got %v, want a full disk", err)
	}
	r.expect(first, large)
	r.reopen()
	if r.Digest() != second {
		t.Fatal("a write that failed left a version")
	}
	r.expect(r.set(5, "3"), "3")
}

func TestMapImportsOnlyAWholeSnapshotIntoAnEmptyMap(t *testing.T) {
	from, to := newMapRig(t), newMapRig(t)
	digest := from.set(300, "1")
	var snapshot bytes.Buffer
	from.ok(from.Export(digest, &snapshot))
	if _, err := to.Import(digest, bytes.NewReader(snapshot.Bytes()[:1000])); !errors.Is(err, ErrBadSnapshot) {
		t.Fatalf("a cut snapshot gives %v", err)
	}
	if records, err := to.Import(digest, bytes.NewReader(snapshot.Bytes())); err != nil || records != 300 {
		t.Fatalf("imported %d records, %v", records, err)
	}
	if _, err := to.Import(digest, &snapshot); err == nil {
		t.Error("a second import was accepted")
	}
	to.owner = digest
	if to.set(400, "2") != from.set(400, "2") {
		t.Error("the copy and the original drift apart")
	}
}

func TestSortChangesKeepsTheLastAndRefusesBadLengths(t *testing.T) {
	sorted, err := SortChanges([]Change{{[]byte("b"), []byte("1")}, {[]byte("a"), []byte("2")}, {[]byte("b"), nil}})
	got := fmt.Sprintf("%q", sorted)
	if err != nil || got != `[{"a" "2"} {"b" ""}]` {
		t.Errorf("got %s, %v", got, err)
	}
	for _, bad := range []Change{
		{nil, []byte{1}}, {make([]byte, MaxKeyBytes+1), nil}, {[]byte{1}, []byte{}}, {[]byte{1}, make([]byte, MaxValueBytes+1)},
	} {
		if _, err := SortChanges([]Change{bad}); err == nil {
			t.Errorf("a key of %d bytes with a value of %d is accepted", len(bad.Key), len(bad.Value))
		}
	}
}
