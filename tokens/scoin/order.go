package scoin

import (
	"context"
	"math/big"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/contracts/scoinbind"
	"github.com/grubrelay/grubrelay/eth"
)

// Order is a trade at the feed's price. A nil amount is zero.
type Order struct {
	// Amount is the Ether to lock, or the coins to redeem.
	Amount *big.Int
	// Minimum is the least that the order may yield, in coins or in Ether.
	Minimum *big.Int
	// Proof is a carried proof of the price. Without one, a replica answers or a request is made.
	Proof []byte
	// Fee is for the provider that answers a request. It comes back if none is made.
	Fee *big.Int
}

// Outcome is what became of an order in its own transaction.
type Outcome struct {
	Receipt *types.Receipt
	// Yield is the coins issued or the Ether paid. It is nil if the order waits for a provider.
	Yield *big.Int
	// Ticket is the request that the order waits for. ReclaimFee needs it.
	Ticket []byte
}

// CallbackGas is the gas that an order asks a provider to give it. A fee must cover that too.
func CallbackGas(schedule eth.Schedule) uint32 {
	// A first issue fills a vault, a balance and the supply, and changes the order and the floor price.
	const newSlots, work = 3, 40_000
	return uint32(newSlots*schedule.NewSlot + 2*schedule.Overwrite + work)
}

// Issue locks Ether in the sender's vault and issues coins against it.
func (c *Coin) Issue(ctx context.Context, sender *eth.Sender, order Order) (Outcome, error) {
	read, err := c.priceRead(ctx, order)
	if err != nil {
		return Outcome{}, err
	}
	value := new(big.Int).Add(orZero(order.Amount), read.Fee)
	return c.place(ctx, sender, coinABI.PackIssue(orZero(order.Minimum), read), value)
}

// Redeem burns the sender's coins for Ether from any account's vault.
func (c *Coin) Redeem(ctx context.Context, sender *eth.Sender, vault common.Address, order Order) (Outcome, error) {
	read, err := c.priceRead(ctx, order)
	if err != nil {
		return Outcome{}, err
	}
	return c.place(ctx, sender, coinABI.PackRedeem(vault, orZero(order.Amount), orZero(order.Minimum), read), read.Fee)
}

// Refund withdraws the sender's waiting order and returns its Ether or its coins, at any time.
func (c *Coin) Refund(ctx context.Context, sender *eth.Sender) (*types.Receipt, error) {
	return send(ctx, sender, c.address, coinABI.PackRefund(sender.Address()), nil)
}

// ReclaimFee cancels a request that no provider has answered for an hour, which returns its fee.
func (c *Coin) ReclaimFee(ctx context.Context, sender *eth.Sender, ticket []byte) (*types.Receipt, error) {
	return send(ctx, sender, c.feed, feedABI.PackCancel(ticket), nil)
}

func (c *Coin) priceRead(ctx context.Context, order Order) (scoinbind.SCoinPriceRead, error) {
	if err := checkAmounts(order.Amount, order.Minimum, order.Fee); err != nil {
		return scoinbind.SCoinPriceRead{}, err
	}
	schedule, err := c.client.Schedule(ctx)
	return scoinbind.SCoinPriceRead{Proof: order.Proof, Fee: orZero(order.Fee), CallbackGas: CallbackGas(schedule)}, err
}

func (c *Coin) place(ctx context.Context, sender *eth.Sender, data []byte, value *big.Int) (Outcome, error) {
	receipt, err := send(ctx, sender, c.address, data, value)
	outcome := Outcome{Receipt: receipt}
	if err != nil {
		return outcome, err
	}
	// The sender is a plain account, so only the coin and the feed can have logged.
	for _, log := range receipt.Logs {
		if issued, err := coinABI.UnpackIssuedEvent(log); err == nil {
			outcome.Yield = issued.Coins
		} else if redeemed, err := coinABI.UnpackRedeemedEvent(log); err == nil {
			outcome.Yield = redeemed.Paid
		} else if requested, err := feedABI.UnpackRequestedEvent(log); err == nil {
			outcome.Ticket = requested.Ticket
		}
	}
	return outcome, nil
}
