package eth

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/internal/setting"
)

// Filter selects logs as eth_getLogs does: any of the addresses, and at each
// position any of the topics. An empty list matches everything.
type Filter struct {
	Addresses []common.Address
	Topics    [][]common.Hash
}

// mayMatch reports whether a block with this bloom can hold a matching log.
func (f Filter) mayMatch(bloom *types.Bloom) bool {
	if bloom == nil {
		return true
	}
	if len(f.Addresses) > 0 && !slices.ContainsFunc(f.Addresses, func(a common.Address) bool { return bloom.Test(a[:]) }) {
		return false
	}
	for _, topics := range f.Topics {
		if len(topics) > 0 && !slices.ContainsFunc(topics, func(t common.Hash) bool { return bloom.Test(t[:]) }) {
			return false
		}
	}
	return true
}

type logQuery struct {
	Addresses []common.Address `json:"address,omitempty"`
	Topics    [][]common.Hash  `json:"topics,omitempty"`
	From      string           `json:"fromBlock,omitempty"`
	To        string           `json:"toBlock,omitempty"`
	Block     *common.Hash     `json:"blockHash,omitempty"`
}

// Logs returns the logs of blocks from to to, inclusive, in as many queries as the endpoint needs. If no endpoint
// has kept them, the error is ErrLogsPruned, also where one answers as if there were none. To stay with
// the head of the chain, use Follow.
func (c *Client) Logs(ctx context.Context, filter Filter, from, to uint64) ([]types.Log, error) {
	var all []types.Log
	for from <= to {
		logs, last, err := c.SomeLogs(ctx, filter, from, to)
		if err != nil {
			return nil, err
		}
		all, from = append(all, logs...), last+1
	}
	return all, nil
}

// SomeLogs is one step of Logs, for a long scan that saves its progress. It returns the logs of
// blocks from to last, and goes as far towards to as one query will. The next step starts at last+1.
func (c *Client) SomeLogs(ctx context.Context, filter Filter, from, to uint64) (logs []types.Log, last uint64, err error) {
	if from > to {
		return nil, to, nil
	}
	logs, last, err = c.someLogs(ctx, filter, from, to, c.oldLogs)
	if errors.Is(err, ErrLogsPruned) && !errors.Is(err, errSeemsPruned) {
		err = fmt.Errorf("the logs from block %d on cannot be read: %w; add an %s that keeps them", from, err, setting.EthereumURL)
	}
	return logs, last, err
}

// someLogs reads from from, as far towards to as one query will go. Providers
// word their limits in many ways, so any refusal halves the range.
func (c *Client) someLogs(ctx context.Context, filter Filter, from, to uint64, read rangeReader) ([]types.Log, uint64, error) {
	tried := min(c.logSpan.get(), to-from+1)
	for blocks := tried; ; blocks /= 2 {
		last := from + blocks - 1
		logs, err := read(ctx, filter, from, last)
		f, failed := errors.AsType[*fault](err)
		switch {
		case err == nil && blocks < tried: // Only a success shows that the range was the fault, and not an outage.
			c.logSpan.shrink(blocks)
		case err == nil:
			c.logSpan.served()
		case !failed || blocks == 1 || errors.Is(err, ErrLogsPruned):
		case f.timedOut: // The caller's next try is smaller. A dead node must not cost a timeout for each halving.
			c.logSpan.shrink(blocks / 2)
		case f.answered || f.mayBeLimit:
			continue
		}
		return logs, last, err
	}
}

type rangeReader func(ctx context.Context, filter Filter, from, to uint64) ([]types.Log, error)

// oldLogs makes sure that the endpoint has the blocks, and has kept their logs.
func (c *Client) oldLogs(ctx context.Context, filter Filter, from, to uint64) ([]types.Log, error) {
	if from == to {
		return c.logsOfBlock(ctx, filter, from)
	}
	return c.rangeLogs(ctx, filter, from, to)
}

// youngLogs is for blocks up to a head that has just been read.
func (c *Client) youngLogs(ctx context.Context, filter Filter, from, to uint64) (logs []types.Log, err error) {
	err = c.failOver(ctx, func(e *endpoint) error {
		logs, err = c.queryRange(ctx, e, filter, from, to)
		return err
	})
	return logs, err
}

func (c *Client) rangeLogs(ctx context.Context, filter Filter, from, to uint64) ([]types.Log, error) {
	var logs []types.Log
	err := c.failOver(ctx, func(e *endpoint) (err error) {
		if err := c.checkReached(ctx, e, to); err != nil {
			return err
		}
		if logs, err = c.queryRange(ctx, e, filter, from, to); err != nil {
			return err
		}
		return c.checkKept(ctx, e, from, to)
	})
	if err != nil {
		return nil, err
	}
	return logs, nil
}

func (c *Client) queryRange(ctx context.Context, e *endpoint, filter Filter, from, to uint64) ([]types.Log, error) {
	query := logQuery{Addresses: filter.Addresses, Topics: filter.Topics, From: hexutil.EncodeUint64(from), To: hexutil.EncodeUint64(to)}
	return c.queryLogs(ctx, e, query, func(log types.Log) bool { return from <= log.BlockNumber && log.BlockNumber <= to })
}

// blockLogs asks by hash, which a node that lacks the block must refuse.
func (c *Client) blockLogs(ctx context.Context, filter Filter, block *header) ([]types.Log, error) {
	if !filter.mayMatch(block.Bloom) {
		return nil, nil
	}
	query := logQuery{Addresses: filter.Addresses, Topics: filter.Topics, Block: &block.Hash}
	ask := func() (logs []types.Log, err error) {
		err = c.failOver(ctx, func(e *endpoint) error {
			logs, err = c.queryLogs(ctx, e, query, func(log types.Log) bool { return log.BlockHash == block.Hash })
			return err
		})
		return logs, err
	}
	return inForm(&c.logsByHash, ask, func() ([]types.Log, error) {
		query.Block, query.From, query.To = nil, block.Number.String(), block.Number.String()
		return ask()
	})
}

func (c *Client) queryLogs(ctx context.Context, e *endpoint, query logQuery, asked func(types.Log) bool) ([]types.Log, error) {
	logs, err := requiredOn[[]types.Log](ctx, c, e, "eth_getLogs", query)
	if err != nil {
		return nil, err
	}
	for _, log := range *logs {
		if log.Removed || !asked(log) {
			return nil, e.lacks(ErrUnavailable, fmt.Sprintf("sent a log of block %d that was not asked for", log.BlockNumber))
		}
	}
	return *logs, nil
}

// logSpan remembers how many blocks the endpoint serves at once. It grows back
// slowly, since a limit on results depends on how busy the blocks were.
type logSpan struct {
	mu            sync.Mutex
	limit, blocks uint64
	streak        int
}

func (s *logSpan) get() uint64 {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.blocks
}

func (s *logSpan) shrink(blocks uint64) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.blocks, s.streak = blocks, 0
}

func (s *logSpan) served() {
	const growAfter = 32
	s.mu.Lock()
	defer s.mu.Unlock()
	s.streak++
	if s.streak == growAfter {
		s.blocks, s.streak = s.blocks+min(s.blocks, s.limit-s.blocks), 0
	}
}
