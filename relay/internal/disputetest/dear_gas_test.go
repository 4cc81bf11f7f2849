package disputetest

import (
	"bytes"
	"errors"
	"math/big"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/vm"
	"github.com/ethereum/go-ethereum/params"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest/realdata"
	"github.com/grubrelay/grubrelay/contracts/testenv"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/relay/internal/runway"
	"github.com/grubrelay/grubrelay/store"
)

// leave has an account keep so many wei.
func (g *game) leave(account int, wei *big.Int) {
	spare := new(big.Int).Sub(g.balance(g.address(account)), wei)
	must(g.arena.send(account, eth.Tx{To: &common.Address{1}, Value: spare}))
}

// wantFeeLimit checks that the node refuses a transaction whose gas could cost over 1 ETH.
func (g *game) wantFeeLimit() {
	// This deploys 22 KB of zeros, for 4.5M gas. A sender offers twice the base fee for that.
	dear := eth.Tx{Data: []byte{byte(vm.PUSH2), 0x58, 0, byte(vm.PUSH0), byte(vm.RETURN)}}
	if _, err := g.Chain.Sender(stranger).Send(g.t.Context(), dear); !errors.Is(err, eth.ErrTooLarge) {
		g.t.Fatalf("the node's answer to a dear transaction is %v", err)
	}
}

func TestAnAuditOfAWholeMainnetPeriodIsAnsweredAt100Gwei(t *testing.T) {
	// Each auditor sees the daemon's answer in the mempool, and may go first.
	for name, goAhead := range map[string]func(g *game, answer eth.Tx){
		"an auditor who waits":       func(*game, eth.Tx) {},
		"one who copies each answer": func(g *game, answer eth.Tx) { must(g.send(liar, answer.Data, nil)) },
		"one who answers in full":    func(g *game, _ eth.Tx) { check(g.answer(liar, ofTip, g.truth.upTo(g.standing().tip.Height))) },
		"one who shows a single header": func(g *game, _ eth.Tx) {
			now := g.standing()
			must(g.advanceMark(liar, g.truth.upTo(now.tip.Height), now.mark.Height, now.mark.Height+1))
		},
		"one who shows most, and turns the ring": func(g *game, _ eth.Tx) {
			now := g.standing()
			audited := g.truth.upTo(calldata.ParseClaim(now.disputes[ofTip].Claim).Height)
			if now.mark.Height+1 < audited.height() {
				must(g.advanceMark(liar, audited, now.mark.Height, min(now.mark.Height+1700, audited.height()-1)))
			}
			for tip := now.tip.Height; tip < min(now.tip.Height+3, g.best()); tip++ {
				must(g.submit(liar, g.truth.upTo(tip+1), tip))
			}
		},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			auditDearly(t, goAhead)
		})
	}
}

func auditDearly(t *testing.T, goAhead func(g *game, answer eth.Tx)) {
	const first, end = 822_528, 822_528 + btc.PeriodLength - 1
	run := realdata.ReadRun(t, testenv.Data(t, newRun))
	g := realGame(t, run, first, end)
	g.adopt(g.truth.with(run.Between(first+1, end-4)...))
	check(g.claim(claimer, g.stating(g.truth, 0)))
	g.skip(window)
	g.leave(claimer, big.NewInt(6e17))
	g.arena.setBaseFee(big.NewInt(100 * params.GWei))
	g.wantFeeLimit()

	kept := must(store.OpenInMemory())
	t.Cleanup(func() { check(kept.Close()) })
	var seen []byte // A transaction is shown again when its fee is raised.
	step := g.arena.start(g.Contract, &player{account: claimer, node: g.node, store: kept, ahead: func(tx eth.Tx) {
		if methodOf(tx) == "advanceMark" && !bytes.Equal(tx.Data, seen) {
			seen = tx.Data
			goAhead(g, tx)
		}
	}})
	for round := range uint32(3) {
		audited := g.standing().tip.Height
		if g.audit(liar) != nil && round == 0 {
			t.Fatal("the audit is refused")
		}
		g.adopt(g.truth.with(run.Between(g.best()+1, min(g.best()+3, end))...))
		for range 20 {
			if _, err := step(); err != nil && !relay.Passing(err) {
				t.Fatal(err)
			}
		}
		g.skip(4*window + tick)
		g.wantRefusal(g.settle(liar, ofTip), "NotOpen")
		tip := g.standing().tip.Height
		if tip < audited {
			t.Fatalf("the relay went back from %d to %d", audited, tip)
		}
	}
	g.wantBond(claimer, true)
	t.Logf("the account has %.3f ETH left", runway.Ether(g.balance(g.address(claimer))))
}

func TestC7344e4sAuditIsAnsweredWithHalfABondAt60Gwei(t *testing.T) {
	t.Parallel()
	const first = 822_528
	run := realdata.ReadRun(t, testenv.Data(t, newRun))
	g := realGame(t, run, first, first+btc.PeriodLength)
	address := must(g.arena.send(owner, creation(t.Context(), g.node, first, c7344e4Revision))).ContractAddress
	g.Contract, g.revision = must(relay.Attach(t.Context(), g.Chain.Client(), address)), c7344e4Revision
	g.adopt(g.truth.with(run.Between(first+1, first+2001)...))
	check(g.claim(claimer, g.stating(g.truth, 0)))
	g.skip(window)
	g.leave(claimer, big.NewInt(5e17))
	g.arena.setBaseFee(big.NewInt(60 * params.GWei))
	check(g.audit(liar))
	g.join(claimer, relay.Config{})
	g.wait(5*window, func() { g.wantTip(g.truth) })
}

func TestAClaimerClaimsOnlyWhatItCanDefend(t *testing.T) {
	playBoth(t, "and keeps the Ether for that", func(g *game) {
		must(g.send(claimer, abi.PackPostBond(), g.Contract.Bond))
		g.leave(claimer, big.NewInt(6e16))
		sender := eth.NewSender(g.Chain.Client(), g.Chain.Signer(claimer), eth.SenderConfig{})
		config := relay.Config{Sender: sender}
		log := logged(&config)
		honest := g.join(claimer, config)
		g.mine(40)
		g.run()
		claimed := g.standing().latest.Height - g.standing().tip.Height
		if claimed == 0 || claimed >= 40 || !strings.Contains(log.String(), "fund it") {
			g.t.Fatalf("it claimed %d headers, and logs %s", claimed, log)
		}
		safe := honest.Status().Safety.SafeFee
		if safe.Cmp(big.NewInt(190*params.GWei)) < 0 {
			g.t.Fatalf("the bond is safe only up to %s wei", safe)
		}
		_, err := sender.Send(g.t.Context(), eth.Tx{To: &common.Address{1}, Value: big.NewInt(3e16)})
		if !errors.Is(err, eth.ErrUnfunded) {
			g.t.Fatalf("other work spent the reserve: %v", err)
		}
		g.arena.setBaseFee(big.NewInt(190 * params.GWei))
		check(g.dispute(liar))
		_ = g.work(honest) // What it does after the answer may be too dear.
		if g.losses(liar) != 1 {
			g.t.Fatalf("the dispute is not answered: %s", log)
		}
	})
}
