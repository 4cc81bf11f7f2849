package report

import (
	_ "embed"
	"fmt"
	"html/template"
	"io"
	"slices"

	"github.com/grubrelay/grubrelay/benchmarks/internal/figure"
)

//go:embed page.html
var pageSource string

var pageTemplate = template.Must(template.New("page").Parse(pageSource))

type page struct {
	Report
	Title    string
	Headline string
	Sections []section
}

type section struct {
	Title, Caption string
	Chart          template.HTML
	// Legend lists the lines of the chart that a reader can switch off.
	Legend []figure.Line
	Tables []figure.Table
}

// WriteHTML writes one page with charts. It has no scripts and loads nothing.
func (r Report) WriteHTML(w io.Writer) error {
	p := page{Report: r, Title: r.title(), Headline: r.headline()}
	if len(r.Results) > 0 {
		p.Sections = append(p.Sections, r.totalsSection())
	}
	if slices.ContainsFunc(r.Results, func(result Result) bool { return len(result.Epochs) > 1 }) {
		p.Sections = append(p.Sections, r.timelineSection())
	}
	for _, sweep := range r.Sweeps {
		p.Sections = append(p.Sections, sweep.section())
	}
	return pageTemplate.Execute(w, p)
}

// headline compares the cheapest policy that can run in service with the baselines.
func (r Report) headline() string {
	var best *Result
	for i, result := range r.Results {
		cheaper := best == nil || result.Gas < best.Gas || (result.Gas == best.Gas && result.Policy == "auto")
		if result.Policy != "optimal" && cheaper {
			best = &r.Results[i]
		}
	}
	if best == nil || len(r.Results) < 2 {
		return ""
	}
	text := fmt.Sprintf("Cheapest in service: %s, at %s gas", best.Policy, figure.Short(float64(best.Gas)))
	joint := ", "
	for _, name := range baselines {
		if baseline, ok := r.result(name); ok && baseline.Gas > best.Gas {
			text += fmt.Sprintf("%s%.1f%% less than %s", joint, 100-100*float64(best.Gas)/float64(baseline.Gas), name)
			joint = " and "
		}
	}
	return text + "."
}

func (r Report) totalsSection() section {
	chart := figure.Bars{Title: "Total gas by policy and purpose", Parts: splitNames}
	for _, result := range r.Results {
		chart.Bars = append(chart.Bars, figure.Bar{Label: result.Policy, Values: result.Split.parts()})
	}
	return section{
		Title:   "Total gas, and what it paid for",
		Caption: "Summed from the receipts of every transaction after deployment. An operation is a record written or a read answered.",
		Chart:   chart.SVG(),
		Tables:  []figure.Table{r.totalsTable(), r.splitTable()},
	}
}

// timelinePoints is about as many points as a line can show legibly.
const timelinePoints = 50

func (r Report) timelineSection() section {
	longest := 0
	for _, result := range r.Results {
		longest = max(longest, len(result.Epochs))
	}
	window := (longest + timelinePoints - 1) / timelinePoints
	chart := figure.Lines{Title: "Gas per operation over time", XLabel: "epoch", YLabel: "gas per operation"}
	for _, result := range r.Results {
		line := figure.Line{Name: result.Policy}
		end := 0
		for epochs := range slices.Chunk(result.Epochs, window) {
			var gas uint64
			var operations int
			for _, epoch := range epochs {
				gas, operations = gas+epoch.Gas, operations+epoch.Writes+epoch.Reads
			}
			end += len(epochs)
			line.Points = append(line.Points, figure.XY{X: float64(end), Y: perOperation(gas, operations)})
		}
		chart.Lines = append(chart.Lines, line)
	}
	caption := "An epoch is one batch of writes and the reads that follow it."
	if window > 1 {
		caption += fmt.Sprintf(" Each point covers %d epochs.", window)
	}
	return section{Title: chart.Title, Caption: caption, Chart: chart.SVG(), Legend: chart.Legend()}
}

// section spaces the values evenly, since sweeps double theirs and may start at zero.
func (s Sweep) section() section {
	values, policies := s.axes()
	chart := figure.Lines{Title: s.Title, XLabel: s.Parameter, YLabel: "gas per operation"}
	for _, value := range values {
		chart.Categories = append(chart.Categories, plain(value))
	}
	for _, policy := range policies {
		line := figure.Line{Name: policy}
		for i, value := range values {
			if point, ok := s.point(value, policy); ok {
				line.Points = append(line.Points, figure.XY{X: float64(i), Y: perOperation(point.Gas, point.Operations)})
			}
		}
		chart.Lines = append(chart.Lines, line)
	}
	return section{
		Title:   s.Title,
		Caption: "Gas per operation over a whole run at each value.",
		Chart:   chart.SVG(),
		Legend:  chart.Legend(),
		Tables:  []figure.Table{s.table()},
	}
}
