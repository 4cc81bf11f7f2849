package trace

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"github.com/grubrelay/grubrelay/benchmarks/internal/opname"
	"github.com/grubrelay/grubrelay/benchmarks/internal/timestamp"
	"github.com/grubrelay/grubrelay/store/textfile"
)

// The origin is on every row, so that any excerpt of a generated trace says what it is.
const originSynthetic, originRecorded = "synthetic", "recorded"

var traceColumns = []textfile.Column{
	{Name: "operation"},
	{Name: "height", Aliases: []string{"block_height"}, Nullable: true},
	{Name: "tip"},
	{Name: "token"},
	{Name: "time", Aliases: []string{"timestamp", "block_time", "block_timestamp", "datetime", "time_utc", "date"}},
	{Name: "origin"},
}

// readTable takes the first line that names the required columns for the header.
func (p *parser) readTable(r io.Reader, required ...string) error {
	table := textfile.Table{
		Columns: slices.Clone(traceColumns), MaxRowBytes: maxRowBytes, Advice: "a table of payments needs a column height or time",
	}
	for i, column := range table.Columns {
		table.Columns[i].Optional = !slices.Contains(required, column.Name)
	}
	var byTime bool
	for row, err := range table.Rows(p.Name, r) {
		if err != nil {
			return err
		}
		if len(p.Ops) == 0 {
			byTime = row.Text("height") == "" && row.Text("time") != ""
		}
		op, err := readRow(row, byTime)
		if err != nil {
			return err
		}
		p.Synthetic = p.Synthetic || strings.EqualFold(row.Text("origin"), originSynthetic)
		if err := p.add(row.Position, op); err != nil {
			return err
		}
	}
	hasTimeOfDay := func(op Op) bool { return !op.Time.Equal(op.Time.Truncate(24 * time.Hour)) }
	p.wholeDays = byTime && !slices.ContainsFunc(p.Ops, hasTimeOfDay)
	return nil
}

// readRow reads an operation. A file gives all its blocks by height or all by time, since the two never quite agree.
func readRow(row textfile.Row, byTime bool) (op Op, err error) {
	op = Op{Kind: Read, Token: row.Text("token")}
	_, named := row.Raw("operation")
	if named {
		op.Kind = Kind(opname.Standard(row.Text("operation")))
	}
	if op.Kind == "" {
		return op, row.Errorf("operation: %s is not commit, mint, burn or read", textfile.Quote(row.Text("operation")))
	}
	if op.Time, err = timestamp.Column(row, "time"); err != nil {
		return op, err
	}
	hasHeight := row.Text("height") != ""
	switch {
	case !hasHeight && op.Time.IsZero():
		return op, row.Errorf("the row has neither a height nor a time; complete or remove it")
	case hasHeight == byTime:
		return op, row.Errorf("height: some rows have one and others only a time; give every row a height, or none")
	case hasHeight:
		err = parseHeights(row.Position, &op, row.Text("height"), row.Text("tip"))
		return op, err
	}
	if op.Height, err = heightAt(op.Time); err != nil {
		return op, row.Errorf("time: %s is out of range: %w", textfile.Quote(row.Text("time")), err)
	}
	return op, nil
}

// WriteCSV writes the trace with the columns operation, height, tip, token, time and origin.
func (t Trace) WriteCSV(w io.Writer) error {
	out := textfile.NewCSVWriter(w)
	var header []string
	for _, column := range traceColumns {
		header = append(header, column.Name)
	}
	out.Write(header...)
	for _, op := range t.Ops {
		var tip, when string
		if op.Tip != 0 {
			tip = fmt.Sprint(op.Tip)
		}
		if !op.Time.IsZero() {
			when = op.Time.UTC().Format(time.RFC3339)
		}
		out.Write(string(op.Kind), fmt.Sprint(op.Height), tip, op.Token, when, t.origin())
	}
	return out.Flush()
}

// WriteJSONLines writes the rows of [Trace.WriteCSV] as one JSON object a line.
func (t Trace) WriteJSONLines(w io.Writer) error {
	type row struct {
		Op
		Origin string `json:"origin"`
	}
	out := bufio.NewWriter(w)
	encoder := json.NewEncoder(out)
	for _, op := range t.Ops {
		if err := encoder.Encode(row{op, t.origin()}); err != nil {
			return err
		}
	}
	return out.Flush()
}

func (t Trace) origin() string {
	if t.Synthetic {
		return originSynthetic
	}
	return originRecorded
}
