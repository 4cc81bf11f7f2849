package eth

import (
	"context"
	"fmt"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
)

// MinedTx is the part of a transaction that every type has.
type MinedTx struct {
	Hash common.Hash
	To   *common.Address // nil for a deployment
	Data []byte
}

// fullBlock is a block with its transactions, as nodes send it.
type fullBlock struct {
	header
	Transactions []struct {
		Hash  common.Hash     `json:"hash"`
		From  common.Address  `json:"from"`
		Nonce *hexutil.Uint64 `json:"nonce"`
		To    *common.Address `json:"to"`
		Input hexutil.Bytes   `json:"input"`
	} `json:"transactions"`
}

// Transactions returns a block and its transactions, of whatever type.
func (c *Client) Transactions(ctx context.Context, number uint64) (Block, []MinedTx, error) {
	full, err := required[fullBlock](ctx, c, "eth_getBlockByNumber", hexutil.Uint64(number), true)
	if err != nil {
		return Block{}, nil, fmt.Errorf("reading block %d: %w", number, err)
	}
	txs := make([]MinedTx, len(full.Transactions))
	for i, tx := range full.Transactions {
		txs[i] = MinedTx{Hash: tx.Hash, To: tx.To, Data: tx.Input}
	}
	return full.block(), txs, nil
}

// holds reports whether an endpoint has a transaction, mined or not. One may have taken it before the next refused it.
func (c *Client) holds(ctx context.Context, hash common.Hash) (bool, error) {
	var held *struct{}
	if err := c.call(ctx, &held, "eth_getTransactionByHash", hash); err != nil {
		return false, err
	}
	if held == nil && len(c.endpoints) > 1 {
		held, _ = find(ctx, c, func(*struct{}) bool { return true }, "eth_getTransactionByHash", hash) // A spare that fails changes nothing.
	}
	return held != nil, nil
}
