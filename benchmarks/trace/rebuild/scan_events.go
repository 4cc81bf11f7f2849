package rebuild

import (
	"context"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/eth"
)

// eventSpan is how many blocks' logs are asked for between two reports of progress.
const eventSpan = 10_000

// ScanEvents adds the events that Ethereum blocks first to last log, whoever made
// the calls behind them. It calls progress, which may be nil, with the blocks done.
func (c *Calls) ScanEvents(ctx context.Context, client *eth.Client, first, last uint64, progress func(done, total int)) error {
	if err := checkRange(ctx, client, first, last); err != nil {
		return err
	}
	filter := c.registry.filter()
	for from := first; from <= last; from += eventSpan {
		to := min(from+eventSpan-1, last)
		logs, err := patiently(ctx, func() ([]types.Log, error) { return client.Logs(ctx, filter, from, to) })
		if err != nil {
			return err
		}
		var at moment
		for _, log := range logs {
			msg := message{log.Address, log.Data, log.Topics}
			m := c.registry.match(msg)
			if m == nil {
				c.skip(NotRegistered)
				continue
			}
			if at.block != log.BlockNumber {
				at.block = log.BlockNumber
				if at.time, err = timeOfLog(ctx, client, log); err != nil {
					return err
				}
			}
			c.add(m, msg, true, at)
		}
		if progress != nil {
			progress(int(to-first)+1, int(last-first)+1)
		}
	}
	return nil
}

// timeOfLog fetches the block only from a node that does not date its logs.
func timeOfLog(ctx context.Context, client *eth.Client, log types.Log) (time.Time, error) {
	if log.BlockTimestamp != 0 {
		return unixTime(log.BlockTimestamp), nil
	}
	return patiently(ctx, func() (time.Time, error) {
		block, _, err := client.Transactions(ctx, log.BlockNumber)
		return unixTime(block.Time), err
	})
}

// filter selects the logs of every event. One that matches at any address leaves the addresses open.
func (r Registry) filter() eth.Filter {
	var addresses []common.Address
	var topics []common.Hash
	anywhere := false
	for _, m := range r.from(fromEvent) {
		addresses, topics = append(addresses, m.addresses...), append(topics, common.Hash(m.id))
		anywhere = anywhere || len(m.addresses) == 0
	}
	slices.SortFunc(addresses, common.Address.Cmp)
	slices.SortFunc(topics, common.Hash.Cmp)
	if anywhere {
		addresses = nil
	}
	return eth.Filter{Addresses: slices.Compact(addresses), Topics: [][]common.Hash{slices.Compact(topics)}}
}

// NeedsBlocks reports whether, after [Calls.ScanEvents], only the slow [Calls.Scan] can find what is wanted:
// because the registry has calls that no event stands for, or because nothing was found, as on a node without old logs.
func (c *Calls) NeedsBlocks() bool {
	events := c.registry.from(fromEvent)
	lacksEvent := func(call method) bool {
		return !slices.ContainsFunc(events, func(event method) bool { return event.operation == call.operation && event.file >= call.file })
	}
	return len(c.found) == 0 || slices.ContainsFunc(c.registry.from(fromCall), lacksEvent)
}
