package btc_test

import (
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/btc/regtest/realdata"
	"github.com/grubrelay/grubrelay/contracts/testenv"
)

func climb(node chainhash.Hash, index uint32, branch []chainhash.Hash) chainhash.Hash {
	for level, sibling := range branch {
		if index>>level&1 == 1 {
			node, sibling = sibling, node
		}
		node = chainhash.DoubleHashH(slices.Concat(node[:], sibling[:]))
	}
	return node
}

func TestProofsMatchTheProofFiles(t *testing.T) {
	paths := must(filepath.Glob(filepath.Join(testenv.Data(t, "proofs"), "*.json")))
	if len(paths) == 0 {
		t.Fatal("there are no proof files")
	}
	for _, path := range paths {
		var want struct {
			Height, Index uint32
			TxID          chainhash.Hash
			Tx            string   `json:"raw_tx_no_witness"`
			Branch        []string `json:"merkle_branch_internal_order"`
			Headers       []string
		}
		if err := json.Unmarshal(must(os.ReadFile(path)), &want); err != nil {
			t.Fatal(err)
		}
		block := realdata.ReadBlock(t, testenv.Data(t, fmt.Sprintf("blocks/mainnet-%d.blk", want.Height)))
		got := must(must(btc.NewProver(block)).Prove(want.TxID))
		sameNode := func(node chainhash.Hash, text string) bool { return hex.EncodeToString(node[:]) == text }
		if got.TxID() != want.TxID || got.Index != want.Index || hex.EncodeToString(got.Tx) != want.Tx ||
			hex.EncodeToString(got.Header[:]) != want.Headers[0] || !slices.EqualFunc(got.Branch, want.Branch, sameNode) {
			t.Errorf("%s: got %+v", path, got)
		}
	}
}

func TestEveryTransactionOfTheRealBlocksLeadsToItsRoot(t *testing.T) {
	for _, height := range []int{1, 170, 300025, 481829, 830000} {
		block := realdata.ReadBlock(t, testenv.Data(t, fmt.Sprintf("blocks/mainnet-%d.blk", height)))
		prover := must(btc.NewProver(block))
		for i, tx := range block.Transactions {
			proof := must(prover.ProveIndex(i))
			if proof.TxID() != tx.TxHash() || climb(proof.TxID(), proof.Index, proof.Branch) != block.Header.MerkleRoot || proof.Coinbase != nil {
				t.Fatalf("block %d, transaction %d: %+v", height, i, proof)
			}
		}
	}
}

func blockWith(txs ...*wire.MsgTx) *wire.MsgBlock {
	network, _, state := regtest.Genesis(btc.Regtest, genesisTime)
	return regtest.NewMiner(network, 0).Block(state, genesisTime+1, txs...)
}

func TestProofOfA64ByteTransactionHasTheCoinbase(t *testing.T) {
	tx := wire.NewMsgTx(2)
	tx.AddTxIn(wire.NewTxIn(&wire.OutPoint{Index: 1}, nil, nil))
	tx.AddTxOut(wire.NewTxOut(0, make([]byte, 4)))
	block := blockWith(tx)
	proof := must(must(btc.NewProver(block)).Prove(tx.TxHash()))
	if len(proof.Tx) != 64 || len(proof.CoinbaseBranch) != len(proof.Branch) ||
		climb(chainhash.DoubleHashH(proof.Coinbase), 0, proof.CoinbaseBranch) != block.Header.MerkleRoot {
		t.Errorf("got %+v", proof)
	}
}

func TestProverRefusesABlockThatIsNotTheHeaders(t *testing.T) {
	block := blockWith()
	txs := slices.Clip(block.Transactions)
	for want, changed := range map[string][]*wire.MsgTx{
		"no transactions":      nil,
		"but its header has":   txs[:len(txs)-1],
		"repeats transactions": append(txs, txs[len(txs)-1]), // The root stays the same.
	} {
		if _, err := btc.NewProver(&wire.MsgBlock{Header: block.Header, Transactions: changed}); err == nil ||
			!strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestProverKnowsOnlyItsOwnTransactions(t *testing.T) {
	block := blockWith()
	prover := must(btc.NewProver(block))
	for _, index := range []int{-1, len(block.Transactions)} {
		if _, err := prover.ProveIndex(index); !errors.Is(err, btc.ErrNotFound) {
			t.Errorf("index %d: %v", index, err)
		}
	}
	if _, err := prover.Prove(chainhash.Hash{1}); !errors.Is(err, btc.ErrNotFound) {
		t.Errorf("an unknown id: %v", err)
	}
}
