package tokens

import (
	"context"
	"errors"
	"slices"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/grubrelay/grubrelay/tokens/internal/blockscan"
	"github.com/grubrelay/grubrelay/tokens/internal/custody"
	"github.com/grubrelay/grubrelay/tokens/internal/mempool"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
	"github.com/grubrelay/grubrelay/tokens/internal/payable"
	"github.com/grubrelay/grubrelay/tokens/internal/payments"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

const nodeAway = "the Bitcoin node does not answer, and a block that it has may hold its payout"

// survey is the ledger at one Bitcoin block beside the token at one Ethereum block.
// Listings, reserves and payouts are each made from one.
type survey struct {
	ledger  *Ledger
	scanned blockscan.Position
	entries payments.Contents
	// history and coins are empty if the source knows no coins. Only books have the coins' Coins.
	history custody.History
	coins   *custody.Books
	// away is why the scan may lack blocks, if the Bitcoin node did not answer.
	away error
	// mempoolHidden is set once every node has refused to show its mempool.
	mempoolHidden bool

	head        onchain.Snapshot
	controls    onchain.Controls
	relayHeight uint32
	supply      Amount
	redemptions onchain.Redemptions

	// released is the held redemption, if any, that a person has decided to pay.
	released uint32
	// first has the first mined payout of each redemption, and repeats the later ones.
	first   map[uint32]chainhash.Hash
	repeats []payable.Repeat
}

// survey reads Ethereum after Bitcoin, so that it has the redemptions of every payout.
// One that is for display shares its readings with others.
func (l *Ledger) survey(ctx context.Context, forDisplay bool) (*survey, error) {
	s := &survey{ledger: l}
	err := l.walk.View(func(positions []blockscan.Position) (err error) {
		s.scanned = positions[paymentsTrack]
		if s.entries, err = l.payments.Load(); err != nil || l.custody == nil {
			return err
		}
		s.history, err = l.custody.Load(positions[custodyTrack])
		return err
	})
	if err != nil {
		return nil, err
	}
	if s.head, err = l.token.contract.Latest(ctx); err != nil {
		return nil, err
	}
	if forDisplay {
		s.head = s.head.Sharing(&l.readings)
	}
	if s.controls, err = s.head.Controls(ctx); err != nil {
		return nil, err
	}
	if s.relayHeight, err = s.head.RelayHeight(ctx); err != nil {
		return nil, err
	}
	supply, err := s.head.Supply(ctx)
	if err != nil {
		return nil, err
	}
	s.supply = Amount(supply)
	s.redemptions, err = s.head.AllRedemptions(ctx)
	return s, err
}

// custody returns the script of the present keys.
func (s *survey) custody() []byte {
	all := s.ledger.token.contract.Custodies(s.controls)
	return all[len(all)-1]
}

func (s *survey) address(script []byte) string { return addressOf(script, s.ledger.token.Network()) }

func (s *survey) judgePayout(e payments.Entry) payments.Status {
	return payments.JudgePayout(e, s.entries.Payouts[e.TxID], s.redemptions)
}

// credit finds out which payout paid each redemption, among the ledger's and any others. Settled
// ones count too, since an endpoint that lags may still show their redemptions as open.
func (s *survey) credit(payouts []payable.Payout) {
	add := func(e payments.Entry) {
		if len(e.Paid) > 0 {
			payouts = append(payouts, payable.Payout{TxID: e.TxID, Height: e.Height, Paid: e.Paid})
		}
	}
	for _, e := range s.entries.Waiting {
		if e.Kind == pegtx.Payout {
			add(s.judgePayout(e).Entry)
		}
	}
	for _, e := range s.entries.Settled {
		add(e)
	}
	s.first, s.repeats = payable.Credit(payouts)
}

// evidence gathers what decides the states of some redemptions, and makes no call that they do not need.
func (s *survey) evidence(ctx context.Context, of onchain.Redemptions) (payable.Evidence, error) {
	terms := s.ledger.token.terms
	e := payable.Evidence{
		Confirmations: terms.Confirmations, PayoutBlocks: terms.PayoutBlocks, RelayHeight: s.relayHeight, Scanned: s.scanned, Mined: s.first,
	}
	isUnpaid := func(r onchain.Redemption) bool {
		_, paid := s.first[r.ID]
		return r.Status == onchain.Open && !paid
	}
	if !slices.ContainsFunc(of, isUnpaid) {
		return e, nil
	}
	if s.coins != nil {
		e.Mispaid = s.coins.Mispaid()
		delete(e.Mispaid, s.released)
	}
	var err error
	if e.Final, err = s.ledger.redemptions.Final(ctx, s.head, s.redemptions); err != nil {
		e.NoFinality = err.Error()
	}
	if s.away != nil {
		e.Behind = nodeAway
		return e, ctx.Err()
	}
	if slices.ContainsFunc(of, func(r onchain.Redemption) bool { return isUnpaid(r) && e.Judge(r).State != payable.Unfinalized }) {
		s.readMempool(ctx, &e)
	}
	// This comes last, since a payout may have left the mempool for a block since the scan.
	_, tip, err := s.ledger.bitcoin.Tip(ctx)
	switch {
	case err != nil:
		e.Behind = nodeAway
	case tip != s.scanned.Tip():
		e.Behind = payable.Unscanned
	}
	return e, ctx.Err()
}

// readMempool leaves Pending nil if the mempool cannot be read.
func (s *survey) readMempool(ctx context.Context, e *payable.Evidence) {
	node, hasMempool := s.ledger.bitcoin.(mempool.Node)
	if !hasMempool {
		return
	}
	payouts, err := s.ledger.mempool.Payouts(ctx, node, s.ledger.token.contract.Peg)
	s.mempoolHidden = errors.Is(err, errors.ErrUnsupported)
	if err != nil && !s.mempoolHidden {
		e.Unread = "the node's mempool, which may hold its payout, is not yet read in full"
	}
	if err != nil {
		return
	}
	e.Pending = map[uint32]chainhash.Hash{}
	for txid, reading := range payouts {
		paid, _ := s.redemptions.PaidBy(*reading)
		for _, r := range paid {
			e.Pending[r.ID] = txid
		}
	}
}

func spansOf(at blockscan.Position) []Span {
	spans := make([]Span, len(at.Pruned))
	for i, span := range at.Pruned {
		spans[i] = Span(span)
	}
	return spans
}
