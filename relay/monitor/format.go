package monitor

import (
	"fmt"
	"math"
	"strings"
	"time"

	"golang.org/x/text/language"
	"golang.org/x/text/message"
)

var english = message.NewPrinter(language.English)

// count groups any integer's digits in threes.
func count(n any) string { return english.Sprintf("%d", n) }

// age words a duration in its largest sensible unit and, from an hour up, the next.
func age(d time.Duration) string {
	d = max(d, 0)
	switch {
	case d < time.Minute:
		return fmt.Sprintf("%d s", d/time.Second)
	case d < time.Hour:
		return fmt.Sprintf("%d min", d/time.Minute)
	case d < 48*time.Hour:
		return strings.TrimSuffix(fmt.Sprintf("%d h %d min", d/time.Hour, d%time.Hour/time.Minute), " 0 min")
	}
	return strings.TrimSuffix(fmt.Sprintf("%d days %d h", d/(24*time.Hour), d/time.Hour%24), " 0 h")
}

// amount shows a number to about four significant digits, without an exponent.
func amount(x float64) string {
	if x == 0 {
		return "0"
	}
	decimals := min(max(3-int(math.Floor(math.Log10(x))), 1), 9)
	return trimZeros(english.Sprintf("%.*f", decimals, x))
}

func bitcoins(sats uint64) string { return trimZeros(fmt.Sprintf("%d.%08d", sats/1e8, sats%1e8)) }

func trimZeros(decimal string) string {
	return strings.TrimSuffix(strings.TrimRight(decimal, "0"), ".")
}

func days(n float64) string {
	switch {
	case n >= 3650:
		return "over 10 years"
	case n >= 2:
		return english.Sprintf("about %.0f days", n)
	case n*24 >= 2:
		return fmt.Sprintf("about %.0f hours", n*24)
	}
	return "under 2 hours"
}

// abridged is a hash or an address, of which the page shows both ends and copies all.
type abridged struct{ Start, Middle, End string }

func abridge(value any) abridged {
	const kept = 8
	text := []rune(fmt.Sprint(value))
	if len(text) <= 2*kept+1 {
		return abridged{Start: string(text)}
	}
	return abridged{string(text[:kept]), string(text[kept : len(text)-kept]), string(text[len(text)-kept:])}
}
