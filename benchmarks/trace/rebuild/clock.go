package rebuild

import (
	"cmp"
	"slices"
	"sort"
	"time"

	"github.com/grubrelay/grubrelay/benchmarks/trace"
)

const blockInterval = 10 * time.Minute

type blockTime struct {
	height uint32
	time   time.Time
}

// clock converts between Bitcoin's heights and times. Between two known blocks
// it spaces the others evenly, and beyond them it allows ten minutes a block.
type clock []blockTime

func newClock(times []blockTime) clock {
	c := slices.SortedFunc(slices.Values(times), func(a, b blockTime) int { return cmp.Compare(a.height, b.height) })
	c = slices.CompactFunc(c, func(a, b blockTime) bool { return a.height == b.height })
	for i := 1; i < len(c); i++ {
		if c[i].time.Before(c[i-1].time) { // miners' clocks disagree
			c[i].time = c[i-1].time
		}
	}
	return c
}

// timeOf returns the zero time if the clock is empty.
func (c clock) timeOf(height uint32) time.Time {
	if len(c) == 0 {
		return time.Time{}
	}
	next := sort.Search(len(c), func(i int) bool { return c[i].height > height })
	known, pace := c[max(next-1, 0)], blockInterval
	if next > 0 && next < len(c) {
		pace = c[next].time.Sub(known.time) / time.Duration(c[next].height-known.height)
	}
	return known.time.Add(pace * (time.Duration(height) - time.Duration(known.height))).Truncate(time.Second)
}

// tipAt returns the highest block mined by t. The clock must not be empty.
func (c clock) tipAt(t time.Time) uint32 {
	return uint32(sort.Search(trace.MaxHeight, func(height int) bool { return c.timeOf(uint32(height) + 1).After(t) }))
}
