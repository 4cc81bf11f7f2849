package feedbench

import (
	"errors"
	"fmt"
	"iter"
	"regexp"
	"slices"
	"strings"

	"github.com/grubrelay/grubrelay/store/textfile"
)

const maxScan = 10_000

var (
	ycsbOperations = []string{"INSERT", "UPDATE", "READ", "SCAN", "DELETE"}
	// ycsbChatter starts the lines that YCSB prints around its operations: properties, progress and
	// statistics.
	ycsbChatter = regexp.MustCompile(
		`^\s*(\*\*\*|"[^"]*"="|\[[A-Z]|\d{4}-\d\d-\d\d \d\d:|Command line:|YCSB Client|` +
			`Loading workload|Starting test|DBWrapper:|Maximum execution time|\S*java(\.exe)? )`,
	)
	// ycsbLine is the operation, the table, the key and the rest.
	ycsbLine = regexp.MustCompile(`^\s*(\S+)\s+\S+\s+(\S+)\s*(.*?)\s*$`)
	// ycsbField starts a field. Values may hold spaces, brackets and equals signs, so only YCSB's
	// default names can be told from them.
	ycsbField = regexp.MustCompile(` field\d+=`)
)

func isYCSBChatter(line string) bool { return ycsbChatter.MatchString(line) }

func isYCSBOperation(word string) bool {
	return slices.Contains(ycsbOperations, strings.ToUpper(word))
}

type field struct{ name, value string }

// ycsbLog builds a workload from a log. A record is its fields' values joined, and an update of some
// fields keeps the others.
type ycsbLog struct {
	Workload
	rows map[string][]field
}

func parseYCSB(name string, lines iter.Seq2[textfile.Line, error], epoch int) (*Workload, error) {
	log := ycsbLog{Workload{name: name}, map[string][]field{}}
	for line, err := range lines {
		if err != nil {
			return nil, err
		}
		if isYCSBChatter(line.Text) {
			continue
		}
		if err := log.parseLine(line.Text); err != nil {
			return nil, line.Errorf("%w", err)
		}
		if len(log.load)+len(log.ops) > maxOperations {
			return nil, line.Errorf("the log has more than %d operations: split it", maxOperations)
		}
	}
	if len(log.ops) == 0 {
		return nil, fmt.Errorf("%s has only inserts, which are loaded before gas is counted: append the output of `ycsb run basic`", name)
	}
	log.note("records", len(log.load))
	log.cutIntoEpochs(epoch)
	return &log.Workload, nil
}

func (l *ycsbLog) parseLine(text string) error {
	parts := ycsbLine.FindStringSubmatch(text)
	if parts == nil || !isYCSBOperation(parts[1]) {
		return fmt.Errorf("%s is not an operation, a table and a key; the operations are %s",
			textfile.Quote(text), strings.Join(ycsbOperations, ", "))
	}
	operation, key, rest := strings.ToUpper(parts[1]), parts[2], parts[3]
	if err := checkRecord(key, nil); err != nil {
		return err
	}
	switch operation {
	case "READ":
		l.add(opGet, key, nil)
	case "DELETE":
		delete(l.rows, key)
		l.add(opDelete, key, nil)
	case "SCAN":
		count, _, _ := strings.Cut(strings.TrimSpace(strings.ReplaceAll(rest, "\t", " ")), " ")
		limit, err := textfile.ParseUint(count)
		if err != nil || limit < 1 || limit > maxScan {
			return fmt.Errorf("the scan's length %s is not a number from 1 to %d", textfile.Quote(count), maxScan)
		}
		l.ops = append(l.ops, op{opScan, record{key: key}, int(limit)})
	default:
		return l.write(operation == "INSERT", key, rest)
	}
	return nil
}

func (l *ycsbLog) write(insert bool, key, bracketed string) error {
	fields, err := parseFields(bracketed)
	if err != nil {
		return err
	}
	var row []field
	if !insert {
		row = l.rows[key]
	}
	for _, f := range fields {
		i := slices.IndexFunc(row, func(old field) bool { return old.name == f.name })
		if i >= 0 {
			row[i] = f
		} else {
			row = append(row, f)
		}
	}
	l.rows[key] = row
	var value []byte
	for _, f := range row {
		value = append(value, f.value...)
	}
	if len(value) == 0 {
		return errors.New("the record is empty: run YCSB with a fieldlength of at least 1")
	}
	if insert && len(l.ops) == 0 {
		l.load = append(l.load, record{key, value})
	} else {
		l.add(opPut, key, value)
	}
	return checkRecord(key, value)
}

// parseFields reads "[ field0=abc field1=def ]".
func parseFields(bracketed string) ([]field, error) {
	inner, opened := strings.CutPrefix(bracketed, "[")
	inner, closed := strings.CutSuffix(inner, " ]")
	if !opened || !closed || !strings.Contains(inner, "=") {
		return nil, fmt.Errorf(`the fields %s are not as in "[ field0=value ]": the line may be cut short`, textfile.Quote(bracketed))
	}
	var fields []field
	for inner != "" {
		name, rest, _ := strings.Cut(inner, "=")
		end := len(rest)
		next := ycsbField.FindStringIndex(rest)
		if next != nil {
			end = next[0]
		}
		fields, inner = append(fields, field{strings.TrimSpace(name), rest[:end]}), rest[end:]
	}
	return fields, nil
}
