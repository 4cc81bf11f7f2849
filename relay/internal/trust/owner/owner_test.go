package owner

import (
	"testing"

	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/relay/internal/trust"
	"github.com/grubrelay/grubrelay/store"
)

func TestNext(t *testing.T) {
	fork := func(last uint32) trust.Action {
		return trust.Commit{Kind: trust.Fork, Base: 98, Parent: 98, Last: last}
	}
	for rule, c := range map[string]struct {
		tip          *store.Entry
		shared, best uint32
		want         trust.Action
	}{
		"any number of headers goes in one commit": {
			&store.Entry{}, 100, 90_000, trust.Commit{Parent: 100, Last: 90_000, TakesReplicas: true},
		},
		"an orphaned tip is left, even for a lower one":        {&store.Entry{}, 98, 99, fork(99)},
		"an unknown tip that the node has reached is replaced": {nil, 98, 100, fork(100)},
		"an unknown tip above the node may be true":            {nil, 98, 99, trust.Wait{Notice: trust.NoticeBehind}},
	} {
		t.Run(rule, func(t *testing.T) {
			standing := trust.Standing{Latest: calldata.Head{Height: 100}, Tip: c.tip, Shared: c.shared}
			got := (view{Facts: trust.Facts{Standing: standing, Synced: true, Best: c.best}}).Next()
			if got != c.want {
				t.Errorf("got %+v, want %+v", got, c.want)
			}
		})
	}
}
