package faulttest

import (
	"flag"
	"testing"
)

// TestMain runs more seeds at once than there are cores, since a seed mostly waits. -parallel still overrides that.
func TestMain(m *testing.M) {
	if err := flag.Set("test.parallel", "6"); err != nil {
		panic(err)
	}
	m.Run()
}
