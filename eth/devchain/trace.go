package devchain

import (
	"context"
	"fmt"

	"github.com/ethereum/go-ethereum/core"
	"github.com/ethereum/go-ethereum/core/tracing"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/core/vm"
)

// Trace runs a transaction of a recent block again under geth's tracing hooks, and returns it.
func (c *Chain) Trace(ctx context.Context, receipt *types.Receipt, hooks *tracing.Hooks) (*types.Transaction, error) {
	block, rules := c.backend.BlockChain().GetBlockByHash(receipt.BlockHash), c.backend.BlockChain().Config()
	if block == nil {
		return nil, fmt.Errorf("the chain has no block %s", receipt.BlockHash)
	}
	tx, environment, state, release, err := c.backend.APIBackend.StateAtTransaction(ctx, block, int(receipt.TransactionIndex))
	if err != nil {
		return nil, err
	}
	defer release()
	message, err := core.TransactionToMessage(tx, types.LatestSigner(rules), block.BaseFee())
	if err != nil {
		return nil, err
	}
	_, err = core.ApplyMessage(vm.NewEVM(environment, state, rules, vm.Config{Tracer: hooks}), message, core.NewGasPool(block.GasLimit()))
	return tx, err
}
