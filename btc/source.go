package btc

import (
	"context"
	"errors"
	"fmt"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
)

// Source serves a Bitcoin chain. It is not trusted: callers check its headers
// with Network.Next and its blocks with NewProver.
type Source interface {
	// Network tells which network the chain belongs to.
	Network(ctx context.Context) (Network, error)
	// Tip returns the height and hash of the best block.
	Tip(ctx context.Context) (uint32, chainhash.Hash, error)
	// Headers returns count headers of the best chain, starting at height from:
	// fewer at the tip, and none above it. They link to each other; if a reorg
	// races the call, it fails with ErrUnavailable. A source that does not
	// reach back to from fails with ErrPruned.
	Headers(ctx context.Context, from uint32, count int) ([]Header, error)
	// Block returns a block, or fails with ErrNotFound or ErrPruned.
	Block(ctx context.Context, hash chainhash.Hash) (*wire.MsgBlock, error)
}

// TxLocator is a Source that may be able to look a transaction up by its id.
type TxLocator interface {
	// TxHeight returns the height of the best-chain block that holds txid. It
	// fails with ErrUnconfirmed, or with ErrNotFound if the source does not
	// know the transaction or has no index.
	TxHeight(ctx context.Context, txid chainhash.Hash) (uint32, error)
}

// The kinds of failure that callers tell apart, with errors.Is.
var (
	// ErrPruned means that the source no longer has, or never had, old data.
	ErrPruned = errors.New("pruned")
	// ErrNotFound means that the source does not know a block or transaction.
	ErrNotFound = errors.New("not found")
	// ErrUnconfirmed means that a transaction is known but is in no block yet.
	ErrUnconfirmed = errors.New("not in a block yet")
	// ErrAuth means that the node refused the credentials.
	ErrAuth = errors.New("access refused")
	// ErrUnavailable marks a fault that is worth waiting out: a node that is
	// down, warming up, overloaded or silent, or a reorg during a call.
	ErrUnavailable = errors.New("unavailable")
	// ErrUnreachable is the kind of ErrUnavailable in which no node takes a
	// connection. At a start it more likely means a wrong URL than an outage.
	ErrUnreachable = fmt.Errorf("%w", ErrUnavailable)
)

var errChainMoved = fmt.Errorf("%w: the best chain changed during the call", ErrUnavailable)
