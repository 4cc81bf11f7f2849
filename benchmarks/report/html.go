package report

import (
	"cmp"
	_ "embed"
	"fmt"
	"html/template"
	"io"
	"math"
	"slices"

	"github.com/grubrelay/grubrelay/benchmarks/internal/figure"
	"github.com/grubrelay/grubrelay/relay/policy"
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
	// Paper says which figure of the paper the chart answers.
	Paper string
	Chart template.HTML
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
	if r.hasTokens() {
		p.Sections = append(p.Sections, r.tokensSection())
	}
	for _, sweep := range r.Sweeps {
		p.Sections = append(p.Sections, sweep.section())
	}
	return pageTemplate.Execute(w, p)
}

// headline sets the default policy against the baselines, and names one that beats it.
func (r Report) headline() string {
	if len(r.Results) == 0 {
		return ""
	}
	if r.comparesModes() {
		best := slices.MinFunc(r.Results, func(a, b Result) int { return cmp.Compare(a.Gas, b.Gas) })
		return fmt.Sprintf("The cheapest here is trust %s with %s commits and the policy %s, at %s gas.",
			best.Trust, best.Commit, best.Policy, figure.Short(float64(best.Gas)))
	}
	auto, ok := r.result(policy.Default, r.Results[0])
	if !ok {
		return ""
	}
	text, joint := fmt.Sprintf("The default policy, %s, costs %s gas", auto.Policy, figure.Short(float64(auto.Gas))), ": "
	for _, name := range baselines {
		baseline, ok := r.result(name, auto)
		if ok && baseline.Gas > 0 {
			text, joint = text+joint+compare(auto, baseline), " and "
		}
	}
	best := auto
	for _, result := range r.Results {
		if result.Gas < best.Gas && result.Policy != policy.Optimal {
			best = result
		}
	}
	if best.Gas < auto.Gas {
		text += fmt.Sprintf(". The cheapest here is %s, at %s", best.Policy, compare(best, auto))
	}
	return text + "."
}

// answers names a figure of the paper, if there is one, or a part of it.
func answers(part, name string) string {
	if name == "" {
		return ""
	}
	return fmt.Sprintf("This answers %s%s of the GRuB paper (Li et al., Middleware 2020).", part, name)
}

func compare(a, b Result) string {
	change := 100*float64(a.Gas)/float64(b.Gas) - 100
	if change > 0 {
		return fmt.Sprintf("%.1f%% more than %s", change, b.Policy)
	}
	return fmt.Sprintf("%.1f%% less than %s", math.Abs(change), b.Policy)
}

func (r Report) totalsChart() template.HTML {
	chart := figure.Bars{Title: "Total gas by policy and purpose", Parts: splitNames}
	_, names := r.labels()
	for i, result := range r.Results {
		chart.Bars = append(chart.Bars, figure.Bar{Label: names[i], Values: result.Split.parts()})
	}
	return chart.SVG()
}

func (r Report) totalsSection() section {
	return section{
		Title:   "Total gas, and what it paid for",
		Caption: "Summed from the receipts of every transaction after deployment. An operation is a record written or a read answered.",
		Paper:   answers("the totals behind ", r.Figure),
		Chart:   r.totalsChart(),
		Tables:  []figure.Table{r.totalsTable(), r.splitTable()},
	}
}

// mainPolicies are the lines that a crowded timeline starts with.
var mainPolicies = []string{"never", "always", "memoryless", policy.Default, policy.Optimal}

func (r Report) timelineSection() section {
	series := make([]figure.Series, len(r.Results))
	_, names := r.labels()
	for i, result := range r.Results {
		series[i].Name = names[i]
		for _, epoch := range result.Epochs {
			series[i].Epochs = append(series[i].Epochs, figure.Epoch{Gas: epoch.Gas, Operations: epoch.Writes + epoch.Reads})
		}
	}
	chart, window := figure.Timeline(series)
	for i := range chart.Lines {
		chart.Lines[i].Minor = len(r.Results) > len(mainPolicies) && !slices.Contains(mainPolicies, r.Results[i].Policy)
	}
	caption := "An epoch is one batch of writes and the reads that follow it."
	if window > 1 {
		caption += fmt.Sprintf(" Each point covers %d epochs.", window)
	}
	caption += " Tick a policy to show it."
	return section{Title: chart.Title, Caption: caption, Paper: answers("", r.Figure), Chart: chart.SVG(), Legend: chart.Legend()}
}

// section spaces the values evenly, since sweeps double theirs and may start at zero.
func (s Sweep) section() section {
	values, policies := s.axes()
	chart := figure.Lines{Title: s.Title, XLabel: s.Parameter, YLabel: "gas per operation"}
	for _, value := range values {
		chart.Categories = append(chart.Categories, plain(value))
	}
	for _, name := range policies {
		line := figure.Line{Name: name}
		for i, value := range values {
			point, ok := s.point(value, name)
			if ok {
				line.Points = append(line.Points, figure.XY{X: float64(i), Y: perOperation(point.Gas, point.Operations)})
			}
		}
		chart.Lines = append(chart.Lines, line)
	}
	return section{
		Title:   s.Title,
		Caption: "Gas per operation over a whole run at each value.",
		Paper:   answers("", s.Figure),
		Chart:   chart.SVG(),
		Legend:  chart.Legend(),
		Tables:  []figure.Table{s.table()},
	}
}
