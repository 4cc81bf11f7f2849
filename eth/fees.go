package eth

import (
	"fmt"
	"math/big"
	"strings"

	"github.com/ethereum/go-ethereum/params"

	"github.com/grubrelay/grubrelay/internal/weimath"
)

// maxCalldata keeps a signed transaction within the pools' 128 KiB.
const maxCalldata = 128<<10 - 256

// fees are a transaction's tip and fee cap, in wei per gas.
type fees struct{ tip, cap *big.Int }

// marketFees leaves room for the base fee to double, which takes six full blocks.
func marketFees(baseFee, tip, ceiling *big.Int) fees {
	feeCap := new(big.Int).Lsh(baseFee, 1)
	return fees{tip, feeCap.Add(feeCap, tip)}.under(ceiling)
}

func (f fees) under(ceiling *big.Int) fees {
	feeCap := weimath.Min(f.cap, ceiling)
	return fees{weimath.Min(f.tip, feeCap), feeCap}
}

// bump returns fees that replace f in a pool: both at least a tenth higher, and
// no lower than the market. It reports false if the ceiling forbids that.
func (f fees) bump(market fees, ceiling *big.Int) (fees, bool) {
	least := fees{tenthMore(f.tip), tenthMore(f.cap)}
	if least.cap.Cmp(ceiling) > 0 {
		return f, false
	}
	return fees{weimath.Max(least.tip, market.tip), weimath.Max(least.cap, market.cap)}.under(ceiling), true
}

func (f fees) below(market fees) bool { return f.tip.Cmp(market.tip) < 0 || f.cap.Cmp(market.cap) < 0 }

// tenthMore rounds up and is strictly greater, even for zero.
func tenthMore(x *big.Int) *big.Int {
	more := new(big.Int).Div(x, big.NewInt(10))
	return more.Add(more, x).Add(more, big.NewInt(1))
}

// withHeadroom allows for state that changes before the transaction is mined.
// Unused gas is not charged.
func withHeadroom(estimate uint64) uint64 {
	if estimate <= params.TxGas {
		return estimate
	}
	return estimate + estimate/5 + 25_000
}

// gasCap is the highest gas limit that a transaction may carry. Amsterdam caps
// execution only, which the estimate has already passed.
func gasCap(schedule Schedule, blockLimit uint64) uint64 {
	if schedule == Amsterdam {
		return blockLimit
	}
	return min(blockLimit, params.MaxTxGas)
}

// inUnits writes wei in a larger unit, to nine decimals.
func inUnits(wei *big.Int, unit int64, name string) string {
	digits := new(big.Rat).SetFrac(wei, big.NewInt(unit)).FloatString(9)
	return fmt.Sprint(strings.TrimSuffix(strings.TrimRight(digits, "0"), "."), " ", name)
}

func gwei(wei *big.Int) string  { return inUnits(wei, params.GWei, "gwei") }
func ether(wei *big.Int) string { return inUnits(wei, params.Ether, "ETH") }
