package eth

import (
	"context"
	"math/big"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/internal/weimath"
)

// tariffMemory is how long a rollup's price of data is kept. It follows Ethereum's fees, which move by an eighth in a block at most.
const tariffMemory = time.Minute

// Prices is what a chain charges at one moment. Whatever weighs a cost before there is a transaction asks it.
// Quote prices a transaction that exists, and Paid one that was mined.
type Prices struct {
	Stack    Stack
	Schedule Schedule
	// Gas is the wei for a unit of gas: the base fee, the usual tip and a rollup operator's share.
	Gas *big.Int

	tariff tariff
}

// tariff is what a rollup charges beside the price of gas, in wei. The zero value charges nothing.
type tariff struct {
	// The fee for data is perTx plus perByte for each byte of calldata that does not compress, and no less than least.
	perTx, perByte, least float64
	// The operator's fee is operatorPerTx plus operatorPerGas for each unit of gas.
	operatorPerTx, operatorPerGas float64
}

func (t tariff) beyondGas(calldataBytes int) float64 {
	return max(t.perTx+t.perByte*float64(calldataBytes), t.least) + t.operatorPerTx
}

// Cost returns the whole price in wei of a transaction that executes with so much gas. It takes the calldata
// for incompressible, as hashes are, so it errs on the high side.
func (p Prices) Cost(gas uint64, calldataBytes int) *big.Int {
	cost := weimath.Times(p.Gas, gas)
	return cost.Add(cost, wholeWei(p.tariff.beyondGas(calldataBytes)))
}

// DataPrice is a rollup's fee for a byte of calldata, in gas. It comes on top of the Schedule's, and is zero on Ethereum.
func (p Prices) DataPrice() float64 { return p.tariff.perByte / max(inFloat(p.Gas), 1) }

// Prices returns the chain's prices. A rollup's fee for data may be a minute old.
func (c *Client) Prices(ctx context.Context) (Prices, error) {
	schedule, err := c.Schedule(ctx)
	if err != nil {
		return Prices{}, err
	}
	gas, err := c.GasPrice(ctx)
	if err != nil {
		return Prices{}, err
	}
	stack, err := c.Stack(ctx)
	if err != nil {
		return Prices{}, err
	}
	tariff, err := c.recentTariff(ctx, stack)
	return Prices{stack, schedule, gas.Add(gas, wholeWei(tariff.operatorPerGas)), tariff}, err
}

// DataPrice is that of Prices, up to a minute old. On Ethereum it makes no call once the chain is known.
func (c *Client) DataPrice(ctx context.Context) (float64, error) {
	stack, err := c.Stack(ctx)
	if err != nil || !stack.IsRollup() {
		return 0, err
	}
	kept := c.dataPrice.Load()
	if kept != nil && c.now().Sub(kept.at) < tariffMemory {
		return kept.value, nil
	}
	prices, err := c.Prices(ctx)
	if err != nil {
		return 0, err
	}
	c.dataPrice.Store(&dated[float64]{prices.DataPrice(), c.now()})
	return prices.DataPrice(), nil
}

type dated[T any] struct {
	value T
	at    time.Time
}

func (c *Client) recentTariff(ctx context.Context, stack Stack) (t tariff, err error) {
	kept := c.tariff.Load()
	if kept != nil && c.now().Sub(kept.at) < tariffMemory {
		return kept.value, nil
	}
	switch stack {
	case OPStack:
		t, err = c.opTariff(ctx)
	case Arbitrum:
		t, err = c.arbitrumTariff(ctx)
	default:
		return tariff{}, nil
	}
	if err == nil {
		c.tariff.Store(&dated[tariff]{t, c.now()})
	}
	return t, err
}

// Quote simulates a transaction, and returns its gas and its whole price now. It fails as Estimate does.
func (c *Client) Quote(ctx context.Context, from common.Address, tx Tx) (Spending, error) {
	gas, err := c.Estimate(ctx, from, tx)
	if err != nil {
		return Spending{}, err
	}
	price, err := c.GasPrice(ctx)
	if err != nil {
		return Spending{}, err
	}
	surcharge, err := c.surcharge(ctx, tx, gas)
	if err != nil {
		return Spending{}, err
	}
	return Spending{gas, surcharge.Add(surcharge, weimath.Times(price, gas))}, nil
}

// surcharge is what a transaction would pay beside its gas. Arbitrum has none, since it charges for data in gas.
func (c *Client) surcharge(ctx context.Context, tx Tx, gas uint64) (*big.Int, error) {
	stack, err := c.Stack(ctx)
	if err != nil || stack != OPStack {
		return new(big.Int), err
	}
	fee, err := c.opDataFee(ctx, tx)
	if err != nil {
		return nil, err
	}
	operator, err := c.opOperatorFee(ctx, gas)
	if err != nil {
		return nil, err
	}
	return fee.Add(fee, operator), nil
}

// Paid returns the wei that a transaction's fees took from its sender. A types.Receipt has no place for
// a rollup's fees, so the receipt must be among the last thousand that this client has returned.
func (c *Client) Paid(receipt *types.Receipt) *big.Int {
	paid := new(big.Int)
	if receipt.EffectiveGasPrice != nil {
		paid = weimath.Times(receipt.EffectiveGasPrice, receipt.GasUsed)
	}
	surcharge, found := c.surcharges.Get(receipt.TxHash)
	if found {
		paid.Add(paid, surcharge)
	}
	return paid
}

func wholeWei(wei float64) *big.Int {
	whole, _ := big.NewFloat(wei).Int(nil)
	return whole
}

func inFloat(wei *big.Int) float64 {
	value, _ := wei.Float64()
	return value
}
