package textfile

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

var (
	zeroFraction = regexp.MustCompile(`^(\d+)[.,]0+$`)
	ambiguous    = regexp.MustCompile(`^[1-9]\d{0,2}[.,]000$`)
	grouped      = regexp.MustCompile(`^[1-9]\d{0,2}((,\d{3})+(\.0{1,2})?|(\.\d{3})+(,0{1,2})?|([ '’\x{A0}\x{202F}]\d{3})+([.,]0{1,2})?)$`)
	shortZeros   = regexp.MustCompile(`[.,]0{1,2}$`)
	scientific   = regexp.MustCompile(`^(\d)[.,](\d+)[eE]\+?0*(\d+)$`)
	notDigit     = regexp.MustCompile(`\D`)
)

// ParseUint reads a whole number as a spreadsheet may write it: "560096",
// "560096.0", "5.60096E+05", or in groups such as "560,096". It refuses "560.000", which has
// two readings, and "5.6E+05", which has lost digits.
func ParseUint(text string) (uint64, error) {
	text = trim(text)
	digits := strings.TrimPrefix(text, "+")
	if n, err := strconv.ParseUint(digits, 10, 64); err == nil {
		return n, nil
	}
	switch {
	case text == "":
		return 0, errors.New("the cell is empty; write a whole number")
	case ambiguous.MatchString(digits):
		return 0, fmt.Errorf("%s has two readings; write it without separators", Quote(text))
	case grouped.MatchString(digits):
		digits = notDigit.ReplaceAllString(shortZeros.ReplaceAllString(digits, ""), "")
	case scientific.MatchString(digits):
		parts := scientific.FindStringSubmatch(digits)
		if parts[3] == strconv.Itoa(len(parts[2])) {
			digits = parts[1] + parts[2]
		}
	default:
		digits = zeroFraction.ReplaceAllString(digits, "$1")
	}
	n, err := strconv.ParseUint(digits, 10, 64)
	if errors.Is(err, strconv.ErrRange) {
		return 0, fmt.Errorf("%s is too large", Quote(text))
	} else if err != nil {
		return 0, fmt.Errorf("%s is not a whole number; write it in plain digits", Quote(text))
	}
	return n, nil
}
