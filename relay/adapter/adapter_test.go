package adapter_test

import (
	"errors"
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/contracts/adapterbind"
	"github.com/grubrelay/grubrelay/contracts/relaybind"
	"github.com/grubrelay/grubrelay/contracts/release"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/adapter"
	"github.com/grubrelay/grubrelay/relay/internal/factsbind"
	"github.com/grubrelay/grubrelay/relay/sandbox"
)

var (
	peerABI = factsbind.NewPeerConsumer()
	shop    = []byte{0x51}
	kinds   = []adapter.Kind{adapter.Prism, adapter.BOB}
)

func must[T any](value T, err error) T {
	check(err)
	return value
}

func check(err error) {
	if err != nil {
		panic(err)
	}
}

// world has a relay with an adapter of each kind, and a consumer that knows only the peers' interfaces.
type world struct {
	*sandbox.Sandbox
	t        *testing.T
	node     *regtest.Node
	adapters map[adapter.Kind]*adapter.Adapter
	consumer common.Address
}

func newWorld(t *testing.T, trust relay.Trust) *world {
	w := &world{t: t, node: must(regtest.NewNode()), adapters: map[adapter.Kind]*adapter.Adapter{}}
	t.Cleanup(func() { check(w.node.Close()) })
	w.Sandbox = must(sandbox.Start(t.Context(), sandbox.Options{Bitcoin: w.node, Deploy: relay.DeployOptions{Trust: trust}}))
	t.Cleanup(func() { check(w.Close()) })
	for _, kind := range kinds {
		w.adapters[kind] = must(adapter.Attach(t.Context(), w.Contract, w.create(must(adapter.DeployTx(t.Context(), w.Contract, kind, 0)))))
	}
	w.consumer = w.create(eth.Tx{Data: common.FromHex(factsbind.PeerConsumerMetaData.Bin)})
	return w
}

func (w *world) create(tx eth.Tx) common.Address {
	return must(w.Chain.Sender(1).Send(w.t.Context(), tx)).ContractAddress
}

// startRecording restarts the daemon, which then records the blocks that pay a script.
func (w *world) startRecording(script []byte) {
	config := relay.Config{
		Bitcoin: w.node, Contract: w.Contract, Store: w.Store, Sender: w.Chain.Sender(0), Watchers: []relay.Watcher{relay.WatchScripts(script)},
	}
	for _, kind := range kinds {
		config.Tasks = append(config.Tasks, must(w.adapters[kind].Recorder(w.t.Context(), config, string(script))))
	}
	check(w.Restart(w.t.Context(), config))
}

// pay returns the proof of a new payment with six confirmations.
func (w *world) pay(script []byte) relay.TxProof {
	txid := must(w.node.Pay(wire.NewTxOut(5000, script)))
	must(w.node.Mine(6))
	check(w.Settle(w.t.Context()))
	return must(w.Relay.ProveTx(w.t.Context(), txid, 0))
}

func (w *world) record(proof relay.TxProof) {
	for _, kind := range kinds {
		receipt := must(w.adapters[kind].Record(w.t.Context(), w.Chain.Sender(1), w.Relay, proof.Height))
		w.t.Logf("a record in the %s adapter: %d gas", kind, receipt.GasUsed) // For docs/adapters.md.
	}
}

func (w *world) reorg(depth int, fate regtest.TxFate) {
	must(w.node.Reorg(depth, depth+1, fate))
	check(w.Settle(w.t.Context()))
}

func (w *world) call(to common.Address, data []byte) ([]byte, error) {
	result, err := w.Chain.Client().Call(w.t.Context(), to, data)
	return result, eth.Explain(err, &factsbind.PeerConsumerMetaData, &adapterbind.BobAdapterMetaData, &relaybind.PowRelayMetaData)
}

func branchOf(proof relay.TxProof) (branch []byte) {
	for _, node := range proof.Branch {
		branch = append(branch, node[:]...)
	}
	return branch
}

func (w *world) viaPrism(proof relay.TxProof, confirmations int64) ([]byte, error) {
	prism := w.adapters[adapter.Prism].Address
	return w.call(w.consumer, peerABI.PackViaPrism(prism, big.NewInt(int64(proof.Height)), proof.Header[:], big.NewInt(confirmations)))
}

func (w *world) viaBob(proof relay.TxProof, branch []byte, index int64, onTop uint8) error {
	bob := w.adapters[adapter.BOB].Address
	_, err := w.call(w.consumer, peerABI.PackViaBob(bob, proof.Header[:], branch, proof.TxID(), big.NewInt(index), onTop))
	return err
}

// expect checks that both adapters confirm a payment so many times, or that neither does.
func (w *world) expect(want bool, proof relay.TxProof, confirmations uint8) {
	w.t.Helper()
	_, prismErr := w.viaPrism(proof, int64(confirmations))
	bobErr := w.viaBob(proof, branchOf(proof), int64(proof.Index), confirmations-1)
	if (prismErr == nil) != want || (bobErr == nil) != want {
		w.t.Fatalf("block %d with %d confirmations: Prism gives %v, and BOB %v", proof.Height, confirmations, prismErr, bobErr)
	}
}

func TestARecordAnswersUntilAReorgRemovesItsBlock(t *testing.T) {
	for _, trust := range []relay.Trust{relay.TrustPoW, relay.TrustOwner, relay.TrustOptimistic} {
		t.Run(string(trust), func(t *testing.T) {
			w := newWorld(t, trust)
			older, newer := w.pay(shop), w.pay(shop)
			w.expect(false, newer, 1)
			w.record(older)
			w.record(newer)
			w.expect(true, newer, 6)
			w.expect(false, newer, 7)
			tip := must(w.Relay.Header(newer.Height + 5))
			late := must(peerABI.UnpackViaPrism(must(w.viaPrism(newer, 6)))).Int64() - int64(tip.Time())
			if late < -300 || late > 300 {
				t.Errorf("the tip's time is %d s off", late)
			}

			w.reorg(6, regtest.RemineTxs)
			w.expect(false, newer, 1)
			for range 3 { // The heads that saw the reorg are overwritten.
				w.pay([]byte{0x52})
			}
			w.expect(false, newer, 1)
			// A false claim could have lied about the blocks below the fork too.
			w.expect(trust != relay.TrustOptimistic, older, 6)
			again := must(w.Relay.ProveTx(t.Context(), newer.TxID(), 0))
			w.record(again)
			w.expect(true, again, 6)
			w.expect(false, newer, 1)
		})
	}
}

func TestTheDaemonRecordsTheBlocksThatPayAndNoOthers(t *testing.T) {
	for _, trust := range []relay.Trust{relay.TrustPoW, relay.TrustOptimistic} {
		t.Run(string(trust), func(t *testing.T) {
			w := newWorld(t, trust)
			before := w.pay(shop)
			w.startRecording(shop)
			unwatched, paid := w.pay([]byte{0x52}), w.pay(shop)
			w.expect(true, before, 6)
			w.expect(false, unwatched, 1)
			w.expect(true, paid, 6)

			w.startRecording(shop)
			w.reorg(6, regtest.RemineTxs)
			w.expect(false, paid, 1)
			w.expect(true, must(w.Relay.ProveTx(t.Context(), paid.TxID(), 0)), 6)
			for range 4 { // The relay remembers no more, so the first record lapses and is renewed.
				w.reorg(1, regtest.RemineTxs)
			}
			w.expect(true, before, 6)
			if worked, err := w.Relay.Step(t.Context()); worked || err != nil {
				t.Errorf("with nothing to do, a step gives %v, %v", worked, err)
			}

			w.startRecording([]byte{0x52})
			check(w.Settle(t.Context()))
			w.expect(true, unwatched, 6)
		})
	}
}

func TestOnlyAProvenBlockIsRecorded(t *testing.T) {
	w := newWorld(t, relay.TrustOptimistic)
	proof, prism := w.pay(shop), w.adapters[adapter.Prism]
	if _, err := prism.Record(t.Context(), w.Chain.Sender(1), w.Relay, proof.Height+1); !errors.Is(err, relay.ErrNotRelayed) {
		t.Errorf("with five confirmations: %v", err)
	}
	shallow := must(w.Relay.ProveHeader(relay.WithConfirmations(t.Context(), 5), proof.Height))
	changed := proof.Header
	changed[40]++
	binding := adapterbind.NewPrismAdapter()
	for want, call := range map[string][]byte{
		"TooFewConfirmations": binding.PackRecord(proof.Height, proof.Header[:], shallow.Proof),
		"HeaderNotProven":     binding.PackRecord(proof.Height, changed[:], proof.HeaderProof),
		"NotReplicated":       binding.PackRecord(proof.Height, proof.Header[:], nil),
		"BadHeaderLength":     binding.PackRecord(proof.Height, proof.Header[:79], proof.HeaderProof),
	} {
		if _, err := w.call(prism.Address, call); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestBobsProofNeedsTheTrueBranchAndIndex(t *testing.T) {
	w := newWorld(t, relay.TrustPoW)
	must(w.node.Pay(wire.NewTxOut(5000, shop)))
	proof := w.pay(shop) // The third of three, so its sibling is its own copy.
	w.record(proof)
	branch := branchOf(proof)
	for _, c := range []struct {
		want string
		err  error
	}{
		{"DoubtfulBranch", w.viaBob(proof, branch, 3, 5)},
		{"IndexOutOfRange", w.viaBob(proof, branch, 6, 5)},
		{"MalformedProof", w.viaBob(proof, branch[:63], 0, 5)},
		{"MalformedProof", w.viaBob(proof, make([]byte, 33*chainhash.HashSize), 0, 5)},
		{"NotInBlock", w.viaBob(proof, slices.Concat(branch[:32], make([]byte, chainhash.HashSize)), 2, 5)},
	} {
		if c.err == nil || !strings.Contains(c.err.Error(), c.want) {
			t.Errorf("got %v, want %s", c.err, c.want)
		}
	}
	w.expect(true, proof, 6)
}

func TestAnAdapterNeedsARelayThatTellsOfReorgs(t *testing.T) {
	w := newWorld(t, relay.TrustOwner)
	arguments := must(relay.DeployTx(t.Context(), w.node, relay.DeployOptions{Trust: relay.TrustOwner})).Data
	arguments = arguments[len(common.FromHex(relaybind.OwnerRelayMetaData.Bin)):]
	address := w.create(eth.Tx{Data: slices.Concat(must(release.Code("c7344e4", "OwnerRelay")), arguments)})
	old := must(relay.Attach(t.Context(), w.Chain.Client(), address))
	_, deployErr := adapter.DeployTx(t.Context(), old, adapter.BOB, 0)
	_, otherErr := adapter.Attach(t.Context(), old, w.adapters[adapter.BOB].Address)
	_, strangerErr := adapter.Attach(t.Context(), w.Contract, w.consumer)
	for want, err := range map[string]error{"deploy a new relay": deployErr, "not this one": otherErr, "not an adapter": strangerErr} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
