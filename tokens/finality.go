package tokens

import (
	"context"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/contracts/tokenbind"
	"github.com/grubrelay/grubrelay/eth"
)

// The search for a finalized redemption goes back at most searchWindows times searchBlocks.
const searchBlocks, searchWindows = 10_000, 16

// lastRequested returns the id of the last redemption made up to the snapshot's
// block, or 0 if it finds none. It reads logs, for a node that has dropped that
// block's state. Ids count up, so a log that is left out can only make it lower.
func (s snapshot) lastRequested(ctx context.Context) (id uint32, err error) {
	abi, err := tokenbind.PeggedTokenMetaData.ParseABI()
	if err != nil {
		return 0, err
	}
	filter := eth.Filter{Addresses: []common.Address{s.token.Address()}, Topics: [][]common.Hash{{abi.Events["RedemptionRequested"].ID}}}
	for to, window := s.block, 0; id == 0 && to > 0 && window < searchWindows; window++ {
		from := to - min(to, searchBlocks) + 1
		logs, err := s.token.client.Logs(ctx, filter, from, to)
		if err != nil {
			return 0, err
		}
		for _, log := range logs {
			if request, err := tokenABI.UnpackRedemptionRequestedEvent(&log); err == nil {
				id = max(id, request.Id)
			}
		}
		to = from - 1
	}
	return id, nil
}

// finalPart returns the finalized state of the open redemptions on a page that was read at head.
func (s snapshot) finalPart(ctx context.Context, head snapshot, page []Redemption) ([]Redemption, error) {
	first := page[0].ID
	finalized, err := s.page(ctx, first, pageSize)
	if err == nil || head.block < s.block {
		return finalized, err
	}
	// One that was made in a final block, and is open now, was open then.
	last, err := s.lastRequested(ctx)
	if err != nil || last < first {
		return nil, err
	}
	return page[:min(len(page), int(last-first)+1)], nil
}
