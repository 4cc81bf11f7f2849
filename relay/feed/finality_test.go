package feed_test

import (
	"errors"
	"testing"
	"time"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/eth/faultproxy"
	"github.com/grubrelay/grubrelay/relay/feed"
	"github.com/grubrelay/grubrelay/store"
)

func TestVersionsAreFreedWithoutTheFinalizedState(t *testing.T) {
	w := newWorld(t, eth.Osaka, named("never"))
	proxy := must(faultproxy.StartBefore(w.Chain, 1, faultproxy.Faults{Limits: faultproxy.Limits{States: 2}}))
	defer proxy.Close()
	client := must(eth.Dial(eth.Config{URLs: []string{proxy.URL()}, RatePeriod: time.Millisecond}))
	defer client.Close()
	now := time.Now()
	provider := must(feed.NewProvider(feed.ProviderConfig{
		Contract: must(feed.Attach(t.Context(), client, w.Contract.Address)),
		Store:    newStore(t), Runtime: feed.Runtime{Now: func() time.Time { return now }},
	}))
	owner := w.newOwner(feed.OwnerConfig{Source: provider})
	var digests []store.MapDigest
	for _, value := range []string{"before", "final", "after", "latest"} {
		check(owner.Put(t.Context(), set("a", value)))
		must(owner.Commit(t.Context()))
		digests, now = append(digests, owner.Digest()), now.Add(time.Minute)
		must(provider.Step(t.Context()))
		check(w.Chain.Mine(3))
		if value == "final" {
			check(w.Chain.Finalize())
			check(w.Chain.Mine(3))
		}
	}
	for i, digest := range digests {
		if _, err := provider.ProveValue(t.Context(), digest, []byte("a")); errors.Is(err, store.ErrUnknownDigest) != (i == 0) {
			t.Errorf("version %d gives %v", i, err)
		}
	}
}
