package custody

import (
	"context"
	"slices"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/tokens/internal/payout"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

// Returned gives the first mined return of each payment. Anyone can write a marker, so a return must spend custody's coins or the payment.
func (b *Books) Returned() map[wire.OutPoint]chainhash.Hash {
	returned := map[wire.OutPoint]chainhash.Hash{}
	for _, m := range slices.Backward(b.moves) {
		if len(m.Spends)+len(m.MaySpend) == 0 {
			continue
		}
		reading := b.token.ReadRaw(m.Tx)
		if reading.Purpose != pegtx.Return {
			continue
		}
		if slices.Contains(m.MaySpend, reading.Returns()) || b.mayBeCustodians(m) && b.CouldReturn(b.keysOf(m), reading.Returns()) {
			returned[reading.Returns()] = m.TxID
		}
	}
	return returned
}

// CouldReturn reports whether the signers of the keys with a custody script would return a payment.
// They return none that paid only later keys. One that paid later keys too they may have returned before they knew those.
func (b *Books) CouldReturn(custody []byte, payment wire.OutPoint) bool {
	own := b.controls.FirstRangeOf(custody)
	if own < 0 {
		return true
	}
	paid := b.paidKeys(payment)
	return len(paid) == 0 || slices.Min(paid) <= own
}

// PaysInactiveKeys reports whether a payment is to the custody script of keys that were only proposed.
func (b *Books) PaysInactiveKeys(payment wire.OutPoint) bool {
	return b.token.Wallets != nil && slices.ContainsFunc(b.paidKeys(payment), func(first int) bool { return first < 0 })
}

// paidKeys returns the first range, or -1, of the keys of each coin of a payment to a wallet that a scanned block shows.
func (b *Books) paidKeys(payment wire.OutPoint) (firstRanges []int) {
	m, coins := b.coinsOf(payment)
	outputs := pegtx.Parse(m.Tx).TxOut
	for _, coin := range coins {
		if int(coin.Index) < len(outputs) {
			firstRanges = append(firstRanges, b.controls.FirstRangeOf(b.token.Wallets.CustodyLock(outputs[coin.Index].PkScript).Script))
		}
	}
	return firstRanges
}

// coinsOf returns a payment's coins, and its movement if a scanned block has that.
func (b *Books) coinsOf(payment wire.OutPoint) (m movement, _ []wire.OutPoint) {
	place := slices.IndexFunc(b.moves, func(m movement) bool { return m.TxID == payment.Hash })
	if place >= 0 {
		m = b.moves[place]
	}
	if payment.Index == pegtx.MarkerIndex {
		return m, m.coins()
	}
	return m, []wire.OutPoint{payment}
}

// HasReached reports whether a payment to the reserves has come to the keys with a custody script. It follows the payment from change
// to change, since whoever has stolen earlier keys can pay them, take the coin back by any way, and ask for a return.
func (b *Books) HasReached(custody []byte, payment wire.OutPoint, findings []Finding) bool {
	if b.controls.FirstRangeOf(custody) <= 0 {
		return true
	}
	owners, named, spenders := b.owners(), map[chainhash.Hash]bool{}, map[wire.OutPoint]movement{}
	for _, f := range findings {
		named[f.TxID] = true
	}
	for _, m := range b.moves {
		for _, coin := range slices.Concat(m.Spends, m.MaySpend) {
			spenders[coin] = m
		}
	}
	followed := map[chainhash.Hash]bool{}
	for _, next := b.coinsOf(payment); len(next) > 0; next = next[1:] {
		m, spent := spenders[next[0]]
		switch {
		case owners[next[0]] == string(custody), followed[m.TxID]:
			continue
		case !spent, named[m.TxID], b.token.BuriedAt(m.Height) > b.Scanned.Height():
			return false
		}
		followed[m.TxID], next = true, append(next, m.coins()...)
		reading := b.token.ReadRaw(m.Tx)
		if reading.Purpose == pegtx.Return { // The coin has paid for another payment, which takes its place.
			_, instead := b.coinsOf(reading.Returns())
			next = append(next, instead...)
		}
	}
	return true
}

// Refused returns a payment to a deposit address that never minted, as a coin, unless it is spent.
func (b *Books) Refused(ctx context.Context, payment wire.OutPoint, account common.Address) (payout.Coin, bool, error) {
	found, err := b.node.Unspent(ctx, b.Scanned.Tip(), []wire.OutPoint{payment})
	if err != nil || len(found) == 0 {
		return payout.Coin{}, false, err
	}
	lock := b.token.Addresses.Lock([]byte(found[0].Script), account)
	return payout.Coin{OutPoint: payment, Sats: found[0].Sats, Height: found[0].Height, Lock: lock}, true, nil
}

// Delayed returns what a payment to a deposit address has yet to mint, if any of it is minted.
func (b *Books) Delayed(payment wire.OutPoint) (sats uint64, isMinted bool) {
	place, isMinted := b.mintedAt[payment]
	if !isMinted {
		return 0, false
	}
	return b.minted[place].Delayed, true
}

// isInReserves reports whether a payment is at a custody script, or minted at least in part.
func (b *Books) isInReserves(payment wire.OutPoint) bool {
	_, isMinted := b.mintedAt[payment]
	return isMinted || payment.Index == pegtx.MarkerIndex
}
