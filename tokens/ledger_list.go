package tokens

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
	"github.com/grubrelay/grubrelay/tokens/internal/payable"
	"github.com/grubrelay/grubrelay/tokens/internal/payments"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

// List returns up to limit deposits, payouts and refused payments each, the
// unfinished ones by preference, and every open redemption with up to limit
// closed ones. It first scans a few new blocks; CatchUp scans any number. If the
// Bitcoin node is away it lists what it has, and says what is unknown.
func (l *Ledger) List(ctx context.Context, limit int) (Listing, error) {
	return l.list(ctx, limit, nil)
}

// ListAccount is List for one account's deposits and redemptions, and their payouts. It makes no offers.
func (l *Ledger) ListAccount(ctx context.Context, account common.Address, limit int) (Listing, error) {
	return l.list(ctx, limit, &account)
}

// lister builds a Listing.
type lister struct {
	*survey
	listing Listing
	terms   Terms
	depths  onchain.Depths
	limit   int
	// limitWait is how long the mint limit lets nothing through.
	limitWait time.Duration
	// account is the only one to list, if it is not nil, and own has the ids of its listed redemptions.
	account  *common.Address
	own      map[uint32]bool
	returned map[wire.OutPoint]chainhash.Hash
	// strays counts the refused payments whose account was looked up.
	strays int
}

func (l *Ledger) list(ctx context.Context, limit int, account *common.Address) (Listing, error) {
	if limit < 1 {
		return Listing{}, fmt.Errorf("cannot list %d entries: use a limit of 1 or more", limit)
	}
	left, away := l.walk.Glance(ctx)
	if away != nil && !errors.Is(away, btc.ErrUnavailable) {
		return Listing{}, away
	}
	s, err := l.survey(ctx, true)
	if err != nil {
		return Listing{}, err
	}
	var returned map[wire.OutPoint]chainhash.Hash
	if l.custody != nil {
		minted, err := l.mints.Stored()
		if err != nil {
			return Listing{}, err
		}
		s.coins = l.custody.Records(s.history, minted, s.redemptions, s.controls)
		returned = s.coins.Returned()
	}
	s.away = away
	s.credit(nil)
	list := lister{survey: s, terms: l.token.terms, limit: limit, account: account, own: map[uint32]bool{}, returned: returned}
	list.depths = l.token.contract.ScannedDepths(s.relayHeight, s.scanned.Height())
	list.listing = Listing{
		Token: l.token.Address(), Symbol: l.token.terms.Symbol, Supply: s.supply, Controls: l.token.controlsOf(s.controls),
		RelayHeight: s.relayHeight, ScannedHeight: s.scanned.Height(), Pruned: spansOf(s.scanned),
		Deposits: []Payment{}, Payouts: []Payment{}, Refused: []Payment{},
		Redemptions: []ListedRedemption{}, Offers: []Order{}, DoublePayments: []DoublePayment{},
	}
	for _, repeat := range s.repeats {
		list.listing.DoublePayments = append(list.listing.DoublePayments, DoublePayment{repeat.ID, repeat.First, repeat.Again})
	}
	if err := list.addRedemptions(ctx); err != nil {
		return Listing{}, err
	}
	if err := list.addPayments(ctx); err != nil {
		return Listing{}, err
	}
	if away == nil {
		list.listing.BitcoinHeight = s.scanned.Height() + uint32(left)
	}
	list.addUnknowns(left)
	return list.listing, list.addOffers()
}

// addUnknowns names no node, since a listing is public.
func (list *lister) addUnknowns(blocksLeft int) {
	unknown := []string{}
	if list.away != nil {
		unknown = append(unknown, fmt.Sprintf("the Bitcoin node does not answer, so payments after block %d are missing", list.scanned.Height()))
	}
	if blocksLeft > 0 {
		unknown = append(unknown, fmt.Sprintf("%d blocks are not yet scanned, so their payments are missing", blocksLeft))
	}
	if list.mempoolHidden {
		unknown = append(unknown, "the Bitcoin node hides its mempool, so a payout may wait there unseen, and none is offered by hand")
	}
	if list.ledger.mints.Lack() != nil {
		unknown = append(unknown, "some old Ethereum logs are not read, so deposits to addresses that nobody asked for may be missing")
	}
	list.listing.Unknown = unknown
}

func (list *lister) concerns(account common.Address) bool {
	return list.account == nil || *list.account == account
}

func (list *lister) addRedemptions(ctx context.Context) error {
	var shown onchain.Redemptions
	closed := 0
	for _, r := range slices.Backward(list.redemptions) {
		switch {
		case !list.concerns(r.Holder):
		case r.Status == onchain.Open:
			shown = append(shown, r)
		case closed < list.limit:
			shown, closed = append(shown, r), closed+1
		default:
			list.listing.Truncated = true
		}
	}
	evidence, err := list.evidence(ctx, shown)
	if err != nil {
		return err
	}
	list.listing.MempoolSeen = evidence.Pending != nil
	for _, r := range shown {
		standing := evidence.Judge(r)
		list.own[r.ID] = true
		list.listing.Redemptions = append(list.listing.Redemptions, ListedRedemption{
			Redemption: list.ledger.token.redemptionOf(r), State: State(standing.State), Reason: standing.Reason, Payout: standing.Payout,
		})
	}
	return nil
}

// addOffers makes none for wallet addresses, whose keys can change under an order that is made by hand.
func (list *lister) addOffers() error {
	var due []Redemption
	for _, r := range slices.Backward(list.listing.Redemptions) {
		if r.State == StatePayable && list.account == nil && !list.mempoolHidden && len(list.controls.Ranges) == 0 {
			due = append(due, r.Redemption)
		}
	}
	for _, batch := range payoutBatches(due) {
		offer, err := list.ledger.token.Payout(batch...)
		if err != nil {
			return err
		}
		list.listing.Offers = append(list.listing.Offers, offer)
	}
	return nil
}

func (list *lister) addPayments(ctx context.Context) error {
	allowance, wait, err := list.head.Allowance(ctx)
	if err != nil {
		return err
	}
	list.listing.MintAllowance, list.limitWait = (*Amount)(allowance), wait
	for i, e := range slices.Concat(list.entries.Waiting, list.entries.Settled) {
		waits := i < len(list.entries.Waiting)
		switch {
		case len(e.Credits()) > 0:
			err = list.addCredits(ctx, e, waits)
		case waits:
			list.addWhole(list.judgePayout(e))
		default:
			list.addWhole(payments.Status{Entry: e})
		}
		if err != nil {
			return err
		}
	}
	for _, section := range [][]Payment{list.listing.Deposits, list.listing.Payouts, list.listing.Refused} {
		slices.SortStableFunc(section, func(a, b Payment) int { return cmp.Compare(b.Height, a.Height) })
	}
	return nil
}

// addCredits adds a row for each credit of an entry. It asks Ethereum only about those that wait and fit.
func (list *lister) addCredits(ctx context.Context, e payments.Entry, waits bool) (err error) {
	// Anyone can send dust, so only the newest refused payments are worth a call.
	isNewStray := !waits && e.Recipient == common.Address{} && list.strays < list.limit
	if isNewStray {
		list.strays++
	}
	if (waits || isNewStray) && len(*list.section(e.Kind)) < list.limit {
		var doubt string
		if e, doubt, err = list.ledger.payments.Resolve(ctx, list.head, list.controls, e); err != nil {
			return err
		}
		if e.Kind == pegtx.Deposit {
			e.Reason = cmp.Or(doubt, e.Reason)
		}
	}
	for _, c := range e.Credits() {
		if err := list.addCredit(ctx, e, c, waits); err != nil {
			return err
		}
	}
	return nil
}

func (list *lister) addCredit(ctx context.Context, e payments.Entry, c pegtx.Credit, waits bool) (err error) {
	// What was minted before an address closed is a deposit like any other, once nothing is left of it to return.
	isReturned := e.Kind == pegtx.Stray && list.isReturned(e.TxID, c.Index)
	if c.Minted != 0 && (c.Minted == c.Mints || isReturned) {
		e.Kind, c.Mints, waits = pegtx.Deposit, c.Minted, false
	}
	if e.Kind == pegtx.Stray && isReturned || !list.concerns(c.Recipient) || !list.hasRoom(e.Kind) {
		return nil
	}
	var owed uint64
	if waits && e.Kind == pegtx.Deposit {
		if owed, err = list.head.Owed(ctx, e.TxID, c); err != nil {
			return err
		}
	}
	payment := list.paymentOf(e, owed != 0)
	payment.Amount = Amount(c.Value)
	if c.Index != pegtx.MarkerIndex {
		payment.Output = new(c.Index)
	}
	if c.Script != nil {
		payment.Address, payment.Assignment = list.address(c.Script), c.Assignment
	}
	switch {
	case e.Kind == pegtx.Deposit:
		payment.Mints = Amount(c.Mints)
	case c.Minted != 0:
		payment.Mints, payment.Reason = Amount(c.Minted), remainderReason(c, e.Reason)
	}
	if owed != c.Mints {
		payment.Delayed = Amount(owed)
	}
	list.add(e.Kind, payment)
	return nil
}

// addWhole adds a payout, or a stray payment to custody. A payout that pays nothing new is refused.
func (list *lister) addWhole(v payments.Status) {
	isFirst := func(id uint32) bool { return list.first[id] == v.TxID }
	if v.Kind == pegtx.Payout && !slices.ContainsFunc(v.Paid, isFirst) && len(v.Paid) > 0 {
		v.Kind, v.Reason = pegtx.Stray, payable.Repeat{ID: v.Paid[0], First: list.first[v.Paid[0]]}.Reason()
	}
	isOwn := v.Kind == pegtx.Payout && slices.ContainsFunc(v.Paid, func(id uint32) bool { return list.own[id] })
	if (list.account == nil || isOwn) && !list.isReturned(v.TxID, pegtx.MarkerIndex) && list.hasRoom(v.Kind) {
		list.add(v.Kind, list.paymentOf(v.Entry, v.Undone))
	}
}

func (list *lister) isReturned(txid chainhash.Hash, index uint32) bool {
	_, returned := list.returned[wire.OutPoint{Hash: txid, Index: index}]
	return returned
}

func (list *lister) section(kind pegtx.Kind) *[]Payment {
	switch kind {
	case pegtx.Deposit:
		return &list.listing.Deposits
	case pegtx.Payout:
		return &list.listing.Payouts
	}
	return &list.listing.Refused
}

// hasRoom reports whether one more payment of a kind fits, and notes it if not.
func (list *lister) hasRoom(kind pegtx.Kind) bool {
	full := len(*list.section(kind)) == list.limit
	list.listing.Truncated = list.listing.Truncated || full
	return !full
}

func (list *lister) add(kind pegtx.Kind, payment Payment) {
	section := list.section(kind)
	*section = append(*section, payment)
}

func (list *lister) paymentOf(e payments.Entry, undone bool) Payment {
	p := Payment{
		TxID: e.TxID, Height: e.Height, Confirmations: list.depths.Confirmations(e.Height),
		Amount: Amount(e.ToCustody), Recipient: e.Recipient, Redemptions: e.Paid,
	}
	switch {
	case e.Kind == pegtx.Stray:
		p.State, p.Reason = StateRefused, e.Reason
	case !undone && e.Kind == pegtx.Deposit:
		p.State = StateMinted
	case !undone:
		p.State = StateBurned
	case p.Confirmations < list.terms.Confirmations:
		p.State = StateConfirming
	case e.Kind == pegtx.Deposit && !list.controls.PausedUntil.IsZero():
		p.State, p.Reason = StateDelayed, "the guardian has paused minting until "+list.controls.PausedUntil.Format(time.RFC3339)
	case e.Kind == pegtx.Deposit && !list.controls.LineUntil.IsZero() && e.Height > list.controls.LineHeight:
		p.State = StateDelayed
		p.Reason = "deposits that the mint limit held back go first, until at least " + list.controls.LineUntil.Format(time.RFC3339)
	case e.Kind == pegtx.Deposit && list.limitWait > 0:
		p.State, p.Reason = StateDelayed, list.terms.delayReason(list.limitWait)
	case e.Reason != "" && e.Reason != ErrMintDelayed.Error():
		p.State, p.Reason = StateParked, e.Reason
	default:
		p.State = StateReady
	}
	return p
}
