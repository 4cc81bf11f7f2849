// Package optimistic serves OptimisticRelay.sol, which checks a header when it is read or doubted.
package optimistic

import (
	"cmp"
	"fmt"
	"math/big"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/contracts/optimisticbind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/relay/internal/trust"
)

const (
	// DefaultWindow passes while a block gets its six confirmations.
	DefaultWindow = 30 * time.Minute
	// defaultBond makes a deposit pay for its answer at up to about 80 gwei a gas.
	defaultBond = 1e18
	// windowsToAnswer is how many challenge windows a dispute stays open.
	windowsToAnswer = 4
	// retargetRun is the headers that the contract checks on each side of a retarget.
	retargetRun = 20
	// minWindow holds where blocks take work.
	minWindow = 10 * time.Minute
)

// The contract's two kinds of doubt.
const (
	kindDispute = iota
	kindAudit
)

var binding = optimisticbind.NewOptimisticRelay()

// Kind describes the mode.
var Kind = trust.Kind{
	ChecksRules: true,
	Creation:    creation,
	Surcharge:   surcharge,
	New:         func(setup trust.Setup) trust.Mode { return &mode{Setup: setup} },
}

type mode struct {
	trust.Setup
	memory memory

	// now is Ethereum's time in the last view. The other times are by that clock too.
	now         uint64
	funds       trust.Funds
	fundsReadAt uint64
	safety      *trust.Safety
	warnedAt    uint64
}

// MarkRevision is the first revision of the contract that has a mark, and keeps a dropped claim open to dispute.
const MarkRevision = 2

func hasMark(terms trust.Terms) bool { return terms.Revision >= MarkRevision }

func creation(network btc.Network, terms trust.Terms) ([]byte, error) {
	window, bond := cmp.Or(terms.Window, DefaultWindow), cmp.Or(terms.Bond, big.NewInt(defaultBond))
	shortest := minWindow
	if network.NoRetarget || network.MinDifficulty {
		shortest = time.Second
	}
	if window < shortest || window > 7*24*time.Hour || bond.Sign() <= 0 {
		return nil, fmt.Errorf("a challenge window of %s and a bond of %s wei: on %s use from %s to 168h, and a bond above zero",
			window, bond, network.Name, shortest)
	}
	arguments := binding.PackConstructor(network.Genesis, optimisticbind.ChainState(calldata.ChainState(terms.Anchor)),
		big.NewInt(int64(terms.PoolSize)), optimisticbind.Rules(calldata.Rules(network)), big.NewInt(int64(window/time.Second)), bond)
	return append(common.FromHex(optimisticbind.OptimisticRelayMetaData.Bin), arguments...), nil
}

// surcharge allows for no replica riding on a claim. It takes a transaction, and a
// proof that carries the confirmations, as a delivery's does.
func surcharge(gas eth.Schedule, headersPerRead uint64) (place, miss uint64) {
	const carried, confirmationBytes, confirmationExecution, proofBytes, proofExecution = 5, 48, 1_000, 350, 5_000
	confirming := carried * (confirmationBytes*gas.CalldataByte + confirmationExecution)
	return gas.TxBase/headersPerRead + proofBytes*gas.CalldataByte + proofExecution + confirming, confirming
}

// ReadClaims asks a contract for its claims, and for an account's stake in them.
func ReadClaims(call trust.Caller, terms trust.Terms, account common.Address) (trust.Claims, error) {
	reply, err := call(binding.PackState(account))
	if err != nil {
		return trust.Claims{}, err
	}
	raw, err := binding.UnpackState(reply)
	if err != nil {
		return trust.Claims{}, trust.ErrNotShown
	}
	numbers, ring := raw.TimeWorkSeatOwed, calldata.ParseRing(raw.Ring)
	claims := trust.Claims{
		Time: numbers[0].Uint64(), Work: numbers[1], Seat: uint16(numbers[2].Uint64()), Owed: numbers[3],
		Dispute: trust.ParseDoubt(raw.Disputes[kindDispute]), Audit: trust.ParseDoubt(raw.Disputes[kindAudit]),
	}
	if ring[0].ReadableAt > claims.Time {
		claims.Pending, ring = &ring[0], ring[1:]
	}
	claims.Tip, claims.Earlier = ring[0], ring[1:]
	claims.Checkpoint = calldata.HeadAt(raw.Checkpoint, max(periodStart(claims.Tip.Height), terms.Anchor.Height))
	claims.Mark = claims.Checkpoint
	if !hasMark(terms) {
		return claims, nil
	}
	if claims.Audit.IsOpen() || claims.Audit.Base.Height > claims.Checkpoint.Height {
		claims.Mark = claims.Audit.Base
	}
	if !claims.Dispute.IsOpen() && claims.Dispute.Claim.ReadableAt > claims.Time {
		claims.Dropped = new(claims.Dispute)
	}
	return claims, nil
}

func (m *mode) Read(call trust.Caller) (trust.Standing, error) {
	claims, err := ReadClaims(call, m.Terms, m.Account)
	if err != nil {
		return trust.Standing{}, err
	}
	heads := []calldata.Head{claims.Tip.Head}
	for _, claim := range claims.Earlier {
		heads = append(heads, claim.Head)
	}
	now, err := m.Locate(append(heads, claims.Checkpoint))
	now.Claims = claims
	return now, err
}

// Clock is the tip's height, since no log tells when a claim can be read.
func (*mode) Clock(now trust.Standing, _ uint32) uint32 { return now.Latest.Height }

// Confirming is the last block up to best whose target the contract knows.
func (*mode) Confirming(now trust.Standing, best uint32) uint32 { return confirming(now, best) }

func confirming(now trust.Standing, best uint32) uint32 {
	return min(best, periodStart(now.Latest.Height)+btc.PeriodLength-1)
}

// Avoidable corrects the contract, which cannot tell if it has the block, but not yet those that confirm it.
func (*mode) Avoidable(query calldata.Query, tip, best uint32) bool {
	if query.Height <= tip && !query.MetBy(tip) {
		return query.MetBy(best)
	}
	return query.Avoidable
}

func periodStart(height uint32) uint32 { return height - height%btc.PeriodLength }

func windowOf(terms trust.Terms) uint64 { return uint64(terms.Window / time.Second) }

// depositFor is the contract's function.
func depositFor(bond *big.Int, headers uint32) *big.Int {
	deposit := new(big.Int).Mul(bond, big.NewInt(int64(headers)+33))
	return deposit.Rsh(deposit, 12)
}
