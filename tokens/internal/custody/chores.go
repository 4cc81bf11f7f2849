package custody

import (
	"context"
	"slices"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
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
		if reading.Purpose == pegtx.Return && (b.mayBeCustodians(m) || slices.Contains(m.MaySpend, reading.Returns())) {
			returned[reading.Returns()] = m.TxID
		}
	}
	return returned
}

// Mispaid gives, for each open redemption, a spend of custody's since its request that pays its address and is no payout
// of it, as when a marker was damaged. Paying it again would then pay its holder twice.
func (b *Books) Mispaid() map[uint32]chainhash.Hash {
	open := map[string][]onchain.Redemption{}
	for _, r := range b.redemptions {
		if r.Status == onchain.Open {
			open[string(r.Script)] = append(open[string(r.Script)], r)
		}
	}
	mispaid := map[uint32]chainhash.Hash{}
	for _, m := range b.moves {
		if !b.mayBeCustodians(m) {
			continue
		}
		for _, script := range b.unexplained(m) {
			for _, r := range open[script] {
				if m.Height+b.token.Confirmations+b.token.PayoutBlocks > r.PayByHeight {
					mispaid[r.ID] = m.TxID
				}
			}
		}
	}
	return mispaid
}

// unexplained returns the scripts that a movement pays more often than its marker accounts for.
func (b *Books) unexplained(m movement) (scripts []string) {
	tx := pegtx.Parse(m.Tx)
	reading := b.token.Read(tx)
	// One flipped bit makes a payout's marker a return's, of a payment that nobody made.
	if reading.Purpose == pegtx.Return && slices.ContainsFunc(b.moves, func(m movement) bool { return m.TxID == reading.Returns().Hash }) {
		return nil
	}
	paid, _ := b.redemptions.PaidBy(reading)
	explained := map[string]int{}
	for _, r := range paid {
		explained[string(r.Script)]++
	}
	for _, out := range tx.TxOut {
		script := string(out.PkScript)
		explained[script]--
		if explained[script] == -1 && !b.token.IsCustody(out.PkScript) {
			scripts = append(scripts, script)
		}
	}
	return scripts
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

// WasSpentProperly reports whether a mined transaction has spent a minted coin, and needs no explaining.
func (b *Books) WasSpentProperly(coin wire.OutPoint, findings []Finding) bool {
	spender := slices.IndexFunc(b.moves, func(m movement) bool { return slices.Contains(m.MaySpend, coin) })
	return spender >= 0 && !slices.ContainsFunc(findings, func(f Finding) bool { return f.TxID == b.moves[spender].TxID })
}
