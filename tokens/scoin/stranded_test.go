package scoin_test

import (
	"testing"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/tokens/scoin"
)

func TestCoinsCannotBeStrandedInTheContract(t *testing.T) {
	m := newMarket(t, "never", eth.Osaka)
	must(m.Issue(t.Context(), m.alice, scoin.Order{Amount: units("3"), Proof: m.proof()}))
	_, err := m.call(m.alice, m.Address(), coinABI.PackTransfer(m.Address(), units("1")), nil)
	m.wantRevert("ERC20InvalidReceiver", err)

	must(m.Redeem(t.Context(), m.alice, m.alice.Address(), scoin.Order{Amount: units("1000")}))
	_, err = m.call(m.alice, m.Address(), coinABI.PackRefund(m.Address()), nil)
	m.wantRevert("ERC20InvalidReceiver", err)
	must(m.Refund(t.Context(), m.alice))
	m.want("the coins", m.account(m.alice.Address()).Coins, "6000")
}
