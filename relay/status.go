package relay

import (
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
func (r *Relay) Status() Status { return *r.status.Load() }

func (r *Relay) publish(fault error) {
	status := Status{
		Updated: r.config.Now(), Fault: fault, Notice: r.notice,
		BitcoinHeight: r.follower.Node.Height, BitcoinHash: r.follower.Node.Hash, EthereumBlock: r.book.Head().Number,
	}
	if now := r.reader.last.Load(); now != nil {
		status.Height, status.Lag = now.Latest.Height, r.follower.Node.Height-min(r.follower.Node.Height, now.Shared)
		status.Claims = claimsOf(now.Claims)
		if now.Tip != nil {
			status.Hash = now.Tip.Hash
		}
	}
	for _, ticket := range r.book.Pending() {
		query, _ := calldata.ParseQuery(ticket.Query)
		status.Pending = append(status.Pending, Request{ticket.ID, ticket.Consumer, query.Height, query.Confirmations, ticket.Fee, ticket.Time})
	}
	r.status.Store(&status)
	if fault != nil {
		r.emit(Event{Kind: EventFault, Err: fault})
	}
}
