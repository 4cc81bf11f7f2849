package store

import (
	"os"
	"testing"
)

func TestATemporaryStoreKeepsItsDataUntilItIsClosed(t *testing.T) {
	parent := t.TempDir()
	t.Setenv("TMPDIR", parent)
	temporary, err := OpenTemporary()
	if err != nil {
		t.Fatal(err)
	}
	record := temporary.Record("kept")
	if err := record.Save([]byte("value")); err != nil {
		t.Fatal(err)
	}
	if err := temporary.Unmap(); err != nil {
		t.Fatal(err)
	}
	if value, err := record.Load(); err != nil || string(value) != "value" {
		t.Errorf("after Unmap: %q, %v", value, err)
	}
	if err := temporary.Close(); err != nil {
		t.Fatal(err)
	}
	if left, err := os.ReadDir(parent); err != nil || len(left) != 0 {
		t.Errorf("left behind: %v, %v", left, err)
	}
}
