package textfile

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"iter"
	"strings"
	"unicode"

	"github.com/grubrelay/grubrelay/internal/safetext"
)

// Position is a line of a named file. Lines count from 1.
type Position struct {
	File string
	Line int
}

// Errorf returns an error that reads "file:line: message".
func (p Position) Errorf(format string, args ...any) error {
	return fmt.Errorf("%s:%d: %w", p.File, p.Line, fmt.Errorf(format, args...))
}

// Line is one line of text, without its ending.
type Line struct {
	Position
	Text string
}

// Lines yields the lines of r that are not blank, decoded as by [NewReader]. A
// line of more than maxBytes, or binary data, ends the sequence with an error.
func Lines(name string, r io.Reader, maxBytes int) iter.Seq2[Line, error] {
	return func(yield func(Line, error) bool) {
		scanner := bufio.NewScanner(NewReader(r))
		scanner.Buffer(nil, maxBytes+1)
		at := Position{File: name, Line: 1}
		for ; scanner.Scan(); at.Line++ {
			text := strings.TrimPrefix(scanner.Text(), byteOrderMark) // left by joining files
			if strings.ContainsRune(text, 0) {
				yield(Line{}, at.Errorf("%w", errBinary))
				return
			}
			if trim(text) != "" && !yield(Line{at, text}, nil) {
				return
			}
		}
		if err := scanner.Err(); errors.Is(err, bufio.ErrTooLong) {
			yield(Line{}, at.Errorf("the line is longer than %d bytes; check that it is the right file", maxBytes))
		} else if err != nil {
			yield(Line{}, at.Errorf("%w", err))
		}
	}
}

var errBinary = errors.New("this is not a text file; unpack it, or save it from the spreadsheet as CSV")

// Quote quotes a user's text for an error message, cut to a readable length.
func Quote(text string) string { return safetext.Quote(text) }

// trim also drops the invisible marks that pasting and DOS tools leave.
func trim(text string) string {
	return strings.TrimFunc(text, func(r rune) bool {
		return unicode.IsSpace(r) || r == '\uFEFF' || r == '\u200B' || r == '\x1A'
	})
}
