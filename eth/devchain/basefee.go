package devchain

import (
	"math/big"

	"github.com/ethereum/go-ethereum/core/rawdb"
	"github.com/ethereum/go-ethereum/core/types"
)

// SetBaseFee holds the base fee at so many wei a gas. From then on an empty block, which
// sets the fee anew, follows each that is mined. Nil lets the fee fall again.
func (c *Chain) SetBaseFee(wei *big.Int) error {
	return c.change(func() error {
		c.baseFee = wei
		if err := c.restoreBaseFee(); err != nil {
			return err
		}
		return c.mineWaiting()
	})
}

// restoreBaseFee adds an empty block that says it was half full, so that the next one has the same
// base fee. Consensus would refuse it, so it is written past the checks.
func (c *Chain) restoreBaseFee() error {
	if c.baseFee == nil {
		return nil
	}
	empty, err := c.build(c.head(), nil, true)
	if err != nil {
		return err
	}
	header := empty.Header()
	header.BaseFee, header.GasUsed = c.baseFee, header.GasLimit/2
	block := types.NewBlockWithHeader(header).WithBody(*empty.Body())
	rawdb.WriteBlock(c.backend.ChainDb(), block)
	rawdb.WriteReceipts(c.backend.ChainDb(), block.Hash(), block.NumberU64(), nil)
	_, err = c.backend.BlockChain().SetCanonical(block)
	return err
}
