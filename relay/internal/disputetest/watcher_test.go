package disputetest

import (
	"bytes"
	"context"
	"errors"
	"log/slog"
	"math/big"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/core/vm"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/internal/knowncode"
	"github.com/grubrelay/grubrelay/store"
)

func garbage(height uint32) statement { return statement{digest: [20]byte{1}, height: height} }

func (g *game) wantLosses(want int) {
	g.t.Helper()
	got := g.losses(watcher)
	if got != want {
		g.t.Fatalf("the watcher lost %d deposits, want %d", got, want)
	}
}

// wantStopped checks that a lie of the next block's height is disputed in its window.
func (g *game) wantStopped() {
	g.t.Helper()
	check(g.claim(liar, garbage(g.best()+1)))
	g.wait(5*window + window/2)
	g.wantBond(liar, false)
}

func logged(config *relay.Config) *bytes.Buffer {
	var log bytes.Buffer
	config.Logger = slog.New(slog.NewTextHandler(&log, nil))
	return &log
}

func TestWatcherCostsNoGasWhileClaimsAreTrue(t *testing.T) {
	t.Parallel()
	g := newGame(t)
	before := g.balance(g.address(watcher))
	g.join(watcher, relay.Config{})
	g.join(claimer, relay.Config{})
	for _, blocks := range []int{1, 40, 15, 30, 2} { // Across the retarget.
		g.mine(blocks)
		g.run()
		_ = g.dispute(stranger) // The claimer has the first turn to answer.
		g.wait(window)
	}
	g.wait(window)
	g.wantTip(g.truth)
	after := g.balance(g.address(watcher))
	if after.Cmp(before) != 0 {
		t.Fatalf("the watcher spent %s wei", before.Sub(before, after))
	}
}

func TestWatcherWithABadNodeStopsLosingDeposits(t *testing.T) {
	// Each case gives the node's chain, after Bitcoin's has grown by a block that is then claimed.
	// The budget is twelve, and regains one during the test. A node that is six blocks behind is given up sooner.
	for name, c := range map[string]struct {
		node   func(g *game, before chain) chain
		losses int
	}{
		"stuck":               {func(_ *game, before chain) chain { return before }, 6},
		"always a block late": {func(g *game, _ chain) chain { return g.truth.upTo(g.best() - 1) }, 13},
		"on a lighter branch": {func(g *game, before chain) chain { return g.mined(before, int(g.best()+1)%2) }, 13},
		"on a branch that is a block short": {func(g *game, before chain) chain {
			return g.mined(before, int(g.best()-1-before.height()))
		}, 13},
	} {
		play(t, name, func(g *game) {
			own := g.truth
			node := g.nodeOn(own)
			g.join(claimer, relay.Config{})
			guard := g.join(watcher, relay.Config{Bitcoin: node})
			for range 16 {
				g.mine(1)
				own = c.node(g, own)
				node.Switch(anchor, own.headers())
				g.wait(window + window/2)
			}
			g.wantTip(g.truth)
			g.wantLosses(c.losses)
			notice := guard.Status().Notice
			if !strings.Contains(notice, "behind") && !strings.Contains(notice, "lost deposits") {
				g.t.Fatalf("the watcher says %q", notice)
			}

			g.mine(1)
			node.Switch(anchor, g.truth.headers())
			g.wait(window)
			g.online = []*relay.Relay{guard}
			g.wantStopped()
		})
	}
	play(t, "on a branch that keeps pace", func(g *game) {
		own := g.truth
		node := g.nodeOn(own)
		g.join(claimer, relay.Config{})
		g.join(watcher, relay.Config{Bitcoin: node})
		for range 8 {
			g.mine(1)
			own = g.mined(own, 1)
			node.Switch(anchor, own.headers())
			g.wait(window + window/2)
		}
		g.mine(1)
		g.wait(window)
		g.wantTip(g.truth)
		g.wantLosses(5) // Fewer than the blocks that were mined on its branch.
	})
	play(t, "a little late", func(g *game) {
		node := g.nodeOn(g.truth)
		g.join(claimer, relay.Config{})
		g.join(watcher, relay.Config{Bitcoin: node})
		g.mine(2)
		g.wait(window / 4)
		node.Switch(anchor, g.truth.headers())
		g.wait(window)
		g.wantLosses(0)
	})
	play(t, "stuck, and started again and again", func(g *game) {
		node, kept := g.nodeOn(g.truth), must(store.OpenInMemory())
		g.t.Cleanup(func() { check(kept.Close()) })
		g.join(claimer, relay.Config{})
		for i := range 9 {
			config := relay.Config{Bitcoin: node}
			if i < 7 {
				config.Store = kept
			}
			g.mine(1)
			g.online = append(g.online[:1], g.daemon(watcher, config))
			g.wait(2 * window)
		}
		g.wantLosses(6)
	})
}

func TestWatcherThatStartsLateActsInTime(t *testing.T) {
	play(t, "a minute before the window ends", func(g *game) {
		g.join(claimer, relay.Config{})
		g.mine(4200) // More than one step of the follower.
		g.wait(6 * window)
		g.online = nil
		check(g.claim(liar, garbage(g.best()+1)))
		g.skip(window - time.Minute)
		g.join(watcher, relay.Config{})
		g.wait(5*window, func() { g.wantTip(g.truth) })
		g.wantBond(liar, false)
	})
	play(t, "with an empty store, and losses in the old logs", func(g *game) {
		for range 4 {
			g.mine(1)
			check(g.claim(stranger, g.stating(g.truth, 0)))
			check(g.dispute(watcher))
			check(g.answer(stranger, ofClaim, g.truth))
		}
		g.join(watcher, relay.Config{})
		g.wantStopped()
	})
}

func TestWatcherWithoutTheDepositDropsTheClaimAndReportsAFault(t *testing.T) {
	t.Parallel()
	g := newGame(t)
	poor := eth.NewSender(g.Chain.Client(), eth.NewSigner(must(crypto.GenerateKey())), eth.SenderConfig{})
	address := poor.Address()
	must(g.Chain.Sender(owner).Send(t.Context(), eth.Tx{To: &address, Value: big.NewInt(5e15)}))
	config := relay.Config{Sender: poor}
	log := logged(&config)
	guard := g.daemon(watcher, config)
	check(g.work(guard))
	if !strings.Contains(log.String(), "may be unable to open or answer a dispute") {
		t.Errorf("at its start the watcher says %q", log)
	}
	relayed := g.best()
	g.mine(2)
	for drops := range uint32(2) {
		check(g.claim(liar, garbage(g.best())))
		if err := g.work(guard); !errors.Is(err, eth.ErrUnfunded) || !g.standing().pending {
			t.Fatalf("early in the window the fault is %v", err)
		}
		g.skip(window / 2)
		check(g.work(guard))
		g.skip(window / 2)
		g.wantTip(g.truth.upTo(relayed + drops + 1))
	}
}

func TestWatcherAnswersForAClaimerThatHasGone(t *testing.T) {
	t.Parallel()
	g := newGame(t)
	g.mine(3)
	check(g.daemon(claimer, relay.Config{}).CatchUp(t.Context()))
	check(g.dispute(liar))
	before := g.balance(g.address(watcher))
	g.join(watcher, relay.Config{})
	g.wait(5 * window)
	g.wantBond(claimer, true)
	g.wantTip(g.truth)
	if g.balance(g.address(watcher)).Cmp(before) <= 0 {
		t.Fatal("the deposit did not pay the watcher")
	}
}

func TestClaimerNeverDisputesItsOwnClaim(t *testing.T) {
	t.Parallel()
	g := newGame(t)
	behind := g.nodeOn(g.truth)
	g.mine(1)
	check(g.daemon(claimer, relay.Config{}).CatchUp(t.Context()))
	g.join(claimer, relay.Config{Bitcoin: behind})
	g.wait(window)
	g.wantTip(g.truth)
}

func TestClaimerThatStopsSaysWhenItMustBeBack(t *testing.T) {
	t.Parallel()
	g := newGame(t)
	var config relay.Config
	log := logged(&config)
	honest := g.daemon(claimer, config)
	stopped, stop := context.WithCancel(t.Context())
	stop()
	g.mine(1)
	check(honest.CatchUp(t.Context()))
	check(honest.Run(stopped))
	deadline := "before=" + time.Unix(int64(g.standing().time), 0).Add(4*window).UTC().Format(time.RFC3339)
	if strings.Count(log.String(), deadline) != 2 {
		t.Errorf("want %s twice in %q", deadline, log)
	}
	g.skip(window)
	log.Reset()
	check(honest.CatchUp(t.Context()))
	if log.Len() != 0 {
		t.Errorf("after the window the claimer says %q", log)
	}
}

func TestRelayWithAnotherCheckerIsNotKnown(t *testing.T) {
	t.Parallel()
	g := newGame(t)
	client := g.Chain.Client()
	code, checker := must(client.Code(t.Context(), g.Contract.Address)), must(abi.UnpackCHECKER(must(g.call(abi.PackCHECKER()))))
	for want, code := range map[bool][]byte{true: code, false: bytes.ReplaceAll(code, checker[:], g.Contract.Address[:])} {
		// A constructor that returns whatever follows it.
		copier := []byte{
			byte(vm.PUSH2), byte(len(code) >> 8), byte(len(code)), byte(vm.DUP1), byte(vm.PUSH1),
			10, byte(vm.PUSH0), byte(vm.CODECOPY), byte(vm.PUSH0), byte(vm.RETURN),
		}
		address := must(g.Chain.Sender(liar).Send(t.Context(), eth.Tx{Data: slices.Concat(copier, code)})).ContractAddress
		if _, known, err := knowncode.Identify(t.Context(), client, address, code); err != nil || known != want {
			t.Errorf("known: %t, %v; want %t", known, err, want)
		}
	}
}
