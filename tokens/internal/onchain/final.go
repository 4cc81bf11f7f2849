package onchain

import (
	"context"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/eth"
)

// The search for a finalized redemption goes back at most searchWindows times searchBlocks.
const searchBlocks, searchWindows = 10_000, 16

var requestedTopic = crypto.Keccak256Hash([]byte("RedemptionRequested(uint32,address,uint256)"))

// Final returns the ids of the open redemptions that no reorg can undo, given all that there are at the snapshot.
func (s Snapshot) Final(ctx context.Context, all Redemptions) (map[uint32]bool, error) {
	if !all.Any(Open) {
		return nil, nil
	}
	block, err := s.token.Client.Finalized(ctx)
	if err != nil {
		return nil, err
	}
	final, err := s.token.At(block).stillOpen(ctx, all)
	if err == nil || s.Number < block.Number {
		return final, err
	}
	// One that was made in a final block, and is open now, was open then.
	last, err := s.token.At(block).lastRequested(ctx)
	final = map[uint32]bool{}
	for _, r := range all[:min(len(all), int(last))] {
		final[r.ID] = true
	}
	return final, err
}

// stillOpen returns the ids of the redemptions that the snapshot has too, and has open.
func (s Snapshot) stillOpen(ctx context.Context, all Redemptions) (map[uint32]bool, error) {
	open := map[uint32]bool{}
	for page := range slices.Chunk(all, PageSize) {
		if !page.Any(Open) {
			continue
		}
		then, err := s.Page(ctx, page[0].ID, uint32(len(page)))
		if err != nil {
			return nil, err
		}
		for i, r := range then[:min(len(then), len(page))] {
			open[r.ID] = r.Status == Open && r.Seal == page[i].Seal
		}
	}
	return open, nil
}

// lastRequested returns the id of the last redemption made up to the snapshot's
// block, or 0 if it finds none. It reads logs, for a node that has dropped that
// block's state. Ids count up, so a log that is left out can only make it lower.
func (s Snapshot) lastRequested(ctx context.Context) (id uint32, err error) {
	filter := eth.Filter{Addresses: []common.Address{s.token.Token}, Topics: [][]common.Hash{{requestedTopic}}}
	for to, window := s.Number, 0; id == 0 && to > 0 && window < searchWindows; window++ {
		from := to - min(to, searchBlocks) + 1
		logs, err := s.token.Client.Logs(ctx, filter, from, to)
		if err != nil {
			return 0, err
		}
		for _, log := range logs {
			if request, err := TokenABI.UnpackRedemptionRequestedEvent(&log); err == nil {
				id = max(id, request.Id)
			}
		}
		to = from - 1
	}
	return id, nil
}
