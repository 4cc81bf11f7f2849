package feedbench

import (
	"context"
	"fmt"
	"math"
	"strings"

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

// passes is the number of times that the workload is replayed.
func (c contender) passes() int {
	if c.policy == policy.Optimal {
		return 2
	}
	return 1
}

// newPolicy makes the job's policy. For optimal it rehearses the workload, to learn what the owner
// will ask and at what prices.
func (j job) newPolicy(ctx context.Context, options Options, tick func()) (policy.Policy, error) {
	if j.policy != policy.Optimal {
		return policy.New(j.policy, j.tuning)
	}
	never, err := policy.New("never", policy.Options{})
	if err != nil {
		return nil, err
	}
	script := &recorder{Policy: never}
	if _, err := replay(ctx, j, script, options, tick); err != nil {
		return nil, err
	}
	// With no replica ever placed, every Place included the price of new slots. A key pays that once.
	usual := feed.Costs(options.schedule(), j.workload.sampleValue(), 0)
	firstUse := uint64(math.MaxUint64)
	for i := range script.ops {
		costs := &script.ops[i].Costs
		reused := min(costs.Update+usual.Place-usual.Update, costs.Place)
		firstUse, costs.Place = min(firstUse, costs.Place-reused), reused
	}
	return policy.NewOptimal(script.ops, firstUse), nil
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
