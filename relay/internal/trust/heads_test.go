package trust

import (
	"testing"

	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/store"
)

func TestFollow(t *testing.T) {
	const limit = 50
	onBitcoin := Standing{Latest: calldata.Head{Height: 100}, Tip: &store.Entry{}, Shared: 100}
	onOrphan := Standing{Latest: calldata.Head{Height: 100}, Tip: &store.Entry{}, Shared: 98}
	onUnknown := Standing{Latest: calldata.Head{Height: 100}, Shared: 98}
	extend := func(last uint32) Action { return Commit{Parent: 100, Last: last, TakesReplicas: true} }
	onDemand := Schedule{OnDemand: true, MaxLag: 10}
	for rule, c := range map[string]struct {
		Facts
		wins   bool
		staged uint32
		want   Action
	}{
		"a new header is committed":         {Facts: Facts{Standing: onBitcoin, Best: 101}, want: extend(101)},
		"nothing new sends nothing":         {Facts: Facts{Standing: onBitcoin, Best: 100, Flush: true}, want: Wait{}},
		"a commit stops at the limit":       {Facts: Facts{Standing: onBitcoin, Best: 900}, want: extend(150)},
		"a commit stops at the batch":       {Facts: Facts{Standing: onBitcoin, Best: 900, Schedule: Schedule{Batch: 7}}, want: extend(107)},
		"too few headers wait":              {Facts: Facts{Standing: onBitcoin, Best: 102, Schedule: Schedule{Every: 3}}, want: Wait{}},
		"a flush overrides the schedule":    {Facts: Facts{Standing: onBitcoin, Best: 102, Schedule: onDemand, Flush: true}, want: extend(102)},
		"on demand, no demand waits":        {Facts: Facts{Standing: onBitcoin, Best: 109, Schedule: onDemand}, want: Wait{}},
		"on demand, the longest lag is due": {Facts: Facts{Standing: onBitcoin, Best: 110, Schedule: onDemand}, want: extend(110)},
		"on demand, a read that can be buried is due": {
			Facts: Facts{Standing: onBitcoin, Best: 106, Schedule: onDemand, Awaited: []calldata.Query{{Height: 101, Confirmations: 6}}},
			want:  extend(106),
		},
		"a node below the contract is waited for": {Facts: Facts{Standing: onBitcoin, Best: 99}, want: Wait{Notice: NoticeBehind}},
		"a winning branch is forked to, whatever the schedule": {
			Facts: Facts{Standing: onOrphan, Best: 101, Schedule: onDemand}, wins: true, staged: 98,
			want: Commit{Kind: Fork, Base: 98, Parent: 98, Last: 101},
		},
		"a staged fork goes on where it stopped": {
			Facts: Facts{Standing: onOrphan, Best: 101}, wins: true, staged: 100, want: Commit{Kind: Fork, Base: 98, Parent: 100, Last: 101},
		},
		"a lighter branch waits":                      {Facts: Facts{Standing: onOrphan, Best: 100}, want: Wait{Notice: NoticeLighter}},
		"an unknown tip above the node is waited for": {Facts: Facts{Standing: onUnknown, Best: 99}, want: Wait{Notice: NoticeBehind}},
	} {
		t.Run(rule, func(t *testing.T) {
			got := c.Follow(c.wins, c.staged, limit)
			if got != (Wait{}) {
				t.Errorf("before the store has caught up: got %+v", got)
			}
			c.Synced = true
			got = c.Follow(c.wins, c.staged, limit)
			if got != c.want {
				t.Errorf("got %+v, want %+v", got, c.want)
			}
		})
	}
}
