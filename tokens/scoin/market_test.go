package scoin_test

import (
	"errors"
	"math/big"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/contracts/scoinbind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/feed/feedsandbox"
	"github.com/grubrelay/grubrelay/relay/policy"
	"github.com/grubrelay/grubrelay/store"
	"github.com/grubrelay/grubrelay/tokens/scoin"
)

const (
	priceKey    = "ETH/USD"
	maxPriceAge = 2 * time.Hour
)

var coinABI = scoinbind.NewSCoin()

func check(err error) {
	if err != nil {
		panic(err)
	}
}

func must[T any](value T, err error) T {
	check(err)
	return value
}

// units is an amount of Ether, coins or dollars with 18 decimals.
func units(decimal string) *big.Int {
	amount, _ := new(big.Rat).SetString(decimal + "e18")
	return amount.Num()
}

// market is a feed and a coin that takes 150% collateral. Ether starts at $3,000.
type market struct {
	*feedsandbox.Sandbox
	*scoin.Coin
	t          *testing.T
	alice, bob *eth.Sender
}

func newMarket(t *testing.T, policyName string, fork eth.Schedule) *market {
	m := &market{t: t}
	m.Sandbox = must(feedsandbox.Start(t.Context(), feedsandbox.Options{
		Fork: fork, Policy: must(policy.New(policyName, policy.Options{})),
	}))
	t.Cleanup(func() { check(m.Close()) })
	m.alice, m.bob = m.Chain.Sender(2), m.Chain.Sender(3)
	m.Coin = must(scoin.Deploy(t.Context(), m.alice, m.terms()))
	m.setPrice("3000")
	return m
}

func (m *market) terms() scoin.Terms {
	return scoin.Terms{Feed: m.Contract.Address, PriceKey: priceKey, CollateralPercent: 150, MaxPriceAge: maxPriceAge}
}

func (m *market) publish(key string, record []byte) {
	check(m.Owner.Put(m.t.Context(), store.Change{Key: []byte(key), Value: record}))
	must(m.Owner.Commit(m.t.Context()))
}

func (m *market) now() time.Time {
	return time.Unix(int64(must(m.Chain.Client().Head(m.t.Context())).Time), 0)
}

func (m *market) setPrice(dollars string) {
	m.publish(priceKey, must(scoin.EncodePrice(units(dollars), m.now())))
}

func (m *market) proof() []byte {
	return must(m.Contract.Get(m.t.Context(), m.Provider, []byte(priceKey))).Proof
}

func (m *market) deliver() { check(m.Deliver(m.t.Context())) }

func (m *market) account(address common.Address) scoin.Account {
	return must(m.Account(m.t.Context(), address))
}

func (m *market) ether(address common.Address) *big.Int {
	return must(m.Chain.Client().Balance(m.t.Context(), address))
}

// call sends what the client has no method for.
func (m *market) call(from *eth.Sender, to common.Address, data []byte, value *big.Int) (*types.Receipt, error) {
	receipt, err := from.Send(m.t.Context(), eth.Tx{To: &to, Data: data, Value: value})
	return receipt, eth.Explain(err, &scoinbind.SCoinMetaData)
}

// gain runs some transactions of an account, and returns the Ether that it gained apart from their gas.
func (m *market) gain(who *eth.Sender, act func() []*types.Receipt) *big.Int {
	before := m.ether(who.Address())
	receipts := act()
	gain := new(big.Int).Sub(m.ether(who.Address()), before)
	for _, receipt := range receipts {
		gain.Add(gain, new(big.Int).Mul(receipt.EffectiveGasPrice, new(big.Int).SetUint64(receipt.GasUsed)))
	}
	return gain
}

func (m *market) want(what string, got *big.Int, decimal string) {
	m.t.Helper()
	if got == nil || got.Cmp(units(decimal)) != 0 {
		m.t.Errorf("%s is %v, want %v", what, got, units(decimal))
	}
}

func (m *market) wantRevert(name string, err error) {
	m.t.Helper()
	revert, ok := errors.AsType[*eth.RevertError](err)
	if !ok || revert.Name != name {
		m.t.Errorf("got %v, want %s", err, name)
	}
}
