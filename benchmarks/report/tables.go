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

func (r Report) result(policy string) (Result, bool) {
	i := slices.IndexFunc(r.Results, func(result Result) bool { return result.Policy == policy })
	if i < 0 {
		return Result{}, false
	}
	return r.Results[i], true
}

func (r Report) totalsTable() figure.Table {
	header := []string{"policy", "gas", "gas/op"}
	var compared []Result
	for _, name := range baselines {
		if baseline, ok := r.result(name); ok && baseline.Gas > 0 {
			compared = append(compared, baseline)
			header = append(header, "vs "+name)
		}
	}
	table := figure.Table{Header: append(header, "reads", "hits", "replicas", "evictions")}
	for _, result := range r.Results {
		row := []string{result.Policy, figure.Count(result.Gas), gasPerOperation(result.Gas, result.Operations())}
		for _, baseline := range compared {
			row = append(row, fmt.Sprintf("%.3f", float64(result.Gas)/float64(baseline.Gas)))
		}
		table.Add(append(row, figure.Count(result.Reads), figure.Count(result.Hits),
			figure.Count(result.Replicas), figure.Count(result.Evictions))...)
	}
	return table
}

var splitNames = []string{"commit", "replicate", "read", "deliver"}

func (s Split) parts() []uint64 { return []uint64{s.Commit, s.Replicate, s.Read, s.Deliver} }

func (r Report) splitTable() figure.Table {
	table := figure.Table{Header: slices.Concat([]string{"policy"}, splitNames, []string{"transactions"})}
	for _, result := range r.Results {
		row := []string{result.Policy}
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
			if point, ok := s.point(value, policy); ok {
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
