package tokens

import (
	"math/big"
	"testing"
	"time"

	"github.com/grubrelay/grubrelay/contracts/optimisticbind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/sandbox"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
)

// claimFalseHeight has an optimistic relay's tip pass at a height that nobody has mined.
func (w *world) claimFalseHeight(account int, height uint32) {
	w.t.Helper()
	abi, sender := optimisticbind.NewOptimisticRelay(), w.Chain.Sender(account)
	_, err := sender.Send(w.ctx, w.Contract.BondTx())
	check(w.t, err)
	state, err := eth.View(w.ctx, w.Chain.Client(), w.Contract.Address, abi.PackState(sender.Address()), abi.UnpackState)
	check(w.t, err)
	var slot int64
	for slot < 2 && state.Ring[slot+1].Bit(0) == state.Ring[0].Bit(0) {
		slot++
	}
	posted := new(big.Int).Lsh(big.NewInt(1<<32|int64(height)), 64)
	posted.Add(posted, big.NewInt(slot<<16|state.TimeWorkSeatOwed[2].Int64()))
	_, err = sender.Send(w.ctx, eth.Tx{To: &w.Contract.Address, Data: abi.PackClaim(posted, new(big.Int).Rsh(state.Ring[slot], 96))})
	check(w.t, err)
	check(w.t, w.Chain.AdvanceTime(w.Contract.ChallengeWindow))
}

func TestPromise7AFalseHeightTakesNoTimeFromTheCustodian(t *testing.T) {
	w := startWorld(t, sandbox.Options{Deploy: relay.DeployOptions{Trust: relay.TrustOptimistic}})
	deposit := w.mine(w.deposit(alice, Bitcoin)...)
	w.btc.skip(DefaultConfirmations)
	check(t, w.Settle(w.ctx))
	w.must(w.carried(w.token.Mint, deposit))
	paid, unpaid := w.redeem(alice, regtestAddress(2, 1), 50_000), w.redeem(alice, regtestAddress(2, 2), 50_000)
	reclaim := func(redemption Redemption, want string) {
		t.Helper()
		_, _, err := w.token.Reclaim(w.ctx, w.Chain.Sender(alice), redemption.ID)
		if want == "" {
			check(t, err)
		}
		refused(t, err, want)
	}

	// The custodian pays and goes offline, for as long as would be safe with a relay that checks every header.
	payout := w.mine(w.payout(paid)...)
	w.claimFalseHeight(alice, 2000)
	reclaim(paid, "")
	reclaim(unpaid, "")
	w.btc.skip(testPayoutBlocks + DefaultConfirmations)
	check(t, w.Chain.AdvanceTime((testPayoutBlocks+DefaultConfirmations)*10*time.Minute+DefaultRefundDelay-w.Contract.ChallengeWindow))

	// Its daemon then needs an audit, and a claim, before the payout can be proven.
	for range 11 {
		reclaimed, _, err := w.token.Reclaim(w.ctx, w.Chain.Sender(alice), paid.ID)
		name := onchain.RevertName(err)
		if name != "TooEarlyToRefund" && name != "PayoutWindowOpen" {
			t.Fatalf("the paid redemption is %s: %v", reclaimed.Status, err)
		}
		check(t, w.Relay.CatchUp(w.ctx))
		check(t, w.Chain.AdvanceTime(w.Contract.ChallengeWindow/2))
	}
	check(t, w.Relay.CatchUp(w.ctx))
	w.wantBurned(payout, paid.ID)
	reclaim(unpaid, "TooEarlyToRefund")
	check(t, w.Chain.AdvanceTime(w.Contract.ChallengeWindow))
	reclaim(paid, "AlreadyBurned")
	reclaim(unpaid, "")
	w.wantBalance(w.account(alice), Bitcoin-50_000)
}
