package estimate

import (
	"github.com/grubrelay/grubrelay/benchmarks/replay"
	"github.com/grubrelay/grubrelay/relay"
)

// usualLoads are in payments a day.
var usualLoads = [...]float64{0, 1, 10, 100}

// Usual is a year of one trust mode and commit schedule, at the default terms.
type Usual struct {
	Trust  relay.Trust   `json:"trust"`
	Commit replay.Commit `json:"commit"`
	// Gas is that of 0, 1, 10 and 100 payments a day.
	Gas [len(usualLoads)]uint64 `json:"gas"`
	// The waits are those of the busiest of these loads.
	WaitMinutes        int `json:"waitMinutes"`
	LongestWaitMinutes int `json:"longestWaitMinutes"`
}

// UsualYears estimates every mode at four loads.
func UsualYears() ([]Usual, error) {
	years := make([]Usual, len(trusts)*len(commits))
	for i, paymentsADay := range usualLoads {
		e, err := Year(Terms{PaymentsADay: paymentsADay})
		if err != nil {
			return nil, err
		}
		for mode, row := range e.Rows {
			year := &years[mode]
			year.Trust, year.Commit, year.Gas[i] = row.Trust, row.Commit, row.Gas
			year.WaitMinutes, year.LongestWaitMinutes = row.WaitMinutes, row.LongestWaitMinutes
		}
	}
	return years, nil
}
