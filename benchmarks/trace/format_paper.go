package trace

import (
	"encoding/csv"
	"io"
	"strings"

	"github.com/grubrelay/grubrelay/store/textfile"
)

// maxTitleLines is how many lines of other text may stand above the first operation.
const maxTitleLines = 5

// readPaperFormat reads the lines "W height" and "R height tip".
func (p *parser) readPaperFormat(r io.Reader) error {
	titles := 0
	for line, err := range textfile.Lines(p.Name, r, maxRowBytes) {
		if err != nil {
			return err
		}
		cells := splitCells(line.Text)
		if len(cells) == 0 || strings.HasPrefix(cells[0], "#") {
			continue
		}
		op, most := Op{Kind: Commit}, 2
		switch strings.ToUpper(cells[0]) {
		case "W":
		case "R":
			op.Kind, most = Read, 3
		default:
			titles++
			if len(p.Ops) == 0 && titles <= maxTitleLines && !resemblesOp(cells) {
				continue
			}
			return line.Errorf("%s is not an operation; write `W height` or `R height tip`, or add a header row that names a column height or time",
				textfile.Quote(line.Text))
		}
		if len(cells) < 2 || len(cells) > most {
			return line.Errorf("%s has the wrong number of fields; write `W height` or `R height tip`", textfile.Quote(line.Text))
		}
		if err := parseHeights(line.Position, &op, cells[1], strings.Join(cells[2:], "")); err != nil {
			return err
		}
		if err := p.add(line.Position, op); err != nil {
			return err
		}
	}
	return nil
}

// resemblesOp tells a mistyped first operation from a title.
func resemblesOp(cells []string) bool {
	_, err := textfile.ParseUint(cells[min(1, len(cells)-1)])
	return err == nil && len(cells[0]) <= len("commit")
}

// splitCells splits a line at whichever separator it uses, and drops the empty
// cells at its ends, with which a spreadsheet pads short rows.
func splitCells(line string) []string {
	cells := strings.Fields(line)
	at := strings.IndexAny(line, "\t;,|")
	if at >= 0 && len(strings.Fields(line[:at])) <= 1 {
		reader := csv.NewReader(strings.NewReader(line))
		reader.Comma, reader.LazyQuotes = rune(line[at]), true
		cells, _ = reader.Read() // lazy quotes leave nothing to fail on
	}
	for i, cell := range cells {
		cells[i] = strings.Trim(cell, "\" \t\u00a0")
	}
	for len(cells) > 0 && cells[0] == "" {
		cells = cells[1:]
	}
	for len(cells) > 0 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	return cells
}
