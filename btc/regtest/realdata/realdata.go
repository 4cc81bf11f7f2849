// Package realdata reads real Bitcoin data for tests, from the files that
// contracts/testenv finds.
package realdata

import (
	"bytes"
	"encoding/csv"
	"encoding/hex"
	"math/big"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"testing"

	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
)

// Run is consecutive headers of one network.
type Run struct {
	Network btc.Network
	First   uint32
	Headers []btc.Header
}

var runName = regexp.MustCompile(`^(\w+)-(?:stale-)?(\d+)-\d+\.bin$`)

// ReadRun reads raw headers from a file named NETWORK-[stale-]FIRST-LAST.bin.
func ReadRun(tb testing.TB, path string) Run {
	tb.Helper()
	name := runName.FindStringSubmatch(filepath.Base(path))
	if name == nil {
		tb.Fatalf("%s is not named NETWORK-FIRST-LAST.bin", path)
	}
	network, err := btc.NetworkByName(name[1])
	check(tb, err)
	headers, err := btc.ParseHeaders(read(tb, path))
	check(tb, err)
	return Run{network, height(tb, name[2]), headers}
}

// Last returns the height of the last header.
func (r Run) Last() uint32 { return r.First + uint32(len(r.Headers)) - 1 }

// Between returns the headers from one height to another, both included.
func (r Run) Between(from, to uint32) []btc.Header { return r.Headers[from-r.First : to-r.First+1] }

// ReadBlock reads a raw block.
func ReadBlock(tb testing.TB, path string) *wire.MsgBlock {
	tb.Helper()
	block := new(wire.MsgBlock)
	check(tb, block.Deserialize(bytes.NewReader(read(tb, path))))
	return block
}

// Row is a line of a table of headers. ChainWork is nil if the table has none.
type Row struct {
	Height    uint32
	Header    btc.Header
	ChainWork *big.Int
}

// ReadTable reads a CSV file with the columns height, header and, if it has it, chainwork.
func ReadTable(tb testing.TB, path string) []Row {
	tb.Helper()
	lines, err := csv.NewReader(bytes.NewReader(read(tb, path))).ReadAll()
	check(tb, err)
	rows := make([]Row, len(lines)-1)
	for i, line := range lines[1:] {
		for column, text := range line {
			switch lines[0][column] {
			case "height":
				rows[i].Height = height(tb, text)
			case "header":
				_, err := hex.Decode(rows[i].Header[:], []byte(text))
				check(tb, err)
			case "chainwork":
				rows[i].ChainWork, _ = new(big.Int).SetString(text, 16)
			}
		}
	}
	return rows
}

func height(tb testing.TB, text string) uint32 {
	tb.Helper()
	n, err := strconv.ParseUint(text, 10, 32)
	check(tb, err)
	return uint32(n)
}

func read(tb testing.TB, path string) []byte {
	tb.Helper()
	content, err := os.ReadFile(path)
	check(tb, err)
	return content
}

func check(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}
