package yearly

import (
	"encoding/json"
	"flag"
	"fmt"
	"math"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"golang.org/x/text/language"
	"golang.org/x/text/message"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/relay"
)

var update = flag.Bool("update", false, "measure every figure, and rewrite costs.json and the manual's table")

const manual = "../../../../docs/gas.md"

var (
	modes   = []relay.Trust{relay.TrustPoW, relay.TrustOptimistic, relay.TrustOwner}
	trusted = map[relay.Trust]string{relay.TrustPoW: "nobody", relay.TrustOptimistic: "one honest watcher", relay.TrustOwner: "one key"}
	inDocs  = regexp.MustCompile(`(?s)<!-- year -->\n.*<!-- /year -->`)
)

func gasAYear(s service, payment uint64, paymentsADay int) uint64 {
	return s.gasAYear + payment*uint64(paymentsADay*daysAYear)
}

// measure takes a whole difficulty period for each figure. A fixed schedule's commits do not depend on the load.
func measure(t *testing.T, trust relay.Trust, commit string) Cost {
	cost, payment := Cost{Trust: trust, Commit: commit}, paymentGas(t, trust)
	var served service
	var waits []time.Duration
	for i, paymentsADay := range slices.Backward(PaymentsADay[:]) {
		if commit == "on-demand" || waits == nil {
			served = serve(t, trust, commit == "on-demand", newLoad(paymentsADay, btc.PeriodLength))
		}
		if cost.Gas[i] = gasAYear(served, payment, paymentsADay); waits == nil {
			waits = served.waits
		}
	}
	var total time.Duration
	for _, wait := range waits {
		total += wait
	}
	cost.WaitMinutes, cost.LongestWaitMinutes = int(math.Round(total.Minutes()/float64(len(waits)))), int(slices.Max(waits).Minutes())
	return cost
}

func table(costs []Cost) string {
	text := "<!-- year -->\n| `--trust` | `--commit` | Idle | 1 payment a day | 10 | 100 | Wait, mean and longest | Who is trusted |\n|---|---|--:|--:|--:|--:|--:|---|\n"
	for _, cost := range costs {
		text += fmt.Sprintf("| `%s` | `%s` |", cost.Trust, cost.Commit)
		for _, gas := range cost.Gas {
			text += message.NewPrinter(language.English).Sprintf(" %.0f |", float64(gas)/1e6)
		}
		text += fmt.Sprintf(" %d, %d min | %s |\n", cost.WaitMinutes, cost.LongestWaitMinutes, trusted[cost.Trust])
	}
	return text + "<!-- /year -->"
}

// rewrite measures each row in a subtest, so that -run can pick some.
func rewrite(t *testing.T) {
	costs := make([]Cost, 2*len(modes))
	copy(costs, Costs())
	var lines []string
	for i := range costs {
		trust, commit := modes[i/2], []string{"fixed", "on-demand"}[i%2]
		t.Run(string(trust)+"-"+commit, func(t *testing.T) {
			costs[i] = measure(t, trust, commit)
			t.Logf("%+v", costs[i])
		})
		lines = append(lines, string(must(json.Marshal(costs[i]))))
	}
	measured = []byte("[\n  " + strings.Join(lines, ",\n  ") + "\n]\n")
	for path, content := range map[string][]byte{"costs.json": measured, manual: inDocs.ReplaceAllLiteral(must(os.ReadFile(manual)), []byte(table(costs)))} {
		if err := os.WriteFile(path, content, 0o644); err != nil {
			t.Fatal(err)
		}
	}
}

// Between them, the samples have every kind of transaction that the figures are made of.
func TestTheCostsAreWhatReceiptsSay(t *testing.T) {
	if *update {
		rewrite(t)
	}
	costs := Costs()
	if len(costs) != 2*len(modes) || string(inDocs.Find(must(os.ReadFile(manual)))) != table(costs) {
		t.Fatalf("run this test with -update: the manual should have\n%s", table(costs))
	}
	const oneADay = 1
	for pair := range slices.Chunk(costs, 2) {
		fixed, onDemand, trust := pair[0], pair[1], pair[0].Trust
		near := func(what string, recorded, got uint64) {
			if math.Abs(float64(recorded)/float64(got)-1) > 0.01 {
				t.Errorf("%s, %s: %d gas is recorded, and receipts give %d: run this test with -update", trust, what, recorded, got)
			}
		}
		near("fixed and idle", fixed.Gas[0], serve(t, trust, false, newLoad(0, blocksADay)).gasAYear)
		served := serve(t, trust, true, newLoad(oneADay, btc.PeriodLength))
		near("on demand", onDemand.Gas[oneADay], gasAYear(served, paymentGas(t, trust), oneADay))
	}
}
