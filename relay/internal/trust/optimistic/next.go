package optimistic

import "github.com/grubrelay/grubrelay/relay/internal/trust"

func (v view) Next() trust.Action {
	if !v.Defended {
		if call := v.defend(); call != nil {
			return call
		}
	}
	switch {
	case !v.Synced:
		return trust.Wait{}
	case v.fork.wins:
		batch := v.fork.nextBatch()
		batch.Urgent = v.Claims.Pending != nil
		return batch
	case v.fork.needed:
		return v.doubt()
	case v.pending == isUnknown:
		next := v.doubt()
		_, waits := next.(trust.Wait)
		commit, commits := v.advance().(trust.Commit)
		if waits && commits && !v.Watching {
			return commit
		}
		return next
	case v.pending == isStale:
		// Its headers are valid, so a dispute would lose. Any checked commit drops it.
		return v.checkedAs(trust.Commit{Urgent: true}, min(v.Best, v.Shared+retargetRun))
	}
	flush, flushes := v.flushLies().(trust.Commit)
	switch {
	case flushes:
		return flush
	case v.Watching:
		return trust.Wait{}
	}
	return v.advance()
}
