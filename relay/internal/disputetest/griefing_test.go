package disputetest

import (
	"bytes"
	"context"
	"fmt"
	"math/big"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/params"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/internal/runway"
	"github.com/grubrelay/grubrelay/store"
)

// The liar moves the tip by one true header before each answer, so his one stale block never becomes the tip.
func TestOneStaleBlockCostsTheWatcherOneDeposit(t *testing.T) {
	for name, c := range map[string]struct {
		account int
		config  relay.Config
	}{
		"a watcher":            {watcher, relay.Config{}},
		"an on-demand claimer": {claimer, relay.Config{Schedule: relay.Schedule{OnDemand: true}}},
	} {
		playBoth(t, name, func(g *game) {
			g.mine(30)
			stale := g.mined(g.truth.upTo(g.best()-2), 1)
			g.leave(c.account, big.NewInt(6e17))
			g.join(c.account, c.config)
			for range 25 {
				check(g.claim(liar, g.stating(stale, 0)))
				g.run()
				if g.standing().disputes[ofClaim].Deadline == 0 {
					g.skip(window)
					break
				}
				tip := g.standing().tip.Height
				must(g.submit(liar, g.truth.upTo(tip+1), tip))
				check(g.answer(liar, ofClaim, stale))
			}
			lost, left := g.losses(c.account), runway.Ether(g.balance(g.address(c.account)))
			forged := g.cheaply(g.truth, 15)
			check(g.claim(liar, g.stating(forged, 0)))
			readable := 0
			g.wait(10*window, func() {
				if g.vouchesFor(forged, forged.height()) {
					readable++
				}
			})
			if lost > 2 || readable > 0 {
				g.t.Fatalf("one block cost %d deposits and left %.3f of 0.6 ETH; the next lie could be read for %d quarter windows",
					lost, left, readable)
			}
		})
	}
}

// A batch that starts above the tip has the waypoint zero.
func TestAnAuditOfTheDigestZeroCannotBeEscaped(t *testing.T) {
	play(t, "the liar audits himself", func(g *game) {
		g.slip(statement{height: g.best() + 1})
		g.mine(2)
		check(g.audit(liar))
		// One header with work on a false past. On mainnet a real header of the period, at a false height, does as well.
		forged := g.mined(g.truth, 40).replacing(g.best()+1, g.cheap(g.truth))
		g.wantRefusal(errOf(g.submit(liar, forged, forged.height()-1)), "StaleCommit")
	})
}

func TestAnAuditsAnswerLeavesTheReserve(t *testing.T) {
	play(t, "an audit, and then a dispute of the claim that it dropped", func(g *game) {
		g.mine(int(boundary + 19 - g.best()))
		must(g.submit(stranger, g.truth, anchor+4))
		g.mine(980)
		must(g.submit(stranger, g.truth, boundary+19))
		must(g.send(claimer, abi.PackPostBond(), g.Contract.Bond))
		g.leave(claimer, big.NewInt(6e17))
		kept := must(store.OpenInMemory())
		g.t.Cleanup(func() { check(kept.Close()) })
		var seen []byte
		copier := &mempool{Journal: kept.Record("sender"), show: func(tx eth.Tx) {
			if methodOf(tx) == "advanceMark" && !bytes.Equal(tx.Data, seen) {
				seen = tx.Data
				must(g.send(liar, tx.Data, nil))
			}
		}}
		sender := eth.NewSender(g.Chain.Client(), g.Chain.Signer(claimer), eth.SenderConfig{Journal: copier})
		honest := g.join(claimer, relay.Config{Sender: sender})
		g.mine(1000)
		g.run()
		now, safe := g.standing(), honest.Status().Safety.SafeFee
		fee := big.NewInt(180 * params.GWei)
		if !now.pending || safe.Cmp(fee) < 0 {
			g.t.Fatalf("no claim is pending that is safe at %s wei", fee)
		}
		g.arena.setBaseFee(fee)
		check(g.audit(liar))
		_ = g.work(honest) // It may lose races.
		left := runway.Ether(g.balance(g.address(claimer)))
		check(g.dispute(liar))
		var fault error
		for range 17 {
			fault = g.work(honest)
			g.skip(window / 4)
		}
		_ = g.settle(liar, ofClaim)
		if !g.bonded(claimer) {
			g.t.Fatalf("the bond is lost at 180 gwei, reported safe to %s wei, on a claim of %d headers; the audit left %.3f ETH: %v",
				safe, now.latest.Height-now.tip.Height, left, fault)
		}
		tip := g.standing().tip.Height
		if tip < now.tip.Height {
			g.t.Fatalf("the relay went back to %d", tip)
		}
	})
}

// No fork beats a block at a period's last height until Bitcoin is 20 blocks on, which takes longer than an audit.
func TestOneBlockAtThePeriodsEndDoesNotRollThePeriodBack(t *testing.T) {
	play(t, "the liar audits his own block", func(g *game) {
		g.mine(int(boundary - 2 - g.best()))
		g.join(claimer, relay.Config{})
		g.wait(2 * window)
		g.wantTip(g.truth)
		must(g.submit(liar, g.mined(g.truth, 1), g.best()))
		check(g.audit(liar))
		for range 13 { // A block every ten minutes.
			g.mine(1)
			g.skip(window / 3)
			g.run()
			tip := g.standing().tip.Height
			if tip < boundary-2 {
				g.t.Fatalf("the relay went back from %d to %d with the claimer online", boundary-1, tip)
			}
		}
	})
}

func TestADaemonWhoseNodeIsBehindDoesNotRollATrueTipBack(t *testing.T) {
	play(t, "it starts after another's audit has run out", func(g *game) {
		behind := g.nodeOn(g.truth)
		g.mine(20)
		g.slip(g.stating(g.truth, 0))
		check(g.audit(stranger))
		g.skip(4*window + tick)
		behind.Switch(anchor-5, nil) // The node is still in its download, so the daemon judges nothing.
		_ = g.work(g.daemon(watcher, relay.Config{Bitcoin: behind}))
		g.wantTip(g.truth)
	})
}

func TestADisputeGoesAheadOfAWaitingTransactionWhateverIsOwed(t *testing.T) {
	for _, owed := range []bool{false, true} {
		play(t, fmt.Sprint("owed: ", owed), func(g *game) {
			g.mine(2)
			check(g.claim(claimer, g.stating(g.truth, 0)))
			check(g.dispute(liar))
			check(g.answer(liar, ofClaim, g.truth))
			if !owed {
				must(g.send(claimer, abi.PackCollect(), nil))
			}
			g.mine(1)
			check(g.claim(liar, garbage(g.best())))
			check(g.Chain.SetAutomine(false))
			kept := must(store.OpenInMemory())
			g.t.Cleanup(func() { check(kept.Close()) })
			ctx, stop := context.WithTimeout(g.t.Context(), time.Minute)
			defer stop()
			disputed := false
			journal := &mempool{Journal: kept.Record("sender"), show: func(tx eth.Tx) {
				if methodOf(tx) == "dispute" {
					disputed = true
					stop()
				}
			}}
			sender := eth.NewSender(g.Chain.Client(), g.Chain.Signer(claimer), eth.SenderConfig{Journal: journal})
			waiting, giveUp := context.WithTimeout(ctx, 300*time.Millisecond)
			defer giveUp()
			_, _ = sender.Send(waiting, eth.Tx{To: new(g.address(stranger))}) // It stays in flight.
			check(g.daemon(claimer, relay.Config{Sender: sender, PollInterval: 10 * time.Millisecond}).Run(ctx))
			if !disputed {
				g.t.Fatalf("the dispute has not taken the waiting transaction's nonce")
			}
		})
	}
}
