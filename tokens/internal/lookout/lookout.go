// Package lookout finds transactions in a Bitcoin node's mempool and newest blocks.
// What it finds only improves a wait or an error, so a node that fails shows nothing.
package lookout

import (
	"context"
	"slices"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
)

const (
	// A search reads at most depth blocks, stops at maxFound transactions, and gives up after patience.
	depth, maxFound = 24, 5
	patience        = 30 * time.Second
	mempoolBatch    = 1000
)

// mempool is a source that shows what is not mined yet, as btc.Client does.
type mempool interface {
	Mempool(context.Context) ([]chainhash.Hash, error)
	MempoolTxs(context.Context, []chainhash.Hash) ([]*wire.MsgTx, error)
	Spenders(context.Context, []wire.OutPoint) ([]*wire.MsgTx, error)
}

// Find returns a transaction of the mempool or of a block, or nil. The height may be 0.
func Find(ctx context.Context, source btc.Source, txid chainhash.Hash, height uint32) *wire.MsgTx {
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	pool, ok := source.(mempool)
	if ok {
		txs, _ := pool.MempoolTxs(ctx, []chainhash.Hash{txid})
		if len(txs) > 0 {
			return txs[0]
		}
	}
	if height == 0 {
		height, _ = btc.FindTx(ctx, source, txid, btc.DefaultScanDepth)
	}
	headers, _ := source.Headers(ctx, height, 1)
	if height == 0 || len(headers) == 0 {
		return nil
	}
	return first(inBlocks(ctx, source, headers[0].Hash(), 1, func(tx *wire.MsgTx) bool { return tx.TxHash() == txid }))
}

// Conflict returns another transaction that spends an input of tx, or nil.
func Conflict(ctx context.Context, source btc.Source, tx *wire.MsgTx) *wire.MsgTx {
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	var inputs []wire.OutPoint
	for _, in := range tx.TxIn {
		inputs = append(inputs, in.PreviousOutPoint)
	}
	conflicts := func(other *wire.MsgTx) bool {
		shares := slices.ContainsFunc(other.TxIn, func(in *wire.TxIn) bool { return slices.Contains(inputs, in.PreviousOutPoint) })
		return shares && other.TxHash() != tx.TxHash()
	}
	pool, ok := source.(mempool)
	if ok {
		spenders, _ := pool.Spenders(ctx, inputs)
		i := slices.IndexFunc(spenders, conflicts)
		if i >= 0 {
			return spenders[i]
		}
	}
	return first(inNewestBlocks(ctx, source, conflicts))
}

// Search returns a few wanted transactions of the newest blocks and the mempool.
func Search(ctx context.Context, source btc.Source, wanted func(*wire.MsgTx) bool) []*wire.MsgTx {
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	found := inNewestBlocks(ctx, source, wanted)
	pool, ok := source.(mempool)
	if !ok {
		return found
	}
	txids, _ := pool.Mempool(ctx)
	for batch := range slices.Chunk(txids, mempoolBatch) {
		txs, err := pool.MempoolTxs(ctx, batch)
		found = collect(found, txs, wanted)
		if err != nil || len(found) == maxFound {
			break
		}
	}
	return found
}

func inNewestBlocks(ctx context.Context, source btc.Source, wanted func(*wire.MsgTx) bool) []*wire.MsgTx {
	_, tip, err := source.Tip(ctx)
	if err != nil {
		return nil
	}
	return inBlocks(ctx, source, tip, depth, wanted)
}

// inBlocks reads count blocks from hash down.
func inBlocks(ctx context.Context, source btc.Source, hash chainhash.Hash, count int, wanted func(*wire.MsgTx) bool) (found []*wire.MsgTx) {
	for range count {
		block, err := source.Block(ctx, hash)
		if err != nil {
			break
		}
		found, hash = collect(found, block.Transactions, wanted), block.Header.PrevBlock
	}
	return found
}

func collect(found, txs []*wire.MsgTx, wanted func(*wire.MsgTx) bool) []*wire.MsgTx {
	for _, tx := range txs {
		if len(found) < maxFound && wanted(tx) {
			found = append(found, tx)
		}
	}
	return found
}

func first(txs []*wire.MsgTx) *wire.MsgTx {
	if len(txs) == 0 {
		return nil
	}
	return txs[0]
}
