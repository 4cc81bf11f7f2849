package rebuild

import (
	"encoding/hex"
	"fmt"
	"io"
	"strings"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/benchmarks/internal/timestamp"
	"github.com/grubrelay/grubrelay/store/textfile"
)

// maxRowBytes fits an Ethereum call or a Bitcoin transaction that fills its block, as exporters spell them out.
const maxRowBytes = 64 << 20

// exportTable fits the transactions and traces of BigQuery, ethereum-etl, Etherscan's API and Dune.
var exportTable = textfile.Table{
	Columns: append([]textfile.Column{
		{Name: "to_address", Aliases: []string{"to", "tx_to"}, Nullable: true},
		{Name: "tx_to", Optional: true},
		{Name: "tx_input", Optional: true},
		{Name: "input", Aliases: []string{"tx_input", "data"}, Nullable: true},
		{Name: "block_number", Aliases: []string{"tx_block_number"}, Optional: true},
		{Name: "block_timestamp", Aliases: []string{"block_time", "timestamp"}, Optional: true},
	}, outcomeColumns()...),
	MaxRowBytes: maxRowBytes,
	Replies:     true,
	Advice:      calldataAdvice,
}

const calldataAdvice = "export transactions or traces with their calldata; Etherscan has it only in its API's txlist"

// ReadExport adds the calls in an export of transactions or traces from
// BigQuery, ethereum-etl, Etherscan or Dune. It stops at a malformed row.
func (c *Calls) ReadExport(name string, r io.Reader) error {
	rows, unchecked, hasCalldata := c.rows, c.unchecked, false
	for row, err := range exportTable.Rows(name, r) {
		if err == nil {
			err = c.readRow(row)
		}
		if err != nil {
			return err
		}
		_, present := row.Raw("input")
		hasCalldata = hasCalldata || present
	}
	if c.rows > rows && !hasCalldata {
		return fmt.Errorf("%s: no row has an input; %s", name, calldataAdvice)
	}
	if c.unchecked > unchecked {
		c.uncheckedFiles = append(c.uncheckedFiles, name)
	}
	return nil
}

func (c *Calls) readRow(row textfile.Row) error {
	var to *common.Address
	if text := callee(row); text != "" {
		address, err := parseAddress(strings.Replace(text, `\x`, "0x", 1))
		if err != nil {
			return row.Errorf("to_address: %w", err)
		}
		to = &address
	}
	if strings.EqualFold(row.Text("input"), "deprecated") { // Etherscan's lists of token transfers.
		return row.Errorf("input: the row has no calldata; %s", calldataAdvice)
	}
	input, err := hex.DecodeString(hexDigits(nullable(row, "input")))
	if err != nil {
		return row.Errorf("input: %s is not whole bytes of hex; a spreadsheet may have cut it, so export it again", textfile.Quote(row.Text("input")))
	}
	m := c.matchCall(to, input)
	if m == nil {
		c.add(nil, nil, false, moment{})
		return nil
	}
	result, err := readOutcome(row)
	if err != nil {
		return err
	}
	var at moment
	if at.time, err = timestamp.Column(row, "block_timestamp"); err != nil {
		return err
	}
	if row.Text("block_number") != "" {
		if at.block, err = row.Uint("block_number"); err != nil {
			return err
		}
	}
	if result == unknown {
		c.unchecked++
	}
	c.add(m, input, result != failed, at)
	return nil
}

// callee returns the address that the row's calldata went to. A trace may also name its
// transaction's, as Dune's do, which for a call from a wallet contract is the wallet.
func callee(row textfile.Row) string {
	if text := nullable(row, "tx_to"); text != "" && row.Text("tx_input") == row.Text("input") {
		return text
	}
	return nullable(row, "to_address")
}

// nullable returns a cell, or "" where an exporter has spelled out its absence.
func nullable(row textfile.Row, column string) string {
	if text := row.Text(column); !strings.EqualFold(text, "null") && !strings.EqualFold(text, "<nil>") {
		return text
	}
	return ""
}

// hexDigits drops the prefix of JSON-RPC or of PostgreSQL.
func hexDigits(text string) string {
	return strings.TrimPrefix(strings.TrimPrefix(strings.ToLower(text), "0x"), `\x`)
}
