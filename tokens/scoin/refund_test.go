package scoin_test

import (
	"math/big"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/core/vm"
	"github.com/ethereum/go-ethereum/core/vm/program"

	"github.com/grubrelay/grubrelay/contracts/scoinbind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/tokens/scoin"
)

func TestAnUnansweredOrderCostsOnlyGas(t *testing.T) {
	m, ctx := newMarket(t, "never", eth.Osaka), t.Context()
	m.want("Alice's gain", m.gain(m.alice, func() []*types.Receipt {
		order := must(m.Issue(ctx, m.alice, scoin.Order{Amount: units("3"), Fee: units("0.01")}))
		_, err := m.Issue(ctx, m.alice, scoin.Order{Amount: units("1")})
		m.wantRevert("OrderWaiting", err)
		_, err = m.Refund(ctx, m.bob)
		m.wantRevert("NoOrder", err)
		_, err = m.call(m.alice, m.Address(), coinABI.PackRefund(common.Address{}), nil)
		m.wantRevert("NotPaid", err)

		refund := must(m.Refund(ctx, m.alice))
		_, err = m.Refund(ctx, m.alice)
		m.wantRevert("NoOrder", err)
		_, err = m.ReclaimFee(ctx, m.alice, order.Ticket)
		m.wantRevert("TooEarlyToCancel", err)
		check(m.Chain.AdvanceTime(time.Hour))
		return []*types.Receipt{order.Receipt, refund, must(m.ReclaimFee(ctx, m.alice, order.Ticket))}
	}), "0")
}

func TestAFailedCallbackStrandsNothing(t *testing.T) {
	for cause, c := range map[string]struct {
		callbackGas uint32
		spoil       func(*market)
	}{
		"the price moves":     {200_000, func(m *market) { m.setPrice("1000") }},
		"the price grows old": {200_000, func(m *market) { check(m.Chain.AdvanceTime(maxPriceAge + time.Minute)) }},
		"the price is gone":   {200_000, func(m *market) { m.publish(priceKey, nil) }},
		"the gas runs out":    {15_000, func(*market) {}},
	} {
		t.Run(cause, func(t *testing.T) {
			m, ctx := newMarket(t, "never", eth.Osaka), t.Context()
			must(m.Issue(ctx, m.bob, scoin.Order{Amount: units("3"), Proof: m.proof()}))
			read := scoinbind.SCoinPriceRead{Fee: new(big.Int), CallbackGas: c.callbackGas}
			must(m.call(m.alice, m.Address(), coinABI.PackIssue(units("6000"), read), units("3")))
			must(m.call(m.bob, m.Address(), coinABI.PackRedeem(m.bob.Address(), units("6000"), units("3.1"), read), nil))
			c.spoil(m)
			m.deliver()
			if m.Owner.Waiting() != 0 || m.account(m.alice.Address()).Waiting != 1 {
				t.Fatal("the answers should have been delivered, and the orders left waiting")
			}
			m.want("Alice's refund", m.gain(m.alice, func() []*types.Receipt { return []*types.Receipt{must(m.Refund(ctx, m.alice))} }), "3")
			must(m.Refund(ctx, m.bob))
			m.want("Bob's coins", m.account(m.bob.Address()).Coins, "6000")
			m.want("the contract's Ether", m.ether(m.Address()), "3")
		})
	}
}

func TestALateAnswerDoesNotSettleANewerOrder(t *testing.T) {
	m, ctx := newMarket(t, "never", eth.Osaka), t.Context()
	must(m.Issue(ctx, m.alice, scoin.Order{Amount: units("300")}))
	must(m.Refund(ctx, m.alice))
	must(m.Issue(ctx, m.alice, scoin.Order{Amount: units("3")}))
	m.deliver()
	m.want("the coins", m.account(m.alice.Address()).Coins, "6000")
	_, err := m.Refund(ctx, m.alice)
	m.wantRevert("NoOrder", err)
}

// deployWallet makes a contract that passes each call on to the coin, and runs onEther when it is paid.
func (m *market) deployWallet(onEther *program.Program) common.Address {
	const jumpBytes = 4
	handler := onEther.Op(vm.STOP).Bytes()
	code := program.New().Op(vm.CALLDATASIZE).Push(jumpBytes+len(handler)).Op(vm.JUMPI).Append(handler).Op(vm.JUMPDEST).
		Op(vm.CALLDATASIZE, vm.PUSH0, vm.PUSH0, vm.CALLDATACOPY).
		Op(vm.PUSH0, vm.PUSH0, vm.CALLDATASIZE, vm.PUSH0, vm.CALLVALUE).Push(m.Address()).Op(vm.GAS, vm.CALL)
	code.Push(code.Size()+jumpBytes+2).Op(vm.JUMPI, vm.PUSH0, vm.PUSH0, vm.REVERT, vm.JUMPDEST)
	return must(m.alice.Send(m.t.Context(), eth.Tx{Data: program.New().ReturnViaCodeCopy(code.Bytes()).Bytes()})).ContractAddress
}

var byRequest = scoinbind.SCoinPriceRead{Fee: new(big.Int), CallbackGas: 200_000}

func TestAContractThatRefusesEtherLosesNothing(t *testing.T) {
	m := newMarket(t, "never", eth.Osaka)
	wallet := m.deployWallet(program.New().Op(vm.PUSH0, vm.PUSH0, vm.REVERT))
	must(m.call(m.alice, wallet, coinABI.PackIssue(new(big.Int), byRequest), units("3")))
	m.deliver()
	must(m.call(m.alice, wallet, coinABI.PackRedeem(wallet, units("6000"), new(big.Int), byRequest), nil))
	m.deliver()
	must(m.call(m.alice, wallet, coinABI.PackRefund(wallet), nil))
	m.want("the coins", m.account(wallet).Coins, "6000")

	must(m.call(m.alice, wallet, coinABI.PackIssue(new(big.Int), byRequest), units("1")))
	m.want("what Bob is sent", m.gain(m.bob, func() []*types.Receipt {
		must(m.call(m.alice, wallet, coinABI.PackRefund(m.bob.Address()), nil))
		must(m.call(m.alice, wallet, coinABI.PackRepay(units("6000"), m.bob.Address()), nil))
		return nil
	}), "4")
}

func TestAskingForARefundWhileBeingPaidGainsNothing(t *testing.T) {
	m := newMarket(t, "never", eth.Osaka)
	must(m.Issue(t.Context(), m.bob, scoin.Order{Amount: units("30"), Proof: m.proof()}))
	accomplice := common.Address{0xac}
	refund := coinABI.PackRefund(accomplice)
	wallet := m.deployWallet(program.New().Mstore(refund, 0).Call(nil, m.Address(), 0, 0, len(refund), 0, 0))

	must(m.call(m.alice, wallet, coinABI.PackIssue(new(big.Int), byRequest), units("1")))
	must(m.call(m.alice, wallet, coinABI.PackRefund(wallet), nil))
	must(m.call(m.alice, wallet, coinABI.PackIssue(new(big.Int), byRequest), units("3")))
	m.deliver()
	must(m.call(m.alice, wallet, coinABI.PackRedeem(wallet, units("6000"), new(big.Int), byRequest), nil))
	m.deliver()

	m.want("the wallet's Ether", m.ether(wallet), "3")
	m.want("the accomplice's Ether", m.ether(accomplice), "0")
	m.want("the accomplice's coins", m.account(accomplice).Coins, "0")
}
