package optimistic

import (
	"math"
	"math/big"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/internal/weimath"
	"github.com/grubrelay/grubrelay/relay/internal/trust"
)

// Upper bounds on an answer's gas, which TestGasOfTheShortestAndTheLongestDispute holds to receipts.
const (
	gasPerHeader = 2_500
	// Where any block may have the minimum difficulty, the bits of each are worked out anew.
	gasPerTestHeader = 3_950
	gasPerCall       = 160_000
	headerBytes      = 44
	// callBytes is for a state, its proof and the envelope.
	callBytes = 1_000
	// longestAnswer has the headers of a period after its checkpoint.
	longestAnswer = btc.PeriodLength - 1
)

// purse works out what an account can afford under a contract's terms.
type purse struct {
	trust.Funds
	terms trust.Terms
}

func (p purse) headerGas() uint64 {
	gas := uint64(gasPerHeader)
	if p.terms.MinDifficulty {
		gas = gasPerTestHeader
	}
	return max(gas, headerBytes*p.Gas.FloorByte+50) + p.dataGas(headerBytes)
}

// dataGas counts a rollup's fee for data as gas, so every sum here is a whole price.
func (p purse) dataGas(bytes float64) uint64 { return uint64(math.Ceil(bytes * p.DataPrice)) }

// AnswerGas bounds the gas of showing so many headers.
func AnswerGas(terms trust.Terms, funds trust.Funds, headers uint32) uint64 {
	return purse{funds, terms}.answerGas(headers)
}

func (p purse) answerGas(headers uint32) uint64 {
	return gasPerCall + 2*p.Gas.NewSlot + p.dataGas(callBytes) + uint64(headers)*p.headerGas()
}

func (p purse) answerCost(headers uint32, fee *big.Int) *big.Int {
	return weimath.Times(fee, p.answerGas(headers))
}

// spendable is what one transaction's gas may cost.
func (p purse) spendable() *big.Int { return weimath.Min(p.Balance, weimath.NodeFeeLimit) }

// headersAt returns how many headers one transaction can show at a fee. A tenth of the funds is left for other work.
func (p purse) headersAt(fee *big.Int) uint32 {
	gas := weimath.Over(weimath.Times(p.spendable(), 9), 10)
	if fee.Sign() > 0 {
		gas.Div(gas, fee)
	}
	fixed := p.answerGas(0)
	if gas.Uint64() < fixed {
		return 0
	}
	return uint32(min((gas.Uint64()-fixed)/p.headerGas(), longestAnswer))
}

// canShow reports whether one transaction can show so many headers at today's price.
func (p purse) canShow(headers uint32) bool {
	return p.answerCost(headers, p.Price).Cmp(p.spendable()) <= 0
}

// stageLength is how many of an audit's headers to show at once. It leaves room for the fee to rise by one full block.
func (p purse) stageLength() uint32 {
	return max(p.headersAt(weimath.Over(weimath.Times(p.Price, 9), 8)), 1)
}

// defensiveFee is the fee at which a claim must still be affordable to defend: twice today's, or twice
// the fee up to which a deposit pays for its answer, and no more than the sender would offer.
func (p purse) defensiveFee() *big.Int {
	repaid := weimath.Over(p.terms.Bond, 4096*p.headerGas())
	return weimath.Min(weimath.Times(weimath.Max(p.Price, repaid), 2), p.MaxFee)
}

// safeBond is the least at which a header earns its cost. It earns at most a 4,096th of the bond.
// The contract sees no fee for data, so that has to come from the 65,536th which it adds to the gas.
func (p purse) safeBond() *big.Int {
	return weimath.Times(p.Price, max(4096*p.headerGas(), 65_536*p.dataGas(headerBytes)))
}

// longestClaim is the most headers that the account can answer for.
func (p purse) longestClaim() uint32 { return p.headersAt(p.defensiveFee()) }

// reserve is the wei that answers for a claim of the account's own.
func (p purse) reserve(atStake uint32) *big.Int {
	if atStake == 0 {
		return new(big.Int)
	}
	return p.answerCost(atStake, p.defensiveFee())
}

// forDeposits is the wei that is left for deposits beside the reserve, and the gas of making one.
func (p purse) forDeposits(atStake uint32) *big.Int {
	left := new(big.Int).Sub(p.Balance, p.reserve(atStake))
	return left.Sub(left, p.answerCost(0, weimath.Times(p.Price, 2)))
}

// Assess returns what an account needs, and the fee up to which its bond is safe.
func Assess(terms trust.Terms, claims trust.Claims, funds trust.Funds) trust.Safety {
	p, atStake := purse{funds, terms}, headersAtStake(claims)
	deposit := new(big.Int).Add(depositFor(terms.Bond, longestAnswer), p.answerCost(0, weimath.Times(funds.Price, 2)))
	claimed := atStake
	if claimed == 0 {
		claimed = max(p.longestClaim(), 1)
	}
	return trust.Safety{
		Needed:   weimath.Max(deposit, p.answerCost(longestAnswer, funds.Price)),
		SafeFee:  weimath.Min(weimath.Over(p.spendable(), p.answerGas(claimed)), funds.MaxFee),
		SafeBond: p.safeBond(),
		Reserve:  p.reserve(atStake),
	}
}
