package trace_test

import (
	"strings"
	"testing"

	"github.com/grubrelay/grubrelay/benchmarks/trace"
)

func TestDataPricesAreReadAsPeopleSaveThem(t *testing.T) {
	for _, text := range []string{
		"height,price\n100,0.5\n106,30000\n",
		"Base, last week\n\nBlock Height;Gas per byte\n106;30000,000\n\n100;0,5\n",
		"time,data_price\n2025-03-01T00:00:00Z,5e-1\n2025-03-01 01:00,3E+04\n",
		"height,price\n0,0.5\n6,\"30,000.0\"\n",
	} {
		prices, err := trace.ParseDataPrices("prices.csv", strings.NewReader(text))
		prices, _ = prices.Over(100, 200)
		if err != nil || prices.At(99) != 0.5 || prices.At(105) != 0.5 || prices.At(106) != 30_000 || prices.At(200) != 30_000 {
			t.Errorf("%q gave %+v, %v", text, prices, err)
		}
	}
	for text, want := range map[string]string{
		"": "has no prices", "height,price\n1,-1\n": "prices.csv:2: price", "height,price\n1,NaN\n": "not a number",
		"height,fee\n1,2\n": "needs a column price", "price\n2\n": "neither a height nor a time", "height,price\n1,2\n,3\n": "prices.csv:3",
		"height;price\n1;0,5\n2;1,125\n": `prices.csv:3: price: "1,125" has two readings`,
	} {
		if _, err := trace.ParseDataPrices("prices.csv", strings.NewReader(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gave %v, want %q", text, err, want)
		}
	}
}

func FuzzParseDataPrices(f *testing.F) {
	f.Add("time;price\n2025-03-01;0,5\n2025-03-02;7\n")
	f.Fuzz(func(t *testing.T, text string) {
		prices, _ := trace.ParseDataPrices("prices.csv", strings.NewReader(text))
		prices, _ = prices.Over(100, 200)
		price := prices.At(150)
		if !(price >= 0 && price <= trace.MaxDataPrice) {
			t.Errorf("the price is %v", price)
		}
	})
}
