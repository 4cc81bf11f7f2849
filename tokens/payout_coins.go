package tokens

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/btcsuite/btcd/blockchain"
	"github.com/btcsuite/btcd/btcutil/v2"
	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/tokens/internal/payout"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

// pendingSpend is a transaction of the mempool that spends custody's coins.
type pendingSpend struct {
	movement
	tx *wire.MsgTx
}

func (s pendingSpend) change() (coins []btc.Coin) {
	for _, outpoint := range s.coins() {
		coins = append(coins, btc.Coin{OutPoint: outpoint, Sats: s.tx.TxOut[outpoint.Index].Value})
	}
	return coins
}

func spends(pending []pendingSpend, outpoint wire.OutPoint) bool {
	return slices.ContainsFunc(pending, func(s pendingSpend) bool {
		return slices.ContainsFunc(s.tx.TxIn, func(in *wire.TxIn) bool { return in.PreviousOutPoint == outpoint })
	})
}

// pendingSpends follows custody's coins through the mempool, from change to change.
func (b *books) pendingSpends(ctx context.Context) (pending []pendingSpend, err error) {
	var next []wire.OutPoint
	for _, coin := range b.coins {
		next = append(next, coin.OutPoint)
	}
	for len(next) > 0 {
		txs, err := b.node.Spenders(ctx, next)
		if err != nil {
			return nil, fmt.Errorf("look for payouts in the mempool, which needs Bitcoin Core 24 or later: %w", err)
		}
		known := setOf(next)
		next = nil
		for _, tx := range txs {
			m, _ := b.token.movementOf(tx, 0, known)
			if !slices.ContainsFunc(pending, func(s pendingSpend) bool { return s.TxID == m.TxID }) {
				pending, next = append(pending, pendingSpend{m, tx}), append(next, m.coins()...)
			}
		}
	}
	return pending, nil
}

// replace returns the open redemptions that the pending spends pay, and the highest of their fee rates.
func (p *payer) replace(ctx context.Context, pending []pendingSpend) (due []Redemption, highest payout.Rate, err error) {
	if len(pending) == 0 {
		return nil, 0, fmt.Errorf("%w: no payout of custody's is in the mempool to be replaced; leave out --bump", ErrNothingToPay)
	}
	values := map[wire.OutPoint]int64{}
	for _, coin := range p.coins {
		values[coin.OutPoint] = coin.Sats
	}
	for _, s := range pending {
		for _, coin := range s.change() {
			values[coin.OutPoint] = coin.Sats
		}
	}
	var ownFees, withDescendants int64
	for _, s := range pending {
		paid := p.paidBy(p.token.peg.Read(s.tx))
		fee, own := feeOf(s.tx, values)
		if len(paid) == 0 || !own {
			return nil, 0, fmt.Errorf("transaction %s in the mempool is not a payout from custody's coins alone: bump it in the wallet that made it, or wait until it is mined", s.TxID)
		}
		for _, r := range paid {
			_, mined := p.payouts[r.ID]
			if r.Status == StatusOpen && !mined {
				due = append(due, r)
			}
		}
		weight := blockchain.GetTransactionWeight(btcutil.NewTx(s.tx))
		highest = max(highest, payout.Rate(fee*1000*blockchain.WitnessScaleFactor/weight), 1)
		// A holder may already have spent its output, and that fee must be outbid too.
		all, err := p.node.ReplacedFees(ctx, s.TxID)
		if err != nil && !errors.Is(err, errors.ErrUnsupported) {
			return nil, 0, err
		}
		ownFees, withDescendants, p.Replaces = ownFees+fee, max(withDescendants, all), append(p.Replaces, s.TxID)
	}
	if len(due) == 0 {
		return nil, 0, fmt.Errorf("payout %s in the mempool pays only redemptions that are paid or refunded: double-spend it from the wallet", pending[0].TxID)
	}
	p.request.ReplacedFees = max(ownFees, withDescendants, 1)
	return due, highest, nil
}

// feeOf returns a transaction's fee, if values has all of its inputs.
func feeOf(tx *wire.MsgTx, values map[wire.OutPoint]int64) (fee int64, known bool) {
	for _, in := range tx.TxIn {
		value, known := values[in.PreviousOutPoint]
		if !known {
			return 0, false
		}
		fee += value
	}
	for _, out := range tx.TxOut {
		fee -= out.Value
	}
	return fee, true
}

// offerCoins gives the request the coins whose place in a queue no reorg will change, and the surplus.
func (p *payer) offerCoins(ctx context.Context, pending []pendingSpend) error {
	final, err := p.token.finalized(ctx)
	if err != nil {
		return err
	}
	terms := p.token.terms
	ownSpends, deposits := map[chainhash.Hash]bool{}, map[chainhash.Hash]bool{}
	for _, m := range p.moves {
		unburied := terms.buriedAt(m.Height) > p.height()
		ownSpends[m.TxID] = len(p.spentBy(m)) > 0
		deposits[m.TxID] = unburied && p.token.read(m.Tx).Kind == pegtx.Deposit
		if ownSpends[m.TxID] && unburied && len(m.Pays) == 0 {
			return fmt.Errorf("transaction %s spends custody's coins and returns no change, so a payout cannot safely follow it: wait until it has %d confirmations", m.TxID, terms.Confirmations)
		}
	}
	if _, p.request.Surplus = p.balance(); p.request.Surplus < 0 {
		p.Notes = append(p.Notes, fmt.Sprintf("the reserves are %s short of what custody owes", Amount(-p.request.Surplus)))
	}
	custody, ripeRewards := p.custodyLock(), len(p.minted)
	for _, held := range p.coins {
		if place, minted := p.mintedAt[held.OutPoint]; minted && held.Coinbase && p.usableAt(held) > p.height() {
			ripeRewards = min(ripeRewards, place)
		}
	}
	for _, held := range p.coins {
		coin := payout.Coin{OutPoint: held.OutPoint, Sats: held.Sats, Lock: custody, Queue: payout.Direct, Replaced: spends(pending, held.OutPoint)}
		usableAt := p.usableAt(held)
		usable := usableAt <= p.height()
		switch place, minted := p.mintedAt[held.OutPoint]; {
		case minted:
			coin.Queue, coin.Place, usable = payout.Deposit, uint64(place), p.minted[place].Block <= final.block
			coin.Lock = payout.DepositLock(*p.token.custody, p.token.depositKey(p.minted[place].Recipient))
			if held.Coinbase {
				coin.Queue, usable = payout.Reward, usable && place < ripeRewards
			}
		case ownSpends[held.OutPoint.Hash]:
			coin.Queue, usable = payout.Change, true
		case !usable && deposits[held.OutPoint.Hash]: // A reorg would take its debt along, but not give back its fee.
			p.request.Surplus -= int64(terms.DepositFee)
		case !usable:
			p.request.Surplus -= held.Sats
		case held.Height < p.token.startHeight:
			coin.Queue, coin.Place = payout.Early, uint64(usableAt)
		default:
			coin.Place = uint64(usableAt)
		}
		if usable || coin.Replaced {
			p.request.Coins = append(p.request.Coins, coin)
		}
	}
	return nil
}

// usableAt returns the height at which a coin is buried and mature.
func (b *books) usableAt(coin btc.Coin) uint32 {
	if coin.Coinbase {
		return max(b.token.terms.buriedAt(coin.Height), coin.Height+uint32(btc.Mainnet.Params.CoinbaseMaturity))
	}
	return b.token.terms.buriedAt(coin.Height)
}

func (b *books) custodyLock() payout.Lock {
	if b.token.custody != nil {
		return payout.CustodyLock(*b.token.custody)
	}
	var heaviest int64
	for _, m := range b.moves {
		heaviest = max(heaviest, m.Heaviest)
	}
	return payout.AddressLock(b.token.peg.Custody, heaviest)
}
