package payout

import (
	"cmp"

	"github.com/btcsuite/btcd/wire/v2"
)

// Chore is a spend that pays no redemption. Like a payout it spends the anchors,
// so it and any payout that is being signed exclude each other.
type Chore struct {
	Marker []byte
	// Payee gets Amount less the fee, which must leave it PayeeDust. Without one, the fee comes out of the surplus.
	Payee             []byte
	Amount, PayeeDust int64
	// Gather spends every coin that is worth its fee and fits.
	Gather bool
}

// BuildChore ignores the request's claims. Its error is an *Obstacle.
func BuildChore(request Request, chore Chore) (Plan, error) {
	b := builder{Request: request}
	coins, spare := anchors(request.Coins)
	weight, held := int64(frameWeight+outputWeight(len(chore.Marker))+outputWeight(len(b.Peg.Custody))), int64(0)
	if chore.Payee != nil {
		weight += int64(outputWeight(len(chore.Payee)))
	}
	for _, coin := range coins {
		weight, held = weight+coin.Lock.Weight, held+coin.Sats
	}
	change := func() int64 { return held - cmp.Or(chore.Amount, b.fee(weight)) }
	suffices := func() bool { return change() >= b.Dust || chore.Payee != nil && change() == 0 }
	for _, coin := range spare {
		full := weight+coin.Lock.Weight > maxWeight || len(coins) >= maxCoins
		if full || suffices() && !chore.Gather || coin.Sats <= b.Rate.of(vbytes(coin.Lock.Weight)) {
			break
		}
		coins, weight, held = append(coins, coin), weight+coin.Lock.Weight, held+coin.Sats
	}

	plan := Plan{Tx: spending(coins), Coins: coins, Fee: b.fee(weight), Change: change(), VBytes: vbytes(weight)}
	obstacle := &Obstacle{Fee: plan.Fee, Budget: max(b.Surplus, 0), VBytes: plan.VBytes}
	if chore.Payee != nil {
		obstacle.Budget = max(chore.Amount-chore.PayeeDust, 0)
		plan.Tx.AddTxOut(wire.NewTxOut(chore.Amount-plan.Fee, chore.Payee))
	}
	if !suffices() {
		obstacle.Missing = b.Dust - plan.Change
	}
	if obstacle.Missing > 0 || plan.Fee > obstacle.Budget {
		return Plan{}, obstacle
	}
	plan.Tx.AddTxOut(wire.NewTxOut(0, chore.Marker))
	if plan.Change > 0 {
		plan.Tx.AddTxOut(wire.NewTxOut(plan.Change, b.Peg.Custody))
	}
	return plan, nil
}
