package replay_test

import (
	"fmt"
	"reflect"
	"testing"
	"time"

	"github.com/grubrelay/grubrelay/benchmarks/replay"
	"github.com/grubrelay/grubrelay/benchmarks/report"
	"github.com/grubrelay/grubrelay/relay"
)

func TestAnOptimisticReplayClaimsOnceAWindowThoughEachBlockIsARow(t *testing.T) {
	text := "R 1010"
	for height := 1001; height <= 1037; height++ {
		text += fmt.Sprint("; W ", height)
	}
	for window, claims := range map[time.Duration]int{0: 13, time.Hour: 7, time.Minute: 37} {
		options := replay.Options{Trust: relay.TrustOptimistic, ChallengeWindow: window, Reads: replay.ReadsProof}
		const bondAndRead = 2
		r := results(t, parse(t, text), options, "never")["never"]
		if r.Transactions != claims+bondAndRead || r.Reads != 1 {
			t.Errorf("with a window of %s: %d transactions, want %d claims", window, r.Transactions, claims)
		}
	}
}

func TestPaymentsAloneAreCommittedAsTheDaemonWould(t *testing.T) {
	payments := parse(t, "height; 1001; 1003; 1040")
	for name, c := range map[string]struct {
		options              replay.Options
		commits, longestWait int
	}{
		"each block":  {replay.Options{}, 45, 50},
		"every 10":    {replay.Options{Every: 10}, 5, 90}, // The last ends the run.
		"on demand":   {replay.Options{Commit: replay.CommitOnDemand}, 3, 50},
		"a lag of 12": {replay.Options{Commit: replay.CommitOnDemand, MaxLag: 12}, 6, 50},
		"a claim of 95 m": {
			replay.Options{Commit: replay.CommitOnDemand, Trust: relay.TrustOptimistic, ChallengeWindow: 95 * time.Minute}, 1 + 3, 170,
		},
	} {
		all := results(t, payments, c.options)
		r := all["auto"]
		if len(all) != 1 || r.Reads != 3 || r.Transactions != c.commits+3 || r.LongestWaitMinutes != c.longestWait {
			t.Errorf("%s: want %d commits and a longest wait of %d minutes, got %+v", name, c.commits, c.longestWait, all)
		}
	}
}

func TestAModeCostsTheSameAloneAsAmongOthers(t *testing.T) {
	modes := replay.Modes{
		Trusts: []relay.Trust{"owner", " Optimistic", "owner"}, Commits: []replay.Commit{replay.CommitFixed, replay.CommitOnDemand},
	}
	measured, err := replay.Compare(t.Context(), parse(t, small), replay.Options{}, modes)
	if err != nil || len(measured.Results) != 4 {
		t.Fatalf("%+v, %v", measured, err)
	}
	for _, among := range measured.Results {
		options := replay.Options{Trust: relay.Trust(among.Trust), Commit: replay.Commit(among.Commit)}
		alone := results(t, parse(t, small), options, "auto")["auto"]
		if !reflect.DeepEqual(alone, among) {
			t.Errorf("alone %+v, among others %+v", alone, among)
		}
	}
}

func TestReadsAreSplitByToken(t *testing.T) {
	labelled := parse(t,
		"operation,height,token; commit,100,; mint,101,A; mint,101,B; mint,101,A; commit,110,; burn,101,A; read,112,; commit,130,")
	r := results(t, labelled, replay.Options{}, "memoryless")["memoryless"]
	var gas uint64
	for i := range r.Tokens {
		gas += r.Tokens[i].Gas
		r.Tokens[i].Gas = 0
	}
	// Only the first read of each block misses.
	want := []report.Token{
		{Reads: 1, Delay: 18, LongestDelay: 18},
		{Token: "A", Reads: 3, Hits: 2, HitRate: 2.0 / 3, Delay: 9, LongestDelay: 9},
		{Token: "B", Reads: 1, Hits: 1, HitRate: 1, Delay: 9, LongestDelay: 9},
	}
	if !reflect.DeepEqual(r.Tokens, want) || gas != r.Split.Read+r.Split.Deliver {
		t.Errorf("got %+v, with %d gas of %+v", r.Tokens, gas, r.Split)
	}
	bare := results(t, parse(t, small), replay.Options{}, "never")["never"]
	if bare.Tokens != nil {
		t.Errorf("without labels: %+v", bare.Tokens)
	}
}
