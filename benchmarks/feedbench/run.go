package feedbench

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/grubrelay/grubrelay/benchmarks/report"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/policy"
)

// Options says how a workload is replayed. Every field may be left zero.
type Options struct {
	// Policies are those of package policy, and the baselines "always-preloaded", "trace-reads",
	// "trace-all" and, for a mix, "informed". None means never, always and auto.
	Policies []string
	// Tuning overrides K and D.
	Tuning policy.Options
	// Fork is the gas schedule. Zero means Osaka.
	Fork eth.Schedule
	// CarryProofs has each read bring its own proof, where it would try a replica and then make a request.
	CarryProofs bool
	// SCoin makes each read of a price trace an issue or a redemption, where it would only be logged.
	SCoin bool
	Seed  uint64
	// Progress is told of the operations replayed so far, over all runs.
	Progress func(done, total int)
}

var defaultPolicies = []string{"never", "always", policy.Default}

// Run replays a workload once for each policy. A wrong or missing answer is an error.
func Run(ctx context.Context, w *Workload, options Options) (report.Report, error) {
	if options.SCoin && w.priceKey == "" {
		return report.Report{}, errors.New("SCoin reads a price, and this workload has none: replay a price trace, or use the reader")
	}
	jobs, err := options.jobs(w, options.policiesOr(defaultPolicies))
	if err != nil {
		return report.Report{}, err
	}
	results, err := options.runAll(ctx, jobs)
	if err != nil {
		return report.Report{}, err
	}
	r := options.newReport(w.name, w.synthetic, jobs)
	r.Settings, r.Results = append(r.Settings, w.settings...), results
	if slices.ContainsFunc(w.ops, func(o op) bool { return o.kind == opScan }) {
		r.Notes = append(r.Notes,
			"A scan counts as one read. Only a proof shows that a range is complete, so it is never a hit, "+
				"though its delivery can take large values from replicas.")
	}
	return r, nil
}

// job is one replay.
type job struct {
	workload *Workload
	contender
	tuning policy.Options
}

func (o Options) policiesOr(usual []string) []string {
	if len(o.Policies) == 0 {
		return usual
	}
	return o.Policies
}

func (o Options) jobs(w *Workload, names []string) ([]job, error) {
	var jobs []job
	for _, name := range names {
		c, err := contenderNamed(name)
		if err != nil {
			return nil, err
		}
		if c.tracesReads && (o.SCoin || o.CarryProofs) {
			return nil, fmt.Errorf("%s has a consumer of its own, which makes requests: drop it, or use the default consumer and read path", c.name)
		}
		if c.name == informedName && w.rates == nil {
			return nil, fmt.Errorf("%s needs reads and writes that are drawn at known rates: drop it, or replay a mix", c.name)
		}
		if _, err := policy.New(policy.Default, o.Tuning); err != nil {
			return nil, err
		}
		if !slices.ContainsFunc(jobs, func(j job) bool { return j.name == c.name }) {
			jobs = append(jobs, job{w, c, o.Tuning})
		}
	}
	return jobs, nil
}

func (o Options) runAll(ctx context.Context, jobs []job) ([]report.Result, error) {
	var done, total int
	rehearsals := map[*Workload]*rehearsal{}
	for _, j := range jobs {
		_, counted := rehearsals[j.workload]
		if j.rehearses() && !counted {
			rehearsals[j.workload] = nil
			total += len(j.workload.ops)
		}
		if j.policy != "never" {
			total += len(j.workload.ops)
		}
	}
	tick := func() {
		done++
		if o.Progress != nil {
			o.Progress(done, total)
		}
	}
	results := make([]report.Result, len(jobs))
	for i, j := range jobs {
		var err error
		if j.rehearses() && rehearsals[j.workload] == nil {
			rehearsals[j.workload], err = j.rehearse(ctx, o, tick)
		}
		if err == nil {
			results[i], err = j.measure(ctx, o, rehearsals[j.workload], tick)
		}
		if err != nil {
			return nil, fmt.Errorf("replaying %s under %s: %w", j.workload.name, j.name, err)
		}
	}
	return results, nil
}

func (o Options) schedule() eth.Schedule { return cmp.Or(o.Fork, eth.Osaka) }

func (o Options) newReport(workload string, synthetic bool, jobs []job) report.Report {
	reads, consumer := "request", "reader"
	if o.CarryProofs {
		reads = "proof"
	}
	if o.SCoin {
		consumer = "scoin"
	}
	r := report.Report{Workload: workload, Synthetic: synthetic, Results: []report.Result{}, Settings: []report.Setting{
		{Name: "fork", Value: o.schedule().Name}, {Name: "reads", Value: reads}, {Name: "consumer", Value: consumer},
		{Name: "seed", Value: strconv.FormatUint(o.Seed, 10)},
	}}
	for i, value := range []float64{o.Tuning.K, o.Tuning.D} {
		if value != 0 {
			r.Settings = append(r.Settings, report.Setting{Name: []string{"k", "d"}[i], Value: fmt.Sprint(value)})
		}
	}
	for _, j := range jobs {
		if j.note != "" && !slices.Contains(r.Notes, j.note) {
			r.Notes = append(r.Notes, j.note)
		}
	}
	return r
}

func oneOf(names []string) string { return strings.Join(names, ", ") }
