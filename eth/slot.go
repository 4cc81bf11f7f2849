package eth

import (
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
)

const (
	slotSeconds = 12
	// creep is how much sooner each head is asked for than the last, until one is asked for too soon.
	// So a follower makes about one call a block, and makes it when the block is new.
	creep = 100 * time.Millisecond
	// maxHeldReplies bounds what is kept of one block's calls.
	maxHeldReplies = 64
)

// slot holds a followed head, and the calls made in it, until the next block is due.
// It holds nothing on a chain whose blocks do not keep to 12-second slots.
type slot struct {
	mu      sync.Mutex
	head    *header
	seen    time.Time // when head was first seen
	steady  int       // heads in a row that came on a slot
	until   time.Time
	early   bool // the next head has been asked for before it came
	replies map[heldCall][]byte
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

func (s *slot) follow(head *header, now time.Time) {
	s.mu.Lock()
	defer s.mu.Unlock()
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
	} else if s.steady++; s.steady >= 2 {
		s.until = came.Add(slotSeconds*time.Second - creep)
	}
}

// Slotted reports whether the chain that is being followed keeps to 12-second slots, as Ethereum
// and its test networks do. Its endpoint is then likely to count calls.
func (c *Client) Slotted() bool {
	c.slot.mu.Lock()
	defer c.slot.mu.Unlock()
	return c.slot.steady >= 2
}

// release has the next look go to the endpoint, since the head may have moved.
func (s *slot) release() {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.until = time.Time{}
}

// reply makes a call in a block, unless that block is the steady head and has had it.
func (s *slot) reply(isBlock func(*header) bool, to common.Address, data []byte, ask func() ([]byte, error)) ([]byte, error) {
	s.mu.Lock()
	if s.steady < 2 || !isBlock(s.head) {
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
