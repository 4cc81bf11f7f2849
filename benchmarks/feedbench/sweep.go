package feedbench

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/grubrelay/grubrelay/benchmarks/report"
	"github.com/grubrelay/grubrelay/relay/policy"
	"github.com/grubrelay/grubrelay/store"
)

// Sweep is one of the paper's microbenchmarks. Each repeats a round of writes and then reads on a
// single key, and commits every write.
type Sweep struct {
	// Name is "ratio", "record-size", "data-size", "k" or "algorithms".
	Name string
	// Operations is the least for each run, which ends on a whole round. Zero means 1,024.
	Operations int
	// Records and RecordSize apply where the sweep does not vary them. Zero means 4,096 and 32 bytes.
	Records, RecordSize int
}

// repeating is the workload of one point of a sweep.
type repeating struct {
	Sweep
	ratio float64 // reads to a write; a fraction is one over a whole number
	seed  uint64
}

func (r repeating) workload() *Workload {
	writes, reads := 1, int(r.ratio)
	if r.ratio > 0 && r.ratio < 1 {
		writes, reads = int(math.Round(1/r.ratio)), 1
	}
	random := rand.New(rand.NewPCG(r.seed, 0))
	w := &Workload{name: fmt.Sprintf("%v reads a write", r.ratio), synthetic: true, load: ycsbRecords(random, r.Records, r.RecordSize)}
	key := w.load[0].key
	for done := 0; done < r.Operations; done += writes + reads {
		for range writes {
			w.add(opPut, key, randomValue(random, r.RecordSize))
			w.commit()
		}
		for range reads {
			w.add(opGet, key, nil)
		}
	}
	return w
}

// axis is a sweep of one parameter of the workload.
type axis struct {
	parameter string
	values    []float64
	policies  []string
	set       func(*repeating, float64)
	breakEven bool // whether to report the ratio at which never and always cost the same
}

// steadyRatio is the reads to a write where a sweep varies something else.
const steadyRatio = 2

var axes = map[string]axis{
	"ratio": {
		parameter: "reads per write",
		values:    []float64{0, 1.0 / 32, 1.0 / 16, 1.0 / 8, 1.0 / 4, 1.0 / 2, 1, 2, 4, 8, 16, 64, 256},
		policies:  []string{"never", "always", "memoryless", policy.Default, "trace-reads", "trace-all"},
		set:       func(r *repeating, ratio float64) { r.ratio = ratio },
	},
	"record-size": {
		parameter: "record size (bytes)", values: []float64{32, 64, 128, 256, 512, 1024}, policies: defaultPolicies, breakEven: true,
		set: func(r *repeating, size float64) { r.RecordSize = int(size) },
	},
	"data-size": {
		parameter: "records", values: []float64{16, 256, 4096, 65536}, policies: defaultPolicies, breakEven: true,
		set: func(r *repeating, records float64) { r.Records = int(records) },
	},
}

// Run replays every point of the sweep.
func (s Sweep) Run(ctx context.Context, options Options) (report.Report, error) {
	s.Name = strings.ToLower(s.Name)
	s.Operations, s.Records, s.RecordSize = cmp.Or(s.Operations, 1024), cmp.Or(s.Records, 4096), cmp.Or(s.RecordSize, 32)
	if err := cmp.Or(
		inRange("operations", s.Operations, 1, 16_384),
		inRange("records", s.Records, 1, 1<<16),
		inRange("record-size", s.RecordSize, 1, store.MaxValueBytes),
	); err != nil {
		return report.Report{}, err
	}
	if options.SCoin {
		return report.Report{}, errors.New("SCoin reads a price, and a sweep has none: use the reader")
	}
	base := repeating{s, steadyRatio, options.Seed}
	var r report.Report
	var err error
	along, ok := axes[s.Name]
	switch {
	case ok:
		r, err = along.run(ctx, base, options)
	case s.Name == "k":
		r, err = sweepK(ctx, base, options)
	case s.Name == "algorithms":
		r, err = compareAlgorithms(ctx, base, options)
	default:
		err = fmt.Errorf("unknown sweep %q: choose ratio, record-size, data-size, k or algorithms", s.Name)
	}
	if err != nil {
		return report.Report{}, err
	}
	r.Settings = append(r.Settings, s.settings()...)
	return r, nil
}

func (s Sweep) settings() []report.Setting {
	var fixed Workload
	fixed.note("operations", s.Operations)
	if s.Name != "data-size" {
		fixed.note("records", s.Records)
	}
	if s.Name != "record-size" {
		fixed.note("record-size", s.RecordSize)
	}
	return fixed.settings
}

func (a axis) run(ctx context.Context, base repeating, options Options) (report.Report, error) {
	var jobs []job
	var values []float64
	for _, value := range a.values {
		point := base
		a.set(&point, value)
		more, err := options.jobs(point.workload(), options.policiesOr(a.policies))
		if err != nil {
			return report.Report{}, err
		}
		jobs, values = append(jobs, more...), append(values, slices.Repeat([]float64{value}, len(more))...)
	}
	results, err := options.runAll(ctx, jobs)
	if err != nil {
		return report.Report{}, err
	}
	r := options.newReport("sweep of "+a.parameter, true, jobs)
	sweep := report.Sweep{Title: "Gas per operation", Parameter: a.parameter}
	for i, result := range results {
		sweep.Points = append(sweep.Points, result.Point(values[i]))
	}
	r.Sweeps = []report.Sweep{sweep}
	if a.breakEven {
		r.Notes = append(r.Notes, fmt.Sprintf("Each write is followed by %d reads.", steadyRatio))
		r.Notes = append(r.Notes, a.breakEvenNote(results)...)
	}
	return r, nil
}

// breakEvenNote gives the paper's threshold at each value: what a replica adds to a write, over what
// it takes from a read.
func (a axis) breakEvenNote(results []report.Result) []string {
	var thresholds []string
	for i, point := range slices.Collect(slices.Chunk(results, len(results)/len(a.values))) {
		byPolicy := map[string]report.Result{}
		for _, result := range point {
			byPolicy[result.Policy] = result
		}
		never, always := byPolicy["never"], byPolicy["always"]
		if never.Reads == 0 || always.Hits == 0 {
			return nil
		}
		perWrite := float64(always.Split.Replicate) / float64(always.Writes)
		perRead := (float64(never.Split.Read+never.Split.Deliver) - float64(always.Split.Read)) / float64(always.Reads)
		thresholds = append(thresholds, fmt.Sprintf("%.2f at %v", perWrite/perRead, a.values[i]))
	}
	return []string{"Reads per write at which never and always cost the same: " + oneOf(thresholds) + "."}
}

// sweepK varies K under several ratios, which are the series of its chart.
func sweepK(ctx context.Context, base repeating, options Options) (report.Report, error) {
	var jobs []job
	for _, base.ratio = range []float64{2, 4, 8} {
		w := base.workload()
		for _, k := range []float64{1, 2, 4, 8, 16} {
			varied := options
			varied.Tuning.K = k
			more, err := varied.jobs(w, options.policiesOr([]string{"memoryless"}))
			if err != nil {
				return report.Report{}, err
			}
			jobs = append(jobs, more...)
		}
	}
	results, err := options.runAll(ctx, jobs)
	if err != nil {
		return report.Report{}, err
	}
	sweep := report.Sweep{Title: "Gas per operation", Parameter: "K"}
	for i, result := range results {
		result.Policy += ", " + jobs[i].workload.name
		sweep.Points = append(sweep.Points, result.Point(jobs[i].tuning.K))
	}
	options.Tuning.K = 0
	r := options.newReport("sweep of K", true, jobs)
	r.Sweeps = []report.Sweep{sweep}
	return r, nil
}

// compareAlgorithms sets the paper's two algorithms furthest apart, with K+1 reads to a write. Its K
// and D are 8 and 1.
func compareAlgorithms(ctx context.Context, base repeating, options Options) (report.Report, error) {
	options.Tuning = policy.Options{K: cmp.Or(options.Tuning.K, 8), D: cmp.Or(options.Tuning.D, 1)}
	k := options.Tuning.K
	if !(k > 0 && k < float64(base.Operations)) {
		return report.Report{}, fmt.Errorf("the parameter K is %v: it must be positive and below the %d operations", k, base.Operations)
	}
	options.Policies = options.policiesOr([]string{"never", "always", "memoryless", "memorizing", policy.Optimal})
	base.ratio = math.Ceil(options.Tuning.K) + 1
	return Run(ctx, base.workload(), options)
}
