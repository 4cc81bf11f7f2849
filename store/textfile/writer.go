package textfile

import (
	"encoding/csv"
	"io"
	"regexp"
	"strings"
)

// CSVWriter writes CSV that a spreadsheet opens without running any cell as a formula.
type CSVWriter struct{ csv *csv.Writer }

// NewCSVWriter returns a writer that buffers until [CSVWriter.Flush].
func NewCSVWriter(w io.Writer) *CSVWriter {
	return &CSVWriter{csv.NewWriter(w)}
}

var signedNumber = regexp.MustCompile(`^[+-]\d+(\.\d+)?$`)

// Write adds a row. A cell that starts like a formula gets a leading
// apostrophe, which marks text in a spreadsheet. Flush reports any error.
func (w *CSVWriter) Write(cells ...string) {
	safe := make([]string, len(cells))
	for i, text := range cells {
		start := trim(text)
		if strings.IndexAny(start, "=+-@") == 0 && !signedNumber.MatchString(start) {
			text = "'" + text
		}
		safe[i] = text
	}
	_ = w.csv.Write(safe) // the error is sticky
}

// Flush writes what is buffered and returns the first error of any write.
func (w *CSVWriter) Flush() error {
	w.csv.Flush()
	return w.csv.Error()
}
