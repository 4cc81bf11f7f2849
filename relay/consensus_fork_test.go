package relay_test

import (
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/btc/regtest/btcdtest"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/sandbox"
)

func TestForkTooLongForOneTransactionLands(t *testing.T) {
	w := newWorld(t, sandbox.Options{})
	w.mine(3200)
	w.drain()
	w.events = nil
	w.reorg(3190, 3191)
	w.drain()
	w.wantContractAt(3201)
	sent := len(w.eventsOf(relay.EventCommit))
	if sent < 2 {
		t.Errorf("the fork took %d transactions", sent)
	}
}

func TestRelayFollowsAShorterButHeavierFork(t *testing.T) {
	network, genesis, start := regtest.Genesis(btcdtest.EasyNetworks()[0], 1_600_000_000)
	miner := regtest.NewMiner(network, 1)
	spaced := func(state btc.State, count int, spacing uint32) (headers []btc.Header, _ btc.State) {
		for range count {
			h := miner.Header(state, chainhash.Hash{}, state.Times[0]+spacing)
			headers, state = append(headers, h), state.Extend(h)
		}
		return headers, state
	}
	shared, base := spaced(start, 2010, 150)
	// A slow end of the period keeps the next one easy, and a quick one makes it four times as hard.
	long, longTip := spaced(base, 12, 200_000)
	heavy, heavyTip := spaced(base, 7, 1)

	bitcoin := regtest.NewPlayback(network, 0, append([]btc.Header{genesis}, shared...), nil)
	box, err := sandbox.Start(t.Context(), sandbox.Options{Bitcoin: bitcoin})
	if err != nil {
		t.Fatal(err)
	}
	defer box.Close()
	follow := func(branch []btc.Header, want btc.State) {
		t.Helper()
		bitcoin.Switch(base.Height+1, branch)
		if err := box.Relay.CatchUp(t.Context()); err != nil {
			t.Fatal(err)
		}
		if height, hash, err := box.Contract.Tip(t.Context()); err != nil || height != want.Height || hash != want.Hash {
			t.Fatalf("the contract is at %d %s, %v; want %d %s", height, hash, err, want.Height, want.Hash)
		}
	}
	follow(long, longTip)
	follow(heavy, heavyTip)
}
