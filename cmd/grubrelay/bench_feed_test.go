package main

import (
	"testing"

	"github.com/grubrelay/grubrelay/benchmarks/report"
)

const priceTraceSample = "W\nR\t0x255ac46a26926b0000\nW\nR\t0x2446525bb0fca30000\n"

func TestReplayRecognisesFeedWorkloads(t *testing.T) {
	r := bareRig(t)
	ycsb := r.write("ycsb.log", "INSERT usertable user1 [ field0=a ]\r\nREAD usertable user1 [ field0 ]\r\n")
	for _, c := range []struct {
		args      []string
		reads     int
		synthetic bool
	}{
		{[]string{r.write("prices", priceTraceSample), "--consumer", "scoin"}, 2, false},
		{[]string{ycsb, "--epoch", "1"}, 1, false},
		{[]string{"--sweep", "algorithms", "--operations", "4", "--records", "4", "--k", "2"}, 3, true},
	} {
		got := decode[report.Report](r, append([]string{"bench", "replay", "--policy", "auto"}, c.args...)...)
		if len(got.Results) != 1 || got.Results[0].Reads != c.reads || got.Results[0].Gas == 0 || got.Synthetic != c.synthetic {
			t.Errorf("%v gives %+v", c.args, got)
		}
	}
	got := decode[report.Report](r, "bench", "replay", "--mix", "a+f", "--records", "8", "--phase-ops", "1")
	if len(got.Results) != 3 || !got.Synthetic {
		t.Errorf("a mix gives %+v", got)
	}
}

func TestReplayRefusesFlagsThatAFeedWorkloadWouldIgnore(t *testing.T) {
	r := bareRig(t)
	prices := r.write("prices", priceTraceSample)
	for want, args := range map[string][]string{
		"two workloads":                        {"--mix", "A+B", "--sweep", "k"},
		"--operations does not apply to a mix": {"--mix", "A+B", "--operations", "5"},
		"--records is 0":                       {"--sweep", "k", "--records", "0"},
		"leave out the epoch":                  {prices, "--epoch", "4"},
		`no consumer "token"`:                  {prices, "--consumer", "token"},
		"unknown read path":                    {prices, "--reads", "oracle"},
	} {
		r.fails(want, append([]string{"bench", "replay"}, args...)...)
	}
}
