package relay_test

import (
	"testing"

	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/sandbox"
)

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
	got := w.Relay.Status()
	if got.Height != w.tip() || got.Hash != w.headers[w.tip()].Hash() {
		w.t.Fatalf("the relay is at %d %s (%s), want block %d", got.Height, got.Hash, got.Notice, w.tip())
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

func TestClaimedBlocksAreReplicated(t *testing.T) {
	w := newOptimisticWorld(t)
	w.restart(relay.Config{Policy: named(t, "always")})
	w.mine(7)
	w.settle()
	w.read(w.tip()-5, nil)
	w.wantAnswers(w.truth(w.tip() - 5))
}
