package custody

import (
	"context"
	"slices"

	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/tokens/internal/blockscan"
)

// count is what the node said of some outputs at a position. It is never changed.
type count struct {
	at    blockscan.Position
	coins map[wire.OutPoint]btc.Coin
}

// unspent returns the coins among outputs that no movement spends. It asks the node only about those that are
// new since the last count, if every block since then has been scanned, since the scan would have seen a spend.
func (x *Index) unspent(ctx context.Context, at blockscan.Position, outputs map[wire.OutPoint]bool) (coins []btc.Coin, _ error) {
	x.mu.Lock()
	last := x.counted
	x.mu.Unlock()
	if !at.Extends(last.at) {
		last = count{}
	}
	now := count{at: at, coins: make(map[wire.OutPoint]btc.Coin, len(outputs))}
	var unasked []wire.OutPoint
	for output := range outputs {
		coin, counted := last.coins[output]
		if counted {
			coins = append(coins, coin)
		} else {
			unasked = append(unasked, output)
		}
	}
	found, err := x.node.Unspent(ctx, at.Tip(), unasked)
	if err != nil {
		return nil, err
	}
	coins = append(coins, found...)
	for _, coin := range coins {
		if x.token.Wallets == nil || at.CoversSince(coin.Height) { // A taproot spend is seen only by its coin.
			now.coins[coin.OutPoint] = coin
		}
	}
	x.mu.Lock()
	defer x.mu.Unlock()
	x.counted, x.coins = now, slices.Clone(coins)
	return coins, nil
}
