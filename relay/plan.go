package relay

import (
	"math/big"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/store"
)

// situation is all that the next commit depends on.
type situation struct {
	standing
	contract *Contract
	headers  store.HeaderLog
	account  common.Address
	schedule Schedule
	// best and bestWork describe the last header that the node vouches for.
	best     uint32
	bestWork *big.Int
	// awaited holds the reads that wait for confirmations.
	awaited []calldata.Query
	flush   bool
	// watching says that only what is false is ours to act on.
	watching, mayBond bool
	vigil             *vigil
}

type move int

const (
	wait move = iota
	extend
	fork
	// assert makes a claim.
	assert
	// replicate places replicas up to last, and adds no header.
	replicate
	// stake and settle send a transaction that is ready: the bond, or a move in a dispute.
	stake
	settle
)

// plan is the next commit: the headers after parent, up to last.
type plan struct {
	move         move
	parent, last uint32
	// base is where a fork leaves the contract's chain, if the mode chooses that.
	base     uint32
	replicas []placement
	tx       eth.Tx
	// act says what tx does, for the log.
	act string
	// ifUnfunded is the commit to send if the account cannot pay for tx.
	ifUnfunded *plan
	// urgent moves do not stand by.
	urgent bool
	// notice says why the relay waits, if that is worth telling.
	notice string
}

const (
	noticeBehind  = "the Bitcoin node is behind the contract; waiting for it"
	noticeLighter = "the contract follows another branch, with no less work than the Bitcoin node's; waiting for more blocks"
)

// follow returns the move towards the node's chain, given whether that should replace another branch.
func (s situation) follow(wins bool) plan {
	switch {
	case s.onBestChain() && s.best < s.shared:
		return plan{notice: noticeBehind}
	case s.onBestChain() && s.due():
		return plan{move: extend, parent: s.shared}
	case s.onBestChain():
		return plan{}
	case s.best > s.shared && wins:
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

// sized ends a move at the best header, or after as many as go in one transaction.
func (s situation) sized(next plan, limit uint32) plan {
	if s.schedule.Batch != 0 {
		limit = min(limit, s.schedule.Batch)
	}
	if next.move != wait {
		next.last = next.parent + min(s.best-next.parent, limit)
	}
	return next
}

func (s situation) call(data []byte) eth.Tx { return eth.Tx{To: &s.contract.Address, Data: data} }

func (p plan) size() uint32 { return p.last - p.parent }

// halved returns the move with half of its headers, and the replicas that these allow.
func (p plan) halved() plan {
	p.last = p.parent + p.size()/2
	for len(p.replicas) > 0 && p.replicas[len(p.replicas)-1].height > p.last {
		p.replicas = p.replicas[:len(p.replicas)-1]
	}
	return p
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
