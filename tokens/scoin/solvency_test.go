package scoin_test

import (
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/tokens/scoin"
)

// Through any run of orders, price swings, outages and refunds, the contract holds exactly what it
// owes, and at the end everyone can take all of it out.
func TestTheIssuerCanAlwaysPay(t *testing.T) {
	for seed, policyName := range []string{"never", "memoryless", "auto"} {
		t.Run(policyName, func(t *testing.T) {
			m := newMarket(t, policyName, eth.Osaka)
			traders := []*eth.Sender{m.alice, m.bob, m.Chain.Sender(4)}
			random := rand.New(rand.NewPCG(uint64(seed), 0))
			succeeded := map[string]int{}
			for range 200 {
				action, err := m.actAtRandom(random, traders)
				_, refused := errors.AsType[*eth.RevertError](err)
				if err != nil && !refused {
					t.Fatal(err)
				} else if err == nil {
					succeeded[action]++
				}
				m.checkBooks(action, traders)
			}
			if succeeded["issue"] < 5 || succeeded["redeem"] < 5 || succeeded["repay"] == 0 {
				t.Errorf("too little happened: %v", succeeded)
			}
			m.windUp(traders)
			m.want("the Ether left", m.ether(m.Address()), "0")
		})
	}
}

func (m *market) actAtRandom(random *rand.Rand, traders []*eth.Sender) (action string, err error) {
	ctx, who, other := m.t.Context(), traders[random.IntN(len(traders))], traders[random.IntN(len(traders))].Address()
	someCoins := new(big.Int).Div(m.account(who.Address()).Coins, big.NewInt(1+random.Int64N(7)))
	order := scoin.Order{Fee: big.NewInt(random.Int64N(1e15))}
	if random.IntN(3) == 0 {
		order.Proof = m.proof()
	}
	actions := []string{
		"issue", "issue", "redeem", "redeem", "redeem", "repay", "refund", "transfer", "price", "price", "deliver", "deliver", "wait",
	}
	action = actions[random.IntN(len(actions))]
	switch action {
	case "issue":
		order.Amount, order.Minimum = big.NewInt(random.Int64N(9e18)), units(fmt.Sprint(random.IntN(3000)))
		_, err = m.Issue(ctx, who, order)
	case "redeem":
		order.Amount = someCoins
		_, err = m.Redeem(ctx, who, other, order)
	case "repay":
		_, err = m.Repay(ctx, who, someCoins)
	case "refund":
		_, err = m.Refund(ctx, who)
	case "transfer":
		_, err = m.call(who, m.Address(), coinABI.PackTransfer(other, someCoins), nil)
	case "price":
		m.setPrice(fmt.Sprintf("%d.%d", 100+random.IntN(6000), random.IntN(1e9)))
	case "deliver":
		m.deliver()
	case "wait":
		err = m.Chain.AdvanceTime(maxPriceAge * 2 / 3)
	}
	return action, err
}

func (m *market) checkBooks(after string, traders []*eth.Sender) {
	const issuing = 1
	etherOwed, unbacked := new(big.Int), new(big.Int)
	for _, trader := range traders {
		account := m.account(trader.Address())
		order := must(eth.View(m.t.Context(), m.Chain.Client(), m.Address(), coinABI.PackWaiting(trader.Address()), coinABI.UnpackWaiting))
		etherOwed.Add(etherOwed, account.Collateral)
		unbacked.Add(unbacked, account.Coins).Sub(unbacked, account.Debt)
		if order.Side == issuing {
			etherOwed.Add(etherOwed, order.Amount)
		} else {
			unbacked.Add(unbacked, order.Amount)
		}
	}
	held := m.ether(m.Address())
	if held.Cmp(etherOwed) != 0 || unbacked.Sign() != 0 {
		m.t.Fatalf("after %s the contract holds %v and owes %v, and coins exceed debts by %v", after, held, etherOwed, unbacked)
	}
}

// windUp refunds every order, gathers the coins, redeems every vault and releases what is left.
func (m *market) windUp(traders []*eth.Sender) {
	ctx, holder := m.t.Context(), traders[0]
	m.setPrice("2500")
	for _, trader := range traders {
		if m.account(trader.Address()).Waiting != 0 {
			must(m.Refund(ctx, trader))
		}
		must(m.call(trader, m.Address(), coinABI.PackTransfer(holder.Address(), m.account(trader.Address()).Coins), nil))
	}
	for _, trader := range traders {
		vault := m.account(trader.Address())
		if vault.Debt.Sign() > 0 {
			promised := new(big.Int).Div(vault.Debt, big.NewInt(2500))
			if promised.Cmp(vault.Collateral) > 0 {
				promised = vault.Collateral
			}
			must(m.Redeem(ctx, holder, trader.Address(), scoin.Order{Amount: vault.Debt, Minimum: promised, Proof: m.proof()}))
		}
		if m.account(trader.Address()).Collateral.Sign() > 0 {
			must(m.Repay(ctx, trader, nil))
		}
	}
}
