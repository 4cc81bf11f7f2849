package devchain

import (
	"context"
	"errors"
	"math/big"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core"
	"github.com/ethereum/go-ethereum/core/rawdb"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"
	geth "github.com/ethereum/go-ethereum/eth"
	"github.com/ethereum/go-ethereum/eth/ethconfig"
	"github.com/ethereum/go-ethereum/eth/filters"
	"github.com/ethereum/go-ethereum/node"
	"github.com/ethereum/go-ethereum/p2p"
	"github.com/ethereum/go-ethereum/params"
	"github.com/ethereum/go-ethereum/rpc"

	"github.com/grubrelay/grubrelay/eth"
)

// restingBaseFee is where the base fee of nearly empty blocks stops falling.
// Starting there keeps the gas price steady for a whole run.
const restingBaseFee = 7

func genesis(fork eth.Schedule, at time.Time) *core.Genesis {
	// geth's dev config enables Bogota without Amsterdam, like no real network.
	rules := *params.AllDevChainProtocolChanges
	rules.BogotaTime = nil
	if fork == eth.Amsterdam {
		rules.AmsterdamTime = new(uint64)
	}
	alloc := core.SystemContractAllocs()
	// These two are written to by every block, at a third of its cost.
	// They are optional, and no transaction's gas depends on them.
	delete(alloc, params.BeaconRootsAddress)
	delete(alloc, params.HistoryStorageAddress)
	funds := new(big.Int).Mul(big.NewInt(1_000_000), big.NewInt(params.Ether))
	for _, key := range keys() {
		alloc[crypto.PubkeyToAddress(key.PublicKey)] = types.Account{Balance: funds}
	}
	return &core.Genesis{
		Config: &rules, Alloc: alloc, Timestamp: uint64(at.Unix()),
		GasLimit: ethconfig.Defaults.Miner.GasCeil, BaseFee: big.NewInt(restingBaseFee), Difficulty: new(big.Int),
	}
}

// startNode starts geth without disk, peers or listeners.
func (c *Chain) startNode(fork eth.Schedule, at time.Time) (err error) {
	config := ethconfig.Defaults
	config.Genesis = genesis(fork, at)
	config.SyncMode = ethconfig.FullSync
	config.StateScheme = rawdb.HashScheme
	config.TrieCleanCache, config.TrieDirtyCache, config.SnapshotCache = 0, 64, 0
	config.NoPrefetch = true
	config.TransactionHistory = 0 // all of it
	config.LogNoHistory = true
	config.TxPool.NoLocals = true
	config.Miner.GasPrice = c.tip

	if c.stack, err = node.New(&node.Config{P2P: p2p.Config{NoDiscovery: true, NoDial: true}}); err != nil {
		return err
	}
	if c.backend, err = geth.New(c.stack, &config); err == nil {
		err = c.stack.Start()
	}
	if err == nil {
		c.finalize(c.head())
		err = c.registerAPIs()
	}
	if err != nil {
		return errors.Join(err, c.stack.Close())
	}
	return nil
}

// submitter is geth's own eth_sendRawTransaction, whose type is internal.
type submitter interface {
	SendRawTransaction(context.Context, hexutil.Bytes) (common.Hash, error)
}

// registerAPIs serves geth's public namespaces. The admin and debug ones stay
// off, since they read and write files.
func (c *Chain) registerAPIs() error {
	c.server = rpc.NewServer()
	own := &minerAPI{chain: c}
	logs := filters.NewFilterAPI(filters.NewFilterSystem(c.backend.APIBackend, filters.Config{}))
	apis := append(c.backend.APIs(), rpc.API{Namespace: "eth", Service: logs})
	for _, api := range apis {
		pool, ok := api.Service.(submitter)
		if ok {
			own.pool = pool
		}
		if api.Namespace == "eth" || api.Namespace == "net" || api.Namespace == "txpool" {
			if err := c.server.RegisterName(api.Namespace, api.Service); err != nil {
				return err
			}
		}
	}
	return errors.Join(c.server.RegisterName("eth", own), c.server.RegisterName("evm", clockAPI{c}))
}

// minerAPI replaces the methods of geth that depend on how blocks are made.
type minerAPI struct {
	chain *Chain
	pool  submitter
}

// SendRawTransaction mines a transaction that is ready without the pool, whose
// background work costs more than the block. Any other goes the usual way, to
// wait or to be refused in geth's words.
func (api *minerAPI) SendRawTransaction(ctx context.Context, signed hexutil.Bytes) (common.Hash, error) {
	c, tx := api.chain, new(types.Transaction)
	if err := tx.UnmarshalBinary(signed); err != nil {
		return common.Hash{}, err
	}
	return tx.Hash(), c.change(func() error {
		if c.skipsPool(tx) && c.mine(tx) == nil {
			return nil
		}
		if err := c.backend.TxPool().Sync(); err != nil {
			return err
		}
		if _, err := api.pool.SendRawTransaction(ctx, signed); err != nil {
			return err
		}
		return c.mineWaiting()
	})
}

// MaxPriorityFeePerGas returns the tip that gets a transaction mined.
func (api *minerAPI) MaxPriorityFeePerGas() *hexutil.Big {
	api.chain.mu.Lock()
	defer api.chain.mu.Unlock()
	return (*hexutil.Big)(api.chain.tip)
}

// GasPrice returns the same for legacy transactions, with room for the base fee.
func (api *minerAPI) GasPrice() *hexutil.Big {
	price := new(big.Int).Lsh(api.chain.head().BaseFee, 1)
	return (*hexutil.Big)(price.Add(price, api.MaxPriorityFeePerGas().ToInt()))
}
