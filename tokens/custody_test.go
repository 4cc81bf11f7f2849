package tokens

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/btcsuite/btcd/blockchain"
	"github.com/btcsuite/btcd/btcutil/v2"
	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/psbt/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/btc/regtest/btcdtest"
	"github.com/grubrelay/grubrelay/contracts/testenv"
	"github.com/grubrelay/grubrelay/relay/sandbox"
)

// custodyNode is a real Bitcoin node with a funded wallet.
type custodyNode interface {
	Pay(outputs ...*wire.TxOut) chainhash.Hash
	Send(tx *wire.MsgTx) chainhash.Hash
	Mine(count int) []chainhash.Hash
}

// custodyWorld is a token with two confirmations whose custodian signs PSBTs.
type custodyWorld struct {
	*world
	test *testing.T
	node custodyNode
	sign func(psbt string) *wire.MsgTx
}

func startCustody(t *testing.T, node custodyNode, config btc.Config, custody string, sign func(string) *wire.MsgTx) *custodyWorld {
	client, err := btc.Dial(config)
	check(t, err)
	t.Cleanup(client.Close)
	w := &custodyWorld{startWorld(t, sandbox.Options{Bitcoin: client}), t, node, sign}
	w.token, _, err = Deploy(w.ctx, w.Chain.Sender(0), Terms{Relay: w.Contract.Address, Custody: custody, Confirmations: 2})
	check(t, err)
	return w
}

func startCustodyOnBtcd(t *testing.T, threshold, wallets int) *custodyWorld {
	node := btcdtest.Start(t, testenv.Tool(t, "btcd"), "--rejectnonstd")
	custodian, err := regtest.NewCustodian(threshold, wallets)
	check(t, err)
	return startCustody(t, node, node.Config(), custodian.Descriptor(), signerOf(t, custodian))
}

func signerOf(t *testing.T, custodian *regtest.Custodian) func(string) *wire.MsgTx {
	return func(psbt string) *wire.MsgTx {
		tx, err := custodian.Sign(psbt)
		check(t, err)
		return tx
	}
}

func (w *custodyWorld) bury() {
	w.node.Mine(2)
	w.sync()
}

// mint pays an account's deposit address, or custody with a marker if the token has none.
func (w *custodyWorld) mint(account int, amount Amount) {
	w.t.Helper()
	outputs := w.deposit(account, amount)
	if w.token.contract.Addresses != nil {
		outputs = []*wire.TxOut{wire.NewTxOut(int64(amount), w.token.contract.Derived.Script(w.account(account)))}
	}
	txid := w.node.Pay(outputs...)
	w.bury()
	w.must(w.token.MintTx(w.ctx, w.Chain.Sender(carol), txid, Fetch{Prover: w.Relay, To: w.account(account)}))
	check(w.t, w.Chain.Finalize())
}

func (w *custodyWorld) redeemFinally(seed byte, amount Amount) Redemption {
	redemption := w.redeem(alice, regtestAddress(int(seed), seed), amount)
	check(w.t, w.Chain.Finalize())
	return redemption
}

// build starts from an empty store every time, as a custodian who has lost it would.
func (w *custodyWorld) build(options PayoutOptions, want ...uint32) UnsignedPayout {
	w.t.Helper()
	return w.buildWith(w.newLedger(w.test), options, want...)
}

func (w *custodyWorld) buildWith(ledger *Ledger, options PayoutOptions, want ...uint32) UnsignedPayout {
	w.t.Helper()
	payout, err := ledger.BuildPayout(w.ctx, options)
	check(w.t, err)
	if !slices.EqualFunc(payout.Redemptions, want, func(r Redemption, id uint32) bool { return r.ID == id }) {
		w.t.Fatalf("the payout pays %v, want %v", payout.Redemptions, want)
	}
	guessed := slices.ContainsFunc(payout.Notes, func(note string) bool { return strings.Contains(note, "hides its script") })
	size := (blockchain.GetTransactionWeight(btcutil.NewTx(w.sign(payout.PSBT))) + 3) / 4
	if size > payout.VBytes || !guessed && size < payout.VBytes*97/100-3 {
		w.t.Fatalf("the payout has %d vbytes once it is signed, and was planned with %d", size, payout.VBytes)
	}
	return payout
}

func (w *custodyWorld) refusesToBuild(options PayoutOptions, words string) {
	w.t.Helper()
	if _, err := w.newLedger(w.test).BuildPayout(w.ctx, options); err == nil || !strings.Contains(err.Error(), words) {
		w.t.Fatalf("got %v, want %q", err, words)
	}
}

func (w *custodyWorld) reserves() Reserves {
	w.t.Helper()
	reserves, err := w.newLedger(w.test).Reserves(w.ctx)
	check(w.t, err)
	return reserves
}

func (w *custodyWorld) wantCommonCoin(a, b UnsignedPayout) {
	w.t.Helper()
	if !slices.ContainsFunc(a.Inputs, func(coin string) bool { return slices.Contains(b.Inputs, coin) }) {
		w.t.Fatalf("both %v and %v can be mined", a.Inputs, b.Inputs)
	}
}

// playPayouts takes a token from deposits through offers and a bump to its burn.
func (w *custodyWorld) playPayouts() {
	rate := PayoutOptions{FeeRate: 2}
	w.mint(alice, 400_000)
	w.mint(alice, 300_000)
	w.refusesToBuild(rate, "no redemption is payable")
	w.redeemFinally(1, 100_000)
	unsent := w.build(PayoutOptions{}, 1)
	w.mint(bob, 5_000_000) // A better coin, and a deposit at another address.
	first := w.build(rate, 1)
	w.wantCommonCoin(unsent, first)
	w.refusesToBuild(PayoutOptions{FeeRate: 500}, "below the supply")
	w.refusesToBuild(PayoutOptions{Bump: true}, "no payout")

	sent := w.node.Send(w.sign(first.PSBT))
	w.refusesToBuild(rate, "in the mempool")
	foreseen := *w.reserves().PendingShortfall
	if foreseen != 0 {
		w.t.Fatalf("an honest payout is taken for a shortfall of %s", foreseen)
	}
	listing := w.wantNewest(w.caughtUp(), StatePaying, "")
	if len(listing.Offers) > 0 || listing.Redemptions[0].Payout != sent {
		w.t.Fatalf("a payout in the mempool is listed as %+v", listing)
	}
	w.redeemFinally(2, 500_000)
	w.refusesToBuild(rate, "waits until that is mined")
	w.refusesToBuild(PayoutOptions{FeeRate: 1.5, Bump: true}, "above that")
	bump := w.build(PayoutOptions{Bump: true}, 1, 2)
	w.wantCommonCoin(first, bump)
	bumped := w.node.Send(w.sign(bump.PSBT))
	w.bury()
	want := 5_700_000 - 600_000 + 2*testMaxFee - bump.Fee
	r := w.reserves()
	if r.Held != want || r.PendingBurn != 600_000 || r.Shortfall != 0 {
		w.t.Fatalf("before the burn: %+v, want %s held", r, want)
	}
	w.must(w.carried(w.token.Burn, mined{txid: bumped}))
	r = w.reserves()
	if r.Held != want || r.Held != r.Supply+r.Surplus || r.Shortfall != 0 || len(r.Findings) > 0 {
		w.t.Fatalf("after the burn: %+v, want %s held", r, want)
	}
}

func (w *custodyWorld) caughtUp() *Ledger {
	ledger := w.newLedger(w.test)
	check(w.t, ledger.CatchUp(w.ctx, nil))
	return ledger
}

func TestPayoutsAreSignedAndMinedOnBtcd(t *testing.T) {
	t.Parallel()
	for name, keys := range map[string][2]int{"one key": {1, 1}, "2 of 3": {2, 3}} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			startCustodyOnBtcd(t, keys[0], keys[1]).playPayouts()
		})
	}
}

func TestReservesAndTheListNameWhatTheCustodianDidByHand(t *testing.T) {
	t.Parallel()
	w := startCustodyOnBtcd(t, 2, 3)
	w.mint(alice, 1_000_000)
	redemption := w.redeemFinally(1, 100_000)
	// redirect signs a payout's inputs with other outputs, and keeps its change less what they take.
	redirect := func(payout UnsignedPayout, outputs ...*wire.TxOut) chainhash.Hash {
		packet, err := psbt.NewFromRawBytes(strings.NewReader(payout.PSBT), true)
		check(t, err)
		change := int64(payout.Change + payout.Redemptions[0].Minimum)
		for _, out := range outputs {
			change -= out.Value
		}
		packet.UnsignedTx.TxOut = append(outputs, wire.NewTxOut(change, w.token.contract.Custody))
		packet.Outputs = make([]psbt.POutput, len(outputs)+1)
		encoded, err := packet.B64Encode()
		check(t, err)
		ledger := w.newLedger(w.test)
		_, err = ledger.Reserves(w.ctx)
		check(t, err)
		quiet, err := ledger.Stamp(w.ctx)
		check(t, err)
		txid := w.node.Send(w.sign(encoded))
		stamp, err := ledger.Stamp(w.ctx)
		check(t, err)
		foreseen := *w.reserves().PendingShortfall
		w.bury()
		shortfall := w.reserves().Shortfall
		if stamp == quiet || foreseen != shortfall {
			t.Fatalf("in the mempool, the stamp went from %s to %s and %s was foreseen; mined, %s is short", quiet, stamp, foreseen, shortfall)
		}
		return txid
	}
	wantNewest := func(txid chainhash.Hash, kind FindingKind, amount Amount) Reserves {
		t.Helper()
		r := w.reserves()
		if len(r.Findings) == 0 || r.Findings[0].TxID != txid ||
			r.Findings[0].Kind != kind || r.Findings[0].Amount != amount || r.Shortfall == 0 {
			t.Fatalf("got %+v, want a shortfall and %s %s of %s", r, kind, txid, amount)
		}
		return r
	}
	rate, elsewhere := PayoutOptions{FeeRate: 1.3}, script(p2wpkh, 9)
	payout := w.build(rate, 1)
	theft := redirect(payout, wire.NewTxOut(50_000, elsewhere))
	r := wantNewest(theft, FindingSpend, 50_000)
	if r.Shortfall != 50_000+payout.Fee-w.token.terms.DepositFee {
		t.Fatalf("the shortfall is %s", r.Shortfall)
	}
	payout = w.build(rate, 1) // A marker credits the change too.
	wantNewest(redirect(payout, w.deposit(bob, 60_000)...), FindingOwnDeposit, payout.Change+redemption.Minimum)
	own := redirect(w.build(rate, 1), wire.NewTxOut(70_000, w.token.contract.Derived.Script(w.account(bob))))
	w.must(w.token.MintTx(w.ctx, w.Chain.Sender(carol), own, Fetch{Prover: w.Relay, To: w.account(bob)}))
	wantNewest(own, FindingOwnDeposit, 70_000)
	leaky := redirect(w.build(rate, 1), append(w.payout(redemption), wire.NewTxOut(30_000, elsewhere))...)
	wantNewest(leaky, FindingSpend, 30_000-testMaxFee)
	w.must(w.carried(w.token.Burn, mined{txid: leaky}))

	again := w.node.Pay(w.payout(redemption)...)
	w.bury()
	wantNewest(again, FindingDoublePayment, redemption.Minimum)
	for _, limit := range []int{1, 2, 50} {
		listing, err := w.caughtUp().List(w.ctx, limit)
		check(t, err)
		if !slices.Equal(listing.DoublePayments, []DoublePayment{{1, leaky, again}}) || listing.Redemptions[0].Payout != leaky ||
			slices.ContainsFunc(listing.Payouts, func(p Payment) bool { return p.TxID == again }) {
			t.Fatalf("with a limit of %d: %+v", limit, listing)
		}
	}
	if _, err := w.caughtUp().BuildPayout(w.ctx, rate); !errors.Is(err, ErrNothingToPay) {
		t.Fatal(err)
	}
}
