package replay_test

import (
	"context"
	"errors"
	"fmt"
	"reflect"
	"strings"
	"testing"

	"github.com/grubrelay/grubrelay/benchmarks/replay"
	"github.com/grubrelay/grubrelay/benchmarks/trace"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/policy"
)

func parse(t *testing.T, text string) trace.Trace {
	t.Helper()
	parsed, err := trace.Parse("test", strings.NewReader(strings.ReplaceAll(text, "; ", "\n")))
	if err != nil {
		t.Fatal(err)
	}
	return parsed
}

// small has five commits, of which two confirm no read; five reads of three
// blocks, two of them early; and one read that is never confirmed.
const small = "W 1000; R 1005; R 1005; W 1020; W 1040; R 1005; R 1058; W 1060; R 1070; R 1078; W 1080"

func TestEveryPolicyAnswersEveryReadAndItsGasAddsUp(t *testing.T) {
	all := results(t, parse(t, small), replay.Options{})
	if len(all) != len(replay.Policies()) {
		t.Fatalf("%d policies ran", len(all))
	}
	for name, r := range all {
		var epochGas uint64
		for _, epoch := range r.Epochs {
			epochGas += epoch.Gas
		}
		if r.Reads != 5 || r.Unanswered != 1 || r.Writes != 81 || len(r.Epochs) != 5 {
			t.Errorf("%s: %+v", name, r)
		}
		if r.Split.Total() != r.Gas || epochGas != r.Gas {
			t.Errorf("%s: the split gives %d and the epochs %d, of %d", name, r.Split.Total(), epochGas, r.Gas)
		}
		// A commit, a read, and a delivery for each miss.
		want := 5 + r.Reads + (r.Reads - r.Hits)
		if r.Transactions != want {
			t.Errorf("%s: %d transactions, want %d", name, r.Transactions, want)
		}
		if r.Gas < all["optimal"].Gas {
			t.Errorf("%s costs %d, less than optimal's %d", name, r.Gas, all["optimal"].Gas)
		}
	}
	for name, want := range map[string][2]int{
		"never": {0, 0}, "always": {5, 81}, "lookahead": {5, 3}, "optimal": {5, 3}, "memoryless": {2, 3},
	} {
		got := [2]int{all[name].Hits, all[name].Replicas}
		if got != want {
			t.Errorf("%s: hits and replicas are %v, want %v", name, got, want)
		}
	}
}

func TestEveryModeAnswersEveryRead(t *testing.T) {
	for _, consumer := range []replay.Consumer{replay.ConsumerReader, replay.ConsumerToken, replay.ConsumerPayment} {
		for _, trust := range []relay.Trust{relay.TrustOwner, relay.TrustPoW, relay.TrustOptimistic} {
			for _, fork := range []eth.Schedule{eth.Osaka, eth.Amsterdam} {
				t.Run(fmt.Sprint(consumer, "/", trust, "/", fork.Name), func(t *testing.T) {
					options := replay.Options{Consumer: consumer, Trust: trust, Fork: fork}
					requests := results(t, parse(t, small), options, "never", "lookahead")
					options.Reads = replay.ReadsProof
					carried := results(t, parse(t, small), options, "never")["never"]
					missed := requests["never"]
					if missed.Reads != 5 || missed.Hits != 0 || missed.Split.Deliver == 0 {
						t.Errorf("by request: %+v", missed)
					}
					hit := requests["lookahead"]
					if hit.Hits != 5 || hit.Split.Deliver != 0 {
						t.Errorf("by replica: %+v", hit)
					}
					if carried.Reads != 5 || carried.Hits != 0 || carried.Split.Deliver != 0 || carried.Gas >= requests["never"].Gas {
						t.Errorf("by proof: %+v", carried)
					}
				})
			}
		}
	}
}

func TestSixHeadersAreReadWithOneRequestForThoseThatAreLacking(t *testing.T) {
	// The second read lacks two headers above the first's, the third two below, and the fourth none.
	overlapping := parse(t, "W 1000; W 1020; R 1005; R 1007; R 1003; R 1004; W 1040")
	for _, trust := range []relay.Trust{relay.TrustOwner, relay.TrustPoW} {
		all := results(t, overlapping, replay.Options{HeadersPerRead: 6, Trust: trust}, "never", "memoryless", "lookahead")
		for name, want := range map[string][3]int{"never": {0, 0, 3 + 8}, "memoryless": {1, 10, 3 + 7}, "lookahead": {4, 10, 3 + 4}} {
			r := all[name]
			if [3]int{r.Hits, r.Replicas, r.Transactions} != want || r.Reads != 4 {
				t.Errorf("%s, %s: want hits, replicas and transactions %v, got %+v", trust, name, want, r)
			}
		}
	}
	r := results(t, overlapping, replay.Options{HeadersPerRead: 6, Reads: replay.ReadsProof}, "auto")["auto"]
	if r.Reads != 4 || r.Transactions != 3+4 {
		t.Errorf("by proof: %+v", r)
	}
}

func TestOptimalReplicatesARunOnlyIfItsReadsPayForItsSlots(t *testing.T) {
	workload := parse(t, "W 1000; R 1005; R 1030; R 1030; R 1030; R 1030; W 1040")
	r := results(t, workload, replay.Options{HeadersPerRead: 6}, "optimal")["optimal"]
	if r.Hits != 4 || r.Replicas != 6 {
		t.Errorf("%+v", r)
	}
}

func TestTheTokenBurnsOnceItHasTokens(t *testing.T) {
	workload := parse(t, "operation,height; commit,100; burn,102; commit,110; burn,112; mint,112; commit,120")
	measured, err := replay.Run(t.Context(), workload, replay.Options{Consumer: replay.ConsumerToken, Policies: []string{"lookahead"}})
	if err != nil {
		t.Fatal(err)
	}
	// Three commits, three reads and the one redemption.
	r := measured.Results[0]
	if r.Hits != 3 || r.Transactions != 7 || !strings.Contains(strings.Join(measured.Notes, ""), "2 mints and 1 burns") {
		t.Errorf("%+v, %v", r, measured.Notes)
	}
}

func TestOnDemandSkipsCommitsThatNoReadNeeds(t *testing.T) {
	r := results(t, parse(t, small), replay.Options{Commit: replay.CommitOnDemand}, "lookahead")["lookahead"]
	var sent []bool
	for _, epoch := range r.Epochs {
		sent = append(sent, epoch.Gas > 0)
	}
	// The third epoch only reads a block that is already buried.
	if r.Transactions != 2+5 || !reflect.DeepEqual(sent, []bool{false, true, true, false, true}) {
		t.Errorf("%+v", r)
	}
}

func TestALongGapIsOrdinary(t *testing.T) {
	workload := parse(t, "W 500000; R 500100; R 564990; W 565000")
	for _, commit := range []replay.Commit{replay.CommitFixed, replay.CommitOnDemand} {
		// The watcher scans only as far back as a replica could last.
		r := results(t, workload, replay.Options{Commit: commit}, "auto")["auto"]
		if r.Reads != 2 || r.Writes != 65001 {
			t.Errorf("%s: %+v", commit, r)
		}
	}
	unseen := parse(t, "W 1000; R 1010; W 5500")
	r := results(t, unseen, replay.Options{Commit: replay.CommitOnDemand, Trust: relay.TrustPoW}, "auto")["auto"]
	if r.Reads != 1 {
		t.Errorf("a deposit beyond the scan: %+v", r)
	}
}

func TestFalseAlarmsCostLookaheadButNotOptimal(t *testing.T) {
	quiet := results(t, parse(t, small), replay.Options{}, "lookahead")["lookahead"]
	noisy := results(t, parse(t, small), replay.Options{FalseAlarms: 20}, "lookahead", "optimal")
	if noisy["lookahead"].Replicas != quiet.Replicas+20 || noisy["lookahead"].Gas <= quiet.Gas || noisy["optimal"].Replicas != 3 {
		t.Errorf("%+v", noisy)
	}
}

func TestASmallPoolEvicts(t *testing.T) {
	r := results(t, parse(t, small), replay.Options{PoolSize: 4}, "always")["always"]
	if r.Evictions != r.Replicas-4 || r.Hits == r.Reads {
		t.Errorf("%+v", r)
	}
}

func TestASweepRunsEachKAndProgressReachesItsTotal(t *testing.T) {
	var done, total int
	measured, err := replay.Run(t.Context(), parse(t, small), replay.Options{
		Policies: []string{" Never", "never"},
		SweepK:   []float64{1, 9},
		Progress: func(d, of int) { done, total = d, of },
	})
	if err != nil {
		t.Fatal(err)
	}
	points := measured.Sweeps[0].Points
	never := measured.Results[0].Gas
	if len(points) != 4 || points[0].Gas == never || points[2].Gas != never {
		t.Errorf("no block is read nine times, so only K = 1 should differ from never: %+v", points)
	}
	if done != 30 || total != 30 {
		t.Errorf("progress ended at %d of %d", done, total)
	}
}

// Policies that decide alike share a run, which must change no figure.
func TestAPolicyCostsTheSameAloneAsAmongOthers(t *testing.T) {
	for _, reads := range []replay.Reads{replay.ReadsRequest, replay.ReadsProof} {
		options := replay.Options{Seed: 3, Reads: reads}
		for name, among := range results(t, parse(t, small), options) {
			alone := results(t, parse(t, small), options, name)[name]
			if !reflect.DeepEqual(alone, among) {
				t.Errorf("%s by %s: alone %+v, among others %+v", name, reads, alone, among)
			}
		}
	}
}

func TestBadOptionsAreRefused(t *testing.T) {
	for want, options := range map[string]replay.Options{
		`unknown policy "sometimes"`:  {Policies: []string{"sometimes"}},
		`unknown trust mode "none"`:   {Trust: "none"},
		`unknown commit schedule "x"`: {Commit: "x"},
		`unknown read path "x"`:       {Reads: "x"},
		`unknown consumer "x"`:        {Consumer: "x"},
		"only 78 unread blocks":       {FalseAlarms: 79},
		"-1 false alarms":             {FalseAlarms: -1},
		"K = 0":                       {SweepK: []float64{0}},
		"-2":                          {Tuning: policy.Options{K: -2}},
		"cannot take 7 headers":       {HeadersPerRead: 7},
		"reads one header":            {HeadersPerRead: 6, Consumer: replay.ConsumerToken},
		"at most 1024":                {PoolSize: 5000},
	} {
		if _, err := replay.Run(t.Context(), parse(t, small), options); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestCancellingStopsAReplay(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	if _, err := replay.Run(ctx, parse(t, small), replay.Options{Progress: func(int, int) { cancel() }}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
