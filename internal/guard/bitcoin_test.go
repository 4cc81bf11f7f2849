package guard

import (
	"bytes"
	"net/http/httptest"
	"sync"
	"testing"
	"time"

	"github.com/btcsuite/btcd/blockchain"
	"github.com/btcsuite/btcd/btcutil/v2"
	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/txscript/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest"
)

// bitcoin is a regtest chain that can be saved and served again. Its payments spend made-up coins.
type bitcoin struct {
	url      string
	playback *regtest.Playback
	miner    *regtest.Miner
	clock    func() time.Time
	states   []btc.State // Of the best chain, by height.

	mu     sync.Mutex
	blocks map[chainhash.Hash]*wire.MsgBlock
	best   []*wire.MsgBlock // The best chain after the genesis, pruned or not.
}

func startBitcoin(t *testing.T, seed uint64, clock func() time.Time) *bitcoin {
	b := &bitcoin{miner: regtest.NewMiner(btc.Regtest, seed), clock: clock, blocks: map[chainhash.Hash]*wire.MsgBlock{}}
	b.playback = regtest.NewPlayback(btc.Regtest, 0, []btc.Header{btc.HeaderOf(&btc.Regtest.Params.GenesisBlock.Header)}, b.block)
	b.states = []btc.State{must(btc.Anchor(t.Context(), b.playback, 0))}
	server := must(regtest.Serve(b.playback, ""))
	t.Cleanup(func() { server.Close() })
	front := httptest.NewServer(b.withCoins(server))
	t.Cleanup(front.Close)
	b.url = front.URL
	return b
}

func (b *bitcoin) block(hash chainhash.Hash) (*wire.MsgBlock, error) {
	b.mu.Lock()
	defer b.mu.Unlock()
	block := b.blocks[hash]
	if block != nil {
		return block, nil
	}
	return nil, btc.ErrPruned
}

// prune drops every block but the last, and keeps the headers.
func (b *bitcoin) prune() {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.blocks = map[chainhash.Hash]*wire.MsgBlock{b.tip().Hash: b.blocks[b.tip().Hash]}
}

func (b *bitcoin) tip() btc.State { return b.states[len(b.states)-1] }

func (b *bitcoin) add(block *wire.MsgBlock) {
	header := btc.HeaderOf(&block.Header)
	b.mu.Lock()
	b.blocks[header.Hash()] = block
	b.best = append(b.best[:b.tip().Height], block)
	b.mu.Unlock()
	b.states = append(b.states, b.tip().Extend(header))
	b.playback.Switch(b.tip().Height, []btc.Header{header})
}

func (b *bitcoin) mineBlock(payments ...*wire.MsgTx) {
	prev := b.tip()
	at := max(uint32(b.clock().Unix()), prev.Times[0]+1)
	coinbase := wire.NewMsgTx(2)
	height := must(txscript.NewScriptBuilder().AddInt64(int64(prev.Height + 1)).AddInt64(int64(at)).Script())
	coinbase.AddTxIn(wire.NewTxIn(&wire.OutPoint{Index: wire.MaxPrevOutIndex}, height, nil))
	coinbase.AddTxOut(wire.NewTxOut(0, []byte{txscript.OP_TRUE}))
	block := &wire.MsgBlock{Transactions: append([]*wire.MsgTx{coinbase}, payments...)}
	header := b.miner.Header(prev, blockchain.CalcMerkleRoot(btcutil.NewBlock(block).Transactions(), false), at)
	must(0, block.Header.Deserialize(bytes.NewReader(header[:])))
	b.add(block)
}

func (b *bitcoin) mine(count int) {
	for range count {
		b.mineBlock()
	}
}

// pay mines a block with one payment.
func (b *bitcoin) pay(outputs ...*wire.TxOut) chainhash.Hash {
	tx := wire.NewMsgTx(2)
	tx.AddTxIn(wire.NewTxIn(&wire.OutPoint{Hash: b.tip().Hash}, nil, nil))
	tx.TxOut = outputs
	b.mineBlock(tx)
	return tx.TxHash()
}

// reorg replaces the last blocks with a branch that is one longer.
func (b *bitcoin) reorg(depth int) {
	b.states = b.states[:len(b.states)-depth]
	b.mine(depth + 1)
}
