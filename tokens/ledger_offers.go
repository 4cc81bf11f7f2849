package tokens

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"maps"
	"slices"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

const (
	// mempoolPatience bounds one look at the mempool. The next goes on from where it stopped.
	mempoolPatience = 45 * time.Second
	mempoolBatch    = 500
)

// DoublePayment is a redemption that two mined transactions pay.
type DoublePayment struct {
	Redemption uint32         `json:"redemption"`
	Payout     chainhash.Hash `json:"payoutTxid"`
	Again      chainhash.Hash `json:"againTxid"`
}

// mempoolWatch reads each transaction of the mempool once. It reads all of
// them, since a payout that is made by hand may spend any coins.
type mempoolWatch struct {
	// turn is a lock that a caller can give up waiting for.
	turn chan struct{}
	// seen is nil for a transaction that is no payout.
	seen map[chainhash.Hash]*pegtx.Reading
}

func newMempoolWatch() *mempoolWatch {
	return &mempoolWatch{make(chan struct{}, 1), map[chainhash.Hash]*pegtx.Reading{}}
}

func (w *mempoolWatch) payouts(ctx context.Context, node coinSource, peg pegtx.Peg) (map[chainhash.Hash]pegtx.Reading, error) {
	ctx, cancel := context.WithTimeout(ctx, mempoolPatience)
	defer cancel()
	select {
	case w.turn <- struct{}{}:
		defer func() { <-w.turn }()
	case <-ctx.Done():
		return nil, ctx.Err()
	}
	txids, err := node.Mempool(ctx)
	if err != nil {
		return nil, err
	}
	waiting := setOf(txids)
	maps.DeleteFunc(w.seen, func(txid chainhash.Hash, _ *pegtx.Reading) bool { return !waiting[txid] })
	unread := slices.DeleteFunc(txids, func(txid chainhash.Hash) bool { _, read := w.seen[txid]; return read })
	for batch := range slices.Chunk(unread, mempoolBatch) {
		txs, err := node.MempoolTxs(ctx, batch)
		if err != nil {
			return nil, err
		}
		for _, tx := range txs {
			txid := tx.TxHash()
			if w.seen[txid] = nil; peg.Read(tx).Kind == pegtx.Payout {
				w.seen[txid] = new(peg.Read(tx))
			}
		}
	}
	payouts := map[chainhash.Hash]pegtx.Reading{}
	for txid, reading := range w.seen {
		if reading != nil {
			payouts[txid] = *reading
		}
	}
	return payouts, nil
}

// addOffers offers the payable redemptions that no payout in the mempool pays.
func (list *lister) addOffers(ctx context.Context, l *Ledger) error {
	if err := list.markPaying(ctx, l); err != nil {
		return err
	}
	var payable []Redemption
	for _, r := range slices.Backward(list.Redemptions) {
		if r.State == StatePayable {
			payable = append(payable, r.Redemption)
		}
	}
	for _, batch := range payoutBatches(payable) {
		offer, err := l.token.Payout(batch...)
		if err != nil {
			return err
		}
		list.Offers = append(list.Offers, offer)
	}
	return nil
}

func (list *lister) markPaying(ctx context.Context, l *Ledger) error {
	unpaid := map[uint32]*ListedRedemption{}
	for i, r := range list.Redemptions {
		if r.State == StatePayable || r.State == StateWithheld {
			unpaid[r.ID] = &list.Redemptions[i]
		}
	}
	node, hasMempool := l.bitcoin.(coinSource)
	if !hasMempool || len(unpaid) == 0 {
		return nil
	}
	withhold := func(reason string) {
		for _, r := range unpaid {
			if r.State == StatePayable {
				r.State, r.Reason = StateWithheld, reason
			}
		}
	}
	payouts, err := l.mempool.payouts(ctx, node, l.token.peg)
	if errors.Is(err, btc.ErrUnavailable) || errors.Is(err, context.DeadlineExceeded) {
		withhold("the node's mempool, which may hold its payout, is not yet read in full")
		return nil
	}
	if list.MempoolSeen = err == nil; !list.MempoolSeen {
		return ctx.Err() // A node that hides its mempool leaves it to the custodian to pay once.
	}
	for txid, reading := range payouts {
		if !slices.ContainsFunc(reading.IDs, func(id uint32) bool { return unpaid[id] != nil }) {
			continue
		}
		paid, _, err := list.head.paidBy(ctx, reading)
		if err != nil {
			return err
		}
		for _, r := range paid {
			if listed := unpaid[r.ID]; listed != nil {
				listed.State, listed.Reason, listed.Payout = StatePaying, "", txid
			}
		}
	}
	// A payout may have left the mempool for a block since the scan.
	_, tip, err := node.Tip(ctx)
	if err == nil && !list.scanned.endsAt(tip) {
		withhold("a block that is not yet scanned may hold its payout")
	}
	return err
}

func (list *lister) keepPayout(e entry) {
	if len(e.Paid) > 0 {
		list.allPayouts = append(list.allPayouts, e)
	}
}

// nameDoublePayments credits each redemption to its first payout, and refuses one that pays nothing new.
func (list *lister) nameDoublePayments() {
	// The order is that of custody's books: by block, and within one by falling id.
	slices.SortFunc(list.allPayouts, func(a, b entry) int {
		return cmp.Or(cmp.Compare(a.Height, b.Height), bytes.Compare(b.TxID[:], a.TxID[:]))
	})
	first, repeated := map[uint32]chainhash.Hash{}, map[chainhash.Hash][]uint32{}
	list.DoublePayments = []DoublePayment{}
	for _, e := range slices.CompactFunc(list.allPayouts, func(a, b entry) bool { return a.TxID == b.TxID }) {
		for _, id := range e.Paid {
			earlier, again := first[id]
			if !again {
				first[id] = e.TxID
				continue
			}
			list.payouts[id], repeated[e.TxID] = earlier, append(repeated[e.TxID], id)
			list.DoublePayments = append(list.DoublePayments, DoublePayment{id, earlier, e.TxID})
		}
	}
	list.Payouts = slices.DeleteFunc(list.Payouts, func(p Payment) bool {
		ids := repeated[p.TxID]
		if len(ids) == 0 || len(ids) < len(p.Redemptions) {
			return false
		}
		if p.State, p.Reason = StateRefused, paidAgain(ids[0], first[ids[0]]); list.account == nil && list.hasRoom(pegtx.Stray) {
			list.Refused = append(list.Refused, p)
		}
		return true
	})
}
