package rebuild

import (
	"strings"

	"github.com/grubrelay/grubrelay/store/textfile"
)

// outcome is what a row says of its call. Of two, the greater holds: a call
// that returned is still undone if its transaction reverted.
type outcome int

const (
	unknown outcome = iota
	succeeded
	failed
)

// outcomeFlags are the columns that hold a yes or a no, with what each means.
var outcomeFlags = []struct {
	column  string
	yes, no outcome
}{
	{"receipt_status", succeeded, failed},   // BigQuery's transactions
	{"status", succeeded, failed},           // BigQuery's and ethereum-etl's traces
	{"txreceipt_status", succeeded, failed}, // Etherscan
	{"isError", failed, succeeded},          // Etherscan
	{"success", succeeded, failed},          // Dune
	{"tx_success", succeeded, failed},       // Dune's traces
}

// errorColumn holds why a call failed. Its being empty says nothing of the callers above.
var errorColumn = textfile.Column{Name: "error", Aliases: []string{"errCode"}, Optional: true}

func outcomeColumns() []textfile.Column {
	columns := []textfile.Column{errorColumn}
	for _, flag := range outcomeFlags {
		columns = append(columns, textfile.Column{Name: flag.column, Optional: true})
	}
	return columns
}

func readOutcome(row textfile.Row) (result outcome, err error) {
	if nullable(row, errorColumn.Name) != "" {
		result = failed
	}
	for _, flag := range outcomeFlags {
		text := strings.ToLower(nullable(row, flag.column))
		if text == "" {
			continue
		}
		yes := text == "true" || text == "0x1"
		if !yes && text != "false" && text != "0x0" {
			number, err := textfile.ParseUint(text)
			if err != nil {
				return unknown, row.Errorf("%s: %s is not a yes or a no; write 1, 0, true or false", flag.column, textfile.Quote(text))
			}
			yes = number != 0
		}
		if yes {
			result = max(result, flag.yes)
		} else {
			result = max(result, flag.no)
		}
	}
	return result, nil
}
