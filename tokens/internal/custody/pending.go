package custody

import (
	"context"
	"errors"
	"fmt"

	"github.com/btcsuite/btcd/blockchain"
	"github.com/btcsuite/btcd/btcutil/v2"
	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
	"github.com/grubrelay/grubrelay/tokens/internal/payout"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

// Pending holds the transactions of the mempool that spend custody's coins, parents first.
type Pending []*wire.MsgTx

func (p Pending) inputs() map[wire.OutPoint]bool {
	spent := map[wire.OutPoint]bool{}
	for _, tx := range p {
		for _, in := range tx.TxIn {
			spent[in.PreviousOutPoint] = true
		}
	}
	return spent
}

// Pending follows the coins of the keys with a custody script through the mempool, from change to change.
func (b *Books) Pending(ctx context.Context, custody []byte) (Pending, error) {
	var own []wire.OutPoint
	for _, coin := range b.Coins {
		if b.isOf(custody, coin) {
			own = append(own, coin.OutPoint)
		}
	}
	return followSpends(ctx, b.node, b.token, own)
}

func followSpends(ctx context.Context, node Node, token *onchain.Token, next []wire.OutPoint) (pending Pending, _ error) {
	seen := map[chainhash.Hash]bool{}
	for len(next) > 0 {
		txs, err := node.Spenders(ctx, next)
		if err != nil {
			return nil, fmt.Errorf("look for payouts in the mempool, which needs Bitcoin Core 24 or later: %w", err)
		}
		known := setOf(next)
		next = nil
		for _, tx := range txs {
			m, _ := movementOf(token, tx, 0, known)
			if !seen[m.TxID] {
				seen[m.TxID] = true
				pending, next = append(pending, tx), append(next, m.coins()...)
			}
		}
	}
	return pending, nil
}

// Replaced is what a transaction must take over from the pending payouts, and what it must outbid.
type Replaced struct {
	TxIDs []chainhash.Hash
	// Paid are their redemptions, open or not.
	Paid []onchain.Redemption
	// Fees is what leaves the mempool with them, and Rate the highest of their fee rates, with the children that pay for them.
	Fees int64
	Rate payout.Rate
}

// Replace fails unless each pending transaction is a payout or a chore from custody's coins alone.
func (b *Books) Replace(ctx context.Context, pending Pending) (r Replaced, err error) {
	values := b.values(pending)
	var ownFees, withDescendants int64
	for _, tx := range pending {
		reading := b.token.Read(tx)
		paid, _ := b.redemptions.PaidBy(reading)
		fee, own := feeOf(tx, values)
		if len(paid) == 0 && reading.Kind != pegtx.Chore || !own {
			return r, fmt.Errorf("transaction %s in the mempool is not a payout from custody's coins alone: "+
				"bump it in the wallet that made it, or wait until it is mined", tx.TxHash())
		}
		// A holder may already have spent its output, and that fee must be outbid too.
		all, err := b.node.ReplacedFees(ctx, tx.TxHash())
		if err != nil && !errors.Is(err, errors.ErrUnsupported) {
			return r, err
		}
		chunk, err := b.node.ChunkRate(ctx, tx.TxHash())
		if err != nil {
			return r, err
		}
		weight := blockchain.GetTransactionWeight(btcutil.NewTx(tx))
		r.Rate = max(r.Rate, payout.Rate(fee*1000*blockchain.WitnessScaleFactor/weight), payout.Rate(chunk), 1)
		r.TxIDs, r.Paid = append(r.TxIDs, tx.TxHash()), append(r.Paid, paid...)
		ownFees, withDescendants = ownFees+fee, max(withDescendants, all)
	}
	r.Fees = max(ownFees, withDescendants, 1)
	return r, nil
}

// values returns what each of custody's coins holds, with the change of the pending transactions.
func (b *Books) values(pending Pending) map[wire.OutPoint]int64 {
	values := map[wire.OutPoint]int64{}
	for _, coin := range b.Coins {
		values[coin.OutPoint] = coin.Sats
	}
	for _, tx := range pending {
		m, _ := movementOf(b.token, tx, 0, nil)
		for _, change := range m.coins() {
			values[change] = tx.TxOut[change.Index].Value
		}
	}
	return values
}

// feeOf returns a transaction's fee, if values has all of its inputs.
func feeOf(tx *wire.MsgTx, values map[wire.OutPoint]int64) (fee int64, known bool) {
	for _, in := range tx.TxIn {
		value, known := values[in.PreviousOutPoint]
		if !known {
			return 0, false
		}
		fee += value
	}
	for _, out := range tx.TxOut {
		fee -= out.Value
	}
	return fee, true
}
