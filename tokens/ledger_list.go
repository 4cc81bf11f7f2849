package tokens

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

// List returns up to limit deposits, payouts and refused payments each, the
// unfinished ones by preference, and every open redemption with up to limit
// closed ones. It first scans a few new blocks; CatchUp scans any number.
func (l *Ledger) List(ctx context.Context, limit int) (Listing, error) {
	return l.list(ctx, limit, nil)
}

// ListAccount is List for one account's deposits and redemptions, and their payouts. It makes no offers.
func (l *Ledger) ListAccount(ctx context.Context, account common.Address, limit int) (Listing, error) {
	return l.list(ctx, limit, &account)
}

func (l *Ledger) list(ctx context.Context, limit int, account *common.Address) (Listing, error) {
	if limit < 1 {
		return Listing{}, fmt.Errorf("cannot list %d entries: use a limit of 1 or more", limit)
	}
	_, left, err := l.scan(ctx)
	if err != nil {
		return Listing{}, err
	}
	head, err := l.token.latest(ctx)
	if err != nil {
		return Listing{}, err
	}
	list := lister{
		Listing: Listing{
			Token: l.token.Address(), Symbol: l.token.terms.Symbol,
			Deposits: []Payment{}, Payouts: []Payment{}, Refused: []Payment{},
			Redemptions: []ListedRedemption{}, Offers: []Order{},
		},
		outlook: outlook{terms: l.token.terms, behind: left > 0},
		head:    head,
		limit:   limit,
		account: account,
		payouts: map[uint32]chainhash.Hash{},
	}
	if list.relayHeight, err = head.relayHeight(ctx); err != nil {
		return Listing{}, err
	}
	if list.Supply, err = head.supply(ctx); err != nil {
		return Listing{}, err
	}
	if list.MintAllowance, list.limitWait, err = head.allowance(ctx); err != nil {
		return Listing{}, err
	}
	if err := list.addPayments(ctx, l); err != nil {
		return Listing{}, err
	}
	list.nameDoublePayments()
	if err := list.addRedemptions(ctx); err != nil {
		return Listing{}, err
	}
	if err := list.addOffers(ctx, l); err != nil {
		return Listing{}, err
	}
	if account != nil {
		list.keepOwnPayouts()
	}
	list.RelayHeight, list.ScannedHeight = list.relayHeight, max(list.scanned.Next, 1)-1
	list.Pruned = append([]Span{}, list.scanned.Pruned...)
	return list.Listing, nil
}

// lister builds a Listing.
type lister struct {
	Listing
	outlook
	head  snapshot
	limit int
	// limitWait is how long the mint limit lets nothing through.
	limitWait time.Duration
	// account is the only one to list, if it is not nil.
	account *common.Address
	// payouts has the payout of each redemption that a waiting, a recent or a listed entry pays.
	payouts map[uint32]chainhash.Hash
	// allPayouts has every entry that pays a redemption, however old.
	allPayouts []entry
}

func (list *lister) addPayments(ctx context.Context, l *Ledger) (err error) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if list.scanned, err = l.position(); err != nil {
		return err
	}
	err = entries(l.waiting, func(e entry) error {
		// Every waiting payout is judged, since each takes redemptions off offer.
		if e.Kind == pegtx.Deposit && (!list.concerns(e.Recipient) || !list.hasRoom(e.Kind)) {
			return nil
		}
		proof, _, err := l.proof(e)
		if err != nil {
			return err
		}
		v, err := judge(ctx, list.head, e, proof)
		if v.undone {
			v.Reason = e.Reason
		}
		list.notePayout(v.entry)
		list.keepPayout(v.entry)
		list.add(v)
		return err
	})
	if err != nil {
		return err
	}
	err = entries(l.settled, func(e entry) error {
		list.keepPayout(e)
		// An endpoint that lags may still show the redemptions of a settled payout as payable.
		recent := list.terms.buriedAt(e.Height)+list.terms.PayoutBlocks >= list.relayHeight
		if list.add(verdict{entry: e}) || recent {
			list.notePayout(e)
		}
		return nil
	})
	for _, section := range [][]Payment{list.Deposits, list.Payouts, list.Refused} {
		slices.SortStableFunc(section, func(a, b Payment) int { return cmp.Compare(b.Height, a.Height) })
	}
	return err
}

func (list *lister) notePayout(e entry) {
	for _, id := range e.Paid {
		list.payouts[id] = e.TxID
	}
}

func (list *lister) section(kind pegtx.Kind) *[]Payment {
	switch kind {
	case pegtx.Deposit:
		return &list.Deposits
	case pegtx.Payout:
		return &list.Payouts
	}
	return &list.Refused
}

// hasRoom reports whether one more payment of a kind fits, and notes it if not.
func (list *lister) hasRoom(kind pegtx.Kind) bool {
	full := len(*list.section(kind)) == list.limit
	list.Truncated = list.Truncated || full
	return !full
}

func (list *lister) concerns(account common.Address) bool {
	return list.account == nil || *list.account == account
}

// keepOwnPayouts drops what is for other accounts and for the custodian.
func (list *lister) keepOwnPayouts() {
	list.Offers = []Order{}
	list.Payouts = slices.DeleteFunc(list.Payouts, func(p Payment) bool {
		return !slices.ContainsFunc(list.Redemptions, func(r ListedRedemption) bool { return slices.Contains(p.Redemptions, r.ID) })
	})
}

func (list *lister) add(v verdict) (added bool) {
	if v.Kind != pegtx.Payout && !list.concerns(v.Recipient) {
		return false
	}
	section := list.section(v.Kind)
	for _, payment := range list.rows(v) {
		listed := func(p Payment) bool {
			return p.TxID == payment.TxID && (p.Output == nil) == (payment.Output == nil) && (p.Output == nil || *p.Output == *payment.Output)
		}
		if !list.hasRoom(v.Kind) || slices.ContainsFunc(*section, listed) {
			break
		}
		*section, added = append(*section, payment), true
	}
	return added
}

// rows returns a payment for each credit of an entry, or one if it has none.
func (list *lister) rows(v verdict) (rows []Payment) {
	whole := Payment{
		TxID: v.TxID, Height: v.Height, Confirmations: list.head.token.scannedBurial(list.relayHeight, list.scanned).confirmations(v.Height),
		Reason: v.Reason, Amount: v.ToCustody, Recipient: v.Recipient, Redemptions: v.Paid,
	}
	for i, c := range v.credits() {
		payment, owed := whole, Amount(0)
		if payment.Amount = c.Value; c.Index != markerIndex {
			payment.Output = new(c.Index)
		}
		if i < len(v.owed) {
			owed = v.owed[i]
		}
		if v.Kind == pegtx.Deposit {
			payment.Mints = c.Mints
		}
		if owed != c.Mints {
			payment.Delayed = owed
		}
		rows = append(rows, list.withState(payment, v.Kind, owed != 0))
	}
	if rows == nil {
		rows = append(rows, list.withState(whole, v.Kind, v.undone))
	}
	return rows
}

func (list *lister) withState(payment Payment, kind pegtx.Kind, undone bool) Payment {
	switch {
	case kind == pegtx.Stray:
		payment.State = StateRefused
	case !undone && kind == pegtx.Deposit:
		payment.State, payment.Reason = StateMinted, ""
	case !undone:
		payment.State = StateBurned
	case payment.Confirmations < list.terms.Confirmations:
		payment.State, payment.Reason = StateConfirming, ""
	case kind == pegtx.Deposit && list.limitWait > 0:
		payment.State, payment.Reason = StateDelayed, list.terms.delayReason(list.limitWait)
	case payment.Reason != "" && payment.Reason != ErrMintDelayed.Error():
		payment.State = StateParked
	default:
		payment.State, payment.Reason = StateReady, ""
	}
	return payment
}

// addRedemptions reads every redemption from the contract, so that none can be missed.
func (list *lister) addRedemptions(ctx context.Context) error {
	var final snapshot
	final, list.noFinality = list.head.token.finalized(ctx)
	var closed []ListedRedemption
	for first := uint32(1); ; first += pageSize {
		page, err := list.head.page(ctx, first, pageSize)
		if err != nil {
			return err
		}
		var finalized []Redemption
		if list.noFinality == nil && hasStatus(page, StatusOpen) {
			finalized, list.noFinality = final.finalPart(ctx, list.head, page)
		}
		for i, r := range page {
			if !list.concerns(r.Holder) {
				continue
			}
			payout, paid := list.payouts[r.ID]
			listed := ListedRedemption{Redemption: r, Payout: payout}
			listed.State, listed.Reason = list.state(r, i < len(finalized) && finalized[i].seal == r.seal && finalized[i].Status == StatusOpen, paid)
			if r.Status == StatusOpen {
				list.Redemptions = append(list.Redemptions, listed)
				continue
			}
			list.Truncated = list.Truncated || len(closed) == list.limit
			closed = keepLast(closed, listed, list.limit)
		}
		if len(page) < pageSize {
			break
		}
	}
	list.Redemptions = append(list.Redemptions, closed...)
	slices.SortFunc(list.Redemptions, func(a, b ListedRedemption) int { return cmp.Compare(b.ID, a.ID) })
	return ctx.Err()
}
