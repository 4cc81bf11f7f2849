// Package redemptionlog tells which redemptions Ethereum has finalized, also where the endpoint keeps no old state and no old log.
package redemptionlog

import (
	"context"
	"errors"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/internal/finality"
	"github.com/grubrelay/grubrelay/store"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
	"github.com/grubrelay/grubrelay/tokens/internal/records"
)

// searchPages bounds the search for a redemption's log.
const searchPages = 5

var (
	requestedTopic = crypto.Keccak256Hash([]byte("RedemptionRequested(uint32,address,uint256)"))

	errUndecided = errors.New("the Ethereum endpoint has neither the finalized state nor its log; " +
		"ask again once today's block is final, in about 15 minutes")
)

// mark says that the token had so many redemptions in a block.
type mark struct {
	In    finality.Sighting `json:"In"`
	Count uint32            `json:"Count"`
}

// marks holds the last mark that is final, and a higher one that waits to be.
type marks struct {
	Final   mark `json:"Final"`
	Waiting mark `json:"Waiting,omitzero"`
}

// Log is safe for concurrent use without a lock, since whatever any caller saves is true.
type Log struct {
	token *onchain.Token
	marks store.Record
}

// New returns the log that a store keeps under a prefix.
func New(token *onchain.Token, db *store.Store, prefix string) *Log {
	return &Log{token: token, marks: db.Record(prefix + "redemption-marks")}
}

// Follow notes how many redemptions there are now. One who calls it regularly never needs an old log.
func (l *Log) Follow(ctx context.Context, head onchain.Snapshot, horizon finality.Horizon) error {
	count, err := head.RedemptionCount(ctx)
	if err != nil {
		return err
	}
	_, err = l.note(ctx, mark{In: finality.In(head.Block), Count: count}, horizon)
	return err
}

// note returns the last mark that is final.
func (l *Log) note(ctx context.Context, now mark, horizon finality.Horizon) (mark, error) {
	before, err := records.Load(l.marks, marks{})
	if err != nil {
		return mark{}, err
	}
	after := before
	if after.Waiting.Count > 0 {
		fate, err := horizon.Judge(ctx, after.Waiting.In)
		if err != nil {
			return mark{}, err
		}
		if fate == finality.Final {
			after.Final = after.Waiting
		}
		if fate != finality.Open {
			after.Waiting = mark{}
		}
	}
	if after.Waiting.Count == 0 && now.Count > after.Final.Count {
		after.Waiting = now
	}
	if after == before {
		return after.Final, nil
	}
	return after.Final, records.Save(l.marks, after)
}

// Final returns the ids of the open redemptions that no reorg can undo, given all that there are at head.
// With an error, those that it returns are final all the same, but others may be too.
func (l *Log) Final(ctx context.Context, head onchain.Snapshot, all onchain.Redemptions) (map[uint32]bool, error) {
	horizon, err := finality.Read(ctx, l.token.Client)
	if err != nil {
		return nil, err
	}
	final, err := stillOpen(ctx, l.token.At(horizon.Block), all)
	if err == nil || head.Number < horizon.Number {
		return final, err
	}
	// Without that state: one that was made in a final block, and is open now, was open then.
	known, err := l.note(ctx, mark{In: finality.In(head.Block), Count: uint32(len(all))}, horizon)
	if err != nil || known.In.Number > head.Number {
		return nil, errors.Join(err, errUndecided)
	}
	last := min(known.Count, uint32(len(all)))
	next := slices.IndexFunc(all[last:], func(r onchain.Redemption) bool { return r.Status == onchain.Open })
	if next >= 0 {
		var logged uint32
		logged, err = l.lastFinal(ctx, head, horizon, all[int(last)+next].ID)
		last = max(last, logged)
	}
	final = map[uint32]bool{}
	for _, r := range all {
		final[r.ID] = r.ID <= last
	}
	return final, err
}

// stillOpen returns the ids of the redemptions that an earlier snapshot has too, and has open.
func stillOpen(ctx context.Context, earlier onchain.Snapshot, all onchain.Redemptions) (map[uint32]bool, error) {
	open := map[uint32]bool{}
	for page := range slices.Chunk(all, onchain.PageSize) {
		if !page.Any(onchain.Open) {
			continue
		}
		then, err := earlier.Page(ctx, page[0].ID, uint32(len(page)))
		if err != nil {
			return nil, err
		}
		for i, r := range then[:min(len(then), len(page))] {
			open[r.ID] = r.Status == onchain.Open && r.Seal == page[i].Seal
		}
	}
	return open, nil
}

// lastFinal returns the id of the last redemption that the logs show in a final block, or 0 once they show that
// the one with the id oldest is not yet final. Ids count up, so a log that is left out can only make it lower.
func (l *Log) lastFinal(ctx context.Context, head onchain.Snapshot, horizon finality.Horizon, oldest uint32) (uint32, error) {
	filter := eth.Filter{Addresses: []common.Address{l.token.Token}, Topics: [][]common.Hash{{requestedTopic}}}
	var pager onchain.Pager
	end := head.Number + 1
	for page := 0; page < searchPages && end > l.token.DeployBlock; page++ {
		logs, start, err := pager.Back(ctx, l.token.Client, filter, l.token.DeployBlock, end-1)
		if errors.Is(err, eth.ErrLogsPruned) {
			break
		}
		if err != nil {
			return 0, err
		}
		for _, log := range slices.Backward(logs) {
			request, err := onchain.TokenABI.UnpackRedemptionRequestedEvent(&log)
			switch {
			case err != nil:
			case log.BlockNumber <= horizon.Number:
				return request.Id, nil
			case request.Id <= oldest:
				return 0, nil
			}
		}
		end = start
	}
	return 0, errUndecided
}
