package relay

import (
	"math/big"
	"time"

	"github.com/grubrelay/grubrelay/relay/internal/calldata"
)

// maxProvenHeaders keeps a proof-of-work batch near 88 KB and 4.5M gas.
const maxProvenHeaders = 2000

// situation is all that the next commit depends on.
type situation struct {
	standing
	trust    Trust
	schedule Schedule
	// best and bestWork describe the last header that the node vouches for.
	best     uint32
	bestWork *big.Int
	// awaited holds the reads that wait for confirmations.
	awaited []calldata.Query
	flush   bool
}

type move int

const (
	wait move = iota
	extend
	fork
)

// plan is the next commit: the headers after parent, at most up to best.
type plan struct {
	move   move
	parent uint32
	// notice says why the relay waits, if that is worth telling.
	notice string
}

const (
	noticeBehind  = "the Bitcoin node is behind the contract; waiting for it"
	noticeLighter = "the contract follows another branch, with no less work than the Bitcoin node's; waiting for more blocks"
)

func (s situation) plan() plan {
	switch {
	case s.onBestChain() && s.best < s.shared:
		return plan{notice: noticeBehind}
	case s.onBestChain() && s.due():
		return plan{move: extend, parent: s.shared}
	case s.onBestChain():
		return plan{}
	case s.best > s.shared && s.wins():
		return plan{move: fork, parent: s.shared}
	case s.best <= s.shared || s.tip == nil && s.best < s.latest.Height:
		return plan{notice: noticeBehind}
	default:
		return plan{notice: noticeLighter}
	}
}

func (s situation) due() bool {
	lag := s.best - s.shared
	if lag == 0 || s.flush {
		return lag > 0
	}
	if !s.schedule.OnDemand {
		return lag >= s.schedule.Every
	}
	for _, read := range s.awaited {
		if read.MetBy(s.best) && !read.MetBy(s.shared) {
			return true
		}
	}
	return lag >= s.schedule.MaxLag
}

// wins reports whether the node's branch should replace the contract's.
func (s situation) wins() bool {
	switch {
	case s.trust == TrustOwner:
		// An unknown tip above the node's may be this very chain, further on.
		return s.tip != nil || s.best >= s.latest.Height
	case s.tip != nil:
		return s.bestWork.Cmp(calldata.Work(s.tip.Header)) > 0
	default:
		return s.witnessTip != nil && s.bestWork.Cmp(s.latest.WorkCeiling()) > 0
	}
}

// size returns how many headers after parent go in one transaction.
func (s situation) size(parent uint32) uint32 {
	size := s.best - parent
	if s.trust == TrustPoW {
		size = min(size, maxProvenHeaders)
	}
	if s.schedule.Batch != 0 {
		size = min(size, s.schedule.Batch)
	}
	return size
}

// standby holds a relayer back while another may be doing the work.
type standby struct {
	since time.Time // When the contract last moved while a commit was due.
	head  [20]byte
	// active says that we have stepped in, and go on until nothing is due.
	active bool
}

func (s *standby) allows(due bool, head [20]byte, now time.Time, delay time.Duration) bool {
	if !due {
		*s = standby{}
		return false
	}
	if !s.active && (s.since.IsZero() || head != s.head) {
		s.since, s.head = now, head
	}
	s.active = s.active || now.Sub(s.since) >= delay
	return s.active
}
