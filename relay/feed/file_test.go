package feed_test

import (
	"bytes"
	"fmt"
	"strings"
	"testing"

	"github.com/grubrelay/grubrelay/relay/feed"
)

func TestReadChangesGivesTheSameForEveryWayOfSavingThem(t *testing.T) {
	const want = `[{"\x00\xff" "a, b"} {"ETH/USD" "3120.50"} {"old" ""}]`
	for _, text := range []string{
		"key,value,delete\nETH/USD,3120.50,\n0x00ff,\"a, b\",false\nold,,true\n",
		"\ufeffDelete;Value;KEY;note\r\n;3120.50 ; ETH/USD;x\r\n\r\nno;a, b;0X00FF;\r\nTRUE;;old;\r\n",
		`{"key":"ETH/USD","value":3120.50}` + "\n" + `{"key":"0x00ff","value":"a, b"}` + "\n" + `{"key":"old","value":null,"delete":true}`,
	} {
		changes, err := feed.ReadChanges("f", strings.NewReader(text))
		got := fmt.Sprintf("%q", changes)
		if err != nil || got != want || changes[2].Value != nil {
			t.Errorf("%q gives %s, %v", text, got, err)
		}
	}
}

func TestReadChangesNamesTheLineAndTheFault(t *testing.T) {
	for text, want := range map[string]string{
		"":                           "f has no records",
		"key,value\na,1\nb,\n":       "f:3: \"b\" has no value",
		"key,value\n,1\n":            "f:2",
		"key,value\na,0x1\n":         "even number of hex digits",
		"key,value\na,0x\n":          "must have 1 to 4096",
		"key,value,delete\na,1,eh\n": "must be true or false",
		"key,value\n" + strings.Repeat("k", 129) + ",1\n": "must have 1 to 128",
	} {
		if _, err := feed.ReadChanges("f", strings.NewReader(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.40q gives %v, want %s", text, err, want)
		}
	}
}

func FuzzFormatBytesReadsBack(f *testing.F) {
	for _, seed := range []string{"text", "0x12", "0X", " padded", "two\nlines", "\x1b[2J", "\xff", "é"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		text := feed.FormatBytes(data)
		if back, err := feed.ParseBytes(strings.TrimSpace(text)); err != nil ||
			!bytes.Equal(back, data) || strings.ContainsAny(text, "\n\t\x1b") {
			t.Errorf("%q is shown as %q, which reads as %q, %v", data, text, back, err)
		}
	})
}
