package relay_test

import (
	"testing"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/sandbox"
)

// followClaims keeps to the schedule while one window passes, and returns the gas that the relay spent.
func (w *world) followClaims() uint64 {
	w.events = nil
	w.drain()
	w.check(w.Chain.AdvanceTime(w.Contract.ChallengeWindow))
	w.drain()
	return w.gasSpent()
}

func newOnDemandWorld(t *testing.T, policy string, fork eth.Schedule) *world {
	options := sandbox.Options{Deploy: relay.DeployOptions{Trust: relay.TrustOptimistic, PoolSize: 16}, Relay: watching(t, policy)}
	options.Chain.Fork, options.Relay.Schedule.OnDemand = fork, true
	return newWorld(t, options)
}

func TestOnDemandAPaymentIsClaimedOnceAtItsFirstConfirmation(t *testing.T) {
	t.Parallel()
	w := newOnDemandWorld(t, "never", eth.Osaka)
	w.mine(10)
	gas := w.followClaims()
	if gas != 0 {
		t.Fatalf("with nothing to read, the relay spent %d gas", gas)
	}
	txid, height := w.pay()
	w.followClaims()
	w.mine(5)
	gas = w.followClaims()
	if gas != 0 || w.Relay.Status().Height != height {
		t.Fatalf("the confirmations cost %d gas, and the relay is at %d, want %d", gas, w.Relay.Status().Height, height)
	}
	proof, err := w.Relay.ProveTx(t.Context(), txid, height)
	w.check(err)
	w.check(w.Contract.VerifyTx(t.Context(), proof, 6))
}

func TestAutoLearnsFromMissesWhoseConfirmationsAreNeverClaimed(t *testing.T) {
	t.Parallel()
	w := newOnDemandWorld(t, "auto", eth.Osaka)
	var hit bool
	for range 4 {
		_, height := w.pay()
		w.followClaims()
		w.mine(5)
		w.drain()
		answered := len(w.logsOf(w.reader))
		w.read(height, ampleFee)
		hit = len(w.logsOf(w.reader)) > answered
		w.drain()
	}
	if !hit {
		t.Error("the fourth read still missed")
	}
}

func TestOptimisticCostsMatchReceipts(t *testing.T) {
	t.Parallel()
	for _, fork := range []eth.Schedule{eth.Osaka, eth.Amsterdam} {
		w := newOnDemandWorld(t, "lookahead", fork)
		var place uint64
		var height uint32
		for range 2 { // The second replica reuses the first one's slot.
			w.mine(10)
			_, height = w.pay()
			w.followClaims()
			w.mine(5)
			place = w.followClaims()
		}
		hit := w.read(height, nil).GasUsed
		w.restart(watching(t, "never"))
		w.followClaims()
		var miss uint64
		for range 17 { // The last request reuses a slot of the ring.
			miss = w.read(height-1, nil).GasUsed + w.followClaims() - hit
		}
		written, read := relay.TrustOptimistic.Costs(fork, 1)
		near := func(model, measured uint64) bool { return model*100 > measured*85 && model*100 < measured*115 }
		if !near(written.Place, place) || !near(written.Miss, miss) || read.Place != relay.HeaderCosts(fork).Place {
			t.Errorf("%s: the model has %+v and %+v, and receipts give Place %d, Miss %d", fork.Name, written, read, place, miss)
		}
	}
}
