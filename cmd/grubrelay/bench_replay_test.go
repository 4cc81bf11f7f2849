package main

import (
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/grubrelay/grubrelay/benchmarks/report"
	"github.com/grubrelay/grubrelay/benchmarks/trace"
	"github.com/grubrelay/grubrelay/benchmarks/trace/rebuild"
)

const shortTrace = "W\t1000\nR\t1005\t1020\nR\t1005\t1020\nW\t1020\nR\t1019\t1040"

func TestBenchReplayWritesEveryFormOfItsReport(t *testing.T) {
	r := bareRig(t)
	page, table := filepath.Join(r.dir, "report.html"), filepath.Join(r.dir, "report.csv")
	clean := decode[report.Report](r, "bench", "replay", r.write("clean", shortTrace),
		"--policy", "never,auto", "--html", page, "--csv", table, "--sweep-k", "1,2")
	got := clean.Results
	if len(got) != 2 || got[1].Policy != "auto" || got[1].Reads != 2 || got[1].Unanswered != 1 || got[1].Gas == 0 {
		t.Fatalf("got %+v", got)
	}
	rows := string(must(os.ReadFile(table)))
	if !strings.Contains(rows, fmt.Sprintf(",auto,%d,", clean.Results[1].Gas)) {
		t.Errorf("the CSV lacks auto's gas:\n%s", rows)
	}
	charts := strings.Count(string(must(os.ReadFile(page))), `role="img"`)
	if charts != 3 {
		t.Errorf("the page has %d charts", charts)
	}
	excel := r.write("excel", "\uFEFF"+strings.NewReplacer("\t", ";", "\n", "\r\n").Replace(shortTrace))
	saved := decode[report.Report](r, "bench", "replay", "--policy", "never,auto", excel)
	if !reflect.DeepEqual(saved.Results, clean.Results) {
		t.Errorf("as Excel saves it: %+v", saved.Results)
	}
}

func TestOwnPaymentsAreReplayedInSeveralModesForOneTable(t *testing.T) {
	r := bareRig(t)
	file := r.write("mine.csv", "token,time\nxBTC,2026-01-05 10:00\nyBTC,2026-01-05 12:00\n")
	args := []string{"bench", "replay", file, "--trust", "pow,Optimistic", "--commit", "fixed,on-demand", "--every", "4"}
	table := filepath.Join(r.dir, "report.csv")
	results := decode[report.Report](r, append(args, "--csv", table)...).Results
	if len(results) != 4 || results[3].Trust != "optimistic" || results[3].Commit != "on-demand" || len(results[3].Tokens) != 2 {
		t.Fatalf("got %+v", results)
	}
	rows := string(must(os.ReadFile(table)))
	if !strings.Contains(rows, ",optimistic,osaka,on-demand,proof,payment,") {
		t.Errorf("the CSV lacks a row's own mode:\n%s", rows)
	}
	r.fails(`unknown trust mode "me"`, "bench", "replay", file, "--trust", "pow,me")
}

func TestProofsAreFoldedOnlyWhenAsked(t *testing.T) {
	r := bareRig(t)
	file := r.write("trace", "W 1\nR 2\nR 3\nR 4\nR 5\nR 6\nR 7\nW 20")
	for _, command := range [][]string{{"bench", "trace", "stats", file}, {"bench", "replay", file, "--policy", "auto"}} {
		text := r.ok(command...)
		if !strings.Contains(text, "6 reads") || !strings.Contains(text, "Add --fold-proofs") {
			t.Error(text)
		}
		text = r.ok(append(command, "--fold-proofs")...)
		if !strings.Contains(text, " 1 reads") || strings.Contains(text, "--fold-proofs") {
			t.Error(text)
		}
	}
}

func TestBenchRefusesBadInputInOneLine(t *testing.T) {
	r := bareRig(t)
	file := r.write("trace", shortTrace)
	r.fails(`bad:2: height: "12x" is not a whole number`, "bench", "replay", r.write("bad", "W 5\nR 12x 9"))
	r.fails(`unknown policy "best"`, "bench", "replay", file, "--policy", "best")
	r.fails("no such file", "bench", "replay", filepath.Join(r.dir, "absent"))
	r.fails("takes one file", "bench", "replay", "--policy", "never,", "auto", file)
	r.fails("there is no folder", "bench", "replay", file, "--html", filepath.Join(r.dir, "absent", "page.html"))
	r.fails("would overwrite", "bench", "replay", file, "--csv", file)
	r.fails("use 1 or more", "bench", "replay", file, "--pool-size", "0")
	r.fails("from 100 to", "bench", "trace", "generate", "--blocks", "4000000000")
	r.fails("give --txids or --btc-url", "bench", "trace", "build", file)
	r.fails("--scan takes events", "bench", "trace", "build", file, "--scan", "events")
	r.fails("there is no --part 2", "bench", "trace", "sql", "--events", "--part", "2")
	r.fails("the period is empty", "bench", "trace", "sql", "--until", "2018-01-01")
}

func TestAGeneratedTraceStaysSynthetic(t *testing.T) {
	r := bareRig(t)
	file := r.write("generated.csv", r.ok("bench", "trace", "generate", "--blocks", "200", "--seed", "5"))
	stats := decode[trace.Stats](r, "bench", "trace", "stats", file)
	measured := decode[report.Report](r, "bench", "replay", "--policy", "auto", file)
	if !stats.Synthetic || !measured.Synthetic || stats.Reads == 0 || measured.Results[0].Reads != stats.Reads {
		t.Errorf("%+v\n%+v", stats, measured)
	}
}

func TestABuiltTraceReplays(t *testing.T) {
	r := bareRig(t)
	txid := strings.Repeat("5a", 32)
	registry := r.write("mine.toml", "[[call]]\ntoken = 'xBTC'\noperation = 'mint'\nsignature = 'f(bytes32 id)'\ntxid = ['id']")
	const selector = "0xd7da973a" // f(bytes32)
	export := r.write("calls.csv", fmt.Sprintf("to_address,input\n0x%040x,%s%s\n0x%040x,0x\n", 1, selector, txid, 1))
	query := r.ok("bench", "trace", "sql", export, "--registry", registry)
	if !strings.Contains(query, txid) {
		t.Errorf("the query lacks the txid:\n%s", query)
	}
	built := filepath.Join(r.dir, "built.csv")
	summary := decode[rebuild.Summary](r, "bench", "trace", "build", export,
		"--registry", registry, "--txids", r.write("txids.csv", "txid,height\n"+txid+",700"), "-o", built)
	if summary.Reads != 1 || summary.Skipped[rebuild.NotRegistered] != 1 {
		t.Errorf("got %+v", summary)
	}
	measured := decode[report.Report](r, "bench", "replay", "--policy", "auto", built)
	if measured.Synthetic || measured.Results[0].Reads != 1 {
		t.Errorf("got %+v", measured)
	}
}
