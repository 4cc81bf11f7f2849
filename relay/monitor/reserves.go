package monitor

import (
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"
)

// reservesFreshFor is long, since a reading asks both nodes about every coin and redemption.
const reservesFreshFor = time.Minute

// Reserves is what a pegged token's custody holds on Bitcoin.
type Reserves struct {
	Symbol  string
	Address common.Address
	// ShortfallSats is how much less it holds than it owes.
	ReservesSats, SupplySats, ShortfallSats uint64
	// PendingShortfallSats is the same once the mempool's spends of its coins are mined. It is nil if the node cannot show them.
	PendingShortfallSats *uint64
	// PaidOutSats is the part of the supply that has been paid out and is not yet burned.
	PaidOutSats uint64
	// Unburned counts the open redemptions whose payouts have their confirmations.
	Unburned int
	// AddressesLeft is nil unless this daemon's book issues the token's deposit addresses.
	AddressesLeft *uint32
	// Findings have the newest first.
	Findings []Finding
}

// Finding is a Bitcoin transaction that a custodian should have to explain.
type Finding struct {
	TxID   chainhash.Hash
	Reason string
}

// Coming is the shortfall that the mempool will leave. It is zero unless that is worse than the present one.
func (view) Coming(r Reserves) uint64 {
	if r.PendingShortfallSats == nil || *r.PendingShortfallSats <= r.ShortfallSats {
		return 0
	}
	return *r.PendingShortfallSats
}

// NewestFindings returns as many findings as the page shows.
func (r Reserves) NewestFindings() []Finding { return r.Findings[:min(len(r.Findings), 6)] }

func (s metricSink) reserves(reading sample[[]Reserves]) {
	if reading.Err != nil || len(reading.Value) > 0 {
		s.gauge("token_reserves_readable", "1 if the last reading of the tokens' reserves succeeded.", oneIf(reading.Err == nil))
	}
	for _, r := range reading.Value {
		token := []string{"token", r.Address.Hex()}
		s.gauge("token_reserves_sats", "Custody's unspent coins.", float64(r.ReservesSats), token...)
		s.gauge("token_supply_sats", "The token's supply.", float64(r.SupplySats), token...)
		s.gauge("token_shortfall_sats", "How much less custody holds than it owes.", float64(r.ShortfallSats), token...)
		if r.PendingShortfallSats != nil {
			s.gauge("token_pending_shortfall_sats", "The same, once the mempool is mined.", float64(*r.PendingShortfallSats), token...)
		}
		s.gauge("token_unburned_redemptions", "Open redemptions whose payouts have their confirmations.", float64(r.Unburned), token...)
		s.gauge("token_findings", "Spends that were no payout, deposits of custody's own coins and double payments.",
			float64(len(r.Findings)), token...)
		if r.AddressesLeft != nil {
			s.gauge("token_addresses_left", "Wallet addresses that are yet to be issued.", float64(*r.AddressesLeft), token...)
		}
	}
}
