package trust

import (
	"math/big"

	"github.com/grubrelay/grubrelay/eth"
)

// Funds is what an account can pay, in wei, and what gas costs it.
type Funds struct {
	Balance *big.Int
	// Price is today's for a unit of gas, and MaxFee the most that the sender offers.
	Price, MaxFee *big.Int
	Gas           eth.Schedule
	// DataPrice is a rollup's fee for a byte of calldata, in gas at Price.
	DataPrice float64
}

// Safety says whether an account can keep a mode's promises.
type Safety struct {
	// Needed is the wei for the largest deposit or the longest answer, at today's price.
	Needed *big.Int
	// SafeFee is the most wei for a unit of gas at which the account can answer for its claims.
	SafeFee *big.Int
	// SafeBond is the least bond whose deposits repay an answer at today's prices.
	SafeBond *big.Int
	// Reserve is the wei that only an answer may spend.
	Reserve *big.Int
	// BudgetLeft is how many more deposits the account may lose, of Budget.
	BudgetLeft, Budget int
	// FalseHeight is that of the lowest claim that can be read and looks false, or zero.
	FalseHeight uint32
	// FalseClaims counts the times that such a claim has appeared.
	FalseClaims uint64
}
