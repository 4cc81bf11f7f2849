package tokens

import (
	"bytes"
	"context"
	"errors"
	"log/slog"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/tokens/internal/payments"
)

// keeperLog is a logger's output. The keeper is stepped by the test alone.
func keeperLog() (*slog.Logger, *bytes.Buffer) {
	var text bytes.Buffer
	return slog.New(slog.NewTextHandler(&text, nil)), &text
}

// runKeeper steps a keeper until it rests.
func (w *world) runKeeper(keeper *Keeper) {
	w.t.Helper()
	for worked := true; worked; {
		var err error
		worked, err = keeper.Step(w.ctx, w.Relay)
		check(w.t, err)
	}
}

func (w *world) newKeeper(ledger *Ledger, config KeeperConfig) *Keeper {
	config.Now = func() time.Time { return w.now }
	return NewKeeper(ledger, config)
}

func TestCallsGrowLinearlyWithABatchAndNotWithWhatIsSettled(t *testing.T) {
	w := addressWorld(t, "never", Terms{})
	g := w.gateway(t, false)
	ledger := w.ledgerThrough(t, g)
	logger, log := keeperLog()
	keeper := w.newKeeper(ledger, KeeperConfig{Sender: w.Chain.Sender(keeperAccount), Logger: logger})
	callsOf := func(do func()) int64 {
		before := g.calls.Load()
		do()
		return g.calls.Load() - before
	}
	var batch, idle []int64
	for _, size := range []int{10, 40} {
		var outputs []*wire.TxOut
		for i := range size {
			account := common.Address{byte(size), byte(i)}
			w.watch(ledger, account)
			outputs = append(outputs, w.pay(account, 50_000))
		}
		w.confirm(outputs...)
		batch = append(batch, callsOf(func() { w.runKeeper(keeper) }))

		w.list(ledger)
		again := callsOf(func() { w.list(ledger) })
		if again != 0 {
			t.Errorf("a second listing in one block makes %d calls", again)
		}
		for range 2 {
			check(t, w.Chain.Finalize())
			w.now = w.now.Add(payments.LongestPause)
			w.runKeeper(keeper)
		}
		w.advance(1)
		idle = append(idle, callsOf(func() { w.runKeeper(keeper) }))
	}
	w.wantSupply(50 * 40_000)
	if batch[1] > 4*batch[0] || idle[1] != idle[0] || strings.Contains(log.String(), "WARN") {
		t.Errorf("the batches took %v calls and the idle blocks %v, with the log:\n%s", batch, idle, log)
	}
}

func TestARegisteredAccountOutlivesTheStore(t *testing.T) {
	w := addressWorld(t, "never", Terms{})
	folder, account := t.TempDir(), common.Address{1}
	w.watch(NewLedgerWithBook(w.token, w.Bitcoin, emptyStore(t), folder), account)
	w.mine(w.pay(account, 50_000))
	w.advance(150)
	w.runKeeper(w.newKeeper(NewLedgerWithBook(w.token, w.Bitcoin, emptyStore(t), folder), w.completing()))
	w.wantBalance(account, 40_000)
}

func TestASpareKeeperStandsBy(t *testing.T) {
	t.Parallel()
	w := newWorld(t, "never")
	config := w.completing()
	config.Standby = 5 * time.Minute
	spare := w.newKeeper(w.newLedger(t), config)
	taken := w.mine(w.deposit(alice, 50_000)...)
	w.confirm(w.deposit(bob, 70_000)...)
	for _, pause := range []time.Duration{0, config.Standby - time.Second} {
		w.now = w.now.Add(pause)
		w.runKeeper(spare)
		w.wantSupply(0)
	}
	w.must(w.carried(w.token.Mint, taken))
	w.now = w.now.Add(time.Second)
	w.runKeeper(spare)
	w.wantSupply(120_000)
}

func TestAnUnburnedPayoutSoundsAnAlarmAndCanBeBurnedWithoutMints(t *testing.T) {
	t.Parallel()
	w, node := startEmbeddedCustody(t)
	w.mint(alice, 400_000)
	redemption := w.redeemFinally(1, 50_000)
	node.Send(w.sign(w.build(PayoutOptions{FeeRate: 1}, 1).PSBT))
	node.Pay(w.deposit(bob, 70_000)...)
	node.Mine(1)
	unburned := w.reserves().Unburned
	if len(unburned) != 0 {
		t.Errorf("%v could not be burned yet", unburned)
	}
	w.bury()
	logger, log := keeperLog()
	watcher := w.newKeeper(w.newLedger(t), KeeperConfig{Logger: logger})
	for range 30 {
		w.now = w.now.Add(time.Minute)
		w.runKeeper(watcher)
	}
	unburned = w.reserves().Unburned
	if !slices.Equal(unburned, []uint32{1}) || !strings.Contains(log.String(), "nobody has burned") {
		t.Errorf("%v are unburned, and the log has:\n%s", unburned, log)
	}
	w.runKeeper(w.newKeeper(w.newLedger(t), KeeperConfig{Sender: w.Chain.Sender(keeperAccount), BurnsOnly: true}))
	w.wantStatus(redemption, StatusBurned)
	w.wantBalance(w.account(bob), 0)
}

// moodyNode is a Bitcoin node that can be away, or fail to show its mempool.
type moodyNode struct {
	btc.Source
	away, mempool error
}

func (n *moodyNode) Tip(ctx context.Context) (uint32, chainhash.Hash, error) {
	if n.away != nil {
		return 0, chainhash.Hash{}, n.away
	}
	return n.Source.Tip(ctx)
}

func (n *moodyNode) Mempool(context.Context) ([]chainhash.Hash, error) { return nil, n.mempool }

func (*moodyNode) MempoolTxs(context.Context, []chainhash.Hash) ([]*wire.MsgTx, error) {
	return nil, nil
}

func TestWhatNoNodeCanShowIsListedAsUnknown(t *testing.T) {
	w := fundedWorld(t, "never")
	redemption := w.redeem(alice, regtestAddress(0, 1), 50_000)
	check(t, w.Chain.Finalize())
	node := &moodyNode{Source: w.btc}
	ledger := NewLedger(w.token, node, emptyStore(t))
	check(t, ledger.CatchUp(w.ctx, nil))
	w.wantNewest(ledger, StatePayable, "")
	node.mempool = errors.New("a reply of no known kind")
	w.wantNewest(ledger, StateUnknown, "mempool")
	node.mempool = errors.ErrUnsupported
	listing := w.list(ledger)
	if len(listing.Offers) != 0 || len(listing.Unknown) != 1 {
		t.Errorf("with a hidden mempool, the listing is %+v", listing)
	}

	node.mempool, node.away = nil, btc.ErrUnavailable
	w.mine(w.payout(redemption)...)
	w.advance(testPayoutBlocks + DefaultConfirmations)
	listing = w.wantNewest(ledger, StateUnknown, "does not answer")
	if len(listing.Unknown) != 1 {
		t.Errorf("with the node away, %q is unknown", listing.Unknown)
	}
	node.away = nil
	w.wantNewest(ledger, StatePaid, "")
}

func TestAKeeperStepsBesideListingsAndTheRelay(t *testing.T) {
	w := addressWorld(t, "never", Terms{})
	ledger := w.newLedger(t)
	keeper := NewKeeper(ledger, w.completing())
	check(t, w.Restart(w.ctx, relay.Config{Policy: policyNamed(t, "lookahead"), Watchers: []relay.Watcher{keeper}}))
	w.watch(ledger, w.account(alice))
	for range 4 {
		w.mine(w.pay(w.account(alice), 50_000))
	}
	w.btc.skip(DefaultConfirmations)
	var others sync.WaitGroup
	for range 3 {
		others.Go(func() {
			_, err := ledger.List(w.ctx, 10)
			if err != nil {
				t.Error(err)
			}
		})
	}
	others.Go(func() { _, _ = keeper.Step(w.ctx, w.Relay) }) // Its proofs may expire under it.
	w.sync()
	others.Wait()
	w.runKeeper(NewKeeper(ledger, w.completing()))
	w.wantSupply(4 * 40_000)
}
