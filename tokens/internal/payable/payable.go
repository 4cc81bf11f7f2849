// Package payable decides where each redemption stands, from what both chains show. It has no I/O.
package payable

import (
	"cmp"
	"fmt"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/grubrelay/grubrelay/tokens/internal/blockscan"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
)

// State is where a redemption stands. Package tokens describes each.
type State string

// The states.
const (
	Unfinalized State = "unfinalized"
	Payable     State = "payable"
	Withheld    State = "withheld"
	Unknown     State = "unknown"
	Held        State = "held"
	Paying      State = "paying"
	Paid        State = "paid"
	Overdue     State = "overdue"
	Expired     State = "expired"
	Burned      State = "burned"
	Refunded    State = "refunded"
)

// Evidence is all that decides whether a redemption is safe to pay.
type Evidence struct {
	// Confirmations and PayoutBlocks are the token's.
	Confirmations, PayoutBlocks uint32
	RelayHeight                 uint32

	Scanned blockscan.Position
	// Mined has the first payout of each redemption in the scanned blocks.
	Mined map[uint32]chainhash.Hash
	// Mispaid has, for a redemption, a mined spend of custody's that pays its address and cannot burn it.
	Mispaid map[uint32]chainhash.Hash
	// Behind says why the scan may lack the newest blocks, if it may.
	Behind string

	// Pending has the payouts in the mempool, and Unread says why it may lack some, if it may.
	Pending map[uint32]chainhash.Hash
	Unread  string

	// Final has the redemptions that Ethereum has finalized, and NoFinality says why it may lack some, if it may.
	Final      map[uint32]bool
	NoFinality string
}

// Standing is a state, with its reason or its payout if it has one.
type Standing struct {
	State  State
	Reason string
	Payout chainhash.Hash
}

// Unscanned is the reason to give for a scan that has not reached the node's tip.
const Unscanned = "a block that is not yet scanned may hold its payout"

// Judge returns where a redemption stands.
func (e Evidence) Judge(r onchain.Redemption) Standing {
	mined, isMined := e.Mined[r.ID]
	pending, isPending := e.Pending[r.ID]
	mispayment, isMispaid := e.Mispaid[r.ID]
	gap := e.gap(r)
	if !isPending {
		gap = cmp.Or(gap, e.Unread)
	}
	late := !r.RefundAt.IsZero() || e.RelayHeight >= r.PayByHeight+e.Confirmations-1
	// A payout needs time to be mined, and perhaps to have its fee bumped.
	margin := max(e.PayoutBlocks/4, 1)
	switch {
	case r.Status == onchain.Burned:
		return Standing{State: Burned, Payout: mined}
	case r.Status == onchain.Refunded:
		return Standing{State: Refunded, Payout: mined}
	case isMined:
		return Standing{State: Paid, Payout: mined}
	case isMispaid && !isPending:
		reason := fmt.Sprintf("custody's transaction %s pays its address and cannot burn it, so its holder may be paid already", mispayment)
		return Standing{State: Held, Reason: reason}
	case gap != "" && (late || e.Final[r.ID] && !isPending):
		return Standing{State: Unknown, Reason: gap, Payout: pending}
	case !r.RefundAt.IsZero():
		return Standing{State: Expired, Payout: pending}
	case late:
		return Standing{State: Overdue, Payout: pending}
	case isPending:
		return Standing{State: Paying, Payout: pending}
	case !e.Final[r.ID] && e.NoFinality != "":
		return Standing{State: Withheld, Reason: e.NoFinality}
	case !e.Final[r.ID]:
		return Standing{State: Unfinalized}
	case e.Scanned.Height()+margin > r.PayByHeight:
		reason := fmt.Sprintf("a payout might not be mined by block %d, and could lose to a refund", r.PayByHeight)
		return Standing{State: Withheld, Reason: reason}
	}
	return Standing{State: Payable}
}

// gap says why a block could hold a redemption's payout unseen, if one could.
func (e Evidence) gap(r onchain.Redemption) string {
	requestedAt := r.PayByHeight - e.PayoutBlocks
	switch {
	case e.Behind != "":
		return e.Behind
	case e.Scanned.Next <= e.RelayHeight:
		return Unscanned
	case !e.Scanned.CoversSince(requestedAt - min(requestedAt, e.Confirmations)):
		return "a pruned block may hold its payout"
	}
	return ""
}
