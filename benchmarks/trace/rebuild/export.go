package rebuild

import (
	"encoding/hex"
	"io"
	"strings"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/benchmarks/internal/timestamp"
	"github.com/grubrelay/grubrelay/store/textfile"
)

// exportTable fits the transactions and traces tables of BigQuery and ethereum-etl.
var exportTable = textfile.Table{
	Columns: []textfile.Column{
		{Name: "to_address", Aliases: []string{"tx_to", "to"}, Nullable: true},
		{Name: "input", Aliases: []string{"tx_input", "data"}, Nullable: true},
		{Name: "block_number", Aliases: []string{"tx_block_number"}, Optional: true},
		{Name: "block_timestamp", Aliases: []string{"block_time", "timestamp"}, Optional: true},
		{Name: "receipt_status", Aliases: []string{"status"}, Optional: true},
	},
	// Unfiltered exports hold calls with megabytes of data.
	MaxRowBytes: 32 << 20,
}

// ReadExport adds the calls in a BigQuery or ethereum-etl export of
// transactions or traces, in CSV or JSON Lines. It stops at a malformed row.
func (c *Calls) ReadExport(name string, r io.Reader) error {
	for row, err := range exportTable.Rows(name, r) {
		if err == nil {
			err = c.readRow(row)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (c *Calls) readRow(row textfile.Row) error {
	var to *common.Address
	if text := nullable(row, "to_address"); text != "" {
		address, err := parseAddress(text)
		if err != nil {
			return row.Errorf("to_address: %w", err)
		}
		to = &address
	}
	input, err := hex.DecodeString(strings.TrimPrefix(strings.ToLower(nullable(row, "input")), "0x"))
	if err != nil {
		return row.Errorf("input: %s is not whole bytes of hex; a spreadsheet may have cut it, so export it again", textfile.Quote(row.Text("input")))
	}
	m := c.matchCall(to, input)
	if m == nil {
		c.add(nil, nil, false, moment{})
		return nil
	}
	succeeded, err := readStatus(row)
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
	c.add(m, input, succeeded, at)
	return nil
}

// nullable returns a cell, or "" where an exporter has spelled out its absence.
func nullable(row textfile.Row, column string) string {
	if text := row.Text(column); !strings.EqualFold(text, "null") {
		return text
	}
	return ""
}

// readStatus takes a missing status for success: ethereum-etl keeps receipts in another file.
func readStatus(row textfile.Row) (succeeded bool, err error) {
	switch strings.ToLower(nullable(row, "receipt_status")) {
	case "", "true", "0x1":
		return true, nil
	case "false", "0x0":
		return false, nil
	}
	status, err := row.Uint("receipt_status")
	return status != 0, err
}
