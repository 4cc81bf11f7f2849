package pow

import (
	"bytes"
	"errors"
	"math/big"
	"testing"

	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/relay/internal/trust"
	"github.com/grubrelay/grubrelay/store"
)

func TestNext(t *testing.T) {
	known := &store.Entry{}
	known.State[79] = 10 // Its work.
	tip := calldata.Head{Height: 100}
	fork, lighter := trust.Commit{Kind: trust.Fork, Base: 98, Parent: 98, Last: 101}, trust.Wait{Notice: trust.NoticeLighter}
	above := new(big.Int).Add(tip.WorkCeiling(), big.NewInt(1))
	for rule, c := range map[string]struct {
		standing trust.Standing
		best     uint32
		work     *big.Int
		want     trust.Action
	}{
		"a commit fits one transaction": {
			trust.Standing{Tip: known, Shared: 100}, 9000, above,
			trust.Commit{Parent: 100, Last: 100 + trust.MaxCheckedHeaders, TakesReplicas: true},
		},
		"more work replaces an orphaned tip":                  {trust.Standing{Tip: known, Shared: 98}, 101, big.NewInt(11), fork},
		"equal work does not":                                 {trust.Standing{Tip: known, Shared: 98}, 101, big.NewInt(10), lighter},
		"an unknown tip falls to more than its rounded work":  {trust.Standing{WitnessTip: known, Shared: 98}, 101, above, fork},
		"and not to less":                                     {trust.Standing{WitnessTip: known, Shared: 98}, 101, tip.WorkCeiling(), lighter},
		"a fork needs a digest under which to prove its base": {trust.Standing{Shared: 98}, 101, above, lighter},
	} {
		t.Run(rule, func(t *testing.T) {
			c.standing.Latest = tip
			facts := trust.Facts{Standing: c.standing, Synced: true, Best: c.best, BestWork: c.work}
			got := (view{Facts: facts, staged: c.standing.Shared}).Next()
			if got != c.want {
				t.Errorf("got %+v, want %+v", got, c.want)
			}
		})
	}
}

// Relays of one process, as in a replay, would otherwise overwrite each other's calls.
func TestEncodingWritesNothingBehindTheSharedSelector(t *testing.T) {
	db, err := store.OpenInMemory()
	if err != nil {
		t.Fatal(err)
	}
	defer db.Close()
	log := db.HeaderLog()
	if err := errors.Join(log.Start(0, store.Header{}), log.Append([]store.Header{{Hash: [32]byte{1}}})); err != nil {
		t.Fatal(err)
	}
	selector := binding.PackSubmitPackedAndReplicate117()
	before := bytes.Clone(selector[:cap(selector)])
	v := view{Setup: trust.Setup{Terms: trust.Terms{Revision: PackedRevision}, Headers: log}}
	if _, err := v.Encode(trust.Commit{Last: 1}, []uint32{1}); err != nil || !bytes.Equal(before, selector[:cap(selector)]) {
		t.Errorf("the selector's array went from %x to %x (%v)", before, selector[:cap(selector)], err)
	}
}
