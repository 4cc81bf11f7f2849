package feedbench

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/grubrelay/grubrelay/benchmarks/report"
	"github.com/grubrelay/grubrelay/contracts/testenv"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/policy"
	"github.com/grubrelay/grubrelay/store"
)

var full = flag.Bool("full", false, "hold the gas figures on whole YCSB logs, mixes and sweeps, which takes about an hour")

// run returns each policy's result, once its books are seen to add up.
func run(t *testing.T, w *Workload, options Options) map[string]report.Result {
	t.Helper()
	r, err := Run(t.Context(), w, options)
	if err != nil {
		t.Fatal(err)
	}
	results := map[string]report.Result{}
	for _, result := range r.Results {
		var epochs report.Epoch
		for _, epoch := range result.Epochs {
			epochs = report.Epoch{Gas: epochs.Gas + epoch.Gas, Writes: epochs.Writes + epoch.Writes, Reads: epochs.Reads + epoch.Reads}
		}
		want := report.Epoch{
			Gas: result.Gas, Writes: count(w.ops, opPut) + count(w.ops, opDelete), Reads: count(w.ops, opGet) + count(w.ops, opScan),
		}
		if epochs != want || result.Split.Total() != result.Gas || result.Operations() != want.Writes+want.Reads {
			t.Errorf("%s: the epochs add up to %+v and the split to %d, want %+v", result.Policy, epochs, result.Split.Total(), want)
		}
		results[result.Policy] = result
	}
	return results
}

func wantAutoWithin(t *testing.T, most float64, results map[string]report.Result) {
	t.Helper()
	auto, better := results["auto"].Gas, min(results["never"].Gas, results["always"].Gas)
	ratio := float64(auto) / float64(better)
	t.Logf("auto costs %d, which is %.3f of the better baseline", auto, ratio)
	if !(ratio <= most) {
		t.Errorf("want at most %v", most)
	}
}

// shortened keeps a workload's first operations and records, unless the test is run in full.
func shortened(w *Workload, ops, records int) *Workload {
	if !*full {
		w.ops, w.load = w.ops[:ops], w.load[:records]
		w.commit()
	}
	return w
}

func TestSlowAutoBeatsThePapersMarginOnThePriceTrace(t *testing.T) {
	testenv.Slow(t)
	wantAutoWithin(t, 0.92, run(t, parseData(t, "ether_2018_0425_0430_RW.data"), Options{}))
}

func TestAutoIsCloseToTheBetterBaselineOnYCSBLogs(t *testing.T) {
	for _, name := range []string{"workloada.Log", "workloade.Log"} {
		t.Run(name, func(t *testing.T) {
			wantAutoWithin(t, 1.03, run(t, shortened(parseData(t, name), 250, 1000), Options{}))
		})
	}
}

func TestAutoIsCloseToTheBetterBaselineOnMixes(t *testing.T) {
	for name, mostInFull := range map[string]float64{"A+B": 0.947, "A+E": 1.03, "A+F": 1.03} {
		t.Run(name, func(t *testing.T) {
			mix, most := Mix{Name: name, Records: 500, PhaseOps: 16, MaxScan: 4, Epoch: 8}, 1.03
			if *full {
				mix, most = Mix{Name: name, Seed: 1}, mostInFull
			}
			wantAutoWithin(t, most, run(t, generate(t, mix), Options{}))
		})
	}
}

func TestAutoIsCloseToTheBetterBaselineAtEveryRatio(t *testing.T) {
	sweep, ratios := Sweep{Operations: 170, Records: 64, RecordSize: 32}, []float64{1.0 / 8, 16}
	if *full {
		sweep, ratios = Sweep{Operations: 1024, Records: 4096, RecordSize: 32}, axes["ratio"].values
	}
	for _, ratio := range ratios {
		t.Run(fmt.Sprint(ratio), func(t *testing.T) {
			wantAutoWithin(t, 1.03, run(t, repeating{sweep, ratio, 0}.workload(), Options{}))
		})
	}
}

func TestBaselinesAndOptimalKeepTheirOrder(t *testing.T) {
	w := repeating{Sweep{Operations: 9, Records: 8, RecordSize: 32}, 2, 0}.workload()
	results := run(t, w, Options{Policies: []string{"always-preloaded", "optimal", "auto", "trace-reads", "trace-all", "AUTO"}})
	order := []string{"always-preloaded", "optimal", "auto", "trace-reads", "trace-all"}
	for i, name := range order[1:] {
		cheaper := results[order[i]]
		if cheaper.Gas == 0 || cheaper.Gas > results[name].Gas || name != "auto" && cheaper.Gas == results[name].Gas {
			t.Errorf("%s costs %d and %s %d", order[i], cheaper.Gas, name, results[name].Gas)
		}
	}
	preloaded := results["always-preloaded"]
	if preloaded.Hits != 6 || preloaded.Replicas != 0 {
		t.Errorf("always-preloaded has %d hits and placed %d replicas", preloaded.Hits, preloaded.Replicas)
	}
}

func TestInformedLiesBetweenOptimalAndTheBaselines(t *testing.T) {
	mix := Mix{Name: "A+B", Records: 2, PhaseOps: 20, Epoch: 4}
	results := run(t, generate(t, mix), Options{Policies: []string{"optimal", "informed", "never", "always"}})
	gas := results["informed"].Gas
	if gas < results["optimal"].Gas || gas >= min(results["never"].Gas, results["always"].Gas) {
		t.Errorf("informed costs %d, optimal %d, never %d and always %d",
			gas, results["optimal"].Gas, results["never"].Gas, results["always"].Gas)
	}
}

func TestInformedIsToldHowOftenKeysAreScanned(t *testing.T) {
	mix := Mix{Name: "A+E", Records: 200, RecordSize: 1, PhaseOps: 4000, MaxScan: 8}
	w := generate(t, mix)
	records, seen := newTruth(w.load), map[string]float64{}
	var scans float64
	for _, o := range w.ops {
		if o.kind != opScan {
			continue
		}
		scans++
		for _, record := range records.page(store.Range{Start: []byte(o.key), Limit: o.limit}).Records {
			seen[string(record.Key)]++
		}
	}
	w.rates.inserted = uint64(mix.Records) // The scans above met no inserted key.
	for key, told := range w.rates.popularities() {
		if math.Abs(seen[key]/scans-told.scanned) > 0.015 {
			t.Errorf("%s lies in %.3f of the scans, and informed is told %.3f", key, seen[key]/scans, told.scanned)
		}
	}
}

func TestInformedIsToldTheRatesAtWhichKeysAreDrawn(t *testing.T) {
	w := generate(t, Mix{Name: "A+B", Records: 50, RecordSize: 1, PhaseOps: 25_000})
	drawn := map[string]float64{}
	for _, o := range w.ops {
		drawn[o.key]++
	}
	for key, share := range w.rates.keyShares() {
		want := 100_000 * share
		if math.Abs(drawn[key]-want) > 4*math.Sqrt(want) {
			t.Errorf("%s was drawn %v times, want about %.0f", key, drawn[key], want)
		}
	}
}

func TestSCoinTradesOnEveryRead(t *testing.T) {
	w := parse(t, "W\nR 0x255ac46a26926b0000\nR 0x255ac46a26926b0000\nW\nW\nR 0x2446525bb0fca30000\nR 0x2446525bb0fca30000", 0)
	w.load = w.load[:16]
	plain, traded := run(t, w, Options{Policies: []string{"always"}}), run(t, w, Options{Policies: []string{"never", "always"}, SCoin: true})
	if traded["always"].Hits != 4 || traded["never"].Hits != 0 || traded["always"].Gas <= plain["always"].Gas {
		t.Errorf("through SCoin: %+v", traded)
	}
}

// Deletes, absent keys, uncommitted writes, and scans that span pages or pass the last key.
func awkwardWorkload(t *testing.T) *Workload {
	var log strings.Builder
	for i := range 20 {
		fmt.Fprintf(&log, "INSERT t k%02d [ field0=%s ]\n", i, strings.Repeat(string(rune('a'+i)), 4000))
	}
	log.WriteString("READ t k01\nDELETE t k01\nREAD t k01\nREAD t k01\nINSERT t k05x [ field0=v ]\nREAD t absent\nSCAN t k " +
		"15\nSCAN t k18 5\nSCAN t z 1\n")
	return parse(t, log.String(), 3)
}

func TestAwkwardReadsAreAnsweredOnEveryPathAndFork(t *testing.T) {
	requested := run(t, awkwardWorkload(t), Options{Policies: []string{"always"}})["always"]
	if requested.Hits != 1 || requested.Evictions != 1 {
		t.Errorf("by request: %d hits and %d evictions", requested.Hits, requested.Evictions)
	}
	got := run(t, awkwardWorkload(t), Options{Policies: []string{"auto"}, CarryProofs: true, Fork: eth.Amsterdam})["auto"]
	if got.Hits != 0 || got.Replicas != 0 || got.Split.Deliver != 0 {
		t.Errorf("by proof: %+v", got)
	}
}

func TestAWrongAnswerFailsTheRun(t *testing.T) {
	for _, read := range []string{"READ t k", "SCAN t k 1"} {
		j := job{workload: parse(t, "INSERT t k [ field0=v ]\nREAD t k\n"+read, 5)}
		never, err := policy.New("never", policy.Options{})
		if err != nil {
			t.Fatal(err)
		}
		// The checker's copy of the record changes after the first read, and the feed's does not.
		_, err = replay(t.Context(), j, never, Options{}, func() { j.workload.load[0].value[0] = 'w' })
		if !errors.Is(err, errWrongAnswer) {
			t.Errorf("%s: %v", read, err)
		}
	}
}

func TestSweepsHaveAPointForEachValueAndPolicy(t *testing.T) {
	small := axes["record-size"]
	small.values = []float64{32, 1024}
	base := repeating{Sweep{Operations: 3, Records: 4}, steadyRatio, 0}
	var done, total int
	r, err := small.run(t.Context(), base, Options{Policies: []string{"never", "always"}, Progress: func(d, t int) { done, total = d, t }})
	if err != nil {
		t.Fatal(err)
	}
	points := r.Sweeps[0].Points
	if len(points) != 4 || points[3].Value != 1024 || points[3].Policy != "always" || points[3].Gas <= points[1].Gas {
		t.Errorf("the points are %+v", points)
	}
	if !r.Synthetic || !strings.Contains(r.Notes[len(r.Notes)-1], "at 1024") || done == 0 || done != total {
		t.Errorf("notes %q, progress %d of %d", r.Notes, done, total)
	}
}

func TestMemorizingLearnsWhatMemorylessForgets(t *testing.T) {
	options := Options{Policies: []string{"memoryless", "memorizing"}, Tuning: policy.Options{K: 2, D: 2}}
	r, err := Sweep{Name: "algorithms", Operations: 24, Records: 4}.Run(t.Context(), options)
	if err != nil {
		t.Fatal(err)
	}
	forgets, learns := r.Results[0], r.Results[1]
	if forgets.Hits != 6 || learns.Hits <= 6 || learns.Gas >= forgets.Gas {
		t.Errorf("memoryless has %d hits for %d gas, and memorizing %d for %d", forgets.Hits, forgets.Gas, learns.Hits, learns.Gas)
	}
}

func TestBadOptionsAreRefusedBeforeAnyReplay(t *testing.T) {
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	for want, options := range map[string]Options{
		`unknown policy "sometimes"`: {Policies: []string{"never", "sometimes"}},
		"replay a mix":               {Policies: []string{"informed"}},
		"K is -1":                    {Tuning: policy.Options{K: -1}},
		"SCoin reads a price":        {SCoin: true},
		"consumer of its own":        {Policies: []string{"trace-all"}, CarryProofs: true},
	} {
		if _, err := Run(cancelled, parse(t, ycsbSample, 1), options); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	for want, sweep := range map[string]Sweep{"unknown sweep": {Name: "colour"}, "operations is -1": {Name: "k", Operations: -1}} {
		if _, err := sweep.Run(cancelled, Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
