package eth_test

import (
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/eth/internal/testcontract"
)

func TestAnotherContractsLogsAreCountedAndNeverHoldFollowUp(t *testing.T) {
	w := newWorld(t)
	other := *w
	receipt, err := w.Sender(1).Send(t.Context(), eth.Tx{Data: testcontract.Code()})
	check(t, err)
	other.contract = receipt.ContractAddress
	f := w.follower()
	f.catchUp()
	wantActivity := func(want uint64) {
		t.Helper()
		have := w.client.Activity(other.contract)
		if have != want {
			t.Fatalf("the activity is %d, want %d", have, want)
		}
	}
	wantActivity(0)
	w.emit(1)
	f.catchUp(1)
	wantActivity(0)
	other.emit(2)
	f.catchUp(1)
	wantActivity(1)

	w.gateway.on("eth_getLogs", func(c call) string {
		if strings.Contains(string(c.Params[0]), hexutil.Encode(other.contract[:])) {
			return refusal(-32005, "too many results")
		}
		return c.pass()
	})
	w.emit(3)
	if _, err := f.step(); err == nil {
		t.Fatal("the flood was not met")
	}
	f.catchUp(1, 3)
	wantActivity(2)
}
