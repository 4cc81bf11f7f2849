package trace

import (
	"bufio"
	"io"
	"regexp"

	"github.com/grubrelay/grubrelay/store/textfile"
)

const (
	maxRowBytes = 4096
	sniffBytes  = 4096
)

// tableStart matches the header of the CSV format, or a JSON row.
var tableStart = regexp.MustCompile(`(?im)operation.*height|height.*operation|^[\s\[]*\{`)

// Parse reads a trace in the paper's W/R format or in the format that
// [Trace.WriteCSV] writes, whichever r holds. Errors start with name and the line.
func Parse(name string, r io.Reader) (Trace, error) {
	text := bufio.NewReaderSize(textfile.NewReader(r), sniffBytes)
	start, err := text.Peek(sniffBytes)
	if err != nil && err != io.EOF {
		return Trace{}, textfile.Position{File: name, Line: 1}.Errorf("%w", err)
	}
	p := parser{Trace: Trace{Name: name}}
	read := p.readPaperFormat
	if tableStart.Match(start) {
		read = p.readTable
	}
	if err := read(text); err != nil {
		return Trace{}, err
	}
	return p.Trace, p.Validate()
}

type parser struct {
	Trace
	checked checker
}

func (p *parser) add(at textfile.Position, op Op) error {
	if err := p.checked.add(op); err != nil {
		return at.Errorf("%w", err)
	}
	p.Ops = append(p.Ops, op)
	return nil
}

// parseHeights reads the cells of an operation's height and of its optional tip.
func parseHeights(at textfile.Position, op *Op, height, tip string) (err error) {
	parse := func(column, text string) (uint32, error) {
		n, err := textfile.ParseUint(text)
		if err != nil {
			return 0, at.Errorf("%s: %w", column, err)
		}
		if n > MaxHeight {
			return 0, at.Errorf("%s: %d is too high: %w", column, n, errHeight)
		}
		return uint32(n), nil
	}
	if op.Height, err = parse("height", height); err == nil && tip != "" {
		op.Tip, err = parse("tip", tip)
	}
	return err
}
