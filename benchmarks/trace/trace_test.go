package trace_test

import (
	"bytes"
	"io"
	"math"
	"os"
	"reflect"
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
		if got := parse(t, text).Ops; !reflect.DeepEqual(got, want) {
			t.Errorf("%s: got %v", name, got)
		}
	}
}

func TestMalformedRowsAreNamed(t *testing.T) {
	for text, want := range map[string]string{
		"":                                       "f has no commits",
		"R 5 9":                                  "f has no commits",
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
	if want := [][]uint32{{100, 95, 90}, {101, 96}, {200, 95}}; !reflect.DeepEqual(got, want) {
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
		if read := parse(t, file.String()); !read.Synthetic || !reflect.DeepEqual(read.Ops, generated.Ops) {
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
	_ = stats.WriteText(t.Output())
}

func FuzzParse(f *testing.F) {
	f.Add("W\t100\nR\t90\t180\n")
	f.Add("operation,height,time\ncommit,9,2020-01-02 03:04:05 UTC\nmint,2,\n")
	f.Fuzz(func(t *testing.T, text string) {
		parsed, err := trace.Parse("f", strings.NewReader(text))
		if err != nil {
			return
		}
		if stats := parsed.Stats(); stats.Reads+stats.Commits > len(parsed.Ops) {
			t.Errorf("%d operations gave %+v", len(parsed.Ops), stats)
		}
	})
}
