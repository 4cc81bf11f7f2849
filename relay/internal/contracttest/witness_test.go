package contracttest

import (
	"bytes"
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/btcsuite/btcd/blockchain"
	"github.com/btcsuite/btcd/btcutil/v2"
	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/mining"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
)

func witnessed(lockTime uint32, items ...[]byte) *wire.MsgTx {
	tx := spend(lockTime, 0, 22)
	tx.TxIn[0].Witness = items
	return tx
}

// commitTo adds to a coinbase the commitment to the witnesses of these transactions.
func commitTo(coinbase *wire.MsgTx, txs ...*wire.MsgTx) {
	block := btcutil.NewBlock(&wire.MsgBlock{Transactions: append([]*wire.MsgTx{coinbase}, txs...)})
	mining.AddWitnessCommitment(btcutil.NewTx(coinbase), block.Transactions())
}

// buryWith is bury for a block whose coinbase the test finishes.
func (r *rig) buryWith(finish func(coinbase *wire.MsgTx), txs ...*wire.MsgTx) (uint32, *btc.Prover) {
	prev := r.state(r.top().Height)
	block := r.miner.Block(prev, prev.Times[0]+600)
	finish(block.Transactions[0])
	block.Transactions = append(block.Transactions[:1], txs...)
	header := r.miner.Header(prev, blockchain.CalcMerkleRoot(btcutil.NewBlock(block).Transactions(), false), prev.Times[0]+600)
	check(block.Header.Deserialize(bytes.NewReader(header[:])))
	r.adopt(prev.Height, header)
	r.grow(5)
	return prev.Height + 1, must(btc.NewProver(block))
}

func (r *rig) verifyWitness(f facts, c claim, witnessProof []byte) error {
	_, err := f.ask(factsABI.PackVerifyWitness(r.address, c.Tx, c.proof(), witnessProof))
	return err
}

func TestAWitnessProofIsCheckedInEveryByte(t *testing.T) {
	r := newRig(t, pow)
	f := r.deployFacts()
	txs := []*wire.MsgTx{witnessed(1, []byte("a")), witnessed(2), witnessed(3, []byte("secret"), nil), witnessed(4, []byte("d"))}
	height, prover := r.buryWith(func(coinbase *wire.MsgTx) { commitTo(coinbase, txs...) }, txs...)
	for index := range len(txs) {
		c := r.claim(height, must(prover.ProveIndex(index+1)))
		wantRevert(t, r.verifyWitness(f, c, must(prover.ProveWitness(c.TxProof)).Bytes()), "")
	}

	c := r.claim(height, must(prover.ProveIndex(3)))
	honest := must(prover.ProveWitness(c.TxProof))
	packed := honest.Bytes()
	for i, changed := range eachFlip(packed) {
		if r.verifyWitness(f, c, changed) == nil {
			t.Errorf("byte %d of %d is not checked", i, len(packed))
		}
	}
	for size := range len(packed) {
		if r.verifyWitness(f, c, packed[:size]) == nil {
			t.Errorf("%d of %d bytes pass", size, len(packed))
		}
	}
	wantRevert(t, r.verifyWitness(f, c, packed[:100]), "MalformedWitnessProof")
	wantRevert(t, r.verifyWitness(f, c, append(packed, 0)), "WitnessNotInBlock")

	neighbours := must(prover.ProveWitness(must(prover.ProveIndex(1))))
	wantRevert(t, r.verifyWitness(f, c, neighbours.Bytes()), "WitnessNotInBlock")
	none := honest
	none.Stacks = []wire.TxWitness{nil}
	wantRevert(t, r.verifyWitness(f, c, none.Bytes()), "WitnessNotInBlock")
	if neighbours.Check(c.TxProof) == nil || none.Check(c.TxProof) == nil {
		t.Error("Go takes a false witness")
	}

	deeper, otherCoinbase := honest, honest
	deeper.Branch = append(slices.Clone(honest.Branch), chainhash.Hash{})
	otherCoinbase.Coinbase = slices.Concat([]byte{9}, honest.Coinbase[1:]) // It has the same commitment.
	for want, forged := range map[string]btc.WitnessProof{"the shape": deeper, "coinbase of another block": otherCoinbase} {
		if err := forged.Check(c.TxProof); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("Go gives %v, want %q", err, want)
		}
	}

	c.height++
	wantRevert(t, r.verifyWitness(f, c, packed), "HeaderNotProven")
}

func TestOnlyTheLastCommitmentOfTheCoinbaseCounts(t *testing.T) {
	r := newRig(t, pow)
	f, mined, fake := r.deployFacts(), witnessed(1, []byte("true")), witnessed(1, []byte("false"))
	decoy := spend(2, 0, 22) // It has the commitment that a forger wants, but is no coinbase.
	commitTo(decoy, fake, decoy)
	decoy.TxIn[0].Witness = nil
	height, prover := r.buryWith(func(coinbase *wire.MsgTx) {
		commitTo(coinbase, fake, decoy)
		commitTo(coinbase, mined, decoy)
		coinbase.AddTxOut(wire.NewTxOut(0, slices.Concat(blockchain.WitnessMagicBytes, make([]byte, 31)))) // Too short to count.
		coinbase.AddTxOut(wire.NewTxOut(0, make([]byte, 38)))                                              // It lacks the prefix.
	}, mined, decoy)
	c := r.claim(height, must(prover.ProveIndex(1)))
	forged := must(prover.ProveWitness(c.TxProof))
	wantRevert(t, r.verifyWitness(f, c, forged.Bytes()), "")
	forged.Stacks = []wire.TxWitness{fake.TxIn[0].Witness}
	wantRevert(t, r.verifyWitness(f, c, forged.Bytes()), "WitnessNotInBlock")
	other := must(prover.ProveIndex(2))
	forged.Coinbase, forged.CoinbaseBranch = other.Tx, other.Branch
	wantRevert(t, r.verifyWitness(f, c, forged.Bytes()), "BadCoinbaseProof")
}

func TestNoWitnessIsProvenWithoutACommitmentOrForACoinbase(t *testing.T) {
	r := newRig(t, pow)
	f, tx := r.deployFacts(), witnessed(1, []byte("a"))
	for want, c := range map[string]struct {
		finish func(*wire.MsgTx)
		index  int
	}{
		"NoWitnessCommitment": {func(*wire.MsgTx) {}, 1},
		"WitnessNotInBlock":   {func(coinbase *wire.MsgTx) { commitTo(coinbase, tx) }, 0},
	} {
		height, prover := r.buryWith(c.finish, tx)
		claimed, coinbase := r.claim(height, must(prover.ProveIndex(c.index))), must(prover.ProveIndex(0))
		if _, err := prover.ProveWitness(claimed.TxProof); !errors.Is(err, btc.ErrNotFound) {
			t.Errorf("%s: Go gives %v", want, err)
		}
		offered := btc.WitnessProof{Branch: []chainhash.Hash{tx.WitnessHash()}, Coinbase: coinbase.Tx, CoinbaseBranch: coinbase.Branch}
		wantRevert(t, r.verifyWitness(f, claimed, offered.Bytes()), want)
	}
}
