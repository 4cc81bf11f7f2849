// Package testenv finds the real data and outside programs that some tests
// need. It sits in the lowest layer so that every package's tests can import it.
package testenv

import (
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
)

// Data returns the path of a file in the real-data folder: $GRUBRELAY_TEST_DATA,
// or shared/data beside the checkout. Without the file, the test is skipped.
func Data(tb testing.TB, name string) string {
	tb.Helper()
	dir := os.Getenv("GRUBRELAY_TEST_DATA")
	if dir == "" {
		_, thisFile, _, _ := runtime.Caller(0)
		dir = filepath.Join(filepath.Dir(thisFile), "..", "..", "..", "shared", "data")
	}
	path := filepath.Join(dir, filepath.FromSlash(name))
	if _, err := os.Stat(path); err != nil {
		missing(tb, "real data file "+path+" is absent; set GRUBRELAY_TEST_DATA to the data folder")
	}
	return path
}

// Tool returns the path of a program on PATH. Without it, the test is skipped.
func Tool(tb testing.TB, name string) string {
	tb.Helper()
	path, err := exec.LookPath(name)
	if err != nil {
		missing(tb, name+" is not on PATH; .ci/run shows how to install it")
	}
	return path
}

// Slow skips a test that takes minutes, unless $GRUBRELAY_TEST_SLOW is set. CI finds such tests by their names.
func Slow(tb testing.TB) {
	tb.Helper()
	if !strings.HasPrefix(tb.Name(), "TestSlow") {
		tb.Fatal("start this test's name with TestSlow, or .ci/run will not run it")
	}
	if os.Getenv("GRUBRELAY_TEST_SLOW") == "" {
		tb.Skip("a slow test; set GRUBRELAY_TEST_SLOW=1 to run it")
	}
}

// missing skips, except in CI, where a skipped test would hide a broken setup.
func missing(tb testing.TB, why string) {
	tb.Helper()
	if os.Getenv("GRUBRELAY_TEST_STRICT") != "" {
		tb.Fatal(why)
	}
	tb.Skip(why)
}
