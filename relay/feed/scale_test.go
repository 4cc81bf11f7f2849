package feed_test

import (
	"fmt"
	"testing"

	"github.com/grubrelay/grubrelay/eth/devchain"
	"github.com/grubrelay/grubrelay/relay/feed"
	"github.com/grubrelay/grubrelay/store"
)

// scatteredKey is a key as YCSB makes them.
func scatteredKey(i int) []byte { return fmt.Appendf(nil, "user%d", uint64(i)*0x9e3779b97f4a7c15>>1) }

// loadOnDisk loads records through an owner, who checks every update, into a store that syncs.
func loadOnDisk(b *testing.B, records, valueBytes int) {
	b.StopTimer()
	chain := must(devchain.Start(devchain.Options{}))
	defer chain.Close()
	contract, _, err := feed.Deploy(b.Context(), chain.Sender(0))
	check(err)
	db := must(store.Open(b.TempDir(), contract.StoreIdentity()))
	b.Cleanup(func() { check(db.Close()) })
	provider := must(feed.NewProvider(feed.ProviderConfig{Contract: contract, Store: db}))
	owner := must(feed.NewOwner(b.Context(), feed.OwnerConfig{Contract: contract, Sender: chain.Sender(0), Store: db, Source: provider}))
	b.StartTimer()
	changes := make([]store.Change, records)
	for i := range changes {
		changes[i] = store.Change{Key: scatteredKey(i), Value: noise(valueBytes, i)}
	}
	check(owner.Load(b.Context(), changes))
	must(owner.Commit(b.Context()))
}

func BenchmarkLoad65536(b *testing.B) {
	for _, valueBytes := range []int{32, 1024} {
		b.Run(fmt.Sprint(valueBytes), func(b *testing.B) {
			for range b.N {
				loadOnDisk(b, 65_536, valueBytes)
			}
		})
	}
}
