package textfile

import (
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"iter"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Column is a column that a reader wants. Names match whatever their letter
// case, spaces, hyphens and underscores.
type Column struct {
	Name     string
	Aliases  []string
	Optional bool
	// Nullable lets a JSON row leave out a column that a CSV header must have.
	Nullable bool
}

// Table describes a file of rows. Columns that it does not name are ignored.
type Table struct {
	Columns     []Column
	MaxRowBytes int // 0 means 1 MiB
	MaxRows     int // 0 means no limit
	// Replies also reads the saved replies of an API, one after another, whose
	// rows stand in a list named "result" or "rows".
	Replies bool
	// OnReply, if set, is given each reply as it ends: its JSON with the list emptied, and how many rows that had.
	OnReply func(reply []byte, rows int)
	// Advice says what to do about a header that lacks a column.
	Advice string
}

// Row is one row of a [Table].
type Row struct {
	Position
	// InReply says that the row stands in the list of an API's reply.
	InReply bool

	columns []Column
	cells   []cell
}

type cell struct {
	text    string
	present bool
}

// Raw returns a column's cell exactly as written, and whether the row has it.
// A JSON null is absent, and any other value but a string is its JSON text.
func (r Row) Raw(column string) (text string, present bool) {
	i := slices.IndexFunc(r.columns, func(c Column) bool { return c.Name == column })
	if i < 0 {
		return "", false
	}
	return r.cells[i].text, r.cells[i].present
}

// Text returns a column's cell without surrounding space, or "" if it is absent.
func (r Row) Text(column string) string {
	text, _ := r.Raw(column)
	return trim(text)
}

// Uint returns a column's cell as [ParseUint] reads it.
func (r Row) Uint(column string) (uint64, error) {
	n, err := ParseUint(r.Text(column))
	if err != nil {
		return 0, r.Errorf("%s: %w", column, err)
	}
	return n, nil
}

// Rows yields the rows of r, which it recognises by content as JSON Lines, a
// JSON array of objects, or CSV with a header. CSV may use commas, semicolons,
// tabs or bars, and may have a "sep=" line, titles above the header and blank
// rows. An error ends the sequence; an empty file has no rows.
func (t Table) Rows(name string, r io.Reader) iter.Seq2[Row, error] {
	return func(yield func(Row, error) bool) {
		t.MaxRowBytes = cmp.Or(t.MaxRowBytes, 1<<20)
		text := bufio.NewReaderSize(NewReader(r), headerWindow)
		next, err := t.open(name, text)
		for count := 1; err == nil; count++ {
			var row Row
			if row, err = next(); err != nil {
				break
			}
			if err = t.check(row, count); err == nil && !yield(row, nil) {
				return
			}
		}
		if !errors.Is(err, io.EOF) {
			yield(Row{}, err)
		}
	}
}

// headerWindow is how far into a file its header may lie.
const headerWindow = 64 << 10

func (t Table) open(name string, text *bufio.Reader) (next func() (Row, error), err error) {
	start, err := text.Peek(headerWindow)
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	if bytes.IndexByte(start, 0) >= 0 {
		return nil, fmt.Errorf("%s: %w", name, errBinary)
	}
	content := trim(string(start))
	if content == "" && len(start) < headerWindow {
		return nil, io.EOF
	}
	inner := trim(strings.TrimPrefix(content, "["))
	if strings.HasPrefix(inner, "{") || inner == "]" {
		return (&jsonRows{table: t, text: text, at: Position{name, 1}}).next, nil
	}
	rows, err := t.openCSV(name, text, string(start))
	if err != nil {
		return nil, err
	}
	return rows.next, nil
}

func (t Table) check(row Row, count int) error {
	if t.MaxRows > 0 && count > t.MaxRows {
		return row.Errorf("the file has more than %d rows; split it", t.MaxRows)
	}
	for i, c := range row.cells {
		if !utf8.ValidString(c.text) {
			return row.Errorf("%s: %s is not UTF-8; save the file as UTF-8", t.Columns[i].Name, Quote(c.text))
		}
	}
	return nil
}

func (t Table) newRow(at Position) Row {
	return Row{Position: at, columns: t.Columns, cells: make([]cell, len(t.Columns))}
}

func (t Table) errRowTooLong() error {
	return fmt.Errorf("the row is longer than %d bytes; leave out the large columns, or look for a quote that is never closed", t.MaxRowBytes)
}

// locate returns where each column stands among names, or -1. A column's own
// name wins over an alias, and an earlier alias over a later one.
func (t Table) locate(names []string) (places []int, missing []string, err error) {
	folded := make([]string, len(names))
	for i, name := range names {
		folded[i] = fold(name)
	}
	for _, column := range t.Columns {
		place := slices.Index(folded, fold(column.Name))
		for i := 0; place < 0 && i < len(column.Aliases); i++ {
			place = slices.Index(folded, fold(column.Aliases[i]))
		}
		if place < 0 && !column.Optional {
			missing = append(missing, column.Name)
		}
		if place >= 0 && slices.Contains(folded[place+1:], folded[place]) {
			err = fmt.Errorf("%s appears twice; remove one", Quote(names[place]))
		}
		places = append(places, place)
	}
	return places, missing, err
}

func fold(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, name)
}
