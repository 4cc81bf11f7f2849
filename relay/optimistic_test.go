package relay_test

import (
	"encoding/binary"
	"math/big"
	"slices"
	"testing"

	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/contracts/optimisticbind"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/sandbox"
)

const liar, watcher = 2, 3

var claimsBinding = optimisticbind.NewOptimisticRelay()

func newOptimisticWorld(t *testing.T) *world {
	t.Parallel()
	w := newWorld(t, sandbox.Options{Deploy: relay.DeployOptions{Trust: relay.TrustOptimistic}})
	w.mine(10)
	w.settle()
	return w
}

// settle wants the relay to reach Bitcoin's tip.
func (w *world) settle() {
	w.t.Helper()
	w.check(w.Settle(w.t.Context()))
	if got := w.Relay.Status(); got.Height != w.tip() || got.Hash != w.headers[w.tip()].Hash() {
		w.t.Fatalf("the relay is at %d %s (%s), want block %d", got.Height, got.Hash, got.Notice, w.tip())
	}
}

func (w *world) claimState(account int) optimisticbind.StateOutput {
	reply, err := w.Chain.Client().Call(w.t.Context(), w.Contract.Address, claimsBinding.PackState(w.Chain.Sender(account).Address()))
	w.check(err)
	state, err := claimsBinding.UnpackState(reply)
	w.check(err)
	return state
}

func (w *world) latestClaim() (claim *big.Int, slot uint32) {
	ring := w.claimState(0).Ring
	for slot < 2 && ring[slot+1].Bit(0) == ring[0].Bit(0) {
		slot++
	}
	return ring[slot], slot
}

// lie claims a digest that opens to nothing.
func (w *world) lie(height uint32) {
	_, err := w.send(liar, w.Contract.Address, claimsBinding.PackPostBond(), w.Contract.Bond)
	w.check(err)
	base, slot := w.latestClaim()
	posted := [32]byte{1}
	binary.BigEndian.PutUint32(posted[20:], height)
	binary.BigEndian.PutUint32(posted[28:], slot<<16|uint32(w.claimState(liar).TimeWorkSeatOwed[2].Uint64()))
	_, err = w.send(liar, w.Contract.Address, claimsBinding.PackClaim(new(big.Int).SetBytes(posted[:]), new(big.Int).Rsh(base, 96)), nil)
	w.check(err)
}

func (w *world) passWindows(count int, r *relay.Relay) {
	for range 2 * count {
		w.check(r.CatchUp(w.t.Context()))
		w.check(w.Chain.AdvanceTime(w.Contract.ChallengeWindow / 2))
	}
}

func TestClaimedPaymentsVerifyAcrossRetargetsAndReorgs(t *testing.T) {
	w := newOptimisticWorld(t)
	txid, height := w.pay()
	w.settle()
	for _, grow := range []func(){func() { w.mine(5) }, func() { w.mine(2025) }, func() { w.reorg(40, 41) }} {
		grow()
		w.check(w.Relay.Sync(t.Context()))
		proof, err := w.Relay.ProveTx(t.Context(), txid, height)
		w.check(err)
		w.check(w.Contract.VerifyTx(t.Context(), proof, 6))
		w.settle()
	}
	w.read(height, ampleFee)
	w.settle()
	w.wantAnswers(w.truth(height))
}

func TestOneWatcherStopsAFalseClaimAndPaysNothingForTrueOnes(t *testing.T) {
	w := newOptimisticWorld(t)
	guard := w.another(relay.Config{Role: relay.RoleWatcher, Sender: w.Chain.Sender(watcher)})
	w.mine(2)
	w.drain()
	w.passWindows(1, guard)
	if gas := w.Chain.Sender(watcher).Spent().Gas; gas != 0 {
		t.Fatalf("the watcher spent %d gas on a true claim", gas)
	}
	w.lie(w.tip() + 100)
	w.passWindows(6, guard)
	if got := guard.Status().Height; got != w.tip() || w.claimState(liar).TimeWorkSeatOwed[2].Sign() != 0 {
		t.Fatalf("the relay is at %d, want %d and the liar without its bond", got, w.tip())
	}
}

func TestOnePartyUndoesAFalseClaimThatPassed(t *testing.T) {
	w := newOptimisticWorld(t)
	w.lie(w.tip() + 100)
	w.check(w.Chain.AdvanceTime(w.Contract.ChallengeWindow))
	w.passWindows(6, w.Relay)
	w.settle()
}

func TestClaimerKeepsItsBondThoughBitcoinLeavesItsClaim(t *testing.T) {
	w := newOptimisticWorld(t)
	w.mine(3)
	w.drain()
	claim, _ := w.latestClaim()
	deposit := new(big.Int).Rsh(new(big.Int).Mul(w.Contract.Bond, big.NewInt(3+33)), 12)
	_, err := w.send(liar, w.Contract.Address, claimsBinding.PackDispute(claim), deposit)
	w.check(err)
	w.reorg(2, 3)
	w.passWindows(5, w.Relay)
	w.settle()
	_, err = w.Contract.WithdrawBond(t.Context(), w.Chain.Sender(0))
	w.check(err)
}

func TestTinyClaimsCannotHoldTheRelayUp(t *testing.T) {
	w := newOptimisticWorld(t)
	slow := w.another(relay.Config{Sender: w.Chain.Sender(liar), Schedule: relay.Schedule{Batch: 1}})
	w.mine(10)
	for range 2 {
		w.check(w.Chain.AdvanceTime(w.Contract.ChallengeWindow))
		w.check(slow.CatchUp(t.Context()))
		w.drain()
	}
	if got := w.Relay.Status().Height; got != w.tip() {
		t.Fatalf("a window after the first tiny claim the relay is at %d, want %d", got, w.tip())
	}
}

func TestWatcherWithAStuckNodeStopsDisputing(t *testing.T) {
	w := newOptimisticWorld(t)
	network, err := w.bitcoin.Network(t.Context())
	w.check(err)
	stuck := regtest.NewPlayback(network, 0, slices.Clone(w.headers), nil)
	var stakes int
	guard := w.another(relay.Config{Role: relay.RoleWatcher, Bitcoin: stuck, Sender: w.Chain.Sender(watcher), Observer: func(event relay.Event) {
		if event.Kind == relay.EventStake {
			stakes++
		}
	}})
	for range 6 {
		w.mine(1)
		w.drain()
		w.passWindows(1, guard)
		w.settle()
	}
	if stakes != 2 {
		t.Fatalf("the watcher put up %d deposits, want 2", stakes)
	}
}

func TestForkFromACheckpointUndoesLiesThatFillTheRing(t *testing.T) {
	w := newOptimisticWorld(t)
	w.mine(2030)
	w.settle()
	for i := range uint32(3) {
		w.lie(w.tip() + 1 + i)
		w.check(w.Chain.AdvanceTime(w.Contract.ChallengeWindow))
		_, err := w.Contract.WithdrawBond(t.Context(), w.Chain.Sender(liar))
		w.check(err)
	}
	w.mine(4)
	w.settle()
}

func TestClaimedBlocksAreReplicated(t *testing.T) {
	w := newOptimisticWorld(t)
	w.restart(relay.Config{Policy: named(t, "always")})
	w.mine(7)
	w.settle()
	w.read(w.tip()-5, nil)
	w.wantAnswers(w.truth(w.tip() - 5))
}
