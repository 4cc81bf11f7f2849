package feedbench

import (
	"fmt"
	"iter"
	"math/big"
	"strings"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/store/textfile"
)

// The paper's price feed holds 4,096 assets, and each write in the trace updates ten of them.
const (
	oracleAssets   = 4096
	assetsPerWrite = 10
	etherKey       = "ETH"
	// maxPriceBits leaves room to multiply a price by an amount of Ether.
	maxPriceBits = 128
)

// oracleRound is a write and the reads that follow it. A write seldom shows its price.
type oracleRound struct {
	price *big.Int
	reads int
}

func oracleFields(line string) []string {
	return strings.FieldsFunc(line, func(r rune) bool { return strings.ContainsRune(" \t\r\n\u00a0,;|\"", r) })
}

// isOracleLine tells this trace from the pegged-token one, whose W and R lines have decimal heights.
func isOracleLine(fields []string) bool {
	write, read := strings.EqualFold(fields[0], "W"), strings.EqualFold(fields[0], "R")
	priced := len(fields) == 2 && strings.HasPrefix(strings.ToLower(fields[1]), "0x")
	return write && len(fields) == 1 || (write || read) && priced
}

func parseOracle(name string, lines iter.Seq2[textfile.Line, error]) (*Workload, error) {
	rounds := []oracleRound{{}} // the first is what the feed held before the trace
	operations := 0
	for line, err := range lines {
		if err != nil {
			return nil, err
		}
		fields := oracleFields(line.Text)
		if len(fields) == 0 {
			continue
		}
		if !isOracleLine(fields) {
			return nil, line.Errorf(`%s is neither "W" nor "R" and a price in hex, such as "R 0x255ac46a26926b0000"`, textfile.Quote(line.Text))
		}
		if strings.EqualFold(fields[0], "W") {
			rounds = append(rounds, oracleRound{})
			operations += assetsPerWrite
		} else {
			rounds[len(rounds)-1].reads++
			operations++
		}
		if len(fields) == 2 {
			if err := rounds[len(rounds)-1].show(fields[1]); err != nil {
				return nil, line.Errorf("%w", err)
			}
		}
		if operations > maxOperations {
			return nil, line.Errorf("the trace has more than %d operations: split it", maxOperations)
		}
	}
	fillPrices(rounds)
	return oracleWorkload(name, rounds), nil
}

// show notes a price that a line of the round gives.
func (r *oracleRound) show(hex string) error {
	price, ok := new(big.Int).SetString(hex[len("0x"):], 16)
	if !ok || price.Sign() <= 0 || price.BitLen() > maxPriceBits {
		return fmt.Errorf("the price %s is not a positive hex number of at most %d bits", textfile.Quote(hex), maxPriceBits)
	}
	// The published trace has a few rounds whose reads disagree. The feed was written once, so one
	// price has to stand.
	if r.price == nil {
		r.price = price
	}
	return nil
}

// fillPrices gives each unread write the price before it plus the smallest unit. Repeating that
// price would make the write of a replica almost free.
func fillPrices(rounds []oracleRound) {
	price := big.NewInt(1e18)
	for _, round := range rounds {
		if round.price != nil {
			price = round.price
			break
		}
	}
	for i := range rounds {
		if rounds[i].price == nil {
			rounds[i].price = new(big.Int).Add(price, common.Big1)
		}
		price = rounds[i].price
	}
}

func assetKey(i int) string {
	if i == 0 {
		return etherKey
	}
	return fmt.Sprintf("asset%04d", i)
}

// oracleWorkload writes Ether's price to Ether and to nine other assets, spread over the keys. They
// are the same nine each time, which is the cheapest reading of the paper for the always baseline.
func oracleWorkload(name string, rounds []oracleRound) *Workload {
	w := &Workload{name: name, priceKey: etherKey}
	w.note("assets", oracleAssets)
	w.note("assets per write", assetsPerWrite)
	for i, round := range rounds {
		price := common.BigToHash(round.price).Bytes()
		if i == 0 {
			for asset := range oracleAssets {
				w.load = append(w.load, record{assetKey(asset), price})
			}
		} else {
			for n := range assetsPerWrite {
				w.add(opPut, assetKey(n*oracleAssets/assetsPerWrite), price)
			}
			w.commit()
		}
		for range round.reads {
			w.add(opGet, etherKey, nil)
		}
	}
	return w
}
