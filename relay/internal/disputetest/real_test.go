package disputetest

import (
	"math/big"
	"testing"
	"time"

	"github.com/btcsuite/btcd/blockchain"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest/realdata"
	"github.com/grubrelay/grubrelay/contracts/testenv"
	"github.com/grubrelay/grubrelay/relay"
)

const oldRun, newRun = "headers/mainnet-150001-340000.bin", "headers/mainnet-822528-830592.bin"

// realGame anchors a relay in a run of real headers, which must have the first of the anchor's period.
func realGame(t *testing.T, run realdata.Run, anchor, last uint32) *game {
	first := max(run.First, anchor-min(anchor, btc.PeriodLength))
	return startGame(t, run.Network, first, run.Between(first, anchor),
		time.Unix(int64(run.Between(last, last)[0].Time()), 0).Add(3*time.Hour))
}

// difficulty is what tBTC's relay calls so: Bitcoin's first target over the header's, rounded down.
func difficulty(header btc.Header) *big.Int {
	return new(big.Int).Div(blockchain.CompactToBig(btc.Mainnet.PowLimitBits), blockchain.CompactToBig(header.Bits()))
}

func (g *game) wantDifficulties(current, previous *big.Int) {
	g.t.Helper()
	gotCurrent := must(abi.UnpackGetCurrentEpochDifficulty(must(g.call(abi.PackGetCurrentEpochDifficulty()))))
	gotPrevious := must(abi.UnpackGetPrevEpochDifficulty(must(g.call(abi.PackGetPrevEpochDifficulty()))))
	if gotCurrent.Cmp(current) != 0 || gotPrevious.Cmp(previous) != 0 {
		g.t.Fatalf("the difficulties are %s and before it %s, want %s and %s", gotCurrent, gotPrevious, current, previous)
	}
}

func TestRealHeadersAreClaimedDisputedAndReadAcrossRetargets(t *testing.T) {
	for name, c := range map[string]struct {
		file           string
		start, periods uint32
	}{
		"2011, when the difficulty fell": {oldRun, 151_200, 3},
		"2013, when it rose fastest":     {oldRun, 262_080, 3},
		"2024":                           {newRun, 822_528, 4},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			run := realdata.ReadRun(t, testenv.Data(t, c.file))
			g := realGame(t, run, c.start, c.start+c.periods*btc.PeriodLength)
			honest, work := g.join(claimer, relay.Config{}), new(big.Int)
			previous := difficulty(run.Between(c.start, c.start)[0]) // Never zero, which a header without work would match.
			for period := range c.periods {
				first := c.start + period*btc.PeriodLength
				headers := run.Between(first, first+btc.PeriodLength-1)
				g.adopt(g.truth.with(headers[g.best()+1-first:]...))
				g.run()
				if period%2 == 0 {
					check(g.dispute(liar))
				}
				g.wait(2 * window) // A whole period is more than one claim can defend under a node's limit on fees.
				g.wantTip(g.truth)
				g.wantDifficulties(difficulty(headers[0]), previous)
				previous = difficulty(headers[0])
				work.Add(work, new(big.Int).Mul(blockchain.CalcWork(headers[0].Bits()), big.NewInt(btc.PeriodLength)))
			}
			got := must(abi.UnpackTipWork(must(g.call(abi.PackTipWork()))))
			if got.Cmp(work) != 0 {
				t.Errorf("the chainwork is %x, and btcd says %x", got, work)
			}
			check(g.audit(liar))
			g.wait(5 * window)
			g.wantTip(g.truth)
			// The anchor, a block whose confirmations cross a retarget, and the last that has six.
			for _, height := range []uint32{c.start, c.start + btc.PeriodLength - 3, g.best() - 5} {
				g.wantRefusal(g.verify(g.truth.at(height), 6, must(honest.ProveHeader(t.Context(), height)).Proof), "")
			}
		})
	}
}

func TestTestnetsMinimumDifficultyBlocksAreClaimedDisputedAndRead(t *testing.T) {
	t.Parallel()
	run := realdata.ReadRun(t, testenv.Data(t, "headers/testnet4-141120-143136.bin"))
	g := realGame(t, run, run.First, run.Last())
	honest := g.join(claimer, relay.Config{})
	g.adopt(g.truth.with(run.Between(run.First+1, run.Last()-1)...))
	g.run()
	for range 2 {
		check(g.dispute(liar))
		g.run()
	}
	g.wantTip(g.truth)
	g.wantRefusal(g.verify(g.truth.at(g.best()-99), 100,
		must(honest.ProveHeader(relay.WithConfirmations(t.Context(), 100), g.best()-99)).Proof), "")
}

// The claimer's node has each stale block first. Every other claim of one is disputed just as Bitcoin leaves it.
func TestSlowRealStaleBlocksAreClaimedAndAbandoned(t *testing.T) {
	testenv.Slow(t)
	t.Parallel()
	rows, followed := realdata.ReadTable(t, testenv.Data(t, "stale/mainnet-stale-headers.csv")), 0
	for _, name := range []string{oldRun, newRun} {
		run := realdata.ReadRun(t, testenv.Data(t, name))
		var g *game
		for _, row := range rows {
			base := row.Height - 1
			if base-base%btc.PeriodLength < run.First || row.Height >= run.Last() || row.Header.Prev() != run.Between(base, base)[0].Hash() ||
				row.Height%btc.PeriodLength < 20 || row.Height%btc.PeriodLength == btc.PeriodLength-1 || g != nil && base < g.best() {
				continue
			}
			if g == nil || base > g.best()+btc.PeriodLength/4 {
				if g != nil {
					check(g.Close())
				}
				g = realGame(t, run, base, run.Last())
				g.join(claimer, relay.Config{})
			}
			mainnet := g.truth.with(run.Between(g.best()+1, row.Height+1)...)
			stale := mainnet.upTo(base).with(row.Header)
			g.adopt(stale)
			g.run()
			followed++
			if followed%2 == 0 && g.standing().pending {
				check(g.dispute(liar))
			} else {
				g.skip(window)
				if g.standing().tip.Height == row.Height && !g.vouchesFor(stale, row.Height) {
					t.Fatalf("stale block %d is not vouched for", row.Height)
				}
			}
			g.adopt(mainnet)
			g.run()
			g.skip(window)
			g.wantTip(mainnet)
			if g.vouchesFor(stale, row.Height) || !g.bonded(claimer) {
				t.Fatalf("stale block %d is still vouched for, or the bond is lost", row.Height)
			}
		}
	}
	t.Logf("%d stale blocks", followed)
	if followed < 10 {
		t.Errorf("only %d stale blocks were followed", followed)
	}
}
