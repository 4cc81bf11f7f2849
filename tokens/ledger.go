package tokens

import (
	"context"
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/store"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

// Ledger finds a token's payments in Bitcoin's blocks and keeps them in a store,
// as a cache that it can rebuild. Its listings rest on contract state and not on logs,
// so an endpoint that has dropped old ones serves it. It is safe for concurrent use.
type Ledger struct {
	scanner
	// An entry is in waiting until Ethereum has finalized all that can come of it, and then in settled.
	waiting, settled store.Table
	// proofs has a proof of each waiting entry, since the node may prune its block.
	proofs store.Table
	watch  watchList
	log    depositLog

	custody *custodyLog
	mempool *mempoolWatch
}

// NewLedger returns the token's ledger in a store. Keep one Ledger for each token and store.
func NewLedger(token *Token, bitcoin btc.Source, db *store.Store) *Ledger {
	name := "token/" + token.Address().Hex() + "/"
	l := &Ledger{
		scanner: scanner{token: token, bitcoin: bitcoin, cursor: db.Record(name + "cursor")},
		waiting: db.Table(name + "waiting"),
		settled: db.Table(name + "settled"),
		proofs:  db.Table(name + "proofs"),
		watch:   watchList{table: db.Table(name + "accounts"), unclaimed: db.Table(name + "unclaimed"), capacity: maxWatched},
		log:     depositLog{table: db.Table(name + "minted"), cursor: db.Record(name + "minted-cursor")},
	}
	l.custody, l.mempool = newCustodyLog(token, bitcoin, db, name), newMempoolWatch()
	if _, readsCoins := bitcoin.(coinSource); readsCoins {
		l.along = &l.custody.scanner
	}
	l.tables, l.keep = []store.Table{l.waiting, l.settled, l.proofs, l.watch.unclaimed}, l.record
	return l
}

// CatchUp scans to Bitcoin's tip. It reports the blocks done and to do, if progress is not nil.
func (l *Ledger) CatchUp(ctx context.Context, progress func(done, total int)) error {
	_ = l.watchMinted(ctx) // Without old logs, only the accounts that ask are watched.
	if err := l.catchUp(ctx, progress); err != nil {
		return err
	}
	// A clock that stands still has each entry reviewed once.
	now := time.Now()
	for {
		if more, err := l.review(ctx, reviewer{now: func() time.Time { return now }}); err != nil || !more {
			return err
		}
	}
}

// entry is one Bitcoin transaction that concerns the token, or what one pays to one deposit address.
type entry struct {
	TxID      chainhash.Hash `json:"TxID"`
	Height    uint32         `json:"Height"`
	Kind      pegtx.Kind     `json:"Kind"`
	ToCustody Amount         `json:"ToCustody"`
	Recipient common.Address `json:"Recipient,omitzero"`
	// Fee is what a marker's deposit mints less than ToCustody.
	Fee Amount `json:"Fee,omitzero"`
	// Outputs are those that pay the recipient's deposit address.
	Outputs []credit `json:"Outputs,omitempty"`
	// Paid holds the redemptions that a payout paid in full, once it has been judged.
	Paid []uint32 `json:"Paid,omitempty"`
	// Reason says what is wrong with a stray, or why a waiting entry is parked.
	Reason string `json:"Reason,omitempty"`
	// Attempts counts the reviews in a row that left a waiting entry undone.
	Attempts   int       `json:"Attempts,omitempty"`
	ReviewedAt time.Time `json:"ReviewedAt,omitzero"`
	// DoneIn is the Ethereum block in which a waiting entry was first seen to leave nothing to do.
	DoneIn sighting `json:"DoneIn,omitzero"`
}

// key sorts the newest block first, which is where reorgs and listings start.
func (e entry) key() []byte {
	if len(e.Outputs) == 0 {
		return e.txKey()
	}
	return binary.BigEndian.AppendUint32(e.txKey(), e.Outputs[0].Index)
}

// credits returns what a deposit mints.
func (e entry) credits() []credit {
	if len(e.Outputs) > 0 || e.Kind != pegtx.Deposit {
		return e.Outputs
	}
	return []credit{{markerIndex, e.Recipient, e.ToCustody, e.ToCustody - e.Fee}}
}

// txKey is shared by the entries of one transaction, and so is their proof.
func (e entry) txKey() []byte {
	return append(binary.BigEndian.AppendUint32(nil, ^e.Height), e.TxID[:]...)
}

func heightOf(key []byte) uint32 { return ^binary.BigEndian.Uint32(key) }

var errEnough = errors.New("enough entries")

// entries visits a table, newest first, until visit returns errEnough.
func entries(table store.Table, visit func(entry) error) error {
	return untilEnough(table.Scan(func(_, value []byte) error {
		var e entry
		if err := decode(value, &e); err != nil {
			return err
		}
		return visit(e)
	}))
}

func untilEnough(err error) error {
	if errors.Is(err, errEnough) {
		return nil
	}
	return err
}

func (l *Ledger) proof(e entry) (proof btc.TxProof, found bool, err error) {
	value, err := l.proofs.Get(e.txKey())
	if err != nil || value == nil {
		return proof, false, err
	}
	return proof, true, decode(value, &proof)
}

// stored lists what a ledger encodes. The store's version covers their format.
type stored interface {
	entry | watched | mintedOutput | logPosition | movement | search | position | btc.TxProof
}

func encode[T stored](value T) []byte {
	data, _ := json.Marshal(value) // Plain data, which cannot fail.
	return data
}

func decode[T stored](data []byte, value *T) error {
	if err := json.Unmarshal(data, value); err != nil {
		return fmt.Errorf("the token's ledger is damaged; delete the store, which rebuilds itself: %w", err)
	}
	return nil
}

// write applies any number of changes, in pieces that the store can take.
func write(table store.Table, changes []store.Change) error {
	const pieceBytes, overhead = 512 << 10, 128
	for len(changes) > 0 {
		size := 0
		end := slices.IndexFunc(changes, func(change store.Change) bool {
			full := size > pieceBytes
			size += overhead + len(change.Value)
			return full
		})
		if end < 0 {
			end = len(changes)
		}
		if err := table.Write(changes[:end]...); err != nil {
			return err
		}
		changes = changes[end:]
	}
	return nil
}
