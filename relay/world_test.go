package relay_test

import (
	"math/big"
	"slices"
	"testing"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/contracts/relaybind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/policy"
	"github.com/grubrelay/grubrelay/relay/sandbox"
)

var (
	bothTrusts    = []relay.Trust{relay.TrustPoW, relay.TrustOwner}
	readerBinding = relaybind.NewHeaderReader()
	relayBinding  = relaybind.NewPowRelay()
	custody       = []byte{0x00, 0x14, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20}
	ampleFee      = big.NewInt(1e16)
)

// world is a relay over a generated Bitcoin chain that a test grows and reorganises.
type world struct {
	*sandbox.Sandbox
	t       testing.TB
	bitcoin *regtest.Playback
	miner   *regtest.Miner
	headers []btc.Header // By height.
	states  []btc.State
	blocks  map[chainhash.Hash]*wire.MsgBlock
	reader  common.Address
	events  []relay.Event
}

func inBothModes(t *testing.T, test func(t *testing.T, trust relay.Trust)) {
	for _, trust := range bothTrusts {
		t.Run(string(trust), func(t *testing.T) {
			t.Parallel()
			test(t, trust)
		})
	}
}

func newWorld(t testing.TB, options sandbox.Options) *world {
	t.Helper()
	network, genesis, state := regtest.Genesis(btc.Regtest, uint32(time.Now().AddDate(-10, 0, 0).Unix()))
	w := &world{
		t: t, miner: regtest.NewMiner(network, 1), headers: []btc.Header{genesis}, states: []btc.State{state},
		blocks: map[chainhash.Hash]*wire.MsgBlock{},
	}
	w.bitcoin = regtest.NewPlayback(network, 0, slices.Clone(w.headers), func(hash chainhash.Hash) (*wire.MsgBlock, error) {
		block := w.blocks[hash]
		if block != nil {
			return block, nil
		}
		return &wire.MsgBlock{}, nil
	})
	options.Bitcoin, options.Relay.Observer = w.bitcoin, w.observe
	var err error
	w.Sandbox, err = sandbox.Start(t.Context(), options)
	w.check(err)
	t.Cleanup(func() { w.Close() })
	w.reader, err = w.DeployConsumer(t.Context(), &relaybind.HeaderReaderMetaData)
	w.check(err)
	return w
}

func named(t testing.TB, name string) policy.Policy {
	p, err := policy.New(name, policy.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func (w *world) observe(event relay.Event) { w.events = append(w.events, event) }

func (w *world) check(err error) {
	w.t.Helper()
	if err != nil {
		w.t.Fatal(err)
	}
}

func (w *world) tip() uint32 { return uint32(len(w.headers) - 1) }

func (w *world) add(headers ...btc.Header) {
	w.bitcoin.Switch(w.tip()+1, headers)
	for _, header := range headers {
		w.headers, w.states = append(w.headers, header), append(w.states, w.states[w.tip()].Extend(header))
	}
}

func (w *world) mine(count int) {
	headers, _ := w.miner.Headers(w.states[w.tip()], count)
	w.add(headers...)
}

// pay mines a block with a payment to the custody script.
func (w *world) pay() (txid chainhash.Hash, height uint32) {
	tx := wire.NewMsgTx(2)
	tx.AddTxIn(wire.NewTxIn(&wire.OutPoint{Hash: w.states[w.tip()].Hash}, nil, nil))
	tx.AddTxOut(wire.NewTxOut(50_000, custody))
	parent := w.states[w.tip()]
	block := w.miner.Block(parent, max(parent.Times[0], parent.MedianTime())+600, tx)
	w.blocks[block.BlockHash()] = block
	w.add(btc.HeaderOf(&block.Header))
	return tx.TxHash(), w.tip()
}

func (w *world) reorg(depth, length int) {
	w.headers, w.states = w.headers[:len(w.headers)-depth], w.states[:len(w.states)-depth]
	w.mine(length)
}

func (w *world) restart(config relay.Config) {
	w.t.Helper()
	config.Observer = w.observe
	w.check(w.Restart(w.t.Context(), config))
}

func (w *world) another(config relay.Config) *relay.Relay {
	w.t.Helper()
	r, err := w.NewRelay(w.t.Context(), config)
	w.check(err)
	return r
}

func (w *world) drain() {
	w.t.Helper()
	w.check(w.Relay.Drain(w.t.Context()))
}

func (w *world) wantContractAt(height uint32) {
	w.t.Helper()
	got, hash, err := w.Contract.Tip(w.t.Context())
	w.check(err)
	if got != height || hash != w.headers[height].Hash() {
		w.t.Fatalf("the contract is at %d %s, want %d %s", got, hash, height, w.headers[height].Hash())
	}
}

func (w *world) send(account int, to common.Address, data []byte, value *big.Int) (*types.Receipt, error) {
	receipt, err := w.Chain.Sender(account).Send(w.t.Context(), eth.Tx{To: &to, Data: data, Value: value})
	return receipt, eth.Explain(err, &relaybind.PowRelayMetaData, &relaybind.OwnerRelayMetaData)
}

// read asks, from account 1, for six confirmations of the header that Bitcoin has at a height.
func (w *world) read(height uint32, fee *big.Int) *types.Receipt {
	w.t.Helper()
	receipt, err := w.send(1, w.reader, readerBinding.PackRead(height, 6, w.headers[height][:], nil), fee)
	w.check(err)
	return receipt
}

type answer struct {
	height      uint32
	fingerprint common.Hash
}

func (w *world) truth(heights ...uint32) (answers []answer) {
	for _, height := range heights {
		answers = append(answers, answer{height, crypto.Keccak256Hash(w.headers[height][:])})
	}
	return answers
}

func (w *world) logsOf(address common.Address) []types.Log {
	w.t.Helper()
	head, err := w.Chain.Client().Head(w.t.Context())
	w.check(err)
	logs, err := w.Chain.Client().Logs(w.t.Context(), eth.Filter{Addresses: []common.Address{address}}, 0, head.Number)
	w.check(err)
	return logs
}

// wantAnswers checks every callback that the reader has ever had.
func (w *world) wantAnswers(want []answer) {
	w.t.Helper()
	var got []answer
	for _, log := range w.logsOf(w.reader) {
		event, err := readerBinding.UnpackHeaderReadEvent(&log)
		w.check(err)
		got = append(got, answer{event.Height, event.Fingerprint})
	}
	if !slices.Equal(got, want) {
		w.t.Fatalf("the reader got %v, want %v", got, want)
	}
}

func (w *world) eventsOf(kind relay.EventKind) (events []relay.Event) {
	for _, event := range w.events {
		if event.Kind == kind {
			events = append(events, event)
		}
	}
	return events
}

func (w *world) wantCount(kind relay.EventKind, want int) {
	w.t.Helper()
	got := len(w.eventsOf(kind))
	if got != want {
		w.t.Fatalf("%d %s events, want %d", got, kind, want)
	}
}

func (w *world) wantReplicas(want ...uint32) {
	w.t.Helper()
	got, err := w.Contract.Replicas(w.t.Context())
	w.check(err)
	if !slices.Equal(got, want) {
		w.t.Fatalf("replicas %v, want %v", got, want)
	}
}
