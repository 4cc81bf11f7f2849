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

// group is the jobs of one mode, which may share runs.
type group struct {
	workload *workload
	options  Options
	jobs     []job

	results []report.Result
	reached []int // the operations that each job has got through
}

// batch measures groups of jobs in as few runs as their decisions allow.
type batch struct {
	runs  *errgroup.Group
	turns *semaphore.Weighted

	mu          sync.Mutex
	done, total int
	progress    func(done, total int)
}

// runAll returns the results in the order of the groups and their jobs.
func runAll(ctx context.Context, groups []*group, progress func(done, total int)) (results []report.Result, err error) {
	b := &batch{turns: semaphore.NewWeighted(int64(min(runtime.GOMAXPROCS(0), maxParallelRuns))), progress: progress}
	b.runs, ctx = errgroup.WithContext(ctx)
	for _, g := range groups {
		g.results, g.reached = make([]report.Result, len(g.jobs)), make([]int, len(g.jobs))
		b.total += len(g.jobs) * (len(g.workload.epochs) + g.workload.reads)
	}
	for _, g := range groups {
		all := make([]int, len(g.jobs))
		for i := range all {
			all[i] = i
		}
		b.start(ctx, g, all)
	}
	err = b.runs.Wait()
	for _, g := range groups {
		results = append(results, g.results...)
	}
	return results, err
}

func (b *batch) start(ctx context.Context, g *group, jobs []int) {
	b.runs.Go(func() error {
		if err := b.turns.Acquire(ctx, 1); err != nil {
			return err
		}
		defer b.turns.Release(1)
		if err := b.run(ctx, g, jobs); err != nil {
			return fmt.Errorf("replay under %s, with trust %s and %s commits: %w", g.jobs[jobs[0]].policy, g.options.Trust, g.options.Commit, err)
		}
		return nil
	})
}

func (b *batch) run(ctx context.Context, g *group, jobs []int) error {
	together := &lockstep{leave: func(jobs []int) { b.start(ctx, g, jobs) }}
	for _, i := range jobs {
		p, err := g.workload.policy(g.jobs[i], g.options)
		if err != nil {
			return err
		}
		together.members = append(together.members, member{i, p})
	}
	together.Policy = together.members[0].policy
	operations := 0
	result, err := measure(ctx, g.workload, together, g.options, func() {
		operations++
		b.advance(g, together.members, operations)
	})
	for _, m := range together.members {
		result.Policy, result.Epochs = g.jobs[m.job].policy, slices.Clone(result.Epochs)
		g.results[m.job] = result
	}
	return err
}

func (b *batch) advance(g *group, members []member, operations int) {
	b.mu.Lock()
	defer b.mu.Unlock()
	for _, m := range members {
		if operations > g.reached[m.job] {
			g.reached[m.job]++
			b.done++
		}
	}
	if b.progress != nil {
		b.progress(b.done, b.total)
	}
}
