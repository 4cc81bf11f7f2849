package textfile

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"regexp"
	"slices"
)

var rowList = regexp.MustCompile(`(?i)"(result|rows)"\s*:\s*\[$`)

// endsInRowList looks only at the end, since a long row may hold many lists.
func endsInRowList(start []byte) bool {
	return rowList.Match(start[max(len(start)-64, 0):])
}

// opensReply tells the start of a reply from that of a row with a list of the
// same name. start ends in the list's bracket, inside depth objects.
func (t Table) opensReply(start []byte, depth int) bool {
	var fields map[string]json.RawMessage
	if json.Unmarshal(slices.Concat(start, []byte("]"), bytes.Repeat([]byte("}"), depth)), &fields) != nil {
		return false
	}
	_, missing, _ := t.locate(slices.Collect(maps.Keys(fields)))
	return t.lacksAll(missing)
}

func (t Table) lacksAll(missing []string) bool {
	return !slices.ContainsFunc(t.Columns, func(c Column) bool { return !c.Optional && !slices.Contains(missing, c.Name) })
}

// refusalIn reports a reply that has a complaint in place of rows, so that a
// page which failed to download is not passed over as one odd row.
func refusalIn(fields map[string]json.RawMessage) error {
	for _, name := range []string{"error", "result", "message", "state"} {
		said := jsonCell(fields[name]).text
		isAnswer := name == "result" && bytes.HasPrefix(fields[name], []byte("{")) // as a node gives for one transaction
		if said != "" && !isAnswer {
			return fmt.Errorf("the API replied %s in place of rows; fetch it again", Quote(said))
		}
	}
	return nil
}
