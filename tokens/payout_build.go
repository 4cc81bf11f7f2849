package tokens

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"

	"github.com/grubrelay/grubrelay/internal/setting"
	"github.com/grubrelay/grubrelay/tokens/internal/custody"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
	"github.com/grubrelay/grubrelay/tokens/internal/payable"
	"github.com/grubrelay/grubrelay/tokens/internal/payout"
)

// payer builds an UnsignedPayout.
type payer struct {
	*books
	token   *Token
	options PayoutOptions

	// due has the claim of each redemption to pay.
	due     map[uint32]payout.Claim
	request payout.Request
	result  UnsignedPayout
}

func (p *payer) note(format string, args ...any) {
	p.result.Notes = append(p.result.Notes, fmt.Sprintf(format, args...))
}

func (p *payer) build(ctx context.Context) error {
	pending, err := p.coins.Pending(ctx)
	if err != nil {
		return err
	}
	idle, err := p.findPayable(ctx)
	if err != nil {
		return err
	}
	var replaced custody.Replaced
	switch {
	case p.options.Bump:
		if replaced, err = p.replace(ctx, pending); err != nil {
			return err
		}
	case len(p.due) == 0:
		return fmt.Errorf("%w: %s", ErrNothingToPay, idle)
	case len(pending) > 0:
		// A payout from its change would share no coin with the one that is built once it is evicted or replaced.
		return fmt.Errorf("%w yet: transaction %s in the mempool spends custody's coins, so redemption %d waits until that is mined; "+
			"the %s replaces a payout with one that pays it too",
			ErrNothingToPay, pending[0].TxHash(), slices.Sorted(maps.Keys(p.due))[0], setting.Bump)
	}
	p.request = payout.Request{
		Peg: p.token.contract.Peg, Dust: int64(dustLimit(p.token.contract.Custody)), ReplacedFees: replaced.Fees,
		Claims: slices.SortedFunc(maps.Values(p.due), func(a, b payout.Claim) int { return cmp.Compare(a.ID, b.ID) }),
	}
	if err := p.chooseRate(ctx, replaced.Rate); err != nil {
		return err
	}
	if err := p.offerCoins(ctx, pending); err != nil {
		return err
	}
	plan, err := payout.Build(p.request)
	obstacle, obstructed := errors.AsType[*payout.Obstacle](err)
	if obstructed {
		return p.explain(obstacle)
	}
	if err != nil {
		return err
	}
	return p.write(ctx, plan)
}

// findPayable fills due. idle says why there is nothing in it, if so.
func (p *payer) findPayable(ctx context.Context) (idle string, err error) {
	evidence, err := p.evidence(ctx, p.redemptions)
	p.due, idle = map[uint32]payout.Claim{}, "no redemption is payable"
	for _, r := range p.redemptions {
		standing := evidence.Judge(r)
		switch {
		case standing.State == payable.Payable && Amount(r.MaxFee()) >= p.options.LeastMaxFee:
			p.due[r.ID] = payout.Claim{Claim: r.Claim, MaxFee: int64(r.MaxFee())}
		case standing.State == payable.Paying:
			idle = fmt.Sprintf("payout %s is in the mempool; if it is slow, replace it with the %s", standing.Payout, setting.Bump)
		case standing.State == payable.Withheld:
			idle = fmt.Sprintf("redemption %d is withheld: %s", r.ID, standing.Reason)
		case standing.State == payable.Unknown:
			idle = fmt.Sprintf("it is unknown whether redemption %d is paid: %s", r.ID, standing.Reason)
		case standing.State == payable.Unfinalized:
			idle = fmt.Sprintf("Ethereum has not yet finalized redemption %d", r.ID)
		}
	}
	return idle, err
}

// replace adds the open redemptions that the pending payouts pay to those that are due.
func (p *payer) replace(ctx context.Context, pending custody.Pending) (custody.Replaced, error) {
	if len(pending) == 0 {
		return custody.Replaced{}, fmt.Errorf("%w: no payout of custody's is in the mempool to be replaced; leave out the %s",
			ErrNothingToPay, setting.Bump)
	}
	replaced, err := p.coins.Replace(ctx, pending)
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
	if !anyOpen {
		return replaced, fmt.Errorf("payout %s in the mempool pays only redemptions that are paid or refunded: double-spend it from the wallet",
			replaced.TxIDs[0])
	}
	p.result.Replaces = replaced.TxIDs
	return replaced, nil
}

// chooseRate meets the node's own demands, which differ between versions and rise when its mempool is full.
func (p *payer) chooseRate(ctx context.Context, replaced payout.Rate) error {
	node := p.ledger.bitcoin.(custody.Node)
	demands, err := node.RelayFees(ctx)
	if err != nil {
		return err
	}
	least := payout.Rate(demands.Least)
	rate := payout.Rate(math.Round(p.options.FeeRate * 1000))
	switch {
	case rate == 0:
		estimate, err := node.FeeRate(ctx, payoutTarget)
		if err != nil {
			return err
		}
		rate = max(payout.Rate(estimate), least)
		if estimate == 0 && replaced == 0 {
			p.note("the node has no fee estimate, so this pays the least that it relays; you can set the %s", setting.FeeRate)
		}
	case rate <= replaced:
		return fmt.Errorf("the payout in the mempool pays %.2f sat/vB: raise the %s above that", replaced.PerByte(), setting.FeeRate)
	case rate < least:
		p.note("your node relays nothing below %v sat/vB, so send this through another, or raise the %s", least.PerByte(), setting.FeeRate)
	}
	p.request.Rate, p.request.Increment = rate, payout.Rate(demands.Increment)
	if replaced > 0 {
		p.request.Rate = max(rate, replaced+p.request.Increment)
	}
	return nil
}

// offerCoins gives the request the coins that it may spend, and the surplus that it may take its fee from.
func (p *payer) offerCoins(ctx context.Context, pending custody.Pending) error {
	final, err := p.token.contract.Client.Finalized(ctx)
	if err != nil {
		return err
	}
	coins, unsure, err := p.coins.Spendable(final.Number, pending)
	if err != nil {
		return err
	}
	surplus := p.surplus()
	if surplus < 0 {
		p.note("the reserves are %s short of what custody owes", Amount(-surplus))
	}
	p.request.Coins, p.request.Surplus = coins, surplus-unsure
	return nil
}

func (p *payer) explain(o *payout.Obstacle) error {
	terms := p.token.terms
	switch {
	case o.TooLarge:
		return errors.New("the payout needs more coins than one transaction can spend")
	case o.Missing > 0:
		return fmt.Errorf("custody's buried coins are %s short of the payout: wait for confirmations, or pay that to %s",
			Amount(o.Missing), terms.Custody)
	}
	lacking := max(o.Fee-o.Budget+max(-p.request.Surplus, 0), p.request.Dust)
	fix := fmt.Sprintf("pay %s to %s and wait for %d confirmations", Amount(lacking), terms.Custody, terms.Confirmations)
	most := math.Floor(float64(o.Budget)/float64(o.VBytes)*10) / 10
	if most >= minFeeRate && p.request.ReplacedFees == 0 {
		fix = fmt.Sprintf("set the %s to at most %v, or %s", setting.FeeRate, most, fix)
	}
	return fmt.Errorf("a fee of %s would take the reserves below the supply, since the surplus and the holders' maximum fees come to %s: %s",
		Amount(o.Fee), Amount(o.Budget), fix)
}

func (p *payer) write(ctx context.Context, plan payout.Plan) (err error) {
	for _, claim := range plan.Claims {
		p.result.Redemptions = append(p.result.Redemptions, p.token.redemptionOf(p.redemptions[claim.ID-1]))
		delete(p.due, claim.ID)
	}
	p.result.Left = append(p.result.Left, slices.Sorted(maps.Keys(p.due))...)
	parents := p.coins.Parents(ctx, plan.Coins)
	for _, coin := range plan.Coins {
		p.result.Inputs = append(p.result.Inputs, coin.OutPoint.String())
		if parents[coin.OutPoint.Hash] == nil {
			p.note("the node no longer has transaction %s, which a hardware wallet may ask for", coin.OutPoint.Hash)
		}
	}
	change := p.coins.ChangeLock()
	if change.Guessed {
		p.note("the custody address hides its script, so the size is that of a 2-of-3 multisig")
	}
	p.result.Change, p.result.Fee, p.result.VBytes = Amount(plan.Change), Amount(plan.Fee), plan.VBytes
	p.result.FeeRate = math.Round(float64(plan.Fee)/float64(plan.VBytes)*100) / 100
	p.result.PSBT, err = plan.PSBT(change, parents)
	return err
}
