package btc

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/internal/setting"
)

// DefaultScanDepth is a day of blocks, a fair bound for FindTx.
const DefaultScanDepth = 144

// FindTx returns the height of the best-chain block that holds txid. It asks
// the source if that is a TxLocator, and otherwise, or without an answer,
// reads up to depth blocks from the tip down. It fails with ErrUnconfirmed or
// ErrNotFound.
func FindTx(ctx context.Context, src Source, txid chainhash.Hash, depth int) (uint32, error) {
	locator, ok := src.(TxLocator)
	if ok {
		if height, err := locator.TxHeight(ctx, txid); !errors.Is(err, ErrNotFound) {
			return height, err
		}
	}
	tip, hash, err := src.Tip(ctx)
	if err != nil {
		return 0, err
	}
	scanned := 0
	for ; scanned < depth && int64(scanned) <= int64(tip); scanned++ {
		block, err := src.Block(ctx, hash)
		if errors.Is(err, ErrPruned) {
			break
		}
		if err != nil {
			return 0, err
		}
		if slices.ContainsFunc(block.Transactions, func(tx *wire.MsgTx) bool { return tx.TxHash() == txid }) {
			return tip - uint32(scanned), nil
		}
		hash = block.Header.PrevBlock
	}
	return 0, fmt.Errorf("transaction %s %w in the last %d blocks: check the id, or give the "+setting.BlockHeight,
		txid, ErrNotFound, scanned)
}

// ProveTx proves txid against the best chain's block at the given height.
func ProveTx(ctx context.Context, src Source, txid chainhash.Hash, height uint32) (TxProof, error) {
	block, err := blockAt(ctx, src, height)
	if err != nil {
		return TxProof{}, err
	}
	prover, err := NewProver(block)
	if err != nil {
		return TxProof{}, err
	}
	proof, err := prover.Prove(txid)
	if err != nil {
		return TxProof{}, fmt.Errorf("%w at height %d", err, height)
	}
	return proof, nil
}

func blockAt(ctx context.Context, src Source, height uint32) (*wire.MsgBlock, error) {
	headers, err := src.Headers(ctx, height, 1)
	if err != nil {
		return nil, err
	}
	if len(headers) == 0 {
		return nil, fmt.Errorf("block %d %w: it is above the Bitcoin node's tip", height, ErrNotFound)
	}
	block, err := src.Block(ctx, headers[0].Hash())
	if err != nil {
		return nil, fmt.Errorf("read block %d: %w", height, err)
	}
	return block, nil
}
