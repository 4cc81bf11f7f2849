package tokens

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/grubrelay/grubrelay/store/textfile"
)

// Amount counts satoshis, which are also the token's smallest unit.
type Amount uint64

const (
	decimals = 8
	// Bitcoin is one whole coin, or one whole token.
	Bitcoin   Amount = 100_000_000
	maxAmount        = 21_000_000 * Bitcoin
)

var decimalPattern = regexp.MustCompile(`^([0-9]*)(?:\.([0-9]*))?$`)

// ParseAmount reads a decimal number of bitcoin, such as "0.015", exactly. It
// refuses what it would have to round or guess at, such as "1,000".
func ParseAmount(text string) (Amount, error) {
	parts := decimalPattern.FindStringSubmatch(strings.TrimSpace(text))
	if parts == nil || parts[1]+parts[2] == "" {
		return 0, fmt.Errorf("amount %s is not a plain decimal: write it in bitcoin with a point, like 0.015", textfile.Quote(text))
	}
	fraction := strings.TrimRight(parts[2], "0")
	if len(fraction) > decimals {
		return 0, fmt.Errorf("amount %s is finer than a satoshi: use at most %d decimals", textfile.Quote(text), decimals)
	}
	sats, err := strconv.ParseUint(parts[1]+fraction+strings.Repeat("0", decimals-len(fraction)), 10, 64)
	if err != nil || Amount(sats) > maxAmount {
		return 0, fmt.Errorf("amount %s is more than the 21 million bitcoin that can exist: write it in bitcoin, not satoshis",
			textfile.Quote(text))
	}
	return Amount(sats), nil
}

// String gives the amount in bitcoin with all eight decimals.
func (a Amount) String() string {
	return fmt.Sprintf("%d.%0*d", uint64(a/Bitcoin), decimals, uint64(a%Bitcoin))
}
