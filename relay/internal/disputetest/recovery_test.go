package disputetest

import (
	"slices"
	"testing"

	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
)

func TestPromise4OnePartyUndoesAFalseClaimThatPassed(t *testing.T) {
	for i, lie := range lies {
		play(t, lie.name, func(g *game) {
			relayed := g.best()
			g.mine(3)
			said := lie.tell(g, relayed)
			g.slip(said)
			if said.forged != 0 && !g.vouchesFor(said.chain, said.forged) {
				g.t.Fatalf("the lie has not passed")
			}
			g.mine(1)
			g.join([]int{claimer, watcher}[i%2], relay.Config{})
			g.wait(5*window + window/2)
			if said.forged != 0 && g.vouchesFor(said.chain, said.forged) {
				g.t.Fatalf("the forged block is still vouched for")
			}
			g.join(stranger, relay.Config{})
			g.wait(window)
			g.wantTip(g.truth)
		})
	}
	play(t, "lies that fill the ring", func(g *game) {
		for range 3 {
			g.mine(1)
			g.slip(statement{digest: [20]byte{1}, height: g.best()})
		}
		g.mine(1)
		g.join(watcher, relay.Config{})
		g.run()
		g.wantTip(g.truth)
	})
	play(t, "a false checkpoint, by a fork in stages", func(g *game) {
		g.mine(int(boundary + 2000 - g.best()))
		forged := g.truth.replacing(anchor+1, g.mined(g.truth.upTo(anchor), 1).at(anchor+1).Raw)
		g.slip(g.stating(forged.upTo(boundary-21), 0))
		must(g.submit(liar, forged.upTo(boundary+19), boundary-21))
		g.slip(statement{digest: [20]byte{1}, height: boundary + 20})
		g.slip(statement{height: g.best() - 1})
		g.join(watcher, relay.Config{})
		g.run()
		g.wantTip(g.truth)
		if g.vouchesFor(forged.upTo(boundary), anchor+1) {
			g.t.Fatalf("the false checkpoint still vouches")
		}
	})
	// hide has a false checkpoint pass, and then the true chain up to top.
	hide := func(g *game, forged chain, top uint32) {
		g.slip(g.stating(forged.upTo(boundary-21), 0))
		must(g.submit(liar, forged, boundary-21))
		g.slip(g.stating(g.truth.upTo(top), 0))
		g.wantTip(g.truth.upTo(top))
	}
	for name, best := range map[string]uint32{"of its period": boundary + 21, "of the period before": 2*boundary + 20} {
		play(t, "a true tip over a false checkpoint "+name, func(g *game) {
			g.mine(int(best - g.best()))
			forged := g.truth.replacing(anchor+1, g.mined(g.truth.upTo(anchor), 1).at(anchor+1).Raw)
			hide(g, forged.upTo(boundary+19), min(best-1, 2*boundary-21))
			if best > 2*boundary {
				must(g.submit(liar, g.truth.upTo(best-1), 2*boundary-21))
			}
			honest := g.join(watcher, relay.Config{})
			g.run()
			g.wantTip(g.truth)
			if g.vouchesFor(forged.upTo(boundary), anchor+1) {
				g.t.Fatalf("the false checkpoint still vouches")
			}
			g.wantRefusal(g.verify(g.truth.at(anchor+1), 6, must(honest.ProveHeader(g.t.Context(), anchor+1)).Proof), "")
		})
	}
	play(t, "a true tip over a harder target of the liar's", func(g *game) {
		g.mine(int(boundary + 30 - g.best()))
		early := g.truth.upTo(boundary - 21).withTimesBack(10 * 24 * 3600)
		hide(g, g.mined(early, 40), g.best()-1)
		g.join(watcher, relay.Config{})
		g.wait(5*window + window/2)
		g.wantTip(g.truth)
	})
	play(t, "a false claim behind a true one", func(g *game) {
		g.mine(6)
		forged := g.mined(g.truth.upTo(g.best()-6), 1)
		g.slip(g.stating(forged, 0))
		g.slip(g.stating(g.truth.upTo(g.best()-4), 0))
		g.join(watcher, relay.Config{})
		g.run()
		g.wantTip(g.truth.upTo(g.best() - 2))
		if g.vouchesFor(forged, forged.height()) {
			g.t.Fatalf("the forged block is still vouched for")
		}
	})
	play(t, "a liar who never settles his own audit", func(g *game) {
		g.slip(garbage(boundary - 1))
		check(g.audit(liar))
		g.join(watcher, relay.Config{})
		g.wait(4*window + window/2)
		g.wantTip(g.truth) // His deposit has paid for the true blocks under the lie.
	})
	play(t, "a false tip that keeps moving", func(g *game) {
		forged := g.mined(g.truth, 9).replacing(g.best()+1, g.cheap(g.truth))
		g.slip(g.stating(forged, 0))
		g.join(watcher, relay.Config{})
		g.wait(5*window+window/2, func() {
			forged = g.mined(forged, 1)
			_, _ = g.submit(liar, forged, forged.height()-1) // Until the audit is settled.
		})
		g.wantTip(g.truth.upTo(anchor))
	})
	play(t, "real headers that keep pace on a false digest", func(g *game) {
		g.mine(2)
		said := lies[2].tell(g, g.best()-2)
		g.slip(said)
		g.join(watcher, relay.Config{})
		for range 7 {
			g.wait(window)
			g.mine(1)
			_, _ = g.submit(liar, slices.Concat(said.chain, g.truth.above(said.height)), g.best()-1)
		}
		g.wantTip(g.truth.upTo(anchor))
	})
	play(t, "a liar who wants the newcomer's deposits", func(g *game) {
		forged := g.mined(g.truth, 9).eased()
		g.slip(g.stating(forged, 0))
		g.join(watcher, relay.Config{})
		for range 6 {
			next := g.cheaply(forged, 1)
			if g.claim(liar, g.stating(next, 0)) == nil {
				forged = next
			}
			g.wait(window, func() { _ = g.answer(liar, ofClaim, forged) })
		}
		g.wantTip(g.truth.upTo(anchor))
		if g.losses(watcher) != 0 {
			g.t.Fatalf("the watcher lost %d deposits", g.losses(watcher))
		}
	})
	play(t, "a liar who puts his own lie right", func(g *game) {
		relayed := g.truth
		g.slip(statement{digest: [20]byte{1}, height: g.best() + 1})
		check(g.audit(stranger))
		g.mine(2)
		base := calldata.BlockProof(relayed.at(relayed.height()).Hash, relayed.height(),
			g.path(relayed, g.standing().readable[1].Slot, relayed.height()))
		must(g.send(liar, abi.PackSubmitFork(base, g.batch(g.truth, relayed.height())), nil))
		audited := calldata.ParseClaim(g.standing().disputes[ofTip].Claim)
		if audited.Height != relayed.height() {
			g.t.Fatalf("the audit asks for height %d, want the fork's base", audited.Height)
		}
		g.join(claimer, relay.Config{})
		g.wait(5*window, func() { g.wantTip(g.truth) })
	})
}
