package payout

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

const (
	// maxWeight is that of the largest transaction that nodes relay.
	maxWeight = 400_000
	// replaceable is the sequence that signals BIP 125.
	replaceable = wire.MaxTxInSequenceNum - 2
	// frameWeight counts the version, the lock time, the segwit flag, and the counts: of inputs at its largest, and of outputs.
	frameWeight = scale*(4+4+3+1) + 2
	// maxCoins is the most inputs that a Ledger signs.
	maxCoins = 512
	// markerBytes is the size of a payout marker's script.
	markerBytes = 71
)

// Rate is a fee in satoshis for 1,000 virtual bytes.
type Rate int64

func (r Rate) of(vbytes int64) int64 { return (int64(r)*vbytes + 999) / 1000 }

// PerByte returns the rate in sat/vB.
func (r Rate) PerByte() float64 { return float64(r) / 1000 }

// Claim is a redemption to pay.
type Claim struct {
	pegtx.Claim
	// MaxFee is what its burn takes off the supply beyond what it is paid.
	MaxFee int64
	// Replaced means that a transaction to be replaced pays it, so that it is never left out.
	Replaced bool
}

// Request is all that a payout is made from.
type Request struct {
	Peg pegtx.Peg
	// Dust is the least that change may be.
	Dust  int64
	Coins []Coin
	// Claims are in ascending order of id, and there is at least one.
	Claims []Claim
	Rate   Rate
	// Surplus is what custody holds beyond what it owes. The fee takes at most this and the claims' MaxFee.
	Surplus int64
	// ReplacedFees is what the transactions to be replaced pay, or 0.
	ReplacedFees int64
	// Increment is what the node asks of a replacement beyond those fees.
	Increment Rate
}

// Plan is an unsigned payout. Its outputs are the claims, the marker and any change.
type Plan struct {
	Tx     *wire.MsgTx
	Coins  []Coin
	Claims []Claim
	// Fee and Change are in satoshis, and VBytes is the most that it takes once it is signed.
	Fee, Change, VBytes int64
}

// Obstacle is why some claims cannot be paid together.
type Obstacle struct {
	// Missing is how much more the coins that fit one transaction would have to hold.
	Missing int64
	// TooLarge means that there are more coins than fit.
	TooLarge bool
	// If nothing is missing, Fee, for so many VBytes, is above Budget.
	Fee, Budget, VBytes int64
}

func (o *Obstacle) Error() string {
	return fmt.Sprintf("the coins lack %d satoshis, and a fee of %d has a budget of %d", o.Missing, o.Fee, o.Budget)
}

func (o *Obstacle) compare(other *Obstacle) int {
	return cmp.Or(cmp.Compare(o.Missing, other.Missing), cmp.Compare(o.Fee-o.Budget, other.Fee-other.Budget))
}

// Build pays as many of the claims as one marker, the coins and the budget for
// fees allow. If it can pay none, the error is the *Obstacle of the oldest.
func Build(request Request) (Plan, error) {
	b := builder{Request: request}
	b.required, b.spare = anchors(request.Coins)
	var first *Obstacle
	for rest := request.Claims[max(slices.IndexFunc(request.Claims, isReplaced), 0):]; len(rest) > 0; {
		end := slices.IndexFunc(rest, func(c Claim) bool { return c.ID-rest[0].ID >= pegtx.PayoutSpan })
		if end < 0 {
			end = len(rest)
		}
		plan, obstacle := b.fit(rest[:end])
		if obstacle != nil {
			first = cmp.Or(first, obstacle)
			plan = b.fitSome(rest[:end])
		}
		if len(plan.Claims) > 0 {
			return plan, b.write(&plan)
		}
		if rest[0].Replaced {
			_, first = b.fit(slices.DeleteFunc(slices.Clone(rest[:end]), func(c Claim) bool { return !c.Replaced }))
			break
		}
		rest = rest[end:]
	}
	return Plan{}, first
}

func isReplaced(c Claim) bool { return c.Replaced }

type builder struct {
	Request
	required, spare []Coin
}

// fitSome leaves out the claim that is most in the way until the rest fit, so
// that one with no fee to offer, or too large a one, holds up no other.
func (b builder) fitSome(claims []Claim) Plan {
	for len(claims) > 1 {
		var best []Claim
		var least *Obstacle
		for i, claim := range slices.Backward(claims) {
			if claim.Replaced {
				continue
			}
			fewer := slices.Delete(slices.Clone(claims), i, i+1)
			plan, obstacle := b.fit(fewer)
			if obstacle == nil {
				return plan
			}
			if least == nil || obstacle.compare(least) < 0 {
				best, least = fewer, obstacle
			}
		}
		claims = best
	}
	return Plan{}
}

// fit chooses the coins and the fee for claims.
func (b builder) fit(claims []Claim) (Plan, *Obstacle) {
	weight := int64(frameWeight + outputWeight(markerBytes) + outputWeight(len(b.Peg.Custody)))
	plan, budget := Plan{Claims: claims}, max(b.Surplus, 0)
	var left int64
	for _, claim := range claims {
		weight, left, budget = weight+int64(outputWeight(len(claim.Script))), left-int64(claim.Minimum), budget+claim.MaxFee
	}
	for _, coin := range b.required {
		weight, left = weight+coin.Lock.Weight, left+coin.Sats
	}
	var extra []Coin
	tooLarge := weight > maxWeight
	for _, coin := range b.spare {
		if left >= b.fee(weight)+b.Dust || coin.Sats <= b.Rate.of(vbytes(coin.Lock.Weight)) {
			break
		}
		tooLarge = weight+coin.Lock.Weight > maxWeight || len(b.required)+len(extra) >= maxCoins
		if tooLarge {
			break
		}
		extra, weight, left = append(extra, coin), weight+coin.Lock.Weight, left+coin.Sats
	}
	plan.Fee, plan.Change = b.fee(weight), left-b.fee(weight)
	if plan.Change < b.Dust {
		weight -= int64(outputWeight(len(b.Peg.Custody)))
		plan.Fee, plan.Change = max(left, b.fee(weight)), 0
	}
	plan.VBytes = vbytes(weight)
	obstacle := &Obstacle{TooLarge: tooLarge, Fee: plan.Fee, Budget: budget, VBytes: plan.VBytes}
	switch {
	case weight > maxWeight || len(b.required) == 0:
		obstacle.Missing = max(plan.Fee-left, 1)
	case left < 0 || plan.Fee > left && plan.Fee <= budget:
		obstacle.Missing = plan.Fee - left
	case plan.Fee <= budget:
		plan.Coins = slices.Concat(b.required, extra)
		return plan, nil
	}
	return Plan{}, obstacle
}

func (b builder) fee(weight int64) int64 {
	fee := b.Rate.of(vbytes(weight))
	if b.ReplacedFees > 0 {
		return max(fee, b.ReplacedFees+b.Increment.of(vbytes(weight)))
	}
	return fee
}

func outputWeight(scriptSize int) int { return scale * (8 + 1 + scriptSize) }

func vbytes(weight int64) int64 { return (weight + scale - 1) / scale }

// write gives a plan its transaction.
func (b builder) write(plan *Plan) error {
	plan.Tx = spending(plan.Coins)
	named := make([]pegtx.Claim, len(plan.Claims))
	for i, claim := range plan.Claims {
		named[i] = claim.Claim
		plan.Tx.AddTxOut(wire.NewTxOut(int64(claim.Minimum), claim.Script))
	}
	marker, err := b.Peg.PayoutMarker(named)
	if err != nil {
		return err
	}
	plan.Tx.AddTxOut(wire.NewTxOut(0, marker))
	if plan.Change > 0 {
		plan.Tx.AddTxOut(wire.NewTxOut(plan.Change, b.Peg.Custody))
	}
	// Bitcoin that is paid with a transaction that burns nothing is lost.
	paid, _ := b.Peg.Read(plan.Tx).Match(named)
	if len(paid) != len(named) {
		return fmt.Errorf("the token would burn only %d of the payout's %d redemptions", len(paid), len(named))
	}
	return nil
}

func spending(coins []Coin) *wire.MsgTx {
	tx := wire.NewMsgTx(2)
	for _, coin := range coins {
		tx.AddTxIn(&wire.TxIn{PreviousOutPoint: coin.OutPoint, Sequence: replaceable})
	}
	return tx
}

// SignedVBytes returns the most that a transaction takes once it is signed, given its coins.
func SignedVBytes(tx *wire.MsgTx, coins []Coin) int64 {
	weight := int64(frameWeight)
	for _, coin := range coins {
		weight += coin.Lock.Weight
	}
	for _, out := range tx.TxOut {
		weight += int64(outputWeight(len(out.PkScript)))
	}
	return vbytes(weight)
}
