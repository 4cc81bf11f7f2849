package rebuild

import (
	"strings"

	"github.com/grubrelay/grubrelay/store/textfile"
)

// callTable fits the transactions and traces of BigQuery, ethereum-etl, Etherscan's API and Dune, and a node's own traces.
var callTable = textfile.Table{
	Columns: append([]textfile.Column{
		{Name: "to_address", Aliases: []string{"to", "tx_to"}, Nullable: true},
		{Name: "tx_to", Optional: true},
		{Name: "tx_input", Optional: true},
		// A node's trace has its input inside its action, and is a row although it may also have an error.
		{Name: "input", Aliases: []string{"tx_input", "data", "action"}, Nullable: true},
		{Name: "action", Optional: true},
		{Name: "trace_address", Optional: true},
		{Name: "transaction_hash", Optional: true},
		{Name: "trace", Optional: true},
		{Name: "result", Optional: true},
		{Name: "calls", Optional: true},
		{Name: "type", Optional: true},
		blockColumn, timeColumn,
	}, outcomeColumns()...),
	Advice: calldataAdvice,
}

const calldataAdvice = "export logs with their topics, calls with their calldata (Etherscan has it only in its API's txlist), " +
	"or a table of token, operation, txid and time"

func (e *export) readCall(row textfile.Row) error {
	if isNodeTrace(row) {
		return e.readNodeTrace(row)
	}
	if strings.EqualFold(row.Text("input"), "deprecated") { // Etherscan's lists of token transfers.
		return row.Errorf("input: the row has no calldata; %s", calldataAdvice)
	}
	_, present := row.Raw("input")
	e.hasContent = e.hasContent || present
	return e.addCall(row, callee(row), nullable(row, "input"), func() (outcome, error) { return readOutcome(row) })
}

// addCall counts a call. It reads the outcome and the time only of one that the registry lists.
func (e *export) addCall(row textfile.Row, to, input string, outcomeOf func() (outcome, error)) (err error) {
	var msg message
	if to != "" { // Otherwise it creates a contract.
		if msg.address, err = readAddress(row, "to_address", to); err != nil {
			return err
		}
	}
	if msg.data, err = readHex(row, "input", input); err != nil {
		return err
	}
	e.pages.saw(msg.address, row)
	m := e.registry.match(msg)
	if m == nil || to == "" {
		e.skip(NotRegistered)
		return nil
	}
	result, err := outcomeOf()
	if err != nil {
		return err
	}
	at, err := readMoment(row)
	if err != nil {
		return err
	}
	if result == unknown {
		e.unchecked++
	}
	e.add(m, msg, result != failed, at)
	return nil
}

// callee returns the address that the row's calldata went to. A trace may also name its
// transaction's, as Dune's do, which for a call from a wallet contract is the wallet.
func callee(row textfile.Row) string {
	text := nullable(row, "tx_to")
	if text != "" && row.Text("tx_input") == row.Text("input") {
		return text
	}
	return nullable(row, "to_address")
}
