package monitor

import (
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/internal/runway"
)

// claims reports an optimistic relay's state. For any other, all is zero.
func (s metricSink) claims(config relay.Config, status relay.Status) {
	s.gauge("challenge_window_seconds", "How long a claim can be disputed.", config.Contract.ChallengeWindow.Seconds())
	s.gauge("dispute_reserve_ether", "What the account should hold to open or answer any dispute.", reserveOf(config))
	if status.EthereumBlock != 0 { // Otherwise a restart would look like a lost bond.
		var posted float64
		if status.Claims.Bonded {
			posted = runway.Ether(config.Contract.Bond)
		}
		s.gauge("bond_ether", "The bond that the account has posted.", posted)
	}
	var claimed uint32
	if claim := status.Claims.Claim; claim != nil {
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

func reserveOf(config relay.Config) float64 {
	if config.Sender == nil || config.Role == relay.RoleProvider {
		return 0
	}
	return runway.Reserve(config.Contract.Bond)
}
