package contracttest

import (
	"math/big"
	"slices"
	"testing"

	"github.com/grubrelay/grubrelay/contracts/relaybind"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
)

// eachFlip yields data with one bit of each byte flipped in turn.
func eachFlip(data []byte) func(func(int, []byte) bool) {
	return func(yield func(int, []byte) bool) {
		for i := range data {
			changed := slices.Clone(data)
			changed[i] ^= 1 << (i % 8)
			if !yield(i, changed) {
				return
			}
		}
	}
}

func TestDeploymentDescribesItself(t *testing.T) {
	inBothModes(t, func(t *testing.T, mode trust) {
		r := newRig(t, mode)
		if calldata.ParseChainState(must(powABI.UnpackAnchor(r.read(powABI.PackAnchor())))) != r.state(0) ||
			must(powABI.UnpackGenesisHash(r.read(powABI.PackGenesisHash()))) != r.network.Genesis ||
			must(powABI.UnpackChecksProofOfWork(r.read(powABI.PackChecksProofOfWork()))) != (mode == pow) {
			t.Error("the anchor, the genesis hash or the mode is wrong")
		}
		r.wantTip(r.at(0))
		for _, size := range []int64{0, 1025} {
			_, err := r.create(&relaybind.OwnerRelayMetaData,
				ownerABI.PackConstructor(r.network.Genesis, calldata.ChainState(r.state(0)), big.NewInt(size)))
			wantRevert(t, err, "BadPoolSize")
		}
	})
}

func TestEveryBlockIsProvableAtEverySize(t *testing.T) {
	r := newRig(t, pow)
	for range 34 {
		r.grow(1)
		for height := range r.top().Height + 1 {
			wantRevert(t, r.verifyHeader(r.at(height), 1, r.headerProof(height)), "")
		}
	}
}

func TestProofOutlivesOneCommitAndNoMore(t *testing.T) {
	inBothModes(t, func(t *testing.T, mode trust) {
		r := newRig(t, mode)
		r.grow(2)
		for range 130 { // The sequence number wraps at 128.
			entry := r.top()
			proof := r.headerProof(entry.Height)
			r.grow(1)
			wantRevert(t, r.verifyHeader(entry, 2, proof), "") // The newer commit's confirmations count.
			wantRevert(t, r.verifyHeader(entry, 3, proof), "TooFewConfirmations(have: 2, want: 3)")
		}
		proof := r.headerProof(5)
		r.grow(1)
		r.grow(1)
		wantRevert(t, r.verifyHeader(r.at(5), 1, proof), "HeaderNotProven")
	})
}

func TestReplicaMakesUpForAnExpiredProof(t *testing.T) {
	inBothModes(t, func(t *testing.T, mode trust) {
		r := newRig(t, mode)
		r.grow(5, 3)
		proofs := map[uint32][]byte{3: r.headerProof(3), 4: r.headerProof(4)}
		r.grow(1)
		r.grow(1)
		wantRevert(t, r.verifyHeader(r.at(3), 5, proofs[3]), "")
		wantRevert(t, r.verifyHeader(r.at(3), 6, proofs[3]), "TooFewConfirmations(have: 5, want: 6)")
		wantRevert(t, r.verifyHeader(r.at(4), 1, proofs[4]), "HeaderNotProven")
		impostor := r.at(4)
		impostor.Height = 3
		wantRevert(t, r.verifyHeader(impostor, 1, proofs[3]), "HeaderNotProven")
	})
}

func TestBatchCannotLieAboutItsParent(t *testing.T) {
	r := newRig(t, pow)
	r.grow(22)
	r.mine(10)
	batch := r.batch(22, 32)
	parentSize := len(batch) - 10*44
	for i, changed := range eachFlip(batch[:parentSize]) {
		if _, err := r.call(r.address, powABI.PackSubmit(append(changed, batch[parentSize:]...))); err == nil {
			t.Errorf("byte %d of the parent's state and frontier is not checked", i)
		}
	}
	for _, size := range []int{0, 128, parentSize, len(batch) - 1} {
		_, err := r.write(powABI.PackSubmit(batch[:size]))
		wantRevert(t, err, "MalformedBatch")
	}
	// The root alone is a true frontier too, but it hides the peaks that must merge.
	root := r.at(22).Root
	_, err := r.write(powABI.PackSubmit(slices.Concat(batch[:128], []byte{0}, root[:20], batch[parentSize:])))
	wantRevert(t, err, "FrontierTooShort")
	r.wantTip(r.at(22))
}

func TestALaterRelayerStillAddsWhatIsNew(t *testing.T) {
	r := newRig(t, pow)
	r.mine(12)
	must(r.commitTo(3))
	r.account = stranger
	for _, last := range []uint32{2, 3} {
		_, err := r.write(powABI.PackSubmit(r.batch(0, last)))
		wantRevert(t, err, "StaleCommit")
	}
	must(r.write(powABI.PackSubmit(r.batch(0, 8))))
	r.wantTip(r.at(8))

	// Two commits behind, or on another branch, is too late.
	_, err := r.write(powABI.PackSubmit(r.batch(0, 12)))
	wantRevert(t, err, "StaleCommit")
	r.mineOn(3, 9)
	_, err = r.write(powABI.PackSubmit(r.batch(3, 12)))
	wantRevert(t, err, "StaleCommit")
}

func TestOnlyTheOwnerCommitsOrReplicates(t *testing.T) {
	inBothModes(t, func(t *testing.T, mode trust) {
		r := newRig(t, mode)
		const heir = 2
		ownerIs := func(want int) {
			t.Helper()
			for range 3 { // Through both head slots.
				r.mine(1)
				top := r.top().Height
				for _, r.account = range []int{deployer, stranger, heir} {
					if r.account == want {
						continue
					}
					_, err := r.commitTo(top, top)
					wantRevert(t, err, "OwnableUnauthorizedAccount")
					if mode == pow {
						_, err = r.write(slices.Concat(powABI.PackSubmitPackedAndReplicate117(), []byte{0, 2, 0, 0}, r.batch(top-1, top)))
						wantRevert(t, err, "OwnableUnauthorizedAccount")
					} else {
						_, err = r.commitTo(top)
						wantRevert(t, err, "OwnableUnauthorizedAccount")
						_, err = r.reorganize(0)
						wantRevert(t, err, "OwnableUnauthorizedAccount")
					}
				}
				r.account = want
				if want >= 0 {
					must(r.commitTo(top, top))
					continue
				}
				r.account = stranger
				if mode == pow {
					must(r.commitTo(top))
				}
			}
		}
		handOver := func(from, to int) {
			must(r.send(from, r.address, powABI.PackTransferOwnership(r.Signer(to).Address())))
			ownerIs(from)
			_, err := r.send(stranger, r.address, powABI.PackAcceptOwnership())
			wantRevert(t, err, "OwnableUnauthorizedAccount")
			must(r.send(to, r.address, powABI.PackAcceptOwnership()))
			ownerIs(to)
		}
		ownerIs(deployer)
		handOver(deployer, heir)
		r.mineOn(1, 20) // A reorg must not bring the first owner back.
		must(r.reorganize(1))
		ownerIs(heir)
		handOver(heir, deployer)
		_, err := r.write(powABI.PackRenounceOwnership())
		if mode == owner {
			wantRevert(t, err, "OwnerIsNeeded")
			ownerIs(deployer)
			return
		}
		check(err)
		ownerIs(-1)
	})
}

func TestOwnerCannotContradictItself(t *testing.T) {
	r := newRig(t, owner)
	r.grow(5)
	r.mine(5)
	again := ownerABI.PackCommit(r.posted(8), r.at(8).Hash)
	must(r.write(again))
	for want, data := range map[string][]byte{
		"StaleCommit":           again,
		"BadHeight(height: 4)":  ownerABI.PackCommit(r.posted(4), r.at(4).Hash),
		"BadHeight(height: 10)": ownerABI.PackCommitAndReplicate(r.posted(9), r.at(9).Hash, [][32]byte{calldata.Replica(r.at(10))}),
		"BadHeight(height: 7)":  ownerABI.PackReorganize(r.posted(6), r.at(6).Hash, 7),
	} {
		_, err := r.write(data)
		wantRevert(t, err, want)
	}
}

func TestOwnerOfAPowRelayReplicatesOnlyProvenBlocks(t *testing.T) {
	r := newRig(t, pow)
	r.grow(5)
	r.mine(2)
	forged := r.blockProof(3)
	forged[0] ^= 1
	_, err := r.write(powABI.PackSubmitAndReplicate(r.batch(5, 7), nil, [][]byte{forged}))
	wantRevert(t, err, "HeaderNotProven")
	for _, positions := range [][]byte{{0, 2}, {1, 0}, {0}} {
		if _, err := r.write(powABI.PackSubmitAndReplicate(r.batch(5, 7), positions, nil)); err == nil {
			t.Errorf("positions %v of two headers were taken", positions)
		}
	}
	must(r.commitTo(7, 3, 7))
	for height, want := range map[uint32]string{3: "", 6: "NotReplicated", 7: ""} {
		wantRevert(t, r.verifyHeader(r.at(height), 1, nil), want)
	}
}

func TestReplicaEvictsTheOneInItsSlot(t *testing.T) {
	inBothModes(t, func(t *testing.T, mode trust) {
		r := newRig(t, mode)
		r.grow(3, 3)
		impostor := r.at(3)
		impostor.Height += poolSize
		r.grow(poolSize)
		wantRevert(t, r.verifyHeader(r.at(3), poolSize+1, nil), "")
		wantRevert(t, r.verifyHeader(r.at(3), poolSize+2, nil), "TooFewConfirmations")
		wantRevert(t, r.verifyHeader(impostor, 1, nil), "NotReplicated")
		r.grow(1, 3+poolSize)
		wantRevert(t, r.verifyHeader(r.at(3), 1, nil), "NotReplicated")
		wantRevert(t, r.verifyHeader(r.at(3), 1, r.headerProof(3)), "")
	})
}
