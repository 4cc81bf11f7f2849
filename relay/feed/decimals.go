package feed

import (
	"fmt"
	"io"
	"math/big"
	"regexp"
	"strings"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/store"
	"github.com/grubrelay/grubrelay/store/textfile"
)

// uint256Digits is the length of the largest uint256.
const uint256Digits = 78

var (
	plainNumber      = regexp.MustCompile(`^(\d+)(?:\.(\d+))?$`)
	scientificNumber = regexp.MustCompile(`^[\d.,]+[eE][-+]?\d+$`)
	separatedNumber  = regexp.MustCompile(`^\d[\d.]*[,_ '’\x{A0}\x{202F}][\d.,_ '’\x{A0}\x{202F}]*$`)
)

// Decimals reads and prints values as decimal numbers, each stored as a uint256 with this many digits after the point.
type Decimals uint8

// ParseChange reads a key as ParseBytes does, and a number that must be stored exactly.
func (d Decimals) ParseChange(key, number string) (store.Change, error) {
	change, err := ParseDelete(key)
	if err != nil {
		return change, err
	}
	if change.Value, err = d.parse(number); err != nil {
		return change, fmt.Errorf("the value of %s, %s, %w", textfile.Quote(key), textfile.Quote(number), err)
	}
	return change, nil
}

// ReadChanges is the package's ReadChanges for a file whose values are numbers.
func (d Decimals) ReadChanges(name string, r io.Reader) ([]store.Change, error) {
	return readChanges(name, r, d.ParseChange)
}

func (d Decimals) parse(number string) ([]byte, error) {
	parts := plainNumber.FindStringSubmatch(number)
	if parts == nil {
		return nil, fmt.Errorf("%s: write digits with at most one point, as in 3120.55", whyNotPlain(number))
	}
	fraction := strings.TrimRight(parts[2], "0")
	if len(fraction) > int(d) {
		return nil, fmt.Errorf("has %d decimals, and only %d are stored: round it", len(fraction), d)
	}
	digits := strings.TrimLeft(parts[1]+fraction+strings.Repeat("0", int(d)-len(fraction)), "0")
	scaled := new(big.Int)
	if len(digits) <= uint256Digits {
		scaled.SetString("0"+digits, 10)
	}
	if len(digits) > uint256Digits || scaled.BitLen() > 256 {
		return nil, fmt.Errorf("is too large for a uint256 with %d decimals", d)
	}
	return common.BigToHash(scaled).Bytes(), nil
}

func whyNotPlain(number string) string {
	switch {
	case strings.HasPrefix(number, "#"):
		return "is a spreadsheet's error"
	case strings.HasPrefix(number, "-"):
		return "has a minus sign, which a uint256 cannot hold"
	case scientificNumber.MatchString(number):
		return "has an exponent, and may have lost digits"
	case separatedNumber.MatchString(number):
		return "has a decimal comma or separates thousands"
	}
	return "is not a decimal number"
}

// Format prints a stored number, without zeros at the end of its fraction.
func (d Decimals) Format(value []byte) (string, error) {
	if len(value) != common.HashLength {
		return "", fmt.Errorf("it has %d bytes, and a uint256 has 32", len(value))
	}
	digits := fmt.Sprintf("%0*d", int(d)+1, new(big.Int).SetBytes(value))
	point := len(digits) - int(d)
	return strings.TrimSuffix(digits[:point]+"."+strings.TrimRight(digits[point:], "0"), "."), nil
}
