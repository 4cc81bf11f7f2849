package textfile

import (
	"bufio"
	"encoding/json"
	"errors"
	"io"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"
)

type jsonRows struct {
	table  Table
	text   *bufio.Reader
	at     Position
	object []byte
}

func (j *jsonRows) next() (Row, error) {
	if err := j.skipToObject(); err != nil {
		return Row{}, j.at.Errorf("%w", err)
	}
	row := j.table.newRow(j.at)
	if err := j.readObject(); err != nil {
		return Row{}, row.Errorf("%w", err)
	}
	if !utf8.Valid(j.object) { // encoding/json would replace the bytes silently
		return Row{}, row.Errorf("the row is not UTF-8; save the file as UTF-8")
	}
	var fields map[string]json.RawMessage
	if err := json.Unmarshal(j.object, &fields); err != nil {
		return Row{}, row.Errorf("the row is not valid JSON: %w", err)
	}
	names := slices.Sorted(maps.Keys(fields))
	places, missing, err := j.table.locate(names)
	if err != nil {
		return Row{}, row.Errorf("%w", err)
	}
	missing = slices.DeleteFunc(missing, func(name string) bool {
		return slices.ContainsFunc(j.table.Columns, func(c Column) bool { return c.Name == name && c.Nullable })
	})
	if len(missing) > 0 {
		return Row{}, row.Errorf("the row lacks %s; complete or remove it", strings.Join(missing, ", "))
	}
	for i, place := range places {
		if place >= 0 {
			row.cells[i] = jsonCell(fields[names[place]])
		}
	}
	return row, nil
}

func jsonCell(value json.RawMessage) cell {
	if string(value) == "null" {
		return cell{}
	}
	var text string
	if json.Unmarshal(value, &text) != nil {
		text = string(value)
	}
	return cell{text, true}
}

// skipToObject passes the space and array punctuation between two objects.
func (j *jsonRows) skipToObject() error {
	for {
		r, _, err := j.text.ReadRune()
		switch {
		case err != nil:
			return err
		case r == '{':
			return j.text.UnreadRune()
		case r == '\n':
			j.at.Line++
		case !strings.ContainsRune("[],", r) && trim(string(r)) != "":
			return errors.New("the row is not a JSON object; write one {...} a line")
		}
	}
}

// readObject finds the end of the object itself because json.Decoder would
// neither bound its size nor count its lines.
func (j *jsonRows) readObject() error {
	j.object = j.object[:0]
	depth, quoted, escaped := 0, false, false
	for len(j.object) < j.table.MaxRowBytes {
		b, err := j.text.ReadByte()
		if errors.Is(err, io.EOF) || (b == '\n' && quoted) {
			return errors.New("the JSON object is cut short; complete or remove it")
		} else if err != nil {
			return err
		}
		j.object = append(j.object, b)
		switch {
		case escaped:
			escaped = false
		case quoted:
			escaped, quoted = b == '\\', b != '"'
		case b == '"':
			quoted = true
		case b == '\n':
			j.at.Line++
		case b == '{':
			depth++
		case b == '}':
			if depth--; depth == 0 {
				return nil
			}
		}
	}
	return j.table.errRowTooLong()
}
