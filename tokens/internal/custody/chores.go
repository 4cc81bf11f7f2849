package custody

import (
	"slices"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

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
				if m.Height+b.token.Confirmations+b.token.PayoutBlocks > r.PayByHeight && b.controls.CouldPay(b.keysOf(m), r.ID) {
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
