package store

import (
	"bytes"
	"errors"
	"os"
	"os/exec"
	"syscall"
	"testing"
)

// The limit holds for a whole process, so the test runs itself as another.
func TestALimitOnFilesStopsTheStoreAndLosesNothing(t *testing.T) {
	const variable = "STORE_UNDER_A_LIMIT"
	value := bytes.Repeat([]byte("kept"), 4<<10)
	given := os.Getenv(variable)
	if given != "" {
		meetLimit(t, given, value)
		return
	}
	dir := t.TempDir()
	child := exec.CommandContext(t.Context(), os.Args[0], "-test.run", t.Name(), "-test.timeout", "20s")
	child.Env = append(os.Environ(), variable+"="+dir)
	if output, err := child.CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, output)
	}
	if loaded, err := openOrFail(t, dir, "").Record("cursor").Load(); err != nil || !bytes.Equal(loaded, value) {
		t.Errorf("got %d bytes, %v", len(loaded), err)
	}
}

func meetLimit(t *testing.T, dir string, value []byte) {
	s := openOrFail(t, dir, "")
	err := errors.Join(s.Record("cursor").Save(value), syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{Cur: 4096, Max: 4096}))
	if err != nil {
		t.Fatal(err)
	}
	if err := s.Record("cursor").Save(nil); !errors.Is(err, ErrDiskFull) {
		t.Errorf("a write gave %v", err)
	}
	if err := s.Close(); !errors.Is(err, ErrDiskFull) {
		t.Errorf("closing gave %v", err)
	}
	wantRefused(t, dir, "", "ulimit -f")
}
