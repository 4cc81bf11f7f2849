package btc_test

import (
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/btcsuite/btcd/blockchain"
	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/btc/regtest/btcdtest"
	"github.com/grubrelay/grubrelay/btc/regtest/realdata"
	"github.com/grubrelay/grubrelay/contracts/testenv"
)

const genesisTime = 1_600_000_000

// now is later than every real and generated header.
var now = time.Unix(2_000_000_000, 0)

// must unwraps a result that the test cannot go on without.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func brokenRule(err error) btc.Rule {
	broken, ok := errors.AsType[*btc.RuleError](err)
	if ok {
		return broken.Rule
	}
	return ""
}

func playRun(run realdata.Run) *regtest.Playback {
	return regtest.NewPlayback(run.Network, run.First, run.Headers, nil)
}

func TestRealRunsAreValidAndHaveTheRealChainwork(t *testing.T) {
	chainwork := map[chainhash.Hash]*big.Int{}
	for _, row := range realdata.ReadTable(t, testenv.Data(t, "headers/mainnet-period-boundaries.csv")) {
		chainwork[row.Header.Hash()] = row.ChainWork
	}
	compared := 0
	for _, path := range must(filepath.Glob(filepath.Join(testenv.Data(t, "headers"), "*.bin"))) {
		run := realdata.ReadRun(t, path)
		if run.First == 0 && run.Headers[0].Hash() != run.Network.Genesis {
			t.Errorf("%s does not start at the genesis block", path)
		}
		state := must(btc.Anchor(t.Context(), playRun(run), run.First))
		if run.Network.MinDifficulty && run.First%btc.PeriodLength != 0 {
			state.PeriodBits = hardestBits(run.Headers) // The run lacks its period's first block.
		}
		var before *big.Int // The chainwork below the anchor.
		for _, h := range run.Headers[1:] {
			var err error
			if state, err = run.Network.Next(state, h, now); err != nil {
				t.Fatalf("%s: %v", path, err)
			}
			total := chainwork[state.Hash]
			if total != nil {
				rest := new(big.Int).Sub(total, new(big.Int).SetBytes(state.Work[:]))
				if before != nil && rest.Cmp(before) != 0 || run.First == 0 && rest.Sign() != 0 {
					t.Fatalf("%s: the work at %d is %x, which does not fit a chainwork of %x", path, state.Height, state.Work, total)
				}
				before, compared = rest, compared+1
			}
		}
	}
	if compared < 200 {
		t.Errorf("only %d chainwork values were compared", compared)
	}
}

func hardestBits(headers []btc.Header) uint32 {
	bits := headers[0].Bits()
	for _, h := range headers {
		bits = min(bits, h.Bits())
	}
	return bits
}

func TestEveryRealRetarget(t *testing.T) {
	rows := realdata.ReadTable(t, testenv.Data(t, "headers/mainnet-period-boundaries.csv"))
	if len(rows) != 2*413+1 {
		t.Fatalf("the table has %d rows", len(rows))
	}
	for i := 2; i < len(rows); i += 2 {
		first, last := rows[i-2].Header, rows[i-1].Header
		prev := btc.State{Height: rows[i-1].Height, Hash: last.Hash(), Bits: last.Bits(), PeriodStart: first.Time()}
		prev.Times[0] = last.Time()
		if _, err := btc.Mainnet.Next(prev, rows[i].Header, now); err != nil {
			t.Error(err)
		}
	}
}

func TestAnchorEqualsTheStateReachedByFollowing(t *testing.T) {
	for _, name := range []string{"mainnet-0-32260.bin", "testnet4-141120-143136.bin"} {
		run := realdata.ReadRun(t, testenv.Data(t, "headers/"+name))
		source := playRun(run)
		state := must(btc.Anchor(t.Context(), source, run.First))
		for _, h := range run.Headers[1:2017] {
			state = state.Extend(h)
			if (state.Height+3)%btc.PeriodLength > 20 && state.Height%97 != 0 {
				continue
			}
			got := must(btc.Anchor(t.Context(), source, state.Height))
			got.Work = state.Work
			if got != state {
				t.Fatalf("%s: anchored %+v, followed %+v", name, got, state)
			}
		}
	}
}

func TestAnchorAboveTheTipIsRefused(t *testing.T) {
	network, genesis, _ := regtest.Genesis(btc.Regtest, genesisTime)
	_, err := btc.Anchor(t.Context(), regtest.NewPlayback(network, 0, []btc.Header{genesis}, nil), 1)
	if err == nil || !strings.Contains(err.Error(), "above the Bitcoin node's tip, 0") {
		t.Errorf("got %v", err)
	}
}

func TestEachRuleRefusesAHeaderThatBreaksOnlyIt(t *testing.T) {
	networks := btcdtest.EasyNetworks()
	mainnet, testnet3, testnet4 := networks[0], networks[1], networks[2]
	const spacing, midPeriod, periodEnd = 150, 2100, 4031
	for _, c := range []struct {
		name    string
		network btc.Network
		height  uint32 // Of the parent.
		after   int32  // Seconds after the parent.
		change  func(prev btc.State, parent *chainhash.Hash, bits *uint32)
		want    btc.Rule
	}{
		{"another parent", mainnet, midPeriod, 1, func(_ btc.State, parent *chainhash.Hash, _ *uint32) { parent[0]++ }, btc.RuleLinkage},
		{"harder bits", mainnet, midPeriod, 1, func(_ btc.State, _ *chainhash.Hash, bits *uint32) { *bits-- }, btc.RuleBits},
		{"a skipped retarget", mainnet, periodEnd, 1, func(prev btc.State, _ *chainhash.Hash, bits *uint32) { *bits = prev.Bits }, btc.RuleBits},
		{"minimum difficulty on mainnet", mainnet, midPeriod, 1201, easiest(mainnet), btc.RuleBits},
		{"minimum difficulty after 20 minutes", testnet3, midPeriod, 1200, easiest(testnet3), btc.RuleBits},
		{"minimum difficulty a second later", testnet3, midPeriod, 1201, easiest(testnet3), ""},
		{"minimum difficulty at a retarget", testnet3, periodEnd, 1201, easiest(testnet3), btc.RuleBits},
		{"the median time", mainnet, midPeriod, -5 * spacing, nil, btc.RuleMedianTime},
		{"a second after the median", mainnet, midPeriod, -5*spacing + 1, nil, ""},
		{"a time warp", testnet4, periodEnd, -601, nil, btc.RuleTimeWarp},
		{"the largest step back", testnet4, periodEnd, -600, nil, ""},
		{"a step back within a period", testnet4, midPeriod, -601, nil, ""},
		{"a time warp on mainnet", mainnet, periodEnd, -601, nil, ""},
		{"two hours ahead", mainnet, midPeriod, 7200, nil, ""},
		{"a second more", mainnet, midPeriod, 7201, nil, btc.RuleFutureTime},
	} {
		t.Run(c.name, func(t *testing.T) {
			network, _, prev := regtest.Genesis(c.network, genesisTime)
			miner := regtest.NewMiner(network, 1)
			for prev.Height < c.height {
				prev = prev.Extend(miner.Header(prev, chainhash.Hash{}, prev.Times[0]+spacing))
			}
			timestamp := prev.Times[0] + uint32(c.after)
			parent, bits := prev.Hash, network.NextBits(prev, timestamp)
			if c.change != nil {
				c.change(prev, &parent, &bits)
			}
			_, err := network.Next(prev, miner.Solve(parent, chainhash.Hash{}, timestamp, bits), time.Unix(int64(prev.Times[0]), 0))
			if brokenRule(err) != c.want {
				t.Fatalf("got %v, want rule %q", err, c.want)
			}
			want := fmt.Sprintf("height %d breaks the %s rule", c.height+1, c.want)
			if err != nil && !strings.Contains(err.Error(), want) {
				t.Errorf("%q lacks %q", err, want)
			}
		})
	}
}

func easiest(network btc.Network) func(btc.State, *chainhash.Hash, *uint32) {
	return func(_ btc.State, _ *chainhash.Hash, bits *uint32) { *bits = network.PowLimitBits }
}

func TestRealHeaderWithAnotherNonceLacksWork(t *testing.T) {
	run := realdata.ReadRun(t, testenv.Data(t, "headers/mainnet-363730-363737.bin"))
	h := run.Headers[1]
	h[btc.HeaderSize-1]++
	if _, err := btc.Mainnet.Next(must(btc.Anchor(t.Context(), playRun(run), run.First)), h, now); brokenRule(err) != btc.RuleWork {
		t.Errorf("got %v", err)
	}
}

func TestOnlyARetargetIsLeftOpenByAnUnknownPeriodStart(t *testing.T) {
	for name, c := range map[string]struct {
		network btc.Network
		height  uint32
	}{"within a period": {btcdtest.EasyNetworks()[0], 2014}, "on a network without retargets": {btc.Regtest, 2015}} {
		prev := btc.State{Height: c.height, Bits: 0x20040000, Times: [11]uint32{genesisTime}}
		h := regtest.NewMiner(c.network, 0).Solve(prev.Hash, chainhash.Hash{}, genesisTime+1, 0x20080000)
		if _, err := c.network.Next(prev, h, now); brokenRule(err) != btc.RuleBits {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func TestRetargetWithoutThePeriodStartIsHeldToAFactorOfFour(t *testing.T) {
	network := btcdtest.EasyNetworks()[0]
	prev := btc.State{Height: 2015, Bits: 0x20040000, Times: [11]uint32{genesisTime}}
	for bits, want := range map[uint32]btc.Rule{0x20100000: "", 0x20100001: btc.RuleBits, 0x20010000: "", 0x2000ffff: btc.RuleBits} {
		h := regtest.NewMiner(network, 0).Solve(prev.Hash, chainhash.Hash{}, genesisTime+1, bits)
		if _, err := network.Next(prev, h, now); brokenRule(err) != want {
			t.Errorf("bits %08x: got %v, want rule %q", bits, err, want)
		}
	}
}

func TestRulesAgreeWithBtcd(t *testing.T) {
	seen := map[btc.Rule]int{}
	for _, easy := range btcdtest.EasyNetworks() {
		// Seconds a block in each period: both clamps, the cap and ordinary retargets.
		for seed, paces := range [][]uint32{{100, 500, 3000}, {700, 300, 900}} {
			random := rand.New(rand.NewPCG(uint64(seed), 0))
			network, genesis, state := regtest.Genesis(easy, genesisTime)
			validator, miner, work := btcdtest.NewValidator(network, genesis),
				regtest.NewMiner(network, uint64(seed)), blockchain.CalcWork(genesis.Bits())
			for state.Height < 3*btc.PeriodLength+5 {
				now := time.Unix(int64(state.Times[0])+1000, 0)
				tries := 1
				if (state.Height+2)%btc.PeriodLength < 14 {
					tries = 40
				}
				for range tries {
					h := btcdtest.Borderline(random, network, state, now)
					_, err := network.Next(state, h, now)
					want := validator.Broken(h, now)
					if brokenRule(err) != want {
						t.Fatalf("%s, seed %d, height %d: got %v, btcd says %q", network.Name, seed, state.Height+1, err, want)
					}
					seen[brokenRule(err)]++
				}
				pace := paces[state.Height/btc.PeriodLength%3]
				h := miner.Header(state, chainhash.Hash{}, max(state.Times[0]+random.Uint32N(3*pace)-pace/2, state.MedianTime()+1))
				next, err := network.Next(state, h, now)
				want := validator.Broken(h, now)
				if brokenRule(err) != want {
					t.Fatalf("%s, seed %d, height %d: got %v, btcd says %q", network.Name, seed, state.Height+1, err, want)
				}
				if err == nil {
					state = next
					validator.Append(h)
					work.Add(work, blockchain.CalcWork(h.Bits()))
				}
			}
			if work.Cmp(new(big.Int).SetBytes(state.Work[:])) != 0 {
				t.Errorf("%s: work %x, btcd says %x", network.Name, state.Work, work)
			}
		}
	}
	if len(seen) != 7 {
		t.Errorf("some outcome never came up: %v", seen)
	}
}

func TestNetworksAreKnownByNameAndGenesis(t *testing.T) {
	for name, want := range map[string]btc.Network{
		"main": btc.Mainnet, " MainNet\n": btc.Mainnet, "test": btc.Testnet3,
		"testnet4": btc.Testnet4, "signet": btc.Signet, "regtest": btc.Regtest,
	} {
		if must(btc.NetworkByName(name)) != want || must(btc.NetworkByGenesis(want.Genesis)) != want {
			t.Errorf("%q is not %s", name, want.Name)
		}
	}
	if _, err := btc.NetworkByName("litecoin"); err == nil {
		t.Error("an unknown name was taken")
	}
	if _, err := btc.NetworkByGenesis(chainhash.Hash{1}); err == nil {
		t.Error("an unknown genesis block was taken")
	}
}
