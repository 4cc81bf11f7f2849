package tokens

import (
	"context"
	"net/http/httptest"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/api"
	"github.com/grubrelay/grubrelay/relay/sandbox"
)

const smallPool = 16

// dearDataWorld replicates every header in a small pool, and shortens its proofs.
func dearDataWorld(t *testing.T) *world {
	t.Helper()
	t.Parallel()
	return startWorld(t, sandbox.Options{
		Deploy: relay.DeployOptions{PoolSize: smallPool},
		Relay:  relay.Config{Policy: policyNamed(t, "always"), DataPrice: func() float64 { return 200 }},
	})
}

// laggingProver has not seen the evictions, and so shortens whatever is not asked for whole. A stubborn one shortens that too.
type laggingProver struct {
	relay.Prover
	stubborn bool
}

func (p laggingProver) ProveHeader(ctx context.Context, height uint32) (relay.HeaderProof, error) {
	proof, err := p.Prover.ProveHeader(ctx, height)
	if p.stubborn || !relay.WantsWholeProof(ctx) {
		proof.Proof = nil
	}
	return proof, err
}

func (p laggingProver) ProveTx(ctx context.Context, txid chainhash.Hash, height uint32) (relay.TxProof, error) {
	proof, err := p.Prover.ProveTx(ctx, txid, height)
	proof.HeaderProof = nil
	return proof, err
}

// evictAll goes round the pool twice, since a replica that was read holds its slot for the first.
func (w *world) evictAll() {
	w.advance(smallPool)
	w.advance(smallPool)
}

// evictingAt evicts every replica just after it has served the shortened proof of a height.
func (w *world) evictingAt(height uint32) relay.Prover {
	return &meddlingProver{laggingProver{Prover: w.Relay}, height, func() {
		if len(w.prove(mined{w.btc.blocks[w.btc.states[height].Hash].Transactions[1].TxHash(), height}).HeaderProof) != 0 {
			w.t.Fatalf("block %d has no replica to lose", height)
		}
		w.evictAll()
	}}
}

func TestTheKeeperGoesOnWithTheWholeProofWhenAReplicaIsEvicted(t *testing.T) {
	w := dearDataWorld(t)
	ledger := w.newLedger(t)
	keeper := w.newKeeper(ledger, w.completing())
	alone := w.confirm(w.deposit(alice, 100_000)...)
	w.wantBatches(w.keeperSends(keeper, w.evictingAt(alone.height)), 1, 1)
	w.wantSupply(100_000)

	w.mine(w.deposit(alice, 20_000)...)
	last := w.confirm(w.deposit(bob, 30_000)...)
	w.wantBatches(w.keeperSends(keeper, w.evictingAt(last.height)), 2, 2)
	w.wantSupply(150_000)

	payout := w.confirm(w.payout(w.redeem(alice, regtestAddress(0, 1), 50_000))...)
	w.wantBatches(w.keeperSends(keeper, w.evictingAt(payout.height)), 1, 1)
	w.wantSupply(100_000)
}

func TestMintTxAndBurnTxGoOnWithTheWholeProofWhenAReplicaIsEvicted(t *testing.T) {
	w := dearDataWorld(t)
	server := httptest.NewServer(api.Handler(w.Relay, 0))
	defer server.Close()
	provider, err := api.NewClient(server.URL)
	check(t, err)
	deposit := w.confirm(w.deposit(alice, 100_000)...)
	short, err := provider.ProveTx(w.ctx, deposit.txid, deposit.height)
	check(t, err)
	whole, err := provider.ProveTx(relay.WithWholeProof(w.ctx), deposit.txid, deposit.height)
	check(t, err)
	if len(short.HeaderProof) != 0 || len(whole.HeaderProof) == 0 {
		t.Fatalf("the provider's header proofs have %d bytes, and %d when asked for whole", len(short.HeaderProof), len(whole.HeaderProof))
	}
	w.evictAll()

	fetch := Fetch{Prover: laggingProver{provider, true}, Height: deposit.height}
	_, err = w.token.MintTx(w.ctx, w.Chain.Sender(alice), deposit.txid, fetch)
	wantError(t, err, "replica was evicted")
	fetch.Prover = laggingProver{provider, false}
	minted := w.must(w.token.MintTx(w.ctx, w.Chain.Sender(alice), deposit.txid, fetch))
	if minted.Path != PathCarried || minted.Amount != 100_000 || minted.TxID != deposit.txid {
		t.Errorf("the mint did %+v", minted)
	}

	redemption := w.redeem(alice, regtestAddress(0, 1), 50_000)
	payout := w.confirm(w.payout(redemption)...)
	w.evictAll()
	fetch.Height = payout.height
	w.must(w.token.BurnTx(w.ctx, w.Chain.Sender(alice), payout.txid, fetch))
	w.wantStatus(redemption, StatusBurned)
}
