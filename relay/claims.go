package relay

import (
	"context"
	"fmt"
	"math/big"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/contracts/optimisticbind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/internal/trust"
	"github.com/grubrelay/grubrelay/relay/internal/trust/optimistic"
)

// DefaultChallengeWindow passes while a block gets its six confirmations.
const DefaultChallengeWindow = optimistic.DefaultWindow

var claimsBinding = optimisticbind.NewOptimisticRelay()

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

func claimsOf(state trust.Claims) Claims {
	claims := Claims{Bonded: state.Seat != 0, Owed: state.Owed, Dispute: openDispute(state.Dispute), Audit: openDispute(state.Audit)}
	if state.Pending != nil {
		claims.Claim = &PendingClaim{state.Pending.Height, timeOf(state.Pending.ReadableAt)}
	}
	return claims
}

func openDispute(doubt trust.Doubt) *OpenDispute {
	if !doubt.IsOpen() {
		return nil
	}
	return &OpenDispute{doubt.Claim.Height, timeOf(doubt.Deadline)}
}

func timeOf(seconds uint64) time.Time { return time.Unix(int64(seconds), 0).UTC() }

// warnOfStake says so if stopping now puts the bond at risk.
func (r *Relay) warnOfStake() {
	now := r.reader.last.Load()
	if now == nil {
		return
	}
	deadline := optimistic.AnswerBy(now.Claims, r.contract.terms())
	if deadline != 0 {
		r.config.Logger.Warn("the bond backs a claim that can be disputed: run again with this data directory in time to answer, "+
			"or the bond can be lost",
			"before", timeOf(deadline).Format(time.RFC3339))
	}
}

// Claims reads what is undecided. It is empty unless the trust is TrustOptimistic.
func (c *Contract) Claims(ctx context.Context, account common.Address) (Claims, error) {
	if c.Trust != TrustOptimistic {
		return Claims{}, nil
	}
	state, err := optimistic.ReadClaims(c.latestCaller(ctx), c.terms(), account)
	return claimsOf(state), err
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
		return receipt, fmt.Errorf("the bond backs a claim that is in its window or in dispute (%w): stop claiming, "+
			"and try again when that is over", err)
	}
	return receipt, err
}

// readTerms tells an optimistic relay from one that checks every header, which lacks these functions.
func (c *Contract) readTerms(ctx context.Context) error {
	window, err := eth.View(ctx, c.client, c.Address, claimsBinding.PackCHALLENGEWINDOW(), claimsBinding.UnpackCHALLENGEWINDOW)
	if isRevert(err) {
		return nil
	}
	if err != nil {
		return err
	}
	c.Trust, c.ChallengeWindow = TrustOptimistic, time.Duration(window.Int64())*time.Second
	c.Bond, err = eth.View(ctx, c.client, c.Address, claimsBinding.PackBOND(), claimsBinding.UnpackBOND)
	return err
}
