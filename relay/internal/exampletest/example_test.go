package exampletest

import (
	"math/big"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/txscript/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/accounts/abi/bind/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/params"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/contracts/relaybind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/eth/devchain"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/internal/factsbind"
	"github.com/grubrelay/grubrelay/relay/sandbox"
)

const (
	seller, stranger = 1, 2
	price            = 50_000
	start            = 1_700_000_000
)

var (
	escrowABI, watchABI = factsbind.NewEscrow(), factsbind.NewCoinWatch()
	buyer               = common.Address{0xb}
	sellersScript       = []byte("the seller's script")
	locked              = big.NewInt(params.Ether)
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

// world has a Bitcoin chain with a block every ten minutes, and an Ethereum clock that keeps pace.
type world struct {
	*sandbox.Sandbox
	t       *testing.T
	bitcoin *regtest.Playback
	miner   *regtest.Miner
	tip     btc.State
	blocks  map[chainhash.Hash]*wire.MsgBlock
}

func newWorld(t *testing.T, trust relay.Trust, config relay.Config) *world {
	network, genesis, state := regtest.Genesis(btc.Regtest, start)
	w := &world{t: t, miner: regtest.NewMiner(network, 1), tip: state, blocks: map[chainhash.Hash]*wire.MsgBlock{}}
	w.bitcoin = regtest.NewPlayback(network, 0, []btc.Header{genesis}, func(hash chainhash.Hash) (*wire.MsgBlock, error) {
		if w.blocks[hash] == nil {
			return nil, btc.ErrPruned
		}
		return w.blocks[hash], nil
	})
	w.Sandbox = must(sandbox.Start(t.Context(), sandbox.Options{
		Bitcoin: w.bitcoin, Chain: devchain.Options{Time: time.Unix(start, 0), Frozen: true},
		Deploy: relay.DeployOptions{Trust: trust}, Relay: config,
	}))
	t.Cleanup(func() { check(w.Close()) })
	return w
}

// mine adds blocks, of which the first holds txs, and returns its height. The daemon keeps to its schedule.
func (w *world) mine(count int, txs ...*wire.MsgTx) uint32 {
	first := w.tip.Height + 1
	var headers []btc.Header
	for range count {
		header := w.miner.Header(w.tip, chainhash.Hash{}, w.tip.Times[0]+600)
		if len(headers) == 0 && len(txs) > 0 {
			block := w.miner.Block(w.tip, w.tip.Times[0]+600, txs...)
			header, w.blocks[block.BlockHash()] = btc.HeaderOf(&block.Header), block
		}
		headers, w.tip = append(headers, header), w.tip.Extend(header)
	}
	w.bitcoin.Switch(first, headers)
	check(w.Chain.AdvanceTime(time.Duration(count) * 10 * time.Minute))
	check(w.Relay.Drain(w.t.Context()))
	return first
}

func (w *world) deploy(contract *bind.MetaData, arguments []byte, value *big.Int) common.Address {
	tx := eth.Tx{Data: slices.Concat(common.FromHex(contract.Bin), arguments), Value: value}
	return must(w.Chain.Sender(seller).Send(w.t.Context(), tx)).ContractAddress
}

// expect sends a call that must fail with the named error, or succeed if there is no name.
func (w *world) expect(want string, to common.Address, data []byte) *types.Receipt {
	w.t.Helper()
	receipt, err := w.Chain.Sender(stranger).Send(w.t.Context(), eth.Tx{To: &to, Data: data})
	err = eth.Explain(err, &factsbind.EscrowMetaData, &factsbind.CoinWatchMetaData, &relaybind.PowRelayMetaData)
	if (err == nil) != (want == "") || err != nil && !strings.Contains(err.Error(), want) {
		w.t.Fatalf("got %v, want %q", err, want)
	}
	return receipt
}

func (w *world) prove(tx *wire.MsgTx, height uint32) (rawTx, proof []byte) {
	proven := must(w.Relay.ProveTx(w.t.Context(), tx.TxHash(), height))
	return proven.Tx, proven.Carried()
}

func (w *world) balance(account common.Address) *big.Int {
	return must(w.Chain.Client().Balance(w.t.Context(), account))
}

// openEscrow gives the buyer six hours.
func (w *world) openEscrow() common.Address {
	deadline := big.NewInt(int64(w.tip.Times[0]) + 6*3600)
	return w.deploy(&factsbind.EscrowMetaData,
		escrowABI.PackConstructor(w.Contract.Address, buyer, sellersScript, big.NewInt(price), deadline), locked)
}

func (w *world) payment(escrow common.Address, sats int64) *wire.MsgTx {
	tag := must(eth.View(w.t.Context(), w.Chain.Client(), escrow, escrowABI.PackTag(), escrowABI.UnpackTag))
	outputs := []*wire.TxOut{wire.NewTxOut(0, must(txscript.NullDataScript(tag[:]))), wire.NewTxOut(sats, sellersScript)}
	return &wire.MsgTx{Version: 2, TxIn: []*wire.TxIn{{}}, TxOut: outputs}
}

func (w *world) closeWith(height uint32) []byte {
	proof := must(w.Relay.ProveHeader(w.t.Context(), height))
	return escrowABI.PackClose(height, proof.Header[:], proof.Proof)
}

func TestABuyerWhoPaysInTimeGetsTheEtherHoweverFarTheRelayLags(t *testing.T) {
	for name, c := range map[string]struct {
		trust    relay.Trust
		schedule relay.Schedule
	}{
		"every block":          {relay.TrustPoW, relay.Schedule{}},
		"on demand":            {relay.TrustPoW, relay.Schedule{OnDemand: true, MaxLag: 1000}},
		"owner, every 500":     {relay.TrustOwner, relay.Schedule{Every: 500}},
		"optimistic on demand": {relay.TrustOptimistic, relay.Schedule{OnDemand: true, MaxLag: 1000}},
	} {
		t.Run(name, func(t *testing.T) {
			w := newWorld(t, c.trust, relay.Config{Schedule: c.schedule})
			w.mine(112)
			escrow := w.openEscrow()
			paid := w.payment(escrow, price)
			height := w.mine(300, paid) // Two days pass, in which the payment may not be provable.
			w.expect("TooEarly", escrow, escrowABI.PackRefund())

			// The seller brings the relay up to date, and tries at once.
			check(w.Settle(t.Context()))
			w.expect("TooEarly", escrow, w.closeWith(height+35))
			w.expect("", escrow, w.closeWith(height+36))
			check(w.Chain.AdvanceTime(23*time.Hour + 6*w.Contract.ChallengeWindow)) // A false claim takes that long to undo.
			w.expect("TooEarly", escrow, escrowABI.PackRefund())
			w.expect("", escrow, escrowABI.PackRelease(w.prove(paid, height)))
			got := w.balance(buyer)
			if got.Cmp(locked) != 0 {
				t.Errorf("the buyer has %v wei", got)
			}
			check(w.Chain.AdvanceTime(2 * time.Hour))
			w.expect("AlreadySettled", escrow, escrowABI.PackRefund())
		})
	}
}

func TestASellerWhoIsNotPaidInTimeGetsTheEtherBack(t *testing.T) {
	w := newWorld(t, relay.TrustPoW, relay.Config{})
	escrow, other := w.openEscrow(), w.openEscrow()
	short, others, late := w.payment(escrow, price-1), w.payment(other, price), w.payment(escrow, price)
	early := w.mine(36, short, others)
	after := w.mine(5, late)
	w.expect("TooFewConfirmations", escrow, w.closeWith(after))
	w.mine(1)
	w.expect("NotThePayment", escrow, escrowABI.PackRelease(w.prove(short, early)))
	w.expect("NotThePayment", escrow, escrowABI.PackRelease(w.prove(others, early)))
	w.expect("TooLate", escrow, escrowABI.PackRelease(w.prove(late, after)))

	w.expect("", escrow, w.closeWith(after))
	check(w.Chain.AdvanceTime(24 * time.Hour))
	w.expect("", escrow, w.closeWith(after)) // That must not put the refund off.
	before := w.balance(w.Chain.Signer(seller).Address())
	w.expect("", escrow, escrowABI.PackRefund())
	got := w.balance(w.Chain.Signer(seller).Address())
	if got.Sub(got, before).Cmp(locked) != 0 {
		t.Errorf("the seller got %v wei", got)
	}
}

func TestAnEscrowIsNotSettledByAPayoutThatBounces(t *testing.T) {
	w := newWorld(t, relay.TrustPoW, relay.Config{})
	takesNoEther, deadline := w.Contract.Address, big.NewInt(start+6*3600)
	escrow := w.deploy(&factsbind.EscrowMetaData,
		escrowABI.PackConstructor(w.Contract.Address, takesNoEther, sellersScript, big.NewInt(price), deadline), locked)
	paid := w.payment(escrow, price)
	height := w.mine(6, paid)
	w.expect("TransferFailed", escrow, escrowABI.PackRelease(w.prove(paid, height)))
}

func TestAWatchedSpendIsCommittedFoundAndReported(t *testing.T) {
	coin := wire.OutPoint{Hash: chainhash.Hash{7}, Index: 1}
	var told []btc.Spend
	watcher := relay.WatchOutpoints(func(_ wire.OutPoint, spend btc.Spend) { told = append(told, spend) }, coin)
	w := newWorld(t, relay.TrustPoW, relay.Config{Schedule: relay.Schedule{OnDemand: true}, Watchers: []relay.Watcher{watcher}})
	contract := w.deploy(&factsbind.CoinWatchMetaData, watchABI.PackConstructor(w.Contract.Address, coin.Hash, coin.Index), nil)
	spending := func(outpoint wire.OutPoint) *wire.MsgTx {
		return &wire.MsgTx{TxIn: []*wire.TxIn{{}, {PreviousOutPoint: outpoint}}, TxOut: []*wire.TxOut{{}}}
	}
	neighbour, spender := spending(wire.OutPoint{Hash: coin.Hash}), spending(coin)
	earlier := w.mine(6, neighbour)
	relayed := must(w.Contract.Height(t.Context()))
	if relayed != 0 {
		t.Errorf("another outpoint's spend was committed, up to %d", relayed)
	}
	height := w.mine(1, spender)
	want := btc.Spend{TxID: spender.TxHash(), Height: height}
	found := must(w.Relay.FindSpend(t.Context(), coin, 0))
	if found != want || !slices.Equal(told, []btc.Spend{want}) {
		t.Errorf("found %+v, and was told of %+v", found, told)
	}
	w.mine(5)

	w.expect("NotTheSpend", contract, watchABI.PackReport(w.prove(neighbour, earlier)))
	event := must(watchABI.UnpackSpentEvent(w.expect("", contract, watchABI.PackReport(w.prove(spender, height))).Logs[0]))
	if event.Txid != want.TxID || event.Height != height || event.Time != start+600*height {
		t.Errorf("got %+v", event)
	}
	w.expect("AlreadyReported", contract, watchABI.PackReport(w.prove(spender, height)))
}
