package contracttest

import (
	"bytes"
	"crypto/subtle"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/eth/devchain"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/relay/internal/factsbind"
)

func shared(claims ...claim) (rawTxs, proofs [][]byte) {
	var whole []relay.TxProof
	for _, c := range claims {
		rawTxs = append(rawTxs, c.Tx)
		whole = append(whole, relay.TxProof{TxProof: c.TxProof, Height: c.height, HeaderProof: c.headerProof})
	}
	return rawTxs, relay.ShareProofs(whole)
}

func (r *rig) verifyBatch(f facts, rawTxs, proofs [][]byte) (factsbind.VerifyBatchOutput, error) {
	result, err := f.ask(factsABI.PackVerifyBatch(r.address, rawTxs, proofs))
	if err != nil {
		return factsbind.VerifyBatchOutput{}, err
	}
	return factsABI.UnpackVerifyBatch(result)
}

// buryMany returns a function that claims any transaction of a new block with so many beside its coinbase.
func (r *rig) buryMany(count int) func(index int) claim {
	txs := make([]*wire.MsgTx, count)
	for i := range txs {
		txs[i] = spend(r.top().Height<<8+uint32(i), i%2*20, 4) // Every other one is 64 bytes long.
	}
	height, prover := r.bury(txs...)
	return func(index int) claim { return r.claim(height, must(prover.ProveIndex(index))) }
}

func TestAnyChoiceOfTransactionsVerifiesAsABatch(t *testing.T) {
	inBothModes(t, func(t *testing.T, mode trust) {
		r, random := newRig(t, mode), rand.New(rand.NewPCG(1, 1))
		f, sizes := r.deployFacts(), []int{0, 4, 20}
		var blocks []func(int) claim
		for _, size := range sizes {
			blocks = append(blocks, r.buryMany(size))
		}
		for count := range 30 {
			claims := make([]claim, count)
			for i := range claims {
				block := random.IntN(len(blocks))
				claims[i] = blocks[block](random.IntN(sizes[block] + 1))
			}
			rawTxs, proofs := shared(claims...)
			got := must(r.verifyBatch(f, rawTxs, proofs))
			for i, c := range claims {
				if got.Txids[i] != c.TxID() || got.Heights[i] != c.height {
					t.Fatalf("transaction %d of %d: %x at %d", i, count, got.Txids[i], got.Heights[i])
				}
			}
		}
	})
}

func TestABlocksHeaderAndNodesAreSentOnce(t *testing.T) {
	at := newRig(t, pow).buryMany(15)
	_, proofs := shared(at(2), at(12), at(3), at(14))
	for i, levels := range map[int]int{1: 3, 2: 0, 3: 1} {
		if len(proofs[i]) != 7+32*levels {
			t.Errorf("proof %d has %d bytes, want %d levels", i, len(proofs[i]), levels)
		}
	}
}

func TestAJoinedProofLeansOnlyOnWhatWasVerified(t *testing.T) {
	r := newRig(t, pow)
	f, at := r.deployFacts(), r.buryMany(15)
	first, second := at(2), at(12)
	rawTxs, proofs := shared(first, second)
	fake := serialize(spend(99, 20, 22).SerializeNoWitness)
	fakeID := chainhash.DoubleHashH(fake)
	inner := slices.Concat(at(1).Branch[0][:], at(0).Branch[0][:]) // The parent of the first two txids.
	planted := first                                               // A replica makes up for a header proof that is anything.
	planted.headerProof = fakeID[:]
	r.grow(1, first.height)

	for name, c := range map[string]struct {
		rawTxs, proofs [][]byte
		want           string
	}{
		"honest":              {rawTxs, proofs, ""},
		"another transaction": {[][]byte{first.Tx, fake}, proofs, "NotJoined(place: 1)"},
		"too few proofs":      {rawTxs, proofs[:1], "ProofCountMismatch"},
		"a later proof":       {[][]byte{second.Tx, first.Tx}, [][]byte{calldata.JoinedProof(1, 12, second.Branch[:3]), proofs[0]}, "NotJoined"},
		"itself":              {[][]byte{fake}, [][]byte{calldata.JoinedProof(0, 0, nil)}, "NotJoined"},
		"each other": {
			[][]byte{fake, fake},
			[][]byte{calldata.JoinedProof(1, 0, nil), calldata.JoinedProof(0, 0, []chainhash.Hash{fakeID})}, "NotJoined(place: 0)",
		},
		"an inner node":    {[][]byte{first.Tx, inner}, [][]byte{proofs[0], calldata.JoinedProof(0, 0, nil)}, "NotJoined"},
		"the whole branch": {rawTxs, [][]byte{planted.proof(), calldata.JoinedProof(0, 12, second.Branch)}, "NotJoined"},
		"a longer branch":  {rawTxs, [][]byte{proofs[0], calldata.JoinedProof(0, 12, slices.Repeat(second.Branch, 2))}, "NotJoined"},
		"a part of a word": {rawTxs, [][]byte{proofs[0], append(proofs[1], 0)}, "NotJoined"},
		"only its marker":  {rawTxs, [][]byte{proofs[0], {0xff}}, "NotJoined"},
	} {
		t.Run(name, func(t *testing.T) {
			_, err := r.verifyBatch(f, c.rawTxs, c.proofs)
			wantRevert(t, err, c.want)
		})
	}

	// The word after a branch is the sender's choice, and so is no sibling.
	top := fakeID
	for range first.Branch {
		top = chainhash.DoubleHashH(slices.Concat(top[:], fakeID[:]))
	}
	planted.headerProof = top[:]
	beyond := calldata.JoinedProof(0, 0, slices.Repeat([]chainhash.Hash{fakeID}, len(first.Branch)))
	_, err := r.verifyBatch(f, [][]byte{first.Tx, fake}, [][]byte{planted.proof(), beyond})
	wantRevert(t, err, "NotJoined(place: 1)")

	for i, changed := range eachFlip(proofs[1]) {
		_, err := r.verifyBatch(f, rawTxs, [][]byte{proofs[0], changed})
		unusedIndexBits := i >= 3 && i < 7
		if err == nil && !unusedIndexBits {
			t.Errorf("byte %d of the joined proof is not checked", i)
		}
	}
}

func TestAJoinedProofTellsNothingOfItsBlock(t *testing.T) {
	r := newRig(t, pow)
	f, at := r.deployFacts(), r.buryMany(15)
	_, proofs := shared(at(2), at(12)) // The second is long enough to pass for a whole one.
	for _, time := range []bool{false, true} {
		_, err := f.ask(factsABI.PackBlockOf(proofs[1], time))
		wantRevert(t, err, "MalformedProof")
	}
}

// FuzzBatch picks transactions of two blocks, and alters one of them or its proof. Only what btcd has in a block may verify.
func FuzzBatch(f *testing.F) {
	f.Add([]byte{2, 12, 3, 130}, uint8(1), uint16(0), []byte{}, uint8(0))
	f.Add([]byte{2, 12, 3, 130}, uint8(2), uint16(2), []byte{1}, uint8(0))
	f.Add([]byte{0, 1, 20, 19}, uint8(1), uint16(9), []byte{7}, uint8(1))
	f.Add([]byte{20, 16, 5}, uint8(1), uint16(7), []byte{}, uint8(2))
	r := startEVM(f, devchain.Options{}).deployMadeUp(pow, btc.Regtest)
	harness, blocks := r.deployFacts(), []func(int) claim{r.buryMany(20), r.buryMany(20)}
	var claims []claim
	heights := map[chainhash.Hash]uint32{}
	for i := range 256 {
		c := blocks[i>>7](i % 128 % 21)
		claims, heights[must(c.Transaction()).TxHash()] = append(claims, c), c.height
	}
	f.Fuzz(func(t *testing.T, picks []byte, place uint8, at uint16, patch []byte, part uint8) {
		harness.t = t
		if len(picks) == 0 || len(picks) > 8 {
			return
		}
		var picked []claim
		for _, pick := range picks {
			picked = append(picked, claims[pick])
		}
		rawTxs, proofs := shared(picked...)
		target := &[][][]byte{proofs, rawTxs}[part%2][int(place)%len(picks)]
		honest := *target
		*target = patched(honest, int(at), patch, part&2 != 0)
		got, err := r.verifyBatch(harness, rawTxs, proofs)
		if err != nil && bytes.Equal(*target, honest) {
			t.Fatal(err)
		}
		for i, txid := range got.Txids {
			height, mined := heights[chainhash.DoubleHashH(rawTxs[i])]
			if !mined || txid != chainhash.DoubleHashH(rawTxs[i]) || got.Heights[i] != height {
				t.Fatalf("%x verifies as %x at %d, with %x", rawTxs[i], txid, got.Heights[i], proofs[i])
			}
		}
	})
}

// patched returns a copy with some bytes changed from a place on, or with the patch in place of the rest.
func patched(data []byte, at int, patch []byte, cut bool) []byte {
	at %= len(data) + 1
	if cut {
		return slices.Concat(data[:at], patch)
	}
	data = slices.Clone(data)
	subtle.XORBytes(data[at:], data[at:], patch)
	return data
}
