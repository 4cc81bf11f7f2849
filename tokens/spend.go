package tokens

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/grubrelay/grubrelay/internal/setting"
	"github.com/grubrelay/grubrelay/tokens/internal/custody"
	"github.com/grubrelay/grubrelay/tokens/internal/payout"
)

// Signers that look only so far past the last address that they have seen used.
const coreKeyPool, oldSparrowLookAhead = 1000, 4000

const takesReturnable = "the fee takes from payments to custody's address that could not mint, so not all of those can be returned in full"

// spender builds an UnsignedPayout: what payouts and custody's other spends have in common.
type spender struct {
	*books
	token   *Token
	options PayoutOptions
	// pending holds the mempool's spends of the paying keys' coins, and final is Ethereum's finalized block.
	pending custody.Pending
	final   uint64
	request payout.Request
	result  UnsignedPayout
}

func (l *Ledger) spend(ctx context.Context, options PayoutOptions, build func(*spender) error) (UnsignedPayout, error) {
	if err := options.Check(); err != nil {
		return UnsignedPayout{}, err
	}
	return withBooks(ctx, l, func(b *books) (UnsignedPayout, error) {
		s, err := b.spender(ctx, options)
		if err == nil {
			err = build(s)
		}
		if err != nil {
			return UnsignedPayout{}, err
		}
		return s.result, nil
	})
}

func (b *books) spender(ctx context.Context, options PayoutOptions) (s *spender, err error) {
	b.released = options.PayHeld
	s = &spender{books: b, token: b.ledger.token, options: options}
	s.result = UnsignedPayout{Redemptions: []Redemption{}, Replaces: []chainhash.Hash{}, Left: []uint32{}, Notes: []string{}}
	s.request = payout.Request{Peg: s.token.contract.Peg, Dust: int64(dustLimit(b.custody()))}
	s.request.Peg.Custody = b.custody()
	s.pending, err = b.coins.Pending(ctx, b.custody())
	return s, err
}

func (s *spender) note(format string, args ...any) {
	s.result.Notes = append(s.result.Notes, fmt.Sprintf(format, args...))
}

// replace notes what a bump takes out of the mempool.
func (s *spender) replace(ctx context.Context) (custody.Replaced, error) {
	if len(s.pending) == 0 {
		return custody.Replaced{}, fmt.Errorf("%w: no payout of custody's is in the mempool to be replaced; leave out the %s",
			ErrNothingToPay, setting.Bump)
	}
	replaced, err := s.coins.Replace(ctx, s.pending)
	s.result.Replaces, s.request.ReplacedFees = replaced.TxIDs, replaced.Fees
	return replaced, err
}

// chooseRate meets the node's own demands, which differ between versions and rise when its mempool is full.
func (s *spender) chooseRate(ctx context.Context, replaced payout.Rate) error {
	node := s.ledger.bitcoin.(custody.Node)
	demands, err := node.RelayFees(ctx)
	if err != nil {
		return err
	}
	least := payout.Rate(demands.Least)
	rate := payout.Rate(math.Round(s.options.FeeRate * 1000))
	switch {
	case rate == 0:
		estimate, err := node.FeeRate(ctx, payoutTarget)
		if err != nil {
			return err
		}
		rate = max(payout.Rate(estimate), least)
		if estimate == 0 && replaced == 0 {
			s.note("the node has no fee estimate, so this pays the least that it relays; you can set the %s", setting.FeeRate)
		}
	case rate <= replaced:
		return fmt.Errorf("the transaction in the mempool pays %.2f sat/vB: raise the %s above that", replaced.PerByte(), setting.FeeRate)
	case rate < least:
		s.note("your node relays nothing below %v sat/vB, so send this through another, or raise the %s", least.PerByte(), setting.FeeRate)
	}
	s.request.Rate, s.request.Increment = rate, payout.Rate(demands.Increment)
	if replaced > 0 {
		s.request.Rate = max(rate, replaced+s.request.Increment)
	}
	return nil
}

// coinsOf returns the coins that some keys may spend, and how much of the surplus a reorg could still take away.
func (s *spender) coinsOf(ctx context.Context, keys []byte) (coins []payout.Coin, unsure int64, _ error) {
	if s.final == 0 {
		final, err := s.token.contract.Client.Finalized(ctx)
		if err != nil {
			return nil, 0, err
		}
		s.final = final.Number
	}
	return s.coins.Spendable(keys, s.final, s.pending)
}

// offerCoins gives the request the coins of some keys, and the surplus that it may take its fee from.
func (s *spender) offerCoins(ctx context.Context, keys []byte) error {
	coins, unsure, err := s.coinsOf(ctx, keys)
	if err != nil {
		return err
	}
	if len(coins) == 0 {
		if err := s.checkEarlyCoins(keys); err != nil {
			return cmp.Or(s.awaitedMove(ctx).why, err) // A move would bring a later coin.
		}
	}
	surplus := s.surplus()
	if surplus < 0 {
		s.note("the reserves are %s short of what custody owes", Amount(-surplus))
	}
	s.request.Coins, s.request.Surplus = coins, surplus-unsure
	return nil
}

// sparingReturnable builds a plan whose fee leaves the payments that could be returned, or else one that takes from them and says so.
func (s *spender) sparingReturnable(build func(payout.Request) (payout.Plan, error)) (payout.Plan, error) {
	spared := s.request
	spared.Surplus -= s.returnable()
	plan, err := build(spared)
	if spared.Surplus == s.request.Surplus || err == nil && len(plan.Claims) == len(spared.Claims) {
		return plan, err
	}
	fuller, fullerErr := build(s.request)
	if fullerErr != nil || err == nil && len(fuller.Claims) <= len(plan.Claims) {
		return plan, cmp.Or(fullerErr, err)
	}
	s.note(takesReturnable)
	return fuller, nil
}

// explain words an obstacle, and its way out.
func (s *spender) explain(err error) error {
	o, obstructed := errors.AsType[*payout.Obstacle](err)
	address := s.address(s.custody())
	switch {
	case !obstructed:
		return err
	case o.TooLarge:
		return errors.New("the payout needs more coins than one transaction can spend: join them with `grubrelay token consolidate`")
	case o.Missing > 0:
		return fmt.Errorf("custody's buried coins are %s short of the payout: wait for confirmations, or pay that to %s",
			Amount(o.Missing), address)
	}
	lacking := max(o.Fee-o.Budget+max(-s.request.Surplus, 0), s.request.Dust)
	fix := fmt.Sprintf("pay %s to %s and wait for %d confirmations", Amount(lacking), address, s.token.terms.Confirmations)
	most := math.Floor(float64(o.Budget)/float64(o.VBytes)*10) / 10
	if most >= minFeeRate && s.request.ReplacedFees == 0 {
		fix = fmt.Sprintf("set the %s to at most %v, or %s", setting.FeeRate, most, fix)
	}
	return fmt.Errorf("a fee of %s would take the reserves below the supply, since the surplus and the holders' maximum fees come to %s: %s",
		Amount(o.Fee), Amount(o.Budget), fix)
}

// write puts a plan into the result. change is what its signers are told of the change.
func (s *spender) write(ctx context.Context, plan payout.Plan, change payout.Lock) (err error) {
	parents := s.coins.Parents(ctx, plan.Coins)
	var farthest uint32
	for _, coin := range plan.Coins {
		s.result.Inputs = append(s.result.Inputs, coin.OutPoint.String())
		if parents[coin.OutPoint.Hash] == nil {
			s.note("the node no longer has transaction %s, which a hardware wallet may ask for", coin.OutPoint.Hash)
		}
		farthest = max(farthest, coin.Lock.Index())
	}
	s.result.Notes = append(s.result.Notes, lookAheadNotes(farthest)...)
	if change.Guessed {
		s.note("the custody address hides its script, so the size is that of a 2-of-3 multisig")
	}
	s.result.Change, s.result.ChangeAddress = Amount(plan.Change), s.address(s.custody())
	s.result.Fee, s.result.VBytes, s.result.FeeRate = Amount(plan.Fee), plan.VBytes, feeRateOf(plan.Fee, plan.VBytes)
	s.result.PSBT, err = plan.PSBT(change, parents)
	return err
}

func feeRateOf(fee, vbytes int64) float64 { return math.Round(float64(fee)/float64(vbytes)*100) / 100 }

func lookAheadNotes(index uint32) (notes []string) {
	if index >= coreKeyPool {
		notes = append(notes, fmt.Sprintf("it spends address %d, so a Bitcoin Core wallet may first need `bitcoin-cli keypoolrefill %d`",
			index, index+1))
	}
	if index >= oldSparrowLookAhead {
		notes = append(notes, "a Sparrow from before March 2026 may not find an address that far ahead")
	}
	return notes
}
