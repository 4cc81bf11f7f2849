package rebuild_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/benchmarks/trace/rebuild"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/eth/devchain"
	"github.com/grubrelay/grubrelay/eth/faultproxy"
)

func TestScanningANodeOverABadNetwork(t *testing.T) {
	chain := must(devchain.Start(devchain.Options{Time: noon, Frozen: true}))
	defer chain.Close()
	factory, other := common.HexToAddress(wbtcFactory), common.HexToAddress(stranger)
	table := "txid,height\n"
	for i := range byte(10) {
		must(chain.Sender(0).Send(t.Context(), eth.Tx{To: &factory, Data: common.FromHex(wbtcMint(txid(i)))}))
		must(chain.Sender(0).Send(t.Context(), eth.Tx{To: &other, Data: common.FromHex(wbtcMint(txid(i)))}))
		table += fmt.Sprintf("%s,%d\n", txid(i), 100+int(i))
	}
	proxy := must(faultproxy.Start(must(chain.Serve("")), 1, faultproxy.Faults{}))
	defer proxy.Close()
	client := must(eth.Dial(eth.Config{URLs: []string{proxy.URL()}}))
	defer client.Close()

	calls := rebuild.NewCalls(must(rebuild.LoadRegistry()))
	if err := calls.Scan(t.Context(), client, 3, 21, nil); err == nil || !strings.Contains(err.Error(), "head, 20") {
		t.Errorf("past the head: %v", err)
	}
	degrade := func(int, int) { proxy.Set(faultproxy.Faults{Overload: 0.3}) }
	if err := calls.Scan(t.Context(), client, 3, 20, degrade); err != nil {
		t.Fatal(err)
	}
	got, summary := build(t, calls, tableOf(t, table))
	if summary.Rows != 18 || summary.Reads != 9 || !strings.HasPrefix(got, "W101 WBTC-mint:101@106 WBTC-mint:102@107") || proxy.Counts().Overload == 0 {
		t.Errorf("%s: %v, after %+v", got, summary, proxy.Counts())
	}
}
