// Package scoin is the client of SCoin, a dollar stablecoin backed by Ether and priced by the
// key-value feed. Ether is in wei, and coins and prices have 18 decimals.
package scoin

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/contracts/feedbind"
	"github.com/grubrelay/grubrelay/contracts/scoinbind"
	"github.com/grubrelay/grubrelay/eth"
)

var (
	coinABI = scoinbind.NewSCoin()
	feedABI = feedbind.NewKeyValueFeed()
)

// Terms are fixed when a coin is deployed.
type Terms struct {
	Feed common.Address
	// PriceKey is the record, of 1 to 32 bytes, that holds Ether's price as EncodePrice writes it.
	PriceKey string
	// CollateralPercent is the worth of the Ether locked for each coin, from 101 to 1,000.
	CollateralPercent uint64
	// MaxPriceAge is the age, in whole seconds, beyond which a price is refused.
	MaxPriceAge time.Duration
}

func (t Terms) validate() error {
	switch {
	case len(t.PriceKey) < 1 || len(t.PriceKey) > 32:
		return fmt.Errorf("the price key has %d bytes: it must have 1 to 32", len(t.PriceKey))
	case t.CollateralPercent <= 100 || t.CollateralPercent > 1000:
		return fmt.Errorf("the collateral is %d%%: it must be from 101%% to 1000%%", t.CollateralPercent)
	case t.MaxPriceAge < time.Second:
		return fmt.Errorf("the limit on the price's age is %v: it must be a second or more", t.MaxPriceAge)
	}
	return nil
}

// Coin is a deployed SCoin.
type Coin struct {
	client  *eth.Client
	address common.Address
	feed    common.Address
}

// Deploy creates a coin.
func Deploy(ctx context.Context, sender *eth.Sender, terms Terms) (*Coin, error) {
	if err := terms.validate(); err != nil {
		return nil, err
	}
	client := sender.Client()
	if _, err := eth.View(ctx, client, terms.Feed, feedABI.PackDigest(), feedABI.UnpackDigest); err != nil {
		return nil, fmt.Errorf("no key-value feed answers at %s: %w", terms.Feed, err)
	}
	arguments := coinABI.PackConstructor(terms.Feed, []byte(terms.PriceKey),
		new(big.Int).SetUint64(terms.CollateralPercent), big.NewInt(int64(terms.MaxPriceAge/time.Second)))
	receipt, err := sender.Send(ctx, eth.Tx{Data: slices.Concat(common.FromHex(scoinbind.SCoinMetaData.Bin), arguments)})
	if err != nil {
		return nil, fmt.Errorf("deploying SCoin: %w", explain(err))
	}
	return &Coin{client, receipt.ContractAddress, terms.Feed}, nil
}

// Attach returns the coin at an address.
func Attach(ctx context.Context, client *eth.Client, address common.Address) (*Coin, error) {
	if _, err := eth.View(ctx, client, address, coinABI.PackPriceKey(), coinABI.UnpackPriceKey); err != nil {
		return nil, fmt.Errorf("no SCoin answers at %s: %w", address, err)
	}
	feed, err := eth.View(ctx, client, address, coinABI.PackFEED(), coinABI.UnpackFEED)
	if err != nil {
		return nil, err
	}
	return &Coin{client, address, feed}, nil
}

// Address returns the coin's address. The contract is an ERC-20 token.
func (c *Coin) Address() common.Address { return c.address }

// Account is what one address has in the coin.
type Account struct {
	Coins *big.Int
	// Collateral and Debt are the Ether in the account's vault and the coins that it backs.
	Collateral, Debt *big.Int
	// Waiting is the id of the request that its order waits for, or zero. An order that still waits
	// after that request's delivery could not be settled: refund it.
	Waiting uint64
}

// Account reads an account.
func (c *Coin) Account(ctx context.Context, address common.Address) (Account, error) {
	coins, err := eth.View(ctx, c.client, c.address, coinABI.PackBalanceOf(address), coinABI.UnpackBalanceOf)
	if err != nil {
		return Account{}, err
	}
	vault, err := eth.View(ctx, c.client, c.address, coinABI.PackVaults(address), coinABI.UnpackVaults)
	if err != nil {
		return Account{}, err
	}
	order, err := eth.View(ctx, c.client, c.address, coinABI.PackWaiting(address), coinABI.UnpackWaiting)
	if err != nil {
		return Account{}, err
	}
	account := Account{Coins: coins, Collateral: vault.Collateral, Debt: vault.Debt}
	if order.Side != 0 {
		account.Waiting = order.RequestId
	}
	return account, nil
}

// Repay burns the sender's coins against its own vault and releases their whole share of it.
func (c *Coin) Repay(ctx context.Context, sender *eth.Sender, coins *big.Int) (*types.Receipt, error) {
	if err := checkAmounts(coins); err != nil {
		return nil, err
	}
	return send(ctx, sender, c.address, coinABI.PackRepay(orZero(coins), sender.Address()), nil)
}

func send(ctx context.Context, sender *eth.Sender, to common.Address, data []byte, value *big.Int) (*types.Receipt, error) {
	receipt, err := sender.Send(ctx, eth.Tx{To: &to, Data: data, Value: value})
	return receipt, explain(err)
}

func explain(err error) error {
	return eth.Explain(err, &scoinbind.SCoinMetaData, &feedbind.KeyValueFeedMetaData)
}

// checkAmounts refuses what the ABI would silently wrap around.
func checkAmounts(amounts ...*big.Int) error {
	for _, amount := range amounts {
		if amount != nil && (amount.Sign() < 0 || amount.BitLen() > 128) {
			return errors.New("an amount is negative or has more than 128 bits")
		}
	}
	return nil
}

func orZero(amount *big.Int) *big.Int {
	if amount == nil {
		return new(big.Int)
	}
	return amount
}
