// Package yearly holds what a year of each trust mode costs. Its test measures the figures.
package yearly

import (
	_ "embed"
	"encoding/json"
	"fmt"
	"io"

	"github.com/grubrelay/grubrelay/relay"
)

// PaymentsADay are the loads that are measured.
var PaymentsADay = [...]int{0, 1, 10, 100}

// Cost is a year of one mode and schedule under Osaka, with the default window.
type Cost struct {
	Trust  relay.Trust `json:"trust"`
	Commit string      `json:"commit"`
	// Gas is the relay's and the payments' together, for each of PaymentsADay.
	Gas [len(PaymentsADay)]uint64 `json:"gas"`
	// WaitMinutes is the mean time from a payment's block until it verifies with six confirmations.
	WaitMinutes        int `json:"waitMinutes"`
	LongestWaitMinutes int `json:"longestWaitMinutes"`
}

//go:embed costs.json
var measured []byte

// Costs returns every mode with each schedule.
func Costs() (costs []Cost) {
	_ = json.Unmarshal(measured, &costs) // The test reads the same bytes.
	return costs
}

// Print writes the costs as a table, and marks those of the chosen mode.
func Print(w io.Writer, chosen relay.Trust) {
	fmt.Fprintf(w, "\nMillions of gas a year under Osaka, by payments a day and with their gas:\n  %-10s  %-9s", "--trust", "--commit")
	for _, payments := range PaymentsADay {
		fmt.Fprintf(w, "%7d", payments)
	}
	for _, cost := range Costs() {
		mark := " "
		if cost.Trust == chosen {
			mark = ">"
		}
		fmt.Fprintf(w, "\n%s %-10s  %-9s", mark, cost.Trust, cost.Commit)
		for _, gas := range cost.Gas {
			fmt.Fprintf(w, "%7.0f", float64(gas)/1e6)
		}
	}
	fmt.Fprintln(w)
}
