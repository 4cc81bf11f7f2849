package tokens

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"os/exec"
	"path/filepath"
	"sync"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/contracts/testenv"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/api"
	"github.com/grubrelay/grubrelay/relay/sandbox"
)

const smallPool = 16

// dearDataWorld replicates every header in a small pool, and shortens its proofs.
func dearDataWorld(t *testing.T) *world {
	t.Helper()
	t.Parallel()
	chain := newBitcoin()
	w := startWorld(t, sandbox.Options{
		Bitcoin: namedRegtest{chain},
		Deploy:  relay.DeployOptions{PoolSize: smallPool},
		Relay:   relay.Config{Policy: policyNamed(t, "always"), DataPrice: func() float64 { return 200 }},
	})
	w.btc = chain
	return w
}

// namedRegtest gives a generated chain the genesis by which the TypeScript client knows its network.
type namedRegtest struct{ *bitcoin }

func (namedRegtest) Network(context.Context) (btc.Network, error) { return btc.Regtest, nil }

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

// nodeThatEvicts serves the chain, and evicts every replica when the first transaction is about to be signed.
func (w *world) nodeThatEvicts(t *testing.T) string {
	address, err := w.Chain.Serve("127.0.0.1:0")
	check(t, err)
	target, err := url.Parse(address)
	check(t, err)
	node, evict := httputil.NewSingleHostReverseProxy(target), sync.OnceFunc(w.evictAll)
	server := httptest.NewServer(http.HandlerFunc(func(reply http.ResponseWriter, request *http.Request) {
		body, _ := io.ReadAll(request.Body) // The node refuses what is cut short.
		if bytes.Contains(body, []byte("eth_estimateGas")) || bytes.Contains(body, []byte("eth_fillTransaction")) {
			evict()
		}
		request.Body = io.NopCloser(bytes.NewReader(body))
		node.ServeHTTP(reply, request)
	}))
	t.Cleanup(server.Close)
	return server.URL
}

func (w *world) wantRequests(want uint64) {
	w.t.Helper()
	have, err := eth.View(w.ctx, w.Chain.Client(), w.Contract.Address, relayABI.PackRequestCount(), relayABI.UnpackRequestCount)
	check(w.t, err)
	if have != want {
		w.t.Fatalf("%d requests were made, want %d", have, want)
	}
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
	wantError(t, err, "use another provider")
	fetch.Prover = laggingProver{provider, false}
	minted := w.must(w.token.MintTx(w.ctx, w.Chain.Sender(alice), deposit.txid, fetch))
	if minted.Path != PathCarried || minted.Amount != 100_000 || minted.TxID != deposit.txid {
		t.Errorf("the mint did %+v", minted)
	}
	w.wantRequests(0)

	redemption := w.redeem(alice, regtestAddress(0, 1), 50_000)
	payout := w.confirm(w.payout(redemption)...)
	client, err := eth.Dial(eth.Config{URLs: []string{w.nodeThatEvicts(t)}})
	check(t, err)
	defer client.Close()
	sender := eth.NewSender(client, w.Chain.Signer(bob), eth.SenderConfig{})
	w.must(w.token.BurnTx(w.ctx, sender, payout.txid, Fetch{Prover: provider, Height: payout.height}))
	w.wantStatus(redemption, StatusBurned)
	w.wantRequests(1)
}

func TestTheTypeScriptClientGoesOnWithTheWholeProofWhenAReplicaIsEvicted(t *testing.T) {
	tsx, err := filepath.Abs(testenv.Tool(t, "client/node_modules/.bin/tsx"))
	check(t, err)
	w := dearDataWorld(t)
	w.fund(alice, 100_000)
	redemption := w.redeem(alice, regtestAddress(0, 1), 50_000)
	deposit := w.confirm(w.deposit(bob, 30_000)...)
	payout := w.confirm(w.payout(redemption)...)

	// The provider lags: unless asked for the whole proof, it repeats what it said while both blocks had replicas.
	provider, earlier := api.Handler(w.Relay, 0), http.NewServeMux()
	for _, tx := range []mined{deposit, payout} {
		path, said := fmt.Sprintf("/v1/transactions/%s/proof", tx.txid), httptest.NewRecorder()
		provider.ServeHTTP(said, httptest.NewRequestWithContext(w.ctx, http.MethodGet, fmt.Sprintf("%s?height=%d", path, tx.height), nil))
		earlier.HandleFunc(path, func(reply http.ResponseWriter, request *http.Request) {
			if request.URL.Query().Has("whole") {
				provider.ServeHTTP(reply, request)
			} else {
				_, _ = reply.Write(said.Body.Bytes()) // The client reports a reply that is cut short.
			}
		})
	}
	server := httptest.NewServer(earlier)
	defer server.Close()

	// The burn loses its replica after it was checked, and the mint before.
	script := exec.CommandContext(w.ctx, tsx, "test/burn-and-mint.ts", w.nodeThatEvicts(t), server.URL, w.token.Address().Hex(),
		hexutil.Encode(crypto.FromECDSA(w.Chain.Key(bob))), payout.txid.String(), deposit.txid.String())
	script.Dir = "client"
	minted, err := script.CombinedOutput()
	if err != nil || string(minted) != "30000" {
		t.Fatalf("%v: %s", err, minted)
	}
	w.wantStatus(redemption, StatusBurned)
	w.wantRequests(1)
}

// readCounter counts the proofs that a daemon would show its policy as reads.
type readCounter struct {
	relay.Prover
	reads int
}

func (c *readCounter) ProveHeader(ctx context.Context, height uint32) (relay.HeaderProof, error) {
	if !relay.WantsWholeProof(ctx) {
		c.reads++
	}
	return c.Prover.ProveHeader(ctx, height)
}

func TestOnlyAKeepersMintCountsAsARead(t *testing.T) {
	w := startWorld(t, sandbox.Options{Deploy: relay.DeployOptions{Trust: relay.TrustOptimistic}})
	w.confirm(w.deposit(alice, 100_000)...)
	prover := &readCounter{Prover: w.Relay}
	w.wantBatches(w.keeperSends(w.newKeeper(w.newLedger(t), w.completing()), prover), 1)
	if prover.reads != 1 {
		t.Errorf("the policy would count %d reads", prover.reads)
	}
}
