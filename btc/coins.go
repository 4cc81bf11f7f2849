package btc

import (
	"context"
	"encoding/hex"
	"encoding/json"
	"fmt"

	"github.com/btcsuite/btcd/btcutil/v2"
	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
)

// Coin is an output of the best chain that no block has spent.
type Coin struct {
	OutPoint wire.OutPoint
	Sats     int64
	// Height is that of the block that made it.
	Height   uint32
	Coinbase bool
	// Script holds the bytes of its output script.
	Script string
}

// Unspent returns those of the outpoints that are unspent as of a block,
// whatever the mempool holds. It needs no wallet, index or old block. It fails
// with ErrUnavailable unless that block is the node's tip throughout.
func (c *Client) Unspent(ctx context.Context, tip chainhash.Hash, outpoints []wire.OutPoint) ([]Coin, error) {
	calls := make([]params, len(outpoints))
	for i, outpoint := range outpoints {
		calls[i] = paramsOf(outpoint.Hash.String(), outpoint.Index, false)
	}
	return ask(ctx, c, func(ctx context.Context, e *endpoint) (coins []Coin, err error) {
		height, err := heightOfTip(ctx, e, tip)
		if err != nil {
			return nil, err
		}
		outputs, err := callEach[struct {
			Confirmations uint32   `json:"confirmations"`
			Value         bitcoins `json:"value"`
			Coinbase      bool     `json:"coinbase"`
			Lock          struct {
				Script hexBytes `json:"hex"`
			} `json:"scriptPubKey"`
		}](ctx, e, "gettxout", calls)
		if err != nil {
			return nil, err
		}
		for i, out := range outputs {
			if out.Confirmations > 0 {
				coins = append(coins, Coin{outpoints[i], int64(out.Value), height + 1 - out.Confirmations, out.Coinbase, string(out.Lock.Script)})
			}
		}
		_, err = heightOfTip(ctx, e, tip)
		return coins, err
	})
}

func heightOfTip(ctx context.Context, e *endpoint, tip chainhash.Hash) (uint32, error) {
	info, err := fetchTip(ctx, e)
	if err == nil && info.Hash != tip {
		err = errChainMoved
	}
	return info.Height, err
}

// FindCoins searches all unspent outputs for those that pay a script, which takes
// minutes on mainnet. A pruned Bitcoin Core can do it. With btcd and most hosted
// nodes it fails with errors.ErrUnsupported.
func (c *Client) FindCoins(ctx context.Context, script []byte) ([]wire.OutPoint, error) {
	return c.FindCoinsAt(ctx, script)
}

// FindCoinsAt is FindCoins for several scripts, in one search.
func (c *Client) FindCoinsAt(ctx context.Context, scripts ...[]byte) ([]wire.OutPoint, error) {
	var descriptors []string
	for _, script := range scripts {
		descriptors = append(descriptors, "raw("+hex.EncodeToString(script)+")")
	}
	type search struct {
		Success bool `json:"success"`
		Found   []struct {
			TxID  chainhash.Hash `json:"txid"`
			Index uint32         `json:"vout"`
		} `json:"unspents"`
	}
	reply, err := askIfOffered(ctx, c, searchMethod, func(ctx context.Context, e *endpoint) (search, error) {
		reply, err := call[search](ctx, e, searchMethod, "start", descriptors)
		if err == nil && !reply.Success {
			err = fmt.Errorf("%w: its search of the unspent outputs was cut short", ErrUnavailable)
		}
		return reply, err
	})
	outpoints := make([]wire.OutPoint, len(reply.Found))
	for i, coin := range reply.Found {
		outpoints[i] = wire.OutPoint{Hash: coin.TxID, Index: coin.Index}
	}
	return outpoints, err
}

// bitcoins decodes a JSON amount in bitcoin to satoshis.
type bitcoins int64

func (b *bitcoins) UnmarshalJSON(text []byte) error {
	var coins float64
	if err := json.Unmarshal(text, &coins); err != nil {
		return err
	}
	sats, err := btcutil.NewAmount(coins)
	*b = bitcoins(sats)
	return err
}
