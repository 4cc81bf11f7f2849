package regtest

import (
	"context"
	"errors"
	"fmt"
	"os"
	"sync"

	"github.com/btcsuite/btcd/blockchain"
	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/database"
	_ "github.com/btcsuite/btcd/database/ffldb" // Registers the driver.
	"github.com/btcsuite/btcd/txscript/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest/internal/wallet"
)

// startHeight leaves a new node's wallet about ten rewards that have matured.
const startHeight = 110

var errClosed = errors.New("the regtest node is closed")

// Node is a regtest node with a funded wallet, a mempool and a transaction
// index. btcd's consensus code validates each of its blocks. It is a btc.Source
// and a btc.TxLocator, and is safe for concurrent use.
type Node struct {
	dir    string
	db     database.DB
	chain  *blockchain.BlockChain
	wallet *wallet.Wallet
	clock  clock
	view   *Playback // What readers see. A reorg reaches it in one step.

	mu      sync.Mutex
	closed  bool
	miner   *Miner
	pool    mempool
	states  []btc.State                       // Of the best chain, by height.
	coins   []wallet.Coin                     // All that the wallet ever got, oldest first.
	minedIn map[chainhash.Hash]chainhash.Hash // From txid to its latest block.
}

// NewNode starts a node at height 110. It keeps its blocks in a temporary
// folder, which Close removes.
func NewNode() (*Node, error) {
	dir, err := os.MkdirTemp("", "grubrelay-regtest-")
	if err != nil {
		return nil, fmt.Errorf("start the regtest node: %w", err)
	}
	n := &Node{dir: dir, miner: NewMiner(btc.Regtest, 0), minedIn: map[chainhash.Hash]chainhash.Hash{}}
	if err := n.start(); err != nil {
		return nil, errors.Join(fmt.Errorf("start the regtest node: %w", err), n.Close())
	}
	return n, nil
}

func (n *Node) start() (err error) {
	params := btc.Regtest.Params
	if n.wallet, err = wallet.New(); err != nil {
		return err
	}
	if n.db, err = database.Create("ffldb", n.dir, params.Net); err != nil {
		return err
	}
	n.clock.MedianTimeSource = blockchain.NewMedianTime()
	signatures := txscript.NewSigCache(1 << 12)
	n.chain, err = blockchain.New(&blockchain.Config{
		DB:               n.db,
		ChainParams:      params,
		TimeSource:       &n.clock,
		SigCache:         signatures,
		UtxoCacheMaxSize: 1 << 20,
	})
	if err != nil {
		return err
	}
	n.pool = mempool{chain: n.chain, signatures: signatures}
	n.pool.reset(nil)
	n.view = NewPlayback(btc.Regtest, 0, []btc.Header{btc.HeaderOf(&params.GenesisBlock.Header)}, n.readBlock)
	genesis, err := btc.Anchor(context.Background(), n.view, 0)
	if err != nil {
		return err
	}
	n.states = []btc.State{genesis}
	_, err = n.Mine(startHeight)
	return err
}

// Close stops the node and deletes its blocks. It may be called again.
func (n *Node) Close() error {
	n.mu.Lock()
	defer n.mu.Unlock()
	var err error
	if !n.closed && n.db != nil {
		err = n.db.Close()
	}
	n.closed = true
	return errors.Join(err, os.RemoveAll(n.dir))
}

// Network returns btc.Regtest.
func (n *Node) Network(ctx context.Context) (btc.Network, error) { return n.view.Network(ctx) }

// Tip returns the height and hash of the best block.
func (n *Node) Tip(ctx context.Context) (uint32, chainhash.Hash, error) { return n.view.Tip(ctx) }

// Headers returns up to count headers of the best chain from a height on.
func (n *Node) Headers(ctx context.Context, from uint32, count int) ([]btc.Header, error) {
	return n.view.Headers(ctx, from, count)
}

// Block returns a block, even one that a reorg has removed.
func (n *Node) Block(ctx context.Context, hash chainhash.Hash) (*wire.MsgBlock, error) {
	return n.view.Block(ctx, hash)
}

// TxHeight returns the height of the best-chain block that holds txid.
func (n *Node) TxHeight(_ context.Context, txid chainhash.Hash) (uint32, error) {
	waiting, at, err := n.locateTx(txid)
	if waiting != nil {
		return 0, fmt.Errorf("transaction %s is %w: wait until it is mined", txid, btc.ErrUnconfirmed)
	}
	return at.height, err
}

// locateTx returns either a transaction of the mempool or the block of a mined one.
func (n *Node) locateTx(txid chainhash.Hash) (*wire.MsgTx, place, error) {
	n.mu.Lock()
	defer n.mu.Unlock()
	tx := n.pool.byID[txid]
	if tx != nil {
		return tx.MsgTx(), place{}, nil
	}
	at, ok := n.view.locate(n.minedIn[txid])
	if ok && at.confirmations > 0 {
		return nil, at, nil
	}
	return nil, place{}, fmt.Errorf("transaction %s %w", txid, btc.ErrNotFound)
}

func (n *Node) playback() *Playback { return n.view }
