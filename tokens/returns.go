package tokens

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/internal/setting"
	"github.com/grubrelay/grubrelay/tokens/internal/payout"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

// refusal is a payment that can never mint, or what was left to mint of one when its address closed.
type refusal struct {
	// payment has pegtx.MarkerIndex for all that a transaction paid to custody's own address.
	payment    wire.OutPoint
	account    common.Address
	height     uint32
	sats       uint64
	reason     string
	returnedBy chainhash.Hash
	// inReserves means that it is no coin of its own: it paid custody's address, or part of it is minted.
	inReserves bool
}

func remainderReason(c pegtx.Credit, fault string) string {
	return fmt.Sprintf("%s of it is minted, and the other %s never can be: %s", Amount(c.Minted), Amount(c.Mints-c.Minted), fault)
}

// refusals leaves out custody's own change, and payouts.
func (b *books) refusals() map[wire.OutPoint]refusal {
	all, returned, own := map[wire.OutPoint]refusal{}, b.coins.Returned(), b.coins.Spends()
	for _, e := range b.entries.Settled {
		if e.Kind != pegtx.Stray {
			continue
		}
		credits := e.Outputs
		if len(credits) == 0 && e.ToCustody > 0 && len(e.Paid) == 0 && !own[e.TxID] {
			credits = []pegtx.Credit{{Index: pegtx.MarkerIndex, Value: e.ToCustody}}
		}
		for _, c := range credits {
			payment := wire.OutPoint{Hash: e.TxID, Index: c.Index}
			r := refusal{payment, c.Recipient, e.Height, c.Value, e.Reason, returned[payment], c.Index == pegtx.MarkerIndex}
			// The token's own logs have the last word, so that nothing is both minted and returned.
			delayed, isMinted := b.coins.Delayed(payment)
			if isMinted || c.Minted != 0 {
				r.sats, r.reason, r.inReserves = min(delayed, c.Mints-c.Minted), remainderReason(c, e.Reason), true
			}
			if r.sats != 0 || !r.inReserves {
				all[payment] = r
			}
		}
	}
	return all
}

// BuildReturn builds a spend that gives back a payment which can never mint, less the fee, to an address. output picks one
// of a transaction's payments to deposit addresses, and may be nil. Any two returns of one payment spend a common coin.
func (l *Ledger) BuildReturn(
	ctx context.Context, txid chainhash.Hash, output *uint32, to string, options PayoutOptions,
) (UnsignedPayout, error) {
	payee, err := ParseAddress(to, l.token.Network())
	if err != nil {
		return UnsignedPayout{}, err
	}
	return l.spend(ctx, options, func(s *spender) error {
		r, err := s.findRefusal(txid, output)
		if err != nil {
			return err
		}
		if err := s.checkReturn(r, payee); err != nil {
			return err
		}
		if err := s.offerReturn(ctx, r); err != nil {
			return err
		}
		plan, err := payout.BuildChore(s.request, payout.Chore{
			Marker: s.token.contract.ChoreMarker(pegtx.Return, pegtx.ReturnSubject(r.payment)),
			Payee:  payee, Amount: int64(r.sats), PayeeDust: int64(dustLimit(payee)),
		})
		obstacle, obstructed := errors.AsType[*payout.Obstacle](err)
		if obstructed && obstacle.Missing == 0 {
			return fmt.Errorf("a payment of %s is too small to pay the fee of %s for its return: lower the %s",
				Amount(r.sats), Amount(obstacle.Fee), setting.FeeRate)
		}
		if err != nil {
			return s.explain(err)
		}
		s.note("the payment cannot mint: %s", r.reason)
		s.result.Returns = &Output{Address: s.address(payee), Amount: Amount(plan.Tx.TxOut[0].Value)}
		return s.write(ctx, plan, s.coins.ChangeLock(s.custody()))
	})
}

// findRefusal prefers one that is not yet returned.
func (b *books) findRefusal(txid chainhash.Hash, output *uint32) (refusal, error) {
	var open, all []refusal
	for payment, r := range b.refusals() {
		if payment.Hash != txid || output != nil && payment.Index != *output {
			continue
		}
		all = append(all, r)
		if r.returnedBy == (chainhash.Hash{}) {
			open = append(open, r)
		}
	}
	atCustody := slices.IndexFunc(open, func(r refusal) bool { return r.payment.Index == pegtx.MarkerIndex })
	switch {
	case len(all) == 0:
		return refusal{}, fmt.Errorf("transaction %s is not among the payments that can never mint: see `grubrelay token list`", txid)
	case len(open) == 0:
		return all[0], nil
	case atCustody >= 0:
		return open[atCustody], nil
	case len(open) > 1:
		return refusal{}, fmt.Errorf("transaction %s has %d payments to return: name one as TXID:VOUT", txid, len(open))
	}
	return open[0], nil
}

func (b *books) checkReturn(r refusal, payee []byte) error {
	contract := b.ledger.token.contract
	switch {
	case r.returnedBy != chainhash.Hash{}:
		return fmt.Errorf("transaction %s has already returned that payment", r.returnedBy)
	case contract.BuriedAt(r.height) > b.scanned.Height():
		return fmt.Errorf("a reorg could still undo that payment: wait for block %d", contract.BuriedAt(r.height))
	case contract.IsCustody(payee):
		return errors.New("that is custody's own address: name the payer's")
	case r.inReserves && b.coins.PaysInactiveKeys(r.payment):
		return errors.New("that payment is to proposed keys, which must return it once they have taken effect: see `grubrelay token rotate`")
	case r.inReserves && !b.coins.HasReached(b.custody(), r.payment, b.findings()):
		return errors.New("that payment is returned from the reserves, and its coin has not reached the present keys: " +
			"sign `grubrelay token rotate --move` first; if `grubrelay token reserves` names a spend of it, it is stolen")
	case r.inReserves && !b.history.Scanned.CoversSince(r.height):
		return errors.New("a pruned block may hold an earlier return of that payment: use a node that has all blocks")
	case r.inReserves && b.surplus() < int64(r.sats):
		return fmt.Errorf("returning %s would take the reserves below the supply: first pay %s to %s",
			Amount(r.sats), Amount(int64(r.sats)-b.surplus()), b.address(b.custody()))
	}
	return nil
}

// offerReturn gives the request its coins: the payment itself, or those of the reserves.
func (s *spender) offerReturn(ctx context.Context, r refusal) error {
	if r.inReserves {
		if err := s.checkKeys(); err != nil {
			return err
		}
		move := s.awaitedMove(ctx)
		if s.holdsUpReturn(move, r) {
			return move.why
		}
		return s.offerChore(ctx, s.custody())
	}
	coin, unspent, err := s.coins.Refused(ctx, r.payment, r.account)
	if err != nil {
		return err
	}
	if !unspent {
		return fmt.Errorf("the payment %s has been spent, so there is nothing to return", r.payment)
	}
	s.request.Coins = []payout.Coin{coin}
	return s.chooseRate(ctx, 0)
}
