package btc

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc/internal/rpc"
)

// Mempool returns the ids of the transactions that wait in the node's mempool.
// It fails with errors.ErrUnsupported if the node keeps them to itself.
func (c *Client) Mempool(ctx context.Context) ([]chainhash.Hash, error) {
	return askIfOffered(ctx, c, "getrawmempool", func(ctx context.Context, e *endpoint) ([]chainhash.Hash, error) {
		return call[[]chainhash.Hash](ctx, e, "getrawmempool")
	})
}

// MempoolTxs returns transactions of the mempool. It skips those that have left it.
func (c *Client) MempoolTxs(ctx context.Context, txids []chainhash.Hash) ([]*wire.MsgTx, error) {
	return ask(ctx, c, func(ctx context.Context, e *endpoint) ([]*wire.MsgTx, error) { return fetchTxsIfOffered(ctx, e, txids) })
}

// fetchTxsIfOffered keeps its answer apart from TxHeight's, since a node without an index still shows its mempool.
func fetchTxsIfOffered(ctx context.Context, e *endpoint, txids []chainhash.Hash) ([]*wire.MsgTx, error) {
	if len(txids) == 0 {
		return nil, nil
	}
	return ifOffered(ctx, e, "getrawtransaction for its mempool", func() ([]*wire.MsgTx, error) { return fetchTxs(ctx, e, txids) })
}

func fetchTxs(ctx context.Context, e *endpoint, txids []chainhash.Hash) ([]*wire.MsgTx, error) {
	calls := make([]params, len(txids))
	for i, txid := range txids {
		calls[i] = paramsOf(txid.String(), 0)
	}
	raws, err := callEach[hexBytes](ctx, e, "getrawtransaction", calls)
	if errors.Is(err, ErrNotFound) && len(txids) == 1 {
		return nil, nil
	}
	if errors.Is(err, ErrNotFound) { // One missing transaction fails its whole batch.
		first, err := fetchTxs(ctx, e, txids[:len(txids)/2])
		if err != nil {
			return nil, err
		}
		second, err := fetchTxs(ctx, e, txids[len(txids)/2:])
		return append(first, second...), err
	}
	txs := make([]*wire.MsgTx, len(raws))
	for i, raw := range raws {
		txs[i] = new(wire.MsgTx)
		if txs[i].Deserialize(bytes.NewReader(raw)) != nil || txs[i].TxHash() != txids[i] {
			return nil, fmt.Errorf("%w: what it sent is not transaction %s", rpc.ErrBadReply, txids[i])
		}
	}
	return txs, err
}

// Spenders returns the transactions of the mempool that spend any of the
// outpoints, each once. It needs Bitcoin Core 24 or btcd 0.24.2, or a later one.
func (c *Client) Spenders(ctx context.Context, outpoints []wire.OutPoint) ([]*wire.MsgTx, error) {
	type prevout struct {
		TxID    chainhash.Hash `json:"txid"`
		Index   uint32         `json:"vout"`
		Spender chainhash.Hash `json:"spendingtxid,omitzero"`
	}
	return ask(ctx, c, func(ctx context.Context, e *endpoint) ([]*wire.MsgTx, error) {
		var txids []chainhash.Hash
		for chunk := range slices.Chunk(outpoints, maxBatchSize) {
			asked := make([]prevout, len(chunk))
			for i, outpoint := range chunk {
				asked[i] = prevout{TxID: outpoint.Hash, Index: outpoint.Index}
			}
			answers, err := callIfOffered[[]prevout](ctx, e, "gettxspendingprevout", asked)
			if err != nil {
				return nil, err
			}
			for _, answer := range answers {
				if answer.Spender != (chainhash.Hash{}) && !slices.Contains(txids, answer.Spender) {
					txids = append(txids, answer.Spender)
				}
			}
		}
		txs, err := fetchTxsIfOffered(ctx, e, txids)
		if err == nil && len(txs) < len(txids) {
			err = errChainMoved
		}
		return txs, err
	})
}

// ReplacedFees returns what a transaction of the mempool and its descendants pay in all,
// in satoshis, which a replacement must exceed. With btcd it fails with errors.ErrUnsupported.
func (c *Client) ReplacedFees(ctx context.Context, txid chainhash.Hash) (int64, error) {
	return askIfOffered(ctx, c, "getmempoolentry", func(ctx context.Context, e *endpoint) (int64, error) {
		entry, err := call[struct {
			Fees struct {
				Descendant bitcoins `json:"descendant"`
			} `json:"fees"`
		}](ctx, e, "getmempoolentry", txid.String())
		if errors.Is(err, ErrNotFound) {
			err = fmt.Errorf("%w: transaction %s has just left its mempool", ErrUnavailable, txid)
		}
		return int64(entry.Fees.Descendant), err
	})
}

// FeeRate returns the node's estimate of the fee that gets a transaction mined within
// some blocks, in satoshis for 1,000 virtual bytes, or 0 if it has none.
func (c *Client) FeeRate(ctx context.Context, blocks int) (int64, error) {
	rate, err := ask(ctx, c, func(ctx context.Context, e *endpoint) (bitcoins, error) {
		estimate, err := callIfOffered[struct {
			Rate bitcoins `json:"feerate"`
		}](ctx, e, "estimatesmartfee", blocks)
		if errors.Is(err, errors.ErrUnsupported) {
			// btcd has only this one, and declines until it has seen enough blocks.
			return callIfOffered[bitcoins](ctx, e, "estimatefee", blocks)
		}
		return estimate.Rate, err
	})
	if errors.Is(err, errors.ErrUnsupported) {
		return 0, nil
	}
	return max(int64(rate), 0), err
}
