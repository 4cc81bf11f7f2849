package feed_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"regexp"
	"runtime/debug"
	"slices"
	"strconv"
	"testing"
	"time"

	"github.com/grubrelay/grubrelay/eth/devchain"
	"github.com/grubrelay/grubrelay/relay/feed"
	"github.com/grubrelay/grubrelay/store"
)

// scatteredKey is a key as YCSB makes them.
func scatteredKey(i int) []byte { return fmt.Appendf(nil, "user%d", uint64(i)*0x9e3779b97f4a7c15>>1) }

// loadOnDisk loads records through an owner, who checks every update, into a store that syncs.
func loadOnDisk(b *testing.B, records, valueBytes int) (*feed.Provider, feed.Head) {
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
	return provider, must(contract.Head(b.Context()))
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

// The time includes checking the proof, and the memory includes the load and the embedded chain.
func BenchmarkProofAtAMillion(b *testing.B) {
	const records = 1_000_000
	defer debug.SetGCPercent(debug.SetGCPercent(30)) // As the feed commands do.
	started := time.Now()
	provider, head := loadOnDisk(b, records, 32)
	loaded, random, proofBytes := time.Since(started), rand.New(rand.NewPCG(1, 1)), 0
	var times []time.Duration
	for b.Loop() {
		started := time.Now()
		proofBytes = max(proofBytes, len(must(head.Get(b.Context(), provider, scatteredKey(random.IntN(records)))).Proof))
		times = append(times, time.Since(started))
	}
	slices.Sort(times)
	b.ReportMetric(float64(times[len(times)*99/100].Microseconds()), "p99-µs")
	b.ReportMetric(loaded.Seconds(), "load-s")
	b.ReportMetric(float64(proofBytes), "max-proof-B")
	status, _ := os.ReadFile("/proc/self/status") // Linux only.
	if peak := regexp.MustCompile(`VmHWM:\s*(\d+) kB`).FindSubmatch(status); peak != nil {
		b.ReportMetric(must(strconv.ParseFloat(string(peak[1]), 64))*1024/1e6, "peak-MB")
	}
}
