package book

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

type entry struct{ N int }

func TestATornLastLineIsCutOffAndOtherDamageIsNamed(t *testing.T) {
	for content, want := range map[string][]entry{
		"":                               {{9}},
		"{\"N\":1}\n{\"N\":2}":           {{1}, {2}, {9}},
		"{\"N\":1}\n{\"N\"":              {{1}, {9}},
		"\uFEFF{\"N\":1}\r\n\r\n":        {{1}, {9}},
		"{\"N\":1}\n{\"N\"\n{\"N\":3}\n": nil,
		"{\"N\":1}\n{\"N\"\n":            nil,
		"{\"N\":1}\n{\"N\":2,}":          nil,
		"{\"N\":1}\n{\"N\":2.0}":         nil,
	} {
		b := Book[entry]{Path: filepath.Join(t.TempDir(), "book")}
		if err := os.WriteFile(b.Path, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
		_, err := b.Read()
		if want == nil {
			if err == nil || !strings.Contains(err.Error(), "restore") {
				t.Errorf("%q gives %v", content, err)
			}
			continue
		}
		err = errors.Join(err, b.Append(entry{9}))
		have, again := b.Read()
		if err != nil || again != nil || !slices.Equal(have, want) {
			t.Errorf("%q gives %v (%v, %v), want %v", content, have, err, again, want)
		}
	}
}
