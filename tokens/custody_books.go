package tokens

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

// coinSource is a Bitcoin source that also knows coins, the mempool and fees, as a *btc.Client does.
type coinSource interface {
	btc.Source
	Unspent(ctx context.Context, tip chainhash.Hash, outpoints []wire.OutPoint) ([]btc.Coin, error)
	FindCoins(ctx context.Context, script []byte) ([]wire.OutPoint, error)
	Mempool(ctx context.Context) ([]chainhash.Hash, error)
	MempoolTxs(ctx context.Context, txids []chainhash.Hash) ([]*wire.MsgTx, error)
	Spenders(ctx context.Context, outpoints []wire.OutPoint) ([]*wire.MsgTx, error)
	ReplacedFees(ctx context.Context, txid chainhash.Hash) (int64, error)
	FeeRate(ctx context.Context, blocks int) (int64, error)
}

// books are what custody holds as of one Bitcoin block, and what it owes as of one Ethereum block.
type books struct {
	token   *Token
	node    coinSource
	scanned position
	coins   []btc.Coin
	moves   []movement

	relayHeight uint32
	// unminted is what coins that are counted have yet to mint.
	supply, unminted Amount
	// redemptions are in order of id, and minted in order of their mints.
	redemptions []Redemption
	minted      []mintedOutput
	mintedAt    map[wire.OutPoint]int
	mintedTxs   map[chainhash.Hash]bool

	// payouts has the first payout of each redemption that has been booked.
	payouts map[uint32]chainhash.Hash
	// unburned is the open redemptions among them.
	unburned Amount
	findings []Finding
}

// withBooks calls use with the books, and again with new ones if Bitcoin's tip moved meanwhile.
func withBooks[T any](ctx context.Context, l *Ledger, use func(*books) (T, error)) (result T, err error) {
	node, ok := l.bitcoin.(coinSource)
	if !ok {
		return result, fmt.Errorf("this Bitcoin source cannot look up coins; give the ledger a *btc.Client: %w", errors.ErrUnsupported)
	}
	const attempts = 4
	for range attempts {
		b := &books{token: l.token, node: node, payouts: map[uint32]chainhash.Hash{}, findings: []Finding{}}
		if err := b.readBitcoin(ctx, l); err != nil {
			return result, err
		}
		if err = b.complete(ctx, l); err == nil {
			result, err = use(b)
		}
		_, tip, tipErr := node.Tip(ctx)
		if tipErr != nil {
			return *new(T), tipErr
		}
		if b.scanned.endsAt(tip) {
			return result, err
		}
	}
	return *new(T), fmt.Errorf("the Bitcoin node is %w: its tip keeps moving; try again", btc.ErrUnavailable)
}

func (b *books) readBitcoin(ctx context.Context, l *Ledger) (err error) {
	c := l.custody
	if err := l.catchUp(ctx, nil); err != nil { // It takes custody's log along.
		return err
	}
	if err := c.catchUp(ctx, nil); err != nil {
		return err
	}
	if b.scanned, err = c.position(); err != nil {
		return err
	}
	if len(b.scanned.Recent) == 0 {
		return fmt.Errorf("the Bitcoin node is %w: it has not reached block %d, where the token starts", btc.ErrUnavailable, b.scanned.Next)
	}
	if err := c.findHiddenCoins(ctx, b.node, b.scanned); err != nil {
		return err
	}
	return l.catchUp(ctx, nil)
}

// complete reads Ethereum after Bitcoin, so that it has the redemptions of every payout.
func (b *books) complete(ctx context.Context, l *Ledger) error {
	head, err := b.token.latest(ctx)
	if err != nil {
		return err
	}
	if err := b.readEthereum(ctx, l, head); err != nil {
		return err
	}
	moves, outpoints, err := l.custody.load(b.scanned.Next)
	if err != nil {
		return err
	}
	unspent := setOf(outpoints)
	b.mintedAt, b.mintedTxs = map[wire.OutPoint]int{}, map[chainhash.Hash]bool{}
	for i, output := range b.minted {
		b.mintedAt[output.outPoint()], b.mintedTxs[output.TxID], unspent[output.outPoint()] = i, true, true
	}
	for _, m := range moves {
		for _, spent := range b.spentBy(m) {
			delete(unspent, spent)
		}
		b.book(m)
	}
	b.moves = moves
	b.coins, err = b.node.Unspent(ctx, b.scanned.Recent[len(b.scanned.Recent)-1], slices.Collect(maps.Keys(unspent)))
	return err
}

func (b *books) readEthereum(ctx context.Context, l *Ledger, head snapshot) (err error) {
	if b.relayHeight, err = head.relayHeight(ctx); err != nil {
		return err
	}
	if b.supply, err = head.supply(ctx); err != nil {
		return err
	}
	if b.minted, err = l.mintedOutputs(ctx, head); err != nil {
		return err
	}
	if b.unminted, err = l.owedDeposits(ctx, head); err != nil {
		return err
	}
	for {
		page, err := head.page(ctx, uint32(len(b.redemptions))+1, pageSize)
		if b.redemptions = append(b.redemptions, page...); err != nil || len(page) < pageSize {
			return err
		}
	}
}

// spentBy returns custody's coins among those that a movement spends.
func (b *books) spentBy(m movement) []wire.OutPoint {
	spent := slices.Clone(m.Spends)
	for _, outpoint := range m.MaySpend {
		if _, minted := b.mintedAt[outpoint]; minted {
			spent = append(spent, outpoint)
		}
	}
	return spent
}

// paidBy returns the redemptions that a transaction pays in full, open or not.
func (b *books) paidBy(reading pegtx.Reading) (paid []Redemption) {
	if reading.Kind != pegtx.Payout || int(reading.IDs[len(reading.IDs)-1]) > len(b.redemptions) {
		return nil
	}
	named := make([]Redemption, len(reading.IDs))
	for i, id := range reading.IDs {
		named[i] = b.redemptions[id-1]
	}
	ids, _ := reading.Match(claimsOf(named))
	return slices.DeleteFunc(named, func(r Redemption) bool { return !slices.Contains(ids, r.ID) })
}

// book credits a movement's payouts, and notes what in it needs explaining.
func (b *books) book(m movement) {
	note := func(kind FindingKind, amount Amount, reason string, args ...any) {
		b.findings = append(b.findings, Finding{m.TxID, m.Height, kind, amount, fmt.Sprintf(reason, args...)})
	}
	reading := b.token.read(m.Tx)
	paid, unexplained := b.paidBy(reading), m.Elsewhere
	for _, r := range paid {
		unexplained -= min(unexplained, r.Amount)
		if first, again := b.payouts[r.ID]; again {
			note(FindingDoublePayment, r.Minimum, "%s", paidAgain(r.ID, first))
			continue
		}
		switch b.payouts[r.ID] = m.TxID; r.Status {
		case StatusOpen:
			b.unburned += r.Amount
		case StatusRefunded:
			note(FindingRefundedPayment, r.Minimum, "it pays redemption %d, whose tokens were refunded too", r.ID)
		}
	}
	switch {
	case len(b.spentBy(m)) == 0:
	case reading.Kind == pegtx.Deposit:
		note(FindingOwnDeposit, Amount(reading.ToCustody), "it is a deposit made from custody's own coins")
	case len(paid) == 0 && b.mintedTxs[m.TxID]:
		note(FindingOwnDeposit, b.mintedBy(m.TxID), "it is a deposit made from custody's own coins")
	case len(paid) == 0:
		note(FindingSpend, m.Elsewhere, "it spends custody's coins and is no payout")
	case unexplained > 0:
		note(FindingSpend, unexplained, "it is a payout that also sends bitcoin elsewhere: change must return to %s", b.token.terms.Custody)
	}
}

func (b *books) mintedBy(txid chainhash.Hash) (total Amount) {
	for _, output := range b.minted {
		if output.TxID == txid {
			total += output.Value
		}
	}
	return total
}

func paidAgain(id uint32, first chainhash.Hash) string {
	return fmt.Sprintf("it is a double payment: payout %s already paid redemption %d", first, id)
}

// balance returns what the coins hold, and that less what custody owes.
func (b *books) balance() (held Amount, surplus int64) {
	for _, coin := range b.coins {
		held += Amount(coin.Sats)
	}
	// A forged branch can mint more than an int64 holds.
	owed := min(b.supply-b.unburned, 2*maxAmount) + b.unminted
	return held, int64(held) - int64(owed)
}

func (b *books) height() uint32 { return b.scanned.Next - 1 }
