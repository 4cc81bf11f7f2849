// Package figure draws the tables and SVG charts of reports and of the manual.
package figure

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/language"
	"golang.org/x/text/message"
	"golang.org/x/text/number"

	"github.com/grubrelay/grubrelay/internal/safetext"
)

// Table is a grid of text whose first column is labels and the rest numbers.
type Table struct {
	Header []string
	Rows   [][]string
}

// Add appends a row, which must be as long as the header.
func (t *Table) Add(cells ...string) { t.Rows = append(t.Rows, cells) }

// Text aligns the table for a terminal.
func (t Table) Text() string {
	rows := append([][]string{t.Header}, t.Rows...)
	widths := make([]int, len(t.Header))
	for _, row := range rows {
		for i, cell := range row {
			widths[i] = max(widths[i], utf8.RuneCountInString(cell))
		}
	}
	var out strings.Builder
	for _, row := range rows {
		line := fmt.Sprintf("%-*s", widths[0], safetext.Printable(row[0]))
		for i := 1; i < len(row); i++ {
			line += fmt.Sprintf("  %*s", widths[i], safetext.Printable(row[i]))
		}
		out.WriteString(strings.TrimRight(line, " ") + "\n")
	}
	return out.String()
}

// Markdown writes the table for the manual. Its cells must be our own text.
func (t Table) Markdown() string {
	out := "| " + strings.Join(t.Header, " | ") + " |\n|---|" + strings.Repeat("--:|", len(t.Header)-1) + "\n"
	for _, row := range t.Rows {
		out += "| " + strings.Join(row, " | ") + " |\n"
	}
	return out
}

var english = message.NewPrinter(language.English)

// Count writes a count with its thousands grouped: 1,234,567.
func Count[N int | uint32 | uint64](n N) string { return english.Sprint(n) }

// Decimal writes a quantity with its thousands grouped, to so many places: 1,234.6.
func Decimal(value float64, places int) string {
	return english.Sprint(number.Decimal(value, number.Scale(places)))
}

// Short writes a quantity to three significant digits: 84.2M.
func Short(value float64) string {
	value, _ = strconv.ParseFloat(strconv.FormatFloat(value, 'e', 2, 64), 64)
	units := []string{"", "k", "M", "G", "T"}
	for len(units) > 1 && value >= 1000 {
		value, units = value/1000, units[1:]
	}
	return strconv.FormatFloat(value, 'f', -1, 32) + units[0]
}
