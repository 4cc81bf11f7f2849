// Package payments keeps a token's deposits, payouts and stray payments, from their block until Ethereum has finalized their end.
package payments

import (
	"bytes"
	"fmt"
	"slices"
	"sync"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/store"
	"github.com/grubrelay/grubrelay/tokens/internal/blockscan"
	"github.com/grubrelay/grubrelay/tokens/internal/issuance"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
	"github.com/grubrelay/grubrelay/tokens/internal/records"
	"github.com/grubrelay/grubrelay/tokens/internal/watchlist"
)

// ProofsTable ends the name of the table that FindProof takes.
const ProofsTable = "proofs"

// Index is a blockscan.Indexer. It is safe for concurrent use.
type Index struct {
	token  *onchain.Token
	watch  *watchlist.List
	issued *issuance.Book

	// mu guards the tables. It is never held across a call to a node.
	mu sync.Mutex
	// An entry is in waiting until Ethereum has finalized all that can come of it, and then in settled.
	waiting, settled store.Table
	// proofs has a proof of each waiting entry, since the node may prune its block.
	proofs store.Table
}

// New returns the index that a store keeps under a prefix.
func New(token *onchain.Token, watch *watchlist.List, issued *issuance.Book, db *store.Store, prefix string) *Index {
	return &Index{
		token: token, watch: watch, issued: issued,
		waiting: db.Table(prefix + "waiting"), settled: db.Table(prefix + "settled"), proofs: db.Table(prefix + ProofsTable),
	}
}

// Find returns the entries that a block has for the accounts that are watched now. It does not wait for the tables.
func (x *Index) Find(block *wire.MsgBlock, height uint32, visit func(position int, e Entry) error) error {
	if err := x.watch.Load(); err != nil {
		return err
	}
	for i, tx := range block.Transactions {
		found := append(markerEntries(x.token.Peg, tx), addressEntries(x.token.Peg, tx, x.accountOf)...)
		if len(found) == 0 {
			continue
		}
		txid := tx.TxHash()
		for _, e := range found {
			e.TxID, e.Height = txid, height
			if err := visit(i, e); err != nil {
				return err
			}
		}
	}
	return nil
}

// Connect stores a block's entries, with a proof for those that wait. Given a block again, it adds only what is new.
func (x *Index) Connect(block blockscan.Block) error {
	x.mu.Lock()
	defer x.mu.Unlock()
	var proofs, waiting, settled []store.Change
	var paid []common.Address
	proven := -1
	err := x.Find(block.MsgBlock, block.Height, func(position int, e Entry) error {
		known, err := x.has(e)
		if err != nil || known {
			return err
		}
		if e.Kind == pegtx.Stray {
			settled = append(settled, records.Set(e.key(), e))
			return nil
		}
		waiting = append(waiting, records.Set(e.key(), e))
		if len(e.Outputs) > 0 {
			paid = append(paid, e.Recipient)
		}
		if position == proven {
			return nil
		}
		proof, err := block.Prover.ProveIndex(position)
		proofs, proven = append(proofs, records.Set(e.txKey(), proof)), position
		return err
	})
	if err != nil {
		return err
	}
	if err := x.watch.MarkPaid(paid); err != nil {
		return err
	}
	if err := records.Write(x.proofs, proofs); err != nil {
		return err
	}
	if err := records.Write(x.waiting, waiting); err != nil {
		return err
	}
	return records.Write(x.settled, settled)
}

func (x *Index) has(e Entry) (bool, error) {
	stored, err := x.waiting.Get(e.key())
	if err == nil && stored == nil {
		stored, err = x.settled.Get(e.key())
	}
	return stored != nil, err
}

// Disconnect forgets the entries from a height up.
func (x *Index) Disconnect(from uint32) error {
	x.mu.Lock()
	defer x.mu.Unlock()
	return blockscan.DropFrom(from, x.waiting, x.settled, x.proofs)
}

// Contents is all that an index holds, the newest first.
type Contents struct {
	Waiting, Settled []Entry
	// Payouts has the reading of each waiting payout.
	Payouts map[chainhash.Hash]pegtx.Reading
}

// Load reads the index as of one moment.
func (x *Index) Load() (c Contents, err error) {
	x.mu.Lock()
	defer x.mu.Unlock()
	if c.Waiting, err = records.All[Entry](x.waiting); err != nil {
		return c, err
	}
	c.Payouts = map[chainhash.Hash]pegtx.Reading{}
	waits := map[string]bool{}
	for _, e := range c.Waiting {
		waits[string(e.key())] = true
		if e.Kind != pegtx.Payout {
			continue
		}
		proof, _, err := x.proof(e)
		if err != nil {
			return c, err
		}
		if c.Payouts[e.TxID], err = x.readPayout(e, proof); err != nil {
			return c, err
		}
	}
	err = records.Each(x.settled, func(key []byte, e Entry) error {
		if !waits[string(key)] { // A crash can leave a copy in both tables.
			c.Settled = append(c.Settled, e)
		}
		return nil
	})
	return c, err
}

func (x *Index) proof(e Entry) (proof btc.TxProof, found bool, err error) {
	data, err := x.proofs.Get(e.txKey())
	if err != nil || data == nil {
		return proof, false, err
	}
	proof, err = records.Decode[btc.TxProof](data)
	return proof, true, err
}

func (x *Index) readPayout(e Entry, proof btc.TxProof) (pegtx.Reading, error) {
	reading := x.token.ReadRaw(proof.Tx)
	if reading.Kind != pegtx.Payout {
		return reading, fmt.Errorf("the ledger has lost payout %s; delete the store, which rebuilds itself", e.TxID)
	}
	return reading, nil
}

// save updates some waiting entries and settles others, but for those whose block a reorg has undone meanwhile.
func (x *Index) save(kept, final []Entry) error {
	x.mu.Lock()
	defer x.mu.Unlock()
	var waiting, settled []store.Change
	for i, e := range slices.Concat(kept, final) {
		stored, err := x.waiting.Get(e.key())
		switch {
		case err != nil:
			return err
		case stored == nil:
		case i < len(kept):
			waiting = append(waiting, records.Set(e.key(), e))
		default:
			waiting = append(waiting, store.Change{Key: e.key()})
			settled = append(settled, records.Set(e.key(), e))
		}
	}
	// In this order, a crash leaves at worst a copy in both tables, or a spare proof.
	if err := records.Write(x.settled, settled); err != nil {
		return err
	}
	if err := records.Write(x.waiting, waiting); err != nil || len(final) == 0 {
		return err
	}
	return x.dropProofs(final)
}

// dropProofs removes the proofs of settled entries, unless another entry of their transaction still waits.
func (x *Index) dropProofs(settled []Entry) error {
	unneeded := map[string]bool{}
	for _, e := range settled {
		unneeded[string(e.txKey())] = true
	}
	txKeyBytes := len(Entry{}.txKey())
	err := x.waiting.Scan(func(key, _ []byte) error {
		delete(unneeded, string(key[:txKeyBytes]))
		return nil
	})
	if err != nil {
		return err
	}
	var removals []store.Change
	for key := range unneeded {
		removals = append(removals, store.Change{Key: []byte(key)})
	}
	return records.Write(x.proofs, removals)
}

// SavedProof returns the proof of a waiting payment and its block's height, or btc.ErrNotFound.
func (x *Index) SavedProof(txid chainhash.Hash) (btc.TxProof, uint32, error) {
	return FindProof(x.proofs, txid)
}

// FindProof is SavedProof for the table of an index that is not open.
func FindProof(proofs store.Table, txid chainhash.Hash) (proof btc.TxProof, height uint32, err error) {
	var found []byte
	err = records.Scan(proofs, func(key, data []byte) error {
		if !bytes.HasSuffix(key, txid[:]) {
			return nil
		}
		found, height = data, blockscan.HeightOf(key)
		return records.ErrEnough
	})
	if err != nil {
		return proof, 0, err
	}
	if found == nil {
		return proof, 0, btc.ErrNotFound
	}
	proof, err = records.Decode[btc.TxProof](found)
	return proof, height, err
}
