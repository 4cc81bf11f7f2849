package relay

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/contracts/optimisticbind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
)

// DefaultChallengeWindow passes while a block gets its six confirmations.
const DefaultChallengeWindow = 30 * time.Minute

// defaultBond makes a deposit pay for its answer at up to about 80 gwei a gas.
const defaultBond = 1e18

// The indexes of the contract's two disputes.
const (
	ofClaim = iota
	ofTip
)

var claimsBinding = optimisticbind.NewOptimisticRelay()

// claimState is what an optimistic relay holds beside its tip.
type claimState struct {
	time    uint64
	tip     calldata.Claim
	pending *calldata.Claim
	// earlier has the claims before the tip that can still be read.
	earlier    []calldata.Claim
	checkpoint calldata.Head
	work       *big.Int
	disputes   [2]optimisticbind.Dispute
	// seat and owed are those of the account that asked.
	seat uint16
	owed *big.Int
}

func (optimisticMode) read(c *Contract, call caller, account common.Address) (reading, error) {
	reply, err := call(claimsBinding.PackState(account))
	if err != nil {
		return reading{}, err
	}
	raw, err := claimsBinding.UnpackState(reply)
	if err != nil {
		return reading{}, fmt.Errorf("%w: the Ethereum endpoint does not show the relay contract", eth.ErrUnavailable)
	}
	numbers, ring := raw.TimeWorkSeatOwed, calldata.ParseRing(raw.Ring)
	state := &claimState{time: numbers[0].Uint64(), work: numbers[1], seat: uint16(numbers[2].Uint64()), owed: numbers[3], disputes: raw.Disputes}
	if ring[0].ReadableAt > state.time {
		state.pending, ring = &ring[0], ring[1:]
	}
	state.tip, state.earlier = ring[0], ring[1:]
	state.checkpoint = calldata.HeadAt(raw.Checkpoint, max(periodStart(state.tip.Height), c.Anchor.Height))
	result := reading{claims: state}
	for _, claim := range ring {
		result.heads = append(result.heads, claim.Head)
	}
	result.heads = append(result.heads, state.checkpoint)
	return result, nil
}

func periodStart(height uint32) uint32 { return height - height%btc.PeriodLength }

// Claims is what is undecided in an optimistic relay, and one account's stake in it.
type Claims struct {
	// Claim is the claim that is in its window.
	Claim *PendingClaim `json:"claim,omitempty"`
	// Dispute doubts a claim, and Audit the tip.
	Dispute *OpenDispute `json:"dispute,omitempty"`
	Audit   *OpenDispute `json:"audit,omitempty"`
	Bonded  bool         `json:"-"`
	// Owed is the wei that disputes have won for the account.
	Owed *big.Int `json:"-"`
}

// PendingClaim is a claim that cannot be read yet.
type PendingClaim struct {
	Height     uint32    `json:"height"`
	ReadableAt time.Time `json:"readableAt"`
}

// OpenDispute asks for the headers up to Height.
type OpenDispute struct {
	Height   uint32    `json:"height"`
	Deadline time.Time `json:"deadline"`
}

func (s *claimState) public() (claims Claims) {
	if s == nil {
		return claims
	}
	claims.Bonded, claims.Owed = s.seat != 0, s.owed
	if s.pending != nil {
		claims.Claim = &PendingClaim{s.pending.Height, time.Unix(int64(s.pending.ReadableAt), 0).UTC()}
	}
	for kind, field := range []**OpenDispute{&claims.Dispute, &claims.Audit} {
		if open := s.disputes[kind]; open.Deadline != 0 {
			*field = &OpenDispute{calldata.ParseClaim(open.Claim).Height, time.Unix(int64(open.Deadline), 0).UTC()}
		}
	}
	return claims
}

// Claims reads what is undecided. It is empty unless the trust is TrustOptimistic.
func (c *Contract) Claims(ctx context.Context, account common.Address) (Claims, error) {
	if c.Trust != TrustOptimistic {
		return Claims{}, nil
	}
	state, err := optimisticMode{}.read(c, c.latestCaller(ctx), account)
	return state.claims.public(), err
}

// BondTx returns the transaction that posts a bond.
func (c *Contract) BondTx() eth.Tx {
	return eth.Tx{To: &c.Address, Data: claimsBinding.PackPostBond(), Value: c.Bond}
}

// WithdrawBond pays the sender its bond, if it has one, and all that it is owed.
func (c *Contract) WithdrawBond(ctx context.Context, sender *eth.Sender) (*types.Receipt, error) {
	claims, err := c.Claims(ctx, sender.Address())
	call := claimsBinding.PackWithdrawBond()
	switch {
	case err != nil:
		return nil, err
	case !claims.Bonded && (claims.Owed == nil || claims.Owed.Sign() == 0):
		return nil, fmt.Errorf("%s has no bond in this relay, and is owed nothing: check the key", sender.Address())
	case !claims.Bonded:
		call = claimsBinding.PackCollect()
	}
	receipt, err := sender.Send(ctx, eth.Tx{To: &c.Address, Data: call})
	if err = explain(err); refusalOf(err) == "BondAtStake" {
		return receipt, fmt.Errorf("the bond backs a claim that is in its window or in dispute (%w): stop claiming, and try again when that is over", err)
	}
	return receipt, err
}

// readTerms tells an optimistic relay from one that checks every header, which lacks these functions.
func (c *Contract) readTerms(ctx context.Context) error {
	window, err := eth.View(ctx, c.client, c.Address, claimsBinding.PackCHALLENGEWINDOW(), claimsBinding.UnpackCHALLENGEWINDOW)
	if _, lacks := errors.AsType[*eth.RevertError](err); lacks {
		return nil
	} else if err != nil {
		return err
	}
	c.Trust, c.ChallengeWindow = TrustOptimistic, time.Duration(window.Int64())*time.Second
	c.Bond, err = eth.View(ctx, c.client, c.Address, claimsBinding.PackBOND(), claimsBinding.UnpackBOND)
	return err
}
