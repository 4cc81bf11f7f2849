package eth_test

import (
	"fmt"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/eth/internal/testcontract"
)

const madeUp = "the gnomes are at lunch"

func TestANonceThatComesBeforeItsBlockIsNoLoss(t *testing.T) {
	w := newWorld(t)
	check(t, w.SetAutomine(false))
	w.gateway.onFirst(1, sendRaw, func(c call) string {
		early := 0
		w.gateway.on("eth_getTransactionCount", func(call) string {
			early++
			if early == 3 {
				_ = w.Mine(1)
			}
			return result(`"0x1"`)
		})
		return c.pass()
	})
	mustSend(t, w.sender(eth.SenderConfig{BumpAfter: time.Minute}), w.add(1))
	w.wantSum(1)
}

func TestARefusedTipIsRaisedThoughNoneIsSuggested(t *testing.T) {
	w := newWorld(t)
	w.gateway.on("eth_maxPriorityFeePerGas", always(refusal(-32601, madeUp)))
	w.gateway.on("eth_gasPrice", always(result(`"0x0"`)))
	w.gateway.on(sendRaw, func(c call) string {
		if c.tx().GasTipCapIntCmp(gwei(1)) < 0 {
			return refusal(-32000, "transaction underpriced")
		}
		return c.pass()
	})
	mustSend(t, w.sender(eth.SenderConfig{}), w.add(1))
	w.wantSum(1)
	if len(w.gateway.attempts()) > 8 {
		t.Errorf("it took %d attempts", len(w.gateway.attempts()))
	}
}

func TestAnUnknownRefusalIsWaitedOutOrGoesToTheSpare(t *testing.T) {
	w := newWorld(t)
	w.emit(1)
	for _, method := range []string{getLogs, "eth_call", "eth_estimateGas"} {
		w.gateway.on(method, always(refusal(-31999, madeUp)))
	}
	_, err := w.client.Call(t.Context(), w.contract, nil)
	wantError(t, err, eth.ErrUnavailable, madeUp)
	if schedule, err := w.client.Schedule(t.Context()); err != nil || schedule != eth.Osaka {
		t.Errorf("a refused probe gave %v, %v", schedule, err)
	}
	w.client = dial(t, eth.Config{URLs: []string{w.gateway.url, w.url}})
	w.follower().catchUp(1)
}

func TestAFollowerAsksOnceABlock(t *testing.T) {
	const blocks, budget = 50, 50 * 30_000 / 7200
	w, now := newWorld(t), time.Now()
	w.client = dial(t, eth.Config{URLs: []string{w.gateway.url}, Now: func() time.Time { return now }})
	// Each block bears the time of its slot.
	w.gateway.on(getBlock, func(c call) string {
		return timestamp.ReplaceAllString(c.pass(), slotTime(w.head().Number))
	})
	f, sender := w.follower(), w.sender(eth.SenderConfig{})
	mustSend(t, sender, w.add(1))
	var before uint64
	for block := range blocks + 3 {
		if block == 3 {
			before = w.client.Calls()
		}
		check(t, w.Mine(1))
		for range 6 {
			now = now.Add(2 * time.Second)
			wantNothingToResume(t, sender)
			update, err := f.step()
			check(t, err)
			_, err = w.client.CallIn(t.Context(), update.Head, w.contract, testcontract.Load(0))
			check(t, err)
			_, err = w.client.CallAt(t.Context(), update.Head.Number, w.contract, testcontract.Load(1))
			check(t, err)
		}
		if f.cursor.Block != w.head().Number+1 {
			t.Fatalf("block %d was not read within its slot", w.head().Number)
		}
	}
	calls := w.client.Calls() - before
	t.Logf("%d calls in %d blocks", calls, blocks)
	if calls > budget {
		t.Errorf("the budget is %d", budget)
	}
}

func TestKnownRollupsAreNamed(t *testing.T) {
	if eth.RollupWarning(1) != "" || eth.RollupWarning(10) != "" || !strings.Contains(eth.RollupWarning(42161), "stand-in") {
		t.Error("a chain is misjudged")
	}
}

var timestamp = regexp.MustCompile(`"timestamp":"\w+"`)

func slotTime(block uint64) string { return fmt.Sprintf(`"timestamp":"%#x"`, 12*block) }
