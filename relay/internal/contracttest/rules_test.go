package contracttest

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/btc/regtest/btcdtest"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/eth/devchain"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/relay/internal/harnessbind"
)

// derive returns h as the contract sees it: with the parent and bits that it must have.
func derive(network btc.Network, prev btc.State, h btc.Header) btc.Header {
	copy(h[4:], prev.Hash[:])
	binary.LittleEndian.PutUint32(h[72:], network.NextBits(prev, h.Time()))
	return h
}

// The contract has no error for a wrong parent or wrong bits, since it takes neither.
var errorOfRule = map[btc.Rule]string{
	btc.RuleWork: "InsufficientWork", btc.RuleMedianTime: "TimeTooEarly", btc.RuleTimeWarp: "TimeWarp", btc.RuleFutureTime: "TimeTooLate",
}

func revertName(err error) string {
	if err == nil {
		return ""
	}
	revert, ok := errors.AsType[*eth.RevertError](err)
	if ok && revert.Name != "" {
		return revert.Name
	}
	return err.Error()
}

// now returns the time that a call sees.
func (e evm) now() time.Time { return time.Unix(int64(must(e.Client().Head(e.t.Context())).Time), 0) }

// Along chains that retarget in every way, btcd, package btc and the deployed
// contract judge headers on the edge of each rule.
func TestContractAndGoAgreeWithBtcd(t *testing.T) {
	seen := map[btc.Rule]int{}
	for _, rules := range btcdtest.EasyNetworks() {
		// Seconds a block in each period: both clamps, the cap and ordinary retargets.
		for seed, paces := range [][]uint32{{100, 500, 3000}, {700, 300, 900}} {
			t.Run(fmt.Sprint(rules.Name, seed), func(t *testing.T) {
				random := rand.New(rand.NewPCG(uint64(seed), 1))
				r := startEVM(t, devchain.Options{}).deployMadeUp(pow, rules)
				validator, state := btcdtest.NewValidator(r.network, r.at(0).Raw), r.state(0)
				for _, stop := range []uint32{0, 1, 2, 5, 10, 2014, 2015, 2016, 3000, 4031, 4032, 6047, 6048} {
					var headers []btc.Header
					for state.Height < stop {
						pace := paces[state.Height/btc.PeriodLength]
						h := r.miner.Header(state, chainhash.Hash{}, state.Times[0]+random.Uint32N(3*pace)-pace/2)
						if validator.Broken(h, time.Now()) == "" {
							validator.Append(h)
							state, headers = state.Extend(h), append(headers, h)
						}
					}
					r.adopt(r.top().Height, headers...)
					r.commit()
					r.wantTip(r.top())
					for range 60 {
						seen[judge(t, r, validator, random)]++
					}
				}
			})
		}
	}
	if len(seen) != 7 {
		t.Errorf("some outcome never came up: %v", seen)
	}
}

// judge offers one borderline header to all three, and returns the rule that it breaks.
func judge(t *testing.T, r *rig, validator *btcdtest.Validator, random *rand.Rand) btc.Rule {
	prev, now := r.state(r.top().Height), r.now()
	h := btcdtest.Borderline(random, r.network, prev, now)
	rule := validator.Broken(h, now)
	_, err := r.network.Next(prev, h, now)
	broken, _ := errors.AsType[*btc.RuleError](err)
	if (err == nil) != (rule == "") || err != nil && broken.Rule != rule {
		t.Fatalf("height %d: Go says %v, btcd %q", prev.Height+1, err, rule)
	}

	r.adopt(prev.Height, h)
	_, err = r.call(r.address, powABI.PackSubmit(r.batch(prev.Height, prev.Height+1)))
	check(r.log.Rollback(prev.Height))
	// Deriving the parent and the bits makes another header, which on an easy network may have the work by luck.
	want := errorOfRule[validator.Broken(derive(r.network, prev, h), now)]
	// The contract looks for a time warp first, so of two faults it may name that one.
	alsoWarps := want != "" && r.network.BIP94 && (prev.Height+1)%btc.PeriodLength == 0 && h.Time()+600 < prev.Times[0]
	got := revertName(err)
	if got != want && (!alsoWarps || got != "TimeWarp") {
		t.Fatalf("height %d, breaking %q: the contract says %q, want %q", prev.Height+1, rule, got, want)
	}
	return rule
}

// At real difficulty no luck is left: a header mined for another parent or other bits is refused.
func TestRealHeadersFailUnderAnotherParentOrOtherBits(t *testing.T) {
	e := startEVM(t, devchain.Options{})
	mainnet, testnet := realRun(t, "headers/mainnet-822528-830592.bin"), realRun(t, "headers/testnet4-141120-143136.bin")
	refuses := func(r *rig, h btc.Header) {
		t.Helper()
		parent := r.top().Height
		r.adopt(parent, h)
		_, err := r.commitTo(parent + 1)
		wantRevert(t, err, fmt.Sprintf("InsufficientWork(height: %d)", parent+1))
	}
	refuses(e.deployOnRun(pow, mainnet, mainnet.First), mainnet.Headers[2])

	// Mainnet's rules know no minimum-difficulty exception.
	first := slices.IndexFunc(testnet.Headers, func(h btc.Header) bool { return h.Bits() == btc.Mainnet.PowLimitBits })
	testnet.Network = btc.Mainnet
	refuses(e.deployOnRun(pow, testnet, testnet.First+uint32(first)-1), testnet.Headers[first])

	// A retarget is exact: a period that is said to start an hour late gives other bits.
	const last = 824543
	state := must(btc.Anchor(t.Context(), regtest.NewPlayback(btc.Mainnet, mainnet.First, mainnet.Headers, nil), last))
	state.PeriodStart += 3600
	refuses(e.deploy(pow, btc.Mainnet, mainnet.Between(last, last)[0], state), mainnet.Between(last+1, last+1)[0])
}

func TestHeaderFromTheFutureIsAcceptedLater(t *testing.T) {
	r := newRig(t, pow)
	r.adopt(0, r.miner.Header(r.state(0), chainhash.Hash{}, uint32(r.now().Add(3*time.Hour).Unix())))
	_, err := r.commitTo(1)
	wantRevert(t, err, "TimeTooLate(height: 1)")
	check(r.AdvanceTime(time.Hour))
	r.commit()
	r.wantTip(r.top())
}

func TestRetargetAgreesWithGoAtTheExtremes(t *testing.T) {
	e, random := startEVM(t, devchain.Options{}), rand.New(rand.NewPCG(1, 2))
	harness := must(e.create(&harnessbind.RelayHarnessMetaData, nil))
	const timespan = 14 * 24 * 3600
	const tinyLimit = 0x03010000 // It is below the timespan, so dividing by that loses all of it.
	for _, limit := range []uint32{btc.Mainnet.PowLimitBits, btc.Signet.PowLimitBits, btc.Regtest.PowLimitBits, tinyLimit} {
		for _, bits := range []uint32{limit, limit - 1, 0x1c7fffff, 0x1d008000, 0x17038c12, 0x03008000, 0x02100000} {
			for _, elapsed := range []int32{
				-timespan, 0, timespan/4 - 1, timespan/4 + 1, timespan, 4*timespan - 1, 4*timespan + 1, random.Int32N(4 * timespan),
			} {
				prev := btc.State{Height: 2015, Bits: bits, PeriodStart: genesisTime, Times: [11]uint32{uint32(genesisTime + elapsed)}}
				result, err := e.call(harness, harnessABI.PackRetarget(bits, prev.PeriodStart, prev.Times[0], limit))
				wantRevert(t, err, "")
				got, want := must(harnessABI.UnpackRetarget(result)).Next, (btc.Network{PowLimitBits: limit}).NextBits(prev, 0)
				if got != want {
					t.Errorf("%08x after %d s: got %08x, want %08x", bits, elapsed, got, want)
				}
			}
		}
	}
}

func TestWorkCeilingIsJustAboveTheWork(t *testing.T) {
	e, random := startEVM(t, devchain.Options{}), rand.New(rand.NewPCG(1, 3))
	harness := must(e.create(&harnessbind.RelayHarnessMetaData, nil))
	for size := range uint(129) {
		full := new(big.Int).Sub(new(big.Int).Lsh(big.NewInt(1), size), big.NewInt(1))
		some := new(big.Int).Rsh(new(big.Int).Mul(full, big.NewInt(random.Int64())), 63)
		for _, work := range []*big.Int{full, some} {
			packed := must(harnessABI.UnpackWorkCeiling(must(e.call(harness, harnessABI.PackWorkCeiling(work)))))
			word := new(big.Int).Lsh(packed, 8)
			slack := calldata.ParseHeads([5]*big.Int{word, word, word, word, word}).Latest().WorkCeiling()
			slack.Sub(slack, work)
			if slack.Sign() < 0 || slack.Cmp(new(big.Int).Rsh(work, 16)) > 0 {
				t.Errorf("the ceiling of %x is off by %x", work, slack)
			}
		}
	}
}

func TestAssemblyAgreesWithThePlainReference(t *testing.T) {
	e, random := startEVM(t, devchain.Options{}), rand.New(rand.NewPCG(1, 4))
	assembly := must(e.create(&harnessbind.RelayHarnessMetaData, nil))
	reference := must(e.create(&harnessbind.ReferenceChainMetaData, nil))
	referenceABI := harnessbind.NewReferenceChain()
	now, seen := uint32(e.now().Unix()), map[string]int{}
	for i := range 800 {
		network := btcdtest.EasyNetworks()[i%4]
		batch, anchor, first := randomBatch(random, network, now)
		rules := harnessbind.Rules(calldata.Rules(network))
		var bips [3]uint32 // Each starts before, in or after the batch.
		retirements := new(big.Int)
		for i := range bips {
			bips[i] = first - 5 + 8*uint32(i) + random.Uint32N(8)
			retirements.Or(retirements, new(big.Int).Lsh(big.NewInt(int64(bips[i])), 32*uint(i)))
		}
		got, gotErr := e.call(assembly, harnessABI.PackExtend(batch, anchor, rules, retirements))
		want, wantErr := e.call(reference, referenceABI.PackExtendPlainly(batch, anchor, rules, bips))
		if !bytes.Equal(got, want) || fmt.Sprint(gotErr) != fmt.Sprint(wantErr) {
			t.Fatalf("case %d: the assembly gives %x, %v; the reference %x, %v", i, got, gotErr, want, wantErr)
		}
		seen[revertName(gotErr)]++
	}
	if len(seen) != 8 || seen[""] < 200 {
		t.Errorf("want successes and each of the seven errors, got %v", seen)
	}
}

// randomBatch makes up a state near a retarget, a frontier and some headers. Few are faulty.
func randomBatch(random *rand.Rand, network btc.Network, now uint32) (batch []byte, anchor, first uint32) {
	state := btc.State{Height: (1+random.Uint32N(1000))*btc.PeriodLength - random.Uint32N(14), Bits: 0x20100000, PeriodBits: 0x20200000}
	state.PeriodStart, state.Work[5] = now-random.Uint32N(6_000_000), byte(random.Uint32())
	start := now - random.Uint32N(30_000)
	for i := range state.Times {
		state.Times[i] = start - 600*uint32(i) - random.Uint32N(3000)
	}
	anchor, first = random.Uint32N(state.Height), state.Height+1
	words, peaks := calldata.Stored(btc.Header{}, state).State, random.IntN(24)
	batch = append(slices.Concat(words[:], state.Hash[:]), byte(peaks))
	for range 5 + 8*peaks {
		batch = binary.BigEndian.AppendUint32(batch, random.Uint32())
	}
	miner := regtest.NewMiner(network, random.Uint64())
	for range random.IntN(20) {
		h := miner.Header(state, chainhash.Hash{1}, max(state.Times[0]+random.Uint32N(2200)-700, state.MedianTime()+1))
		if random.IntN(10) == 0 {
			h = btcdtest.Borderline(random, network, state, time.Unix(int64(now), 0))
		}
		if random.IntN(12) == 0 {
			h = withVersion(h, edgeVersions[random.IntN(len(edgeVersions))])
		}
		state, batch = state.Extend(h), slices.Concat(batch, h[:4], h[36:72], h[76:])
	}
	if random.IntN(20) == 0 {
		batch = batch[:random.IntN(len(batch))]
	}
	return batch, anchor, first
}
