package eth

import (
	"context"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
)

// CallIn is Call in one particular block. Unlike a number, its hash cannot be
// answered from another branch. A node that lacks it gives ErrUnavailable.
func (c *Client) CallIn(ctx context.Context, block Block, to common.Address, data []byte) ([]byte, error) {
	return c.slot.reply(func(head *header) bool { return head.Hash == block.Hash }, to, data, func() ([]byte, error) {
		return inForm(&c.callByHash, func() ([]byte, error) {
			return c.bytes(ctx, "eth_call", callArgs{To: &to, Data: data}, struct {
				Hash common.Hash `json:"blockHash"`
			}{block.Hash})
		}, func() ([]byte, error) {
			return c.bytes(ctx, "eth_call", callArgs{To: &to, Data: data}, hexutil.Uint64(block.Number))
		})
	})
}
