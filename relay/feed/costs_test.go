package feed_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/internal/rolluptest"
	"github.com/grubrelay/grubrelay/relay/feed"
	"github.com/grubrelay/grubrelay/relay/feed/feedsandbox"
	"github.com/grubrelay/grubrelay/relay/policy"
	"github.com/grubrelay/grubrelay/store"
)

// pathGas is the gas of each way to write and read one record among 4,096, from receipts.
type pathGas struct {
	commit, firstPlace, place, update, evict uint64 // All but the first are on top of a commit.
	hit, carried, request, delivery          uint64
	told                                     policy.Write // What the policy was told before the first replica.
	proofBytes                               int
}

func (w *world) measure(chosen *switchedPolicy, value func(version int) []byte) (gas pathGas) {
	w.load(4096)
	key, version := keyOf(1234), 0
	write := func(replicate bool) uint64 {
		version++
		chosen.replicate = replicate
		w.put(store.Change{Key: key, Value: value(version)})
		return w.commit().GasUsed
	}
	gas.commit = write(false)
	for range 17 { // Use each slot of the request ring once.
		gas.request = w.read(key, nil).GasUsed
		gas.delivery = w.deliver()[0].Receipt.GasUsed
	}
	proof := must(w.Contract.Get(w.t.Context(), w.Provider, key)).Proof
	gas.carried, gas.proofBytes = w.read(key, proof).GasUsed, len(proof)
	gas.firstPlace, gas.told = write(true)-gas.commit, chosen.writes[1]
	gas.update, gas.hit = write(true)-gas.commit, w.read(key, nil).GasUsed
	gas.evict, gas.place = write(false)-gas.commit, write(true)-gas.commit
	return gas
}

// Run with -v for the table in docs/feed.md.
func TestGasOfEachPath(t *testing.T) {
	for _, fork := range []eth.Schedule{eth.Osaka, eth.Amsterdam} {
		for _, size := range []int{0, 32, 128, 1024} {
			name, value := fmt.Sprint(size), func(version int) []byte { return noise(size, version) }
			if size == 0 {
				name, value = "price", func(version int) []byte { return append(make([]byte, 23), noise(9, version)...) }
			}
			t.Run(fork.Name+"/"+name, func(t *testing.T) {
				chosen := &switchedPolicy{}
				gas := newWorld(t, fork, chosen).measure(chosen, value)
				t.Logf("commit %d, first replica +%d, later +%d, update +%d, evict +%d; hit %d, carried %d, request %d, delivery %d",
					gas.commit, gas.firstPlace, gas.place, gas.update, gas.evict, gas.hit, gas.carried, gas.request, gas.delivery)
				costs := feed.Costs(fork, value(1), gas.proofBytes)
				miss := gas.request + gas.delivery - gas.hit
				near(t, "Place", costs.Place, gas.place, gas.place)
				near(t, "Update", costs.Update, gas.update, gas.update)
				near(t, "Evict", costs.Evict, gas.evict, gas.evict)
				near(t, "Miss", costs.Miss, miss, gas.delivery)
				near(t, "the owner's first Place", gas.told.Costs.Place, gas.firstPlace, gas.firstPlace)
				near(t, "the owner's Miss", gas.told.Costs.Miss, miss, gas.delivery)
				if fork == eth.Osaka && size == 0 && (gas.commit > 28_500 || gas.hit > 35_500 || gas.update > 7_200 || gas.delivery > 54_000) {
					t.Errorf("a price is over its gas budget")
				}
			})
		}
	}
}

// newRollup has the owner send through a stand-in for Arbitrum, whose receipts count the fee for data as gas.
func newRollup(t *testing.T, chosen policy.Policy, dataPrice uint64) *world {
	w := newWorld(t, eth.Osaka, nil)
	client := must(eth.Dial(eth.Config{URLs: []string{rolluptest.StartArbitrum(t, w.Chain, dataPrice).URL}}))
	t.Cleanup(client.Close)
	w.Contract = must(feed.Attach(t.Context(), client, w.Contract.Address))
	sender := eth.NewSender(client, w.Chain.Signer(feedsandbox.OwnerAccount), eth.SenderConfig{})
	w.Owner = w.newOwner(feed.OwnerConfig{Sender: sender, Policy: chosen, Epoch: math.MaxInt64, Delivery: &feed.Delivery{SponsorAll: true}})
	return w
}

func TestOnARollupThePolicyIsToldThePriceOfData(t *testing.T) {
	const dataPrice = 200
	chosen := &switchedPolicy{}
	gas := newRollup(t, chosen, dataPrice).measure(chosen, func(version int) []byte { return noise(126, version) })
	near(t, "Place", gas.told.Costs.Place, gas.firstPlace, gas.firstPlace)
	near(t, "Update", gas.told.Costs.Update, gas.update, gas.update)
	// The stand-in does not compress, so it also charges for the zeros that pad a change and a delivery.
	near(t, "Evict", gas.told.Costs.Evict+30*dataPrice, gas.evict, gas.evict)
	near(t, "Miss", gas.told.Costs.Miss+290*dataPrice, gas.request+gas.delivery-gas.hit, gas.delivery)
}

func TestAPagesShortValuesGetReplicasOnlyWhereDataIsDear(t *testing.T) {
	for dataPrice, want := range map[uint64]bool{0: false, 500: true} {
		w := newRollup(t, &switchedPolicy{replicate: true}, dataPrice)
		w.load(4)
		must(w.ReadRange(t.Context(), store.Range{Start: keyOf(0), Limit: 4}, nil))
		w.deliver()
		if w.replicated(keyOf(0)) != want {
			t.Errorf("at a data price of %d, replicated is not %t", dataPrice, want)
		}
	}
}

func near(t *testing.T, name string, predicted, measured, scale uint64) {
	t.Helper()
	if math.Abs(float64(predicted)-float64(measured)) > 0.05*float64(scale) {
		t.Errorf("%s is predicted at %d gas, and costs %d", name, predicted, measured)
	}
}
