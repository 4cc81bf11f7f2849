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

func TestNumbersReachFlagsWithoutAnExponent(t *testing.T) {
	var got values
	if err := got.UnmarshalTOML([]any{0.00001, 21e6, int64(7)}); err != nil || !slices.Equal(got, values{"0.00001", "21000000", "7"}) {
		t.Errorf("got %q, %v", got, err)
	}
}
