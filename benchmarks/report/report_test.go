package report_test

import (
	"encoding/csv"
	"encoding/json"
	"io"
	"regexp"
	"strings"
	"testing"

	"github.com/grubrelay/grubrelay/benchmarks/report"
)

const hostile = "=<script>alert(1)</script>\x1b[2J"

func sample() report.Report {
	result := func(policy string, deliver uint64) report.Result {
		split := report.Split{Commit: 1_000_000, Read: 500_000, Deliver: deliver}
		return report.Result{Policy: policy, Gas: split.Total(), Reads: 20, Writes: 80, Split: split, Epochs: []report.Epoch{
			{Gas: 500_000, Writes: 40}, {Gas: split.Total() - 500_000, Writes: 40, Reads: 20},
		}}
	}
	never, auto := result("never", 1_500_000), result("auto", 0)
	return report.Report{
		Workload:  hostile,
		Synthetic: true,
		Settings:  []report.Setting{{Name: "fork", Value: "osaka"}},
		Notes:     []string{hostile},
		Results:   []report.Result{never, auto},
		Sweeps: []report.Sweep{{Title: "Sizes", Parameter: hostile, Points: []report.Point{
			never.Point(32), never.Point(0), auto.Point(0), {Value: 32, Policy: "other", Gas: 7, Operations: 1},
		}}},
	}
}

func render(t *testing.T, write func(io.Writer) error) string {
	t.Helper()
	var out strings.Builder
	if err := write(&out); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestTextComparesWithTheBaseline(t *testing.T) {
	text := regexp.MustCompile(" +").ReplaceAllString(render(t, sample().WriteText), " ")
	for _, want := range []string{
		"(synthetic)", "auto 1,500,000 15,000 0.500 20", "never 1,000,000 0 500,000 1,500,000", "\n0 30,000 15,000 -\n32 30,000 - 7\n",
	} {
		if !strings.Contains(text, want) {
			t.Errorf("no %q in\n%s", want, text)
		}
	}
	if strings.Contains(text, "\x1b") {
		t.Error("an escape reached the terminal")
	}
}

func TestCSVHasARowForEachResultAndPoint(t *testing.T) {
	rows, err := csv.NewReader(strings.NewReader(render(t, sample().WriteCSV))).ReadAll()
	if err != nil || len(rows) != 7 {
		t.Fatalf("%d rows, %v", len(rows), err)
	}
	never := map[string]string{}
	for i, name := range rows[0] {
		never[name] = rows[1][i]
	}
	if never["workload"] != "'"+hostile || never["gas"] != "3000000" ||
		never["deliver"] != "1500000" || never["reads"] != "20" || never["synthetic"] != "true" {
		t.Errorf("got %v", never)
	}
}

func TestJSONStartsEachResultWithItsTotals(t *testing.T) {
	encoded, _ := json.Marshal(sample())
	if !strings.Contains(string(encoded), `"results":[{"policy":"never","gas":3000000,"reads":20,`) {
		t.Errorf("got %s", encoded)
	}
}

func TestHTMLIsSelfContainedWhateverItHolds(t *testing.T) {
	unsafe := regexp.MustCompile(`<script|<link|src=|href=|NaN|Inf|ZgotmplZ|%!`)
	flat := sample()
	flat.Results, flat.Sweeps[0].Points = []report.Result{{Policy: "auto", Epochs: make([]report.Epoch, 3)}}, []report.Point{{}}
	for name, r := range map[string]report.Report{
		"sample": sample(), "empty": {}, "all zero": flat, "no points": {Sweeps: []report.Sweep{{}}},
	} {
		found := unsafe.FindString(render(t, r.WriteHTML))
		if found != "" {
			t.Errorf("%s: the page has %q", name, found)
		}
	}
	page := render(t, sample().WriteHTML)
	for _, want := range []string{
		"&lt;script&gt;", "auto, costs 1.5M gas: 50.0% less than never.", "never, epoch 2: 41,667", "never, deliver: 1,500,000", "is generated",
	} {
		if !strings.Contains(page, want) {
			t.Errorf("the page lacks %q", want)
		}
	}
}

func TestTokensAndModesAreInEveryForm(t *testing.T) {
	r := sample()
	r.Figure, r.Sweeps[0].Figure = "Figure 6", "Figure 11"
	for i, trust := range []string{"pow", "owner"} {
		r.Results[i].Trust, r.Results[i].Commit, r.Results[i].Policy = trust, "fixed", "auto"
		r.Results[i].Tokens = []report.Token{
			{Reads: 16}, {Token: hostile, Reads: 4, Hits: 1, HitRate: 0.25, Gas: 8000, Delay: 7, LongestDelay: 9},
		}
	}
	text := regexp.MustCompile(" +").ReplaceAllString(render(t, r.WriteText), " ")
	if !strings.Contains(text, "owner fixed auto (no label) 16") ||
		!strings.Contains(text, " 4 7 9 8,000 2,000 25.0%") || strings.Contains(text, "\x1b") {
		t.Error(text)
	}
	page := render(t, r.WriteHTML)
	for _, want := range []string{
		"<td>25.0%</td>", "totals behind Figure 6", "answers Figure 6", "Figure 16", "answers Figure 11", "is trust owner",
	} {
		if !strings.Contains(page, want) || strings.Contains(page, "<script") {
			t.Errorf("the page lacks %q, or has a script", want)
		}
	}
}
