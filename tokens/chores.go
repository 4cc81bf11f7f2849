package tokens

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/grubrelay/grubrelay/internal/setting"
	"github.com/grubrelay/grubrelay/tokens/internal/custody"
	"github.com/grubrelay/grubrelay/tokens/internal/depositaddr"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
	"github.com/grubrelay/grubrelay/tokens/internal/payout"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

// BuildConsolidation builds a spend that joins custody's coins into one, as many as are worth their fee and fit. The surplus pays for it.
func (l *Ledger) BuildConsolidation(ctx context.Context, options PayoutOptions) (UnsignedPayout, error) {
	return l.spend(ctx, options, func(s *spender) error {
		if err := s.checkKeys(); err != nil {
			return err
		}
		plan, err := s.planChore(ctx, s.custody(), pegtx.Consolidation, nil)
		if err != nil {
			return err
		}
		if len(plan.Coins) == 1 && !options.Bump {
			return fmt.Errorf("%w: custody has only one coin that is worth its fee", ErrNothingToPay)
		}
		return s.write(ctx, plan, s.coins.ChangeLock(s.custody()))
	})
}

// BuildConsent builds the spend by which custody consents to the guardian's proposal. New keys must first
// have signed a rehearsal; rehearsed holds the files that their signers handed back.
func (l *Ledger) BuildConsent(ctx context.Context, rehearsed [][]byte, options PayoutOptions) (UnsignedPayout, error) {
	return l.spend(ctx, options, func(s *spender) error {
		proposal := s.controls.Proposal
		if err := s.checkProposal(); err != nil {
			return err
		}
		if !bytes.Equal(proposal.Custody, s.custody()) {
			if err := checkRehearsal(proposal.Wallet, rehearsed); err != nil {
				return fmt.Errorf("the new keys must first show that they can sign: %w", err)
			}
		}
		plan, err := s.planChore(ctx, s.custody(), pegtx.Consent, proposal.ID[:])
		if err != nil {
			return err
		}
		if s.coins.Parents(ctx, plan.Coins[:1])[plan.Coins[0].OutPoint.Hash] == nil {
			return errors.New("the proof of consent needs a transaction that the node has pruned: sign `grubrelay token consolidate` first")
		}
		s.note("%s", s.describeProposal())
		return s.write(ctx, plan, s.coins.ChangeLock(s.custody()))
	})
}

// checkProposal does what the contract cannot: it works out the root, and makes sure that no address could mint twice or mint change.
func (s *survey) checkProposal() error {
	p := s.controls.Proposal
	switch {
	case p == nil:
		return errors.New("the guardian has proposed no keys or range")
	case !p.ActiveAt.IsZero():
		return errors.New("custody has already consented to the guardian's proposal")
	case p.Start > s.scanned.Height():
		return fmt.Errorf("never consent to the guardian's proposal: its addresses would not mint until after block %d, which is still to come",
			p.Start)
	case p.Fault != nil:
		return fmt.Errorf("never consent to the guardian's proposal: %w", p.Fault)
	}
	tree, err := p.Check()
	if err == nil {
		err = checkNextRange(s.ledger.token.contract, s.controls, tree)
	}
	if err != nil {
		return fmt.Errorf("never consent to the guardian's proposal: %w", err)
	}
	return nil
}

func checkNextRange(token *onchain.Token, controls onchain.Controls, tree *depositaddr.Tree) error {
	present, custody := controls.Present(), tree.Wallet.Change().Script()
	if bytes.Equal(custody, present.Custody) && tree.Wallet.String() != present.Wallet.String() {
		return errors.New("it names the present keys by other origins, which their signers would not know")
	}
	isEarlier := !bytes.Equal(custody, present.Custody) && controls.FirstRangeOf(custody) >= 0
	isActive := func(script []byte) bool {
		number, _ := token.Locate(controls, script)
		return number >= 0
	}
	if isEarlier || slices.ContainsFunc(tree.Scripts, isActive) {
		return errors.New("the token has had some of those addresses before: use a new BIP 32 account")
	}
	return nil
}

func (s *survey) describeProposal() string {
	p := s.controls.Proposal
	if bytes.Equal(p.Custody, s.custody()) {
		consent := fmt.Sprintf("it consents to the addresses %d to %d of the present keys", p.First, p.First+p.Size-1)
		if s.controls.Ranges[0].End != onchain.NoEnd {
			consent += fmt.Sprintf("; those of earlier keys then mint for at most %d more blocks", p.Grace)
		}
		return consent
	}
	return fmt.Sprintf("it consents to NEW KEYS, which will hold all of the reserves; the present addresses then mint for %d more blocks; "+
		"check the keys with their holders: %s", p.Grace, p.Wallet)
}

// BuildHandover builds a spend that moves the coins of earlier keys to the present ones. Once the first is buried, the present
// keys pay the redemptions from before their time too. Later ones collect what did not fit, and what has arrived since.
func (l *Ledger) BuildHandover(ctx context.Context, options PayoutOptions) (UnsignedPayout, error) {
	return l.spend(ctx, options, func(s *spender) error {
		if err := s.checkKeysFinal(); err != nil {
			return err
		}
		if err := s.checkKeysStarted(); err != nil {
			return err
		}
		var failure error
		idle := errors.New("no earlier keys hold a coin that can be moved")
		for _, earlier := range s.earlierKeys() {
			coins, err := s.useEarlier(ctx, earlier)
			if err == nil && len(coins) == 0 {
				idle = cmp.Or(s.checkEarlyCoins(earlier), idle)
				continue
			}
			var plan payout.Plan
			if err == nil {
				plan, err = s.planChore(ctx, earlier, pegtx.Handover, pegtx.HandoverSubject(earlier))
			}
			if err == nil { // To its signers this is a payment to another wallet, and not their change.
				return s.write(ctx, plan, payout.Lock{})
			}
			failure = cmp.Or(failure, fmt.Errorf("the coins of the keys of %s cannot be moved: %w", s.address(earlier), err))
		}
		return cmp.Or(failure, fmt.Errorf("%w: %w", ErrNothingToPay, idle))
	})
}

func (s *spender) planChore(ctx context.Context, keys []byte, purpose pegtx.Purpose, subject []byte) (payout.Plan, error) {
	if err := s.offerChore(ctx, keys); err != nil {
		return payout.Plan{}, err
	}
	chore := payout.Chore{Marker: s.token.contract.ChoreMarker(purpose, subject), Gather: purpose != pegtx.Consent}
	plan, err := s.sparingReturnable(func(request payout.Request) (payout.Plan, error) { return payout.BuildChore(request, chore) })
	obstacle, obstructed := errors.AsType[*payout.Obstacle](err)
	if len(s.request.Coins) == 0 { // The reserves may still be with earlier keys.
		move := s.awaitedMove(ctx)
		if move.why != nil {
			return plan, move.why
		}
	}
	if obstructed && obstacle.Missing > 0 {
		return plan, fmt.Errorf("the buried coins are %s short of the fee: wait for confirmations, or pay that to %s",
			Amount(obstacle.Missing), s.address(keys))
	}
	return plan, s.explain(err)
}

// offerChore gives the request its rate and the coins of some keys. A bump never drops the present keys' payout of an open
// redemption. Earlier keys cannot raise the fee of theirs, so their move may take its place.
func (s *spender) offerChore(ctx context.Context, keys []byte) (err error) {
	var replaced custody.Replaced
	if s.options.Bump {
		if replaced, err = s.replace(ctx); err != nil {
			return err
		}
	}
	if len(s.pending) > 0 && !s.options.Bump {
		return fmt.Errorf("transaction %s in the mempool spends custody's coins: wait until it is mined, or set the %s to replace it",
			s.pending[0].TxHash(), setting.Bump)
	}
	for _, r := range replaced.Paid {
		_, mined := s.first[r.ID]
		if r.Status == onchain.Open && r.RefundAt.IsZero() && !mined && bytes.Equal(keys, s.custody()) {
			return fmt.Errorf("a payout of redemption %d is in the mempool: wait until it is mined", r.ID)
		}
	}
	if err := s.chooseRate(ctx, replaced.Rate); err != nil {
		return err
	}
	return s.offerCoins(ctx, keys)
}
