package contracttest

import (
	"flag"
	"math/big"
	"testing"

	"github.com/btcsuite/btcd/blockchain"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest/realdata"
	"github.com/grubrelay/grubrelay/contracts/testenv"
	"github.com/grubrelay/grubrelay/eth/devchain"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/relay/internal/harnessbind"
)

var wholeRuns = flag.Bool("whole-runs", false, "relay all 190,000 headers of the longest real run, not its first 33,000")

func periodTable(t *testing.T) []realdata.Row {
	return realdata.ReadTable(t, testenv.Data(t, "headers/mainnet-period-boundaries.csv"))
}

func TestSlowRealRunsReachTheirTipAndChainwork(t *testing.T) {
	testenv.Slow(t)
	for name, anchor := range map[string]uint32{
		"mainnet-0-32260":        0,
		"mainnet-150001-340000":  151200, // The first period that the run has whole.
		"mainnet-822528-830592":  822528,
		"signet-0-2015":          0,
		"testnet3-0-4000":        0,
		"testnet4-0-100":         0,
		"testnet4-141120-143136": 141120,
	} {
		t.Run(name, func(t *testing.T) {
			run := realRun(t, "headers/"+name+".bin")
			if !*wholeRuns {
				run.Headers = run.Headers[:min(len(run.Headers), 33_000)]
			}
			r := startEVM(t, devchain.Options{}).deployOnRun(pow, run, anchor)
			r.adopt(anchor, run.Between(anchor+1, run.Last())...)
			r.commit()
			r.wantTip(r.at(run.Last()))

			work := new(big.Int)
			for _, h := range run.Between(anchor, run.Last()) {
				work.Add(work, blockchain.CalcWork(h.Bits()))
			}
			got := calldata.Work(r.committed().Header)
			if got.Cmp(work) != 0 {
				t.Errorf("chainwork %x, btcd says %x", got, work)
			}
			// Age is no bar to a proof.
			for _, height := range []uint32{anchor, anchor + 1, (anchor + run.Last()) / 2, run.Last()} {
				wantRevert(t, r.verifyHeader(r.at(height), run.Last()-height+1, r.headerProof(height)), "")
			}
		})
	}
}

func TestEveryRealRetargetAndItsWork(t *testing.T) {
	rows, e := periodTable(t), startEVM(t, devchain.Options{})
	harness := must(e.create(&harnessbind.RelayHarnessMetaData, nil))
	if len(rows) != 2*413+1 {
		t.Fatalf("the table has %d rows", len(rows))
	}
	for i := 2; i < len(rows); i += 2 {
		first, last, next := rows[i-2], rows[i-1], rows[i]
		got := must(harnessABI.UnpackRetarget(must(e.call(harness,
			harnessABI.PackRetarget(last.Header.Bits(), first.Header.Time(), last.Header.Time(), btc.Mainnet.PowLimitBits)))))
		work := new(big.Int).Sub(next.ChainWork, last.ChainWork)
		if got.Next != next.Header.Bits() || got.Work.Cmp(work) != 0 {
			t.Errorf("height %d: bits %08x and work %x, want %08x and %x", next.Height, got.Next, got.Work, next.Header.Bits(), work)
		}
	}
}

// followThenAbandon commits a stale branch, and then the real chain block by
// block: the contract must switch exactly when that is the longer.
func followThenAbandon(t *testing.T, r *rig, run realdata.Run, base uint32, stale []btc.Header) {
	t.Helper()
	r.adopt(base, stale...)
	r.commit()
	removed, staleTip := r.at(base+1), r.top()
	proof := r.headerProof(removed.Height)

	r.adopt(base, run.Between(base+1, staleTip.Height+1)...)
	for parent := base; parent <= staleTip.Height; parent++ {
		r.wantTip(staleTip)
		wantRevert(t, r.verifyHeader(removed, 1, proof), "")
		must(r.submitFork(base, parent, parent+1))
	}
	r.wantTip(r.top())
	wantRevert(t, r.verifyHeader(removed, 0, proof), "HeaderNotProven")
	wantRevert(t, r.verifyHeader(r.at(base+1), 2, r.headerProof(base+1)), "")
}

func TestRealForkIsFollowedAndAbandoned(t *testing.T) {
	run, fork := realRun(t, "headers/mainnet-437466-437479.bin"), realRun(t, "stale/mainnet-stale-437478-437478.bin")
	r := startEVM(t, devchain.Options{}).deployOnRun(pow, run, fork.First-1)
	followThenAbandon(t, r, run, fork.First-1, fork.Headers)
}

func TestInvalidForkOfJuly2015IsRefused(t *testing.T) {
	run, fork := realRun(t, "headers/mainnet-363730-363737.bin"), realRun(t, "stale/mainnet-stale-363731-363736.bin")
	const base = 363730
	r := startEVM(t, devchain.Options{}).deployOnRun(pow, run, base)
	if _, err := btc.Mainnet.Next(r.state(base), fork.Headers[0], r.now()); brokenRule(err) != btc.RuleVersion {
		t.Errorf("Go says %v", err)
	}
	r.adopt(base, fork.Headers...)
	_, err := r.commitTo(fork.Last())
	wantRevert(t, err, "VersionTooOld(height: 363731)")

	r.adopt(base, run.Between(base+1, base+2)...)
	r.commit()
	r.adopt(base, fork.Headers...)
	_, err = r.reorganize(base)
	wantRevert(t, err, "VersionTooOld(height: 363731)")
}

func TestSlowRealStaleBlocksAreFollowedAndAbandoned(t *testing.T) {
	testenv.Slow(t)
	e, followed := startEVM(t, devchain.Options{}), 0
	rows := realdata.ReadTable(t, testenv.Data(t, "stale/mainnet-stale-headers.csv"))
	for _, name := range []string{"headers/mainnet-150001-340000.bin", "headers/mainnet-822528-830592.bin"} {
		run := realRun(t, name)
		var r *rig
		for _, row := range rows {
			base := row.Height - 1
			if base < run.First || row.Height >= run.Last() || row.Header.Prev() != run.Headers[base-run.First].Hash() {
				continue
			}
			if r == nil {
				r = e.deployOnRun(pow, run, base)
			}
			if r.top().Height > base {
				continue // Its rival is already buried.
			}
			r.adopt(r.top().Height, run.Between(r.top().Height+1, base)...)
			followThenAbandon(t, r, run, base, []btc.Header{row.Header})
			followed++
		}
	}
	t.Logf("%d stale blocks", followed)
	if followed < 10 {
		t.Errorf("only %d stale blocks were followed", followed)
	}
}

func TestTransactionOfARealStaleBlockStopsVerifying(t *testing.T) {
	const height = 829613
	run := realRun(t, "headers/mainnet-822528-830592.bin")
	block := realdata.ReadBlock(t, testenv.Data(t, "stale/mainnet-stale-829613.blk"))
	inBothModes(t, func(t *testing.T, mode trust) {
		r := startEVM(t, devchain.Options{}).deployOnRun(mode, run, height-1)
		r.adopt(height-1, btc.HeaderOf(&block.Header))
		must(r.commitTo(height, height))
		carried := r.claim(height, must(must(btc.NewProver(block)).ProveIndex(7)))
		carried.confirmations = 1
		bare := carried
		bare.headerProof = nil
		wantRevert(t, r.verify(carried), "")
		wantRevert(t, r.verify(bare), "")

		r.adopt(height-1, run.Between(height, height+1)...)
		must(r.reorganize(height - 1))
		wantRevert(t, r.verify(carried), "HeaderNotProven")
		wantRevert(t, r.verify(bare), "NotReplicated")
	})
}
