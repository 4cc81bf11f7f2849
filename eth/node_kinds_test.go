package eth_test

import (
	"fmt"
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/eth"
)

func TestDroppedLogsAreNeverTakenForNone(t *testing.T) {
	w := newWorld(t)
	w.emit(1, 2)
	check(t, w.Mine(100))
	w.emit(3)
	filter, head := eth.Filter{Addresses: []common.Address{w.contract}}, w.head().Number
	for _, reply := range []string{
		result("[]"), refusal(4444, "pruned history unavailable"), refusal(-32001, "Receipt not available for block"),
	} {
		w.gateway.on(getLogs, func(c call) string {
			from, _ := c.span()
			if from < 20 {
				return reply
			}
			return c.pass()
		})
		alone := dial(t, eth.Config{URLs: []string{w.gateway.url}})
		if logs, err := alone.Logs(t.Context(), filter, 20, head); err != nil || len(logs) != 1 {
			t.Errorf("the logs that are kept are %v, %v", logs, err)
		}
		_, err := alone.Logs(t.Context(), filter, 1, head)
		wantError(t, err, eth.ErrLogsPruned, "from block 1 on", "Ethereum URL")

		withSpare := dial(t, eth.Config{URLs: []string{w.gateway.url, w.url}})
		if logs, err := withSpare.Logs(t.Context(), filter, 1, head); err != nil || len(logs) != 3 {
			t.Errorf("with a spare, the logs are %v, %v", logs, err)
		}
	}
}

func TestAScanGoesInStepsThatCanBeSaved(t *testing.T) {
	w := newWorld(t)
	w.emit(1, 2, 3)
	client := dial(t, eth.Config{URLs: []string{w.url}, MaxLogRange: 2})
	logs, last, err := client.SomeLogs(t.Context(), eth.Filter{}, 2, 4)
	if err != nil || last != 3 || len(logs) != 2 {
		t.Errorf("a step gave %d logs up to block %d, %v", len(logs), last, err)
	}
}

func TestEachNodesWayToFailACall(t *testing.T) {
	w := newWorld(t)
	failure := func(code int, message, data string) func(call) string {
		return always(fmt.Sprintf(`{"jsonrpc":"2.0","id":1,"error":{"code":%d,"message":%q,"data":%q}}`, code, message, data))
	}
	for node, answer := range map[string]func(call) string{
		"geth, reth, Erigon": failure(3, "execution reverted", "0x6e6f"),
		"Besu":               failure(-32000, "Execution reverted", "0x6e6f"),
		"Nethermind":         failure(-32015, "VM execution error.", "Reverted 0x6e6f"),
		"older Nethermind":   failure(-32015, "VM execution error", "err: 0x6e6f (supplied gas 100000000)"),
	} {
		w.gateway.on("eth_call", answer)
		_, err := w.client.Call(t.Context(), w.contract, nil)
		revert := wantRevert(t, err)
		if string(revert.Data) != "no" {
			t.Errorf("%s: the revert's data is %q", node, revert.Data)
		}
	}
	// None of these is the contract's answer, nor a sign that logs are gone.
	for _, answer := range []func(call) string{
		always(result("null")), failure(-32000, "state at block #5 is pruned", ""), failure(-32002, "No state available for block 5", ""),
	} {
		w.gateway.on("eth_call", answer)
		_, err := w.client.Call(t.Context(), w.contract, nil)
		wantError(t, err, eth.ErrUnavailable)
	}
}
