package eth

import (
	"context"
	"encoding/json"
	"fmt"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
)

// wireReceipt is a receipt as nodes send it. geth's decoder takes a missing status for a failure.
type wireReceipt struct {
	receipt   types.Receipt
	hasStatus bool
	rollup    opReceiptFees
}

func (w *wireReceipt) UnmarshalJSON(text []byte) error {
	var outcome struct {
		Status *hexutil.Uint64 `json:"status"`
	}
	if err := json.Unmarshal(text, &outcome); err != nil {
		return err
	}
	w.hasStatus = outcome.Status != nil
	if err := json.Unmarshal(text, &w.rollup); err != nil {
		return err
	}
	return json.Unmarshal(text, &w.receipt)
}

// tellsOf reports whether the receipt says where a transaction was mined, and how it ended.
func (w *wireReceipt) tellsOf(hash common.Hash) bool {
	return w != nil && w.receipt.TxHash == hash && w.receipt.BlockNumber != nil && w.hasStatus
}

// accept keeps a rollup's fees for Paid.
func (c *Client) accept(w *wireReceipt) *types.Receipt {
	surcharge := w.rollup.total(w.receipt.GasUsed)
	if surcharge.Sign() > 0 {
		c.surcharges.Add(w.receipt.TxHash, surcharge)
	}
	return &w.receipt
}

// Receipt returns a mined transaction's receipt. If no endpoint has one, which
// may be lag, the error is ErrUnavailable.
func (c *Client) Receipt(ctx context.Context, hash common.Hash) (*types.Receipt, error) {
	receipt, err := c.findReceipt(ctx, hash)
	if err == nil && receipt == nil {
		receipt, _ = c.receiptFromAny(ctx, hash) // A spare that fails changes nothing.
	}
	if err == nil && receipt == nil {
		err = unavailable(fmt.Sprintf("the Ethereum endpoint has no receipt for transaction %s", hash))
	}
	return receipt, err
}

// findReceipt returns nil and nil for a transaction that is not mined, as far as one endpoint's index knows.
func (c *Client) findReceipt(ctx context.Context, hash common.Hash) (*types.Receipt, error) {
	var found *wireReceipt
	err := c.call(ctx, &found, "eth_getTransactionReceipt", hash)
	if err != nil || !found.tellsOf(hash) {
		return nil, err
	}
	return c.accept(found), nil
}

// receiptFromAny asks every endpoint, since nodes prune their index of transactions, and some have gaps in it.
func (c *Client) receiptFromAny(ctx context.Context, hash common.Hash) (*types.Receipt, error) {
	found, err := find(ctx, c, func(w *wireReceipt) bool { return w.tellsOf(hash) }, "eth_getTransactionReceipt", hash)
	if found == nil {
		return nil, err
	}
	return c.accept(found), nil
}

// receiptInBlock needs no index. It returns nil if no endpoint gives the receipt.
func (c *Client) receiptInBlock(ctx context.Context, block, hash common.Hash) *types.Receipt {
	position := func(receipts *[]*wireReceipt) int {
		return slices.IndexFunc(*receipts, func(w *wireReceipt) bool { return w.tellsOf(hash) })
	}
	receipts, _ := find(ctx, c, func(receipts *[]*wireReceipt) bool { return position(receipts) >= 0 }, "eth_getBlockReceipts", block)
	if receipts == nil {
		return nil
	}
	return c.accept((*receipts)[position(receipts)])
}
