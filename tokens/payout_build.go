package tokens

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"

	"github.com/grubrelay/grubrelay/internal/setting"
	"github.com/grubrelay/grubrelay/tokens/internal/custody"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
	"github.com/grubrelay/grubrelay/tokens/internal/payable"
	"github.com/grubrelay/grubrelay/tokens/internal/payout"
)

// payer builds a payout.
type payer struct {
	*spender
	// due has the claim of each redemption to pay.
	due map[uint32]payout.Claim
}

func (p *payer) build(ctx context.Context) error {
	idle, err := p.findPayable(ctx)
	if err != nil {
		return err
	}
	var replaced custody.Replaced
	if p.options.Bump {
		if replaced, err = p.takeOver(ctx); err != nil {
			return err
		}
	}
	if len(p.due) == 0 {
		return fmt.Errorf("%w: %s", ErrNothingToPay, idle)
	}
	p.request.Claims = slices.SortedFunc(maps.Values(p.due), func(a, b payout.Claim) int { return cmp.Compare(a.ID, b.ID) })
	oldest := p.request.Claims[0].ID
	if len(p.pending) > 0 && !p.options.Bump {
		// A payout from its change would share no coin with the one that is built once it is evicted or replaced.
		return fmt.Errorf("%w yet: transaction %s in the mempool spends custody's coins, so redemption %d waits until that is mined; "+
			"the %s replaces a payout with one that pays it too", ErrNothingToPay, p.pending[0].TxHash(), oldest, setting.Bump)
	}
	plan, err := p.plan(ctx, replaced.Rate)
	if err != nil {
		return fmt.Errorf("redemption %d cannot be paid: %w", oldest, err)
	}
	for _, claim := range plan.Claims {
		p.result.Redemptions = append(p.result.Redemptions, p.token.redemptionOf(p.redemptions[claim.ID-1]))
		delete(p.due, claim.ID)
	}
	p.result.Left = append(p.result.Left, slices.Sorted(maps.Keys(p.due))...)
	return p.write(ctx, plan, p.coins.ChangeLock(p.custody()))
}

func (p *payer) plan(ctx context.Context, replaced payout.Rate) (none payout.Plan, _ error) {
	if err := p.checkKeys(); err != nil {
		return none, err
	}
	move, oldest := p.awaitedMove(ctx), p.request.Claims[0].ID
	p.request.Claims = slices.DeleteFunc(p.request.Claims, func(c payout.Claim) bool { return p.holdsUp(move, c.ID) })
	if len(p.request.Claims) == 0 {
		return none, move.why
	}
	if p.holdsUp(move, oldest) {
		p.note("redemption %d waits: %v", oldest, move.why)
	}
	if err := p.chooseRate(ctx, replaced); err != nil {
		return none, err
	}
	if err := p.offerCoins(ctx, p.custody()); err != nil {
		return none, err
	}
	plan, err := p.sparingReturnable(payout.Build)
	if err != nil && move.why != nil {
		return none, fmt.Errorf("%w; without those coins, %w", move.why, p.explain(err))
	}
	return plan, p.explain(err)
}

// findPayable fills due. idle says why there is nothing in it, if so.
func (p *payer) findPayable(ctx context.Context) (idle string, err error) {
	evidence, err := p.evidence(ctx, p.redemptions)
	p.due = map[uint32]payout.Claim{}
	for _, r := range p.redemptions {
		standing := evidence.Judge(r)
		switch {
		case standing.State == payable.Payable && Amount(r.MaxFee()) >= p.options.LeastMaxFee:
			p.due[r.ID] = payout.Claim{Claim: r.Claim, MaxFee: int64(r.MaxFee())}
		case standing.State == payable.Payable:
			idle = fmt.Sprintf("redemption %d allows a fee of only %s: accept a lower one", r.ID, Amount(r.MaxFee()))
		case standing.State == payable.Held:
			p.note("%s", whyUnpayable(r, standing))
			idle = whyUnpayable(r, standing)
		case standing.State == payable.Overdue, standing.State == payable.Expired:
			idle = cmp.Or(idle, "no redemption is payable: "+whyUnpayable(r, standing))
		case r.Status == onchain.Open && standing.State != payable.Paid:
			idle = whyUnpayable(r, standing)
		}
	}
	return cmp.Or(idle, "no redemption is payable"), err
}

// whyUnpayable names a redemption that is not payable, and the way out.
func whyUnpayable(r onchain.Redemption, standing payable.Standing) string {
	switch standing.State {
	case payable.Paying:
		return fmt.Sprintf("payout %s is in the mempool for redemption %d; if it is slow, replace it with the %s",
			standing.Payout, r.ID, setting.Bump)
	case payable.Withheld:
		return fmt.Sprintf("redemption %d is withheld: %s; if that lasts, its holder takes the tokens back and redeems again",
			r.ID, standing.Reason)
	case payable.Unknown:
		return fmt.Sprintf("it is unknown whether redemption %d is paid: %s; try again, with a node that has all blocks", r.ID, standing.Reason)
	case payable.Held:
		return fmt.Sprintf("redemption %d is held: %s; to pay it all the same, set the %s", r.ID, standing.Reason, setting.PayHeld)
	case payable.Unfinalized:
		return fmt.Sprintf("Ethereum has not yet finalized redemption %d; that takes about 15 minutes", r.ID)
	case payable.Overdue, payable.Expired:
		return fmt.Sprintf("the time to pay redemption %d is over; its holder takes the tokens back and redeems again", r.ID)
	case payable.Paid:
		return fmt.Sprintf("payout %s has already paid redemption %d", standing.Payout, r.ID)
	}
	return fmt.Sprintf("redemption %d is %s", r.ID, standing.State)
}

// takeOver adds the open redemptions that the pending payouts pay to those that are due.
func (p *payer) takeOver(ctx context.Context) (custody.Replaced, error) {
	if len(p.pending) == 0 { // The slow payout may be one of earlier keys.
		move := p.awaitedMove(ctx)
		if move.why != nil {
			return custody.Replaced{}, move.why
		}
	}
	replaced, err := p.replace(ctx)
	if err != nil {
		return replaced, err
	}
	anyOpen := false
	for _, r := range replaced.Paid {
		_, mined := p.first[r.ID]
		if r.Status == onchain.Open && !mined {
			p.due[r.ID] = payout.Claim{Claim: r.Claim, MaxFee: int64(r.MaxFee()), Replaced: true}
			anyOpen = true
		}
	}
	if len(replaced.Paid) > 0 && !anyOpen {
		return replaced, fmt.Errorf("payout %s in the mempool pays only redemptions that are paid or refunded, such as %d: "+
			"replace it with `grubrelay token consolidate` and the %s", replaced.TxIDs[0], replaced.Paid[0].ID, setting.Bump)
	}
	return replaced, nil
}
