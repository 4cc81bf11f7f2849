package relay

import (
	"cmp"
	"math/big"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/relay/internal/calldata"
)

// Status is what a relay's last step saw.
type Status struct {
	// Updated is when that step ended. It is zero before the first.
	Updated time.Time
	// Fault is what went wrong in it, if anything.
	Fault error
	// Notice says why the relay is waiting although nothing is wrong, if it is.
	Notice string

	// Height and Hash are the contract's tip. Hash is zero if the store has never held that block.
	Height uint32
	Hash   chainhash.Hash
	// BitcoinHeight and BitcoinHash are the node's tip.
	BitcoinHeight uint32
	BitcoinHash   chainhash.Hash
	// Lag is the number of the node's blocks that the contract lacks.
	Lag           uint32
	EthereumBlock uint64
	Pending       []Request
	Claims        Claims
	// Safety is nil unless the relay claims in an optimistic relay or watches one, and has read it.
	Safety *Safety
	// AwaitedSince is when the loop began to wait for a receipt, if it is waiting.
	// The heights, the lag and the claims stay current meanwhile.
	AwaitedSince time.Time
}

// Request is a request that has not been answered.
type Request struct {
	ID                    uint64
	Consumer              common.Address
	Height, Confirmations uint32
	Fee                   *big.Int
	Made                  time.Time
}

// Status returns what the last step saw. It does not block.
func (r *Relay) Status() Status {
	status := *r.status.Load()
	for _, task := range r.tasks {
		status.Fault = cmp.Or(status.Fault, task.lastFault())
	}
	return status
}

func (r *Relay) publish(fault error) {
	status := r.withChains(Status{Updated: r.config.Now(), Fault: fault, Notice: r.notice, EthereumBlock: r.book.Head().Number})
	for _, ticket := range r.book.Pending() {
		query, _ := calldata.ParseQuery(ticket.Query)
		status.Pending = append(status.Pending, Request{ticket.ID, ticket.Consumer, query.Height, query.Confirmations, ticket.Fee, ticket.Time})
	}
	r.status.Store(&status)
	for _, task := range r.tasks {
		fault = cmp.Or(fault, task.takeNewFault())
	}
	if fault != nil {
		r.emit(Event{Kind: EventFault, Err: fault})
	}
}

// withChains fills in the last readings of the node and the contract.
func (r *Relay) withChains(status Status) Status {
	node := r.follower.Node
	status.BitcoinHeight, status.BitcoinHash, status.Safety = node.Height, node.Hash, safetyOf(r.mode.Safety())
	now := r.reader.last.Load()
	if now == nil {
		return status
	}
	status.Height, status.Hash, status.Lag = now.Latest.Height, chainhash.Hash{}, node.Height-min(node.Height, now.Shared)
	status.Claims = claimsOf(now.Claims)
	if now.Tip != nil {
		status.Hash = now.Tip.Hash
	}
	return status
}
