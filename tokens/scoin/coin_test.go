package scoin_test

import (
	"math/big"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/core/types"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/contracts/scoinbind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/tokens/scoin"
)

func TestEveryReadPathTradesAlike(t *testing.T) {
	for _, fork := range []eth.Schedule{eth.Osaka, eth.Amsterdam} {
		for path, policyName := range map[string]string{"replica": "always", "request": "never", "proof": "never"} {
			t.Run(fork.Name+"/"+path, func(t *testing.T) {
				m, ctx := newMarket(t, policyName, fork), t.Context()
				order := func(amount string) scoin.Order {
					o := scoin.Order{Amount: units(amount), Fee: units("0.01")}
					if path == "proof" {
						o.Proof = m.proof()
					}
					return o
				}
				gain := m.gain(m.alice, func() []*types.Receipt {
					issued := must(m.Issue(ctx, m.alice, order("3")))
					waits := path == "request"
					if (issued.Yield == nil) != waits || (issued.Ticket != nil) != waits {
						t.Errorf("the order yields %v, with a ticket of %d bytes", issued.Yield, len(issued.Ticket))
					}
					m.deliver()
					m.want("the issue", m.account(m.alice.Address()).Coins, "6000")
					m.setPrice("4000")
					redeemed := must(m.Redeem(ctx, m.alice, m.alice.Address(), order("2000")))
					m.deliver()
					return []*types.Receipt{issued.Receipt, redeemed.Receipt}
				})
				// A fee is spent only on a request.
				m.want("Alice's gain", gain, map[bool]string{false: "-2.5", true: "-2.52"}[path == "request"])
				account := m.account(m.alice.Address())
				m.want("the coins", account.Coins, "4000")
				m.want("the debt", account.Debt, "4000")
				m.want("the collateral", account.Collateral, "2.5")
				m.want("the contract's Ether", m.ether(m.Address()), "2.5")
			})
		}
	}
}

func TestAHolderRedeemsFromAnyVaultAndItsOwnerKeepsTheSurplus(t *testing.T) {
	m, ctx := newMarket(t, "always", eth.Osaka), t.Context()
	must(m.Issue(ctx, m.alice, scoin.Order{Amount: units("3")}))
	must(m.call(m.alice, m.Address(), coinABI.PackTransfer(m.bob.Address(), units("6000")), nil))

	_, err := m.Redeem(ctx, m.bob, m.bob.Address(), scoin.Order{Amount: units("1")})
	m.wantRevert("ExceedsDebt", err)
	_, err = m.Repay(ctx, m.alice, units("1"))
	m.wantRevert("ERC20InsufficientBalance", err)
	_, err = m.Repay(ctx, m.alice, nil)
	m.wantRevert("NothingToTrade", err)

	m.want("Bob's payment", must(m.Redeem(ctx, m.bob, m.alice.Address(), scoin.Order{Amount: units("6000")})).Yield, "2")
	m.want("Alice's surplus", m.gain(m.alice, func() []*types.Receipt { return []*types.Receipt{must(m.Repay(ctx, m.alice, nil))} }), "1")
	m.want("the contract's Ether", m.ether(m.Address()), "0")
}

func TestAVaultUnderWaterPaysEachCoinTheSameShare(t *testing.T) {
	m, ctx := newMarket(t, "always", eth.Osaka), t.Context()
	must(m.Issue(ctx, m.alice, scoin.Order{Amount: units("3")}))
	must(m.Issue(ctx, m.bob, scoin.Order{Amount: units("30")}))
	m.setPrice("1000")
	for range 3 {
		m.want("a third of the vault", must(m.Redeem(ctx, m.bob, m.alice.Address(), scoin.Order{Amount: units("2000")})).Yield, "1")
	}
	m.want("the other vault", m.account(m.bob.Address()).Collateral, "30")
}

func TestSlippageIsBounded(t *testing.T) {
	m, ctx := newMarket(t, "always", eth.Osaka), t.Context()
	justOver := func(amount string) *big.Int { return new(big.Int).Add(units(amount), big.NewInt(1)) }
	_, err := m.Issue(ctx, m.alice, scoin.Order{Amount: units("3"), Minimum: justOver("6000")})
	m.wantRevert("Slippage", err)
	must(m.Issue(ctx, m.alice, scoin.Order{Amount: units("3"), Minimum: units("6000")}))
	_, err = m.Redeem(ctx, m.alice, m.alice.Address(), scoin.Order{Amount: units("3000"), Minimum: justOver("1")})
	m.wantRevert("Slippage", err)
	must(m.Redeem(ctx, m.alice, m.alice.Address(), scoin.Order{Amount: units("3000"), Minimum: units("1")}))
}

func TestAnOldPriceIsRefused(t *testing.T) {
	m, ctx := newMarket(t, "always", eth.Osaka), t.Context()
	issue := func() error {
		_, err := m.Issue(ctx, m.alice, scoin.Order{Amount: units("1")})
		return err
	}
	check(m.Chain.AdvanceTime(maxPriceAge - 5*time.Minute))
	check(issue())
	check(m.Chain.AdvanceTime(10 * time.Minute))
	m.wantRevert("StalePrice", issue())

	m.publish("another key", []byte("renews the digest and not the price"))
	m.wantRevert("StalePrice", issue())
	// Repaying needs no price, so a dead feed locks nobody's own collateral.
	must(m.Repay(ctx, m.alice, units("2000")))

	for _, observed := range []time.Time{{}, m.now().Add(1000 * time.Hour)} {
		m.publish(priceKey, must(scoin.EncodePrice(units("3000"), observed)))
		check(issue())
		check(m.Chain.AdvanceTime(maxPriceAge + time.Minute))
		m.wantRevert("StalePrice", issue())
	}
}

func TestARecordThatIsNoPriceIsRefused(t *testing.T) {
	m := newMarket(t, "never", eth.Osaka)
	tooLong := append(must(scoin.EncodePrice(units("3000"), m.now())), 0)
	for _, record := range [][]byte{nil, []byte("3000"), []byte("3000.000000000000000000000000000"), make([]byte, 32), tooLong} {
		m.publish(priceKey, record)
		_, err := m.Issue(t.Context(), m.alice, scoin.Order{Amount: units("1"), Proof: m.proof()})
		m.wantRevert("NoPrice", err)
	}
}

func TestBadOrdersAreRefused(t *testing.T) {
	m, ctx := newMarket(t, "always", eth.Osaka), t.Context()
	must(m.Issue(ctx, m.alice, scoin.Order{Amount: units("1")}))
	_, err := m.Issue(ctx, m.alice, scoin.Order{})
	m.wantRevert("NothingToTrade", err)
	_, err = m.Redeem(ctx, m.alice, m.alice.Address(), scoin.Order{Amount: big.NewInt(1)})
	m.wantRevert("NothingToTrade", err)
	_, err = m.Redeem(ctx, m.bob, m.alice.Address(), scoin.Order{Amount: units("1")})
	m.wantRevert("ERC20InsufficientBalance", err)

	old := m.proof()
	m.setPrice("100")
	_, err = m.Issue(ctx, m.alice, scoin.Order{Amount: units("1"), Proof: old})
	m.wantRevert("BelowFloorPrice", err) // The replica's new price counts, and not the expired proof's.

	bare := newMarket(t, "never", eth.Osaka)
	_, err = bare.Issue(ctx, bare.alice, scoin.Order{}) // With no price at hand, it would wait.
	bare.wantRevert("NothingToTrade", err)
	old = bare.proof()
	bare.setPrice("100")
	_, err = bare.Issue(ctx, bare.alice, scoin.Order{Amount: units("1"), Proof: old})
	bare.wantRevert("NotProven", err)

	read := scoinbind.SCoinPriceRead{Fee: big.NewInt(2)}
	_, err = m.call(m.alice, m.Address(), coinABI.PackIssue(new(big.Int), read), big.NewInt(1))
	m.wantRevert("WrongFee", err)
	_, err = m.call(m.alice, m.Address(), coinABI.PackRedeem(m.alice.Address(), units("1"), new(big.Int), read), big.NewInt(3))
	m.wantRevert("WrongFee", err)
	_, err = m.call(m.alice, m.Address(), coinABI.PackOnAnswer(1, []byte{0}, make([]byte, 36), nil), nil)
	m.wantRevert("NotFeed", err)
	if _, err := m.call(m.alice, m.Address(), nil, units("1")); err == nil {
		t.Error("the coin accepted Ether that belongs to no order")
	}
	if _, err := m.Issue(ctx, m.alice, scoin.Order{Amount: big.NewInt(-1)}); err == nil || !strings.Contains(err.Error(), "negative") {
		t.Errorf("a negative amount gives %v", err)
	}
}

func TestDeployAndAttachCheckWhatTheyAreGiven(t *testing.T) {
	m, ctx := newMarket(t, "never", eth.Osaka), t.Context()
	for want, spoil := range map[string]func(*scoin.Terms){
		"price key has 0 bytes": func(terms *scoin.Terms) { terms.PriceKey = "" },
		"collateral is 100%":    func(terms *scoin.Terms) { terms.CollateralPercent = 100 },
		"a second or more":      func(terms *scoin.Terms) { terms.MaxPriceAge = 0 },
		"no key-value feed":     func(terms *scoin.Terms) { terms.Feed = m.bob.Address() },
	} {
		terms := m.terms()
		spoil(&terms)
		if _, err := scoin.Deploy(ctx, m.alice, terms); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	if _, err := scoin.Attach(ctx, m.Chain.Client(), m.Reader); err == nil || !strings.Contains(err.Error(), "no SCoin") {
		t.Errorf("attaching to another contract gives %v", err)
	}
	attached := must(scoin.Attach(ctx, m.Chain.Client(), m.Address()))
	m.want("an issue", must(attached.Issue(ctx, m.alice, scoin.Order{Amount: units("1"), Proof: m.proof()})).Yield, "2000")
}

func TestTheContractChecksItsTermsItself(t *testing.T) {
	m := newMarket(t, "never", eth.Osaka)
	for _, c := range []struct {
		keyBytes        int
		percent, maxAge int64
	}{{0, 150, 1}, {33, 150, 1}, {1, 150, 0}, {1, 100, 1}, {1, 1001, 1}} {
		terms := coinABI.PackConstructor(m.Contract.Address, make([]byte, c.keyBytes), big.NewInt(c.percent), big.NewInt(c.maxAge))
		_, err := m.alice.Send(t.Context(), eth.Tx{Data: append(common.FromHex(scoinbind.SCoinMetaData.Bin), terms...)})
		m.wantRevert("BadTerms", eth.Explain(err, &scoinbind.SCoinMetaData))
	}
}

func TestEncodePriceRefusesWhatTheCoinWould(t *testing.T) {
	for _, price := range []*big.Int{nil, big.NewInt(0), big.NewInt(-1), new(big.Int).Lsh(big.NewInt(1), 128)} {
		if _, err := scoin.EncodePrice(price, time.Time{}); err == nil {
			t.Errorf("%v was encoded", price)
		}
	}
}
