package contracttest

import (
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"testing"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/grubrelay/grubrelay/btc/regtest/btcdtest"
	"github.com/grubrelay/grubrelay/contracts/relaybind"
	"github.com/grubrelay/grubrelay/eth/devchain"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
)

func (r *rig) hasStood(height, blocks uint32) bool {
	return must(powABI.UnpackHasStood(r.read(powABI.PackHasStood(height, blocks))))
}

func (r *rig) verifyFresh(c claim, maxTipAge, minStanding uint32) error {
	demand := relaybind.Freshness{MaxTipAge: maxTipAge, MinStanding: minStanding}
	_, err := r.call(r.address, powABI.PackVerifyTxFresh(c.Tx, c.proof(), c.confirmations, demand))
	return err
}

// wantTipAge allows for the contract's rounding, which may only add.
func (r *rig) wantTipAge(since time.Time) {
	r.t.Helper()
	got, want := must(powABI.UnpackTipAge(r.read(powABI.PackTipAge()))).Int64(), max(r.now().Unix()-since.Unix(), 0)
	if got < want || got > want+255 {
		r.t.Errorf("the tip is said to be %d s old, and is %d", got, want)
	}
}

func TestCommittingAnOldHeaderDoesNotMakeTheTipYoung(t *testing.T) {
	r := newRig(t, pow)
	r.wantTipAge(time.Unix(genesisTime, 0))
	height, prover := r.bury(spend(1, 20, 22))
	r.wantTipAge(time.Unix(int64(r.state(r.top().Height).Times[0]), 0))
	wantRevert(t, r.verifyFresh(r.claim(height, must(prover.ProveIndex(1))), 7200, 0), "TipTooOld")

	mined := r.now().Add(time.Hour) // Bitcoin allows that much.
	r.adopt(r.top().Height, r.miner.Header(r.state(r.top().Height), chainhash.Hash{}, uint32(mined.Unix())))
	r.commit()
	c := r.claim(height, must(prover.ProveIndex(1)))
	wantRevert(t, r.verifyFresh(c, 0, 0), "")
	check(r.AdvanceTime(3*time.Hour + time.Minute))
	r.wantTipAge(mined)
	wantRevert(t, r.verifyFresh(c, 7200, 0), "TipTooOld")
	wantRevert(t, r.verifyFresh(c, 7800, 0), "")
}

func TestOwnersTipIsAsOldAsItsCommit(t *testing.T) {
	r := newRig(t, owner)
	r.grow(3)
	committed := r.now()
	check(r.AdvanceTime(5 * time.Hour))
	r.wantTipAge(committed)
	work := must(powABI.UnpackTipWork(r.read(powABI.PackTipWork())))
	if work.Sign() != 0 {
		t.Errorf("the contract claims %d of work, and has checked none", work)
	}
}

func TestTipWorkIsExactThroughRetargetsAndForks(t *testing.T) {
	for _, rules := range btcdtest.EasyNetworks()[:2] {
		r := startEVM(t, devchain.Options{}).deployMadeUp(pow, rules)
		wantWork := func() {
			t.Helper()
			want := calldata.Work(r.top().Header)
			slack := new(big.Int).Sub(r.heads().Latest().WorkCeiling(), want)
			got := must(powABI.UnpackTipWork(r.read(powABI.PackTipWork())))
			if got.Cmp(want) != 0 || slack.Sign() != 0 {
				t.Fatalf("%s at %d: work %d and a ceiling %d above it, want %d", rules.Name, r.top().Height, got, slack, want)
			}
		}
		for _, run := range [][2]uint32{{3, 100}, {2012, 100}, {1, 100}, {4, 100}, {2, 1300}, {1, 100}} {
			wantWork()
			r.mineSpaced(r.top().Height, int(run[0]), run[1])
			r.commit()
		}
		wantWork()
		r.mineSpaced(2010, 40, 1000) // Its retarget differs.
		must(r.reorganize(2010))
		wantWork()
		r.grow(2)
		wantWork()
	}
}

func TestBranchCannotBeUsedUntilItHasStood(t *testing.T) {
	for _, byFork := range []bool{false, true} {
		t.Run(fmt.Sprint("fork ", byFork), func(t *testing.T) {
			inBothModes(t, func(t *testing.T, mode trust) {
				r := newRig(t, mode)
				r.grow(3)
				if byFork { // The chain that it replaces has stood at the same heights.
					r.grow(6)
					must(r.write(powABI.PackStartClock(4, 6)))
					check(r.log.Rollback(3))
				}
				check(r.Mine(6))
				height, prover := r.mineBlock(spend(1, 20, 22))
				r.mine(6)
				if byFork {
					must(r.reorganize(3))
				} else {
					r.commit()
				}
				c := r.claim(height, must(prover.ProveIndex(1)))
				for range 5 {
					wantRevert(t, r.verifyFresh(c, math.MaxUint32, 5), "NotSettled(height: 9, blocks: 5)")
					check(r.Mine(1))
				}
				wantRevert(t, r.verifyFresh(c, math.MaxUint32, 5), "")
				wantRevert(t, r.verifyFresh(c, math.MaxUint32, math.MaxUint32), "NotSettled")
				c.Index ^= 1
				wantRevert(t, r.verifyFresh(c, math.MaxUint32, 5), "NotInBlock")
			})
		})
	}
}

func TestCommitInEveryEthereumBlockStarvesNoReader(t *testing.T) {
	r := newRig(t, pow)
	for height := uint32(1); height <= 100; height++ {
		r.grow(1)
		for _, blocks := range []uint32{5, 48} {
			if height > blocks+32 && !r.hasStood(height-blocks-32, blocks) {
				t.Fatalf("at %d, block %d is not known to have stood for %d blocks", height, height-blocks-32, blocks)
			}
		}
	}
}

func TestClockMeetsAnyDemandOnTime(t *testing.T) {
	inBothModes(t, func(t *testing.T, mode trust) {
		r := newRig(t, mode)
		r.grow(7)
		_, err := r.write(powABI.PackStartClock(3, 6))
		wantRevert(t, err, "TooFewConfirmations(have: 5, want: 6)")
		must(r.write(powABI.PackStartClock(2, 6)))
		for range 70 {
			r.grow(1)
		}
		// Neither starting it again nor a reorg above it sets it back.
		must(r.send(stranger, r.address, powABI.PackStartClock(2, 6)))
		r.mineOn(7, 71)
		must(r.reorganize(7))
		if !r.hasStood(7, 72) || r.hasStood(7, 74) {
			t.Error("the clock does not show 72 blocks")
		}
	})
}

func TestNothingIsSaidToHaveStoodLongerThanItHas(t *testing.T) {
	inBothModes(t, func(t *testing.T, mode trust) {
		r, random := newRig(t, mode), rand.New(rand.NewPCG(1, 6))
		now := func() uint32 { return uint32(must(r.Client().Head(t.Context())).Number) }
		since, shown := []uint32{now()}, 0 // By height.
		for range 90 {
			top := r.top().Height
			base := top - min(top, 1+random.Uint32N(8))
			switch random.IntN(4) {
			case 0:
				must(r.write(powABI.PackStartClock(base, 1)))
			case 1:
				if base < top {
					r.mineOn(base, int(top-base)+1)
					must(r.reorganize(base))
					since = since[:base+1]
				}
			default:
				r.grow(1)
			}
			for len(since) <= int(r.top().Height) {
				since = append(since, now())
			}
			for height := len(since) - 1; height >= max(0, len(since)-10); height-- {
				stood := now() - since[height]
				if r.hasStood(uint32(height), stood+1) {
					t.Fatalf("block %d has stood for only %d blocks", height, stood)
				}
				if stood > 3 && r.hasStood(uint32(height), stood/2) {
					shown++
				}
			}
		}
		if shown < 10 {
			t.Errorf("standing was shown only %d times", shown)
		}
	})
}
