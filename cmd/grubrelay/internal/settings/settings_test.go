package settings

import (
	"slices"
	"strings"
	"testing"
)

func TestURLsKeepCommasInPasswords(t *testing.T) {
	for _, want := range [][]string{
		{"http://u:a,b,c@one:8332"},
		{"http://one", "http://u:a,b@two", "https://three/key"},
		{"one:8332", "u:p@two:8332"},
		{"http://u:p@one", "u:p@two"},
	} {
		if got := URLs(strings.Split(strings.Join(want, ",")+", ", ",")); !slices.Equal(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
