package feed_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/feed"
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

func measure(t *testing.T, fork eth.Schedule, value func(version int) []byte) (gas pathGas) {
	chosen := &switchedPolicy{}
	w := newWorld(t, fork, chosen)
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
	proof := must(w.Contract.Get(t.Context(), w.Provider, key)).Proof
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
				gas := measure(t, fork, value)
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

func near(t *testing.T, name string, predicted, measured, scale uint64) {
	t.Helper()
	if math.Abs(float64(predicted)-float64(measured)) > 0.05*float64(scale) {
		t.Errorf("%s is predicted at %d gas, and costs %d", name, predicted, measured)
	}
}
