package eth_test

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/eth"
)

// follower keeps logs as Follow's contract asks, and stores its cursor as JSON.
type follower struct {
	*world
	cursor           eth.Cursor
	logs             []types.Log
	reorged, skipped bool
}

func (w *world) filter() eth.Filter { return eth.Filter{Addresses: []common.Address{w.contract}} }

func (w *world) follower() *follower { return &follower{world: w, cursor: eth.CursorAt(1)} }

func (f *follower) step() (eth.Update, error) {
	update, err := f.client.Follow(f.t.Context(), f.filter(), f.cursor)
	if err != nil {
		return update, err
	}
	f.logs = slices.DeleteFunc(f.logs, func(log types.Log) bool { return log.BlockNumber >= update.From })
	f.logs = append(f.logs, update.Logs...)
	f.reorged, f.skipped = f.reorged || update.Reorged, f.skipped || update.Skipped
	stored, err := json.Marshal(update.Next)
	check(f.t, err)
	f.cursor = eth.Cursor{}
	return update, json.Unmarshal(stored, &f.cursor)
}

func (f *follower) catchUp(want ...uint64) {
	f.t.Helper()
	for range 1000 {
		update, err := f.step()
		check(f.t, err)
		if update.To >= update.Head.Number {
			have := amounts(f.logs)
			if !slices.Equal(have, want) {
				f.t.Fatalf("holds %v, want %v", have, want)
			}
			return
		}
	}
	f.t.Fatal("never caught up")
}

func amounts(logs []types.Log) (amounts []uint64) {
	for _, log := range logs {
		amounts = append(amounts, log.Topics[0].Big().Uint64())
	}
	return amounts
}

// spread logs 1 to 6 over some 250 blocks, and two of them recently.
func (w *world) spread() []uint64 {
	for amount := range uint64(4) {
		w.emit(amount + 1)
		check(w.t, w.Mine(40+int(amount)*15))
	}
	w.emit(5, 6)
	return []uint64{1, 2, 3, 4, 5, 6}
}

func TestFollowReadsOldAndNewBlocksOnce(t *testing.T) {
	w := newWorld(t)
	want, f := w.spread(), w.follower()
	f.catchUp(want...)
	f.catchUp(want...)
	w.emit(7)
	f.catchUp(append(want, 7)...)
	if f.reorged || f.skipped {
		t.Errorf("reorged %v, skipped %v", f.reorged, f.skipped)
	}
	byTopic := eth.Filter{Topics: [][]common.Hash{{{31: 5}, {31: 7}}}}
	update, err := w.client.Follow(t.Context(), byTopic, eth.CursorAt(w.head().Number-5))
	check(t, err)
	have := amounts(update.Logs)
	if !slices.Equal(have, []uint64{5, 7}) {
		t.Errorf("by topic: %v", have)
	}
	for _, first := range []uint64{0, 10_000} {
		update, err = w.client.Follow(t.Context(), w.filter(), eth.CursorAt(first))
		if err != nil || update.From != first {
			t.Errorf("from block %d: %+v, %v", first, update, err)
		}
	}
}

func TestRangesShrinkToWhatAnyProviderAllows(t *testing.T) {
	w := newWorld(t)
	want := w.spread()
	for reply, allowed := range map[string]uint64{
		refusal(-32005, "query returned more than 10000 results"):      50,
		refusal(-32602, "range 20000 exceeds limit of 10000"):          33,
		refusal(-32602, "Log response size exceeded. See Alchemy"):     20,
		refusal(-32600, "Alchemy's free tier allows a 10 block range"): 10,
		refusal(-32603, "internal error"):                              7,
		refusal(35, "ranges over 10000 blocks are not supported"):      3,
		refusal(-32000, "exceed maximum block range 1"):                1,
	} {
		refused := 0
		w.gateway.on(getLogs, func(c call) string {
			from, to := c.span()
			if to-from >= allowed {
				refused++
				return reply
			}
			return c.pass()
		})
		w.client = dial(t, eth.Config{URLs: []string{w.gateway.url}})
		w.follower().catchUp(want...)
		if refused == 0 || refused > 35 {
			t.Errorf("%s: refused %d times; the range should be remembered", reply, refused)
		}
		logs, err := w.client.Logs(t.Context(), w.filter(), 0, w.head().Number)
		if err != nil || !slices.Equal(amounts(logs), want) {
			t.Errorf("%s: Logs gave %v, %v", reply, amounts(logs), err)
		}
	}
	w.gateway.on(getLogs, always(refusal(-32000, "logs are disabled")))
	_, err := w.follower().step()
	wantError(t, err, nil, "logs are disabled")
}

func TestMaxLogRangeIsNeverPassed(t *testing.T) {
	w := newWorld(t)
	w.gateway.on(getLogs, func(c call) string {
		from, to := c.span()
		if to-from >= 9 {
			t.Errorf("asked for blocks %d to %d", from, to)
		}
		return c.pass()
	})
	w.client = dial(t, eth.Config{URLs: []string{w.gateway.url}, MaxLogRange: 9})
	w.follower().catchUp(w.spread()...)
}

func TestALaggingNodeBehindABalancerLosesNoEvent(t *testing.T) {
	w := newWorld(t)
	f := w.follower()
	f.catchUp()
	w.emit(1, 2)
	// The node that serves logs has neither block, and keeps quiet where it may.
	w.gateway.on(getLogs, func(c call) string {
		if strings.Contains(string(c.Params[0]), "blockHash") {
			return refusal(-32000, "unknown block")
		}
		return result("[]")
	})
	_, err := f.step()
	wantError(t, err, eth.ErrUnavailable)
	_, err = w.client.Logs(t.Context(), w.filter(), 0, w.head().Number+1)
	wantError(t, err, eth.ErrUnavailable)
	w.gateway.on(getLogs, nil)
	f.catchUp(1, 2)
}

func TestAHeadThatGoesBackwardsIsLag(t *testing.T) {
	w := newWorld(t)
	var old string
	w.gateway.onFirst(1, getBlock, func(c call) string { old = c.pass(); return old })
	f := w.follower()
	f.catchUp()
	w.emit(1, 2)
	f.catchUp(1, 2)
	w.gateway.onFirst(1, getBlock, always(old))
	f.catchUp(1, 2)
	check(t, w.Mine(70))
	f.catchUp(1, 2)
	w.gateway.onFirst(1, getBlock, always(old))
	_, err := f.step()
	wantError(t, err, eth.ErrUnavailable, "far behind")
	if f.reorged {
		t.Error("lag was taken for a reorg")
	}
}

func TestAReorgVoidsExactlyItsBlocks(t *testing.T) {
	w := newWorld(t)
	f := w.follower()
	w.emit(1, 2, 3)
	f.catchUp(1, 2, 3)
	first := w.head().Number - 1
	check(t, w.Reorg(2, false))
	w.emit(4)
	if update, err := f.step(); err != nil || !update.Reorged || update.From != first {
		t.Errorf("update is %+v, %v; want a reorg from %d", update, err, first)
	}
	f.catchUp(1, 4)
	check(t, w.Reorg(1, true))
	check(t, w.Mine(200)) // found long after
	f.catchUp(1, 4)
}

func TestAReorgWhoseBlocksTheNodeHasForgotten(t *testing.T) {
	w := newWorld(t)
	f := w.follower()
	f.catchUp(w.spread()...)
	orphan := w.head().Hash.Hex()
	check(t, w.Reorg(2, false))
	w.gateway.on("eth_getBlockByHash", func(c call) string {
		if strings.Contains(string(c.Params[0]), orphan) {
			return result("null")
		}
		return c.pass()
	})
	f.catchUp(1, 2, 3, 4)
}

func TestAReorgGoesBackNoFurtherThanTheFirstBlock(t *testing.T) {
	w := newWorld(t)
	w.emit(1, 2, 3)
	f := &follower{world: w, cursor: eth.CursorAt(w.head().Number)}
	f.catchUp(3)
	check(t, w.Reorg(3, true))
	f.catchUp(2, 3)
}

func TestPrunedLogsAreSkipped(t *testing.T) {
	w := newWorld(t)
	all := w.spread()
	const oldest = 99 // the block of the third log
	w.gateway.on(getLogs, func(c call) string {
		from, to := c.span()
		if to > 0 && from < oldest {
			return refusal(4444, "pruned history unavailable")
		}
		return c.pass()
	})
	_, err := w.client.Logs(t.Context(), w.filter(), 1, 200)
	wantError(t, err, eth.ErrLogsPruned)
	f := w.follower()
	if update, err := f.step(); err != nil || !update.Skipped || update.From != oldest {
		t.Errorf("update is %+v, %v; want a skip to %d", update, err, oldest)
	}
	f.catchUp(3, 4, 5, 6)

	// Nothing is skipped that a second endpoint has, or may have once it is back.
	w.client = dial(t, eth.Config{URLs: []string{w.gateway.url, w.url}})
	w.follower().catchUp(all...)
	w.client = dial(t, eth.Config{URLs: []string{w.gateway.url, deadURL(t)}})
	_, err = w.follower().step()
	wantError(t, err, eth.ErrUnavailable)
}
