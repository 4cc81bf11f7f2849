package textfile_test

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/iotest"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/grubrelay/grubrelay/store/textfile"
)

func TestEveryEncodingAndLineEndingReadsAlike(t *testing.T) {
	want := strings.Repeat("naïve,値\n\nW\t560096\n", 400)
	for name, enc := range map[string]encoding.Encoding{
		"UTF-8":           encoding.Nop,
		"UTF-8 marked":    unicode.UTF8BOM,
		"UTF-16LE":        unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		"UTF-16BE":        unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		"UTF-16LE marked": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16BE marked": unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		"UTF-32LE marked": utf32.UTF32(utf32.LittleEndian, utf32.UseBOM),
	} {
		for _, ending := range []string{"\n", "\r\n", "\r"} {
			saved, err := enc.NewEncoder().String(strings.ReplaceAll(want, "\n", ending))
			if err != nil {
				t.Fatal(err)
			}
			got, err := io.ReadAll(textfile.NewReader(iotest.OneByteReader(strings.NewReader(saved))))
			if err != nil || string(got) != want {
				t.Errorf("%s with %q: got %.40q, %v", name, ending, got, err)
			}
		}
	}
}

func TestReadFileHoldsItsLimit(t *testing.T) {
	path := filepath.Join(t.TempDir(), "key")
	if err := os.WriteFile(path, []byte("\uFEFFab\r\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	if got, err := textfile.ReadFile(path, 7); err != nil || string(got) != "ab\n" {
		t.Errorf("at the limit: %q, %v", got, err)
	}
	if _, err := textfile.ReadFile(path, 6); err == nil {
		t.Error("a file past the limit was read")
	}
}

var pairs = textfile.Table{
	Columns: []textfile.Column{
		{Name: "key"},
		{Name: "block_height", Aliases: []string{"h"}},
		{Name: "note", Optional: true},
	},
	MaxRowBytes: 200,
	MaxRows:     3,
	Replies:     true,
}

func readPairs(text string) (string, error) {
	var out strings.Builder
	for row, err := range pairs.Rows("f", strings.NewReader(text)) {
		if err != nil {
			return "", err
		}
		height, err := row.Uint("block_height")
		if err != nil {
			return "", err
		}
		fmt.Fprintf(&out, "%s=%d%s ", row.Text("key"), height, row.Text("note"))
	}
	return out.String(), nil
}

func TestTablesAsPeopleSaveThem(t *testing.T) {
	for name, text := range map[string]string{
		"clean":        "key,block_height\na,1\nb,2000\n",
		"semicolons":   "Key; Block Height ;\na;1;\n;;\nb;2000,0;",
		"tabs":         "note\tKEY\th\n\ta\t1\n\n\tb\t2000\n",
		"declared":     "sep=:\nkey:h\na:1\nb:2000\n",
		"titled":       "Export, \"May\n\nkey,extra,h\n\"a\",\"x\ny\",1\nb,,\"2 000\"\n\x1a",
		"joined":       "key,h\na,1\n\uFEFFkey,h\nb,2000\n",
		"JSON Lines":   `{"key":"a","blockHeight":1,"x":{"y":"}\""}}` + "\n\n" + `{"key":"b","h":"2000","note":null}`,
		"a JSON array": "[\n {\"key\": \"a\",\n  \"h\": 1},\n {\"key\": \"b\", \"h\": 2000}\n]\n",
	} {
		if got, err := readPairs(text); err != nil || got != "a=1 b=2000 " {
			t.Errorf("%s: got %q, %v", name, got, err)
		}
	}
}

func TestBadTablesNameTheLineAndCause(t *testing.T) {
	for text, want := range map[string]string{
		"title\nkey,size\na,1":                           "f:2: no header row names the columns block_height",
		"key,h,KEY\na,1,b":                               `f:1: "key" appears twice`,
		"title\nkey,h\n\na,1\nb,x":                       `f:5: block_height: "x" is not a whole number`,
		"key,h\na,1,2":                                   "f:2: the row has 3 cells and the header 2",
		"key,h\na":                                       "f:2: the row ends before the column block_height",
		"key,h\n\"a,1\nb,2\n":                            "f:2: extraneous or missing \"",
		"key,h\n\"a" + strings.Repeat("b,2\n", 9000):     "f:2: the row is longer than 200 bytes",
		"key,h\ncaf\xe9,1":                               "f:2: key: \"caf\\xe9\" is not UTF-8",
		"key,h\na,1\na,1\na,1\na,1":                      "f:5: the file has more than 3 rows",
		"PK\x03\x04\x00\x00\x00\x00":                     "f: this is not a text file",
		"{\"key\":\"a\",\"h\":1}\n{\"key\":\"b\"}":       "f:2: the row lacks block_height",
		"{\"key\":\"a\",\"h\":1}\n{\"key\":\"b":          "f:2: the JSON object is cut short",
		"{\"key\":\"a\",\n\"h\":1}\nkey,h":               "f:3: the row is not a JSON object",
		"{key:1}":                                        "f:1: the row is not valid JSON",
		"{\"key\":\"" + strings.Repeat("a", 300) + "\"}": "f:1: the row is longer than 200 bytes",
	} {
		if _, err := readPairs(text); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%.40q: got %v, want %s", text, err, want)
		}
	}
}

func TestLinesSkipBlanksAndKeepTheirNumbers(t *testing.T) {
	var got []string
	for line, err := range textfile.Lines("f", strings.NewReader("a\r\n \r\nb\r\n123456"), 5) {
		got = append(got, fmt.Sprint(line.Line, line.Text, err))
	}
	want := "1a<nil>|3b<nil>|0f:4: the line is longer than 5 bytes"
	if !strings.HasPrefix(strings.Join(got, "|"), want) {
		t.Errorf("got %q", got)
	}
}

func TestParseUint(t *testing.T) {
	for _, text := range []string{
		"560096", " +560096 ", "560096.0", "560096,000", "560,096", "560.096", "560\u00a0096", "560,096.00", "5.60096E+05",
	} {
		if n, err := textfile.ParseUint(text); err != nil || n != 560096 {
			t.Errorf("%q: got %d, %v", text, n, err)
		}
	}
	for _, text := range []string{"", "-1", "1.5", "560.000", "5.6E+05", "56,00,96", "0x10", "18446744073709551616"} {
		if n, err := textfile.ParseUint(text); err == nil {
			t.Errorf("%q was read as %d", text, n)
		}
	}
}

func TestCSVWriterKeepsTextAsText(t *testing.T) {
	var out strings.Builder
	w := textfile.NewCSVWriter(&out)
	w.Write("=1+1", "\t@x", "-2.5", "-2+3", "a,b", "")
	if err := w.Flush(); err != nil || out.String() != "'=1+1,'\t@x,-2.5,'-2+3,\"a,b\",\n" {
		t.Errorf("got %q, %v", out.String(), err)
	}
}

func FuzzRows(f *testing.F) {
	f.Add("sep=;\nkey;h\na;1\n")
	f.Add(`[{"key":"a","h":1}]`)
	f.Add(`{"status":"1","result":{"rows":[{"key":"a","h":1}],"next":[]}}`)
	f.Add("\xff\xfek\x00")
	f.Fuzz(func(t *testing.T, text string) {
		if _, err := readPairs(text); err != nil && (!strings.HasPrefix(err.Error(), "f:") || strings.Contains(err.Error(), "\n")) {
			t.Errorf("the error is not one line that names the file: %q", err)
		}
	})
}
