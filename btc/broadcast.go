package btc

import (
	"cmp"
	"context"
	"encoding/hex"
	"errors"
	"fmt"
	"strings"

	"github.com/btcsuite/btcd/blockchain"
	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
)

// RelayFees is what a node demands of a transaction, in satoshis for 1,000 virtual bytes.
type RelayFees struct {
	// Least gets a transaction into its mempool now.
	Least int64
	// Increment is what a replacement must pay beyond the fees that it replaces.
	Increment int64
}

// RelayFees asks the node. What a node does not say, as btcd does not, is taken to be 1 sat/vB, the default before Bitcoin Core 29.1.
func (c *Client) RelayFees(ctx context.Context) (RelayFees, error) {
	const usual = 1000
	type info struct {
		Least     bitcoins `json:"mempoolminfee"`
		Increment bitcoins `json:"incrementalrelayfee"`
	}
	reply, err := askIfOffered(ctx, c, "getmempoolinfo", func(ctx context.Context, e *endpoint) (info, error) {
		return call[info](ctx, e, "getmempoolinfo")
	})
	if errors.Is(err, errors.ErrUnsupported) {
		err = nil
	}
	return RelayFees{Least: cmp.Or(int64(reply.Least), usual), Increment: cmp.Or(int64(reply.Increment), usual)}, err
}

// ChunkRate returns the fee rate at which a transaction of the mempool would be mined, with the children that pay for it, in
// satoshis for 1,000 virtual bytes. From Bitcoin Core 31 on, a replacement must exceed it. Other nodes give 0.
func (c *Client) ChunkRate(ctx context.Context, txid chainhash.Hash) (int64, error) {
	type entry struct {
		Weight int64 `json:"chunkweight"`
		Fees   struct {
			Chunk bitcoins `json:"chunk"`
		} `json:"fees"`
	}
	reply, err := askIfOffered(ctx, c, "getmempoolentry", func(ctx context.Context, e *endpoint) (entry, error) {
		return call[entry](ctx, e, "getmempoolentry", txid.String())
	})
	switch {
	case errors.Is(err, ErrNotFound):
		return 0, fmt.Errorf("the Bitcoin node is %w: transaction %s has just left its mempool", ErrUnavailable, txid)
	case errors.Is(err, errors.ErrUnsupported), err == nil && reply.Weight <= 0:
		return 0, nil
	case err != nil:
		return 0, err
	}
	return int64(reply.Fees.Chunk) * 1000 * blockchain.WitnessScaleFactor / reply.Weight, nil
}

// Broadcast gives a signed transaction to the first node that takes it.
func (c *Client) Broadcast(ctx context.Context, tx *wire.MsgTx) error {
	var raw strings.Builder
	if err := tx.Serialize(hex.NewEncoder(&raw)); err != nil {
		return err
	}
	_, err := ask(ctx, c, func(ctx context.Context, e *endpoint) (chainhash.Hash, error) {
		return call[chainhash.Hash](ctx, e, "sendrawtransaction", raw.String())
	})
	return err
}
