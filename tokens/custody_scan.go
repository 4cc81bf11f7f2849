package tokens

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/txscript/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/store"
	"github.com/grubrelay/grubrelay/tokens/internal/payout"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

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
	Elsewhere Amount   `json:"Elsewhere"`
	// Tx is the transaction without its witness, unless it is too large to be a payout.
	Tx []byte `json:"Tx,omitempty"`
}

// search is what a search of all unspent outputs found at the custody script.
type search struct {
	Coins []wire.OutPoint `json:"Coins"`
	// Next is the height below which no pruned block can hide a coin from it.
	Next uint32 `json:"Next"`
}

// custodyLog keeps the movements of custody's coins. It has a cursor of its
// own, so that it fills itself in a store that has only the ledger's payments.
type custodyLog struct {
	scanner
	movements store.Table
	searched  store.Record
	// known has every output to the custody script, once a scan has loaded it.
	known map[wire.OutPoint]bool

	searchMu sync.Mutex
	running  *runningSearch
}

type runningSearch struct {
	search
	err  error
	done chan struct{}
}

func newCustodyLog(token *Token, bitcoin btc.Source, db *store.Store, name string) *custodyLog {
	c := &custodyLog{
		scanner:   scanner{token: token, bitcoin: bitcoin, cursor: db.Record(name + "custody-cursor")},
		movements: db.Table(name + "custody"),
		searched:  db.Record(name + "custody-search"),
	}
	c.tables, c.keep = []store.Table{c.movements}, c.record
	return c
}

// CatchUpCustody reads the blocks that Reserves and BuildPayout would otherwise read first, and reports as CatchUp does.
func (l *Ledger) CatchUpCustody(ctx context.Context, progress func(done, total int)) error {
	return l.custody.catchUp(ctx, progress)
}

func (c *custodyLog) record(height uint32, block *wire.MsgBlock, _ *btc.Prover) error {
	if c.known == nil {
		_, coins, err := c.load(height)
		if err != nil {
			return err
		}
		c.known = setOf(coins)
	}
	var changes []store.Change
	for _, tx := range block.Transactions {
		if m, ok := c.token.movementOf(tx, height, c.known); ok {
			for _, coin := range m.coins() {
				c.known[coin] = true
			}
			changes = append(changes, store.Change{Key: entry{TxID: m.TxID, Height: height}.txKey(), Value: encode(m)})
		}
	}
	return write(c.movements, changes)
}

// load returns the movements below a height, the oldest first, and every known output to the custody script.
func (c *custodyLog) load(below uint32) (moves []movement, coins []wire.OutPoint, err error) {
	found, _, err := c.lastSearch()
	if err != nil {
		return nil, nil, err
	}
	coins = found.Coins
	err = c.movements.Scan(func(_, value []byte) error {
		var m movement
		if err := decode(value, &m); err != nil || m.Height >= below {
			return err
		}
		moves, coins = append(moves, m), append(coins, m.coins()...)
		return nil
	})
	slices.Reverse(moves)
	return moves, coins, err
}

func (m movement) coins() []wire.OutPoint {
	coins := make([]wire.OutPoint, len(m.Pays))
	for i, index := range m.Pays {
		coins[i] = wire.OutPoint{Hash: m.TxID, Index: index}
	}
	return coins
}

func setOf[T comparable](items []T) map[T]bool {
	set := make(map[T]bool, len(items))
	for _, item := range items {
		set[item] = true
	}
	return set
}

// movementOf knows a spend by its coin or else by its script, since the coin's block may be pruned.
func (t *Token) movementOf(tx *wire.MsgTx, height uint32, known map[wire.OutPoint]bool) (m movement, concerned bool) {
	var depositPrefix []byte
	if t.custody != nil {
		depositPrefix = t.custody.DepositPrefix()
	}
	for _, in := range tx.TxIn {
		opened, err := txscript.ComputePkScript(in.SignatureScript, in.Witness)
		if known[in.PreviousOutPoint] || err == nil && bytes.Equal(opened.Script(), t.peg.Custody) {
			m.Spends, m.Heaviest = append(m.Spends, in.PreviousOutPoint), max(m.Heaviest, payout.InputWeight(in))
		} else if depositPrefix != nil && len(in.Witness) > 0 && bytes.HasPrefix(in.Witness[len(in.Witness)-1], depositPrefix) {
			m.MaySpend = append(m.MaySpend, in.PreviousOutPoint)
		}
	}
	for i, out := range tx.TxOut {
		if bytes.Equal(out.PkScript, t.peg.Custody) {
			m.Pays = append(m.Pays, uint32(i))
		} else {
			m.Elsewhere += Amount(out.Value)
		}
	}
	if len(m.Spends)+len(m.MaySpend)+len(m.Pays) == 0 && t.peg.Read(tx).Kind != pegtx.Payout {
		return m, false
	}
	m.TxID, m.Height = tx.TxHash(), height
	if tx.SerializeSizeStripped() <= pegtx.MaxTxBytes {
		var raw bytes.Buffer
		_ = tx.SerializeNoWitness(&raw) // A buffer takes anything.
		m.Tx = raw.Bytes()
	}
	return m, true
}

func (c *custodyLog) lastSearch() (found search, done bool, err error) {
	value, err := c.searched.Load()
	if err != nil || value == nil {
		return found, false, err
	}
	return found, true, decode(value, &found)
}

// findHiddenCoins has the node search for the coins that no scanned block shows: those from
// before the token, and those of pruned blocks. The search outlives a caller that gives up on it.
func (c *custodyLog) findHiddenCoins(ctx context.Context, node coinSource, at position) error {
	c.searchMu.Lock()
	last, done, err := c.lastSearch()
	if err != nil || done && at.coversSince(last.Next) {
		c.searchMu.Unlock()
		return err
	}
	if c.running == nil {
		running := &runningSearch{search: search{Next: at.Next}, done: make(chan struct{})}
		c.running = running
		go func() {
			defer close(running.done)
			running.Coins, running.err = node.FindCoins(context.WithoutCancel(ctx), c.token.peg.Custody)
		}()
	}
	running := c.running
	c.searchMu.Unlock()
	select {
	case <-running.done:
	case <-ctx.Done():
		return fmt.Errorf("the Bitcoin node is %w: it is still searching its unspent outputs for custody's, which takes minutes", btc.ErrUnavailable)
	}
	c.searchMu.Lock()
	defer c.searchMu.Unlock()
	if errors.Is(running.err, errors.ErrUnsupported) && at.coversSince(0) {
		return nil // It stays as the answer, so that the node is not asked again.
	}
	c.running = nil
	if running.err != nil {
		return fmt.Errorf("find custody's coins that no scanned block shows: %w", running.err)
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	c.known = nil
	return c.searched.Save(encode(search{append(last.Coins, running.Coins...), running.Next}))
}
