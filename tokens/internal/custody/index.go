// Package custody follows the coins that back a token, keeps their books, and says which of them a payout may spend.
package custody

import (
	"context"
	"slices"
	"sync"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/txscript/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/store"
	"github.com/grubrelay/grubrelay/tokens/internal/blockscan"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
	"github.com/grubrelay/grubrelay/tokens/internal/payout"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
	"github.com/grubrelay/grubrelay/tokens/internal/records"
)

// Node is a Bitcoin source that also knows coins, their spends in the mempool, and fees, as a *btc.Client does.
type Node interface {
	btc.Source
	Unspent(ctx context.Context, tip chainhash.Hash, outpoints []wire.OutPoint) ([]btc.Coin, error)
	Broadcast(ctx context.Context, tx *wire.MsgTx) error
	FindCoinsAt(ctx context.Context, scripts ...[]byte) ([]wire.OutPoint, error)
	Spenders(ctx context.Context, outpoints []wire.OutPoint) ([]*wire.MsgTx, error)
	ReplacedFees(ctx context.Context, txid chainhash.Hash) (int64, error)
	ChunkRate(ctx context.Context, txid chainhash.Hash) (int64, error)
	RelayFees(ctx context.Context) (btc.RelayFees, error)
	FeeRate(ctx context.Context, blocks int) (int64, error)
}

// movement is a transaction that pays the custody script, may spend custody's coins, or is a payout.
type movement struct {
	TxID chainhash.Hash `json:"TxID"`
	// Height is 0 in the mempool.
	Height uint32 `json:"Height"`
	// Spends are the coins of the custody script that it spends, and Heaviest the weight of the largest such input.
	Spends   []wire.OutPoint `json:"Spends,omitempty"`
	Heaviest int64           `json:"Heaviest,omitempty"`
	// MaySpend look like coins of a deposit address. Only a mint shows that one is.
	MaySpend []wire.OutPoint `json:"MaySpend,omitempty"`
	// Pays are its outputs to the custody script, and Elsewhere the sum of the others.
	Pays      []uint32 `json:"Pays,omitempty"`
	Elsewhere uint64   `json:"Elsewhere"`
	// Receives are its outputs to a wallet's deposit addresses, whose spends may not show their script.
	Receives []uint32 `json:"Receives,omitempty"`
	// Tx is the transaction without its witness, unless it is too large to be a payout.
	Tx []byte `json:"Tx,omitempty"`
}

func (m movement) coins() []wire.OutPoint { return m.outputsAt(m.Pays) }

func (m movement) outputsAt(indices []uint32) []wire.OutPoint {
	outputs := make([]wire.OutPoint, len(indices))
	for i, index := range indices {
		outputs[i] = wire.OutPoint{Hash: m.TxID, Index: index}
	}
	return outputs
}

// remember adds its outputs to what movementOf takes as known.
func (m movement) remember(known map[wire.OutPoint]bool) {
	for _, coin := range m.coins() {
		known[coin] = true
	}
	for _, deposit := range m.outputsAt(m.Receives) {
		known[deposit] = false
	}
}

// movementOf knows a spend by its coin or else by its script, since the coin's block may be pruned.
// known is true of a coin at a custody script, and false of one at a deposit address.
func movementOf(token *onchain.Token, tx *wire.MsgTx, height uint32, known map[wire.OutPoint]bool) (m movement, concerned bool) {
	for _, in := range tx.TxIn {
		opened, err := txscript.ComputePkScript(in.SignatureScript, in.Witness)
		atCustody, isKnown := known[in.PreviousOutPoint]
		switch {
		case atCustody || err == nil && token.IsCustody(opened.Script()):
			m.Spends = append(m.Spends, in.PreviousOutPoint)
			m.Heaviest = max(m.Heaviest, payout.InputWeight(in))
		case isKnown || token.Addresses != nil && token.Addresses.MaySpend(in):
			m.MaySpend = append(m.MaySpend, in.PreviousOutPoint)
		}
	}
	for i, out := range tx.TxOut {
		if token.IsCustody(out.PkScript) {
			m.Pays = append(m.Pays, uint32(i))
			continue
		}
		m.Elsewhere += uint64(out.Value)
		if token.Addresses != nil && token.Addresses.Owns(out.PkScript) {
			m.Receives = append(m.Receives, uint32(i))
		}
	}
	if len(m.Spends)+len(m.MaySpend)+len(m.Pays)+len(m.Receives) == 0 && token.Read(tx).Kind != pegtx.Payout {
		return m, false
	}
	m.TxID, m.Height = tx.TxHash(), height
	if tx.SerializeSizeStripped() <= pegtx.MaxTxBytes {
		m.Tx = pegtx.Stripped(tx)
	}
	return m, true
}

// Index is a blockscan.Indexer of the movements of custody's coins. It is safe for concurrent use.
type Index struct {
	token     *onchain.Token
	node      Node
	movements store.Table
	searched  store.Record

	// mu guards the rest. It is never held across a call to the node.
	mu sync.Mutex
	// known is what movementOf takes, once a block has needed that.
	known     map[wire.OutPoint]bool
	searching *runningSearch
	counted   count
	// coins are those of the latest books.
	coins []btc.Coin
}

// New returns the index that a store keeps under a prefix.
func New(token *onchain.Token, node Node, db *store.Store, prefix string) *Index {
	return &Index{token: token, node: node, movements: db.Table(prefix + "custody"), searched: db.Record(prefix + "custody-search")}
}

// Connect stores a block's movements.
func (x *Index) Connect(block blockscan.Block) error {
	x.mu.Lock()
	defer x.mu.Unlock()
	if x.known == nil {
		history, err := x.Load(blockscan.Position{Next: block.Height})
		if err != nil {
			return err
		}
		x.known = setOf(history.outputs)
		for _, m := range history.moves {
			m.remember(x.known)
		}
	}
	var changes []store.Change
	for _, tx := range block.Transactions {
		m, concerned := movementOf(x.token, tx, block.Height, x.known)
		if !concerned {
			continue
		}
		m.remember(x.known)
		changes = append(changes, records.Set(blockscan.TxKey(m.Height, m.TxID), m))
	}
	return records.Write(x.movements, changes)
}

// Disconnect forgets the movements from a height up. Their outputs stay known, since they pay custody in any chain.
func (x *Index) Disconnect(from uint32) error { return blockscan.DropFrom(from, x.movements) }

// History is what an index holds at a position.
type History struct {
	Scanned blockscan.Position
	// moves has the oldest first, and outputs every known output to the custody script.
	moves   []movement
	outputs []wire.OutPoint
	// searchedAt is the first block after the node's search for such outputs, or 0 without one.
	searchedAt uint32
}

// Load reads the index, which is at the given position.
func (x *Index) Load(at blockscan.Position) (History, error) {
	found, err := x.lastSearch()
	if err != nil {
		return History{}, err
	}
	h := History{Scanned: at}
	if found != nil {
		h.outputs, h.searchedAt = found.Coins, found.Next
	}
	err = records.Each(x.movements, func(_ []byte, m movement) error {
		if m.Height < at.Next {
			h.moves = append(h.moves, m)
			h.outputs = append(h.outputs, m.coins()...)
		}
		return nil
	})
	slices.Reverse(h.moves)
	return h, err
}

func setOf[T comparable](items []T) map[T]bool {
	set := make(map[T]bool, len(items))
	for _, item := range items {
		set[item] = true
	}
	return set
}
