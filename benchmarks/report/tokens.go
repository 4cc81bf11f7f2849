package report

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/grubrelay/grubrelay/benchmarks/internal/figure"
	"github.com/grubrelay/grubrelay/relay/policy"
)

const tokensCaption = "Gas is that of a token's reads and their deliveries; commits and replicas are shared. Delays are in blocks."

// The most results that a terminal shows by token, and the most tokens that a chart shows.
const mostResultsByToken, mostTokensCharted = 4, 12

func (t Token) name() string { return cmp.Or(t.Token, "(no label)") }

func (r Report) hasTokens() bool {
	return slices.ContainsFunc(r.Results, func(result Result) bool { return len(result.Tokens) > 0 })
}

// mainResults leaves, of many results, those of the default policy if it ran.
func (r Report) mainResults() Report {
	defaults := slices.DeleteFunc(slices.Clone(r.Results), func(result Result) bool { return result.Policy != policy.Default })
	if len(r.Results) > mostResultsByToken && len(defaults) > 0 {
		r.Results = defaults
	}
	return r
}

func (r Report) tokensTable() figure.Table {
	heading, names := r.labels()
	table := figure.Table{Header: []string{heading, "token", "reads", "median delay", "longest", "gas", "gas/read", "hit rate"}}
	for i, result := range r.Results {
		for _, t := range result.Tokens {
			table.Add(names[i], t.name(), figure.Count(t.Reads), figure.Count(t.Delay), figure.Count(t.LongestDelay),
				figure.Count(t.Gas), gasPerOperation(t.Gas, t.Reads), fmt.Sprintf("%.1f%%", 100*t.HitRate))
		}
	}
	return table
}

func (r Report) tokensSection() section {
	main := r.mainResults()
	_, names := main.labels()
	dearest := slices.SortedStableFunc(slices.Values(main.Results[0].Tokens), func(a, b Token) int { return cmp.Compare(b.Gas, a.Gas) })
	chart := figure.Bars{Title: "Gas of each token's reads", Parts: []string{"reads and deliveries, under " + names[0]}}
	for _, t := range dearest[:min(len(dearest), mostTokensCharted)] {
		chart.Bars = append(chart.Bars, figure.Bar{Label: t.name(), Values: []uint64{t.Gas}})
	}
	return section{
		Title:   "By token",
		Caption: tokensCaption,
		Paper:   answers("for each token the reads and delays of ", "Figure 16") + " The paper has no gas by token.",
		Chart:   chart.SVG(),
		Tables:  []figure.Table{r.tokensTable()},
	}
}
