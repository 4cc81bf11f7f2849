// Package mempool finds a token's payouts among the transactions that wait to be mined.
package mempool

import (
	"context"
	"maps"
	"slices"
	"sync"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

const (
	// patience bounds one look at the mempool. The next goes on from where it stopped.
	patience = 45 * time.Second
	batch    = 500
)

// Node shows its mempool, as a *btc.Client does.
type Node interface {
	Mempool(ctx context.Context) ([]chainhash.Hash, error)
	MempoolTxs(ctx context.Context, txids []chainhash.Hash) ([]*wire.MsgTx, error)
}

// Watch reads each transaction of the mempool once. It reads all of them, since a payout
// that is made by hand may spend any coins. Its zero value is ready, and safe for concurrent use.
type Watch struct {
	mu sync.Mutex
	// seen is nil for a transaction that is no payout.
	seen map[chainhash.Hash]*pegtx.Reading
}

// Payouts returns those that are in the mempool now.
func (w *Watch) Payouts(ctx context.Context, node Node, peg pegtx.Peg) (map[chainhash.Hash]*pegtx.Reading, error) {
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	txids, err := node.Mempool(ctx)
	if err != nil {
		return nil, err
	}
	seen, unread := w.recall(txids)
	defer w.keep(seen)
	for some := range slices.Chunk(unread, batch) {
		txs, err := node.MempoolTxs(ctx, some)
		if err != nil {
			return nil, err
		}
		for _, tx := range txs {
			txid, reading := tx.TxHash(), peg.Read(tx)
			seen[txid] = nil
			if reading.Kind == pegtx.Payout {
				seen[txid] = &reading
			}
		}
	}
	payouts := maps.Clone(seen)
	maps.DeleteFunc(payouts, func(_ chainhash.Hash, reading *pegtx.Reading) bool { return reading == nil })
	return payouts, nil
}

// recall gives a look its own copy of what is known of some transactions, so that it needs no lock while it reads the others.
func (w *Watch) recall(txids []chainhash.Hash) (seen map[chainhash.Hash]*pegtx.Reading, unread []chainhash.Hash) {
	w.mu.Lock()
	defer w.mu.Unlock()
	seen = make(map[chainhash.Hash]*pegtx.Reading, len(txids))
	for _, txid := range txids {
		reading, read := w.seen[txid]
		if read {
			seen[txid] = reading
		} else {
			unread = append(unread, txid)
		}
	}
	return seen, unread
}

func (w *Watch) keep(seen map[chainhash.Hash]*pegtx.Reading) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.seen = seen
}
