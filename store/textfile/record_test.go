package textfile_test

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/grubrelay/grubrelay/store/textfile"
)

func TestRecordsReadBackAndNameTheirFaults(t *testing.T) {
	type record struct {
		Format int `json:"format"`
		Count  int `json:"count"`
	}
	path := filepath.Join(t.TempDir(), "record.json")
	if err := textfile.WriteRecord(path, record{1, 7}); err != nil {
		t.Fatal(err)
	}
	if got, err := textfile.ReadRecord[record](path, 100, 2, "mend it"); err != nil || got != (record{1, 7}) {
		t.Errorf("got %+v, %v", got, err)
	}
	if _, err := textfile.ReadRecord[record](path, 10, 2, "mend it"); err == nil {
		t.Error("a record past its limit was read")
	}
	for content, want := range map[string]string{
		`{"format":3,"count":"of another type"}`: "reads format 2: upgrade",
		`{"format":1,"count":"seven"}`:           "): mend it",
		`{"format":1,`:                           "is damaged",
		`{"count":7}`:                            "lacks its format: mend it",
	} {
		if err := textfile.WriteFile(path, []byte(content)); err != nil {
			t.Fatal(err)
		}
		if _, err := textfile.ReadRecord[record](path, 100, 2, "mend it"); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", content, err, want)
		}
	}
}
