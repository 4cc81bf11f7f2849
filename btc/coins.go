package btc

import (
	"bytes"
	"context"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"time"

	"github.com/btcsuite/btcd/btcjson"
	"github.com/btcsuite/btcd/btcutil/v2"
	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
)

const (
	// searchTimeout allows for a slow disk: the search reads every unspent output, which takes minutes on mainnet.
	searchTimeout  = time.Hour
	maxSearchReply = 256 << 20
)

// Coin is an output of the best chain that no block has spent.
type Coin struct {
	OutPoint wire.OutPoint
	Sats     int64
	// Height is that of the block that made it.
	Height   uint32
	Coinbase bool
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
		}](ctx, e, "gettxout", calls)
		if err != nil {
			return nil, err
		}
		for i, out := range outputs {
			if out.Confirmations > 0 {
				coins = append(coins, Coin{outpoints[i], int64(out.Value), height + 1 - out.Confirmations, out.Coinbase})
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
	type search struct {
		Success bool `json:"success"`
		Found   []struct {
			TxID  chainhash.Hash `json:"txid"`
			Index uint32         `json:"vout"`
		} `json:"unspents"`
	}
	reply, err := askIfOffered(ctx, c, "scantxoutset", func(ctx context.Context, e *endpoint) (reply search, err error) {
		result, err := e.postSlow(ctx, "scantxoutset", paramsOf("start", []string{"raw(" + hex.EncodeToString(script) + ")"}))
		if err == nil && (json.Unmarshal(result, &reply) != nil || !reply.Success) {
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

// askIfOffered is ask for a method that a sound node may lack. That is then no
// failure of the node, and the error is errors.ErrUnsupported.
func askIfOffered[T any](ctx context.Context, c *Client, method string, do func(context.Context, *endpoint) (T, error)) (T, error) {
	var lacks error
	result, err := ask(ctx, c, func(ctx context.Context, e *endpoint) (T, error) {
		result, err := do(ctx, e)
		if err == nil || ctx.Err() != nil || errors.Is(err, ErrUnavailable) {
			return result, err
		}
		lacks = fmt.Errorf("the Bitcoin node at %s does not offer %s%.0w", e, method, errors.ErrUnsupported)
		return *new(T), nil
	})
	return result, errors.Join(err, lacks)
}

// postSlow makes one call without rpcclient, which gives up after a minute and then repeats the call.
func (e *endpoint) postSlow(ctx context.Context, method string, args params) (json.RawMessage, error) {
	auth, err := e.authorization()
	if err != nil {
		return nil, err
	}
	body, _ := json.Marshal(btcjson.Request{Jsonrpc: btcjson.RpcVersion1, Method: method, Params: args, ID: 1}) // Plain data.
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, e.String()+e.url.RequestURI(), bytes.NewReader(body))
	if err != nil {
		return nil, e.classify(method, err)
	}
	request.Header.Set("Content-Type", "application/json")
	for name, value := range auth {
		request.Header.Set(name, value)
	}
	client := http.Client{Timeout: searchTimeout, Transport: &http.Transport{TLSClientConfig: e.tlsConfig(), DisableKeepAlives: true}}
	response, err := client.Do(request)
	if err != nil {
		return nil, e.classify(method, err)
	}
	defer response.Body.Close()
	var reply btcjson.Response
	err = json.NewDecoder(io.LimitReader(response.Body, maxSearchReply)).Decode(&reply)
	switch {
	case err == nil && reply.Error != nil && reply.Error.Code == btcjson.ErrRPCInvalidParameter:
		return nil, fmt.Errorf("%w: %s", ErrUnavailable, e.printable(reply.Error.Message)) // Core runs one search at a time.
	case err == nil && reply.Error != nil && response.StatusCode != http.StatusTooManyRequests && response.StatusCode != http.StatusServiceUnavailable:
		return nil, e.classify(method, reply.Error)
	case response.StatusCode != http.StatusOK:
		return nil, e.classify(method, fmt.Errorf("status code: %d, no reply", response.StatusCode))
	case err != nil:
		return nil, fmt.Errorf("%w: its reply to %s was cut short", ErrUnavailable, method)
	}
	return reply.Result, nil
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
