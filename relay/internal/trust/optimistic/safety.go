package optimistic

import (
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/params"

	"github.com/grubrelay/grubrelay/internal/setting"
	"github.com/grubrelay/grubrelay/internal/weimath"
	"github.com/grubrelay/grubrelay/relay/internal/runway"
	"github.com/grubrelay/grubrelay/relay/internal/trust"
)

// warningLife is the seconds after which a warning that still holds is logged again.
const warningLife = 60 * 60

func (m *mode) Safety() *trust.Safety { return m.safety }

// assess works out how safe the account and the contract are, and logs what the operator must know.
func (m *mode) assess(v view) {
	safety := Assess(v.Terms, v.Claims, m.funds)
	safety.Budget, safety.BudgetLeft = budgetSize, v.budgetLeft()
	if m.safety != nil {
		safety.FalseHeight, safety.FalseClaims = m.safety.FalseHeight, m.safety.FalseClaims
	}
	if v.Synced {
		m.nameSuspect(v, &safety)
	}
	m.safety = &safety
	m.warnOfFunds(v, safety)
}

func (m *mode) nameSuspect(v view, safety *trust.Safety) {
	if v.suspect == nil {
		safety.FalseHeight = 0
		return
	}
	if safety.FalseHeight == 0 {
		safety.FalseClaims++
		m.Logger.Warn("a false claim can be read in the contract, unless the Bitcoin node is behind: it will be undone, "+
			"but check what consumers have verified since", "height", v.suspect.Height, "digest", hexutil.Encode(v.suspect.Digest[:]),
			"bitcoinHeight", v.Best)
	}
	safety.FalseHeight = v.suspect.Height
}

func (m *mode) warnOfFunds(v view, safety trust.Safety) {
	short := m.funds.Balance.Cmp(safety.Needed) < 0
	// Fees can double in six blocks.
	dear := v.Claims.Seat != 0 && weimath.Times(m.funds.Price, 2).Cmp(safety.SafeFee) > 0
	if !short && !dear {
		m.warnedAt = 0
		return
	}
	if m.warnedAt != 0 && m.now < m.warnedAt+warningLife {
		return
	}
	m.warnedAt = m.now
	if short {
		m.Logger.Warn("the account may be unable to open or answer a dispute at today's fees: fund it", "account", m.Account.Hex(),
			"ether", runway.Ether(m.funds.Balance), "needed", runway.Ether(safety.Needed))
	}
	if dear {
		m.Logger.Warn("gas is near the fee above which the bond cannot be defended: fund the account, or raise the "+setting.FeeCeiling,
			"gwei", runway.Ether(m.funds.Price)*params.GWei, "safeUpToGwei", runway.Ether(safety.SafeFee)*params.GWei)
	}
}
