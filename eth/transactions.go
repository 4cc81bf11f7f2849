package eth

import (
	"context"
	"fmt"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
)

// MinedTx is the part of a transaction that every type has.
type MinedTx struct {
	Hash common.Hash
	To   *common.Address // nil for a deployment
	Data []byte
}

// Transactions returns a block and its transactions, of whatever type.
func (c *Client) Transactions(ctx context.Context, number uint64) (Block, []MinedTx, error) {
	full, err := required[struct {
		header
		Transactions []struct {
			Hash  common.Hash     `json:"hash"`
			To    *common.Address `json:"to"`
			Input hexutil.Bytes   `json:"input"`
		} `json:"transactions"`
	}](ctx, c, "eth_getBlockByNumber", hexutil.Uint64(number), true)
	if err != nil {
		return Block{}, nil, fmt.Errorf("reading block %d: %w", number, err)
	}
	txs := make([]MinedTx, len(full.Transactions))
	for i, tx := range full.Transactions {
		txs[i] = MinedTx{Hash: tx.Hash, To: tx.To, Data: tx.Input}
	}
	return full.block(), txs, nil
}

// Receipt returns a mined transaction's receipt. If the endpoint has none, which
// may be lag, the error is ErrUnavailable.
func (c *Client) Receipt(ctx context.Context, hash common.Hash) (*types.Receipt, error) {
	receipt, err := c.findReceipt(ctx, hash)
	if err == nil && receipt == nil {
		err = unavailable(fmt.Sprintf("the Ethereum endpoint has no receipt for transaction %s", hash))
	}
	return receipt, err
}

// findReceipt returns nil and nil for a transaction that is not mined.
func (c *Client) findReceipt(ctx context.Context, hash common.Hash) (*types.Receipt, error) {
	var receipt *types.Receipt
	err := c.call(ctx, &receipt, "eth_getTransactionReceipt", hash)
	if err != nil || receipt == nil || receipt.TxHash != hash || receipt.BlockNumber == nil {
		return nil, err
	}
	return receipt, nil
}
