package replay

import (
	"context"
	"fmt"
	"runtime"
	"slices"
	"sync"

	"golang.org/x/sync/errgroup"
	"golang.org/x/sync/semaphore"

	"github.com/grubrelay/grubrelay/benchmarks/report"
	"github.com/grubrelay/grubrelay/relay/policy"
)

// maxParallelRuns bounds memory, since each run has a chain of its own.
const maxParallelRuns = 4

// job is one result to measure.
type job struct {
	policy string
	tuning policy.Options
}

// lockstep puts every question to several policies, and answers as the first
// does. Policies that decide alike throughout would send the same transactions,
// so one run measures them all. Those that disagree leave, for a run of their own.
type lockstep struct {
	policy.Policy // the first member's
	members       []member
	leave         func(jobs []int)
}

type member struct {
	job    int
	policy policy.Policy
}

func (l *lockstep) Write(w policy.Write) bool {
	return l.decide(func(p policy.Policy) bool { return p.Write(w) })
}

func (l *lockstep) Read(r policy.Read) bool {
	return l.decide(func(p policy.Policy) bool { return p.Read(r) })
}

func (l *lockstep) decide(ask func(policy.Policy) bool) bool {
	decision := ask(l.Policy)
	var dissenters []int
	agreeing := slices.DeleteFunc(l.members[1:], func(m member) bool {
		dissents := ask(m.policy) != decision
		if dissents {
			dissenters = append(dissenters, m.job)
		}
		return dissents
	})
	l.members = l.members[:1+len(agreeing)]
	if len(dissenters) > 0 {
		l.leave(dissenters)
	}
	return decision
}

// batch measures jobs in as few runs as their decisions allow.
type batch struct {
	workload *workload
	options  Options
	jobs     []job
	results  []report.Result
	runs     *errgroup.Group
	turns    *semaphore.Weighted

	mu      sync.Mutex
	reached []int // the operations that each job has got through
	done    int
}

func runAll(ctx context.Context, w *workload, jobs []job, options Options) ([]report.Result, error) {
	b := &batch{
		workload: w, options: options, jobs: jobs,
		results: make([]report.Result, len(jobs)), reached: make([]int, len(jobs)),
		turns: semaphore.NewWeighted(int64(min(runtime.GOMAXPROCS(0), maxParallelRuns))),
	}
	all := make([]int, len(jobs))
	for i := range all {
		all[i] = i
	}
	b.runs, ctx = errgroup.WithContext(ctx)
	b.start(ctx, all)
	return b.results, b.runs.Wait()
}

func (b *batch) start(ctx context.Context, jobs []int) {
	b.runs.Go(func() error {
		if err := b.turns.Acquire(ctx, 1); err != nil {
			return err
		}
		defer b.turns.Release(1)
		if err := b.run(ctx, jobs); err != nil {
			return fmt.Errorf("replay under %s: %w", b.jobs[jobs[0]].policy, err)
		}
		return nil
	})
}

func (b *batch) run(ctx context.Context, jobs []int) error {
	together := &lockstep{leave: func(jobs []int) { b.start(ctx, jobs) }}
	for _, i := range jobs {
		p, err := b.workload.policy(b.jobs[i], b.options)
		if err != nil {
			return err
		}
		together.members = append(together.members, member{i, p})
	}
	together.Policy = together.members[0].policy
	operations := 0
	result, err := measure(ctx, b.workload, together, b.options, func() {
		operations++
		b.advance(together.members, operations)
	})
	for _, m := range together.members {
		result.Policy, result.Epochs = b.jobs[m.job].policy, slices.Clone(result.Epochs)
		b.results[m.job] = result
	}
	return err
}

func (b *batch) advance(members []member, operations int) {
	b.mu.Lock()
	defer b.mu.Unlock()
	for _, m := range members {
		if operations > b.reached[m.job] {
			b.reached[m.job]++
			b.done++
		}
	}
	if b.options.Progress != nil {
		b.options.Progress(b.done, len(b.jobs)*(len(b.workload.epochs)+b.workload.reads))
	}
}
