package trace_test

import (
	"bytes"
	"fmt"
	"io"
	"math"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"github.com/grubrelay/grubrelay/benchmarks/trace"
	"github.com/grubrelay/grubrelay/contracts/testenv"
)

func parse(t *testing.T, text string) trace.Trace {
	t.Helper()
	parsed, err := trace.Parse("f", strings.NewReader(text))
	if err != nil {
		t.Fatal(err)
	}
	return parsed
}

func TestSavedFormsReadLikeTheCleanOne(t *testing.T) {
	const clean = "W\t1100\nR\t1090\t1180\nR\t1090\t1180\nW\t66100\n"
	want := []trace.Op{
		{Kind: trace.Commit, Height: 1100},
		{Kind: trace.Read, Height: 1090, Tip: 1180},
		{Kind: trace.Read, Height: 1090, Tip: 1180},
		{Kind: trace.Commit, Height: 66100},
	}
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(strings.ReplaceAll(clean, "\n", "\r\n"))
	for name, text := range map[string]string{
		"clean":           clean,
		"no last newline": strings.TrimSpace(clean),
		"UTF-16":          utf16,
		"typed":           "# mine\nw  1100\n\n r 1090 1180 \nr 1090 1180\nw 66,100",
		"Excel":           "\uFEFFsep=;\r\nTrace of May;;\r\nW;1100;\r\n;;\r\n\"R\";\"1.090\";1180\r\nR;1090;1180\r\nW;66100;\r\n",
		"table":           "Height;Tip;Operation\n1100;;Commit\n1090;1180;read\n1090;1180;R\n66100;;W",
		"JSON Lines": `{"operation":"commit","height":1100}` + strings.Repeat("\n"+`{"operation":"read","height":1090,"tip":1180}`, 2) +
			"\n" + `{"operation":"commit","height":66100}`,
	} {
		got := parse(t, text).Ops
		if !reflect.DeepEqual(got, want) {
			t.Errorf("%s: got %v", name, got)
		}
	}
}

func TestMalformedRowsAreNamed(t *testing.T) {
	for text, want := range map[string]string{
		"":                                       "f has no operations",
		"txid,amount\nab,5":                      `f:2: "ab,5" is not an operation; write`,
		"height,time\n5,\n,2020-05-01":           "f:3: height: some rows have one and others only a time",
		"token,time\nWBTC,":                      "f:2: the row has neither a height nor a time",
		"time\n1999-05-01":                       `f:2: time: "1999-05-01" is out of range`,
		"paid at time,amount\n2020-05-01,1":      "f:1: no header row names the columns time",
		"X 100\nW 200":                           `f:1: "X 100" is not an operation`,
		"W 100\n\noops":                          `f:3: "oops" is not an operation`,
		"W 100\nR":                               `f:2: "R" has the wrong number of fields`,
		"W 100 200":                              `f:1: "W 100 200" has the wrong number of fields`,
		"W 100\nR -4 100":                        `f:2: height: "-4" is not a whole number`,
		"W 100\nW 99":                            "f:2: the commit at 99 comes after one at 100",
		"W 100\nR\t\t180":                        "f:2: height: the cell is empty",
		"W 0":                                    "f:1: heights run from 1",
		"W 1\nW 4294967297":                      "f:2: height: 4294967297 is too high",
		"operation,height\nswap,4":               `f:2: operation: "swap" is not commit, mint, burn or read`,
		"operation,height,time\nmint,4,1/2/2020": `f:2: time: "1/2/2020" could start with the day or the month`,
	} {
		if _, err := trace.Parse("f", strings.NewReader(text)); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", text, err, want)
		}
	}
}

func TestReadsWaitForSixConfirmations(t *testing.T) {
	s := parse(t, "R 95\nW 100\nR 96\nR 90\nW 100\nW 101\nW 200\nR 95\nR 196").Schedule()
	var got [][]uint32
	for _, epoch := range s.Epochs {
		heights := []uint32{epoch.Height}
		for _, read := range epoch.Reads {
			heights = append(heights, read.Height)
		}
		got = append(got, heights)
	}
	want := [][]uint32{{100, 95, 90}, {101, 96}, {200, 95}}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	if s.Anchor != 89 || len(s.Unanswered) != 1 || s.Unanswered[0].Height != 196 {
		t.Errorf("anchor %d, unanswered %v", s.Anchor, s.Unanswered)
	}
}

func generate(t *testing.T, options trace.GenerateOptions) trace.Trace {
	t.Helper()
	generated, err := trace.Generate(options)
	if err != nil {
		t.Fatal(err)
	}
	return generated
}

func TestGeneratedTraceFollowsThePaper(t *testing.T) {
	generated := generate(t, trace.GenerateOptions{Seed: 7, Blocks: 20_000})
	stats := generated.Stats()
	for _, count := range stats.ReadsPerWrite {
		if math.Abs(count.Percent-count.PaperPercent) > 0.05 { // the paper's column adds up to 100.04
			t.Errorf("%.2f%% of blocks have %d reads; the paper has %.2f%%", count.Percent, count.Reads, count.PaperPercent)
		}
	}
	if stats.Delay.Median < 24 || stats.Delay.Median > 32 || len(stats.Tokens) != 8 || stats.Unanswered != 0 {
		t.Errorf("got %+v", stats)
	}
	epochs := generated.Schedule().Epochs
	early := trace.Schedule{Epochs: epochs[:len(epochs)/2]}.Reads()
	if early == 0 || early*5 > stats.Reads {
		t.Errorf("the write-heavy half has %d of %d reads", early, stats.Reads)
	}
}

func TestGeneratedTraceIsSeededAndStaysLabelled(t *testing.T) {
	generated := generate(t, trace.GenerateOptions{Seed: 1})
	if !reflect.DeepEqual(generated, generate(t, trace.GenerateOptions{Seed: 1})) {
		t.Error("one seed gave two traces")
	}
	if reflect.DeepEqual(generated.Ops, generate(t, trace.GenerateOptions{Seed: 2}).Ops) {
		t.Error("two seeds gave one trace")
	}
	for format, write := range map[string]func(io.Writer) error{"CSV": generated.WriteCSV, "JSON Lines": generated.WriteJSONLines} {
		var file bytes.Buffer
		if err := write(&file); err != nil {
			t.Fatal(err)
		}
		read := parse(t, file.String())
		if !read.Synthetic || !reflect.DeepEqual(read.Ops, generated.Ops) {
			t.Errorf("the trace changed on its way through %s", format)
		}
	}
}

func TestStatsOfAWorkedTrace(t *testing.T) {
	stats := parse(t, "W 1\nR 10 40\nR 10 16\nR 12\nW 100").Stats()
	counts := stats.ReadsPerWrite
	if counts[0].Blocks != 98 || counts[1].Blocks != 1 || counts[2].Blocks != 1 {
		t.Errorf("reads per write: %+v", counts)
	}
	// Blocks 10 and 11 are under two windows, 12 to 15 under three, 16 and 17 under one.
	if counts[1].SixBlockPercent != 2 || counts[2].SixBlockPercent != 2 || counts[3].SixBlockPercent != 4 {
		t.Errorf("counting six: %+v", counts)
	}
	buckets := []trace.DelayBucket{
		{FromHours: 0}, {FromHours: 1, Reads: 1}, {FromHours: 2}, {FromHours: 4, Reads: 1},
		{FromHours: 8, Reads: 1}, {FromHours: 16}, {FromHours: 32},
	}
	if stats.Delay.Median != 30 || stats.Delay.Max != 88 || !reflect.DeepEqual(stats.Delay.Buckets, buckets) {
		t.Errorf("delay: %+v", stats.Delay)
	}
}

func TestThePapersTrace(t *testing.T) {
	text, err := os.ReadFile(testenv.Data(t, "traces/whole_trace.data"))
	if err != nil {
		t.Fatal(err)
	}
	stats := parse(t, string(text)).Stats()
	if stats.Commits != 1000 || stats.Reads != 1214 || stats.Unanswered != 2 || stats.Synthetic {
		t.Errorf("got %+v", stats)
	}
	if stats.Proofs != (trace.Proofs{Runs: 28, Reads: 187}) || len(stats.Notes) != 1 {
		t.Errorf("unfolded, it sees %+v and says %q", stats.Proofs, stats.Notes)
	}
	folded := parse(t, string(text)).FoldProofs().Stats()
	if folded.Reads != 1055 || len(folded.Tokens) != 1 || folded.Tokens[0].Token != "tBTC" || folded.Tokens[0].Reads != 28 {
		t.Errorf("folded: %+v", folded)
	}
	// The paper rounds the share of unread blocks to one decimal, and its column adds up to 100.04.
	for _, count := range folded.ReadsPerWrite[1:] {
		if math.Abs(count.SixBlockPercent-count.PaperPercent) > 0.035 {
			t.Errorf("%.3f%% of blocks have %d reads; the paper has %.2f%%", count.SixBlockPercent, count.Reads, count.PaperPercent)
		}
	}
	_ = folded.WriteText(t.Output())
}

func TestOnlyUnlabelledRunsOfSixAreFolded(t *testing.T) {
	rows := func(format string, first, count int) (text string) {
		for height := first; height < first+count; height++ {
			text += fmt.Sprintf(format+"\n", height)
		}
		return text
	}
	const header = "operation,height,token\n"
	// Two proofs that overlap, five reads, and six mints each of a named and an unnamed token.
	reads := rows("read,%d,", 10, 7) + rows("read,%d,", 16, 6) + rows("read,%d,",
		30, 5) + rows("read,%d,WBTC", 40, 6) + rows("mint,%d,", 50, 6)
	folded := parse(t, header+reads+"commit,99,").FoldProofs()
	want := []trace.Op{{Kind: trace.Read, Height: 10, Token: "tBTC"}, {Kind: trace.Read, Height: 16, Token: "tBTC"}}
	if !slices.Equal(folded.Ops[:2], want) {
		t.Errorf("got %v", folded.Ops)
	}
	if len(folded.Ops) != 2+5+6+6+1 || folded.Proofs() != (trace.Proofs{Runs: 2, Reads: 13, Folded: true}) {
		t.Errorf("%d operations are left, after %+v", len(folded.Ops), folded.Proofs())
	}
	notes := parse(t, header+reads).Notes()
	if notes != nil {
		t.Errorf("of a user's own payments it says %q", notes)
	}
}

func TestPaymentsAloneAreReadByHeightOrByTime(t *testing.T) {
	for name, text := range map[string]string{
		"the paper's format": "R 840003\nR 840000",
		"heights":            "Payments to date\nBlock Height;Amount\n840003;5\n840000;7",
		"times":              "txid,Timestamp\nab,2024-04-20 00:45\ncd,2024-04-20T02:10:00+02:00",
		"a plain table":      "token,operation,txid,time\nWBTC,Deposit,ab,2024-04-20 00:45\nWBTC,burn,cd,1713571800",
		"JSON Lines":         `{"time":"2024-04-20T00:45:00Z"}` + "\n" + `{"time":1713571800}`,
	} {
		parsed := parse(t, text)
		s := parsed.Schedule()
		// Each block is an epoch, and each read runs at its sixth confirmation.
		if s.Anchor != 839_999 || len(s.Epochs) != 9 || len(s.Epochs[5].Reads) != 1 || len(s.Epochs[8].Reads) != 1 || parsed.Notes() != nil {
			t.Errorf("%s: %+v", name, s)
		}
		stats := parsed.Stats()
		if stats.Commits != 0 || stats.Reads != 2 || stats.Delay.Max != 5 {
			t.Errorf("%s: %+v", name, stats)
		}
	}
	notes := parse(t, "date\n2024-04-20\n2024-04-20").Notes()
	if len(notes) != 1 || !strings.Contains(notes[0], "dates but no times") {
		t.Errorf("of whole days it says %q", notes)
	}
}

func TestATokenIsOneHoweverItIsTyped(t *testing.T) {
	tokens := parse(t, "token,height\nWBTC,1\nwbtc,2\nＷＢＴＣ,3\ntBTC,4").Stats().Tokens
	if len(tokens) != 2 || tokens[0].Token != "WBTC" || tokens[0].Reads != 3 {
		t.Errorf("got %+v", tokens)
	}
}

func FuzzParse(f *testing.F) {
	f.Add("W\t100\nR\t90\t180\n")
	f.Add("operation,height,time\ncommit,9,2020-01-02 03:04:05 UTC\nmint,2,\n")
	f.Add("token,time\nWBTC,2020-01-02 03:04\n")
	f.Fuzz(func(t *testing.T, text string) {
		parsed, err := trace.Parse("f", strings.NewReader(text))
		if err != nil {
			return
		}
		stats := parsed.Stats()
		if stats.Reads+stats.Commits > len(parsed.Ops) {
			t.Errorf("%d operations gave %+v", len(parsed.Ops), stats)
		}
	})
}
