package feedbench

import (
	"bytes"
	"fmt"
	"math"
	"math/big"
	"os"
	"reflect"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"github.com/grubrelay/grubrelay/contracts/testenv"
)

const (
	oracleSample = "W\nR\t0x0a\nR\t0x0a\nW\nW\t0x14\nW\nR\t0x1e"
	ycsbSample   = `***************** properties *****************
"recordcount"="2"
**********************************************
INSERT usertable user1 [ field0=a ] field1="b=, ]
INSERT usertable user2 [ field0= c  ]
READ usertable user1 [ <all fields>]
UPDATE usertable user1 [ field1=d ]
SCAN usertable user1 7 [ field0 ]
INSERT usertable user3 [ field0=e ]
DELETE usertable user2
[OVERALL], RunTime(ms), 10
`
)

func parse(t *testing.T, text string, epoch int) *Workload {
	t.Helper()
	w, err := Parse("trace", strings.NewReader(text), epoch)
	if err != nil {
		t.Fatal(err)
	}
	return w
}

func parseData(t *testing.T, name string) *Workload {
	t.Helper()
	text, err := os.ReadFile(testenv.Data(t, "traces/"+name))
	if err != nil {
		t.Fatal(err)
	}
	return parse(t, string(text), 0)
}

func count(ops []op, kind opKind) (n int) {
	for _, o := range ops {
		if o.kind == kind {
			n++
		}
	}
	return n
}

func TestOracleTrace(t *testing.T) {
	w := parse(t, oracleSample, 0)
	var story []string
	for _, o := range w.ops {
		if o.key == etherKey {
			story = append(story, map[opKind]string{opPut: new(big.Int).SetBytes(o.value).String(), opGet: "read"}[o.kind])
		}
	}
	got := strings.Join(story, " ")
	if got != "10 read read 11 20 30 read" {
		t.Errorf("Ether's story is %q", got)
	}
	if len(w.load) != 4096 || count(w.ops, opPut) != 40 || count(w.ops, opCommit) != 4 {
		t.Errorf("%d assets, %d writes and %d commits", len(w.load), count(w.ops, opPut), count(w.ops, opCommit))
	}
}

func TestYCSBLog(t *testing.T) {
	w := parse(t, ycsbSample, 3)
	wantLoad := []record{{"user1", []byte(`a ]"b=,`)}, {"user2", []byte(" c ")}}
	wantOps := []op{
		{opGet, record{"user1", nil}, 0}, {opPut, record{"user1", []byte("a ]d")}, 0}, {opScan, record{"user1", nil}, 7}, {kind: opCommit},
		{opPut, record{"user3", []byte("e")}, 0}, {opDelete, record{"user2", nil}, 0}, {kind: opCommit},
	}
	if !reflect.DeepEqual(w.load, wantLoad) || !reflect.DeepEqual(w.ops, wantOps) {
		t.Errorf("load %q\nops %v", w.load, w.ops)
	}
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	for _, clean := range []string{oracleSample, ycsbSample} {
		utf16, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(clean)
		if err != nil {
			t.Fatal(err)
		}
		saved := map[string]string{
			"BOM and CRLF": "\ufeff" + strings.ReplaceAll(clean, "\n", "\r\n"),
			"UTF-16":       utf16,
			"blank rows":   "\n" + strings.ReplaceAll(clean, "\n", " \n\n"),
			"lower case":   strings.NewReplacer("W\n", "w\n", "R\t", "r\t", "READ", "read").Replace(clean),
		}
		if clean == oracleSample {
			saved["a spreadsheet's CSV"] = strings.NewReplacer("W\n", "W;\n;\n", "\t", ";").Replace(clean)
		}
		for name, text := range saved {
			if !reflect.DeepEqual(parse(t, text, 0), parse(t, clean, 0)) {
				t.Errorf("%s changes the workload of %.10q", name, clean)
			}
		}
	}
}

func TestBadTracesNameTheLineAndTheCause(t *testing.T) {
	for text, want := range map[string]string{
		"":                                   "trace is neither a price trace",
		"W\t560096\nR\t560090\t560176":       "trace is neither a price trace",
		"Prices in April\nW":                 `trace:1: "Prices in April" is neither`,
		"kind,height\nread,5,6":              "trace is neither a price trace",
		"W\nR\n":                             `trace:2: "R" is neither`,
		"W\n\nR 0xzz":                        `trace:3: the price "0xzz" is not`,
		"W\nR 0x00":                          "trace:2: the price",
		"W\nR 0x1" + strings.Repeat("0", 32): "at most 128 bits",
		"INSERT t k [ field0=a ]":            "has only inserts",
		"READ t k\nFETCH t k":                `trace:2: "FETCH t k" is not an operation`,
		"READ t k\nUPDATE t k [ field0=a":    "trace:2: the fields",
		"READ t k\nUPDATE t k [ field0= ]":   "trace:2: the record is empty",
		"SCAN t k 0 [ field0 ]":              "trace:1: the scan's length",
		"READ t " + strings.Repeat("k", 129): "trace:1: the key has 129 bytes",
		"UPDATE t k [ field0=" + strings.Repeat("v", 4097) + " ]": "trace:1: the value has 4097 bytes",
	} {
		if _, err := Parse("trace", strings.NewReader(text), 0); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.40q gives %v, want %q", text, err, want)
		}
	}
}

func TestTheAuthorsTraces(t *testing.T) {
	for name, want := range map[string]string{
		"ether_2018_0425_0430_RW.data": "4096 loaded, 7910 writes, 530 reads, 0 scans",
		"workloada.Log":                "65536 loaded, 489 writes, 511 reads, 0 scans",
		"workloade.Log":                "16384 loaded, 4717 writes, 0 reads, 915 scans",
	} {
		w := parseData(t, name)
		got := fmt.Sprintf("%d loaded, %d writes, %d reads, %d scans",
			len(w.load), count(w.ops, opPut), count(w.ops, opGet), count(w.ops, opScan))
		if got != want {
			t.Errorf("%s has %s, want %s", name, got, want)
		}
	}
}

func TestGeneratedKeysAreYCSBs(t *testing.T) {
	for i, loaded := range parseData(t, "workloade.Log").load {
		key := ycsbKey(uint64(i))
		if key != loaded.key {
			t.Fatalf("record %d is %s, and YCSB's is %s", i, key, loaded.key)
		}
	}
}

func generate(t *testing.T, mix Mix) *Workload {
	t.Helper()
	w, err := mix.Generate()
	if err != nil {
		t.Fatal(err)
	}
	return w
}

func TestMixesHaveYCSBsSharesAndSkew(t *testing.T) {
	// For each operation drawn, over both workloads of the mix.
	for name, want := range map[string][3]float64{"A+B": {0.725, 0.275, 0}, "A+E": {0.25, 0.275, 0.475}, "a+f": {0.75, 0.5, 0}} {
		w := generate(t, Mix{Name: name, RecordSize: 1})
		for i, kind := range []opKind{opGet, opPut, opScan} {
			got := float64(count(w.ops, kind)) / (4 * 4096)
			if math.Abs(got-want[i]) > 0.01 {
				t.Errorf("%s: kind %d has a share of %.3f, want %.3f", name, kind, got, want[i])
			}
		}
		uses, hottest := map[string]int{}, 0
		for _, o := range w.ops {
			if o.kind != opCommit {
				uses[o.key]++
				hottest = max(hottest, uses[o.key])
			}
		}
		share := float64(hottest) / float64(len(w.ops))
		if len(w.load) != 65536 || math.Abs(share-1/26.469) > 0.006 {
			t.Errorf("%s: %d records, of which the hottest has %.3f of the operations", name, len(w.load), share)
		}
	}
}

func TestMixesAreSeeded(t *testing.T) {
	mix := Mix{Name: "A+E", Records: 100, PhaseOps: 50, Seed: 1}
	first, again := generate(t, mix), generate(t, mix)
	mix.Seed++
	if !reflect.DeepEqual(first, again) || reflect.DeepEqual(first.ops, generate(t, mix).ops) {
		t.Error("a mix must depend on its seed and on nothing else")
	}
}

func TestBadMixesAreRefused(t *testing.T) {
	for want, mix := range map[string]Mix{
		"unknown mix":         {Name: "A+Z"},
		"records is -1":       {Name: "A+B", Records: -1},
		"record-size is 5000": {Name: "A+B", RecordSize: 5000},
		"more than 1 GiB":     {Name: "A+B", Records: 1 << 22},
	} {
		if _, err := mix.Generate(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v gives %v, want %q", mix, err, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add([]byte(oracleSample))
	f.Add([]byte(ycsbSample))
	f.Fuzz(func(t *testing.T, text []byte) {
		w, err := Parse("trace", bytes.NewReader(text), 0)
		if err != nil {
			return
		}
		for _, o := range w.ops {
			if o.kind == opPut && (len(o.value) == 0 || checkRecord(o.key, o.value) != nil) {
				t.Fatalf("the feed would refuse %q = %q", o.key, o.value)
			}
		}
	})
}
