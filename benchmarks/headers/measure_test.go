package headers

import (
	"os"
	"slices"
	"testing"
	"time"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/contracts/testenv"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
)

// Generated headers are out of order in time more often than real ones, and each then costs more.
func holdBudgets(t *testing.T, chain Chain, headerOf200 uint64) {
	report, err := Measure(t.Context(), chain, eth.Osaka, func(int, int) {})
	if err != nil {
		t.Fatal(err)
	}
	t.Log(report.Text())
	budgets := map[string]struct{ mean, most uint64 }{
		"pow, a header in commits of 1":      {mean: 36_000},
		"pow, a header in commits of 6":      {mean: 7_900},
		"pow, a header in commits of 80":     {mean: 2_450},
		"pow, a header in commits of 200":    {mean: headerOf200},
		"owner, a commit of any size":        {31_000, 31_000},
		"pow, a replica in a reused slot":    {6_500, 6_500},
		"owner, a replica in a reused slot":  {6_500, 6_500},
		"a payment, by carried proof":        {mean: 74_400},
		"a payment, by replica":              {mean: 72_000},
		"each of ten payments of one block":  {mean: 44_000},
		"each of ten payments of ten blocks": {mean: 52_000},
	}
	if len(report.Rows) != len(budgets) {
		t.Fatalf("%d rows for %d budgets", len(report.Rows), len(budgets))
	}
	for _, row := range report.Rows {
		budget := budgets[row.Name]
		if row.Mean > budget.mean || budget.most != 0 && row.Most > budget.most || row.Least < 2_000 {
			t.Errorf("%+v does not fit the budget %+v", row, budget)
		}
	}
}

func TestBudgetsOnGeneratedHeaders(t *testing.T) { holdBudgets(t, generated(), 2_180) }

func TestBudgetsOnRealHeaders(t *testing.T) {
	file, err := os.Open(testenv.Data(t, "headers/mainnet-822528-830592.bin"))
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	chain, err := Read(file.Name(), file, Origin{})
	if err != nil {
		t.Fatal(err)
	}
	holdBudgets(t, chain, 2_150)

	// Without a name, the first change of bits shows where a period starts.
	got := locate("", chain.Headers[5:], Origin{}).fromPeriodStart()
	if got.Headers[0] != chain.Headers[btc.PeriodLength] {
		t.Errorf("anchored at %s", got.Headers[0].Hash())
	}
}

func TestAnOwnersCommitsCostTheSameInEveryRun(t *testing.T) {
	var runs [2][]uint64
	for i := range runs {
		var err error
		if runs[i], err = (bench{fork: eth.Osaka}).commits(t.Context(), generated(), relay.TrustOwner, "never", 1); err != nil {
			t.Fatal(err)
		}
		time.Sleep(time.Duration(1-i) * time.Second) // So that the wall clock has moved on.
	}
	if !slices.Equal(runs[0], runs[1]) {
		t.Errorf("two runs differ:\n%v\n%v", runs[0], runs[1])
	}
}
