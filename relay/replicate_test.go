package relay_test

import (
	"context"
	"errors"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/rlp"
	"github.com/ethereum/go-ethereum/rpc"
	"github.com/ethereum/go-ethereum/trie"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/contracts/testenv"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/sandbox"
)

func watching(t testing.TB, policy string) relay.Config {
	return relay.Config{Policy: named(t, policy), Watchers: []relay.Watcher{relay.WatchScripts(custody)}, SponsorAll: true}
}

func (w *world) gasSpent() (gas uint64) {
	for _, event := range w.events {
		if event.Receipt != nil {
			gas += event.Receipt.GasUsed
		}
	}
	return gas
}

func TestLookaheadReplicatesOnlyWatchedBlocks(t *testing.T) {
	inBothModes(t, func(t *testing.T, trust relay.Trust) {
		w := newWorld(t, trusting(trust, watching(t, "lookahead")))
		w.mine(5)
		_, height := w.pay()
		w.mine(5)
		w.drain()
		w.wantReplicas(height)
		w.wantCount(relay.EventCommit, 1)
		w.read(height, nil)
		w.wantAnswers(w.truth(height))
	})
}

type blockless struct {
	btc.Source
	err error
}

func (b blockless) Block(context.Context, chainhash.Hash) (*wire.MsgBlock, error) { return nil, b.err }

func TestLookaheadFallsBackToHistoryWithoutBlocks(t *testing.T) {
	for _, fault := range []error{btc.ErrPruned, errors.New("getblock is not allowed")} {
		w := newWorld(t, sandbox.Options{})
		config := watching(t, "lookahead")
		config.Bitcoin = blockless{w.bitcoin, fault}
		w.restart(config)
		_, height := w.pay()
		w.mine(8)
		w.drain()
		w.wantContractAt(9)
		w.wantReplicas()
		w.read(height, nil)
		w.drain()
		w.wantReplicas(height)
	}
}

// A deposit in every block, which is never read or is read with a carried proof.
func TestDustAndCarriedProofsDoNotRaiseCosts(t *testing.T) {
	gas := map[string]uint64{}
	for _, policy := range []string{"never", "auto", "lookahead", "always"} {
		w := newWorld(t, trusting(relay.TrustOwner, watching(t, policy)))
		for i := range 24 {
			_, height := w.pay()
			w.drain()
			if i%2 == 0 {
				proof, err := w.Relay.ProveHeader(t.Context(), height)
				w.check(err)
				_, err = w.send(1, w.reader, readerBinding.PackRead(height, 1, proof.Header[:], proof.Proof), nil)
				w.check(err)
			}
		}
		gas[policy] = w.gasSpent()
	}
	// Block times differ between runs, and with them the zero bytes of a few digests.
	const noise = 1_000
	if gas["auto"] > gas["never"]*101/100 || gas["lookahead"] > gas["always"]+noise || gas["always"] < gas["never"]*11/10 {
		t.Errorf("gas by policy: %v", gas)
	}
}

func TestPolicyStateSurvivesARestart(t *testing.T) {
	w := newWorld(t, trusting(relay.TrustOwner, watching(t, "auto")))
	deposit := func() (hit bool) {
		_, height := w.pay()
		w.mine(5)
		w.drain()
		w.read(height, nil)
		hits := len(w.eventsOf(relay.EventHit))
		w.drain()
		return len(w.eventsOf(relay.EventHit)) > hits
	}
	if deposit() {
		t.Fatal("auto replicated before it had seen any read")
	}
	for range 5 {
		deposit()
	}
	w.check(w.Relay.CatchUp(t.Context()))
	reads := len(w.eventsOf(relay.EventHit))
	w.restart(watching(t, "auto"))
	w.drain()
	if len(w.eventsOf(relay.EventHit)) != reads {
		t.Error("old reads were counted again")
	}
	if !deposit() {
		t.Error("auto forgot that deposits get read")
	}
}

func TestReplicaKeepsItsSlotUntilItGoesUnread(t *testing.T) {
	options := trusting(relay.TrustOwner, watching(t, "lookahead"))
	options.Deploy.PoolSize = 16
	w := newWorld(t, options)
	w.pay()
	w.mine(15)
	w.drain()
	w.read(1, nil)
	w.pay() // Block 17 wants the same slot.
	w.drain()
	w.wantReplicas(1)

	w.mine(15)
	w.drain()
	w.pay()
	w.drain()
	w.wantReplicas(33)
	commits := w.eventsOf(relay.EventCommit)
	if len(commits[len(commits)-1].Evicted) != 1 {
		t.Errorf("the last commit reports no eviction: %+v", commits[len(commits)-1])
	}
	w.read(1, nil) // An evicted header stays provable.
	w.drain()
	w.wantAnswers(w.truth(1, 1))
}

func TestStrangerRelaysWithoutReplicas(t *testing.T) {
	w := newWorld(t, sandbox.Options{})
	w.mine(5)
	w.check(w.another(relay.Config{Sender: w.Chain.Sender(2), Policy: named(t, "always")}).Drain(t.Context()))
	w.wantContractAt(5)
	w.wantReplicas()
}

func TestCommitShedsReplicasThatDoNotFit(t *testing.T) {
	options := trusting(relay.TrustOwner, watching(t, "always"))
	options.Deploy.PoolSize = relay.MaxPoolSize
	w := newWorld(t, options)
	w.mine(relay.MaxPoolSize)
	w.drain()
	w.wantContractAt(relay.MaxPoolSize)
	placed := len(w.eventsOf(relay.EventCommit)[0].Placed)
	if placed == 0 || placed == relay.MaxPoolSize {
		t.Fatalf("the first commit placed %d replicas", placed)
	}
}

// The costs that policies are given must stay near what receipts say.
func TestHeaderCostsMatchReceipts(t *testing.T) {
	for _, fork := range []eth.Schedule{eth.Osaka, eth.Amsterdam} {
		options := trusting(relay.TrustOwner, watching(t, "lookahead"))
		options.Chain.Fork, options.Deploy.PoolSize = fork, 16
		w := newWorld(t, options)
		lastGas := func() uint64 {
			w.events = nil
			w.drain()
			return w.gasSpent()
		}
		w.pay()
		w.mine(30)
		w.drain()
		for range 17 { // Use every slot of the request ring once.
			w.read(2, nil)
			w.restart(watching(t, "never"))
			w.drain()
		}
		miss := w.read(2, nil).GasUsed + lastGas()
		w.restart(watching(t, "lookahead"))
		w.mine(1)
		w.drain()
		w.mine(1)
		plain := lastGas()
		w.pay()
		w.drain()
		w.mine(15)
		w.drain()
		_, height := w.pay()
		place := lastGas() - plain
		w.mine(5)
		w.drain()
		miss -= w.read(height, nil).GasUsed

		costs := relay.HeaderCosts(fork)
		near := func(model, measured uint64) bool { return model*100 > measured*85 && model*100 < measured*115 }
		if !near(costs.Place, place) || !near(costs.Miss, miss) {
			t.Errorf("%s: the model has %+v, and receipts give Place %d, Miss %d", fork.Name, costs, place, miss)
		}
	}
}

// wantStorageWithin rebuilds the storage root from the first slots, which shows that no other is in use.
func (w *world) wantStorageWithin(slots int) {
	w.t.Helper()
	node, err := rpc.Dial(w.serve())
	w.check(err)
	defer node.Close()
	var account struct {
		StorageHash common.Hash
	}
	w.check(node.Call(&account, "eth_getProof", w.Contract.Address, []string{}, "latest"))
	rebuilt := trie.NewEmpty(nil)
	for slot := range slots {
		key := common.BigToHash(big.NewInt(int64(slot)))
		var value hexutil.Bytes
		w.check(node.Call(&value, "eth_getStorageAt", w.Contract.Address, key, "latest"))
		trimmed := common.TrimLeftZeroes(value)
		if len(trimmed) > 0 {
			encoded, err := rlp.EncodeToBytes(trimmed)
			w.check(err)
			rebuilt.MustUpdate(crypto.Keccak256(key[:]), encoded)
		}
	}
	if rebuilt.Hash() != account.StorageHash || account.StorageHash == types.EmptyRootHash {
		w.t.Fatalf("the contract uses storage beyond its first %d slots", slots)
	}
}

func TestSlowStorageStaysBounded(t *testing.T) {
	testenv.Slow(t)
	const headers, readsPerRound, rounds = 100_000, 40, 50
	inBothModes(t, func(t *testing.T, trust relay.Trust) {
		w := newWorld(t, trusting(trust, relay.Config{Policy: named(t, "memoryless"), SponsorAll: true}))
		random := rand.New(rand.NewPCG(1, 2))
		for range rounds {
			w.mine(headers / rounds)
			w.drain()
			for range readsPerRound {
				w.read(1+random.Uint32N(w.tip()-6), nil)
			}
			w.drain()
		}
		answered := len(w.logsOf(w.reader))
		if answered != readsPerRound*rounds {
			t.Fatalf("%d reads were answered", answered)
		}
		w.wantStorageWithin(relay.MaxPoolSize + 64)
	})
}
