package feedbench

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/grubrelay/grubrelay/benchmarks/report"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/feed"
	"github.com/grubrelay/grubrelay/relay/policy"
)

// contender is a row of a report: a policy, and what a baseline adds to it.
type contender struct {
	name, policy string
	// preloaded gives it, uncounted, a replica of each loaded record that the workload goes on to use.
	preloaded                 bool
	tracesReads, tracesWrites bool
	note                      string
}

const tracingNote = "trace-reads and trace-all decide as auto does, and also keep a counter for each key in contract storage. " +
	"The base cost of the transaction that counts an epoch's writes is left out, since it could ride on the commit."

func contenders() []contender {
	var all []contender
	for _, name := range append(policy.Names(), policy.Optimal) {
		all = append(all, contender{name: name, policy: name})
	}
	return append(all,
		contender{name: "always-preloaded", policy: "always", preloaded: true,
			note: "always-preloaded starts with replicas whose gas is not counted. Every other policy starts with none."},
		contender{name: informedName, policy: informedName,
			note: "informed is told the rates at which every key is read and written in every phase, but not the draws. " +
				"On average no policy that has to learn those can do better."},
		contender{name: "trace-reads", policy: policy.Default, tracesReads: true, note: tracingNote},
		contender{name: "trace-all", policy: policy.Default, tracesReads: true, tracesWrites: true, note: tracingNote},
	)
}

func contenderNamed(name string) (contender, error) {
	var names []string
	for _, c := range contenders() {
		if strings.EqualFold(c.name, strings.TrimSpace(name)) {
			return c, nil
		}
		names = append(names, c.name)
	}
	return contender{}, fmt.Errorf("unknown policy %q: choose from %s", name, oneOf(names))
}

// rehearsal is a replay with no replicas. It is never's result, and tells optimal what the owner will ask.
type rehearsal struct {
	result report.Result
	ops    []policy.Op
}

func (c contender) rehearses() bool { return c.policy == policy.Optimal || c.policy == "never" }

func (j job) rehearse(ctx context.Context, options Options, tick func()) (*rehearsal, error) {
	never, err := policy.New("never", policy.Options{})
	if err != nil {
		return nil, err
	}
	script := &recorder{Policy: never}
	result, err := replay(ctx, j, script, options, tick)
	result.Policy = "never"
	return &rehearsal{result, script.ops}, err
}

// measure replays the job. rehearsed is its workload's, if the job needs that.
func (j job) measure(ctx context.Context, options Options, rehearsed *rehearsal, tick func()) (_ report.Result, err error) {
	var placer policy.Policy
	switch j.policy {
	case "never":
		return rehearsed.result, nil
	case policy.Optimal:
		placer = newOptimal(j.workload, options.schedule(), slices.Clone(rehearsed.ops))
	case informedName:
		placer, err = newInformed(j.workload, options.schedule())
	default:
		placer, err = policy.New(j.policy, j.tuning)
	}
	if err != nil {
		return report.Result{}, err
	}
	return replay(ctx, j, placer, options, tick)
}

func newOptimal(w *Workload, schedule eth.Schedule, ops []policy.Op) policy.Policy {
	// With no replica ever placed, every Place included the price of new slots. A key pays that once.
	usual := feed.Costs(schedule, w.sampleValue(), 0)
	firstUse := uint64(math.MaxUint64)
	for i := range ops {
		costs := &ops[i].Costs
		reused := min(costs.Update+usual.Place-usual.Update, costs.Place)
		firstUse, costs.Place = min(firstUse, costs.Place-reused), reused
	}
	return policy.NewOptimal(ops, firstUse)
}

// recorder keeps the questions that a policy is asked.
type recorder struct {
	policy.Policy
	ops []policy.Op
}

func (r *recorder) Write(w policy.Write) bool {
	r.ops = append(r.ops, policy.Op{Key: w.Key, Costs: w.Costs})
	return r.Policy.Write(w)
}

func (r *recorder) Read(read policy.Read) bool {
	r.ops = append(r.ops, policy.Op{Key: read.Key, Read: true, Costs: read.Costs})
	return r.Policy.Read(read)
}

func (w *Workload) sampleValue() []byte {
	for _, o := range w.ops {
		if o.kind == opPut {
			return o.value
		}
	}
	if len(w.load) > 0 {
		return w.load[0].value
	}
	return nil
}
