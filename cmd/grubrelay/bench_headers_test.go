package main

import (
	"fmt"
	"strings"
	"testing"

	"github.com/grubrelay/grubrelay/benchmarks/headers"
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
	if report.Source != "headers.txt" || report.Fork != "amsterdam" || len(report.Rows) != 11 || report.Rows[8].Mean < 110_020 {
		t.Errorf("got %+v", report)
	}
}

func TestBenchHeadersRefusesBadInput(t *testing.T) {
	r := bareRig(t)
	r.fails("is not a header", "bench", "headers", r.write("notes.txt", "hello\n"))
	r.fails("unknown Bitcoin network", "bench", "headers", "--network", "litecoin")
	r.fails("describe a file", "bench", "headers", "--first-height", "5")
}
