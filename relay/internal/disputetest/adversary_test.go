package disputetest

import (
	"encoding/json"
	"fmt"
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/store"
)

// playBoth runs a game on the contract of release c7344e4 and on today's.
func playBoth(t *testing.T, name string, test func(g *game)) {
	play(t, name, test)
	play(t, name+", on c7344e4's contract", func(g *game) {
		address := must(g.arena.send(owner, creation(g.t.Context(), g.node, anchor, c7344e4Revision))).ContractAddress
		g.Contract, g.revision = must(relay.Attach(g.t.Context(), g.Chain.Client(), address)), c7344e4Revision
		must(g.submit(stranger, g.truth, anchor))
		test(g)
	})
}

func countLogs[T any](g *game, unpack func(*types.Log) (T, error)) (count int) {
	for _, log := range g.logs(g.Contract.Address) {
		if _, err := unpack(&log); err == nil {
			count++
		}
	}
	return count
}

func TestACheckedRunOnAFalseBaseIsNotTakenForTrue(t *testing.T) {
	playBoth(t, "the liar answers his own dispute", func(g *game) {
		forged := g.mined(g.truth, 9).replacing(g.best()+1, g.cheap(g.truth))
		g.slip(g.stating(forged, 0))
		forged = g.mined(forged, 1)
		check(g.claim(liar, g.stating(forged, 0)))
		check(g.dispute(liar))
		check(g.answer(liar, ofClaim, forged))
		g.join(claimer, relay.Config{})
		g.wait(5*window+window/2, func() {
			next := g.mined(forged, 1)
			if g.claim(liar, g.stating(next, 0)) == nil {
				forged = next
			}
			_ = g.answer(liar, ofClaim, forged) // If it is disputed.
		})
		tip := g.standing().tip.Height
		if tip > g.best() || g.losses(claimer) > 2 {
			g.t.Fatalf("the tip is %d with Bitcoin at %d, after %d lost deposits", tip, g.best(), g.losses(claimer))
		}
		g.wait(5 * window)
		g.wantTip(g.truth)
	})
	playBoth(t, "a node that was late again and again", func(g *game) {
		node := g.nodeOn(g.truth)
		g.join(watcher, relay.Config{Bitcoin: node})
		for range 5 {
			g.mine(1)
			check(g.claim(stranger, g.stating(g.truth, 0)))
			g.wait(window / 2)
			check(g.answer(stranger, ofClaim, g.truth))
			g.run()
			node.Switch(anchor, g.truth.headers())
		}
		g.wantLosses(5)
		g.wantStopped()
	})
	playBoth(t, "a store of release c7344e4 that had stopped doubting", func(g *game) {
		kept := must(store.OpenInMemory())
		g.t.Cleanup(func() { check(kept.Close()) })
		check(g.daemon(watcher, relay.Config{Store: kept}).CatchUp(g.t.Context()))
		var saved map[string]json.RawMessage
		check(json.Unmarshal(must(kept.Record("relay").Load()), &saved))
		saved["vigil"] = json.RawMessage(`{"shown":4031,"losses":3}`)
		check(kept.Record("relay").Save(must(json.Marshal(saved))))
		g.join(watcher, relay.Config{Store: kept})
		g.wantStopped()
	})
}

func TestALieOnAWithheldBlockIsStopped(t *testing.T) {
	for name, reveal := range map[string]func(g *game, withheld chain){
		"submitted": func(g *game, withheld chain) { must(g.submit(liar, withheld, g.best())) },
		"forked to": func(g *game, withheld chain) {
			relayed := g.truth
			check(g.fork(liar, relayed, g.mined(relayed.upTo(relayed.height()-1), 2), relayed.height()-1, relayed.height()-1))
		},
	} {
		playBoth(t, name, func(g *game) {
			g.join(watcher, relay.Config{})
			g.run()
			reveal(g, g.mined(g.truth, 1))
			check(g.claim(liar, garbage(g.best()+9)))
			g.wait(3*window, func() {
				tip := g.standing().tip.Height
				if tip != g.best()+1 {
					g.t.Fatalf("the tip is %d", tip)
				}
			})
		})
	}
	playBoth(t, "a node that lacks one true block does not audit", func(g *game) {
		g.join(watcher, relay.Config{Bitcoin: g.nodeOn(g.truth)})
		g.run()
		g.mine(1)
		must(g.submit(stranger, g.truth, g.best()-1))
		g.wait(3 * window)
		opened := countLogs(g, abi.UnpackDisputedEvent)
		if opened != 0 {
			g.t.Fatalf("the watcher put down %d deposits", opened)
		}
	})
}

func TestAFalseTipAtThePeriodsEndIsGoneInSixWindows(t *testing.T) {
	for _, best := range []uint32{boundary - 30, boundary - 2, boundary - 1, boundary + 5, boundary + 18} {
		playBoth(t, fmt.Sprint("Bitcoin at ", best), func(g *game) {
			g.slip(garbage(boundary - 1))
			g.mine(int(best - g.best()))
			if g.revision == c7344e4Revision && best == boundary-2 {
				g.mine(1) // That contract's audit is too dear to risk on a tip that is one block ahead.
			}
			g.join(watcher, relay.Config{})
			g.wait(5*window + window/2)
			tip := g.standing().tip
			if tip.Digest == garbage(0).digest {
				g.t.Fatalf("the false tip stands")
			}
		})
	}
}

func TestALiarWhoGoesAheadOfTheDisputeStillLosesHisBond(t *testing.T) {
	for name, escape := range map[string]func(g *game){
		"with a checked header": func(g *game) { must(g.submit(liar, g.truth.upTo(g.best()-1), g.best()-2)) },
		"with an audit":         func(g *game) { check(g.audit(liar)) },
	} {
		play(t, name, func(g *game) {
			g.mine(2)
			check(g.claim(liar, garbage(g.best())))
			escape(g)
			g.wantRefusal(errOf(g.send(liar, abi.PackWithdrawBond(), nil)), "BondAtStake")
			g.wantRefusal(g.claim(stranger, g.stating(g.truth, 0)), "StaleCommit")
			g.join(watcher, relay.Config{})
			g.wait(4*window + window/2)
			g.wantBond(liar, false)
			dropped, slashed := countLogs(g, abi.UnpackClaimDroppedEvent), countLogs(g, abi.UnpackSlashedEvent)
			if dropped != 1 || slashed != 1 {
				g.t.Fatalf("the logs tell of %d dropped claims and %d lost bonds", dropped, slashed)
			}
		})
	}
	play(t, "a dropped claim is free again after its window", func(g *game) {
		g.mine(2)
		check(g.claim(liar, g.stating(g.truth, 0)))
		must(g.submit(stranger, g.truth.upTo(g.best()-1), g.best()-2))
		g.skip(window)
		g.wantRefusal(g.dispute(stranger), "StaleCommit")
		must(g.send(liar, abi.PackWithdrawBond(), nil))
		check(g.claim(stranger, g.stating(g.truth, 0)))
	})
}

func TestTheMark(t *testing.T) {
	// grown has the relay pass a claim of so many more blocks.
	grown := func(g *game, blocks int) {
		g.mine(blocks)
		g.slip(g.stating(g.truth, 0))
	}
	wantMark := func(g *game, height uint32) {
		g.t.Helper()
		mark := g.standing().mark
		if mark.Height != height || mark.Digest != g.entry(g.truth.upTo(height)).Digest() {
			g.t.Fatalf("the mark is at %d, want Bitcoin's block %d", mark.Height, height)
		}
	}
	play(t, "an audit rolls back to it and no further", func(g *game) {
		grown(g, 20)
		must(g.advanceMark(stranger, g.truth, anchor, anchor+10))
		check(g.audit(liar))
		g.skip(4*window + tick)
		check(g.settle(liar, ofTip))
		g.wantTip(g.truth.upTo(anchor + 10))
		g.wantRefusal(g.audit(liar), "StaleCommit")
	})
	play(t, "headers below it are skipped, and none can be left out", func(g *game) {
		grown(g, 20)
		must(g.advanceMark(stranger, g.truth, anchor, anchor+10))
		must(g.advanceMark(stranger, g.truth, anchor, anchor+5))
		wantMark(g, anchor+10)
		must(g.advanceMark(stranger, g.truth, anchor+3, anchor+12))
		wantMark(g, anchor+12)
		g.wantRefusal(errOf(g.advanceMark(stranger, g.truth, anchor+13, anchor+15)), "WrongAnswer")
	})
	play(t, "it stays under the tip", func(g *game) {
		grown(g, 20)
		withheld := g.mined(g.truth.upTo(anchor+5), 1)
		g.wantRefusal(errOf(g.advanceMark(liar, withheld, anchor, anchor+6)), "HeaderNotProven")
		end := calldata.BlockProof(g.truth.at(anchor+6).Hash, anchor+6, g.path(g.truth, 0, anchor+6))
		g.wantRefusal(errOf(g.send(liar, abi.PackAdvanceMark(end, g.batch(withheld, anchor)), nil)), "WrongAnswer")
		g.wantRefusal(errOf(g.send(liar, abi.PackAdvanceMark(append(end, 0), g.batch(withheld, anchor)), nil)), "MalformedProof")
	})
	play(t, "a true digest at a lower height does not take it above the tip", func(g *game) {
		g.mine(20)
		said := g.stating(g.truth, 0)
		said.height -= 5
		g.slip(said)
		g.wantRefusal(errOf(g.advanceMark(liar, g.truth, anchor, g.best())), "HeaderNotProven")
		must(g.advanceMark(liar, g.truth, anchor, said.height))
		check(g.audit(stranger))
		g.wantRefusal(errOf(g.send(liar, abi.PackAnswer(big.NewInt(ofTip), g.batch(g.truth, anchor)), nil)), "WrongAnswer")
	})
	play(t, "a fork below it sends it back to the checkpoint", func(g *game) {
		grown(g, 20)
		must(g.advanceMark(stranger, g.truth, anchor, g.best()))
		g.join(watcher, relay.Config{})
		g.run()
		g.reorg(2)
		g.run()
		g.wantTip(g.truth)
		wantMark(g, anchor)
	})
	play(t, "one on another branch does not roll a true tip back", func(g *game) {
		stray := g.mined(g.truth, 1)
		g.slip(g.stating(stray, 0))
		must(g.advanceMark(liar, stray, anchor, stray.height()))
		grown(g, 3)
		check(g.audit(liar))
		g.join(claimer, relay.Config{})
		g.wait(5*window, func() { g.wantTip(g.truth) })
		wantMark(g, g.best())
	})
	play(t, "an audit of a tip that Bitcoin has just left is answered", func(g *game) {
		grown(g, 20)
		g.join(claimer, relay.Config{})
		g.run()
		left := g.truth
		g.adopt(g.mined(g.truth.upTo(g.best()-2), 2))
		check(g.audit(liar))
		g.run()
		mark := g.standing().mark
		if g.losses(liar) != 1 || mark.Digest != g.entry(left).Digest() {
			g.t.Fatalf("the mark is at %d", mark.Height)
		}
	})
	play(t, "a liar gains little from the true headers under his lie", func(g *game) {
		g.mine(50)
		forged := g.cheaply(g.truth, 1)
		g.slip(g.stating(forged, 0))
		deposit := g.deposit(forged.height() - anchor)
		check(g.audit(stranger))
		must(g.advanceMark(liar, forged, anchor, g.best()))
		g.skip(4*window + tick)
		check(g.settle(owner, ofTip))
		g.wantTip(g.truth)
		back := g.standingOf(stranger).owed
		if back.Cmp(deposit) >= 0 || new(big.Int).Mul(back, big.NewInt(10)).Cmp(deposit.Mul(deposit, big.NewInt(9))) < 0 {
			g.t.Fatalf("the auditor gets back %s wei, want a little less than its deposit", back)
		}
	})
	play(t, "an audit follows a lie over one retarget", func(g *game) {
		g.mine(int(boundary + 19 - g.best()))
		forged := g.truth.replacing(anchor+5, g.mined(g.truth.upTo(anchor+4), 1).at(anchor+5).Raw)
		g.slip(g.stating(forged.upTo(boundary-21), 0))
		check(g.audit(stranger))
		must(g.submit(liar, forged, boundary-21))
		g.skip(4*window + tick)
		check(g.settle(stranger, ofTip))
		g.wantTip(g.truth.upTo(anchor))
		if g.vouchesFor(forged.upTo(boundary), anchor+5) {
			g.t.Fatalf("the false checkpoint still vouches")
		}
	})
	play(t, "reaching a true tip erases a lie beside it, with no new block", func(g *game) {
		g.mine(6)
		forged := g.mined(g.truth.upTo(g.best()-6), 1)
		g.slip(g.stating(forged, 0))
		g.slip(g.stating(g.truth, 0))
		g.join(watcher, relay.Config{})
		g.wait(2 * window)
		g.wantTip(g.truth)
		if g.vouchesFor(forged, forged.height()) {
			g.t.Fatalf("the forged block is still vouched for")
		}
	})
}

func TestALiarWhoKeepsPaceCannotKeepAFalseCheckpoint(t *testing.T) {
	t.Parallel()
	g := newGame(t)
	g.mine(int(boundary + 19 - g.best()))
	forged := g.truth.replacing(anchor+5, g.mined(g.truth.upTo(anchor+4), 1).at(anchor+5).Raw)
	g.slip(g.stating(forged.upTo(boundary-21), 0))
	must(g.submit(liar, forged, boundary-21))
	g.join(watcher, relay.Config{})
	g.run()
	g.wantTip(g.truth)
}

func TestALieIsNamed(t *testing.T) {
	for name, c := range map[string]struct{ mined, above uint32 }{"one that a fork undoes at once": {3, 2}, "one above Bitcoin": {0, 9}} {
		playBoth(t, name, func(g *game) {
			height := g.best() + c.above
			g.slip(garbage(height))
			g.mine(int(c.mined))
			var config relay.Config
			log := logged(&config)
			honest := g.join(claimer, config)
			g.run()
			told := slices.ContainsFunc(strings.Split(log.String(), "\n"), func(line string) bool {
				return strings.Contains(line, `WARN msg="a false claim`) && strings.Contains(line, fmt.Sprint("height=", height))
			})
			safety, stands := honest.Status().Safety, c.mined == 0
			if !told || safety.FalseClaims != 1 || (safety.FalseHeight == height) != stands {
				g.t.Fatalf("the daemon has %+v, and logs %s", safety, log)
			}
		})
	}
}

func TestOnlyTheContractOfC7344e4HasShortcomings(t *testing.T) {
	playBoth(t, "the contract's list", func(g *game) {
		listed := g.Contract.Shortcomings()
		if (len(listed) > 0) != (g.revision == c7344e4Revision) {
			g.t.Fatalf("revision %d lists %q", g.revision, listed)
		}
	})
}
