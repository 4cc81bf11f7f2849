package trace

import (
	"fmt"
	"io"
	"strings"

	"github.com/grubrelay/grubrelay/benchmarks/internal/figure"
	"github.com/grubrelay/grubrelay/internal/safetext"
)

// WriteText writes the summary as tables for a terminal.
func (s Stats) WriteText(w io.Writer) error {
	var out strings.Builder
	out.WriteString(safetext.Printable(s.Name))
	if s.Synthetic {
		out.WriteString(" (synthetic)")
	}
	fmt.Fprintf(&out, "\nblocks %d to %d, %s commits, %s reads, of which %s never get %d confirmations\n\n",
		s.FirstHeight, s.LastHeight, figure.Count(s.Commits), figure.Count(s.Reads), figure.Count(s.Unanswered), Confirmations)
	out.WriteString(s.readsTable().Text())
	out.WriteString("The paper's Table 6 counts six blocks for each mint or burn; this relay reads one.\n\n")

	out.WriteString(s.delayTable().Text())
	d := s.Delay
	fmt.Fprintf(&out, "Delay in blocks: median %d (%.1f h), 90%% within %d, 99%% within %d, longest %s. The paper's Figure 16b: "+
		"mostly %d (%d h).\n",
		d.Median, float64(d.Median)/float64(blocksPerHour), d.P90, d.P99, figure.Count(d.Max), d.Paper, d.Paper/blocksPerHour)

	if len(s.Tokens) > 0 {
		tokens := figure.Table{Header: []string{"token", "reads", "mints", "burns", "median delay", "longest"}}
		for _, t := range s.Tokens {
			tokens.Add(t.Token, figure.Count(t.Reads), figure.Count(t.Mints),
				figure.Count(t.Burns), figure.Count(t.Delay), figure.Count(t.LongestDelay))
		}
		out.WriteString("\n" + tokens.Text())
	}
	if len(s.Notes) > 0 {
		out.WriteString("\n" + strings.Join(s.Notes, "\n") + "\n")
	}
	_, err := io.WriteString(w, out.String())
	return err
}

func percent(value float64) string { return fmt.Sprintf("%.2f%%", value) }

func (s Stats) readsTable() figure.Table {
	table := figure.Table{Header: []string{"reads per write", "blocks", "share", "counting six", "paper"}}
	for i, count := range s.ReadsPerWrite {
		label := fmt.Sprint(count.Reads)
		if i == len(s.ReadsPerWrite)-1 {
			label += " or more"
		}
		table.Add(label, figure.Count(count.Blocks), percent(count.Percent), percent(count.SixBlockPercent), percent(count.PaperPercent))
	}
	return table
}

func (s Stats) delayTable() figure.Table {
	table := figure.Table{Header: []string{"read delay", "reads", "share"}}
	for i, bucket := range s.Delay.Buckets {
		label := fmt.Sprintf("%d h or more", bucket.FromHours)
		if i+1 < len(s.Delay.Buckets) {
			label = fmt.Sprintf("%d to %d h", bucket.FromHours, s.Delay.Buckets[i+1].FromHours)
		}
		table.Add(label, figure.Count(bucket.Reads), percent(100*float64(bucket.Reads)/float64(max(s.Reads, 1))))
	}
	return table
}
