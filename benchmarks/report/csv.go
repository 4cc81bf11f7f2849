package report

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strconv"

	"github.com/grubrelay/grubrelay/store/textfile"
)

// WriteCSV writes one row for each result, then one for each point of a sweep.
// Every row repeats the workload and the settings, so files can be joined.
func (r Report) WriteCSV(w io.Writer) error {
	header := []string{"workload", "synthetic"}
	for _, setting := range r.Settings {
		header = append(header, "setting_"+setting.Name)
	}
	details := slices.Concat([]string{"reads", "unanswered", "writes", "transactions", "hits", "replicas", "evictions"}, splitNames)

	out := textfile.NewCSVWriter(w)
	out.Write(slices.Concat(header, []string{"sweep", "parameter", "value", "policy", "gas", "operations"}, details)...)
	for _, result := range r.Results {
		counts := digits(result.Operations(), result.Reads, result.Unanswered, result.Writes,
			result.Transactions, result.Hits, result.Replicas, result.Evictions)
		out.Write(slices.Concat(r.settingCells(result), []string{"", "", "", result.Policy},
			digits(result.Gas), counts, digits(result.Split.parts()...))...)
	}
	for _, sweep := range r.Sweeps {
		for _, point := range sweep.Points {
			out.Write(slices.Concat(r.settingCells(Result{}), []string{sweep.Title, sweep.Parameter, plain(point.Value), point.Policy},
				digits(point.Gas), digits(point.Operations), make([]string, len(details)))...)
		}
	}
	return out.Flush()
}

// settingCells gives a result its own trust and schedule, where the report has lists of them.
func (r Report) settingCells(result Result) []string {
	own := map[string]string{"trust": result.Trust, "commit": result.Commit}
	cells := []string{r.Workload, strconv.FormatBool(r.Synthetic)}
	for _, setting := range r.Settings {
		cells = append(cells, cmp.Or(own[setting.Name], setting.Value))
	}
	return cells
}

func digits[N int | uint64](numbers ...N) []string {
	cells := make([]string, len(numbers))
	for i, n := range numbers {
		cells[i] = fmt.Sprint(n)
	}
	return cells
}
