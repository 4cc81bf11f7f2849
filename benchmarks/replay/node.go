package replay

import (
	"bytes"
	"context"
	"fmt"
	"slices"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
)

// node serves the generated chain. Of the old blocks it keeps only those that
// are paid into or read, so that its memory follows the reads and not the length.
type node struct {
	first  uint32       // the height of recent[0]
	recent []btc.Header // up to the tip
	old    map[uint32]btc.Header
	paying map[chainhash.Hash]*wire.MsgBlock // the blocks that have more than a coinbase
}

func newNode(height uint32, header btc.Header) *node {
	return &node{height, []btc.Header{header}, map[uint32]btc.Header{}, map[chainhash.Hash]*wire.MsgBlock{}}
}

func (n *node) tip() uint32 { return n.first + uint32(len(n.recent)) - 1 }

// forget drops the headers more than a difficulty period below the tip, but for those that are needed.
func (n *node) forget(needed func(height uint32) bool) {
	for ; len(n.recent) > btc.PeriodLength; n.first, n.recent = n.first+1, n.recent[1:] {
		if needed(n.first) {
			n.old[n.first] = n.recent[0]
		}
	}
}

func (*node) Network(context.Context) (btc.Network, error) { return btc.Regtest, nil }

func (n *node) Tip(context.Context) (uint32, chainhash.Hash, error) {
	return n.tip(), n.recent[len(n.recent)-1].Hash(), nil
}

func (n *node) Headers(_ context.Context, from uint32, count int) (headers []btc.Header, _ error) {
	for height := from; height <= n.tip() && len(headers) < count; height++ {
		header, kept := n.old[height]
		if height >= n.first {
			header = n.recent[height-n.first]
		} else if !kept {
			return nil, fmt.Errorf("header %d is %w", height, btc.ErrPruned)
		}
		headers = append(headers, header)
	}
	return headers, nil
}

func (n *node) Block(_ context.Context, hash chainhash.Hash) (*wire.MsgBlock, error) {
	block := n.paying[hash]
	if block != nil {
		return block, nil
	}
	// A block's hash is in its child, which saves hashing each header on the way down.
	known := n.recent[len(n.recent)-1].Hash()
	for i, header := range slices.Backward(n.recent) {
		if known == hash {
			return blockOf(header, coinbase(n.first+uint32(i))), nil
		}
		known = chainhash.Hash(header[4:])
	}
	return nil, fmt.Errorf("block %s is %w", hash, btc.ErrPruned)
}

func blockOf(header btc.Header, txs ...*wire.MsgTx) *wire.MsgBlock {
	block := &wire.MsgBlock{Transactions: txs}
	_ = block.Header.Deserialize(bytes.NewReader(header[:])) // Any 80 bytes are a header.
	return block
}
