package contracttest

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"math/big"
	"slices"
	"testing"

	"github.com/btcsuite/btcd/blockchain"
	"github.com/btcsuite/btcd/btcutil/v2"
	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/accounts/abi/bind/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest/realdata"
	"github.com/grubrelay/grubrelay/contracts/release"
	"github.com/grubrelay/grubrelay/contracts/testenv"
	"github.com/grubrelay/grubrelay/eth/devchain"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/relay/internal/harnessbind"
)

// claim is all that verifyTx is told, in parts that a test can alter.
type claim struct {
	btc.TxProof
	height, confirmations uint32
	headerProof           []byte
}

func (r *rig) claim(height uint32, proof btc.TxProof) claim {
	return claim{proof, height, 6, r.headerProof(height)}
}

func (c claim) proof() []byte { return append(calldata.TxProof(c.height, c.TxProof), c.headerProof...) }

func (r *rig) verify(c claim) error { return r.verifyRaw(c.Tx, c.proof(), c.confirmations) }

func (r *rig) verifyRaw(tx, proof []byte, confirmations uint32) error {
	result, err := r.call(r.address, powABI.PackVerifyTx(tx, proof, confirmations))
	txid := chainhash.DoubleHashB(tx)
	if err == nil && !bytes.Equal(result, txid) {
		r.t.Fatalf("verifyTx returned %x, not the txid %x", result, txid)
	}
	if r.harness == (common.Address{}) {
		r.harness = must(r.create(&harnessbind.RelayHarnessMetaData, nil))
	}
	packed, packedErr := r.call(r.harness, harnessABI.PackVerifyTx(r.address, tx, proof, confirmations))
	if !bytes.Equal(packed, result) || fmt.Sprint(packedErr) != fmt.Sprint(err) {
		r.t.Fatalf("RelayCall gives %x, %v where the relay gives %x, %v", packed, packedErr, result, err)
	}
	return err
}

// realBlock returns a relay in which a real block has six confirmations.
func realBlock(t *testing.T, mode trust, runName string, height uint32) (*rig, *wire.MsgBlock) {
	run := realRun(t, runName)
	anchor := height - min(height, 100)
	r := startEVM(t, devchain.Options{}).deployOnRun(mode, run, anchor)
	r.adopt(anchor, run.Between(anchor+1, height+5)...)
	must(r.commitTo(height + 5))
	return r, realdata.ReadBlock(t, testenv.Data(t, fmt.Sprintf("blocks/mainnet-%d.blk", height)))
}

func TestSlowEveryTransactionOfTheRealBlocksVerifies(t *testing.T) {
	testenv.Slow(t)
	for height, run := range map[uint32]string{
		1: "mainnet-0-32260", 170: "mainnet-0-32260", 300025: "mainnet-150001-340000", 830000: "mainnet-822528-830592",
	} {
		t.Run(fmt.Sprint(height), func(t *testing.T) {
			r, block := realBlock(t, pow, "headers/"+run+".bin", height)
			prover, c := must(btc.NewProver(block)), r.claim(height, btc.TxProof{})
			for i := range block.Transactions {
				c.TxProof = must(prover.ProveIndex(i))
				wantRevert(t, r.verify(c), "")
			}
			c.TxProof = prover.WithCoinbase(c.TxProof)
			wantRevert(t, r.verify(c), "")
		})
	}
}

func TestAlteringAnyByteOfAProofFails(t *testing.T) {
	inBothModes(t, func(t *testing.T, mode trust) {
		const run = "headers/mainnet-822528-830592.bin"
		r, block := realBlock(t, mode, run, 830000)
		prover := must(btc.NewProver(block))
		carried := r.claim(830000, prover.WithCoinbase(must(prover.ProveIndex(9))))
		bare := carried
		bare.Coinbase, bare.CoinbaseBranch, bare.headerProof = nil, nil, nil
		for _, c := range []claim{carried, bare} {
			if c.headerProof == nil { // Only now, since a replica makes up for any header proof.
				r.adopt(830005, realRun(t, run).Between(830006, 830006)...)
				must(r.commitTo(830006, 830000))
			}
			have := r.top().Height - 830000 + 1
			proof := c.proof()
			wantRevert(t, r.verify(c), "")
			for i, changed := range eachFlip(proof) {
				if r.verifyRaw(c.Tx, changed, 6) == nil {
					t.Errorf("byte %d of %d of the proof is not checked", i, len(proof))
				}
			}
			for i, changed := range eachFlip(c.Tx) {
				if r.verifyRaw(changed, proof, 6) == nil {
					t.Errorf("byte %d of the transaction is not checked", i)
				}
			}
			resized := [][]byte{nil, proof[:91], proof[:len(proof)-1], proof[:len(proof)-32]}
			if c.headerProof != nil {
				resized = append(resized, append(proof, 0), append(proof, make([]byte, 32)...))
			}
			for _, changed := range resized {
				if r.verifyRaw(c.Tx, changed, 6) == nil {
					t.Errorf("%d bytes pass for a proof of %d", len(changed), len(proof))
				}
			}
			for _, c.confirmations = range []uint32{have + 1, 1<<32 - 1} {
				wantRevert(t, r.verify(c), fmt.Sprintf("TooFewConfirmations(have: %d, want: %d)", have, c.confirmations))
			}
		}

		withWitness := slices.IndexFunc(block.Transactions[1:], (*wire.MsgTx).HasWitness) + 1
		c := r.claim(830000, must(prover.ProveIndex(withWitness)))
		c.Tx = serialize(block.Transactions[withWitness].Serialize)
		wantRevert(t, r.verify(c), "NotInBlock")
	})
}

func TestHeaderIsProvenOnlyAtItsOwnHeight(t *testing.T) {
	r := newRig(t, pow)
	r.grow(12)
	for height := range uint32(13) {
		entry, proof := r.at(height), r.headerProof(height)
		for _, entry.Height = range []uint32{height - 1, height + 1, height ^ 4, height + 16, height + 1<<31} {
			wantRevert(t, r.verifyHeader(entry, 0, proof), "HeaderNotProven")
		}
	}
	entry := r.at(3)
	_, err := r.call(r.address, powABI.PackVerifyHeader(3, 1, entry.Raw[:64], r.headerProof(3)))
	wantRevert(t, err, "BadHeaderLength")
}

// spend makes a transaction of one input and one output, with scripts of the given sizes.
func spend(lockTime uint32, inputScript, outputScript int) *wire.MsgTx {
	tx := wire.NewMsgTx(2)
	tx.AddTxIn(wire.NewTxIn(&wire.OutPoint{Hash: chainhash.Hash{1}}, make([]byte, inputScript), nil))
	tx.AddTxOut(wire.NewTxOut(50_000, make([]byte, outputScript)))
	tx.LockTime = lockTime
	return tx
}

// grind returns the first transaction from a lock time on whose id is as wanted.
func grind(lockTime uint32, wanted func(chainhash.Hash) bool) *wire.MsgTx {
	raw := serialize(spend(0, 20, 22).SerializeNoWitness)
	for ; ; lockTime++ {
		binary.LittleEndian.PutUint32(raw[len(raw)-4:], lockTime)
		if wanted(chainhash.DoubleHashH(raw)) {
			return spend(lockTime, 20, 22)
		}
	}
}

// bury commits a block of a coinbase and exactly txs, with six confirmations.
func (r *rig) bury(txs ...*wire.MsgTx) (height uint32, prover *btc.Prover) {
	height, prover = r.mineBlock(txs...)
	r.grow(5)
	return height, prover
}

// mineBlock adopts a block of a coinbase and exactly txs.
func (r *rig) mineBlock(txs ...*wire.MsgTx) (height uint32, prover *btc.Prover) {
	prev := r.state(r.top().Height)
	block := r.miner.Block(prev, prev.Times[0]+600)
	block.Transactions = append(block.Transactions[:1], txs...)
	header := r.miner.Header(prev, blockchain.CalcMerkleRoot(btcutil.NewBlock(block).Transactions(), false), prev.Times[0]+600)
	check(block.Header.Deserialize(bytes.NewReader(header[:])))
	r.adopt(prev.Height, header)
	return prev.Height + 1, must(btc.NewProver(block))
}

func TestFakeTransactionBelowA64ByteOneIsRefused(t *testing.T) {
	r := newRig(t, pow)
	// The fake's id is the first half of a mined transaction, which then hashes like its parent node.
	fake := grind(0, func(txid chainhash.Hash) bool { return txid[4] == 1 })
	for inputScript := range 5 {
		raw, fakeID := serialize(spend(0, inputScript, 4-inputScript).SerializeNoWitness), fake.TxHash()
		copy(raw, fakeID[:])
		mined := new(wire.MsgTx)
		check(mined.DeserializeNoWitness(bytes.NewReader(raw)))
		height, prover := r.bury(spend(1, 20, 22), mined)

		honest := r.claim(height, must(prover.Prove(mined.TxHash())))
		wantRevert(t, r.verify(honest), "")

		forged := honest
		forged.Tx, forged.Index = serialize(fake.SerializeNoWitness), 2*honest.Index
		forged.Branch = append([]chainhash.Hash{chainhash.Hash(raw[32:])}, honest.Branch...)
		forged.CoinbaseBranch = append([]chainhash.Hash{{}}, honest.CoinbaseBranch...)
		wantRevert(t, r.verify(forged), "BadCoinbaseProof")
		forged.Coinbase, forged.CoinbaseBranch = nil, nil
		wantRevert(t, r.verify(forged), "CoinbaseProofRequired")
	}
}

func TestFakeCoinbaseCannotDeepenTheTree(t *testing.T) {
	r := newRig(t, pow)
	// A miner can put any 64 bytes first in a block. The contract must not take their first half for a coinbase's id.
	fake := grind(0, func(txid chainhash.Hash) bool { return txid[4] == 1 })
	fakeID := fake.TxHash()
	node := serialize(spend(0, 4, 0).SerializeNoWitness)
	copy(node, fakeID[:])
	prev := r.state(0)
	header := r.miner.Header(prev, chainhash.DoubleHashH(node), prev.Times[0]+600)
	r.adopt(0, header)
	r.grow(5)
	raw, branch := serialize(fake.SerializeNoWitness), []chainhash.Hash{chainhash.Hash(node[32:])}
	wantRevert(t, r.verify(r.claim(1, btc.TxProof{Header: header, Tx: raw, Branch: branch, Coinbase: raw, CoinbaseBranch: branch})),
		"BadCoinbaseProof")
}

func TestInnerNodeIsNoTransaction(t *testing.T) {
	r := newRig(t, pow)
	height, prover := r.bury(spend(1, 20, 22), spend(2, 20, 22), spend(3, 20, 22))
	c := r.claim(height, must(prover.ProveIndex(2)))
	left, first := c.TxID(), must(prover.ProveIndex(0))
	c.Tx, c.Index, c.Branch = slices.Concat(left[:], c.Branch[0][:]), 1, c.Branch[1:]
	wantRevert(t, r.verify(c), "CoinbaseProofRequired")

	// Neither the coinbase nor the node above it gives a proof of that smaller depth.
	coinbaseID := first.TxID()
	for _, c.Coinbase = range [][]byte{first.Tx, slices.Concat(coinbaseID[:], first.Branch[0][:])} {
		c.CoinbaseBranch = first.Branch[1:]
		wantRevert(t, r.verify(c), "BadCoinbaseProof")
	}
}

func TestHonestNodeThatParsesAsATransactionHasAWayOut(t *testing.T) {
	r := newRig(t, pow)
	left := grind(0, func(txid chainhash.Hash) bool { return txid[4] == 1 })
	// The search takes millions of tries, so it starts at its answer.
	right := grind(2_749_330, func(txid chainhash.Hash) bool {
		return txid[9] <= 4 && txid[14+txid[9]] == 1 && txid[23+txid[9]] == 4-txid[9]
	})
	height, prover := r.bury(spend(1, 20, 22), left, right)
	for index, want := range []string{"", "", "CoinbaseProofRequired", "CoinbaseProofRequired"} {
		c := r.claim(height, must(prover.ProveIndex(index)))
		wantRevert(t, r.verify(c), "")
		c.Coinbase, c.CoinbaseBranch = nil, nil
		wantRevert(t, r.verify(c), want)
	}
}

func TestTransactionVerifiesAtOnePositionOnly(t *testing.T) {
	r := newRig(t, pow)
	var txs []*wire.MsgTx
	for count := range 9 { // The last transaction is doubled on up to three levels.
		height, prover := r.bury(txs...)
		c := r.claim(height, must(prover.ProveIndex(count)))
		for c.Index = range uint32(2) << len(c.Branch) {
			err := r.verify(c)
			switch {
			case int(c.Index) == count:
				wantRevert(t, err, "")
			case c.Index>>len(c.Branch) != 0:
				wantRevert(t, err, "IndexOutOfRange")
			case count == 8 && c.Index > 8:
				wantRevert(t, err, "DuplicatedPosition")
			case err == nil:
				t.Errorf("transaction %d verifies at %d", count, c.Index)
			}
		}
		txs = append(txs, spend(uint32(count), 20, 22))
	}
}

func TestRelayCallWorksWithEveryReleaseAndNotWithAnEmptyAccount(t *testing.T) {
	r := newRig(t, pow)
	anchor := r.at(0)
	block := r.miner.Block(r.state(0), genesisTime+600, wire.NewMsgTx(2))
	r.adopt(0, btc.HeaderOf(&block.Header))
	r.mine(5)
	for _, name := range release.Names() {
		terms := powABI.PackConstructor(r.network.Genesis,
			calldata.ChainState(calldata.State(anchor.Header)), big.NewInt(poolSize), calldata.Rules(r.network))
		r.address = must(r.create(&bind.MetaData{Bin: common.Bytes2Hex(must(release.Code(name, "PowRelay")))}, terms))
		r.commit()
		c := r.claim(1, must(must(btc.NewProver(block)).ProveIndex(0)))
		wantRevert(t, r.verify(c), "")
		if _, err := r.call(r.harness, harnessABI.PackVerifyTx(common.Address{1, 2}, c.Tx, c.proof(), 6)); err == nil {
			t.Error("an account without code verifies a transaction")
		}
		c.confirmations = 7
		wantRevert(t, r.verify(c), "TooFewConfirmations")
	}
}
