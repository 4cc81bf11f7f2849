package relay

import (
	"context"
	"fmt"
	"math/big"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/relay/internal/trust"
	"github.com/grubrelay/grubrelay/relay/internal/trust/optimistic"
)

// Safety says whether an account can keep an optimistic relay's promises.
type Safety struct {
	// Needed is the wei that the account needs for the largest deposit or the longest answer, at today's fees.
	Needed *big.Int `json:"neededWei"`
	// SafeFee is the most wei for a unit of gas at which the account can answer for its claims, and so keep its bond.
	SafeFee *big.Int `json:"safeFeeWei"`
	// SafeBond is the least bond, in wei, whose deposits repay an answer at today's fees.
	SafeBond *big.Int `json:"safeBondWei"`
	// BudgetLeft is how many more disputes the daemon may lose, of Budget, before it has to wait for a refill.
	BudgetLeft int `json:"budgetLeft"`
	Budget     int `json:"budget"`
	// FalseHeight is that of the lowest claim that can be read and looks false, or zero.
	FalseHeight uint32 `json:"falseHeight"`
	// FalseClaims counts the times that the daemon has found such a claim since it started.
	FalseClaims uint64 `json:"falseClaims"`
}

func safetyOf(s *trust.Safety) *Safety {
	if s == nil {
		return nil
	}
	return &Safety{s.Needed, s.SafeFee, s.SafeBond, s.BudgetLeft, s.Budget, s.FalseHeight, s.FalseClaims}
}

// Safety gives Needed, SafeFee and SafeBond for an account that offers at most maxFee for a unit of gas.
// Only a running relay knows the rest, and has it in its Status.
func (c *Contract) Safety(ctx context.Context, account common.Address, maxFee *big.Int) (Safety, error) {
	if c.Trust != TrustOptimistic {
		return Safety{}, fmt.Errorf("a relay with trust %s puts nothing at stake", c.Trust)
	}
	claims, err := optimistic.ReadClaims(c.latestCaller(ctx), c.terms(), account)
	if err != nil {
		return Safety{}, err
	}
	funds, err := c.funds(ctx, account, maxFee)
	if err != nil {
		return Safety{}, err
	}
	return *safetyOf(new(optimistic.Assess(c.terms(), claims, funds))), nil
}

func (c *Contract) funds(ctx context.Context, account common.Address, maxFee *big.Int) (funds trust.Funds, err error) {
	funds.MaxFee = maxFee
	if funds.Balance, err = c.client.Balance(ctx, account); err != nil {
		return funds, err
	}
	prices, err := c.client.Prices(ctx)
	if err != nil {
		return funds, err
	}
	funds.Price, funds.Gas, funds.DataPrice = prices.Gas, prices.Schedule, prices.DataPrice()
	return funds, nil
}
