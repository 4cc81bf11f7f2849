package trace

import (
	"bufio"
	"errors"
	"io"
	"regexp"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/grubrelay/grubrelay/store/textfile"
)

const (
	maxRowBytes = 4096
	sniffBytes  = 4096
)

var (
	// tableStart matches the header of our own CSV format.
	tableStart = regexp.MustCompile(`(?i)operation.*height|height.*operation`)
	jsonStart  = regexp.MustCompile(`(?m)^[\s\[]*\{`)
	paperLine  = regexp.MustCompile(`(?im)^\W*[WR]\W+\d`)
	// A table of payments needs only one of these columns.
	heightName = regexp.MustCompile(`(?im)(^|[,;|\t])\W*(block\W?_?)?height\W*($|[,;|\t])`)
	timeName   = regexp.MustCompile(`(?i)time|date`)
)

// Parse reads a trace in the paper's W/R format, or as a table, whichever r holds. A table is what
// [Trace.WriteCSV] writes, or payments alone with their heights or times. Errors start with name and the line.
func Parse(name string, r io.Reader) (Trace, error) {
	text := bufio.NewReaderSize(textfile.NewReader(r), sniffBytes)
	start, err := text.Peek(sniffBytes)
	if err != nil && !errors.Is(err, io.EOF) {
		return Trace{}, textfile.Position{File: name, Line: 1}.Errorf("%w", err)
	}
	p := parser{Trace: Trace{Name: name}, labels: map[string]string{}}
	switch {
	case jsonStart.Match(start):
		err = p.readTable(text)
	case tableStart.Match(start):
		err = p.readTable(text, "operation", "height")
	case paperLine.Match(start):
		err = p.readPaperFormat(text)
	case heightName.Match(start):
		err = p.readTable(text, "height")
	case timeName.Match(start):
		err = p.readTable(text, "time")
	default:
		err = p.readPaperFormat(text)
	}
	if err != nil {
		return Trace{}, err
	}
	return p.Trace, p.Validate()
}

type parser struct {
	Trace
	checked checker
	// labels has each token's first spelling, by what its spellings share.
	labels map[string]string
}

func (p *parser) add(at textfile.Position, op Op) error {
	if err := p.checked.add(op); err != nil {
		return at.Errorf("%w", err)
	}
	op.Token = p.label(op.Token)
	p.Ops = append(p.Ops, op)
	return nil
}

// label keeps WBTC and wbtc from counting as two tokens.
func (p *parser) label(typed string) string {
	key := strings.ToLower(norm.NFKC.String(typed))
	_, seen := p.labels[key]
	if !seen {
		p.labels[key] = typed
	}
	return p.labels[key]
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
