package disputetest

import (
	"math/big"
	"slices"
	"testing"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/contracts/optimisticbind"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/store"
)

// refuses sends a call, and wants the contract's error of this name.
func (g *game) refuses(want string, account int, data []byte, value *big.Int) {
	g.t.Helper()
	g.wantRefusal(errOf(g.send(account, data, value)), want)
}

func plus(wei *big.Int, more int64) *big.Int { return new(big.Int).Add(wei, big.NewInt(more)) }

func TestABondIsPostedInFullAndOnce(t *testing.T) {
	t.Parallel()
	g := newGame(t)
	for _, wrong := range []*big.Int{nil, plus(g.Contract.Bond, -1), plus(g.Contract.Bond, 1)} {
		g.refuses("WrongAmount", liar, abi.PackPostBond(), wrong)
	}
	must(g.send(claimer, abi.PackPostBond(), g.Contract.Bond))
	g.refuses("AlreadyBonded", claimer, abi.PackPostBond(), g.Contract.Bond)
	g.refuses("NotBonded", liar, abi.PackWithdrawBond(), nil)
}

func TestAClaimNeedsItsOwnSeatTheLatestTipAndAPossibleBlock(t *testing.T) {
	t.Parallel()
	g := newGame(t)
	g.mine(2)
	must(g.send(claimer, abi.PackPostBond(), g.Contract.Bond))
	now, said := g.standingOf(claimer), g.stating(g.truth, 0)
	g.refuses("NotBonded", liar, claimOn(now.tip, now.seat, said), nil)
	g.refuses("NotBonded", liar, claimOn(now.tip, 0, said), nil)

	otherDigest := now.tip
	otherDigest.Digest[0] ^= 1
	g.refuses("StaleCommit", claimer, claimOn(otherDigest, now.seat, said), nil)
	g.refuses("StaleCommit", claimer, claimOn(now.readable[1], now.seat, said), nil)

	level, early := said, said
	level.height, early.time = now.tip.Height, uint32(now.time)+2*3600+60
	g.refuses("BadHeight", claimer, claimOn(now.tip, now.seat, level), nil)
	g.refuses("TimeTooLate", claimer, claimOn(now.tip, now.seat, early), nil)
	must(g.send(claimer, claimOn(now.tip, now.seat, said), nil))
}

func TestADisputeNamesThePendingClaimAndPaysItsDeposit(t *testing.T) {
	t.Parallel()
	g := newGame(t)
	g.mine(3)
	check(g.claim(claimer, g.stating(g.truth, 0)))
	pending, deposit := g.standing().latest.Word, g.deposit(3)
	otherDigest := new(big.Int).SetBit(pending, 255, pending.Bit(255)^1)
	g.refuses("StaleCommit", liar, abi.PackDispute(otherDigest), deposit)
	for _, wrong := range []*big.Int{nil, plus(deposit, -1), plus(deposit, 1)} {
		g.refuses("WrongAmount", liar, abi.PackDispute(pending), wrong)
	}

	// A checked header drops the claim, which can then be disputed only until its window ends.
	must(g.submit(stranger, g.truth.upTo(g.best()-2), g.best()-3))
	g.skip(window)
	g.refuses("StaleCommit", liar, abi.PackDispute(pending), deposit)
}

func TestAnAnswerShowsEveryHeaderInTime(t *testing.T) {
	t.Parallel()
	g := newGame(t)
	base := g.best()
	forged := g.mined(g.cheaply(g.truth, 1).withState(g.mined(g.truth, 1).state()), 2)
	check(g.claim(liar, g.stating(forged, 0)))
	check(g.dispute(watcher))
	aboveTheLie := g.batch(forged, base+1)
	g.refuses("WrongAnswer", liar, abi.PackAnswer(big.NewInt(ofClaim), aboveTheLie), nil)
	g.skip(4*window + tick)
	check(g.settle(watcher, ofClaim))

	g.mine(2)
	check(g.claim(claimer, g.stating(g.truth, 0)))
	check(g.dispute(liar))
	g.skip(4*window + tick)
	g.wantRefusal(g.answer(claimer, ofClaim, g.truth), "NotOpen")
}

func TestAnAuditNamesTheTipPaysItsDepositAndIsTheOnlyOne(t *testing.T) {
	t.Parallel()
	g := newGame(t)
	g.wantRefusal(g.answer(stranger, ofTip, g.truth), "NotOpen")
	tip, deposit := calldata.DigestNumber(g.standing().tip.Digest), g.deposit(g.best()-anchor)
	g.refuses("StaleCommit", liar, abi.PackAudit(plus(tip, 1)), deposit)
	g.refuses("WrongAmount", liar, abi.PackAudit(tip), plus(deposit, -1))
	check(g.audit(liar))
	g.wantRefusal(g.audit(stranger), "StillOpen")
}

func TestTheMarkMovesOnlyUnderAClaimThatStandsOrIsUnderAudit(t *testing.T) {
	t.Parallel()
	g := newGame(t)
	claimed, other := g.mined(g.truth, 2), g.mined(g.truth, 2)
	wantRefused := func(c chain) {
		t.Helper()
		g.wantRefusal(errOf(g.advanceMark(liar, c, anchor, c.height())), "HeaderNotProven")
	}
	check(g.claim(liar, g.stating(claimed, 0)))
	wantRefused(claimed)
	g.skip(window)
	check(g.audit(stranger))
	wantRefused(other)
	g.skip(4*window + tick)
	check(g.settle(stranger, ofTip))
	wantRefused(claimed)
}

func TestAFalseStateCannotEaseTheBitsWithinAPeriod(t *testing.T) {
	t.Parallel()
	g := newGame(t)
	g.mine(1)
	state := g.truth.state()
	state.Bits = easyBits // The period's own bits stay true.
	eased := g.truth.withState(state)
	g.slip(g.stating(eased, 0))
	g.wantRefusal(errOf(g.submit(liar, g.cheaply(eased, 1), g.best())), "WrongPeriod")
}

func TestCheckedHeadersMustAddToTheTipFromWithinItsPeriod(t *testing.T) {
	t.Parallel()
	g := newGame(t)
	g.wantRefusal(errOf(g.submit(liar, g.truth, anchor)), "StaleCommit")
	relayed := g.best()
	g.mine(int(boundary + 19 - relayed))
	must(g.submit(stranger, g.truth, relayed))
	g.mine(1)
	g.wantRefusal(errOf(g.submit(liar, g.truth, boundary-21)), "StaleCommit")
	must(g.submit(liar, g.truth, boundary))
}

func TestABatchHasOneRetargetAndAnAuditDoesNotReachBackOverTwo(t *testing.T) {
	t.Parallel()
	g := newGame(t)
	relayed := g.best()
	check(g.audit(liar))
	g.mine(int(boundary + btc.PeriodLength + 19 - relayed))
	g.wantRefusal(errOf(g.submit(stranger, g.truth, relayed)), "SecondRetarget")
	must(g.submit(stranger, g.truth.upTo(boundary+19), relayed))
	must(g.submit(stranger, g.truth, boundary+19))
	g.skip(4*window + tick)
	check(g.settle(liar, ofTip))
	g.wantTip(g.truth)
}

func TestADigestVouchesOnlyFromItsSlotAndUpToItsHeight(t *testing.T) {
	t.Parallel()
	g := newGame(t)
	first := g.truth.upTo(anchor)
	path := g.path(first, calldata.CheckpointSlot, anchor)
	g.wantRefusal(g.verify(first[0], 1, calldata.Confirmed(slices.Clone(path), nil)), "")
	g.wantRefusal(g.verify(first[0], 1, calldata.Confirmed(slices.Concat(path, []byte{0}), nil)), "HeaderNotProven")
	g.wantRefusal(g.verify(first[0], 1, g.proof(first, calldata.CheckpointSlot+1, anchor, nil)), "HeaderNotProven")

	g.mine(3)
	said := g.stating(g.truth, 0)
	said.height--
	g.slip(said)
	if !g.vouchesFor(g.truth, said.height) || g.vouchesFor(g.truth, said.height+1) {
		t.Errorf("a claim of height %d does not vouch for exactly the blocks up to there", said.height)
	}
}

func TestNoPathLeadsFromAHeightOutsideItsDigest(t *testing.T) {
	t.Parallel()
	g, checkerABI := newGame(t), optimisticbind.NewHeaderChecker()
	checker := must(abi.UnpackCHECKER(must(g.call(abi.PackCHECKER()))))
	const pathStart, longestPath = 65, 100
	start := g.path(g.truth, 0, anchor)[:pathStart]
	for _, height := range []uint32{anchor - 1, g.best() + 1} {
		for nodes := range longestPath {
			proof := calldata.BlockProof([32]byte{1}, height, slices.Concat(start, make([]byte, nodes*store.NodeSize)))
			_, err := g.arena.call(checker, checkerABI.PackLocate(proof, big.NewInt(anchor)))
			g.wantRefusal(explain(err), "MalformedProof")
		}
	}
}

func TestOnlyTheOwnerReplicatesAndOnlyAReplicaIsAHit(t *testing.T) {
	t.Parallel()
	g := newGame(t)
	tip := g.truth.at(g.best())
	isHit := func() bool {
		return must(abi.UnpackReadReplica(must(g.call(abi.PackReadReplica(g.best(), 0, tip.Raw[:])))))
	}
	proof := calldata.BlockProof(tip.Hash, g.best(), g.proof(g.truth, g.standing().tip.Slot, g.best(), nil))
	g.refuses("OwnableUnauthorizedAccount", stranger, abi.PackReplicate([][]byte{proof}), nil)
	if isHit() {
		t.Error("a header without a replica is a hit when no confirmations are asked for")
	}
	must(g.send(owner, abi.PackReplicate([][]byte{proof}), nil))
	if !isHit() {
		t.Error("the replica is no hit")
	}
}
