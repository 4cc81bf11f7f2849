package devchain

import (
	"context"
	"fmt"
	"math/big"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/rawdb"
	"github.com/ethereum/go-ethereum/core/txpool"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/miner"
	"github.com/ethereum/go-ethereum/params"
	"github.com/holiman/uint256"
)

// finalityDepth is two epochs, as on mainnet.
const finalityDepth = 64

// coinbase is not the zero address, whose balance tests like to check.
var coinbase = common.BytesToAddress([]byte("grubrelay dev miner."))

// Mine mines n blocks. They include whatever waits in the pool and pays enough.
func (c *Chain) Mine(n int) error {
	return c.change(func() error {
		for range n {
			if err := c.mine(); err != nil {
				return err
			}
		}
		return nil
	})
}

// AdvanceTime moves the chain's clock on by d and mines a block, which is at
// least d later than the last.
func (c *Chain) AdvanceTime(d time.Duration) error {
	if d < 0 {
		return fmt.Errorf("cannot advance time by %s: block times only rise", d)
	}
	return c.change(func() error {
		c.offset = c.settledOffset() + d
		return c.mine()
	})
}

// Finalize finalizes the head. Otherwise blocks are final once 64 deep.
func (c *Chain) Finalize() error {
	return c.change(func() error {
		c.finalize(c.head())
		return nil
	})
}

// SetAutomine says whether transactions are mined as they arrive. While it is
// off they wait in geth's pool for Mine.
func (c *Chain) SetAutomine(on bool) error {
	return c.change(func() error {
		c.manual = !on
		return c.mineWaiting()
	})
}

// SetTip makes or ends a fee spike: only transactions that tip this many wei a
// gas are mined, and the node suggests as much. It starts at 1 gwei.
func (c *Chain) SetTip(wei *big.Int) error {
	return c.change(func() error {
		c.tip = new(big.Int).Set(wei)
		if err := c.backend.Miner().SetGasTip(c.tip); err != nil {
			return err
		}
		return c.mineWaiting()
	})
}

// DropPending empties the pool, as a node's restart does.
func (c *Chain) DropPending() error {
	return c.change(func() error {
		c.backend.TxPool().Clear()
		return nil
	})
}

// Reorg replaces the last depth blocks by depth+1 others, in one step. With
// keepTxs each transaction is mined again one block later; without, they are
// lost, and so is the pool. Finalized blocks cannot be replaced.
func (c *Chain) Reorg(depth int, keepTxs bool) error {
	return c.change(func() error {
		chain := c.backend.BlockChain()
		head := c.head().Number.Uint64()
		open := head - chain.CurrentFinalBlock().Number.Uint64()
		if depth < 1 || uint64(depth) > open {
			return fmt.Errorf("cannot reorganise %d blocks: %d are not final", depth, open)
		}
		c.branches++
		fork := head - uint64(depth)
		parent := chain.GetBlockByNumber(fork)
		for number := fork; number <= head; number++ {
			var txs types.Transactions
			if keepTxs && number > fork {
				txs = chain.GetBlockByNumber(number).Transactions()
			}
			block, err := c.build(parent.Header(), txs, len(txs) == 0)
			if err != nil {
				return err
			}
			if _, err := chain.InsertBlockWithoutSetHead(context.Background(), block, false); err != nil {
				return err
			}
			parent = block
		}
		if _, err := chain.SetCanonical(parent); err != nil {
			return err
		}
		if !keepTxs {
			c.backend.TxPool().Clear()
		}
		return nil
	})
}

func (c *Chain) mineEvery(interval time.Duration) {
	ticker := time.NewTicker(interval)
	defer ticker.Stop()
	for {
		select {
		case <-ticker.C:
			_ = c.Mine(1) // fails only once closed
		case <-c.stop:
			return
		}
	}
}

func (c *Chain) wallClock() time.Time {
	if c.frozen {
		return time.Unix(0, 0)
	}
	return time.Now()
}

func (c *Chain) head() *types.Header { return c.backend.BlockChain().CurrentBlock() }

func (c *Chain) finalize(header *types.Header) {
	c.backend.BlockChain().SetFinalized(header)
	c.backend.BlockChain().SetSafe(header)
	// geth archives the blocks that its database calls final, which in memory
	// takes a scan of every key for each block. The RPC server does not read this.
	rawdb.WriteFinalizedBlockHash(c.backend.ChainDb(), common.Hash{})
}

func (c *Chain) poolIsEmpty() bool {
	pending, queued := c.backend.TxPool().Stats()
	return pending+queued == 0
}

// skipsPool reports whether tx passes the limits that only the pool and the RPC
// server enforce. Building the block checks the rest.
func (c *Chain) skipsPool(tx *types.Transaction) bool {
	const poolSizeLimit = 128 << 10
	maxFee := new(big.Int).Mul(tx.GasFeeCap(), new(big.Int).SetUint64(tx.Gas()))
	return !c.manual && c.poolIsEmpty() && tx.Type() == types.DynamicFeeTxType &&
		tx.Size() <= poolSizeLimit && tx.GasTipCapIntCmp(c.tip) >= 0 && maxFee.Cmp(big.NewInt(params.Ether)) <= 0
}

// mineWaiting mines a block if automine is on and the pool has something for it.
func (c *Chain) mineWaiting() error {
	pool := c.backend.TxPool()
	if err := pool.Sync(); err != nil || c.manual {
		return err
	}
	_, ready := pool.Pending(txpool.PendingFilter{MinTip: uint256.MustFromBig(c.tip), BaseFee: uint256.MustFromBig(c.head().BaseFee)})
	if ready == 0 {
		return nil
	}
	return c.mine()
}

// mine adds a block with the given transactions, or else with the pool's.
func (c *Chain) mine(txs ...*types.Transaction) error {
	fromPool := len(txs) == 0 && !c.poolIsEmpty()
	if fromPool {
		if err := c.backend.TxPool().Sync(); err != nil {
			return err
		}
	}
	block, err := c.build(c.head(), txs, len(txs) == 0 && !fromPool)
	if err != nil {
		return err
	}
	chain := c.backend.BlockChain()
	if _, err := chain.InsertChain(types.Blocks{block}); err != nil {
		return err
	}
	if err := c.restoreBaseFee(); err != nil {
		return err
	}
	number := block.NumberU64()
	if number > chain.CurrentFinalBlock().Number.Uint64()+finalityDepth {
		c.finalize(chain.GetHeaderByNumber(number - finalityDepth))
	}
	if fromPool {
		return c.backend.TxPool().Sync()
	}
	return nil
}

func (c *Chain) build(parent *types.Header, txs types.Transactions, empty bool) (*types.Block, error) {
	slot := parent.Number.Uint64() + 1
	block, _, err := c.backend.Miner().BuildTestingPayload(&miner.BuildPayloadArgs{
		Parent:       parent.Hash(),
		Timestamp:    max(parent.Time+1, uint64(c.wallClock().Add(c.offset).Unix())),
		FeeRecipient: coinbase,
		Random:       uint256.NewInt(c.branches + 1).Bytes32(),
		BeaconRoot:   new(common.Hash),
		SlotNum:      &slot,
	}, txs, empty, nil)
	return block, err
}
