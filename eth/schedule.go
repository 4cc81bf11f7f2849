package eth

import (
	"cmp"
	"context"
	"errors"
	"math"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
)

// Schedule is the gas prices of a fork that decide what is worth replicating.
type Schedule struct {
	Name         string
	TxBase       uint64 // a call without value or calldata
	NewSlot      uint64 // writing a cold slot that held zero
	Overwrite    uint64 // writing a cold slot that did not
	ColdRead     uint64 // reading a cold slot
	CalldataByte uint64 // a non-zero byte of calldata
	FloorByte    uint64 // the same byte, when the calldata floor applies
}

// The forks that the relay is measured under.
var (
	Osaka     = Schedule{Name: "osaka", TxBase: 21_000, NewSlot: 22_100, Overwrite: 5_000, ColdRead: 2_100, CalldataByte: 16, FloorByte: 40}
	Amsterdam = Schedule{
		Name: "amsterdam", TxBase: 15_000, NewSlot: 110_020, Overwrite: 12_100, ColdRead: 2_100, CalldataByte: 16, FloorByte: 64,
	}
)

// WithDataPrice adds a rollup's fee for a byte to the prices of calldata. The result weighs costs, and sets no gas limit.
func (s Schedule) WithDataPrice(gasPerByte float64) Schedule {
	s.CalldataByte += uint64(math.Round(gasPerByte))
	s.FloorByte += uint64(math.Round(gasPerByte))
	return s
}

// Schedule finds the fork in force by what the node charges for zero bytes of
// calldata: 10 gas under Osaka and 64 under Amsterdam. The answer is kept for ten
// minutes only, since a fork can activate under a running relay. If the node
// refuses the probe, the last answer holds, and at first Osaka.
func (c *Client) Schedule(ctx context.Context) (Schedule, error) {
	const probeBytes = 2_000
	c.mu.Lock()
	schedule, fresh := c.schedule, c.now().Sub(c.probedAt) < 10*time.Minute
	c.mu.Unlock()
	if fresh {
		return schedule, nil
	}
	if stack, err := c.Stack(ctx); err != nil || stack == Arbitrum { // Its estimates include the fee for data, which would pass for a fork.
		return cmp.Or(schedule, Osaka), ctx.Err()
	}
	nobody := common.BytesToAddress([]byte("grubrelay fork probe"))
	gas, err := c.Estimate(ctx, nobody, Tx{To: &nobody, Data: make([]byte, probeBytes)})
	if err != nil { // Some nodes want a sender that could pay, and pick one if none is named.
		var estimate hexutil.Uint64
		err = c.call(ctx, &estimate, "eth_estimateGas", callArgs{To: &nobody, Data: make([]byte, probeBytes)})
		gas = uint64(estimate)
	}
	switch {
	case ctx.Err() != nil:
		return Schedule{}, ctx.Err()
	case err != nil:
		schedule = cmp.Or(schedule, Osaka)
		f, ok := errors.AsType[*fault](err)
		if ok && !f.answered {
			return schedule, nil // An outage says nothing, so the next call probes again.
		}
	case gas >= probeBytes*Amsterdam.FloorByte:
		schedule = Amsterdam
	default:
		schedule = Osaka
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	c.schedule, c.probedAt = schedule, c.now()
	return schedule, nil
}
