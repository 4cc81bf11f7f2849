package trace

import (
	"cmp"
	"fmt"
	"io"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/grubrelay/grubrelay/benchmarks/internal/timestamp"
	"github.com/grubrelay/grubrelay/store/textfile"
)

// MaxDataPrice keeps a replay's sums of gas far from overflow.
const MaxDataPrice = 1e7

// DataPrices is a rollup's fee for a byte of calldata, in gas, block by block. The zero value is no fee.
type DataPrices struct {
	name  string
	steps []priceStep // by rising height
}

type priceStep struct {
	height int64
	price  float64
}

// FixedDataPrice returns a price that never changes.
func FixedDataPrice(gasPerByte float64) (DataPrices, error) {
	if !(gasPerByte >= 0 && gasPerByte <= MaxDataPrice) {
		return DataPrices{}, fmt.Errorf("a byte cannot cost %v gas: use from 0 to %.0f", gasPerByte, MaxDataPrice)
	}
	if gasPerByte == 0 {
		return DataPrices{}, nil
	}
	return DataPrices{strconv.FormatFloat(gasPerByte, 'f', -1, 64), []priceStep{{0, gasPerByte}}}, nil
}

var dataPriceTable = textfile.Table{
	Columns: []textfile.Column{
		{Name: "price", Aliases: []string{"data_price", "gas_per_byte"}},
		{Name: "height", Aliases: []string{"block_height", "block"}, Optional: true},
		{Name: "time", Aliases: []string{"timestamp", "block_time", "block_timestamp", "datetime", "time_utc", "date"}, Optional: true},
	},
	MaxRowBytes: maxRowBytes, MaxRows: MaxOps, Advice: "a table of data prices needs a column price, and a column height or time",
}

// ParseDataPrices reads a table of prices, each with the Bitcoin height or the time from which it holds. The rows may be in any order.
func ParseDataPrices(name string, r io.Reader) (DataPrices, error) {
	prices := DataPrices{name: name}
	var byHeight bool
	for row, err := range dataPriceTable.Rows(name, r) {
		if err != nil {
			return DataPrices{}, err
		}
		if len(prices.steps) == 0 {
			byHeight = row.Text("height") != ""
		}
		step, err := readPriceStep(row, byHeight)
		if err != nil {
			return DataPrices{}, err
		}
		prices.steps = append(prices.steps, step)
	}
	if len(prices.steps) == 0 {
		return DataPrices{}, fmt.Errorf("%s has no prices: %s", name, dataPriceTable.Advice)
	}
	slices.SortStableFunc(prices.steps, func(a, b priceStep) int { return cmp.Compare(a.height, b.height) })
	return prices, nil
}

func readPriceStep(row textfile.Row, byHeight bool) (step priceStep, err error) {
	price := row.Text("price")
	if groupedThousands.MatchString(price) && decimalComma.MatchString(price) {
		return step, row.Errorf("price: %s has two readings; write it with a decimal point, or without the comma", textfile.Quote(price))
	}
	if step.price, err = ParseDataPrice(price); err != nil {
		return step, row.Errorf("price: %w", err)
	}
	if byHeight {
		height, err := row.Uint("height")
		step.height = int64(min(height, math.MaxUint32))
		return step, err
	}
	at, err := timestamp.Column(row, "time")
	if err == nil && at.IsZero() {
		err = row.Errorf("the row has neither a height nor a time; complete or remove it")
	}
	step.height = referenceHeight + int64(math.Floor(float64(at.Unix()-referenceTime.Unix())/blockInterval.Seconds()))
	return step, err
}

var (
	groupedThousands = regexp.MustCompile(`^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$`)
	decimalComma     = regexp.MustCompile(`^\d+,\d+$`)
)

// ParseDataPrice reads a price as a spreadsheet may write it: 0.15, 0,15, 30,000 or 3E+04.
func ParseDataPrice(text string) (float64, error) {
	plain := text
	switch {
	case groupedThousands.MatchString(text):
		plain = strings.ReplaceAll(text, ",", "")
	case decimalComma.MatchString(text):
		plain = strings.Replace(text, ",", ".", 1)
	}
	price, err := strconv.ParseFloat(plain, 64)
	if err != nil || !(price >= 0 && price <= MaxDataPrice) {
		return 0, fmt.Errorf("%s is not a number of gas from 0 to %.0f", textfile.Quote(text), MaxDataPrice)
	}
	return price, nil
}

// String is the price, or the name of its file. It is empty for no fee.
func (p DataPrices) String() string { return p.name }

// At returns the price while a block is Bitcoin's tip. The first price holds before its row too.
func (p DataPrices) At(height uint32) float64 {
	if len(p.steps) == 0 {
		return 0
	}
	after, _ := slices.BinarySearchFunc(p.steps, int64(height), func(step priceStep, height int64) int {
		return cmp.Or(cmp.Compare(step.height, height), -1)
	})
	return p.steps[max(after-1, 0)].price
}

// Over returns the prices for the blocks from first to last. A series from another period is moved to start at first.
func (p DataPrices) Over(first, last uint32) (prices DataPrices, moved bool) {
	if len(p.steps) < 2 || p.steps[0].height <= int64(last) && p.steps[len(p.steps)-1].height >= int64(first) {
		return p, false
	}
	shift := int64(first) - p.steps[0].height
	p.steps = slices.Clone(p.steps)
	for i := range p.steps {
		p.steps[i].height += shift
	}
	return p, true
}
