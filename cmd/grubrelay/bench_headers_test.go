package main

import (
	"flag"
	"fmt"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/grubrelay/grubrelay/benchmarks/headers"
	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/btc/regtest/realdata"
	"github.com/grubrelay/grubrelay/contracts/testenv"
)

func TestBenchHeadersMeasuresAFile(t *testing.T) {
	r := bareRig(t)
	run := realdata.ReadRun(t, testenv.Data(t, "headers/mainnet-150001-340000.bin"))
	var lines strings.Builder
	for _, h := range run.Between(300021, 300332) {
		fmt.Fprintf(&lines, "%x\r\n", h[:])
	}
	report := decode[headers.Report](r, "bench", "headers", r.write("headers.txt", lines.String()), "--fork", "amsterdam")
	if report.Source != "headers.txt" || report.Fork != "amsterdam" || len(report.Rows) != 9 || report.Rows[8].Mean < 110_020 {
		t.Errorf("got %+v", report)
	}
}

func TestBenchHeadersRefusesBadInput(t *testing.T) {
	r := bareRig(t)
	r.fails("is not a header", "bench", "headers", r.write("notes.txt", "hello\n"))
	r.fails("unknown Bitcoin network", "bench", "headers", "--network", "litecoin")
	r.fails("describe a file", "bench", "headers", "--first-height", "5")
}

var measureCatchUp = flag.Bool("catch-up", false, "measure a real process as it catches up 190,000 headers")

func TestCatchUpOfTheLongestRealRun(t *testing.T) {
	if !*measureCatchUp {
		t.Skip("a measurement; pass -catch-up")
	}
	run := realdata.ReadRun(t, testenv.Data(t, "headers/mainnet-150001-340000.bin"))
	for _, count := range []int{len(run.Headers) / 2, len(run.Headers)} {
		r, node := newRig(t), must(regtest.Serve(regtest.NewPlayback(run.Network, run.First, run.Headers[:count], nil), ""))
		t.Cleanup(func() { node.Close() })
		r.set("btc-url", node.URL())
		r.ok("deploy", "--trust", "owner", "--from-height", fmt.Sprint(run.First))
		start := time.Now()
		p := r.start("run", "--once")
		if err := p.cmd.Wait(); err != nil {
			t.Fatalf("%v\n%s", err, &p.stderr)
		}
		used := p.cmd.ProcessState
		t.Logf("%d headers: %s, of which %s CPU, and at most %d MB", count, time.Since(start), used.UserTime()+used.SystemTime(), used.SysUsage().(*syscall.Rusage).Maxrss>>10)
		if status := decode[struct{ Hash string }](r, "status"); status.Hash != run.Headers[count-1].Hash().String() {
			t.Errorf("the contract is at %s", status.Hash)
		}
	}
}
