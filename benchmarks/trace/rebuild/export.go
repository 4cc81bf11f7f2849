package rebuild

import (
	"bufio"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/benchmarks/internal/timestamp"
	"github.com/grubrelay/grubrelay/store/textfile"
)

const (
	// maxRowBytes fits an Ethereum call or a Bitcoin transaction that fills its block, as exporters spell them out.
	maxRowBytes = 64 << 20
	sniffBytes  = 64 << 10
)

var (
	blockColumn = textfile.Column{Name: "block_number", Aliases: []string{"tx_block_number"}, Optional: true}
	timeColumn  = textfile.Column{Name: "block_timestamp", Aliases: []string{"block_time", "timestamp"}, Optional: true}

	// A node's trace of a call may hold its logs too.
	namesInput     = regexp.MustCompile(`(?i)"input"\s*:`)
	namesTopics    = regexp.MustCompile(`(?i)\btopic(s|_?[01])\b`)
	namesOperation = regexp.MustCompile(`(?i)\boperation\b.*txid|txid.*\boperation\b|"operation"\s*:`)
)

// export is one file that is being read.
type export struct {
	*Calls
	// hasContent says that some row had calldata, topics or a txid.
	hasContent bool
	stack      callStack
	copies     map[callID]int
}

// ReadExport adds the mints and burns in a file, whose kind it tells by its columns. That is logs, transactions or
// traces from a node, BigQuery, ethereum-etl, Etherscan or Dune, or a table of token, operation, txid and time.
// It stops at a malformed row.
func (c *Calls) ReadExport(name string, r io.Reader) error {
	text := bufio.NewReaderSize(textfile.NewReader(r), sniffBytes)
	start, err := text.Peek(sniffBytes)
	if err != nil && !errors.Is(err, io.EOF) {
		return fmt.Errorf("%s: %w", name, err)
	}
	e := &export{Calls: c, copies: map[callID]int{}}
	table, read, content := callTable, e.readCall, "an input"
	switch {
	case namesInput.Match(start):
	case namesTopics.Match(start):
		table, read, content = logTable(), e.readLog, "topics"
	case namesOperation.Match(start):
		table, read = plainTable, e.readPlain
	}
	table.MaxRowBytes, table.Replies, table.OnReply = maxRowBytes, true, c.pages.reader(name)

	rows, unchecked := c.rows, c.unchecked
	for row, err := range table.Rows(name, text) {
		if err == nil {
			err = read(row)
		}
		if err != nil {
			return err
		}
	}
	if c.rows > rows && !e.hasContent {
		return fmt.Errorf("%s: no row has %s; %s", name, content, calldataAdvice)
	}
	if c.unchecked > unchecked {
		c.uncheckedFiles = append(c.uncheckedFiles, name)
	}
	return nil
}

func readMoment(row textfile.Row) (at moment, err error) {
	seconds, ok := quantity(row.Text(timeColumn.Name))
	if ok {
		at.time = unixTime(seconds)
	} else if at.time, err = timestamp.Column(row, timeColumn.Name); err != nil {
		return at, err
	}
	at.block, err = readBlockNumber(row)
	return at, err
}

// unixTime takes zero for unknown, as a node does in a log.
func unixTime(seconds uint64) time.Time {
	if seconds == 0 {
		return time.Time{}
	}
	return time.Unix(int64(seconds), 0).UTC()
}

// readBlockNumber returns 0 if the row has none.
func readBlockNumber(row textfile.Row) (uint64, error) {
	text := nullable(row, blockColumn.Name)
	number, ok := quantity(text)
	if ok || text == "" {
		return number, nil
	}
	return row.Uint(blockColumn.Name)
}

// quantity reads a block's number or time as JSON-RPC writes it.
func quantity(text string) (uint64, bool) {
	digits, prefixed := strings.CutPrefix(strings.ToLower(text), "0x")
	number, err := strconv.ParseUint(digits, 16, 32)
	if !prefixed || err != nil {
		return 0, false
	}
	return number, true
}

func readAddress(row textfile.Row, column, text string) (common.Address, error) {
	address, err := parseAddress(strings.Replace(text, `\x`, "0x", 1))
	if err != nil {
		return address, row.Errorf("%s: %w", column, err)
	}
	return address, nil
}

func readHex(row textfile.Row, column, text string) ([]byte, error) {
	content, err := hex.DecodeString(hexDigits(text))
	if err != nil {
		return nil, row.Errorf("%s: %s is not whole bytes of hex; a spreadsheet may have cut it, so export it again",
			column, textfile.Quote(text))
	}
	return content, nil
}

// nullable returns a cell, or "" where an exporter has spelled out its absence.
func nullable(row textfile.Row, column string) string {
	text := row.Text(column)
	if !strings.EqualFold(text, "null") && !strings.EqualFold(text, "<nil>") {
		return text
	}
	return ""
}

// hexDigits drops the prefix of JSON-RPC or of PostgreSQL.
func hexDigits(text string) string {
	return strings.TrimPrefix(strings.TrimPrefix(strings.ToLower(text), "0x"), `\x`)
}
