package rebuild

import (
	"crypto/sha256"
	"fmt"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/grubrelay/grubrelay/benchmarks/internal/opname"
	"github.com/grubrelay/grubrelay/benchmarks/trace"
	"github.com/grubrelay/grubrelay/store/textfile"
)

// plainTable is for mints and burns that are decoded already.
var plainTable = textfile.Table{
	Columns: []textfile.Column{
		{Name: "token"},
		{Name: "operation"},
		{Name: "txid", Aliases: []string{"btc_txid"}, Nullable: true},
		{Name: timeColumn.Name, Aliases: append([]string{"time", "date"}, timeColumn.Aliases...), Optional: true},
	},
	Advice: "a plain table has the columns token, operation, txid and time",
}

func (e *export) readPlain(row textfile.Row) error {
	e.hasContent = true
	op := operation{row.Text("token"), trace.Kind(opname.Standard(row.Text("operation")))}
	if op.kind != trace.Mint && op.kind != trace.Burn && op.kind != trace.Read {
		return row.Errorf("operation: %s is not mint, burn or read", textfile.Quote(row.Text("operation")))
	}
	at, err := readMoment(row)
	if err != nil {
		return err
	}
	if nullable(row, "txid") == "" {
		e.skip(NoTxID)
		return nil
	}
	txid, err := readTxID(row)
	if err != nil {
		return err
	}
	// One payout may settle several burns, so equal rows of one file all count. Those of another file repeat them.
	content := fmt.Sprint(txid, at.time)
	first := callID{op, fromTable, sha256.Sum256([]byte(content))}
	e.copies[first]++
	id := callID{op, fromTable, sha256.Sum256(fmt.Append(nil, content, e.copies[first]))}
	e.keep(id, []chainhash.Hash{txid}, at)
	return nil
}
