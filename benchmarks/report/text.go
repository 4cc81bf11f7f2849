package report

import (
	"fmt"
	"io"
	"strings"

	"github.com/grubrelay/grubrelay/internal/safetext"
)

// WriteText writes the report as tables for a terminal.
func (r Report) WriteText(w io.Writer) error {
	settings := make([]string, len(r.Settings))
	for i, setting := range r.Settings {
		settings[i] = setting.Name + " " + setting.Value
	}
	var out strings.Builder
	fmt.Fprintf(&out, "%s\n%s\n", safetext.Printable(r.title()), safetext.Printable(strings.Join(settings, ", ")))
	if len(r.Results) > 0 {
		fmt.Fprintf(&out, "\n%s\n%s", r.totalsTable().Text(), r.splitTable().Text())
	}
	if r.hasTokens() {
		fmt.Fprintf(&out, "\nBy token. %s\n%s", tokensCaption, r.mainResults().tokensTable().Text())
	}
	for _, sweep := range r.Sweeps {
		fmt.Fprintf(&out, "\n%s, in gas per operation\n%s", safetext.Printable(sweep.Title), sweep.table().Text())
	}
	if len(r.Notes) > 0 {
		out.WriteByte('\n')
	}
	for _, note := range r.Notes {
		fmt.Fprintln(&out, safetext.Printable(note))
	}
	_, err := io.WriteString(w, out.String())
	return err
}
