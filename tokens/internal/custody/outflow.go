package custody

import (
	"context"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

// Leaving returns the transactions of the mempool that spend the coins of the latest books, whatever their keys.
func (x *Index) Leaving(ctx context.Context) (Pending, error) {
	x.mu.Lock()
	coins := x.coins
	x.mu.Unlock()
	return followSpends(ctx, x.node, x.token, outpointsOf(coins))
}

// Outflow returns how much more the mempool takes from the coins than it settles of what is owed. It takes the redemptions that
// are paid already. If no node shows the spends of a coin, the error is errors.ErrUnsupported.
func (b *Books) Outflow(ctx context.Context, paidBefore map[uint32]chainhash.Hash) (sats int64, _ error) {
	pending, err := followSpends(ctx, b.node, b.token, outpointsOf(b.Coins))
	if err != nil {
		return 0, err
	}
	values, settled := b.values(pending), map[uint32]bool{}
	for coin := range pending.inputs() {
		sats += values[coin]
	}
	for _, tx := range pending {
		reading := b.token.Read(tx)
		sats -= int64(reading.ToCustody)
		if reading.Kind == pegtx.Deposit {
			sats += int64(reading.Mints)
		}
		paid, _ := b.redemptions.PaidBy(reading)
		for _, r := range paid {
			_, again := paidBefore[r.ID]
			if r.Status == onchain.Open && !again && !settled[r.ID] {
				settled[r.ID] = true
				sats -= int64(r.Amount)
			}
		}
	}
	return sats, nil
}

func outpointsOf(coins []btc.Coin) []wire.OutPoint {
	outpoints := make([]wire.OutPoint, len(coins))
	for i, coin := range coins {
		outpoints[i] = coin.OutPoint
	}
	return outpoints
}
