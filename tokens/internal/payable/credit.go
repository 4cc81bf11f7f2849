package payable

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"

	"github.com/btcsuite/btcd/chainhash/v2"
)

// Payout is a mined transaction, and the redemptions that it pays in full.
type Payout struct {
	TxID   chainhash.Hash
	Height uint32
	Paid   []uint32
}

// Repeat is a redemption that a later payout paid again.
type Repeat struct {
	ID           uint32
	First, Again chainhash.Hash
}

// Reason says what is wrong with the later payout.
func (r Repeat) Reason() string {
	return fmt.Sprintf("it is a double payment: payout %s already paid redemption %d", r.First, r.ID)
}

// Credit gives each redemption to the first payout that pays it, and finds the double payments. A payout may be given twice.
func Credit(payouts []Payout) (first map[uint32]chainhash.Hash, repeats []Repeat) {
	// No indexer keeps the order within a block, so any fixed one must do.
	inOrder := slices.SortedFunc(slices.Values(payouts), func(a, b Payout) int {
		return cmp.Or(cmp.Compare(a.Height, b.Height), bytes.Compare(b.TxID[:], a.TxID[:]), cmp.Compare(len(b.Paid), len(a.Paid)))
	})
	first = map[uint32]chainhash.Hash{}
	for _, payout := range slices.CompactFunc(inOrder, func(a, b Payout) bool { return a.TxID == b.TxID }) {
		for _, id := range payout.Paid {
			earlier, paid := first[id]
			if paid {
				repeats = append(repeats, Repeat{ID: id, First: earlier, Again: payout.TxID})
			} else {
				first[id] = payout.TxID
			}
		}
	}
	return first, repeats
}
