package payout

import (
	"errors"
	"slices"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"pgregory.net/rapid"

	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

func script(seed byte) []byte { return append([]byte{0, 20}, chainhash.HashB([]byte{seed})[:20]...) }

func coinAt(place int, queue Queue, sats int64) Coin {
	outpoint := wire.OutPoint{Hash: chainhash.HashH([]byte{byte(place)})}
	return Coin{OutPoint: outpoint, Sats: sats, Lock: AddressLock(script(0), 0), Queue: queue, Place: uint64(place)}
}

func claim(id uint32, minimum uint64, maxFee int64) Claim {
	return Claim{Claim: pegtx.Claim{ID: id, Script: script(byte(1 + id%3)), Minimum: minimum}, MaxFee: maxFee}
}

func TestPlansConflictAsCoinsArriveAndStayWithinTheirBudget(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		request := Request{Peg: pegtx.Peg{Custody: script(0)}, Dust: 294}
		var plans []Plan
		for i := range 8 {
			queue := Queue(rapid.IntRange(int(Change), int(Reward)).Draw(t, "queue"))
			request.Coins = append(request.Coins, coinAt(i, queue, rapid.Int64Range(294, 1_000_000).Draw(t, "sats")))
			request.Claims = append(request.Claims,
				claim(uint32(1+30*i), rapid.Uint64Range(294, 500_000).Draw(t, "minimum"), rapid.Int64Range(0, 5000).Draw(t, "maxFee")))
			request.Rate, request.Surplus = Rate(rapid.IntRange(1000, 30_000).Draw(t, "rate")), rapid.Int64Range(-5000, 20_000).Draw(t, "surplus")
			plan, err := Build(request)
			if errors.As(err, new(*Obstacle)) {
				continue
			}
			if err != nil {
				t.Fatal(err)
			}
			fee, budget := int64(0), max(request.Surplus, 0)
			for _, coin := range plan.Coins {
				fee += coin.Sats
			}
			for _, out := range plan.Tx.TxOut {
				fee -= out.Value
			}
			for _, paid := range plan.Claims {
				budget += paid.MaxFee
			}
			if fee != plan.Fee || fee > budget || fee*1000 < int64(request.Rate)*plan.VBytes || plan.Change != 0 && plan.Change < request.Dust {
				t.Fatalf("%+v pays a fee of %d from a budget of %d", plan, fee, budget)
			}
			for _, earlier := range plans {
				if !slices.ContainsFunc(plan.Coins, func(c Coin) bool { return c.OutPoint == earlier.Coins[0].OutPoint }) {
					t.Fatalf("both %+v and %+v can be mined", earlier, plan)
				}
			}
			plans = append(plans, plan)
		}
	})
}

func TestAClaimThatCannotBePaidHoldsUpNoOther(t *testing.T) {
	plan, err := Build(Request{
		Peg: pegtx.Peg{Custody: script(0)}, Dust: 294, Rate: 10_000, Coins: []Coin{coinAt(0, Direct, 100_000)},
		Claims: []Claim{claim(1, 1000, 0), claim(2, 900_000, 5000), claim(3, 1000, 2400)},
	})
	if err != nil || len(plan.Claims) != 1 || plan.Claims[0].ID != 3 {
		t.Fatalf("%+v, %v", plan, err)
	}
}

func TestAReplacementAddsWhatFitsAndLeavesOutNothingThatItReplaces(t *testing.T) {
	replaced := claim(2, 1000, 0)
	replaced.Replaced = true
	request := Request{
		Peg: pegtx.Peg{Custody: script(0)}, Dust: 294, Rate: 10_000, ReplacedFees: 500, Increment: 1000,
		Coins:  []Coin{coinAt(0, Direct, 100_000)},
		Claims: []Claim{replaced, claim(3, 900_000, 5000), claim(4, 1000, 2800), claim(2+pegtx.PayoutSpan, 1000, 9000)},
	}
	if plan, err := Build(request); err != nil || len(plan.Claims) != 2 || plan.Claims[0].ID != 2 || plan.Claims[1].ID != 4 {
		t.Fatalf("%+v, %v", plan, err)
	}
	request.Claims[2].MaxFee = 2400 // Enough for itself alone.
	_, err := Build(request)
	obstacle, ok := errors.AsType[*Obstacle](err)
	if !ok || obstacle.Missing != 0 || obstacle.Budget != 0 {
		t.Fatalf("got %v, want the replaced claim's lack of a fee", err)
	}
}

func TestAReplacementSpendsEveryCoinOfWhatItReplaces(t *testing.T) {
	change, replaced := coinAt(0, Change, 100_000), coinAt(2, Direct, 100_000)
	replaced.Replaced = true
	coins := []Coin{change, coinAt(1, Direct, 100_000), replaced}
	plan, err := Build(Request{Peg: pegtx.Peg{Custody: script(0)}, Dust: 294, Rate: 1000, Coins: coins, Claims: []Claim{claim(1, 1000, 5000)}})
	if err != nil || !slices.ContainsFunc(plan.Coins, func(c Coin) bool { return c.OutPoint == replaced.OutPoint }) {
		t.Errorf("%+v, %v", plan, err)
	}
	left, isLeft := Unspent(coins, map[wire.OutPoint]bool{change.OutPoint: true})
	if !isLeft || left != replaced.OutPoint {
		t.Errorf("a spend of the change alone leaves %v", left)
	}
}
