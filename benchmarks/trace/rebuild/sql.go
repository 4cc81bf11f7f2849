package rebuild

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/grubrelay/grubrelay/benchmarks/internal/timestamp"
	"github.com/grubrelay/grubrelay/internal/safetext"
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

// EventSQL returns the BigQuery query for the registry's events, whose result [Calls.ReadExport] reads.
// It joins the topics, since CSV cannot hold a list.
func (r Registry) EventSQL(period Period) string {
	return fmt.Sprintf(`SELECT transaction_hash, block_number, block_timestamp, address, ARRAY_TO_STRING(topics, ',') AS topics, data
FROM %s
WHERE %s
  AND (
    %s
  )
ORDER BY block_number, log_index;
`, "`bigquery-public-data.crypto_ethereum.logs`", period.condition(), r.conditions(fromEvent, "topics[SAFE_OFFSET(0)] = '%#x'", "address"))
}

// SQL returns the BigQuery query for the registry's calls, whose result [Calls.ReadExport] reads.
// It asks the traces table, which also has the calls that wallet contracts make.
func (r Registry) SQL(period Period) string {
	return fmt.Sprintf(`SELECT transaction_hash, block_number, block_timestamp, to_address, input, status
FROM %s
WHERE %s
  AND call_type = 'call'
  AND (
    %s
  )
ORDER BY block_number, transaction_index;
`, "`bigquery-public-data.crypto_ethereum.traces`", period.condition(), r.conditions(fromCall, "STARTS_WITH(input, '%#x')", "to_address"))
}

func (p Period) condition() string {
	return fmt.Sprintf("block_timestamp >= '%s' AND block_timestamp < '%s'", p.from.Format(time.DateTime), p.until.Format(time.DateTime))
}

// conditions matches each event or call by its id, which goes into idFormat, and by its addresses.
func (r Registry) conditions(from source, idFormat, addressColumn string) string {
	var conditions []string
	for _, m := range r.from(from) {
		condition := fmt.Sprintf(idFormat, m.id)
		if len(m.addresses) > 0 {
			var addresses []string
			for _, address := range m.addresses {
				addresses = append(addresses, fmt.Sprintf("'%#x'", address[:]))
			}
			condition += fmt.Sprintf(" AND %s IN (%s)", addressColumn, strings.Join(addresses, ", "))
		}
		conditions = append(conditions, fmt.Sprintf("(%s) -- %s %s", condition, safetext.Printable(m.token), m.name))
	}
	return strings.Join(conditions, "\n    OR ")
}

// idsAQuery keeps a query at about 910 KB, below BigQuery's limit of 1 MB on its text.
const idsAQuery = 13_000

// BitcoinQueries returns the BigQuery queries for the blocks of the collected mints and burns,
// whose results [Bitcoin.ReadTransactions] reads. Each has to be run by itself.
func (c *Calls) BitcoinQueries() (queries []string, err error) {
	var ids []string
	for _, call := range c.distinct() {
		for _, id := range call.txIDs {
			ids = append(ids, "'"+id.String()+"'")
		}
	}
	if len(ids) == 0 {
		return nil, Summary{Rows: c.rows, Skipped: c.skipped, Cut: c.Cuts()}.errEmpty()
	}
	slices.Sort(ids)
	parts := slices.Collect(slices.Chunk(slices.Compact(ids), idsAQuery))
	for i, part := range parts {
		query := "SELECT `hash` AS txid, block_number AS height, block_timestamp\nFROM `bigquery-public-data.crypto_bitcoin.transactions`\n" +
			"WHERE `hash` IN (\n  " + strings.Join(part, ",\n  ") + "\n);\n"
		if len(parts) > 1 {
			query = fmt.Sprintf("-- Part %d of %d. Run each part by itself.\n%s", i+1, len(parts), query)
		}
		queries = append(queries, query)
	}
	return queries, nil
}

// BitcoinSQL returns [Calls.BitcoinQueries] one after another.
func (c *Calls) BitcoinSQL() (string, error) {
	queries, err := c.BitcoinQueries()
	return strings.Join(queries, "\n"), err
}
