package cmdline

import (
	"testing"
	"time"
)

func TestProgressTellsTheTimeLeftOnceItHasAPace(t *testing.T) {
	for done, want := range map[int]string{0: "0%", 50: "25%, about 1m30s left", 200: "100%"} {
		got := progressText(done, 200, 30*time.Second)
		if got != want {
			t.Errorf("at %d of 200: %q, want %q", done, got, want)
		}
	}
}
