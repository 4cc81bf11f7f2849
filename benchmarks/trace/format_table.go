package trace

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/grubrelay/grubrelay/benchmarks/internal/timestamp"
	"github.com/grubrelay/grubrelay/store/textfile"
)

// The origin is on every row, so that any excerpt of a generated trace says what it is.
const originSynthetic, originRecorded = "synthetic", "recorded"

var traceTable = textfile.Table{
	Columns: []textfile.Column{
		{Name: "operation"},
		{Name: "height"},
		{Name: "tip", Optional: true},
		{Name: "token", Optional: true},
		{Name: "time", Optional: true},
		{Name: "origin", Optional: true},
	},
	MaxRowBytes: maxRowBytes,
}

var kindNames = map[string]Kind{"commit": Commit, "w": Commit, "mint": Mint, "burn": Burn, "read": Read, "r": Read}

func (p *parser) readTable(r io.Reader) error {
	for row, err := range traceTable.Rows(p.Name, r) {
		if err != nil {
			return err
		}
		op := Op{Kind: kindNames[strings.ToLower(row.Text("operation"))], Token: row.Text("token")}
		if op.Kind == "" {
			return row.Errorf("operation: %s is not commit, mint, burn or read", textfile.Quote(row.Text("operation")))
		}
		if err := parseHeights(row.Position, &op, row.Text("height"), row.Text("tip")); err != nil {
			return err
		}
		if op.Time, err = timestamp.Column(row, "time"); err != nil {
			return err
		}
		p.Synthetic = p.Synthetic || strings.EqualFold(row.Text("origin"), originSynthetic)
		if err := p.add(row.Position, op); err != nil {
			return err
		}
	}
	return nil
}

// WriteCSV writes the trace with the columns operation, height, tip, token, time and origin.
func (t Trace) WriteCSV(w io.Writer) error {
	out := textfile.NewCSVWriter(w)
	var header []string
	for _, column := range traceTable.Columns {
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
