package tokens

import (
	"math/big"
	"strings"
	"testing"
)

func TestAmountsAreExact(t *testing.T) {
	for text, want := range map[string]Amount{
		"0": 0, "1": Bitcoin, "1.": Bitcoin, ".5": Bitcoin / 2, " 0.1\r\n": 10_000_000, "0.00000001": 1,
		"0.29": 29_000_000, "1.100000000000": 110_000_000, "007": 7 * Bitcoin,
		"20999999.99999999": maxAmount - 1, "21000000": maxAmount,
	} {
		if have, err := ParseAmount(text); err != nil || have != want {
			t.Errorf("%q is %d (%v), want %d", text, have, err, want)
		}
	}
}

func TestAmountsThatNeedAGuessAreRefused(t *testing.T) {
	for want, texts := range map[string][]string{
		"not a plain decimal":  {"", ".", "-1", "+1", "1e-3", "1,5", "1,000.0", "1_000", "0x10", "1 BTC", "NaN", "1.2.3", "١"},
		"finer than a satoshi": {"0.000000001", "1.123456789"},
		"21 million":           {"21000000.00000001", "184467440737.09551616", strings.Repeat("9", 10_000)},
	} {
		for _, text := range texts {
			if _, err := ParseAmount(text); err == nil || !strings.Contains(err.Error(), want) || len(err.Error()) > 250 {
				t.Errorf("%.20q gives %v, want a short line with %q", text, err, want)
			}
		}
	}
}

func FuzzParseAmount(f *testing.F) {
	for _, seed := range []string{"0.015", "21000000", ".1", "1e3"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		amount, err := ParseAmount(text)
		if err != nil {
			return
		}
		exact, ok := new(big.Rat).SetString(strings.TrimSpace(text))
		if !ok || exact.Cmp(big.NewRat(int64(amount), int64(Bitcoin))) != 0 {
			t.Fatalf("%q was read as %d", text, amount)
		}
		if again, err := ParseAmount(amount.String()); err != nil || again != amount {
			t.Fatalf("%d prints as %s, which reads as %d (%v)", amount, amount, again, err)
		}
	})
}
