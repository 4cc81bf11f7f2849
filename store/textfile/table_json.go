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
	// inReply counts the objects of an API's reply that are open around the rows.
	inReply int
	// replyStart is that reply up to its rows, and replyRows counts them.
	replyStart []byte
	replyRows  int
}

func (j *jsonRows) next() (Row, error) {
	for {
		if err := j.skipToObject(); err != nil {
			return Row{}, j.at.Errorf("%w", err)
		}
		at := j.at
		open, err := j.readObject(0)
		if err != nil {
			return Row{}, at.Errorf("%w", err)
		}
		if open == 0 {
			return j.row(at)
		}
		j.inReply, j.replyStart, j.replyRows = open, slices.Clone(j.object), 0
	}
}

func (j *jsonRows) row(at Position) (Row, error) {
	row := j.table.newRow(at)
	row.InReply = j.inReply > 0
	j.replyRows++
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
	if j.table.Replies && j.inReply == 0 && j.table.lacksAll(missing) {
		if err := refusalIn(fields); err != nil {
			return Row{}, row.Errorf("%w", err)
		}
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
		case errors.Is(err, io.EOF) && j.inReply > 0:
			return errors.New("the reply is cut short; fetch it again")
		case err != nil:
			return err
		case r == ']' && j.inReply > 0:
			if _, err := j.readObject(j.inReply); err != nil {
				return err
			}
			j.inReply = 0
			if j.table.OnReply != nil {
				j.table.OnReply(slices.Concat(j.replyStart, []byte("]"), j.object), j.replyRows)
			}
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
// neither bound its size nor count its lines. It starts inside depth objects. If
// it meets the rows of a reply, it stops there and returns how many are open.
func (j *jsonRows) readObject(depth int) (open int, err error) {
	j.object = j.object[:0]
	quoted, escaped, mayBeReply := false, false, j.table.Replies && j.inReply == 0
	for len(j.object) < j.table.MaxRowBytes {
		b, err := j.text.ReadByte()
		if errors.Is(err, io.EOF) || (b == '\n' && quoted) {
			return 0, errors.New("the JSON object is cut short; complete or remove it")
		} else if err != nil {
			return 0, err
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
		case b == '[' && mayBeReply && endsInRowList(j.object):
			if j.table.opensReply(j.object, depth) {
				return depth, nil
			}
			mayBeReply = false
		case b == '{':
			depth++
		case b == '}':
			depth--
			if depth == 0 {
				return 0, nil
			}
		}
	}
	return 0, j.table.errRowTooLong()
}
