package replay

import (
	"slices"
	"strings"

	"github.com/grubrelay/grubrelay/benchmarks/trace"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/policy"
)

// Modes lists what to compare: each trust mode with each commit schedule. An empty list leaves that choice to the [Options].
type Modes struct {
	Trusts  []relay.Trust
	Commits []Commit
}

// Several reports whether there is more than one mode to run.
func (m Modes) Several() bool { return len(distinct(m.Trusts)) > 1 || len(distinct(m.Commits)) > 1 }

func (m Modes) completed(options Options) Modes {
	m.Trusts, m.Commits = distinct(m.Trusts), distinct(m.Commits)
	if len(m.Trusts) == 0 {
		m.Trusts = []relay.Trust{options.Trust}
	}
	if len(m.Commits) == 0 {
		m.Commits = []Commit{options.Commit}
	}
	return m
}

// distinct returns names as they are meant, however they were typed, and each once.
func distinct[S ~string](typed []S) (names []S) {
	for _, name := range typed {
		name = S(strings.ToLower(strings.TrimSpace(string(name))))
		if name != "" && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return names
}

// groups returns the jobs of each mode: the policies, and then the sweep.
func (m Modes) groups(t trace.Trace, options Options) (groups []*group, err error) {
	var jobs []job
	for _, name := range options.Policies {
		jobs = append(jobs, job{name, options.Tuning})
	}
	for _, k := range options.SweepK {
		jobs = append(jobs, job{sweptPolicy, policy.Options{K: k}})
	}
	for _, trust := range m.Trusts {
		for _, commit := range m.Commits {
			g := &group{options: options, jobs: jobs}
			g.options.Trust, g.options.Commit = trust, commit
			if g.options, err = g.options.completed(); err != nil {
				return nil, err
			}
			if g.workload, err = newWorkload(t, g.options); err != nil {
				return nil, err
			}
			groups = append(groups, g)
		}
	}
	return groups, nil
}
