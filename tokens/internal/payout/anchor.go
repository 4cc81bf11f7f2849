// Package payout chooses the coins and the fee of a payout, and writes it as a PSBT. It has no I/O.
package payout

import (
	"bytes"
	"cmp"
	"slices"

	"github.com/btcsuite/btcd/wire/v2"
)

// Queue says how a coin came to custody. A queue grows only at its end, so its
// first coin stays the first until it is spent.
type Queue int

const (
	// Change came back from a spend of custody's coins.
	Change Queue = iota
	// Early was paid to the custody script before the token existed. Only some nodes can find these.
	Early
	// Direct was paid to the custody script since, and is buried.
	Direct
	// Deposit is at a deposit address, and Ethereum has finalized its mint.
	Deposit
	// Reward is a deposit that a coinbase made. It matures late, and so would jump the queue of the others.
	Reward
	// Spare is in no queue, since not every ledger knows it. It must be offered only beside another kind, which is then the anchor.
	Spare
)

// Coin is an output that a payout may spend.
type Coin struct {
	OutPoint wire.OutPoint
	Sats     int64
	Lock     Lock
	// Height is that of the block that made it.
	Height uint32
	Queue  Queue
	// Place orders the coins of a queue.
	Place uint64
	// Replaced means that the transaction to be replaced spends it.
	Replaced bool
}

// anchors splits coins into those that every payout must spend and the rest, the
// largest first. The anchors are all change and the first coin of each other queue.
//
// That is why no redemption is paid twice, with nothing remembered. While a payout
// can still be mined its coins are unspent, so its anchors are still anchors, and
// any later payout spends them too. That takes coins that blocks have: change in the
// mempool can be evicted. A reorg can undo mined change, but also all that spends it.
func anchors(coins []Coin) (required, spare []Coin) {
	queued := slices.SortedFunc(slices.Values(coins), func(a, b Coin) int {
		return cmp.Or(cmp.Compare(a.Queue, b.Queue), cmp.Compare(a.Place, b.Place),
			bytes.Compare(a.OutPoint.Hash[:], b.OutPoint.Hash[:]), cmp.Compare(a.OutPoint.Index, b.OutPoint.Index))
	})
	for i, coin := range queued {
		isFirst := coin.Queue != Spare && (i == 0 || queued[i-1].Queue != coin.Queue)
		if coin.Queue == Change || coin.Replaced || isFirst {
			required = append(required, coin)
		} else {
			spare = append(spare, coin)
		}
	}
	slices.SortStableFunc(spare, func(a, b Coin) int { return cmp.Compare(b.Sats, a.Sats) })
	return required, spare
}

// Unspent returns a coin that a transaction must spend and does not, if there is one. Where there is change it asks only for
// that, so that a coin which arrives while a PSBT is being signed does not void it. The change came from
// a spend that voided all earlier PSBTs, so every PSBT that can still be mined spends it.
func Unspent(coins []Coin, spent map[wire.OutPoint]bool) (wire.OutPoint, bool) {
	required, _ := anchors(coins)
	hasChange := slices.ContainsFunc(required, func(c Coin) bool { return c.Queue == Change })
	for _, coin := range required {
		if !spent[coin.OutPoint] && (!hasChange || coin.Queue == Change || coin.Replaced) {
			return coin.OutPoint, true
		}
	}
	return wire.OutPoint{}, false
}
