package rebuild

import (
	"context"
	"errors"
	"io"
	"iter"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/grubrelay/grubrelay/benchmarks/internal/timestamp"
	"github.com/grubrelay/grubrelay/benchmarks/trace"
	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/store/textfile"
)

// Node is a Bitcoin node with a transaction index, such as a [btc.Client].
type Node interface {
	btc.Source
	btc.TxLocator
}

// Bitcoin finds the blocks of transactions and the times of blocks, in the
// tables that it has read and then at its node. The zero value knows nothing.
type Bitcoin struct {
	Node    Node // may be nil
	heights map[chainhash.Hash]uint32
	times   []blockTime
	pages   pages
}

var (
	heightColumn = textfile.Column{Name: "height", Aliases: []string{"block_number", "block_height", "number"}}
	timeAliases  = []string{"block_timestamp", "block_time", "timestamp"}

	txTable = textfile.Table{MaxRowBytes: maxRowBytes, Replies: true, Columns: []textfile.Column{
		{Name: "txid", Aliases: []string{"hash", "tx_hash", "transaction_hash", "id"}},
		heightColumn,
		{Name: "time", Aliases: timeAliases, Optional: true},
	}}
	blockTable = textfile.Table{
		MaxRowBytes: maxRowBytes, Replies: true, Columns: []textfile.Column{heightColumn, {Name: "time", Aliases: timeAliases}},
	}
)

// ReadTransactions reads a table with the columns txid, height and, optionally, time.
func (b *Bitcoin) ReadTransactions(name string, r io.Reader) error {
	if b.heights == nil {
		b.heights = map[chainhash.Hash]uint32{}
	}
	for row, err := range b.rows(txTable, name, r) {
		if err != nil {
			return err
		}
		id, err := readTxID(row)
		if err != nil {
			return err
		}
		height, err := b.readBlock(row)
		if err != nil {
			return err
		}
		earlier, seen := b.heights[id]
		if seen && earlier != height {
			return row.Errorf("the transaction is at height %d here and at %d in an earlier row; remove one", height, earlier)
		}
		b.heights[id] = height
	}
	return nil
}

func (b *Bitcoin) rows(table textfile.Table, name string, r io.Reader) iter.Seq2[textfile.Row, error] {
	table.OnReply = b.pages.reader(name)
	return table.Rows(name, r)
}

func readTxID(row textfile.Row) (chainhash.Hash, error) {
	text := hexDigits(row.Text("txid"))
	id, err := chainhash.NewHashFromStr(text)
	if err != nil || len(text) != chainhash.MaxHashStringSize {
		return chainhash.Hash{}, row.Errorf("txid: %s is not 64 hex digits", textfile.Quote(row.Text("txid")))
	}
	return *id, nil
}

// ReadBlockTimes reads a table with the columns height and time. It may have gaps.
func (b *Bitcoin) ReadBlockTimes(name string, r io.Reader) error {
	for row, err := range b.rows(blockTable, name, r) {
		if err == nil {
			_, err = b.readBlock(row)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// readBlock returns a row's height, and notes its time if it has one.
func (b *Bitcoin) readBlock(row textfile.Row) (uint32, error) {
	height, err := row.Uint("height")
	if err != nil {
		return 0, err
	}
	if height > trace.MaxHeight {
		return 0, row.Errorf("height: %d is too high for a Bitcoin block", height)
	}
	mined, err := timestamp.Column(row, "time")
	if !mined.IsZero() {
		b.times = append(b.times, blockTime{uint32(height), mined})
	}
	return uint32(height), err
}

// locate returns the height of the first of ids that is in a block, or 0.
func (b *Bitcoin) locate(ctx context.Context, ids []chainhash.Hash) (uint32, error) {
	for _, id := range ids {
		height, ok := b.heights[id]
		if ok {
			return height, nil
		}
	}
	for i := 0; b.Node != nil && i < len(ids); i++ {
		height, err := b.Node.TxHeight(ctx, ids[i])
		if !errors.Is(err, btc.ErrNotFound) && !errors.Is(err, btc.ErrUnconfirmed) {
			return height, err
		}
	}
	return 0, nil
}

// clock covers the blocks from height first to height last and on to the time until.
func (b *Bitcoin) clock(ctx context.Context, first, last uint32, until time.Time) (clock, error) {
	if b.Node == nil {
		return newClock(b.times), nil
	}
	var times []blockTime
	for next := first; ; {
		headers, err := b.Node.Headers(ctx, next, btc.PeriodLength)
		if err != nil {
			return nil, err
		}
		for _, header := range headers {
			times = append(times, blockTime{next, time.Unix(int64(header.Time()), 0).UTC()})
			next++
		}
		if len(headers) == 0 || (next > last && times[len(times)-1].time.After(until)) {
			return newClock(times), nil
		}
	}
}
