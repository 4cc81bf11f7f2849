package onchain

import (
	"cmp"
	"context"
	"errors"

	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/eth"
)

const (
	// A page starts at firstPage blocks, and then grows or shrinks to take about pageCalls calls.
	firstPage, largestPage = 128, 1 << 17
	pageCalls              = 32
)

// Pager reads logs from the newest back, since nodes drop old ones and most searches can stop early.
// A page is a bounded piece of work, whatever range an endpoint allows. Its zero value is ready.
type Pager struct {
	Blocks uint64 `json:"Blocks,omitzero"`
	// NearEnd means that a page has reached into blocks whose logs are dropped.
	NearEnd bool `json:"NearEnd,omitzero"`
}

// Back returns the logs of the blocks from start up to high, where start is not below low.
// It fails with eth.ErrLogsPruned only if no endpoint has those of high itself.
func (p *Pager) Back(ctx context.Context, client *eth.Client, filter eth.Filter, low, high uint64) (_ []types.Log, start uint64, _ error) {
	for {
		blocks, before := min(cmp.Or(p.Blocks, firstPage), high-low+1), client.Calls()
		start = high + 1 - blocks
		logs, err := client.Logs(ctx, filter, start, high)
		if errors.Is(err, eth.ErrLogsPruned) && blocks > 1 {
			p.Blocks, p.NearEnd = blocks/2, true
			continue
		}
		if err == nil && !p.NearEnd {
			fitting := blocks * pageCalls / max(client.Calls()-before, 1)
			p.Blocks = min(max(fitting, firstPage), 8*blocks, largestPage)
		}
		return logs, start, err
	}
}
