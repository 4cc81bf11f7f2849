package tokens

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"slices"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/store/textfile"
)

// StatementRow is one thing that happened on either chain, or the balances at a statement's start or end.
type StatementRow struct {
	Time time.Time `json:"time"`
	// Kind is one of those that docs/custodian.md lists.
	Kind   string         `json:"kind"`
	TxID   chainhash.Hash `json:"txid,omitzero"`
	Output *uint32        `json:"vout,omitempty"`
	Height uint32         `json:"height,omitzero"`
	// Transaction and Block are Ethereum's.
	Transaction common.Hash    `json:"transaction,omitzero"`
	Block       uint64         `json:"block,omitzero"`
	Redemption  uint32         `json:"redemption,omitzero"`
	Account     common.Address `json:"account,omitzero"`
	Amount      Amount         `json:"sats"`
	// The changes are in satoshis, and so are the balances after them.
	ReservesChange int64 `json:"reservesChangeSats"`
	SupplyChange   int64 `json:"supplyChangeSats"`
	Reserves       int64 `json:"reservesSats"`
	Supply         int64 `json:"supplySats"`
}

// Statement returns all that happened from one time until before another, between an opening and a closing row. Either time may
// be zero. It adds up the token's whole history, and fails unless that gives the reserves and the supply that the chains show now.
// So it needs an Ethereum endpoint with all of the token's logs, and the ledger's source must be a *btc.Client.
func (l *Ledger) Statement(ctx context.Context, from, until time.Time) ([]StatementRow, error) {
	b, err := withBooks(ctx, l, func(b *books) (*books, error) { return b, nil })
	if err != nil {
		return nil, err
	}
	rows, err := b.bitcoinRows()
	if err != nil {
		return nil, err
	}
	events, err := b.head.History(ctx, uint64(b.supply), b.redemptions)
	if err != nil {
		return nil, err
	}
	for _, e := range events {
		rows = append(rows, StatementRow{
			Kind: e.Kind, TxID: e.TxID, Transaction: e.Transaction, Block: e.Block,
			Redemption: e.Redemption, Account: e.Account, Amount: Amount(e.Sats), SupplyChange: e.Change,
		})
	}
	if err := l.date(ctx, rows); err != nil {
		return nil, err
	}
	slices.SortStableFunc(rows, func(a, b StatementRow) int { return a.Time.Compare(b.Time) })
	return between(rows, from, until), nil
}

func (b *books) bitcoinRows() (rows []StatementRow, _ error) {
	heights := map[chainhash.Hash]uint32{}
	for _, e := range slices.Concat(b.entries.Waiting, b.entries.Settled) {
		heights[e.TxID] = e.Height
	}
	unexplained := int64(b.coins.Held())
	for _, f := range b.coins.Flows(heights) {
		row := StatementRow{
			Kind: f.Kind, TxID: f.TxID, Output: f.Output, Height: f.Height,
			Redemption: f.Redemption, Account: f.Account, Amount: Amount(f.Sats), ReservesChange: f.Change,
		}
		if f.Height == 0 {
			row.Block = f.MintedIn
		}
		rows, unexplained = append(rows, row), unexplained-f.Change
	}
	pruned := b.history.Scanned.Pruned
	amount := Amount(max(unexplained, -unexplained))
	switch {
	case unexplained != 0 && len(pruned) == 0:
		return nil, fmt.Errorf("the scanned blocks differ from custody's coins by %s: delete the store, which rebuilds itself", amount)
	case unexplained != 0:
		rows = append(rows, StatementRow{Kind: "pruned blocks", Height: pruned[len(pruned)-1].To, Amount: amount, ReservesChange: unexplained})
	}
	slices.SortStableFunc(rows, func(a, b StatementRow) int { return cmp.Compare(a.Height, b.Height) })
	return rows, nil
}

// date gives each row the time of its Bitcoin block, or else of its Ethereum block.
func (l *Ledger) date(ctx context.Context, rows []StatementRow) error {
	type block struct {
		height uint32
		number uint64
	}
	times := map[block]time.Time{}
	for i, row := range rows {
		at := block{row.Height, row.Block}
		if times[at].IsZero() {
			seconds, err := l.timeOf(ctx, row)
			if err != nil {
				return err
			}
			times[at] = time.Unix(seconds, 0).UTC()
		}
		rows[i].Time = times[at]
	}
	return nil
}

func (l *Ledger) timeOf(ctx context.Context, row StatementRow) (int64, error) {
	if row.Height == 0 {
		block, err := l.token.contract.Client.BlockAt(ctx, row.Block)
		return int64(block.Time), err
	}
	headers, err := l.bitcoin.Headers(ctx, row.Height, 1)
	if err != nil {
		return 0, err
	}
	if len(headers) == 0 {
		return 0, fmt.Errorf("the Bitcoin node is %w: it no longer has block %d", btc.ErrUnavailable, row.Height)
	}
	return int64(headers[0].Time()), nil
}

// between gives rows their balances, and keeps those of a period.
func between(rows []StatementRow, from, until time.Time) []StatementRow {
	kept, closing := []StatementRow{{Time: from, Kind: "opening"}}, StatementRow{Time: until, Kind: "closing"}
	for _, row := range rows {
		if !until.IsZero() && !row.Time.Before(until) {
			break
		}
		closing.Reserves += row.ReservesChange
		closing.Supply += row.SupplyChange
		row.Reserves, row.Supply = closing.Reserves, closing.Supply
		if row.Time.Before(from) {
			kept[0].Reserves, kept[0].Supply = row.Reserves, row.Supply
		} else {
			kept = append(kept, row)
		}
	}
	return append(kept, closing)
}

// WriteStatement writes rows as CSV, with amounts in bitcoin and times in UTC.
func WriteStatement(w io.Writer, rows []StatementRow) error {
	table := textfile.NewCSVWriter(w)
	table.Write("time", "kind", "amount", "bitcoin_txid", "vout", "bitcoin_block", "ethereum_tx", "ethereum_block", "redemption", "account",
		"reserves_in", "reserves_out", "reserves", "minted", "burned", "supply")
	for _, r := range rows {
		when, output := "", ""
		if !r.Time.IsZero() {
			when = r.Time.UTC().Format(time.RFC3339)
		}
		if r.Output != nil {
			output = fmt.Sprint(*r.Output)
		}
		table.Write(when, r.Kind, cell(r.Amount), cell(r.TxID), output, cell(r.Height), cell(r.Transaction), cell(r.Block),
			cell(r.Redemption), cell(r.Account),
			cell(Amount(max(r.ReservesChange, 0))), cell(Amount(max(-r.ReservesChange, 0))), balance(r.Reserves),
			cell(Amount(max(r.SupplyChange, 0))), cell(Amount(max(-r.SupplyChange, 0))), balance(r.Supply))
	}
	return table.Flush()
}

// cell is empty for a zero value.
func cell[T comparable](value T) string {
	if value == *new(T) {
		return ""
	}
	return fmt.Sprint(value)
}

// balance can be below zero for a moment, since the times of Bitcoin's blocks do not always ascend.
func balance(sats int64) string {
	if sats < 0 {
		return "-" + Amount(-sats).String()
	}
	return Amount(sats).String()
}
