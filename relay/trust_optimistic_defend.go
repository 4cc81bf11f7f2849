package relay

import (
	"math/big"
	"time"

	"github.com/grubrelay/grubrelay/relay/internal/calldata"
)

// windowsToAnswer is how many challenge windows a dispute stays open.
const windowsToAnswer = 4

// defend answers and settles disputes. It needs only the store, so it goes on while the node is down.
func (optimisticMode) defend(s situation) (plan, error) {
	for kind, open := range s.claims.disputes {
		deadline, number := uint64(open.Deadline), big.NewInt(int64(kind))
		if deadline == 0 {
			continue
		}
		if s.claims.time > deadline {
			if open.Disputer == s.account || !s.watching || kind == ofTip {
				return plan{move: settle, tx: s.call(claimsBinding.PackSettle(number)), act: "settled an unanswered dispute"}, nil
			}
			continue
		}
		base, doubted := calldata.HeadAt(open.Base, open.BaseHeight), calldata.ParseClaim(open.Claim)
		ours := kind == ofClaim && doubted.Seat == s.claims.seat || kind == ofTip && !s.watching
		if !ours && s.claims.time+(windowsToAnswer-1)*s.window() < deadline {
			continue // The first window is the claimer's.
		}
		branch, ok, err := branchOf(s.headers, base, doubted)
		if !ok && err == nil && kind == ofTip && base.Digest == s.claims.checkpoint.Digest {
			doubted = s.claims.tip
			branch, ok, err = branchOf(s.headers, base, doubted)
		}
		if err != nil {
			return plan{}, err
		}
		if ok {
			batch, err := calldata.Batch(branch, base.Height, doubted.Height)
			return plan{move: settle, tx: s.call(claimsBinding.PackAnswer(number, batch)), act: "answered a dispute"}, err
		}
	}
	if s.claims.owed.Sign() > 0 {
		return plan{move: settle, tx: s.call(claimsBinding.PackCollect()), act: "collected a deposit"}, nil
	}
	return plan{}, nil
}

// warnOfStake says so if stopping now puts the bond at risk.
func (r *Relay) warnOfStake() {
	now := r.view.last.Load()
	if now == nil || now.claims == nil || now.claims.seat == 0 {
		return
	}
	var deadline uint64
	if open := now.claims.disputes[ofClaim]; open.Deadline != 0 && calldata.ParseClaim(open.Claim).Seat == now.claims.seat {
		deadline = uint64(open.Deadline)
	} else if pending := now.claims.pending; pending != nil && pending.Seat == now.claims.seat {
		deadline = now.claims.time + windowsToAnswer*uint64(r.contract.ChallengeWindow/time.Second)
	} else {
		return
	}
	r.config.Logger.Warn("the bond backs a claim that can be disputed: run again with this data directory in time to answer, or the bond can be lost",
		"before", time.Unix(int64(deadline), 0).UTC().Format(time.RFC3339))
}
