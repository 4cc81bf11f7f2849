package estimate

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/grubrelay/grubrelay/benchmarks/internal/figure"
	"github.com/grubrelay/grubrelay/relay"
)

var trusted = map[relay.Trust]string{relay.TrustPoW: "nobody", relay.TrustOptimistic: "one honest watcher", relay.TrustOwner: "one key"}

// cheapest returns a trust mode's row with the least gas.
func cheapest(rows []Row, trust relay.Trust) Row {
	rows = slices.DeleteFunc(slices.Clone(rows), func(row Row) bool { return row.Trust != trust })
	return slices.MinFunc(rows, func(a, b Row) int { return cmp.Compare(a.Gas, b.Gas) })
}

func (t Terms) notes(rows []Row) []string {
	pow, optimistic, owner := cheapest(rows, relay.TrustPoW), cheapest(rows, relay.TrustOptimistic), cheapest(rows, relay.TrustOwner)
	notes := []string{
		fmt.Sprintf("To trust nobody, pick %s with %s commits.", pow.Trust, pow.Commit),
		fmt.Sprintf("Against that, %s %s. It locks up a bond, and its daemon must stay online with Ether to spare for disputes.",
			optimistic.Trust, t.difference(optimistic, pow)),
		fmt.Sprintf("Against that, %s %s. Its one key can prove anything.", owner.Trust, t.difference(owner, pow)),
		"Payments are taken to arrive at random and to carry their proofs. Commits on demand need the daemon to watch for them.",
	}
	if t.dataGas != nil {
		notes = append(notes, fmt.Sprintf(
			"Gas includes this rollup's fee for data at today's price, which moves widely. The challenge window is %s.", t.ChallengeWindow))
	}
	if t.warning != "" {
		notes = append(notes, "Warning: "+t.warning+".")
	}
	return notes
}

// difference words what a row costs beside another, in Ether if the fee is known.
func (t Terms) difference(row, other Row) string {
	verb := "saves"
	if row.Gas > other.Gas {
		verb = "costs a further"
	}
	if row.Ether == nil || other.Ether == nil {
		return fmt.Sprintf("%s %s gas a year", verb, millions(max(row.Gas, other.Gas)-min(row.Gas, other.Gas)))
	}
	return fmt.Sprintf("%s %s ETH a year", verb, ether(math.Abs(*row.Ether-*other.Ether)))
}

func millions(gas uint64) string { return figure.Decimal(float64(gas)/1e6, 1) + "M" }

// ether keeps at least three digits of a small amount.
func ether(amount float64) string {
	if amount == 0 {
		return "0"
	}
	return figure.Decimal(amount, max(2, 2-int(math.Floor(math.Log10(amount)))))
}

func plain(value float64) string { return strconv.FormatFloat(value, 'f', -1, 32) }

// Text writes the estimate for a terminal. It marks the rows of the chosen mode, if there is one.
func (e Estimate) Text(chosen relay.Trust) string {
	title := fmt.Sprintf("A year under %s. Payments a day: %s", e.Fork, plain(e.PaymentsADay))
	table := figure.Table{Header: []string{"  trust", "commit", "gas", "the daemon's part"}}
	if e.Gwei != nil {
		title += fmt.Sprintf(". Gas: %s gwei", plain(*e.Gwei))
		table.Header = append(table.Header, "ETH")
	}
	if e.Gwei != nil && e.EthPrice != nil {
		title += ". Ether: " + plain(*e.EthPrice)
		table.Header = append(table.Header, "money")
	}
	table.Header = append(table.Header, "locked ETH", "wait, mean and longest", "you trust")
	for _, row := range e.Rows {
		mark := "  "
		if row.Trust == chosen {
			mark = "> "
		}
		cells := []string{mark + string(row.Trust), string(row.Commit), millions(row.Gas), millions(row.RelayGas)}
		if row.Ether != nil {
			cells = append(cells, ether(*row.Ether))
		}
		if row.Money != nil {
			cells = append(cells, figure.Decimal(*row.Money, 2))
		}
		table.Add(append(cells, plain(row.LockedEther), row.waits(), trusted[row.Trust])...)
	}
	return fmt.Sprintf("%s.\n\n%s\n%s\n", title, table.Text(), strings.Join(e.Notes, "\n"))
}

func (r Row) waits() string { return fmt.Sprintf("%d, %d min", r.WaitMinutes, r.LongestWaitMinutes) }
