package relay

import "time"

// standby holds a relayer back while another may be doing the work.
type standby struct {
	since time.Time // When the contract last moved while a commit was due.
	head  [20]byte
	// active says that we have stepped in, and go on until nothing is due.
	active bool
}

// allows reports whether to send what is due, given the contract's digest.
func (s *standby) allows(head [20]byte, now time.Time, delay time.Duration) bool {
	if !s.active && (s.since.IsZero() || head != s.head) {
		s.since, s.head = now, head
	}
	s.active = s.active || now.Sub(s.since) >= delay
	return s.active
}
