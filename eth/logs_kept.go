package eth

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
)

// Several nodes answer for blocks whose logs they lack with an empty list, which looks like a quiet chain. But a block's
// bloom says what logs it has. Nodes drop the oldest logs first, so one block that an endpoint serves whole, the
// witness, vouches for all later ones.
const (
	// witnessSearch bounds the search for a block with logs. Only a development chain has so many in a row without.
	witnessSearch = 32
	// witnessMemory is how long a witness vouches, since pruning moves on.
	witnessMemory = time.Minute
)

type witness struct {
	block uint64
	at    time.Time
}

// vouchesFor leaves a margin, since the witness may be the very next block to be pruned.
func (w *witness) vouchesFor(block, head uint64) bool {
	if w == nil {
		return false
	}
	return block+recentBlocks > head || block >= w.block+recentBlocks && time.Since(w.at) < witnessMemory
}

// checkReached fails if the endpoint does not have a block yet. For an old block, it takes an earlier answer.
func (c *Client) checkReached(ctx context.Context, e *endpoint, block uint64) error {
	if block+recentBlocks <= e.reached.Load() {
		return nil
	}
	var head *header
	if err := c.callOn(ctx, e, &head, "eth_getBlockByNumber", latest, false); err != nil {
		return err
	}
	if head == nil || head.number() < block {
		return e.lacks(ErrUnavailable, fmt.Sprintf("lags: it does not have block %d", block))
	}
	e.reached.Store(head.number())
	return nil
}

// checkKept fails with ErrLogsPruned if the endpoint lacks logs that it has just answered for.
func (c *Client) checkKept(ctx context.Context, e *endpoint, from, to uint64) error {
	head := e.reached.Load()
	if e.inProcess() || e.witness.Load().vouchesFor(from, head) {
		return nil
	}
	block, err := c.firstWithLogs(ctx, e, from, min(from+witnessSearch-1, head))
	if err != nil {
		return err
	}
	if block != nil {
		err = c.checkWhole(ctx, e, block)
	}
	switch {
	case errors.Is(err, ErrLogsPruned) && block.number() > to:
		return nil // The blocks that were asked for have no logs at all.
	case err != nil && !unexplained(err): // Some gateways take no query without an address, and cannot be checked.
		return err
	}
	e.witness.Store(&witness{from, time.Now()})
	return nil
}

// firstWithLogs returns nil if none of the blocks has any.
func (c *Client) firstWithLogs(ctx context.Context, e *endpoint, from, to uint64) (*header, error) {
	for number := from; number <= to; number++ {
		var block *header
		if err := c.callOn(ctx, e, &block, "eth_getBlockByNumber", hexutil.Uint64(number), false); err != nil {
			return nil, err
		}
		switch {
		case block == nil && number+recentBlocks <= e.reached.Load():
			return nil, e.lacks(ErrLogsPruned, fmt.Sprintf("no longer has block %d", number))
		case block == nil:
			return nil, e.lacks(ErrUnavailable, fmt.Sprintf("lags: it does not have block %d", number))
		case block.Bloom != nil && *block.Bloom != (types.Bloom{}):
			return block, nil
		}
	}
	return nil, nil
}

// checkWhole compares all of a block's logs with its bloom, since reth can keep those of some contracts only.
func (c *Client) checkWhole(ctx context.Context, e *endpoint, block *header) error {
	var logs []*types.Log
	if err := c.callOn(ctx, e, &logs, "eth_getLogs", logQuery{From: block.Number.String(), To: block.Number.String()}); err != nil {
		return err
	}
	served := types.CreateBloom(&types.Receipt{Logs: logs})
	for i, bits := range block.Bloom {
		if bits&^served[i] == 0 {
			continue
		}
		if block.number()+recentBlocks > e.reached.Load() {
			// So young a block is not pruned, but it may have been replaced, or be new to one of a balancer's nodes.
			return e.lacks(ErrUnavailable, fmt.Sprintf("left out logs of block %d", block.number()))
		}
		return e.lacks(ErrLogsPruned, fmt.Sprintf("has dropped the logs of block %d, and answers as if it had none", block.number()))
	}
	return nil
}
