package monitor

import (
	"math/big"

	"github.com/ethereum/go-ethereum/params"

	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/internal/runway"
)

// claims reports an optimistic relay's state. For any other, all is zero.
func (s metricSink) claims(config relay.Config, status relay.Status) {
	s.gauge("challenge_window_seconds", "How long a claim can be disputed.", config.Contract.ChallengeWindow.Seconds())
	s.gauge("dispute_reserve_ether", "What the account should hold to open or answer any dispute, at today's fees.", reserveOf(config, status))
	s.safety(status.Safety)
	if status.EthereumBlock != 0 { // Otherwise a restart would look like a lost bond.
		var posted float64
		if status.Claims.Bonded {
			posted = runway.Ether(config.Contract.Bond)
		}
		s.gauge("bond_ether", "The bond that the account has posted.", posted)
	}
	var claimed uint32
	claim := status.Claims.Claim
	if claim != nil {
		claimed = claim.Height
	}
	s.gauge("claim_height", "The tip of the claim that is in its window, or 0.", float64(claimed))
	for kind, open := range disputesOf(status.Claims) {
		var deadline int64
		if open != nil {
			deadline = open.Deadline.Unix()
		}
		s.gauge("dispute_deadline_timestamp_seconds", "When an open dispute must be answered by, or 0.", float64(deadline), "kind", kind)
	}
}

func disputesOf(claims relay.Claims) map[string]*relay.OpenDispute {
	return map[string]*relay.OpenDispute{"dispute": claims.Dispute, "audit": claims.Audit}
}

// safety reports nothing while it is unknown.
func (s metricSink) safety(safety *relay.Safety) {
	if safety == nil {
		return
	}
	s.gauge("bond_safe_fee_gwei", "The price of gas up to which the account can answer for its claims.", gweiOf(safety.SafeFee))
	s.gauge("dispute_budget_left", "The disputes that the daemon may still lose before it must wait.", float64(safety.BudgetLeft))
	s.gauge("dispute_budget", "The same, when none has been lost.", float64(safety.Budget))
	s.gauge("false_claim_height", "The lowest claim that can be read and looks false, or 0.", float64(safety.FalseHeight))
	s.counter("false_claims_total", "Times that such a claim was found.", float64(safety.FalseClaims))
}

func gweiOf(wei *big.Int) float64 { return runway.Ether(wei) * params.GWei }

// reserveOf falls back on the largest deposit, half a bond, until the fees are known.
func reserveOf(config relay.Config, status relay.Status) float64 {
	switch {
	case config.Sender == nil || config.Role == relay.RoleProvider:
		return 0
	case status.Safety == nil:
		return runway.Ether(config.Contract.Bond) / 2
	}
	return runway.Ether(status.Safety.Needed)
}
