package store

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func openOrFail(t testing.TB, dir, identity string) *Store {
	t.Helper()
	s, err := Open(dir, identity)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { s.Close() })
	return s
}

func wantRefused(t *testing.T, dir, identity, why string) {
	t.Helper()
	if s, err := Open(dir, identity); err == nil {
		s.Close()
		t.Fatalf("opened a store that %s", why)
	} else if !strings.Contains(err.Error(), why) {
		t.Fatalf("got %v, want %q", err, why)
	}
}

func TestStoreOpensOnlyForItsOwnDeploymentAndFormat(t *testing.T) {
	dir := t.TempDir()
	s := openOrFail(t, dir, "one")
	if err := s.Record("cursor").Save([]byte("kept")); err != nil {
		t.Fatal(err)
	}
	if _, err := Open(dir, "one"); !errors.Is(err, ErrLocked) {
		t.Errorf("a second open: %v", err)
	}
	s.Close()
	wantRefused(t, dir, "two", `belongs to "one"`)

	s = openOrFail(t, dir, "one")
	if value, err := s.Record("cursor").Load(); err != nil || string(value) != "kept" {
		t.Errorf("after reopening: %q, %v", value, err)
	}
	if err := s.write([]Change{{metaKey("format"), []byte("2")}}); err != nil {
		t.Fatal(err)
	}
	s.Close()
	wantRefused(t, dir, "one", "upgrade grubrelay")
}

func TestWritesAreSyncedAndMemoryIsSmall(t *testing.T) {
	options := openOrFail(t, t.TempDir(), "").db.Opts()
	held := options.MemTableSize*int64(options.NumMemtables+1) + options.BlockCacheSize
	if !options.SyncWrites || held > 64<<20 {
		t.Errorf("SyncWrites %v, %d MiB of tables and cache", options.SyncWrites, held>>20)
	}
}

func TestFullDiskRefusesWritesAndLosesNothing(t *testing.T) {
	s := openOrFail(t, t.TempDir(), "")
	record := s.Record("cursor")
	if err := record.Save([]byte("old")); err != nil {
		t.Fatal(err)
	}
	s.freeBytes = func(string) (uint64, error) { return MinFreeBytes - 1, nil }
	if err := record.Save([]byte("new")); !errors.Is(err, ErrDiskFull) {
		t.Errorf("got %v", err)
	}
	value, _ := record.Load()
	if string(value) != "old" {
		t.Errorf("the record is %q", value)
	}
}

func TestStoreOpensAfterAKillThatLeftEmptyFiles(t *testing.T) {
	for _, names := range [][]string{{"00007.mem"}, {"000009.vlog"}, {"00007.mem", "00008.mem", "000009.vlog"}, {"000009.sst"}} {
		dir := t.TempDir()
		s := openOrFail(t, dir, "")
		if err := s.Record("cursor").Save([]byte("kept")); err != nil {
			t.Fatal(err)
		}
		s.Close()
		for _, name := range names {
			if err := os.WriteFile(filepath.Join(dir, name), nil, 0o600); err != nil {
				t.Fatal(err)
			}
		}
		if value, err := openOrFail(t, dir, "").Record("cursor").Load(); err != nil || string(value) != "kept" {
			t.Errorf("with %v: got %q, %v", names, value, err)
		}
	}
}

func TestTablesAreOrderedSeparateAndAtomic(t *testing.T) {
	s := openOrFail(t, t.TempDir(), "")
	table := s.Table("a")
	err := errors.Join(
		table.Write(Change{[]byte("z"), []byte("1")}, Change{[]byte("b"), []byte{}}, Change{[]byte("gone"), []byte("x")}),
		table.Write(Change{Key: []byte("gone")}),
		s.Table("ab").Write(Change{[]byte("other"), []byte("2")}))
	if err != nil {
		t.Fatal(err)
	}
	var tooMuch []Change
	for i := range 100 {
		tooMuch = append(tooMuch, Change{[]byte{byte(i)}, bytes.Repeat([]byte{1}, 100<<10)})
	}
	if err := table.Write(tooMuch...); err == nil {
		t.Fatal("10 MB went in one write")
	}
	var seen []string
	err = table.Scan(func(key, value []byte) error {
		seen = append(seen, string(key)+"="+string(value))
		return nil
	})
	got := strings.Join(seen, " ")
	if err != nil || got != "b= z=1" {
		t.Errorf("got %q, %v", got, err)
	}
}
