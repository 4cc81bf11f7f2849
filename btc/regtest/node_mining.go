package regtest

import (
	"bytes"
	"fmt"

	"github.com/btcsuite/btcd/blockchain"
	"github.com/btcsuite/btcd/btcutil/v2"
	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/database"
	"github.com/btcsuite/btcd/mining"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
)

// TxFate says what a reorg does with the transactions of the blocks it removes.
type TxFate int

const (
	// RemineTxs returns them to the mempool, and so to the next block mined.
	RemineTxs TxFate = iota
	// DropTxs forgets them, and whatever spends from them.
	DropTxs
)

// Mine mines count blocks, starting with what is in the mempool, and returns
// their hashes. The rewards go to the wallet.
func (n *Node) Mine(count int) ([]chainhash.Hash, error) { return n.mineTo(count, n.wallet.Script) }

func (n *Node) mineTo(count int, script []byte) ([]chainhash.Hash, error) {
	n.mu.Lock()
	defer n.mu.Unlock()
	if n.closed {
		return nil, errClosed
	}
	return n.extend(count, script)
}

// Reorg replaces the last depth blocks with newLength others and returns their
// hashes. The old blocks are marked invalid, so the new branch may be shorter,
// or empty.
func (n *Node) Reorg(depth, newLength int, fate TxFate) ([]chainhash.Hash, error) {
	n.mu.Lock()
	defer n.mu.Unlock()
	return n.reorg(depth, newLength, fate)
}

// invalidate removes a block and those after it, if it is on the best chain.
func (n *Node) invalidate(hash chainhash.Hash) error {
	n.mu.Lock()
	defer n.mu.Unlock()
	at, ok := n.view.locate(hash)
	if !ok {
		return errBlockNotFound
	}
	if at.confirmations < 1 {
		return nil
	}
	_, err := n.reorg(int(at.confirmations), 0, RemineTxs)
	return err
}

func (n *Node) reorg(depth, newLength int, fate TxFate) ([]chainhash.Hash, error) {
	if n.closed {
		return nil, errClosed
	}
	if depth < 1 || depth >= len(n.states) || newLength < 0 {
		return nil, fmt.Errorf("cannot replace %d blocks with %d: the depth must be from 1 to %d, and the length 0 or more",
			depth, newLength, len(n.states)-1)
	}
	keep := len(n.states) - depth
	var returned []*wire.MsgTx
	if fate == RemineTxs {
		for _, state := range n.states[keep:] {
			block, err := n.readBlock(state.Hash)
			if err != nil {
				return nil, err
			}
			returned = append(returned, block.Transactions[1:]...)
		}
	}
	if err := n.chain.InvalidateBlock(&n.states[keep].Hash); err != nil {
		return nil, fmt.Errorf("remove block %d: %w", keep, err)
	}
	n.states = n.states[:keep]
	n.pool.reset(append(returned, n.pool.all()...))
	return n.extend(newLength, n.wallet.Script)
}

// extend mines count blocks, then shows readers the resulting chain.
func (n *Node) extend(count int, script []byte) ([]chainhash.Hash, error) {
	from := uint32(len(n.states))
	var headers []btc.Header
	defer func() { n.view.Switch(from, headers) }()
	hashes := []chainhash.Hash{}
	for range count {
		header, err := n.mineBlock(script)
		if err != nil {
			return hashes, err
		}
		headers, hashes = append(headers, header), append(hashes, header.Hash())
	}
	return hashes, nil
}

func (n *Node) mineBlock(script []byte) (btc.Header, error) {
	prev := n.states[len(n.states)-1]
	txs, fees := n.pool.oldest(blockRoom)
	reward := blockchain.CalcBlockSubsidy(int32(prev.Height+1), btc.Regtest.Params) + fees
	coinbase := n.miner.coinbase(prev.Height+1, wire.NewTxOut(reward, script))
	txs = append([]*wire.MsgTx{coinbase}, txs...)
	mining.AddWitnessCommitment(btcutil.NewTx(coinbase), wrapTxs(txs))

	// The earliest valid time gains only a second on the clock every six blocks.
	block := n.miner.seal(prev, max(n.clock.blockTime(), prev.MedianTime()+1), txs)
	best, _, err := n.chain.ProcessBlock(btcutil.NewBlock(block), blockchain.BFNone)
	if err != nil {
		return btc.Header{}, fmt.Errorf("mine block %d: %w", prev.Height+1, err)
	}
	if !best {
		return btc.Header{}, fmt.Errorf("mine block %d: it did not become the tip", prev.Height+1)
	}

	header := btc.HeaderOf(&block.Header)
	state := prev.Extend(header)
	n.states = append(n.states, state)
	n.coins = append(n.coins, n.wallet.Coins(coinbase)...)
	for _, tx := range txs {
		n.minedIn[tx.TxHash()] = state.Hash
	}
	n.pool.reset(n.pool.all()[len(txs)-1:])
	return header, nil
}

// readBlock goes to the database, since BlockChain serves only the best chain.
func (n *Node) readBlock(hash chainhash.Hash) (*wire.MsgBlock, error) {
	block := new(wire.MsgBlock)
	err := n.db.View(func(tx database.Tx) error {
		raw, err := tx.FetchBlock(&hash)
		if err != nil {
			return err
		}
		return block.Deserialize(bytes.NewReader(raw))
	})
	if err != nil {
		return nil, fmt.Errorf("read block %s: %w", hash, err)
	}
	return block, nil
}
