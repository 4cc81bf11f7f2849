package main

import (
	"fmt"
	"os"
	"regexp"
	"strconv"
	"testing"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/btc/regtest/realdata"
	"github.com/grubrelay/grubrelay/contracts/testenv"
)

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
				status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", daemon.cmd.Process.Pid)) // Linux only.
				if peak := regexp.MustCompile(`VmHWM:\s*(\d+) kB`).FindSubmatch(status); peak != nil {
					b.ReportMetric(must(strconv.ParseFloat(string(peak[1]), 64))*1024/1e6, "peak-MB")
				}
				daemon.stop()
			}
		})
	}
}
