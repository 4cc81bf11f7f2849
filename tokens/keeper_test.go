package tokens

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/store"
	"github.com/grubrelay/grubrelay/tokens/internal/blockscan"
	"github.com/grubrelay/grubrelay/tokens/internal/payments"
)

func emptyStore(t *testing.T) *store.Store {
	db, err := store.OpenInMemory()
	check(t, err)
	t.Cleanup(func() { check(t, db.Close()) })
	return db
}

// newLedger returns a ledger on an empty store.
func (w *world) newLedger(t *testing.T) *Ledger { return NewLedger(w.token, w.Bitcoin, emptyStore(t)) }

// keep restarts the relay with a keeper of the ledger.
func (w *world) keep(ledger *Ledger, policyName string, config KeeperConfig) {
	w.t.Helper()
	config.Now = func() time.Time { return w.now }
	keeper := NewKeeper(ledger, config)
	check(w.t, w.Restart(w.ctx, relay.Config{
		Policy: policyNamed(w.t, policyName), Watchers: []relay.Watcher{keeper}, Tasks: []relay.Task{keeper},
	}))
}

func (w *world) completing() KeeperConfig { return KeeperConfig{Sender: w.Chain.Sender(keeperAccount)} }

// later lets every pause of the keeper run out.
func (w *world) later() {
	w.t.Helper()
	w.now = w.now.Add(payments.LongestPause)
	w.sync()
}

func (w *world) list(ledger *Ledger) Listing {
	w.t.Helper()
	listing, err := ledger.List(w.ctx, 100)
	check(w.t, err)
	return listing
}

func (w *world) wantPayment(payments []Payment, tx mined, state State, reason string) {
	w.t.Helper()
	at := slices.IndexFunc(payments, func(p Payment) bool { return p.TxID == tx.txid })
	if at < 0 || payments[at].Height != tx.height || payments[at].State != state || !strings.Contains(payments[at].Reason, reason) {
		w.t.Fatalf("want %s of block %d %s (%s) among %+v", tx.txid, tx.height, state, reason, payments)
	}
}

// wantNewest checks the newest redemption, and that it is on offer only if it is payable.
func (w *world) wantNewest(ledger *Ledger, state State, reason string) Listing {
	w.t.Helper()
	listing := w.list(ledger)
	newest := listing.Redemptions[0]
	offered := slices.ContainsFunc(listing.Offers, func(o Order) bool { return paysAddress(o.Outputs, newest.Address) })
	if newest.State != state || !strings.Contains(newest.Reason, reason) || offered != (state == StatePayable) {
		w.t.Fatalf("the redemption is %s (%s) with offers %+v, want %s (%s)", newest.State, newest.Reason, listing.Offers, state, reason)
	}
	return listing
}

// waiting counts the entries that are not settled.
func waiting(t fataler, ledger *Ledger) int {
	entries, err := ledger.payments.Load()
	check(t, err)
	return len(entries.Waiting)
}

// savedProofCount counts the entries, settled or not, whose proof is kept.
func savedProofCount(t fataler, ledger *Ledger) (count int) {
	entries, err := ledger.payments.Load()
	check(t, err)
	for _, e := range slices.Concat(entries.Waiting, entries.Settled) {
		if _, _, err := ledger.payments.SavedProof(e.TxID); err == nil {
			count++
		}
	}
	return count
}

func TestTheKeeperCompletesBothWaysAndThenForgets(t *testing.T) {
	t.Parallel()
	w := newWorld(t, "never")
	ledger := w.newLedger(t)
	w.keep(ledger, "auto", w.completing())
	deposit := w.mine(w.deposit(alice, Bitcoin)...)
	w.advance(DefaultConfirmations - 2)
	w.wantPayment(w.list(ledger).Deposits, deposit, StateConfirming, "")
	w.advance(1)
	w.wantBalance(w.account(alice), Bitcoin)

	w.redeem(alice, regtestAddress(4, 1), 50_000)
	w.wantNewest(ledger, StateUnfinalized, "")
	check(t, w.Chain.Finalize())
	offer := w.wantNewest(ledger, StatePayable, "").Offers[0]
	payout := w.mine(append(offer.TxOuts(), wire.NewTxOut(70_000, w.token.contract.Custody))...)
	w.wantNewest(ledger, StatePaid, "")
	w.advance(DefaultConfirmations - 1)
	w.wantSupply(Bitcoin - 50_000)

	check(t, w.Chain.Finalize())
	w.later()
	listing := w.wantNewest(ledger, StateBurned, "")
	w.wantPayment(listing.Deposits, deposit, StateMinted, "")
	w.wantPayment(listing.Payouts, payout, StateBurned, "")
	if listing.Redemptions[0].Payout != payout.txid || len(listing.Deposits) != 1 || len(listing.Refused) != 0 {
		t.Errorf("the listing is %+v", listing)
	}
	entries, proofs := waiting(t, ledger), savedProofCount(t, ledger)
	if entries+proofs != 0 {
		t.Errorf("%d entries and %d proofs outlast finality", entries, proofs)
	}
}

func TestLookaheadReplicatesOnlyBlocksThatWillBeRead(t *testing.T) {
	w := fundedWorld(t, "never")
	w.keep(w.newLedger(t), "lookahead", KeeperConfig{MinDeposit: 10_000})
	redemption := w.redeem(alice, regtestAddress(0, 1), 50_000)
	forged := redemption
	forged.seal[0]++
	deposit, payout := w.mine(w.deposit(bob, 10_000)...), w.mine(w.payout(redemption)...)
	w.mine(w.deposit(bob, 9_999)...)
	w.mine(wire.NewTxOut(50_000, w.token.contract.Custody))
	w.mine(w.payout(forged)...)
	w.advance(DefaultConfirmations)
	if replicas, err := w.Contract.Replicas(w.ctx); err != nil || !slices.Equal(replicas, []uint32{deposit.height, payout.height}) {
		t.Errorf("the replicas are %v (%v), want %d and %d", replicas, err, deposit.height, payout.height)
	}
	w.wantSupply(Bitcoin) // It was not asked to complete anything.
}

// badProver forges the proof of one height.
type badProver struct {
	relay.Prover
	height uint32
}

func (p badProver) ProveHeader(ctx context.Context, height uint32) (relay.HeaderProof, error) {
	proof, err := p.Prover.ProveHeader(ctx, height)
	if err == nil && height == p.height {
		proof.Proof[len(proof.Proof)-1]++
	}
	return proof, err
}

func TestAFailingItemIsParkedAndHoldsUpNoOther(t *testing.T) {
	t.Parallel()
	w := newWorld(t, "never")
	failing, dust, good := w.mine(w.deposit(alice, 30_000)...), w.mine(w.deposit(alice, 300)...), w.mine(w.deposit(bob, 20_000)...)
	w.advance(DefaultConfirmations)
	ledger, config := w.newLedger(t), w.completing()
	config.MinDeposit, config.Now = 10_000, func() time.Time { return w.now }
	keeper := NewKeeper(ledger, config)
	drain := func(prover relay.Prover) {
		for worked := true; worked; {
			var err error
			worked, err = keeper.Step(w.ctx, prover)
			check(t, err)
		}
	}
	before, err := w.Chain.Client().Head(w.ctx)
	check(t, err)
	drain(badProver{w.Relay, failing.height})
	if after, err := w.Chain.Client().Head(w.ctx); err != nil || after.Number != before.Number+1 {
		t.Errorf("%d transactions were sent for one good deposit (%v)", after.Number-before.Number, err)
	}
	deposits := w.list(ledger).Deposits
	w.wantPayment(deposits, failing, StateParked, "HeaderNotProven")
	w.wantPayment(deposits, dust, StateParked, "below the keeper's minimum")
	w.wantPayment(deposits, good, StateMinted, "")

	drain(w.Relay)
	w.wantSupply(20_000)
	w.now = w.now.Add(time.Minute)
	drain(w.Relay)
	w.wantSupply(50_000)

	// A restart with other settings looks at everything again at once.
	w.now = w.now.Add(time.Second)
	w.keep(ledger, "never", w.completing())
	w.sync()
	w.wantSupply(50_300)
}

func TestTheListExplainsWhatCannotBeMinted(t *testing.T) {
	w := fundedWorld(t, "never")
	otherToken := w.token.contract.Peg
	otherToken.Token = w.account(bob)
	custody := wire.NewTxOut(5000, w.token.contract.Custody)
	redemption := w.redeem(alice, regtestAddress(0, 1), 50_000)
	short := w.payout(redemption)
	short[0].Value--
	forged := redemption
	forged.seal[0]++
	strays := map[string]mined{
		"no OP_RETURN marker":                   w.mine(custody),
		"for token " + w.account(bob).Hex():     w.mine(custody, wire.NewTxOut(0, otherToken.DepositMarker(w.account(alice)))),
		"pays nothing to the custody":           w.mine(wire.NewTxOut(5000, script(0, custodySeed)), w.deposit(alice, 5000)[1]),
		"pays none of its redemptions in full":  w.mine(short...),
		"redemptions that this token does not ": w.mine(w.payout(forged)...),
	}
	w.mine(wire.NewTxOut(5000, script(1, 1)), wire.NewTxOut(0, otherToken.DepositMarker(w.account(alice))))
	check(t, w.Chain.Finalize())
	ledger := w.newLedger(t)
	for range 2 { // Before they are buried, and after they are settled.
		check(t, ledger.CatchUp(w.ctx, nil))
		// None of them takes the redemption off offer.
		listing := w.wantNewest(ledger, StatePayable, "")
		for reason, tx := range strays {
			w.wantPayment(listing.Refused, tx, StateRefused, reason)
		}
		if len(listing.Refused) != len(strays) {
			t.Fatalf("refused: %+v", listing.Refused)
		}
		w.advance(DefaultConfirmations)
	}
}

func TestARedemptionIsOfferedOnlyWhileThatIsSafe(t *testing.T) {
	w := fundedWorld(t, "never")
	ledger := w.newLedger(t)
	check(t, ledger.CatchUp(w.ctx, nil))
	redemption := w.redeem(alice, regtestAddress(0, 1), 50_000)
	check(t, w.Chain.Finalize())

	w.mine(w.payout(redemption)...)
	w.wantNewest(ledger, StatePaid, "")
	w.btc.reorg(1)
	w.wantNewest(ledger, StatePayable, "")

	// The relay has stalled, but Bitcoin's height decides.
	w.btc.skip(int(redemption.PayByHeight-w.btc.height()) - testPayoutBlocks/4)
	w.wantNewest(ledger, StatePayable, "")
	w.btc.skip(1)
	w.wantNewest(ledger, StateWithheld, fmt.Sprint("mined by block ", redemption.PayByHeight))
	w.advance(testPayoutBlocks)
	w.wantNewest(ledger, StateOverdue, "")
	_, _, err := w.token.Reclaim(w.ctx, w.Chain.Sender(alice), redemption.ID)
	check(t, err)
	w.wantNewest(ledger, StateExpired, "")

	w.redeem(alice, regtestAddress(0, 2), 50_000)
	check(t, w.Chain.Finalize())
	w.wantNewest(w.newLedger(t), StateUnknown, "not yet scanned")
	w.btc.SetTip(w.btc.height() - 1)
	w.wantNewest(ledger, StateUnknown, "not yet scanned")
	w.btc.prune(w.btc.mine())
	w.wantNewest(ledger, StateUnknown, "pruned")
}

func TestOffersFitBitcoinCoreAndTheMarker(t *testing.T) {
	var redemptions []Redemption
	for _, id := range []uint32{1, 2, 3, 128, 129, 400} {
		redemptions = append(redemptions, Redemption{ID: id, Address: fmt.Sprint(id)})
	}
	redemptions[1].Address = "1"
	var have [][]uint32
	for i, batch := range payoutBatches(redemptions) {
		have = append(have, nil)
		for _, r := range batch {
			have[i] = append(have[i], r.ID)
		}
	}
	want := "[[1 3 128] [2 129] [400]]"
	if fmt.Sprint(have) != want {
		t.Errorf("the batches are %v, want %s", have, want)
	}
}

func TestTheKeeperFollowsReorgsOfBothChains(t *testing.T) {
	t.Parallel()
	w := newWorld(t, "never")
	ledger := w.newLedger(t)
	w.keep(ledger, "never", w.completing())
	moved := w.btc.tx(w.deposit(alice, 1000)...)
	w.mineTx(moved)
	w.mine(w.deposit(bob, 2000)...)
	w.advance(2)
	w.btc.reorg(4)
	deposit := w.mineTx(moved)
	w.advance(DefaultConfirmations - 1)
	w.wantSupply(1000)
	deposits := w.list(ledger).Deposits
	w.wantPayment(deposits, deposit, StateMinted, "")
	if len(deposits) != 1 {
		t.Fatalf("the deposits are %+v", deposits)
	}

	w.later()
	check(t, w.Chain.Reorg(1, false))
	w.wantSupply(0)
	w.later()
	w.wantSupply(1000)
}

func TestAReorgDeeperThanTheLedgerRemembersStartsItAgain(t *testing.T) {
	t.Parallel()
	w := newWorld(t, "never")
	ledger := w.newLedger(t)
	kept := w.mine(w.deposit(alice, 1000)...)
	w.mine(w.deposit(bob, 2000)...)
	w.btc.skip(blockscan.RememberedBlocks + 10)
	check(t, ledger.CatchUp(w.ctx, nil))

	// A node that is far behind is waited for, and costs the ledger nothing.
	w.btc.SetTip(kept.height - 1)
	if err := ledger.CatchUp(w.ctx, nil); !errors.Is(err, btc.ErrUnavailable) || waiting(t, ledger) != 2 {
		t.Fatalf("a lagging node gives %v", err)
	}
	w.btc.reorg(blockscan.RememberedBlocks + 11)
	check(t, ledger.CatchUp(w.ctx, nil))
	deposits := w.list(ledger).Deposits
	w.wantPayment(deposits, kept, StateConfirming, "")
	if len(deposits) != 1 {
		t.Fatalf("the deposits are %+v", deposits)
	}
}

func TestTheKeeperCopesWithPruningAndALostStore(t *testing.T) {
	t.Parallel()
	w := newWorld(t, "never")
	w.keep(w.newLedger(t), "never", w.completing())
	seen := w.mine(w.deposit(alice, 1000)...)
	w.sync()
	w.btc.prune(seen.height)
	w.advance(DefaultConfirmations)
	w.wantSupply(1000)

	done := w.confirm(w.deposit(alice, 2000)...)
	missed := w.mine(w.deposit(bob, 4000)...)
	w.btc.skip(2 * blockscan.Batch)
	ledger := w.newLedger(t)
	w.keep(ledger, "never", w.completing())
	w.sync()
	w.wantSupply(7000)
	listing := w.list(ledger)
	w.wantPayment(listing.Deposits, done, StateMinted, "")
	w.wantPayment(listing.Deposits, missed, StateMinted, "")
	if !slices.Equal(listing.Pruned, []Span{{seen.height, seen.height}}) {
		t.Errorf("the pruned blocks are %v, want %d", listing.Pruned, seen.height)
	}
}

// flakySource fails to serve one block, or serves it without its last transaction.
type flakySource struct {
	btc.Source
	block chainhash.Hash
	err   error
}

func (s *flakySource) Block(ctx context.Context, hash chainhash.Hash) (*wire.MsgBlock, error) {
	block, err := s.Source.Block(ctx, hash)
	if err != nil || hash != s.block {
		return block, err
	}
	return &wire.MsgBlock{Header: block.Header, Transactions: block.Transactions[:len(block.Transactions)-1]}, s.err
}

func TestAScanResumesAfterAFaultAndTrustsNoBlock(t *testing.T) {
	t.Parallel()
	w := newWorld(t, "never")
	first, second := w.mine(w.deposit(alice, 1000)...), w.mine(w.deposit(bob, 2000)...)
	node := &flakySource{Source: w.btc, block: w.btc.states[second.height].Hash, err: btc.ErrUnavailable}
	if err := NewLedger(w.token, node, w.Store).CatchUp(w.ctx, nil); !errors.Is(err, btc.ErrUnavailable) {
		t.Fatalf("got %v", err)
	}
	node.err = nil
	if err := NewLedger(w.token, node, w.Store).CatchUp(w.ctx, nil); err == nil || !strings.Contains(err.Error(), "Merkle root") {
		t.Fatalf("a block with a transaction left out gives %v", err)
	}
	w.btc.prune(first.height) // It must not be needed again.
	listing := w.list(NewLedger(w.token, w.btc, w.Store))
	w.wantPayment(listing.Deposits, first, StateConfirming, "")
	w.wantPayment(listing.Deposits, second, StateConfirming, "")
}

func TestABlockFullOfDustDelaysNoDeposit(t *testing.T) {
	t.Parallel()
	w := newWorld(t, "never")
	var txs []*wire.MsgTx
	for range payments.ReviewBatch {
		txs = append(txs, w.btc.tx(w.deposit(bob, 300)...), w.btc.tx(wire.NewTxOut(300, w.token.contract.Custody)))
	}
	w.btc.mine(txs...)
	ledger, config := w.newLedger(t), w.completing()
	config.MinDeposit = 10_000
	w.keep(ledger, "never", config)
	deposit := w.confirm(w.deposit(alice, 10_000)...)
	w.wantSupply(10_000)
	listing, err := ledger.List(w.ctx, 5)
	check(t, err)
	w.wantPayment(listing.Deposits, deposit, StateMinted, "")
	if len(listing.Deposits) != 5 || len(listing.Refused) != 5 || !listing.Truncated {
		t.Errorf("a limit of 5 gives %d deposits and %d refused", len(listing.Deposits), len(listing.Refused))
	}
}
