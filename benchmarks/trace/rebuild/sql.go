package rebuild

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/grubrelay/grubrelay/benchmarks/internal/figure"
	"github.com/grubrelay/grubrelay/benchmarks/internal/timestamp"
)

// Period bounds a query, which BigQuery bills by the days that it covers.
type Period struct{ from, until time.Time }

// ParsePeriod reads the first day of a period and the day after its last.
func ParsePeriod(from, until string) (p Period, err error) {
	if p.from, err = timestamp.Parse(from); err != nil {
		return p, err
	}
	if p.until, err = timestamp.Parse(until); err == nil && (p.from.IsZero() || !p.until.After(p.from)) {
		err = errors.New("the period is empty; give a start before its end")
	}
	return p, err
}

// SQL returns the BigQuery query whose result [Calls.ReadExport] reads. It asks
// the traces table, which also has the calls that wallet contracts make.
func (r Registry) SQL(period Period) string {
	var filters []string
	for _, m := range r.methods {
		filter := fmt.Sprintf("STARTS_WITH(input, '%#x')", m.abi.ID)
		if len(m.addresses) > 0 {
			var addresses []string
			for _, address := range m.addresses {
				addresses = append(addresses, fmt.Sprintf("'%#x'", address[:]))
			}
			filter += fmt.Sprintf(" AND to_address IN (%s)", strings.Join(addresses, ", "))
		}
		filters = append(filters, fmt.Sprintf("(%s) -- %s %s", filter, figure.Printable(m.token), m.abi.Name))
	}
	return fmt.Sprintf(`SELECT transaction_hash, block_number, block_timestamp, to_address, input, status
FROM %s
WHERE block_timestamp >= '%s' AND block_timestamp < '%s'
  AND call_type = 'call'
  AND (
    %s
  )
ORDER BY block_number, transaction_index;
`, "`bigquery-public-data.crypto_ethereum.traces`", period.from.Format(time.DateTime), period.until.Format(time.DateTime), strings.Join(filters, "\n    OR "))
}

// BitcoinSQL returns the BigQuery query for the blocks of the collected calls,
// whose result [Bitcoin.ReadTransactions] reads.
func (c *Calls) BitcoinSQL() (string, error) {
	var ids []string
	for _, call := range c.found {
		for _, id := range call.txIDs {
			ids = append(ids, "'"+id.String()+"'")
		}
	}
	if len(ids) == 0 {
		return "", Summary{Rows: c.rows, Skipped: c.skipped}.errEmpty()
	}
	slices.Sort(ids)
	return fmt.Sprintf("SELECT `hash` AS txid, block_number AS height, block_timestamp\nFROM `bigquery-public-data.crypto_bitcoin.transactions`\nWHERE `hash` IN (\n  %s\n);\n",
		strings.Join(slices.Compact(ids), ",\n  ")), nil
}
