package contracttest

import (
	"bytes"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/ethclient"
	"github.com/ethereum/go-ethereum/ethclient/gethclient"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest/btcdtest"
	"github.com/grubrelay/grubrelay/eth/devchain"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/store"
)

// mineSpaced adopts count headers after a height, each a fixed time after the last.
func (r *rig) mineSpaced(parent uint32, count int, spacing uint32) {
	state, headers := r.state(parent), make([]btc.Header, count)
	for i := range headers {
		headers[i] = r.miner.Header(state, chainhash.Hash{}, state.Times[0]+spacing)
		state = state.Extend(headers[i])
	}
	r.adopt(parent, headers...)
}

func TestEqualForkLosesAndOneMoreBlockWins(t *testing.T) {
	for base := range uint32(18) { // Every shape of the base's path.
		t.Run(fmt.Sprint(base), func(t *testing.T) {
			r := newRig(t, pow)
			r.grow(18)
			old := r.top()
			r.mineOn(base, int(19-base))
			receipt := must(r.submitFork(base, base, 18))
			if must(powABI.UnpackForkStagedEvent(receipt.Logs[0])).Height != 18 {
				t.Error("the staged height is wrong")
			}
			r.wantTip(old)
			receipt = must(r.submitFork(base, 18, 19))
			r.wantTip(r.top())
			if must(powABI.UnpackReorganizedEvent(receipt.Logs[0])).ForkHeight != base ||
				must(powABI.UnpackCommittedEvent(receipt.Logs[1])).BlockHash != r.top().Hash {
				t.Error("the events are wrong")
			}
		})
	}
}

func TestShorterButHeavierForkWins(t *testing.T) {
	r := startEVM(t, devchain.Options{}).deployMadeUp(pow, btcdtest.EasyNetworks()[0])
	const base = 2010
	r.mineSpaced(0, base, 150)
	r.commit()
	// A slow end of the period keeps the next one easy, and a quick one makes it four times as hard.
	r.mineSpaced(base, 12, 200_000)
	must(r.commitTo(2022, 2016, 2022))
	removed := []store.Entry{r.at(2016), r.at(2022)}
	proofs := [][]byte{r.headerProof(2016), r.headerProof(2022)}

	r.mineSpaced(base, 7, 1)
	must(r.submitFork(base, base, 2016))
	r.wantTip(removed[1])
	must(r.submitFork(base, 2016, 2017))
	r.wantTip(r.top())

	for i, entry := range removed {
		for slot := range byte(5) {
			proofs[i][0] = slot
			wantRevert(t, r.verifyHeader(entry, 0, proofs[i]), "HeaderNotProven")
		}
		wantRevert(t, r.verifyHeader(entry, 0, nil), "NotReplicated")
	}
	// The old chain's length buries nothing, though its head still proves the shared blocks.
	shared := r.proofAgainst(r.heads()[1], base)
	wantRevert(t, r.verifyHeader(r.at(base), 8, shared), "")
	wantRevert(t, r.verifyHeader(r.at(base), 9, shared), "TooFewConfirmations(have: 8, want: 9)")
}

func TestForkFromTheAnchorLandsOverManyTransactions(t *testing.T) {
	r := startEVM(t, devchain.Options{}).deployMadeUp(pow, btcdtest.EasyNetworks()[0])
	r.mineSpaced(0, 6100, 610)
	r.commit()
	old := r.top()
	r.mineSpaced(0, 6101, 610)
	// A relayer that has never seen the old chain can still prove the anchor.
	baseProof := calldata.BlockProof(r.at(0).Hash, 0, r.proofAgainst(r.heads()[4], 0))
	for parent := uint32(0); parent < 6101; parent += 2500 {
		r.wantTip(old)
		must(r.write(powABI.PackSubmitFork(baseProof, r.batch(parent, min(parent+2500, 6101)), nil)))
	}
	r.wantTip(r.top())
}

func TestPeriodHeadsSpareAStrangerTheWayFromTheAnchor(t *testing.T) {
	r := newRig(t, pow)
	r.grow(2020)
	r.grow(10)
	r.grow(10)
	r.mineOn(2025, 16) // Both recent heads are now on a branch that Bitcoin's node has forgotten.
	baseProof := calldata.BlockProof(r.at(2020).Hash, 2020, r.proofAgainst(r.heads()[3], 2020))
	must(r.write(powABI.PackSubmitFork(baseProof, r.batch(2020, 2041), nil)))
	r.wantTip(r.top())
}

func TestStagedForkBlocksNobodyAndIsItsSubmittersAlone(t *testing.T) {
	r := newRig(t, pow)
	r.mine(11)
	main := r.mineOn(4, 7)
	must(r.commitTo(10))
	fork := r.mineOn(4, 8)
	r.account = stranger
	must(r.submitFork(4, 4, 8))
	var word [32]byte
	must(powABI.UnpackStagedForks(r.read(powABI.PackStagedForks(r.Signer(stranger).Address())))).FillBytes(word[:])
	if word != calldata.Staged(r.at(4), r.at(8)) {
		t.Errorf("the staged word is %x", word)
	}
	for _, c := range [][3]uint32{{deployer, 4, 8}, {stranger, 4, 9}, {stranger, 4, 7}, {stranger, 3, 8}} {
		r.account = int(c[0])
		_, err := r.submitFork(c[1], c[2], 12)
		wantRevert(t, err, "UnknownForkParent")
	}

	r.account = deployer
	r.adopt(4, main...)
	r.commit()
	r.wantTip(r.at(11))
	r.account = stranger
	r.adopt(4, fork...)
	must(r.submitFork(4, 8, 12))
	r.wantTip(r.at(12))
}

func TestForkCannotStartFromARemovedBlock(t *testing.T) {
	r := newRig(t, pow)
	r.grow(10)
	r.mineOn(8, 22)
	removedBase, batch, rest := r.blockProof(8), r.batch(8, 10), r.batch(10, 30)
	must(r.write(powABI.PackSubmitFork(removedBase, batch, nil)))
	r.mineOn(5, 6)
	r.account = stranger
	must(r.reorganize(5))

	// Winning from there would leave blocks 6 to 8 of the present chain vouched for.
	r.account = deployer
	_, err := r.write(powABI.PackSubmitFork(removedBase, rest, nil))
	wantRevert(t, err, "HeaderNotProven")
	_, err = r.write(powABI.PackSubmit(rest))
	wantRevert(t, err, "StaleCommit")
}

func TestForkCannotUnderstateItsRival(t *testing.T) {
	r := newRig(t, pow)
	r.grow(5)
	earlier := r.top()
	r.grow(5)
	best := r.top()
	lighter := best
	clear(lighter.State[64:80])
	r.mineOn(2, 8)
	for _, rival := range [][]byte{nil, calldata.Rival(earlier), calldata.Rival(lighter)} {
		must(r.write(powABI.PackSubmitFork(r.blockProof(2), r.batch(2, 10), rival)))
		r.wantTip(best)
	}
}

func TestOwnerMayShortenTheChain(t *testing.T) {
	r := newRig(t, owner)
	r.grow(30, 20, 29)
	r.grow(10, 40)
	check(r.log.Rollback(20))
	must(r.reorganize(20))
	r.wantTip(r.at(20))
	wantRevert(t, r.verifyHeader(r.at(20), 2, nil), "TooFewConfirmations(have: 1, want: 2)")
	occupants := must(powABI.UnpackReplicaOccupants(r.read(powABI.PackReplicaOccupants([]uint32{20, 29, 40}))))
	if !slices.Equal(occupants, []uint32{20, 1<<32 - 1, 1<<32 - 1}) {
		t.Errorf("the pool holds %v", occupants)
	}
	r.grow(1)
	r.wantTip(r.at(21))
}

// Through random commits, replicas and reorgs, nothing ever issued may vouch
// for a block outside the best chain or for a confirmation too many.
func TestNothingVouchesForARemovedBlock(t *testing.T) {
	type issued struct {
		entry store.Entry
		proof []byte // Nil for a replica.
	}
	inBothModes(t, func(t *testing.T, mode trust) {
		r, random := newRig(t, mode), rand.New(rand.NewPCG(1, 5))
		var claims []issued
		accepted, removed := 0, 0
		for range 60 {
			top := r.top().Height
			base := top - min(top, 1+random.Uint32N(2*poolSize))
			switch {
			case random.IntN(2) == 0 || top == 0:
				replicas := []uint32{top + 1, base, (base + top) / 2}
				r.grow(1+random.IntN(12), replicas...)
				for _, height := range replicas {
					claims = append(claims, issued{r.at(height), nil})
				}
			case mode == owner:
				r.mineOn(base, random.IntN(2*poolSize))
				must(r.reorganize(base))
			default:
				r.mineOn(base, int(top-base)+1)
				must(r.reorganize(base))
			}
			r.wantTip(r.top())
			top = r.top().Height
			for _, height := range []uint32{top, top - min(top, random.Uint32N(20))} {
				claims = append(claims, issued{r.at(height), r.headerProof(height)})
			}
			for _, c := range claims[max(0, len(claims)-30):] {
				if inChain, err := r.log.At(c.entry.Height); err != nil || inChain.Hash != c.entry.Hash {
					removed++
					if r.verifyHeader(c.entry, 0, c.proof) == nil {
						t.Fatalf("removed block %d verifies", c.entry.Height)
					}
					continue
				}
				depth := top - c.entry.Height + 1
				if r.verifyHeader(c.entry, depth, c.proof) == nil {
					accepted++
					wantRevert(t, r.verifyHeader(c.entry, depth+1, c.proof), "TooFewConfirmations")
				}
			}
		}
		if accepted < 100 || removed < 100 {
			t.Errorf("only %d claims were accepted and %d were for removed blocks", accepted, removed)
		}
	})
}

func TestBestChainIsNoFork(t *testing.T) {
	r := newRig(t, pow)
	r.grow(10, 7)
	tip, proof := r.top(), r.headerProof(9)
	r.mine(1)
	for base := range uint32(11) {
		_, err := r.submitFork(base, base, 11)
		wantRevert(t, err, "NotAFork")
	}
	// Nor does it help to bring it in parts.
	must(r.submitFork(2, 2, 9))
	for _, last := range []uint32{10, 11} {
		_, err := r.submitFork(2, 9, last)
		wantRevert(t, err, "NotAFork")
	}
	r.wantTip(tip)
	wantRevert(t, r.verifyHeader(r.at(7), 1, nil), "")
	wantRevert(t, r.verifyHeader(r.at(9), 1, proof), "")
}

func TestForkFromTooLowKeepsTheReplicasThatItShares(t *testing.T) {
	r := newRig(t, pow)
	r.grow(10, 4, 7, 9)
	removed := r.at(9)
	r.mineOn(8, 3)
	receipt := must(r.reorganize(0))
	height := must(powABI.UnpackReorganizedEvent(receipt.Logs[0])).ForkHeight
	if height != 7 {
		t.Errorf("the blocks above %d were replaced", height)
	}
	wantRevert(t, r.verifyHeader(r.at(4), 8, nil), "")
	wantRevert(t, r.verifyHeader(r.at(7), 5, nil), "")
	wantRevert(t, r.verifyHeader(removed, 0, nil), "NotReplicated")
}

func TestNoPeriodHeadIsLeftOnAnOrphan(t *testing.T) {
	for _, base := range []uint32{2010, 2018} { // Below the boundary, and between it and the period's head.
		r := newRig(t, pow)
		r.grow(2020)
		r.mineOn(base, int(2021-base))
		must(r.reorganize(base))
		head := r.heads()[3]
		if head.Height < btc.PeriodLength || r.offer(head.Height).Digest() != head.Digest {
			t.Fatalf("after a fork from %d, the period's head at %d is not of the best chain", base, head.Height)
		}
		wantRevert(t, r.verifyHeader(r.at(2016), 1, r.proofAgainst(head, 2016)), "")
	}
}

// No collision can be found for a test, so the call overrides the staged word
// with that of another block, as if their shortened hashes were the same.
func TestStagedForkIsBoundBeyondItsShortenedHashes(t *testing.T) {
	r := newRig(t, pow)
	r.grow(10)
	r.mineOn(4, 2)
	must(r.submitFork(4, 4, 6))
	node := must(ethclient.Dial(must(r.Serve("127.0.0.1:0"))))
	defer node.Close()
	from, staged := r.Signer(deployer).Address(), calldata.Staged(r.at(4), r.at(6))
	var slot common.Hash
	for mapping := int64(1024); !bytes.Equal(must(node.StorageAt(t.Context(), r.address, slot, nil)), staged[:]); mapping++ {
		if mapping > 1100 {
			t.Fatal("stagedForks is not among the variables after the pool")
		}
		slot = crypto.Keccak256Hash(common.LeftPadBytes(from[:], 32), common.BigToHash(big.NewInt(mapping)).Bytes())
	}

	continues := func() error {
		r.mineOn(6, 1)
		call := ethereum.CallMsg{From: from, To: &r.address, Data: powABI.PackSubmitFork(r.blockProof(4), r.batch(6, 7), nil)}
		word := map[common.Hash]common.Hash{slot: calldata.Staged(r.at(4), r.at(6))}
		_, err := gethclient.New(node.Client()).CallContract(t.Context(), call, nil,
			&map[common.Address]gethclient.OverrideAccount{r.address: {StateDiff: word}})
		return err
	}
	if err := continues(); err != nil {
		t.Fatal(err)
	}
	r.mineOn(4, 2)
	if err := continues(); err == nil {
		t.Error("the fork went on from a block that was never checked")
	}
}

func TestShallowReorgCannotPoseAsADeepOne(t *testing.T) {
	r := newRig(t, pow)
	r.grow(9)
	r.grow(1)
	r.mineOn(9, 2)
	_, err := r.reorganize(2)
	wantRevert(t, err, "NotAFork")
	must(r.submitFork(2, 2, 8)) // Nor in parts.
	_, err = r.submitFork(2, 8, 11)
	wantRevert(t, err, "NotAFork")
	receipt := must(r.reorganize(9))
	height := must(powABI.UnpackReorganizedEvent(receipt.Logs[0])).ForkHeight
	if height != 9 {
		t.Errorf("the blocks above %d were replaced", height)
	}
}

func TestOrphanedTipCanComeBackInParts(t *testing.T) {
	r := newRig(t, pow)
	r.grow(9)
	orphan := r.mine(1)
	r.commit()
	r.mineOn(9, 2)
	must(r.reorganize(9))
	r.adopt(9, orphan...)
	r.mine(2)
	must(r.submitFork(8, 8, 10))
	must(r.submitFork(8, 10, 12))
	r.wantTip(r.top())
}
