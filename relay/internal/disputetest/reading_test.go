package disputetest

import (
	"math"
	"math/big"
	"testing"
	"time"

	"github.com/grubrelay/grubrelay/contracts/optimisticbind"
)

func (g *game) fresh(height, confirmations, maxAge, blocks uint32) error {
	_, err := g.call(abi.PackRequireFresh(height, confirmations, optimisticbind.Freshness{MaxTipAge: maxAge, MinStanding: blocks}))
	return err
}

func TestFreshnessCountsFromTheEndOfTheWindow(t *testing.T) {
	t.Parallel()
	const anyAge, tenMinutes = math.MaxUint32, 50
	g := newGame(t)
	g.mine(6)
	height := g.best() - 5
	check(g.claim(claimer, g.stating(g.truth, 0)))
	g.wantRefusal(g.fresh(height, 6, anyAge, 0), "TooFewConfirmations")
	g.skip(window)
	age := uint32(g.standing().time) - g.truth.state().Times[0]
	g.wantRefusal(g.fresh(height, 6, age+256, 0), "")
	g.wantRefusal(g.fresh(height, 6, age-1, 0), "TipTooOld")
	g.wantRefusal(g.fresh(height, 7, anyAge, 0), "TooFewConfirmations")
	g.skip(9 * time.Minute)
	g.wantRefusal(g.fresh(height, 6, anyAge, tenMinutes), "NotSettled")
	g.skip(time.Minute)
	g.wantRefusal(g.fresh(height, 6, anyAge, tenMinutes), "")

	// A clock outlasts the ring, and a reorg above its block.
	must(g.send(stranger, abi.PackStartClock(height, 1), nil))
	must(g.send(stranger, abi.PackStartClock(height, 6), nil))
	check(g.Chain.Mine(5))
	relayed := g.truth
	g.reorg(1)
	check(g.fork(stranger, relayed, g.truth, g.best()-2, g.best()-2))
	g.wantRefusal(g.fresh(height, 1, anyAge, 5), "")
	g.wantRefusal(g.fresh(height, 6, anyAge, 5), "NotSettled")
}

func TestForkInStagesWinsOnlyWithMoreWorkAndBringsItsOwnTarget(t *testing.T) {
	t.Parallel()
	g := newGame(t)
	base := g.best()
	g.mine(int(boundary + 25 - base))
	must(g.submit(stranger, g.truth, base))

	// The rival's period ends three days late, so each of its next blocks has less work.
	rival := g.mined(g.truth.upTo(base), int(boundary-2-base))
	rival = g.mined(rival.with(g.miner.Header(rival.state(), [32]byte{}, rival.state().Times[0]+3*24*3600)), 60)
	g.wantRefusal(g.fork(liar, g.truth, g.truth, base, base), "NotAFork")
	check(g.fork(liar, g.truth, rival.upTo(boundary-21), base, base))
	g.wantRefusal(g.fork(stranger, g.truth, rival.upTo(boundary+19), base, boundary-21), "UnknownForkParent")
	g.wantRefusal(g.fork(liar, g.truth, rival.upTo(boundary+18), base, boundary-21), "RetargetTooShort")
	check(g.fork(liar, g.truth, rival.upTo(boundary+19), base, boundary-21))
	check(g.claim(claimer, g.stating(g.mined(g.truth, 1), 0)))
	height := uint32(boundary + 19)
	// It has another checkpoint, so equal work is enough.
	for ; workOf(rival.upTo(height)).Cmp(workOf(g.truth)) < 0; height++ {
		g.wantTip(g.truth)
		check(g.fork(liar, g.truth, rival.upTo(height+1), base, height))
	}
	g.wantTip(rival.upTo(height))
	if height <= g.best()+1 || g.standing().pending || g.vouchesFor(g.truth.upTo(boundary), boundary) {
		t.Fatalf("the fork won at %d, or the old branch's claim or checkpoint is left", height)
	}
	g.wantRefusal(g.verify(rival.at(height-5), 6,
		g.proof(rival.upTo(height), g.standing().tip.Slot, height-5, rival.upTo(height).above(height-5))), "")
}

func workOf(c chain) *big.Int {
	work := c.state().Work
	return new(big.Int).SetBytes(work[:])
}
