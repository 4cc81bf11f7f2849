package regtest

import (
	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest/internal/wallet"
)

// Pay puts a signed segwit payment from the node's wallet in the mempool and
// returns its id. The outputs keep their positions, and change follows them.
func (n *Node) Pay(outputs ...*wire.TxOut) (chainhash.Hash, error) {
	return n.pay(wallet.Payment{Outputs: outputs, AddInputs: true})
}

func (n *Node) pay(payment wallet.Payment) (chainhash.Hash, error) {
	n.mu.Lock()
	defer n.mu.Unlock()
	if n.closed {
		return chainhash.Hash{}, errClosed
	}
	tx, err := n.wallet.Pay(n.spendable, payment)
	if err != nil {
		return chainhash.Hash{}, err
	}
	return n.accept(tx)
}

// Send puts a signed transaction in the mempool, if it is valid, and returns its id.
// It replaces those that spend the same coins if it pays their fees and its own relay.
func (n *Node) Send(tx *wire.MsgTx) (chainhash.Hash, error) {
	n.mu.Lock()
	defer n.mu.Unlock()
	if n.closed {
		return chainhash.Hash{}, errClosed
	}
	return n.accept(tx.Copy())
}

func (n *Node) accept(tx *wire.MsgTx) (chainhash.Hash, error) {
	if err := n.pool.add(tx); err != nil {
		return chainhash.Hash{}, err
	}
	n.coins = append(n.coins, n.wallet.Coins(tx)...)
	return tx.TxHash(), nil
}

// spendable yields the wallet's coins, oldest first, so that payments seldom
// depend on each other. Asking the chain about each makes reorgs need no undoing.
func (n *Node) spendable(yield func(wallet.Coin) bool) {
	maturity := int32(btc.Regtest.Params.CoinbaseMaturity)
	offered := map[wire.OutPoint]bool{} // A transaction that is sent again lists its coins again.
	for _, coin := range n.coins {
		if n.pool.spenders[coin.OutPoint] != nil || offered[coin.OutPoint] {
			continue
		}
		if n.pool.byID[coin.OutPoint.Hash] == nil {
			entry, err := n.chain.FetchUtxoEntry(coin.OutPoint)
			if err != nil || entry == nil || entry.IsSpent() ||
				entry.IsCoinBase() && int32(len(n.states))-entry.BlockHeight() < maturity {
				continue
			}
		}
		offered[coin.OutPoint] = true
		if !yield(coin) {
			return
		}
	}
}

func (n *Node) waitingTxIDs() []chainhash.Hash {
	n.mu.Lock()
	defer n.mu.Unlock()
	return txIDs(n.pool.all())
}

func txIDs(txs []*wire.MsgTx) []chainhash.Hash {
	ids := make([]chainhash.Hash, len(txs))
	for i, tx := range txs {
		ids[i] = tx.TxHash()
	}
	return ids
}
