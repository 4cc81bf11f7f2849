package regtest_test

import (
	"bytes"
	"errors"
	"strings"
	"testing"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/txscript/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest"
)

// must unwraps a result that the test cannot go on without.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func newNode(tb testing.TB) *regtest.Node {
	node := must(regtest.NewNode())
	tb.Cleanup(func() {
		if err := node.Close(); err != nil {
			tb.Error(err)
		}
	})
	return node
}

func payment(satoshis int64) *wire.TxOut {
	return wire.NewTxOut(satoshis, append([]byte{txscript.OP_0, 20}, bytes.Repeat([]byte{7}, 20)...))
}

// checkChain runs a source's whole chain through the header rules.
func checkChain(t *testing.T, src btc.Source, wantTip uint32) {
	t.Helper()
	network, state := must(src.Network(t.Context())), must(btc.Anchor(t.Context(), src, 0))
	for _, h := range must(src.Headers(t.Context(), 1, 1<<30)) {
		state = must(network.Next(state, h, time.Now()))
	}
	height, hash, _ := src.Tip(t.Context())
	if height != wantTip || state.Height != height || state.Hash != hash {
		t.Fatalf("tip %d %s, headers end at %d %s, want height %d", height, hash, state.Height, state.Hash, wantTip)
	}
}

func minedTx(t *testing.T, node *regtest.Node, txid chainhash.Hash) *wire.MsgTx {
	t.Helper()
	proof := must(btc.ProveTx(t.Context(), node, txid, must(node.TxHeight(t.Context(), txid))))
	return must(node.Block(t.Context(), proof.Header.Hash())).Transactions[proof.Index]
}

func TestPaymentIsSignedSegwitAndMined(t *testing.T) {
	node := newNode(t)
	txid := must(node.Pay(payment(1234), payment(120e8)))
	if _, err := node.TxHeight(t.Context(), txid); !errors.Is(err, btc.ErrUnconfirmed) {
		t.Fatalf("before mining: %v", err)
	}
	must(node.Mine(2))
	tx := minedTx(t, node, txid)
	if !tx.HasWitness() || len(tx.TxIn) != 3 || len(tx.TxOut) != 3 || tx.TxOut[0].Value != 1234 {
		t.Errorf("mined %+v", tx)
	}
	checkChain(t, node, 112)
}

func TestPaymentsChainOnUnconfirmedChange(t *testing.T) {
	node := newNode(t)
	for i := range 40 {
		must(node.Pay(payment(int64(1000 + i))))
	}
	block := must(node.Block(t.Context(), must(node.Mine(1))[0]))
	if len(block.Transactions) != 41 {
		t.Errorf("mined %d transactions, want 41", len(block.Transactions))
	}
}

func TestPaymentBeyondTheBalanceIsRefused(t *testing.T) {
	if _, err := newNode(t).Pay(payment(1000e8)); err == nil || !strings.Contains(err.Error(), "insufficient funds") {
		t.Errorf("got %v", err)
	}
}

func TestReorg(t *testing.T) {
	for name, c := range map[string]struct {
		length int
		fate   regtest.TxFate
		want   error
	}{
		"longer, mined again": {4, regtest.RemineTxs, nil},
		"longer, dropped":     {4, regtest.DropTxs, btc.ErrNotFound},
		"shorter":             {1, regtest.RemineTxs, nil},
		"empty":               {0, regtest.RemineTxs, btc.ErrUnconfirmed},
	} {
		t.Run(name, func(t *testing.T) {
			node := newNode(t)
			first := must(node.Mine(1))[0]
			txid := must(node.Pay(payment(5000)))
			must(node.Mine(2))
			must(node.Reorg(3, c.length, c.fate))
			checkChain(t, node, uint32(110+c.length))
			if height, err := node.TxHeight(t.Context(), txid); !errors.Is(err, c.want) || err == nil && height != 111 {
				t.Errorf("the payment is at %d, %v; want %v", height, err, c.want)
			}
			if must(node.Block(t.Context(), first)).BlockHash() != first {
				t.Error("the removed block is not served")
			}
			txid = must(node.Pay(payment(6000)))
			must(node.Mine(1))
			minedTx(t, node, txid)
		})
	}
}

func TestOverlappingReorgsNeverReviveABranch(t *testing.T) {
	node, height := newNode(t), 110
	for i, step := range [][2]int{{1, 5}, {2, 1}, {6, 2}, {1, 1}, {3, 0}, {1, 9}, {12, 3}, {2, 2}} {
		must(node.Pay(payment(1000)))
		must(node.Reorg(step[0], step[1], regtest.TxFate(i%2)))
		height += step[1] - step[0]
		checkChain(t, node, uint32(height))
	}
	if _, err := node.Reorg(height+1, 1, regtest.DropTxs); err == nil {
		t.Error("genesis was replaced")
	}
}

func TestSendChecksSignaturesAndDoubleSpends(t *testing.T) {
	node := newNode(t)
	txid := must(node.Pay(payment(5000)))
	must(node.Mine(1))
	tx := minedTx(t, node, txid)
	if _, err := node.Send(tx); err == nil {
		t.Error("a mined transaction was accepted again")
	}
	must(node.Reorg(1, 1, regtest.DropTxs))
	forged := tx.Copy()
	forged.TxOut[0].Value--
	if _, err := node.Send(forged); err == nil {
		t.Error("a wrong signature was accepted")
	}
	must(node.Pay(payment(7000))) // Takes the same coin.
	if _, err := node.Send(tx); err == nil || !strings.Contains(err.Error(), "already spends") {
		t.Errorf("a double spend: %v", err)
	}
}

func TestThousandsOfBlocksStayValidNow(t *testing.T) {
	node := newNode(t)
	must(node.Mine(2100))
	checkChain(t, node, 2210)
}

func TestClosedNodeRefusesWork(t *testing.T) {
	node := newNode(t)
	if err := node.Close(); err != nil {
		t.Fatal(err)
	}
	if _, err := node.Mine(1); err == nil {
		t.Error("it mined")
	}
	if _, err := node.Pay(payment(1000)); err == nil {
		t.Error("it paid")
	}
}

func BenchmarkNewNode(b *testing.B) {
	for b.Loop() {
		if err := must(regtest.NewNode()).Close(); err != nil {
			b.Fatal(err)
		}
	}
}
