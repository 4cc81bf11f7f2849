package relay_test

import (
	"errors"
	"math/big"
	"slices"
	"sort"
	"testing"

	"github.com/ethereum/go-ethereum"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/ethclient"

	"github.com/grubrelay/grubrelay/contracts/relaybind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/internal/hostilebind"
	"github.com/grubrelay/grubrelay/relay/sandbox"
)

// HostileConsumer's tricks.
const (
	trickFail uint8 = iota
	trickBurnGas
	trickReturnBomb
	trickCallRelay
	trickNeedGas
)

var hostileBinding = hostilebind.NewHostileConsumer()

func costOf(receipt *types.Receipt) *big.Int {
	return new(big.Int).Mul(receipt.EffectiveGasPrice, new(big.Int).SetUint64(receipt.GasUsed))
}

func (w *world) ticketOf(receipt *types.Receipt) []byte {
	w.t.Helper()
	event, err := relayBinding.UnpackRequestedEvent(receipt.Logs[len(receipt.Logs)-1])
	w.check(err)
	return event.Ticket
}

func (w *world) wantRefusal(name string, account int, data []byte) {
	w.t.Helper()
	_, err := w.send(account, w.Contract.Address, data, nil)
	revert, ok := errors.AsType[*eth.RevertError](err)
	if !ok || revert.Name != name {
		w.t.Fatalf("got %v, want %s", err, name)
	}
}

func (w *world) deliveryOf(ticket []byte, height uint32) relaybind.IRequestBookDelivery {
	w.t.Helper()
	proof, err := w.Relay.ProveHeader(w.t.Context(), height)
	w.check(err)
	return relaybind.IRequestBookDelivery{Ticket: ticket, Proof: slices.Concat(proof.Header[:], proof.Proof)}
}

func deliverCall(deliveries ...relaybind.IRequestBookDelivery) []byte {
	return relayBinding.PackDeliver(deliveries)
}

func (w *world) deployHostile() common.Address {
	address, err := w.DeployConsumer(w.t.Context(), &hostilebind.HostileConsumerMetaData)
	w.check(err)
	return address
}

func TestHostileProviderChangesNoAnswer(t *testing.T) {
	inBothModes(t, func(t *testing.T, trust relay.Trust) {
		w := newWorld(t, trusting(trust, relay.Config{Role: relay.RoleOwner, Policy: named(t, "never")}))
		w.mine(20)
		w.drain()
		first, second := w.deliveryOf(w.ticketOf(w.read(3, ampleFee)), 3), w.deliveryOf(w.ticketOf(w.read(4, ampleFee)), 4)
		withheld := w.ticketOf(w.read(5, ampleFee))
		shallow := w.deliveryOf(w.ticketOf(w.read(17, ampleFee)), 17)
		const provider = 2

		for i := range first.Proof {
			forged := relaybind.IRequestBookDelivery{Ticket: first.Ticket, Proof: slices.Clone(first.Proof)}
			forged.Proof[i] ^= 0x10
			_, err := w.Chain.Client().Call(t.Context(), w.Contract.Address, deliverCall(forged))
			_, refused := errors.AsType[*eth.RevertError](err)
			if !refused {
				t.Fatalf("a proof with byte %d changed: %v", i, err)
			}
		}
		w.wantRefusal("HeaderNotProven", provider, deliverCall(relaybind.IRequestBookDelivery{Ticket: withheld, Proof: first.Proof}))
		w.wantRefusal("NotReplicated", provider, deliverCall(relaybind.IRequestBookDelivery{Ticket: first.Ticket, Proof: first.Proof[:80]}))
		w.wantRefusal("TooFewConfirmations", provider, deliverCall(shallow))

		// An altered ticket is no request at all.
		var altered []relaybind.IRequestBookDelivery
		for i := range first.Ticket {
			ticket := slices.Clone(first.Ticket)
			ticket[i] ^= 1
			altered = append(altered, relaybind.IRequestBookDelivery{Ticket: ticket, Proof: first.Proof})
		}
		receipt, err := w.send(provider, w.Contract.Address, deliverCall(altered...), nil)
		w.check(err)
		if len(receipt.Logs) != 0 {
			t.Fatalf("altered tickets logged %v", receipt.Logs)
		}

		first.Replicate = true
		for range 2 {
			_, err := w.send(provider, w.Contract.Address, deliverCall(second, first, second), nil)
			w.check(err)
		}
		w.wantAnswers(w.truth(4, 3))
		w.wantReplicas()

		w.check(w.another(relay.Config{Role: relay.RoleProvider, Sender: w.Chain.Sender(3)}).Drain(t.Context()))
		w.wantAnswers(w.truth(4, 3, 5))
	})
}

func TestProviderCannotSuppressAReplica(t *testing.T) {
	inBothModes(t, func(t *testing.T, trust relay.Trust) {
		w := newWorld(t, trusting(trust, relay.Config{Role: relay.RoleOwner, Policy: named(t, "memoryless")}))
		w.mine(20)
		w.drain()
		_, err := w.send(2, w.Contract.Address, deliverCall(w.deliveryOf(w.ticketOf(w.read(3, ampleFee)), 3)), nil)
		w.check(err)
		w.drain()
		w.wantCount(relay.EventCommit, 1) // No transaction is sent for a replica alone.
		w.mine(1)
		w.drain()
		w.wantReplicas(3)
	})
}

func TestHostileCallbacksHarmNoOtherDelivery(t *testing.T) {
	for _, fork := range []eth.Schedule{eth.Osaka, eth.Amsterdam} {
		options := sandbox.Options{}
		options.Chain.Fork = fork
		w := newWorld(t, options)
		w.mine(20)
		w.drain()
		hostile := w.deployHostile()
		for _, trick := range []uint8{trickFail, trickBurnGas, trickReturnBomb, trickCallRelay} {
			_, err := w.send(2, hostile, hostileBinding.PackAsk(2, trick, 400_000), ampleFee)
			w.check(err)
		}
		// The last of them tries to deliver the honest request itself, and take its fee.
		honest := w.deliveryOf(w.ticketOf(w.read(3, ampleFee)), 3)
		_, err := w.send(2, hostile, hostileBinding.PackArm(deliverCall(honest)), nil)
		w.check(err)

		before := w.balance(w.Chain.Signer(0).Address())
		w.drain()
		w.wantAnswers(w.truth(3))
		w.wantCount(relay.EventDelivery, 1)
		want := before.Add(before, new(big.Int).Mul(ampleFee, big.NewInt(5)))
		want.Sub(want, costOf(w.eventsOf(relay.EventDelivery)[0].Receipt))
		got := w.balance(w.Chain.Signer(0).Address())
		if got.Cmp(want) != 0 {
			t.Errorf("%s: the provider has %s, want %s", fork.Name, got, want)
		}
		reentered := w.logsOf(hostile)
		if len(reentered) != 1 {
			t.Errorf("%s: %d hostile callbacks ran to their end, want the re-entrant one", fork.Name, len(reentered))
		}
	}
}

// The least fee that a provider accepts must cover even a callback that burns all of its gas.
func TestProviderNeverLosesOnAFeeThatItAccepts(t *testing.T) {
	for _, fork := range []eth.Schedule{eth.Osaka, eth.Amsterdam} {
		options := sandbox.Options{}
		options.Chain.Fork = fork
		w := newWorld(t, options)
		w.mine(300)
		w.drain()
		hostile := w.deployHostile()
		for gas := int64(200_000); len(w.eventsOf(relay.EventDelivery)) == 0; gas += 5_000 {
			_, err := w.send(2, hostile, hostileBinding.PackAsk(2, trickBurnGas, 200_000), big.NewInt(gas*1e9))
			w.check(err)
			before := w.balance(w.Chain.Signer(0).Address())
			w.drain()
			if w.balance(w.Chain.Signer(0).Address()).Cmp(before) < 0 || gas > 400_000 {
				t.Fatalf("%s: at a fee of %d gas the provider lost, or still refuses", fork.Name, gas)
			}
		}
	}
}

func TestProviderCannotStarveACallback(t *testing.T) {
	const asked = 3_000_000
	w := newWorld(t, sandbox.Options{})
	w.mine(20)
	w.drain()
	hostile := w.deployHostile()
	request, err := w.send(2, hostile, hostileBinding.PackAsk(2, trickNeedGas, asked), nil)
	w.check(err)
	call := deliverCall(w.deliveryOf(w.ticketOf(request), 2))

	node, err := ethclient.Dial(w.serve())
	w.check(err)
	defer node.Close()
	succeeds := func(gas uint64) bool {
		_, err := node.CallContract(t.Context(), ethereum.CallMsg{To: &w.Contract.Address, Data: call, Gas: gas}, nil)
		return err == nil
	}
	least := uint64(sort.Search(2*asked, func(gas int) bool { return gas > 0 && succeeds(uint64(gas)) }))
	tx, err := types.SignNewTx(w.Chain.Key(5), types.LatestSignerForChainID(big.NewInt(1337)),
		&types.LegacyTx{To: &w.Contract.Address, Data: call, Gas: least, GasPrice: big.NewInt(2e9)})
	w.check(err)
	w.check(node.SendTransaction(t.Context(), tx))
	logs := w.logsOf(hostile)
	if len(logs) != 1 {
		t.Fatalf("with the least gas that succeeds, %d, the callback did not finish", least)
	}
	answered, err := hostileBinding.UnpackAnsweredEvent(&logs[0])
	w.check(err)
	if answered.GasGiven.Uint64() < asked-1_000 {
		t.Errorf("the callback got %s gas of %d", answered.GasGiven, asked)
	}
}

func (w *world) serve() string {
	url, err := w.Chain.Serve("")
	w.check(err)
	return url
}
