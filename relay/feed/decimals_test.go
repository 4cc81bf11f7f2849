package feed_test

import (
	"bytes"
	"math/big"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common/math"

	"github.com/grubrelay/grubrelay/relay/feed"
)

func TestNumbersAreStoredExactly(t *testing.T) {
	largest := math.MaxBig256.String()
	for _, c := range []struct {
		decimals              feed.Decimals
		text, stored, printed string
	}{
		{8, "3120.55", "312055000000", "3120.55"},
		{8, "0.00000001", "1", "0.00000001"},
		{8, "0", "0", "0"},
		{2, "0100.5000", "10050", "100.5"},
		{0, "97000.0", "97000", "97000"},
		{0, largest, largest, largest},
	} {
		value := must(c.decimals.ParseChange("k", c.text)).Value
		stored, printed := new(big.Int).SetBytes(value).String(), must(c.decimals.Format(value))
		if stored != c.stored || printed != c.printed {
			t.Errorf("%s is stored as %s and printed as %s", c.text, stored, printed)
		}
	}
}

func TestWhatIsNotExactlyANumberIsRefusedWithItsRow(t *testing.T) {
	for text, cause := range map[string]string{
		"#N/A": "spreadsheet's error", "#DIV/0!": "spreadsheet's error", "3.12055E+21": "exponent", "-1": "minus",
		"3,120.55": "comma", "3120,55": "comma", "3 120": "thousands", "$5": "not a decimal", "0x10": "not a decimal",
		"NaN": "not a decimal", "1.2.3": "not a decimal", "1.001": "has 3 decimals", math.MaxBig256.String(): "too large",
		"2" + strings.Repeat("0", 75): "too large",
	} {
		_, err := feed.Decimals(2).ReadChanges("p.csv", strings.NewReader("key,value\na,1\nb,\""+text+"\"\n"))
		if err == nil || !strings.Contains(err.Error(), "p.csv:3") || !strings.Contains(err.Error(), cause) {
			t.Errorf("%s gives %v", text, err)
		}
	}
}

func TestANumberInJSONKeepsEveryDigit(t *testing.T) {
	const number = "12345678901234567890.123456789012345678"
	changes := must(feed.Decimals(18).ReadChanges("p.jsonl", strings.NewReader(`{"key":"a","value":`+number+"}\n")))
	got := must(feed.Decimals(18).Format(changes[0].Value))
	if got != number {
		t.Errorf("it reads back as %s", got)
	}
}

func FuzzDecimals(f *testing.F) {
	f.Add(uint8(8), "3120.55")
	f.Fuzz(func(t *testing.T, places uint8, text string) {
		decimals := feed.Decimals(places)
		change, err := decimals.ParseChange("k", text)
		if err != nil {
			return
		}
		printed := must(decimals.Format(change.Value))
		want, _ := new(big.Rat).SetString(text)
		got, _ := new(big.Rat).SetString(printed)
		if got.Cmp(want) != 0 || !bytes.Equal(must(decimals.ParseChange("k", printed)).Value, change.Value) {
			t.Errorf("%q is printed as %q", text, printed)
		}
	})
}
