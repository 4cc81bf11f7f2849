package scoin_test

import (
	"errors"
	"fmt"
	"math/big"
	"slices"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"pgregory.net/rapid"

	"github.com/grubrelay/grubrelay/contracts/release"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/tokens/scoin"
)

// trade is a move of the price, then an issue by one of two traders, then a redemption from one of their vaults.
type trade struct{ Dollars, Trader, Ether, Vault, RedeemedPercent int }

var histories = rapid.SliceOfN(rapid.Custom(func(t *rapid.T) trade {
	return trade{
		rapid.SampledFrom([]int{3000, 1000, 2000, 1999, 4500, 700}).Draw(t, "dollars"), rapid.IntRange(0, 1).Draw(t, "trader"),
		rapid.IntRange(0, 9).Draw(t, "ether"), rapid.IntRange(0, 1).Draw(t, "vault"), rapid.SampledFrom([]int{0, 30, 100}).Draw(t, "redeemed"),
	}
}), 2, 4)

// At an unchanged price, nobody gets back less than they put in because of what happened before they came.
func TestANewcomerInheritsNoBadDebt(t *testing.T) {
	m := newMarket(t, "never", eth.Osaka)
	admitted, refused := 0, 0
	for seed := range 30 {
		m.Coin = must(scoin.Deploy(t.Context(), m.alice, m.terms()))
		history := histories.Example(seed)
		m.play(history)
		loss, err := m.newcomersLoss()
		switch {
		case err != nil:
			m.wantRevert("BelowFloorPrice", err)
			refused++
		case loss.Cmp(big.NewInt(10)) > 0: // Each division can round a wei away.
			t.Errorf("after %+v the newcomer loses %v wei", history, loss)
		default:
			admitted++
		}
	}
	if admitted < 5 || refused == 0 {
		t.Errorf("%d newcomers were admitted and %d refused", admitted, refused)
	}
}

func TestIssuingResumesOnceBadDebtIsGone(t *testing.T) {
	m := newMarket(t, "never", eth.Osaka)
	m.play([]trade{{Dollars: 3000, Ether: 3}, {Dollars: 1000}})
	_, err := m.newcomersLoss()
	m.wantRevert("BelowFloorPrice", err)
	m.play([]trade{{Dollars: 1000, RedeemedPercent: 100}})
	m.want("the newcomer's loss", must(m.newcomersLoss()), "0")
}

func TestADebtOfDustCannotStopIssuing(t *testing.T) {
	m := newMarket(t, "never", eth.Osaka)
	m.setPrice("3000")
	must(m.Issue(t.Context(), m.alice, scoin.Order{Amount: big.NewInt(1), Proof: m.proof()}))
	must(m.Repay(t.Context(), m.alice, big.NewInt(1999)))
	m.setPrice("1000")
	_, err := m.newcomersLoss()
	m.wantRevert("BelowFloorPrice", err)
	must(m.Redeem(t.Context(), m.alice, m.alice.Address(), scoin.Order{Amount: big.NewInt(1), Proof: m.proof()}))
	m.want("the newcomer's loss", must(m.newcomersLoss()), "0")
}

func TestTheFloorFallsToTheWeakestVaultThatIsLeft(t *testing.T) {
	m := newMarket(t, "never", eth.Osaka)
	// Bob's vault breaks even at $1,000 and Alice's, which she then closes, at $3,000.
	m.play([]trade{{Dollars: 1500, Trader: 1, Ether: 3}, {Dollars: 4500, Ether: 3}})
	alice, bob := m.alice.Address(), m.bob.Address()
	lower := func(accounts ...common.Address) error {
		_, err := m.call(m.bob, m.Address(), coinABI.PackLowerFloor(accounts), nil)
		return err
	}
	for _, partial := range [][]common.Address{{bob}, {bob, bob}, {{}, bob}} {
		m.wantRevert("NotEveryVault", lower(partial...))
	}
	must(m.Repay(t.Context(), m.alice, m.account(alice).Debt))
	m.setPrice("1200")
	_, err := m.newcomersLoss()
	m.wantRevert("BelowFloorPrice", err)
	check(lower(slices.SortedFunc(slices.Values([]common.Address{alice, bob}), common.Address.Cmp)...))
	m.want("the floor", must(eth.View(t.Context(), m.Chain.Client(), m.Address(), coinABI.PackFloorPrice(), coinABI.UnpackFloorPrice)), "1000")
	loss := must(m.newcomersLoss())
	if loss.Cmp(big.NewInt(10)) > 0 {
		t.Errorf("the newcomer loses %v wei", loss)
	}
}

func TestReleasedCoinsAreServed(t *testing.T) {
	m := newMarket(t, "never", eth.Osaka)
	for _, name := range release.Names() {
		terms := coinABI.PackConstructor(m.Contract.Address, []byte(priceKey), big.NewInt(150), big.NewInt(3600))
		receipt := must(m.alice.Send(t.Context(), eth.Tx{Data: slices.Concat(must(release.Code(name, "SCoin")), terms)}))
		m.Coin = must(scoin.Attach(t.Context(), m.Chain.Client(), receipt.ContractAddress))
		m.play([]trade{{Dollars: 3000, Ether: 3}})
		m.want("the newcomer's loss at a steady price", must(m.newcomersLoss()), "0")
	}
}

func (m *market) play(history []trade) {
	traders := []*eth.Sender{m.alice, m.bob}
	for _, step := range history {
		m.setPrice(fmt.Sprint(step.Dollars))
		who := traders[step.Trader]
		_, err := m.Issue(m.t.Context(), who, scoin.Order{Amount: units(fmt.Sprint(step.Ether)), Proof: m.proof()})
		_, refused := errors.AsType[*eth.RevertError](err)
		if !refused {
			check(err)
		}
		m.redeemUpTo(who, traders[step.Vault].Address(), step.RedeemedPercent)
	}
}

// redeemUpTo redeems a part of as many coins as the holder has and the vault backs.
func (m *market) redeemUpTo(holder *eth.Sender, vault common.Address, percent int) []*types.Receipt {
	coins := slices.MinFunc([]*big.Int{m.account(holder.Address()).Coins, m.account(vault).Debt}, (*big.Int).Cmp)
	if coins.Div(coins.Mul(coins, big.NewInt(int64(percent))), big.NewInt(100)).Sign() == 0 {
		return nil
	}
	return []*types.Receipt{must(m.Redeem(m.t.Context(), holder, vault, scoin.Order{Amount: coins, Proof: m.proof()})).Receipt}
}

// newcomersLoss has a newcomer issue, everyone else redeem from its vault, and the newcomer take out all that it can.
func (m *market) newcomersLoss() (loss *big.Int, err error) {
	newcomer := m.Chain.Sender(4)
	gain := m.gain(newcomer, func() []*types.Receipt {
		var issued scoin.Outcome
		if issued, err = m.Issue(m.t.Context(), newcomer, scoin.Order{Amount: units("9"), Proof: m.proof()}); err != nil {
			return nil
		}
		m.redeemUpTo(m.alice, newcomer.Address(), 100)
		m.redeemUpTo(m.bob, newcomer.Address(), 100)
		receipts := []*types.Receipt{issued.Receipt}
		for _, vault := range []*eth.Sender{newcomer, m.alice, m.bob} {
			receipts = append(receipts, m.redeemUpTo(newcomer, vault.Address(), 100)...)
		}
		return append(receipts, must(m.Repay(m.t.Context(), newcomer, nil)))
	})
	return gain.Neg(gain), err
}
