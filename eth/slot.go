package eth

import (
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
)

const (
	slotSeconds = 12
	// steadyHeads is how many heads in a row must come on time.
	steadyHeads = 2
	// creep is how much sooner each head is asked for than the last, until one is asked for too soon.
	// So a follower makes about one call a block, and makes it when the block is new.
	creep = 100 * time.Millisecond
	// rollupLook is how often a rollup is read. Its blocks come too fast to spend calls on each.
	rollupLook = 20 * time.Second
	// maxHeldReplies bounds what is kept of one block's calls.
	maxHeldReplies = 64
)

// slot holds a followed head, and the calls made in it, until the next block is due.
// It holds nothing on a development chain, whose blocks keep neither to 12-second slots nor, if a rollup's, to the clock.
type slot struct {
	mu      sync.Mutex
	head    *header
	seen    time.Time // when head was first seen
	steady  int       // heads in a row that came on a slot
	until   time.Time
	early   bool // the next head has been asked for before it came
	replies map[heldCall][]byte

	mark     *header // a rollup's head, against which a later one is timed
	markedAt time.Time
}

type heldCall struct {
	block common.Hash
	to    common.Address
	data  string
}

// held returns the head, or nil if the endpoint must be asked.
func (s *slot) held(now time.Time) *header {
	s.mu.Lock()
	defer s.mu.Unlock()
	if now.Before(s.until) {
		return s.head
	}
	return nil
}

func (s *slot) follow(head *header, now time.Time, stack Stack) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if stack.IsRollup() {
		s.followRollup(head, now)
	} else {
		s.followSlots(head, now)
	}
}

func (s *slot) followRollup(head *header, now time.Time) {
	if s.head == nil || s.head.Hash != head.Hash {
		s.head, s.replies = head, map[heldCall][]byte{}
	}
	if s.mark == nil {
		s.mark, s.markedAt = head, now
	}
	waited := now.Sub(s.markedAt)
	if waited >= 2*rollupLook {
		passed := time.Duration(int64(head.Time)-int64(s.mark.Time)) * time.Second
		s.mark, s.markedAt, s.steady = head, now, 0
		if (passed - waited).Abs() <= waited/4 {
			s.steady = steadyHeads
		}
	}
	s.until = time.Time{}
	if s.steady >= steadyHeads {
		s.until = now.Add(rollupLook - creep)
	}
}

func (s *slot) followSlots(head *header, now time.Time) {
	last := s.head
	if last != nil && last.Hash == head.Hash {
		s.early = s.early || !now.Before(s.until)
		return
	}
	// A development chain may jump by whole slots, but then its time outruns the clock.
	longestGap := uint64(max(now.Sub(s.seen), 0)/time.Second) + 2*slotSeconds
	came := now
	if !s.early && !s.until.IsZero() && s.until.Before(now) && head.Number == last.Number+1 {
		came = s.until
	}
	s.head, s.seen, s.until, s.early, s.replies = head, now, time.Time{}, false, map[heldCall][]byte{}
	if last == nil || head.Time <= last.Time || uint64(head.Time-last.Time) > longestGap || (head.Time-last.Time)%slotSeconds != 0 {
		s.steady = 0
		return
	}
	s.steady++
	if s.steady >= steadyHeads {
		s.until = came.Add(slotSeconds*time.Second - creep)
	}
}

// Slotted reports whether the chain that is being followed keeps time, as Ethereum, its test networks
// and rollups do. Its endpoint is then likely to count calls.
func (c *Client) Slotted() bool {
	c.slot.mu.Lock()
	defer c.slot.mu.Unlock()
	return c.slot.steady >= 2
}

func (c *Client) pacesRollup() bool { return c.knownStack().IsRollup() && c.Slotted() }

// release has the next look go to the endpoint, since the head may have moved.
func (s *slot) release() {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.until = time.Time{}
}

// reply makes a call in a block, unless that block is the steady head and has had it.
func (s *slot) reply(isBlock func(*header) bool, to common.Address, data []byte, ask func() ([]byte, error)) ([]byte, error) {
	s.mu.Lock()
	if s.steady < steadyHeads || !isBlock(s.head) {
		s.mu.Unlock()
		return ask()
	}
	key := heldCall{s.head.Hash, to, string(data)}
	reply, found := s.replies[key]
	s.mu.Unlock()
	if found {
		return slices.Clone(reply), nil
	}
	reply, err := ask()
	s.mu.Lock()
	defer s.mu.Unlock()
	if err == nil && len(reply) > 0 && len(s.replies) < maxHeldReplies {
		s.replies[key] = slices.Clone(reply)
	}
	return reply, err
}
