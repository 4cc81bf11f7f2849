// Package timestamp reads times as exports and spreadsheets write them.
package timestamp

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/grubrelay/grubrelay/store/textfile"
)

var (
	dates  = []string{"2006-1-2", "2006/1/2", "2.1.2006", "1/2/2006", "2/1/2006", "2-Jan-2006", "2 Jan 2006", "Jan 2, 2006"}
	clocks = []string{
		"T15:04:05Z07:00", "T15:04:05Z0700", " 15:04:05 UTC", " 15:04:05Z07:00", " 15:04:05Z07",
		"T15:04:05", " 15:04:05", "T15:04", " 15:04", " 3:04:05 PM", " 3:04 PM", "",
	}
)

// Parse reads Unix seconds or a date and time, which is in UTC unless it says
// otherwise. Empty text is the zero time. A date such as 1/2/2020 is refused.
func Parse(text string) (time.Time, error) {
	if text == "" {
		return time.Time{}, nil
	}
	if t, err := time.Parse(time.RFC3339, text); err == nil {
		return t.UTC(), nil
	}
	const firstBitcoinBlock = 1231006505 // smaller numbers are a spreadsheet's day counts
	if seconds, err := textfile.ParseUint(text); err == nil && seconds >= firstBitcoinBlock && seconds <= math.MaxUint32 {
		return time.Unix(int64(seconds), 0).UTC(), nil
	}
	spaced := strings.ToUpper(strings.Join(strings.Fields(text), " "))
	var readings []time.Time
	for _, clock := range clocks {
		for _, date := range dates {
			if t, err := time.Parse(date+clock, spaced); err == nil && !slices.ContainsFunc(readings, t.Equal) {
				readings = append(readings, t.UTC())
			}
		}
		if len(readings) == 1 {
			return readings[0], nil
		} else if len(readings) > 1 {
			return time.Time{}, fmt.Errorf("%s could start with the day or the month; write it as 2020-05-31T14:00:00Z", textfile.Quote(text))
		}
	}
	return time.Time{}, fmt.Errorf("%s is not a time; write it as 2020-05-31T14:00:00Z or in Unix seconds", textfile.Quote(text))
}

// Column returns the time in a row's column.
func Column(row textfile.Row, column string) (time.Time, error) {
	t, err := Parse(row.Text(column))
	if err != nil {
		return t, row.Errorf("%s: %w", column, err)
	}
	return t, nil
}
