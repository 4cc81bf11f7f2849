package btc

import (
	"context"
	"errors"
	"fmt"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/internal/setting"
)

// Outpoint names an output by its transaction and its number.
type Outpoint = wire.OutPoint

// Spend is the transaction of the best chain that spends an outpoint.
type Spend struct {
	TxID   chainhash.Hash `json:"txid"`
	Height uint32         `json:"height"`
}

// coinLister is a Source that knows which outputs are unspent.
type coinLister interface {
	Unspent(ctx context.Context, tip chainhash.Hash, outpoints []wire.OutPoint) ([]Coin, error)
}

// FindSpend looks for the spend of an outpoint in the block at a height or, with height 0, in the last
// DefaultScanDepth blocks, since nodes keep no index of spends. It fails with ErrNotFound.
func FindSpend(ctx context.Context, src Source, outpoint wire.OutPoint, height uint32) (Spend, error) {
	if height != 0 {
		return findSpendAt(ctx, src, outpoint, height)
	}
	tip, hash, err := src.Tip(ctx)
	if err != nil {
		return Spend{}, err
	}
	lister, ok := src.(coinLister)
	if ok {
		// This only spares the search, so a node that refuses the call is searched.
		coins, _ := lister.Unspent(ctx, hash, []wire.OutPoint{outpoint})
		if len(coins) > 0 {
			return Spend{}, fmt.Errorf("a spend of %s is %w: it is unspent at block %d", outpoint, ErrNotFound, tip)
		}
	}
	scanned := uint32(0)
	for ; scanned < DefaultScanDepth && scanned <= tip; scanned++ {
		block, err := src.Block(ctx, hash)
		if errors.Is(err, ErrPruned) {
			break
		}
		if err != nil {
			return Spend{}, err
		}
		txid, found := spenderIn(block, outpoint)
		if found {
			return Spend{txid, tip - scanned}, nil
		}
		hash = block.Header.PrevBlock
	}
	return Spend{}, fmt.Errorf("a spend of %s is %w in the last %d blocks: check the outpoint, or give the "+setting.BlockHeight,
		outpoint, ErrNotFound, scanned)
}

func findSpendAt(ctx context.Context, src Source, outpoint wire.OutPoint, height uint32) (Spend, error) {
	block, err := blockAt(ctx, src, height)
	if err != nil {
		return Spend{}, err
	}
	txid, found := spenderIn(block, outpoint)
	if !found {
		return Spend{}, fmt.Errorf("a spend of %s is %w in block %d", outpoint, ErrNotFound, height)
	}
	return Spend{txid, height}, nil
}

func spenderIn(block *wire.MsgBlock, outpoint wire.OutPoint) (txid chainhash.Hash, found bool) {
	for _, tx := range block.Transactions {
		if spends(tx, outpoint) {
			return tx.TxHash(), true
		}
	}
	return txid, false
}
