package feed

import (
	"encoding/hex"
	"fmt"
	"io"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/grubrelay/grubrelay/store"
	"github.com/grubrelay/grubrelay/store/textfile"
)

// A file of changes is read whole before any is written, so it has limits.
const (
	maxFileRows  = 2_000_000
	maxFileBytes = 256 << 20
)

var changeTable = textfile.Table{
	Columns: []textfile.Column{
		{Name: "key"}, {Name: "value", Optional: true}, {Name: "delete", Aliases: []string{"deleted"}, Optional: true},
	},
	MaxRowBytes: 64 << 10,
	MaxRows:     maxFileRows,
}

// ParseBytes reads a key or a value as people write it: hex after 0x, and anything else as text.
func ParseBytes(text string) ([]byte, error) {
	digits, isHex := strings.CutPrefix(text, "0x")
	if !isHex {
		digits, isHex = strings.CutPrefix(text, "0X")
		if !isHex {
			return []byte(text), nil
		}
	}
	decoded, err := hex.DecodeString(digits)
	if err != nil {
		return nil, fmt.Errorf("%s starts with 0x, so it must go on with an even number of hex digits", textfile.Quote(text))
	}
	return decoded, nil
}

// FormatBytes is the reverse of ParseBytes: text where that is printable and would read back, or else hex.
func FormatBytes(data []byte) string {
	text := string(data)
	if !utf8.Valid(data) || strings.HasPrefix(strings.ToLower(text), "0x") || strings.TrimSpace(text) != text ||
		strings.ContainsFunc(text, func(r rune) bool { return !unicode.IsPrint(r) }) {
		return "0x" + hex.EncodeToString(data)
	}
	return text
}

// ParseChange reads a key and its new value, as ParseBytes does, and checks their lengths.
func ParseChange(key, value string) (change store.Change, err error) {
	if change, err = ParseDelete(key); err != nil {
		return change, err
	}
	if change.Value, err = ParseBytes(value); err != nil {
		return change, err
	}
	if len(change.Value) == 0 || len(change.Value) > store.MaxValueBytes {
		return change, fmt.Errorf("the value of %s has %d bytes, and must have 1 to %d",
			textfile.Quote(key), len(change.Value), store.MaxValueBytes)
	}
	return change, nil
}

// ParseDelete reads a key, as ParseBytes does, into the change that deletes it.
func ParseDelete(key string) (change store.Change, err error) {
	if change.Key, err = ParseBytes(key); err != nil {
		return change, err
	}
	return change, store.CheckKey(change.Key)
}

// ReadChanges reads CSV or JSON Lines with the columns key, value and, optionally, delete.
// Space around a cell is dropped, and a key's last row counts. The changes come in key order.
// The name is for errors, which give the line.
func ReadChanges(name string, r io.Reader) ([]store.Change, error) {
	return readChanges(name, r, ParseChange)
}

type changeParser func(key, value string) (store.Change, error)

func readChanges(name string, r io.Reader, parse changeParser) (changes []store.Change, _ error) {
	size := 0
	for row, err := range changeTable.Rows(name, r) {
		if err != nil {
			return nil, err
		}
		change, err := changeOf(row, parse)
		if err != nil {
			return nil, row.Errorf("%w", err)
		}
		size += len(change.Key) + len(change.Value)
		if size > maxFileBytes {
			return nil, row.Errorf("the file holds more than %d MiB of records; split it", maxFileBytes>>20)
		}
		changes = append(changes, change)
	}
	if len(changes) == 0 {
		return nil, fmt.Errorf("%s has no records: it needs rows with a key and a value", name)
	}
	return store.SortChanges(changes)
}

func changeOf(row textfile.Row, parse changeParser) (store.Change, error) {
	key, value := row.Text("key"), row.Text("value")
	switch strings.ToLower(row.Text("delete")) {
	case "true", "yes", "1":
		return ParseDelete(key)
	case "", "false", "no", "0":
		if value == "" && key != "" {
			return store.Change{}, fmt.Errorf("%s has no value; to remove it, set a delete column to true", textfile.Quote(key))
		}
		return parse(key, value)
	}
	return store.Change{}, fmt.Errorf("delete is %s, and must be true or false", textfile.Quote(row.Text("delete")))
}
