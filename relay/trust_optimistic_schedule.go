package relay

import (
	"math"
	"slices"

	"github.com/grubrelay/grubrelay/btc"
)

// claimWorth is how many headers can be checked for the gas of a claim.
const claimWorth = 15

// planAdvance returns the next move while nothing in the contract is false.
func (optimisticMode) planAdvance(s situation) plan {
	claims, tip, top := s.claims, s.shared, reach(s.shared, s.best)
	boundary := periodStart(tip) + btc.PeriodLength
	if top >= boundary && tip+claimWorth+retargetRun >= boundary {
		if top > boundary+retargetRun+claimWorth {
			top = boundary + retargetRun - 1
		}
		return s.checked(top)
	}
	covered := tip
	if claims.pending != nil {
		covered = claims.pending.Height
	}
	last := s.sized(plan{move: assert, parent: tip}, math.MaxUint32).last
	last = min(last, boundary-1)
	// The claim that a retarget's run must follow has its window while that run is mined.
	beforeRetarget := top >= boundary || s.best >= boundary && covered+claimWorth+retargetRun < boundary
	due := top > covered && (beforeRetarget || s.dueAfter(covered, top))
	heldUp := s.vigil.heldUp(tip, covered, last, due)
	switch {
	case s.best < tip:
		return plan{notice: noticeBehind}
	case heldUp || due && claims.disputes[ofClaim].Deadline != 0:
		return s.checked(last)
	case !due || claims.pending != nil:
		// A replica is worth placing once it can have the usual confirmations.
		return plan{move: replicate, last: min(tip, s.confirmable(s.best)+1-min(s.confirmable(s.best)+1, s.schedule.Confirmations))}
	case claims.seat != 0:
		return plan{move: assert, parent: tip, last: last}
	case s.mayBond:
		return plan{move: stake, tx: s.contract.BondTx(), act: "posted the bond"}
	}
	next := s.checked(last)
	next.notice = "this account has no bond and may not post one, so it pays to have every header checked; restart it to post one"
	return next
}

// dueAfter reports whether the schedule calls for more than the claims cover. A read brings its own
// confirmations, so its block is claimed at once, and the window passes while they are mined.
func (s situation) dueAfter(covered, top uint32) bool {
	s.shared, s.best, s.awaited = covered, top, slices.Clone(s.awaited)
	for i := range s.awaited {
		s.awaited[i].Confirmations = 1
	}
	return s.due()
}
