package rebuild

import (
	"encoding/json"
	"slices"
	"strings"

	"github.com/grubrelay/grubrelay/store/textfile"
)

// flatTrace is one call as the trace_ methods of Erigon, Nethermind, reth and Besu list it. Its callers stand before it.
type flatTrace struct {
	Action struct{ To, Input string }
	Error  string
	// TraceAddress is its way down from the transaction's own call.
	TraceAddress []int
}

// frame is a call as geth's callTracer nests it.
type frame struct {
	To, Input, Error string
	Calls            []frame
}

// callStack is what the flat traces so far have shown of one transaction.
type callStack struct {
	transaction string
	rootSeen    bool
	reverted    [][]int
}

// outcome takes in a trace. A call that returned is still undone if a caller reverts, and a filtered list leaves callers out.
func (s *callStack) outcome(transaction string, t flatTrace) outcome {
	if transaction != s.transaction || len(t.TraceAddress) == 0 {
		*s = callStack{transaction: transaction, rootSeen: len(t.TraceAddress) == 0}
	}
	isCaller := func(address []int) bool {
		return len(address) <= len(t.TraceAddress) && slices.Equal(address, t.TraceAddress[:len(address)])
	}
	switch {
	case slices.ContainsFunc(s.reverted, isCaller):
		return failed
	case t.Error != "":
		s.reverted = append(s.reverted, t.TraceAddress)
		return failed
	case s.rootSeen:
		return succeeded
	}
	return unknown
}

func isObject(row textfile.Row, column string) bool { return strings.HasPrefix(row.Text(column), "{") }

func isList(row textfile.Row, column string) bool { return strings.HasPrefix(row.Text(column), "[") }

// isFrame knows callTracer by its capitals, where a transaction's type is a number and an export's is in lower case.
func isFrame(row textfile.Row) bool { return row.Text("type") == "CALL" || isList(row, "calls") }

func isNodeTrace(row textfile.Row) bool {
	_, hasInput := row.Raw("input")
	return isObject(row, "action") || isFrame(row) || !hasInput && (isList(row, "trace") || isObject(row, "result"))
}

// readNodeTrace reads a flat trace, a transaction's list of them, or a frame, which a reply may wrap in its result.
func (e *export) readNodeTrace(row textfile.Row) error {
	var traces []flatTrace
	var wrapped struct {
		frame
		Trace []flatTrace
	}
	var err error
	switch {
	case isObject(row, "action"):
		t := flatTrace{Error: row.Text("error")}
		if err = decodeCell(row, "action", &t.Action); err == nil {
			err = decodeCell(row, "trace_address", &t.TraceAddress)
		}
		traces = append(traces, t)
	case isFrame(row):
		wrapped.frame = frame{To: row.Text("to_address"), Input: row.Text("input"), Error: row.Text("error")}
		err = decodeCell(row, "calls", &wrapped.Calls)
	case isList(row, "trace"):
		err = decodeCell(row, "trace", &traces)
	default:
		err = decodeCell(row, "result", &wrapped)
		traces = wrapped.Trace
	}
	if err != nil {
		return err
	}
	e.hasContent = e.hasContent || len(traces) > 0 || wrapped.Input != ""
	if len(traces) == 0 {
		return e.addFrame(row, wrapped.frame, succeeded)
	}
	for _, t := range traces {
		result := e.stack.outcome(row.Text("transaction_hash"), t)
		if err := e.addCall(row, t.Action.To, t.Action.Input, func() (outcome, error) { return result, nil }); err != nil {
			return err
		}
	}
	return nil
}

func (e *export) addFrame(row textfile.Row, f frame, result outcome) error {
	if f.Error != "" {
		result = failed
	}
	if err := e.addCall(row, f.To, f.Input, func() (outcome, error) { return result, nil }); err != nil {
		return err
	}
	for _, inner := range f.Calls {
		if err := e.addFrame(row, inner, result); err != nil {
			return err
		}
	}
	return nil
}

// decodeCell leaves into as it is if the cell is empty.
func decodeCell[T any](row textfile.Row, column string, into *T) error {
	if row.Text(column) == "" {
		return nil
	}
	if err := json.Unmarshal([]byte(row.Text(column)), into); err != nil {
		return row.Errorf("%s: this is not a node's trace of a call: %w", column, err)
	}
	return nil
}
