package eth_test

import (
	"errors"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/eth/faultproxy"
	"github.com/grubrelay/grubrelay/eth/internal/testcontract"
)

// Each seed words the limits in another way.
func TestAPaceAndARangeAreFoundHoweverTheLimitsAreWorded(t *testing.T) {
	const period = 50 * time.Millisecond
	w := newWorld(t)
	want := w.spread()
	for seed := range uint64(8) {
		proxy, err := faultproxy.StartBefore(w.Chain, seed, faultproxy.Faults{Limits: faultproxy.Limits{Calls: 10, Period: period, LogRange: 50}})
		check(t, err)
		w.client = dial(t, eth.Config{URLs: []string{proxy.URL()}, RatePeriod: period})
		w.follower().catchUp(want...) // Its last step is 64 calls, and no step may fail.
		counts := proxy.Counts()
		if counts.OverSize == 0 || counts.OverRate > counts.Requests/14 {
			t.Errorf("seed %d: the pace was not kept: %+v", seed, counts)
		}
		check(t, proxy.Close())
	}
}

func TestLogsThatArePrunedInUnknownWordsAreNamedAndThenSkipped(t *testing.T) {
	w := newWorld(t)
	w.spread()
	w.gateway.on(getLogs, func(c call) string {
		from, to := c.span()
		if to > 0 && from < 99 {
			return refusal(-31999, madeUp)
		}
		return c.pass()
	})
	w.client = dial(t, eth.Config{URLs: []string{w.gateway.url, deadURL(t)}})
	if _, err := w.follower().step(); !errors.Is(err, eth.ErrUnavailable) || errors.Is(err, eth.ErrLogsPruned) {
		t.Errorf("with a spare that is only down: %v", err)
	}

	w.client = dial(t, eth.Config{URLs: []string{w.gateway.url}})
	f := w.follower()
	_, err := f.step()
	wantError(t, err, eth.ErrLogsPruned, "seems to have dropped those of block 1", "will be skipped")
	for errors.Is(err, eth.ErrLogsPruned) && errors.Is(err, eth.ErrUnavailable) {
		_, err = f.step()
	}
	f.catchUp(3, 4, 5, 6)
	if !f.skipped {
		t.Error("the skip was not reported")
	}
}

func TestAFormThatTheEndpointDoesNotTakeFallsBackOnThePlainOne(t *testing.T) {
	w := newWorld(t)
	for _, method := range []string{getLogs, "eth_call", "eth_estimateGas"} {
		w.gateway.on(method, func(c call) string {
			if strings.Contains(string(c.Params[len(c.Params)-1]), "blockHash") || method == "eth_estimateGas" && len(c.Params) > 1 {
				return refusal(-32602, madeUp)
			}
			return c.pass()
		})
	}
	mustSend(t, w.sender(eth.SenderConfig{}), w.add(7))
	w.follower().catchUp(7)
	for range 2 {
		if reply, err := w.client.CallIn(t.Context(), w.head(), w.contract, testcontract.Load(0)); err != nil || reply[31] != 7 {
			t.Fatalf("%x, %v", reply, err)
		}
	}
	calls := w.gateway.count("eth_call")
	if calls != 3 {
		t.Errorf("%d calls: the refusal should be remembered", calls)
	}
}

func TestNoContractIsMissingOnOneReading(t *testing.T) {
	w := newWorld(t)
	view := func(address common.Address) error {
		_, err := eth.View(t.Context(), w.client, address, testcontract.Load(0), testcontract.Unpack)
		return err
	}
	w.gateway.onFirst(2, "eth_call", always(result(`"0x"`)))
	check(t, view(w.contract))
	wantError(t, view(common.Address{19: 0xff}), eth.ErrNoContract)

	w.gateway.on("eth_call", always(result(`"0x"`)))
	w.gateway.on("eth_syncing", always(result(`{"currentBlock":"0x0","highestBlock":"0x10"}`)))
	wantError(t, view(w.contract), eth.ErrUnavailable, "syncing, at block 0 of 16")
	w.client = dial(t, eth.Config{URLs: []string{w.gateway.url, w.url}})
	check(t, view(w.contract))
}

func TestOnlyAFailureBeforeSigningSaysSo(t *testing.T) {
	w := newWorld(t)
	var tooEarly atomic.Bool
	w.gateway.on("eth_estimateGas", func(c call) string {
		if tooEarly.Load() {
			return refusal(-31999, madeUp)
		}
		return c.pass()
	})
	w.gateway.on(sendRaw, always(refusal(-31999, madeUp)))
	for _, early := range []bool{true, false} {
		tooEarly.Store(early)
		_, err := w.sender(eth.SenderConfig{}).Send(t.Context(), w.add(1))
		wantError(t, err, eth.ErrUnavailable, madeUp)
		if errors.Is(err, eth.ErrUnsigned) != early {
			t.Errorf("refused before signing: %v; got %v", early, err)
		}
	}
}
