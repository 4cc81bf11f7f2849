package report

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/grubrelay/grubrelay/benchmarks/internal/figure"
)

// baselines are the static placements that every policy is compared with.
var baselines = []string{"never", "always"}

func (r Report) title() string {
	if r.Synthetic {
		return r.Workload + " (synthetic)"
	}
	return r.Workload
}

func (r Result) mode() string { return r.Trust + " " + r.Commit }

// comparesModes reports whether the results differ in trust or in commit schedule.
func (r Report) comparesModes() bool {
	return slices.ContainsFunc(r.Results, func(result Result) bool { return result.mode() != r.Results[0].mode() })
}

// labels returns a heading, and under it a name for each result.
func (r Report) labels() (heading string, names []string) {
	heading = "policy"
	comparesModes := r.comparesModes()
	if comparesModes {
		heading = "trust, commit, policy"
	}
	for _, result := range r.Results {
		name := result.Policy
		if comparesModes {
			name = result.mode() + " " + name
		}
		names = append(names, name)
	}
	return heading, names
}

// result returns a policy's result in the same mode as another.
func (r Report) result(policy string, like Result) (Result, bool) {
	i := slices.IndexFunc(r.Results, func(result Result) bool { return result.Policy == policy && result.mode() == like.mode() })
	if i < 0 {
		return Result{}, false
	}
	return r.Results[i], true
}

// totalsTable needs at least one result.
func (r Report) totalsTable() figure.Table {
	heading, names := r.labels()
	header := []string{heading, "gas", "gas/op"}
	var compared []string
	for _, name := range baselines {
		baseline, ok := r.result(name, r.Results[0])
		if ok && baseline.Gas > 0 {
			compared = append(compared, name)
			header = append(header, "vs "+name)
		}
	}
	table := figure.Table{Header: append(header, "reads", "hits", "replicas", "evictions")}
	for i, result := range r.Results {
		row := []string{names[i], figure.Count(result.Gas), gasPerOperation(result.Gas, result.Operations())}
		for _, name := range compared {
			baseline, _ := r.result(name, result)
			row = append(row, fmt.Sprintf("%.3f", float64(result.Gas)/float64(max(baseline.Gas, 1))))
		}
		table.Add(append(row, figure.Count(result.Reads), figure.Count(result.Hits),
			figure.Count(result.Replicas), figure.Count(result.Evictions))...)
	}
	if r.Results[0].Trust != "" {
		table.Header = append(table.Header, "gas a year", "mean wait")
		for i, result := range r.Results {
			table.Rows[i] = append(table.Rows[i], figure.Decimal(float64(result.GasAYear)/1e6, 1)+"M", figure.Count(result.WaitMinutes)+" min")
		}
	}
	return table
}

var splitNames = []string{"commit", "replicate", "read", "deliver"}

func (s Split) parts() []uint64 { return []uint64{s.Commit, s.Replicate, s.Read, s.Deliver} }

func (r Report) splitTable() figure.Table {
	heading, names := r.labels()
	table := figure.Table{Header: slices.Concat([]string{heading}, splitNames, []string{"transactions"})}
	for i, result := range r.Results {
		row := []string{names[i]}
		for _, gas := range result.Split.parts() {
			row = append(row, figure.Count(gas))
		}
		table.Add(append(row, figure.Count(result.Transactions))...)
	}
	return table
}

// axes returns the sweep's values in ascending order, and its policies in their first order.
func (s Sweep) axes() (values []float64, policies []string) {
	for _, point := range s.Points {
		values = append(values, point.Value)
		if !slices.Contains(policies, point.Policy) {
			policies = append(policies, point.Policy)
		}
	}
	slices.Sort(values)
	return slices.Compact(values), policies
}

func (s Sweep) point(value float64, policy string) (Point, bool) {
	i := slices.IndexFunc(s.Points, func(p Point) bool { return p.Value == value && p.Policy == policy })
	if i < 0 {
		return Point{}, false
	}
	return s.Points[i], true
}

func (s Sweep) table() figure.Table {
	values, policies := s.axes()
	table := figure.Table{Header: append([]string{s.Parameter}, policies...)}
	for _, value := range values {
		row := []string{plain(value)}
		for _, policy := range policies {
			cell := "-"
			point, ok := s.point(value, policy)
			if ok {
				cell = gasPerOperation(point.Gas, point.Operations)
			}
			row = append(row, cell)
		}
		table.Add(row...)
	}
	return table
}

func gasPerOperation(gas uint64, operations int) string {
	return figure.Count(uint64(math.Round(perOperation(gas, operations))))
}

func plain(value float64) string { return strconv.FormatFloat(value, 'f', -1, 64) }
