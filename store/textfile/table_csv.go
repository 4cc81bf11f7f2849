package textfile

import (
	"bufio"
	"cmp"
	"encoding/csv"
	"errors"
	"io"
	"slices"
	"strings"
	"unicode/utf8"
)

const (
	separators   = ",;\t|"
	maxTitleRows = 50
)

type csvRows struct {
	table    Table
	budget   *io.LimitedReader // renewed for each row
	reader   *csv.Reader
	headerAt Position
	header   []string
	places   []int
}

// openCSV takes as the header the first line of start that names every
// required column under some separator.
func (t Table) openCSV(name string, text *bufio.Reader, start string) (*csvRows, error) {
	candidates, offset := separators, 0
	at, nearest := Position{File: name}, Position{name, 1}
	var fewestMissing []string
	for line := range strings.Lines(start) {
		at.Line++
		if at.Line > maxTitleRows {
			break
		}
		offset += len(line)
		declared, ok := declaredSeparator(line)
		if ok {
			candidates = declared
			continue
		}
		separator, header := t.splitHeader(line, candidates)
		places, missing, err := t.locate(header)
		if len(missing) > 0 || countFound(places) == 0 {
			if fewestMissing == nil || len(missing) < len(fewestMissing) {
				nearest, fewestMissing = at, missing
			}
			continue
		}
		if err != nil {
			return nil, at.Errorf("%w", err)
		}
		_, _ = text.Discard(offset) // already buffered
		budget := &io.LimitedReader{R: text}
		return &csvRows{t, budget, newCSVReader(budget, separator), at, header, places}, nil
	}
	return nil, nearest.Errorf("no header row names the columns %s; %s",
		strings.Join(fewestMissing, ", "), cmp.Or(t.Advice, "add them to the first line"))
}

// declaredSeparator reads Excel's "sep=;" line.
func declaredSeparator(line string) (string, bool) {
	separator, ok := strings.CutPrefix(strings.ToLower(strings.Trim(line, "\"\n")), "sep=")
	return separator, ok && utf8.RuneCountInString(separator) == 1
}

// splitHeader splits line by the separator that reveals the most columns.
func (t Table) splitHeader(line, candidates string) (separator rune, header []string) {
	most := -1
	for _, candidate := range candidates {
		names, _ := newCSVReader(strings.NewReader(line), candidate).Read()
		places, _, _ := t.locate(names)
		found := countFound(places)
		if found > most {
			most, separator, header = found, candidate, names
		}
	}
	return separator, header
}

func countFound(places []int) (found int) {
	for _, place := range places {
		if place >= 0 {
			found++
		}
	}
	return found
}

func newCSVReader(r io.Reader, separator rune) *csv.Reader {
	reader := csv.NewReader(r)
	reader.Comma = separator
	reader.FieldsPerRecord = -1
	reader.TrimLeadingSpace = separator != '\t' // it would swallow empty cells
	return reader
}

func (c *csvRows) next() (Row, error) {
	for {
		const readAhead = 4096 // csv.Reader's own buffer
		c.budget.N = int64(c.table.MaxRowBytes) + readAhead
		before := c.reader.InputOffset()
		record, err := c.reader.Read()

		at := c.headerAt
		var malformed *csv.ParseError
		if errors.As(err, &malformed) {
			at.Line += malformed.StartLine
		} else if len(record) > 0 {
			line, _ := c.reader.FieldPos(0)
			at.Line += line
		}
		switch {
		case c.budget.N == 0 || c.reader.InputOffset()-before > int64(c.table.MaxRowBytes)+1:
			return Row{}, at.Errorf("%w", c.table.errRowTooLong())
		case malformed != nil:
			return Row{}, at.Errorf(`%w; put the cell in quotes and write each quote inside it as ""`, malformed.Err)
		case err != nil:
			return Row{}, at.Errorf("%w", err)
		case blank(record) || c.repeatsHeader(record):
			continue
		}
		return c.row(at, record)
	}
}

// repeatsHeader spots the header of a second file that was joined to the first.
func (c *csvRows) repeatsHeader(record []string) bool {
	return slices.EqualFunc(record, c.header, func(a, b string) bool { return trim(a) == trim(b) })
}

func (c *csvRows) row(at Position, record []string) (Row, error) {
	if len(record) > len(c.header) && !blank(record[len(c.header):]) {
		return Row{}, at.Errorf("the row has %d cells and the header %d; put quotes around a cell that holds %q",
			len(record), len(c.header), c.reader.Comma)
	}
	row := c.table.newRow(at)
	for i, place := range c.places {
		column := c.table.Columns[i]
		if place >= len(record) && !column.Optional {
			return Row{}, at.Errorf("the row ends before the column %s; complete or remove it", column.Name)
		}
		if place >= 0 && place < len(record) {
			row.cells[i] = cell{record[place], true}
		}
	}
	return row, nil
}

func blank(record []string) bool {
	return !slices.ContainsFunc(record, func(text string) bool { return trim(text) != "" })
}
