// Package runway estimates how long an account can go on paying for a relay.
package runway

import (
	"context"
	"math/big"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/params"

	"github.com/grubrelay/grubrelay/eth"
)

// LowDays is the runway below which an operator is warned.
const LowDays = 7

const (
	blocksPerDay = 144
	// commitWork is a round figure for a one-header commit, less its base cost and its one write.
	commitWork  = 13_000
	commitBytes = 250
)

// Funds is an account's balance and what drains it, in ether.
type Funds struct {
	Balance  float64
	GasPrice float64
	// Commit is the cost of one commit of one header.
	Commit float64

	blockTime time.Duration
}

// Read asks the chain.
func Read(ctx context.Context, client *eth.Client, account common.Address) (Funds, error) {
	balance, err := client.Balance(ctx, account)
	if err != nil {
		return Funds{}, err
	}
	prices, err := client.Prices(ctx)
	if err != nil {
		return Funds{}, err
	}
	commit := prices.Cost(prices.Schedule.TxBase+prices.Schedule.Overwrite+commitWork, commitBytes)
	return Funds{Balance: Ether(balance), GasPrice: Ether(prices.Gas), Commit: Ether(commit), blockTime: prices.Stack.BlockTime}, nil
}

// Daily is the cost of a day of committing every block by itself.
func (f Funds) Daily() float64 { return blocksPerDay * f.Commit }

// Ether converts wei, for showing and estimating only.
func Ether(wei *big.Int) float64 {
	if wei == nil {
		return 0
	}
	value, _ := wei.Float64()
	return value / params.Ether
}
