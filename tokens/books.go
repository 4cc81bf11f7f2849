package tokens

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

// books are a survey, with what custody holds and owes.
type books struct {
	*survey
	// unminted is what coins that are counted have yet to mint, and unburned the open redemptions that are paid.
	unminted, unburned Amount
}

// withBooks calls use with the books, and again with new ones if Bitcoin's tip moved meanwhile.
func withBooks[T any](ctx context.Context, l *Ledger, use func(*books) (T, error)) (none T, _ error) {
	if l.custody == nil {
		return none, fmt.Errorf("this Bitcoin source cannot look up coins; give the ledger a *btc.Client: %w", errors.ErrUnsupported)
	}
	const attempts = 4
	for range attempts {
		s, err := l.surveyCoins(ctx)
		if err != nil {
			return none, err
		}
		var result T
		b, err := s.books(ctx)
		if err == nil {
			result, err = use(b)
		}
		_, tip, tipErr := l.bitcoin.Tip(ctx)
		if tipErr != nil {
			return none, tipErr
		}
		if s.history.Scanned.Tip() == tip && s.scanned.Tip() == tip {
			return result, err
		}
	}
	return none, fmt.Errorf("the Bitcoin node is %w: its tip keeps moving; try again", btc.ErrUnavailable)
}

// surveyCoins first finds every coin that the node can show.
func (l *Ledger) surveyCoins(ctx context.Context) (*survey, error) {
	_, controls, err := l.token.controls(ctx)
	if err != nil {
		return nil, err
	}
	ranges, err := l.scanFor(controls)
	if err != nil {
		return nil, err
	}
	if err := l.walk.CatchUp(ctx, nil); err != nil {
		return nil, err
	}
	positions, err := l.walk.Positions()
	if err != nil {
		return nil, err
	}
	at := positions[custodyTrack]
	if len(at.Recent) == 0 {
		return nil, fmt.Errorf("the Bitcoin node is %w: it has not reached block %d, where the token starts", btc.ErrUnavailable, at.Next)
	}
	if err := l.custody.FindHiddenCoins(ctx, at, l.token.contract.Custodies(controls)); err != nil {
		return nil, err
	}
	s, err := l.survey(ctx, false)
	if err != nil {
		return nil, err
	}
	rangesNow, err := l.scanFor(s.controls)
	if err == nil && rangesNow != ranges {
		err = fmt.Errorf("the token got new addresses during the scan: try again%.0w", eth.ErrUnavailable)
	}
	return s, err
}

func (s *survey) books(ctx context.Context) (*books, error) {
	minted, err := s.ledger.mints.Outputs(ctx, s.head)
	if err != nil {
		return nil, err
	}
	b := &books{survey: s}
	if b.coins, err = s.ledger.custody.Books(ctx, s.history, minted, s.redemptions, s.controls); err != nil {
		return nil, err
	}
	s.credit(b.coins.Payouts())
	for _, r := range s.redemptions {
		_, paid := s.first[r.ID]
		if paid && r.Status == onchain.Open {
			b.unburned += Amount(r.Amount)
		}
	}
	refusals := b.refusals()
	for _, output := range minted {
		b.unminted += Amount(output.Delayed - refusals[output.OutPoint()].sats)
	}
	// A payment to a deposit address counts only once it is minted, but one with a marker is at the custody script at once.
	for _, e := range s.entries.Waiting {
		if e.Kind != pegtx.Deposit || len(e.Outputs) > 0 {
			continue
		}
		debt, err := s.head.Debt(ctx, e.TxID, e.Credits())
		if err != nil {
			return nil, err
		}
		b.unminted += Amount(debt.Total)
	}
	return b, nil
}

// surplus returns what the coins hold less what custody owes.
func (b *books) surplus() int64 {
	// A forged branch can mint more than an int64 holds.
	owed := min(b.supply-b.unburned, 2*maxAmount) + b.unminted
	return int64(b.coins.Held()) - int64(owed)
}

// buriedAndOpen returns the redemptions that could be burned by now, if the relay keeps up.
func (b *books) buriedAndOpen() []uint32 {
	ids := []uint32{}
	for _, payout := range b.coins.Payouts() {
		for _, r := range b.redemptions.Find(payout.Paid) {
			if r.Status == onchain.Open && b.ledger.token.contract.BuriedAt(payout.Height) <= b.scanned.Height() {
				ids = append(ids, r.ID)
			}
		}
	}
	slices.Sort(ids)
	return slices.Compact(ids)
}

// returnable is how much of the surplus can never mint, and has not been returned.
func (b *books) returnable() (sats int64) {
	for _, r := range b.refusals() {
		if r.inReserves && r.returnedBy == (chainhash.Hash{}) {
			sats += int64(r.sats)
		}
	}
	return max(min(sats, b.surplus()), 0)
}
