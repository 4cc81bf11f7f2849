package replay

import (
	"context"
	"encoding/binary"
	"math/rand/v2"
	"time"

	"github.com/btcsuite/btcd/blockchain"
	"github.com/btcsuite/btcd/btcutil/v2"
	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/txscript/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest"
)

// Block times in seconds. As on mainnet, some blocks are dated before their parents.
const blockSpacing, timeJitter = 600, 900

// present is when every replay's last Bitcoin block is due and its Ethereum
// chain starts. It is fixed, because times are calldata and zero bytes cost less.
var present = time.Date(2026, time.January, 1, 1, 1, 1, 0, time.UTC)

// bitcoin is a generated chain. It is mined as the replay goes, since a payout
// names a redemption that must first exist on Ethereum.
type bitcoin struct {
	*node
	miner  *regtest.Miner
	random *rand.Rand
	// deep gives paying blocks Merkle trees of a real block's depth.
	deep bool

	anchor, last uint32
	state        btc.State
}

func newBitcoin(ctx context.Context, w *workload, options Options) (b *bitcoin, err error) {
	b = &bitcoin{
		miner:  regtest.NewMiner(btc.Regtest, options.Seed),
		random: rand.New(rand.NewPCG(options.Seed, 1)),
		deep:   options.Consumer != ConsumerReader,
		anchor: w.anchor,
		last:   w.last(),
	}
	first := b.miner.Solve(chainhash.Hash{}, coinbase(b.anchor).TxHash(), b.due(b.anchor), btc.Regtest.PowLimitBits)
	b.node = newNode(b.anchor, first)
	b.state, err = btc.Anchor(ctx, b, b.anchor)
	return b, err
}

func (b *bitcoin) due(height uint32) uint32 {
	return uint32(present.Unix()) - (b.last-height)*blockSpacing
}

// mineTo extends the chain, with the transactions that payments returns for each height.
func (b *bitcoin) mineTo(last uint32, payments func(height uint32) ([]*wire.MsgTx, error)) error {
	for height := b.state.Height + 1; height <= last; height++ {
		txs, err := payments(height)
		if err != nil {
			return err
		}
		header := b.mine(height, txs)
		b.state = b.state.Extend(header)
		b.recent = append(b.recent, header)
	}
	return nil
}

func (b *bitcoin) mine(height uint32, payments []*wire.MsgTx) btc.Header {
	mined := max(b.due(height)+b.random.Uint32N(2*timeJitter+1)-timeJitter, b.state.MedianTime()+1)
	if len(payments) == 0 {
		return b.miner.Header(b.state, coinbase(height).TxHash(), mined)
	}
	var block *wire.MsgBlock
	if b.deep {
		block = b.miner.Block(b.state, mined, payments...)
	} else {
		txs := append([]*wire.MsgTx{coinbase(height)}, payments...)
		leaves := btcutil.NewBlock(&wire.MsgBlock{Transactions: txs}).Transactions()
		block = blockOf(b.miner.Header(b.state, blockchain.CalcMerkleRoot(leaves, false), mined), txs...)
	}
	b.paying[block.BlockHash()] = block
	return btc.HeaderOf(&block.Header)
}

// coinbase follows from the height alone, so that empty blocks need not be kept.
func coinbase(height uint32) *wire.MsgTx {
	return &wire.MsgTx{
		Version: 2,
		TxIn: []*wire.TxIn{{
			PreviousOutPoint: wire.OutPoint{Index: wire.MaxPrevOutIndex},
			SignatureScript:  binary.LittleEndian.AppendUint32([]byte{txscript.OP_DATA_4}, height),
		}},
		TxOut: []*wire.TxOut{{PkScript: []byte{txscript.OP_TRUE}}},
	}
}

// walletTx pays outputs from one segwit input, as a wallet would.
func walletTx(p payment, outputs ...*wire.TxOut) *wire.MsgTx {
	spent := wire.OutPoint{Hash: chainhash.HashH(binary.BigEndian.AppendUint64(nil, uint64(p.serial)))}
	return &wire.MsgTx{Version: 2, TxIn: []*wire.TxIn{wire.NewTxIn(&spent, nil, nil)}, TxOut: outputs}
}

// payToName returns a made-up pay-to-witness-key-hash script.
func payToName(name string) []byte {
	return append([]byte{txscript.OP_0, txscript.OP_DATA_20}, chainhash.HashB([]byte(name))[:20]...)
}

var custodyScript = payToName("custody")
