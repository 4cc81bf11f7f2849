package settings

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/urfave/cli/v3"
)

func TestURLsKeepCommasInPasswords(t *testing.T) {
	for _, want := range [][]string{
		{"http://u:a,b,c@one:8332"},
		{"http://one", "http://u:a,b@two", "https://three/key"},
		{"one:8332", "u:p@two:8332"},
		{"http://u:p@one", "u:p@two"},
	} {
		got := URLs(strings.Split(strings.Join(want, ",")+", ", ","))
		if !slices.Equal(got, want) {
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

func TestABadLineIsExplainedAndNotQuoted(t *testing.T) {
	path := filepath.Join(t.TempDir(), "config.toml")
	for line, want := range map[string]string{
		"url = \"secret\" # caf\xe9":                                                ":2: the line is not UTF-8",
		"url\u00a0= \"secret\"":                                                     ":2: the line has a no-break space",
		"url = \u201csecret\u201d":                                                  "curly quotes",
		strings.Repeat("a.", 10_000) + "a = 1":                                      "nests them too deep",
		"a = " + strings.Repeat("{a = ", 10_000):                                    "nests them too deep",
		"a = " + strings.Repeat("[\n", 10_000):                                      "nests them too deep",
		"a = '" + strings.Repeat("a.", 10_000) + "' # " + strings.Repeat(".", 1000): `no setting "a"`,
		"url = secret": ":2: write each setting once",
	} {
		if err := os.WriteFile(path, []byte("# Settings\n"+line+"\n"), 0o600); err != nil {
			t.Fatal(err)
		}
		if err := Apply(&cli.Command{}, path); err == nil || !strings.Contains(err.Error(), want) || strings.Contains(err.Error(), "secret") {
			t.Errorf("%.40q: got %v, want %q", line, err, want)
		}
	}
}
