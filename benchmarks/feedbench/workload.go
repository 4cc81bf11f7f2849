// Package feedbench measures the key-value feed. It replays a workload through the feed's own owner,
// provider and contracts on the embedded chain, checks every answer and sums the receipts.
package feedbench

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"math/rand/v2"
	"strings"

	"github.com/grubrelay/grubrelay/benchmarks/report"
	"github.com/grubrelay/grubrelay/store"
	"github.com/grubrelay/grubrelay/store/textfile"
)

const (
	// defaultEpoch is the number of YCSB operations between commits. The paper batches as many.
	defaultEpoch = 32

	maxOperations = 5_000_000
	maxLineBytes  = 64 << 10
	sniffBytes    = 64 << 10
)

// Workload is a feed's first records and the operations on them.
type Workload struct {
	name      string
	synthetic bool
	settings  []report.Setting
	// load is in the feed before gas is counted.
	load []record
	ops  []op
	// priceKey is set if the reads are all of one key, which holds Ether's price.
	priceKey string
	// rates is set if the operations are drawn independently, at rates that are known.
	rates *rates
}

type record struct {
	key   string
	value []byte
}

type opKind uint8

const (
	opPut opKind = iota
	opDelete
	opCommit // ends an epoch: until then, reads do not see its writes
	opGet
	opScan
)

type op struct {
	kind opKind
	record
	limit int // of a scan
}

func (w *Workload) add(kind opKind, key string, value []byte) {
	w.ops = append(w.ops, op{kind: kind, record: record{key, value}})
}

func (w *Workload) commit() { w.add(opCommit, "", nil) }

func (w *Workload) note(name string, value int) {
	w.settings = append(w.settings, report.Setting{Name: name, Value: fmt.Sprint(value)})
}

func checkEpoch(size int) error { return inRange("epoch", size, 1, store.MaxChanges) }

// cutIntoEpochs puts a commit after every size operations, and after the last.
func (w *Workload) cutIntoEpochs(size int) {
	ops := w.ops
	w.ops = make([]op, 0, len(ops)+len(ops)/size+1)
	for i, o := range ops {
		w.ops = append(w.ops, o)
		if (i+1)%size == 0 || i+1 == len(ops) {
			w.commit()
		}
	}
	w.note("epoch", size)
}

type format int

const (
	unknownFormat format = iota
	oracleFormat
	ycsbFormat
)

// detect recognises a log by its first line that is not YCSB's own chatter, and a price trace by its
// first W or R line, so that a title above that is reported as what it is.
func detect(head []byte) format {
	first := true
	for line := range strings.Lines(string(head)) {
		fields := oracleFields(line)
		switch {
		case len(fields) == 0 || isYCSBChatter(line):
			continue
		case first && len(fields) > 1 && isYCSBOperation(fields[0]) && ycsbLine.MatchString(line):
			return ycsbFormat
		case isOracleLine(fields):
			return oracleFormat
		case strings.EqualFold(fields[0], "W") || strings.EqualFold(fields[0], "R"):
			return unknownFormat
		}
		first = false
	}
	return unknownFormat
}

// Sniff reports whether UTF-8 text starts as a trace that Parse reads.
func Sniff(head []byte) bool { return detect(head) != unknownFormat }

// Parse reads the ethPriceOracle trace or a log of YCSB's basic database, whichever r holds. A log
// gets a commit after every epoch operations, or 32 if that is zero. Errors cite name.
func Parse(name string, r io.Reader, epoch int) (*Workload, error) {
	text := textfile.NewReader(r)
	head, err := io.ReadAll(io.LimitReader(text, sniffBytes))
	if err != nil {
		return nil, fmt.Errorf("reading %s: %w", name, err)
	}
	lines := textfile.Lines(name, io.MultiReader(bytes.NewReader(head), text), maxLineBytes)
	switch detect(head) {
	case oracleFormat:
		if epoch != 0 {
			return nil, fmt.Errorf("%s is a price trace, which commits at each of its writes: leave out the epoch", name)
		}
		return parseOracle(name, lines)
	case ycsbFormat:
		epoch = cmp.Or(epoch, defaultEpoch)
		if err := checkEpoch(epoch); err != nil {
			return nil, err
		}
		return parseYCSB(name, lines, epoch)
	default:
		return nil, fmt.Errorf(`%s is neither a price trace ("W" and "R 0x…" lines) nor a log of YCSB's basic database`, name)
	}
}

// checkRecord reports why the feed cannot hold a record.
func checkRecord(key string, value []byte) error {
	if len(key) > store.MaxKeyBytes {
		return fmt.Errorf("the key has %d bytes, and the feed takes at most %d", len(key), store.MaxKeyBytes)
	}
	if len(value) > store.MaxValueBytes {
		return fmt.Errorf("the value has %d bytes, and the feed takes at most %d", len(value), store.MaxValueBytes)
	}
	return nil
}

func inRange(name string, value, least, most int) error {
	if value < least || value > most {
		return fmt.Errorf("%s is %d: choose from %d to %d", name, value, least, most)
	}
	return nil
}

// randomValue is printable text, as YCSB's values are. No byte is zero, which would be cheaper.
func randomValue(random *rand.Rand, size int) []byte {
	value := make([]byte, size)
	for i := range value {
		value[i] = byte(' ' + random.IntN('~'-' '+1))
	}
	return value
}
