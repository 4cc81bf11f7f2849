package main

import (
	"fmt"
	"math/rand/v2"
	"os"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/btc/regtest/realdata"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/relaycmd"
	"github.com/grubrelay/grubrelay/contracts/feedbind"
	"github.com/grubrelay/grubrelay/contracts/testenv"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/feed"
	"github.com/grubrelay/grubrelay/store"
)

// peakMemory is in MB. It works on Linux only.
func peakMemory(p *process) float64 {
	status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", p.cmd.Process.Pid))
	peak := regexp.MustCompile(`VmHWM:\s*(\d+) kB`).FindSubmatch(status)
	if peak == nil {
		return 0
	}
	return must(strconv.ParseFloat(string(peak[1]), 64)) * 1024 / 1e6
}

func reportPeakMemory(b *testing.B, p *process) { b.ReportMetric(peakMemory(p), "peak-MB") }

// BenchmarkCatchUp times the daemon from an empty store to the tip, at two sizes to show that time is linear.
func BenchmarkCatchUp(b *testing.B) {
	run := realdata.ReadRun(b, testenv.Data(b, "headers/mainnet-150001-340000.bin"))
	for _, tip := range []uint32{(run.First + run.Last()) / 2, run.Last()} {
		b.Run(fmt.Sprint(tip-run.First+1), func(b *testing.B) {
			server := must(regtest.Serve(regtest.NewPlayback(btc.Mainnet, run.First, run.Between(run.First, tip), nil), ""))
			defer server.Close()
			for b.Loop() {
				b.StopTimer()
				r := newRig(b)
				r.set("btc-url", server.URL())
				r.ok("deploy", "--trust", "owner", "--from-height", fmt.Sprint(run.First))
				b.StartTimer()
				daemon := r.start("run")
				daemon.awaitLog(fmt.Sprint("msg=committed height=", tip))
				b.StopTimer()
				reportPeakMemory(b, daemon)
				daemon.stop()
				status := decode[relaycmd.StatusResult](r, "status")
				if status.Hash != run.Headers[tip-run.First].Hash() {
					b.Errorf("the contract is at %s", status.Hash)
				}
				b.StartTimer()
			}
		})
	}
}

// BenchmarkFeedAtAMillion loads a running feed from a file, and then fetches proofs over HTTP and checks them.
func BenchmarkFeedAtAMillion(b *testing.B) {
	const records = 1_000_000
	key := func(i int) []byte { return fmt.Appendf(nil, "user%d", uint64(i)*0x9e3779b97f4a7c15>>1) }
	var rows strings.Builder
	rows.WriteString("key,value\n")
	for i := range records {
		fmt.Fprintf(&rows, "%s,0x%x\n", key(i), crypto.Keccak256(key(i)))
	}
	r, deployment := feedRig(b)
	daemon, url := r.startFeed("--poll", "2s", "--api-rate", "1000000")
	started := time.Now()
	r.ok("feed", "put", "--urgent", "--file", r.write("rows.csv", rows.String()))
	loaded, random := time.Since(started), rand.New(rand.NewPCG(1, 1))
	contract := must(deployment.Attach(b.Context(), r.chain.Client()))
	head, provider := must(contract.Head(b.Context())), must(feed.NewClient(url, contract, nil))
	for b.Loop() {
		proven := must(head.Get(b.Context(), provider, key(random.IntN(records))))
		if len(proven.Value) != 32 {
			b.Fatalf("a record is missing: %+v", proven)
		}
	}
	b.ReportMetric(loaded.Seconds(), "load-s")
	reportPeakMemory(b, daemon)
	daemon.stop()
}

// BenchmarkFeedRefreshes gives a running feed 600 refreshes of 10,000 prices, one of which is read after each.
func BenchmarkFeedRefreshes(b *testing.B) {
	const refreshes, records, hot = 600, 10_000, "asset/004242"
	for b.Loop() {
		r, deployment := feedRig(b)
		r.lifetime = time.Hour
		daemon, url := r.startFeed("--poll", "2s", "--epoch", "1h", "--sponsor", "all")
		owner := must(feed.NewClient(url, must(deployment.Attach(b.Context(), r.chain.Client())), r.chain.Signer(0)))
		reader, user := feedbind.NewFeedReader(), r.chain.Sender(1)
		code := append(common.FromHex(feedbind.FeedReaderMetaData.Bin), reader.PackConstructor(deployment.Address)...)
		consumer := must(user.Send(b.Context(), eth.Tx{Data: code})).ContractAddress
		changes := make([]store.Change, records)
		for refresh := range refreshes {
			for i := range changes {
				changes[i] = must(feed.Decimals(8).ParseChange(fmt.Sprintf("asset/%06d", i), fmt.Sprintf("%d.%d", 1+i, refresh)))
			}
			if err := owner.Put(b.Context(), changes...); err != nil {
				b.Fatal(err)
			}
			must(owner.Commit(b.Context()))
			for range 3 {
				must(user.Send(b.Context(), eth.Tx{To: &consumer, Data: reader.PackRead([]byte(hot), nil)}))
			}
		}
		reportPeakMemory(b, daemon)
		daemon.stop()
		log := daemon.stderr.String()
		placed, kept := strings.Count(log, "placed=")-strings.Count(log, "placed=0"), strings.Count(log, "placed=0 updated=1 evicted=0")
		if placed != 1 || !strings.Contains(log, "placed=1 ") || kept < refreshes-2 {
			b.Errorf("%d transactions placed replicas, and %d commits kept the one that is read", placed, kept)
		}
	}
}
