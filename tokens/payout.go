package tokens

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/tokens/internal/payout"
)

const (
	// payoutTarget is the blocks within which the node's fee rate should get a payout mined.
	payoutTarget = 6
	// Fee rates in sat/vB: the least that any node relays, and the most that Bitcoin Core sends.
	minFeeRate, maxFeeRate = 0.1, 10_000
)

// ErrNothingToPay means that no redemption is payable, that an earlier payout must be mined first, or that none waits to be replaced.
var ErrNothingToPay = errors.New("there is nothing to pay")

// PayoutOptions tune BuildPayout. Every field may be left zero.
type PayoutOptions struct {
	// FeeRate is in sat/vB. Zero takes the node's estimate.
	FeeRate float64
	// Bump replaces custody's payouts that wait in the mempool, and adds what has become payable.
	Bump bool
	// LeastMaxFee leaves unpaid the redemptions whose holders allow a lower fee.
	LeastMaxFee Amount
}

// Check reports a fee rate that is out of range.
func (o PayoutOptions) Check() error {
	if o.FeeRate == 0 || o.FeeRate >= minFeeRate && o.FeeRate <= maxFeeRate {
		return nil
	}
	return fmt.Errorf("a fee rate of %v is out of range: give it in sat/vB, from %v to %v", o.FeeRate, minFeeRate, maxFeeRate)
}

// UnsignedPayout is a payout for the custodian's wallets to sign.
type UnsignedPayout struct {
	// PSBT is in base64.
	PSBT        string       `json:"psbt"`
	Redemptions []Redemption `json:"redemptions"`
	// Inputs are outpoints, as TXID:VOUT.
	Inputs []string `json:"inputs"`
	Change Amount   `json:"changeSats"`
	Fee    Amount   `json:"feeSats"`
	// FeeRate is in sat/vB, for the VBytes that it should take once it is signed.
	FeeRate float64 `json:"feeRate"`
	VBytes  int64   `json:"vbytes"`
	// Replaces holds the transactions that a bump takes out of the mempool.
	Replaces []chainhash.Hash `json:"replaces"`
	// Left holds the redemptions that did not fit, for a later payout.
	Left []uint32 `json:"left"`
	// Notes are what the custodian should know before signing.
	Notes []string `json:"notes"`
}

// BuildPayout builds a payout of the payable redemptions from custody's coins. It
// keeps no record and needs none: any two that it builds for one redemption spend
// a common coin, unless a block has meanwhile spent a coin of the earlier. The fee
// takes no more than the surplus and the holders' maximum fees. The ledger's source
// must be a *btc.Client.
func (l *Ledger) BuildPayout(ctx context.Context, options PayoutOptions) (UnsignedPayout, error) {
	if err := options.Check(); err != nil {
		return UnsignedPayout{}, err
	}
	return withBooks(ctx, l, func(b *books) (UnsignedPayout, error) {
		p := &payer{books: b, UnsignedPayout: UnsignedPayout{Replaces: []chainhash.Hash{}, Left: []uint32{}, Notes: []string{}}}
		if err := p.build(ctx, l, options); err != nil {
			return UnsignedPayout{}, err
		}
		return p.UnsignedPayout, nil
	})
}

// payer builds an UnsignedPayout.
type payer struct {
	*books
	UnsignedPayout
	request payout.Request
}

func (p *payer) build(ctx context.Context, l *Ledger, options PayoutOptions) error {
	pending, err := p.pendingSpends(ctx)
	if err != nil {
		return err
	}
	p.request = payout.Request{Peg: p.token.peg, Dust: int64(dustLimit(p.token.peg.Custody))}
	due, idle, err := p.payable(ctx, l, options.LeastMaxFee)
	if err != nil {
		return err
	}
	var replaced []Redemption
	var replacedRate payout.Rate
	switch {
	case options.Bump:
		if replaced, replacedRate, err = p.replace(ctx, pending); err != nil {
			return err
		}
		due = slices.SortedFunc(slices.Values(append(due, replaced...)), func(a, b Redemption) int { return cmp.Compare(a.ID, b.ID) })
		due = slices.CompactFunc(due, func(a, b Redemption) bool { return a.ID == b.ID })
	case len(due) == 0:
		return fmt.Errorf("%w: %s", ErrNothingToPay, idle)
	case len(pending) > 0:
		// A payout from its change would share no coin with the one that is built once it is evicted or replaced.
		return fmt.Errorf("%w yet: transaction %s in the mempool spends custody's coins, so redemption %d waits until that is mined; --bump replaces a payout with one that pays it too",
			ErrNothingToPay, pending[0].TxID, due[0].ID)
	}
	for i, claim := range claimsOf(due) {
		p.request.Claims = append(p.request.Claims, payout.Claim{
			Claim: claim, MaxFee: int64(due[i].Amount - due[i].Minimum),
			Replaced: slices.ContainsFunc(replaced, func(r Redemption) bool { return r.ID == claim.ID }),
		})
	}
	if err := p.chooseRate(ctx, options.FeeRate, replacedRate); err != nil {
		return err
	}
	if err := p.offerCoins(ctx, pending); err != nil {
		return err
	}
	plan, err := payout.Build(p.request)
	if obstacle, ok := errors.AsType[*payout.Obstacle](err); ok {
		return p.explain(obstacle)
	}
	if err != nil {
		return err
	}
	return p.write(ctx, plan, due)
}

// payable takes the listing's word, less any payout that reached the node after it looked.
// idle says why there is none, if so.
func (p *payer) payable(ctx context.Context, l *Ledger, leastMaxFee Amount) (due []Redemption, idle string, err error) {
	listing, err := l.List(ctx, 1)
	idle = "no redemption is payable"
	for _, r := range slices.Backward(listing.Redemptions) {
		_, paid := p.payouts[r.ID]
		switch {
		case r.State == StatePayable && !paid && r.Amount-r.Minimum >= leastMaxFee:
			due = append(due, r.Redemption)
		case r.State == StatePaying:
			idle = fmt.Sprintf("payout %s is in the mempool; if it is slow, replace it with --bump", r.Payout)
		case r.State == StateWithheld:
			idle = fmt.Sprintf("redemption %d is withheld: %s", r.ID, r.Reason)
		case r.State == StateUnfinalized:
			idle = fmt.Sprintf("Ethereum has not yet finalized redemption %d", r.ID)
		}
	}
	return due, idle, err
}

func (p *payer) chooseRate(ctx context.Context, asked float64, replaced payout.Rate) error {
	rate := payout.Rate(math.Round(asked * 1000))
	if asked != 0 && rate <= replaced {
		return fmt.Errorf("the payout in the mempool pays %.2f sat/vB: replace it at a higher --fee-rate", replaced.PerByte())
	}
	if asked == 0 {
		estimate, err := p.node.FeeRate(ctx, payoutTarget)
		if err != nil {
			return err
		}
		if rate = max(payout.Rate(estimate), payout.RelayRate); estimate == 0 && replaced == 0 {
			p.Notes = append(p.Notes, "the node has no fee estimate, so this pays the least that nodes relay: --fee-rate sets another")
		}
	}
	if p.request.Rate = rate; replaced > 0 {
		p.request.Rate = max(rate, replaced+payout.RelayRate)
	}
	return nil
}

func (p *payer) explain(o *payout.Obstacle) error {
	switch {
	case o.TooLarge:
		return errors.New("the payout needs more coins than one transaction can spend")
	case o.Missing > 0:
		return fmt.Errorf("custody's buried coins are %s short of the payout: wait for confirmations, or pay that to %s", Amount(o.Missing), p.token.terms.Custody)
	}
	fix := fmt.Sprintf("pay %s to %s and wait for %d confirmations", max(Amount(o.Fee-o.Budget+max(-p.request.Surplus, 0)), Amount(p.request.Dust)), p.token.terms.Custody, p.token.terms.Confirmations)
	if most := math.Floor(float64(o.Budget)/float64(o.VBytes)*10) / 10; most >= minFeeRate && p.request.ReplacedFees == 0 {
		fix = fmt.Sprintf("use a --fee-rate of at most %v, or %s", most, fix)
	}
	return fmt.Errorf("a fee of %s would take the reserves below the supply, since the surplus and the holders' maximum fees come to %s: %s", Amount(o.Fee), Amount(o.Budget), fix)
}

func (p *payer) write(ctx context.Context, plan payout.Plan, due []Redemption) (err error) {
	for _, r := range due {
		if slices.ContainsFunc(plan.Claims, func(c payout.Claim) bool { return c.ID == r.ID }) {
			p.Redemptions = append(p.Redemptions, r)
		} else {
			p.Left = append(p.Left, r.ID)
		}
	}
	parents := map[chainhash.Hash]*wire.MsgTx{}
	for _, coin := range plan.Coins {
		p.Inputs = append(p.Inputs, coin.OutPoint.String())
		if parents[coin.OutPoint.Hash] == nil {
			parents[coin.OutPoint.Hash] = p.parentOf(ctx, coin.OutPoint)
		}
		if parents[coin.OutPoint.Hash] == nil {
			p.Notes = append(p.Notes, fmt.Sprintf("the node no longer has transaction %s, which a hardware wallet may ask for", coin.OutPoint.Hash))
		}
	}
	change := p.custodyLock()
	if change.Guessed {
		p.Notes = append(p.Notes, "the custody address hides its script, so the size is that of a 2-of-3 multisig")
	}
	p.Change, p.Fee, p.VBytes = Amount(plan.Change), Amount(plan.Fee), plan.VBytes
	p.FeeRate = math.Round(float64(plan.Fee)/float64(plan.VBytes)*100) / 100
	p.PSBT, err = plan.PSBT(change, parents)
	return err
}

// parentOf returns the transaction that made a coin, or nil if it cannot be had.
func (p *payer) parentOf(ctx context.Context, outpoint wire.OutPoint) *wire.MsgTx {
	for _, m := range p.moves {
		if tx := new(wire.MsgTx); m.TxID == outpoint.Hash && tx.DeserializeNoWitness(bytes.NewReader(m.Tx)) == nil {
			return tx
		}
	}
	for _, coin := range p.coins {
		if coin.OutPoint != outpoint {
			continue
		}
		headers, err := p.node.Headers(ctx, coin.Height, 1)
		if err != nil || len(headers) == 0 {
			return nil
		}
		block, err := p.node.Block(ctx, headers[0].Hash())
		if err != nil {
			return nil
		}
		if i := slices.IndexFunc(block.Transactions, func(tx *wire.MsgTx) bool { return tx.TxHash() == outpoint.Hash }); i >= 0 {
			return block.Transactions[i]
		}
	}
	return nil
}
