package tokens

import (
	"math/big"
	"slices"
	"testing"
	"time"

	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

func fundedWorld(t *testing.T, policyName string) *world {
	t.Helper()
	t.Parallel()
	w := newWorld(t, policyName)
	w.fund(alice, Bitcoin)
	return w
}

func (w *world) wantBurned(tx mined, want ...uint32) {
	w.t.Helper()
	have := w.must(w.carried(w.token.Burn, tx)).Redemptions
	if !slices.Equal(have, want) {
		w.t.Fatalf("the payout burned %v, want %v", have, want)
	}
}

func TestEachScriptTypeIsRedeemedDownToItsDustLimit(t *testing.T) {
	w := fundedWorld(t, "always")
	var redemptions []Redemption
	total := Amount(0)
	for kind := range 5 {
		least := dustLimit(script(kind, 1)) + testMaxFee
		_, _, err := w.token.Redeem(w.ctx, w.Chain.Sender(alice), regtestAddress(kind, 1), least-1, testMaxFee)
		refused(t, err, "BelowDust")
		redemption := w.redeem(alice, regtestAddress(kind, 1), least)
		if redemption.Address != regtestAddress(kind, 1) {
			t.Fatalf("%s came back as %s", regtestAddress(kind, 1), redemption.Address)
		}
		redemptions, total = append(redemptions, redemption), total+least
	}
	w.wantBalance(w.token.Address(), total)
	w.wantSupply(Bitcoin)

	// Wallets sort outputs and add change.
	outputs := append(w.payout(redemptions...), wire.NewTxOut(90_000_000, w.token.contract.Custody))
	slices.Reverse(outputs)
	payout := w.confirm(outputs...)
	outcome := w.must(w.bare(w.token.Burn, payout))
	if outcome.Path != PathReplica || outcome.Amount != total {
		t.Fatalf("burned %s by %s", outcome.Amount, outcome.Path)
	}
	w.refuses(w.token.Burn, payout, "AlreadyBurned")
	w.refuses(w.token.Mint, payout, "NotADeposit")
	w.wantBalance(w.token.Address(), 0)
	w.wantSupply(Bitcoin - total)
}

func TestRedemptionsThatCouldNotBePaidAreRefused(t *testing.T) {
	w := fundedWorld(t, "never")
	try := func(amount, maxFee Amount, script []byte, want string) {
		t.Helper()
		_, err := w.token.contract.Send(w.ctx, w.Chain.Sender(alice), tokenABI.PackRedeem(uint64(amount), uint64(maxFee), script), nil)
		refused(t, err, want)
	}
	try(5000, 6000, script(0, 1), "BelowDust")
	try(Bitcoin+1, 0, script(0, 1), "ERC20InsufficientBalance")
	try(5000, 0, w.token.contract.Custody, "RedeemsToCustody")
	try(5000, 0, nil, "UnsupportedScript")
	try(5000, 0, w.token.contract.DepositMarker(w.account(alice)), "UnsupportedScript")
	for kind := range 5 {
		valid := script(kind, 1)
		try(5000, 0, valid[:len(valid)-2], "UnsupportedScript")
		try(5000, 0, append([]byte{0x52}, valid[1:]...), "UnsupportedScript")
	}
	try(5000, 0, append(script(0, 1)[:24], 0xad), "UnsupportedScript")
}

func TestEachBadPayoutHasItsOwnError(t *testing.T) {
	w := fundedWorld(t, "never")
	earlier := w.confirm(wire.NewTxOut(50_000, script(2, 1)))
	// All that can be known of the redemption before it is made.
	guess := Redemption{ID: 1, Minimum: 49_000, Address: regtestAddress(2, 1), script: script(2, 1)}
	premature := w.confirm(w.payout(guess)...)
	w.refuses(w.token.Burn, premature, "UnknownRedemption")

	redemption := w.redeem(alice, guess.Address, 50_000)
	good := w.payout(redemption)
	payment, marker := good[0], good[1]
	otherToken := *w.deploy()
	forOther, err := otherToken.Payout(redemption)
	check(t, err)
	namesNone := slices.Clone(marker.PkScript)
	clear(namesNone[39:55])

	w.refuses(w.token.Burn, earlier, "NoMarker")
	w.refuses(w.token.Burn, premature, "SealMismatch")
	for want, outputs := range map[string][]*wire.TxOut{
		"NoMarker":        {payment},
		"ShortPayout":     {wire.NewTxOut(payment.Value-1, payment.PkScript), marker},
		"MissingPayout":   {wire.NewTxOut(payment.Value, script(0, 1)), marker},
		"WrongToken":      forOther.TxOuts(),
		"SeveralMarkers":  append(forOther.TxOuts(), marker),
		"NotAPayout":      append(w.deposit(alice, 1000), payment),
		"MalformedMarker": {payment, wire.NewTxOut(0, namesNone)},
		"TooManyOutputs":  append(slices.Repeat([]*wire.TxOut{payment}, pegtx.MaxPayoutOutputs), marker),
	} {
		w.refuses(w.token.Burn, w.confirm(outputs...), want)
	}
	half := wire.NewTxOut(payment.Value/2, payment.PkScript)
	w.refuses(w.token.Burn, w.confirm(half, half, marker), "ShortPayout")

	payout := w.mine(good...)
	w.advance(DefaultConfirmations - 2)
	w.refuses(w.token.Burn, payout, "TooFewConfirmations")
	w.wantSupply(Bitcoin)
	w.advance(1)
	w.wantBurned(payout, 1)
}

func TestOneOutputSettlesOneRedemption(t *testing.T) {
	w := fundedWorld(t, "never")
	address := regtestAddress(3, 1)
	first, second := w.redeem(alice, address, 50_000), w.redeem(alice, address, 50_000)
	if _, err := w.token.Payout(first, first); err == nil {
		t.Error("a payout names one redemption twice")
	}
	outputs := w.payout(first, second)
	oneOutput := w.confirm(wire.NewTxOut(100_000, outputs[0].PkScript), outputs[2])
	w.wantBurned(oneOutput, 1)
	w.refuses(w.token.Burn, oneOutput, "MissingPayout")
	w.wantStatus(second, StatusOpen)

	// The small redemption must not take the output that the large one needs.
	large := w.redeem(alice, address, 90_000)
	outputs = w.payout(second, large)
	w.wantBurned(w.confirm(outputs[1], outputs[0], outputs[2]), 2, 3)
}

func TestASmallRedemptionThatIsPaidShortLeavesALargeOneItsOutput(t *testing.T) {
	w := fundedWorld(t, "never")
	small, large := w.redeem(alice, regtestAddress(2, 1), 50_000), w.redeem(alice, regtestAddress(2, 1), 50_000_000)
	outputs := w.payout(small, large)
	outputs[0].Value--
	payout := w.confirm(outputs...)
	w.wantBurned(payout, large.ID)
	w.refuses(w.token.Burn, payout, "ShortPayout")

	reading, claims := w.token.contract.ReadRaw(w.prove(payout).Tx), claimsOf([]Redemption{small, large})
	paid, _ := reading.Match(claims)
	if !slices.Equal(paid, []uint32{large.ID}) {
		t.Errorf("the client reads the payout as paying %v", paid)
	}
}

func TestTokensCannotBeSentToTheTokenItself(t *testing.T) {
	w := fundedWorld(t, "never")
	_, err := w.token.contract.Send(w.ctx, w.Chain.Sender(alice), tokenABI.PackApprove(w.account(bob), big.NewInt(1)), nil)
	check(t, err)
	_, err = w.token.contract.Send(w.ctx, w.Chain.Sender(alice), tokenABI.PackTransfer(w.token.Address(), big.NewInt(1)), nil)
	refused(t, err, "ERC20InvalidReceiver")
	_, err = w.token.contract.Send(w.ctx, w.Chain.Sender(bob),
		tokenABI.PackTransferFrom(w.account(alice), w.token.Address(), big.NewInt(1)), nil)
	refused(t, err, "ERC20InvalidReceiver")
}

func TestAShortOutputHoldsUpNoOther(t *testing.T) {
	w := fundedWorld(t, "never")
	short, whole := w.redeem(alice, regtestAddress(0, 1), 50_000), w.redeem(alice, regtestAddress(1, 1), 60_000)
	outputs := w.payout(short, whole)
	outputs[0].Value--
	payout := w.confirm(outputs...)
	w.wantBurned(payout, whole.ID)
	w.refuses(w.token.Burn, payout, "ShortPayout")
	w.wantBurned(w.confirm(w.payout(short, whole)...), short.ID)
	w.wantSupply(Bitcoin - 110_000)
}

func TestWhicheverFeeBumpIsMinedProves(t *testing.T) {
	w := fundedWorld(t, "never")
	outputs := w.payout(w.redeem(alice, regtestAddress(4, 1), 50_000))
	original := w.btc.tx(wire.NewTxOut(outputs[0].Value+500, outputs[0].PkScript), outputs[1], wire.NewTxOut(700, w.token.contract.Custody))
	// The replacement gives up the surplus and the change, and adds an input.
	bumped := w.btc.tx(outputs...)
	bumped.AddTxIn(original.TxIn[0])

	first := w.mineTx(original)
	w.sync()
	w.must(w.bare(w.token.Burn, first))
	w.btc.reorg(1)
	second := w.mineTx(bumped)
	w.advance(DefaultConfirmations - 1)
	w.wantBurned(second, 1)
}

func TestPendingRequestsCannotBurnTwice(t *testing.T) {
	w := fundedWorld(t, "never")
	w.redeem(alice, regtestAddress(0, 9), 500_000) // Escrow that a second burn could take.
	first, second := w.redeem(alice, regtestAddress(0, 1), 50_000), w.redeem(alice, regtestAddress(0, 2), 60_000)
	both, onlyFirst := w.confirm(w.payout(first, second)...), w.confirm(w.payout(first)...)
	w.must(w.bare(w.token.Burn, both))
	w.must(w.bare(w.token.Burn, both))
	w.wantBurned(onlyFirst, first.ID)
	w.sync()
	w.wantStatus(second, StatusBurned)
	w.wantSupply(Bitcoin - 110_000)
}

func TestTheLargestPayoutBurnsByRequest(t *testing.T) {
	eachFork(t, func(t *testing.T, w *world) {
		w.fund(alice, Bitcoin)
		var redemptions []Redemption
		for i := range pegtx.PayoutSpan + 1 {
			redemptions = append(redemptions, w.redeem(alice, regtestAddress(i, byte(i)), 10_000))
		}
		if _, err := w.token.Payout(redemptions...); err == nil {
			t.Error("one payout names more redemptions than its marker can")
		}
		outputs := w.payout(redemptions[1:]...)
		size := len(outputs[len(outputs)-1].PkScript)
		if size > 83 {
			t.Errorf("a marker of %d bytes is not standard", size)
		}
		change := slices.Repeat([]*wire.TxOut{wire.NewTxOut(1000, w.token.contract.Custody)}, pegtx.MaxPayoutOutputs-len(outputs))
		t.Log(w.must(w.bare(w.token.Burn, w.confirm(append(change, outputs...)...))).Receipt.GasUsed, "gas")
		w.sync()
		w.wantSupply(Bitcoin - pegtx.PayoutSpan*10_000)
	})
}

func TestAPayoutSettlesNoRedemptionThatTookItsIDInAnEthereumReorg(t *testing.T) {
	w := fundedWorld(t, "never")
	w.fund(bob, Bitcoin)
	lost := w.redeem(alice, regtestAddress(2, 1), 50_000)
	check(t, w.Chain.Reorg(1, false))
	successor := w.redeem(bob, lost.Address, lost.Amount)
	if successor.ID != lost.ID {
		t.Fatalf("the id %d was not reused", lost.ID)
	}
	w.refuses(w.token.Burn, w.confirm(w.payout(lost)...), "SealMismatch")
}

func TestAnUnpaidRedemptionIsRefunded(t *testing.T) {
	w := fundedWorld(t, "never")
	redemption := w.redeem(alice, regtestAddress(2, 1), 50_000)
	step := func(pack func(uint32) []byte, account int, want string) {
		t.Helper()
		_, err := w.token.contract.Send(w.ctx, w.Chain.Sender(account), pack(redemption.ID), nil)
		if want == "" {
			check(t, err)
		}
		refused(t, err, want)
	}
	w.advance(testPayoutBlocks + DefaultConfirmations - 2)
	step(tokenABI.PackExpire, alice, "PayoutWindowOpen")
	w.advance(1)
	step(tokenABI.PackRefund, alice, "NotExpired")
	step(tokenABI.PackExpire, bob, "")
	step(tokenABI.PackExpire, bob, "AlreadyExpired")
	check(t, w.Chain.AdvanceTime(DefaultRefundDelay-10*time.Minute))
	step(tokenABI.PackRefund, alice, "TooEarlyToRefund")
	check(t, w.Chain.AdvanceTime(10*time.Minute))
	step(tokenABI.PackRefund, bob, "NotHolder")

	late := w.confirm(w.payout(redemption)...)
	w.must(w.bare(w.token.Burn, late))
	step(tokenABI.PackRefund, alice, "")
	step(tokenABI.PackRefund, alice, "AlreadyRefunded")
	w.sync()
	w.refuses(w.token.Burn, late, "AlreadyRefunded")
	w.wantBalance(w.account(alice), Bitcoin)
	w.wantSupply(Bitcoin)
}

func TestAPayoutInTheLastSafeBlockOutlastsAStalledRelay(t *testing.T) {
	w := fundedWorld(t, "never")
	redemption, holder := w.redeem(alice, regtestAddress(2, 1), 50_000), w.Chain.Sender(alice)
	w.btc.skip(testPayoutBlocks - 1)
	payout := w.mine(w.payout(redemption)...)
	if payout.height != redemption.PayByHeight {
		t.Fatalf("paid in block %d, not %d", payout.height, redemption.PayByHeight)
	}
	w.btc.skip(100)
	check(t, w.Chain.AdvanceTime(30*24*time.Hour))
	_, _, err := w.token.Reclaim(w.ctx, holder, redemption.ID)
	refused(t, err, "PayoutWindowOpen")

	// The holder is the first to act when the relay catches up.
	w.sync()
	_, _, err = w.token.Reclaim(w.ctx, holder, redemption.ID)
	check(t, err)
	_, _, err = w.token.Reclaim(w.ctx, holder, redemption.ID)
	refused(t, err, "TooEarlyToRefund")
	w.wantBurned(payout, redemption.ID)
	check(t, w.Chain.AdvanceTime(DefaultRefundDelay))
	_, _, err = w.token.Reclaim(w.ctx, holder, redemption.ID)
	refused(t, err, "AlreadyBurned")
}
