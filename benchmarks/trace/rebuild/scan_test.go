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
	if summary.Rows != 18 || summary.Reads != 9 ||
		!strings.HasPrefix(got, "W101 WBTC-mint:101@106 WBTC-mint:102@107") || proxy.Counts().Overload == 0 {
		t.Errorf("%s: %v, after %+v", got, summary, proxy.Counts())
	}
}

func TestScanningEventsTakesAFewCallsAndSeesAnyCaller(t *testing.T) {
	chain := must(devchain.Start(devchain.Options{Time: noon, Frozen: true}))
	defer chain.Close()
	// The contract logs its calldata: two topics, and the rest as data.
	const logger = "0x6f365f5f376020515f51604036036040a25f5260106010f3"
	bridge := must(chain.Sender(0).Send(t.Context(), eth.Tx{Data: common.FromHex(logger)})).ContractAddress
	for i := range byte(3) {
		log := redemptionsCompleted(txid(i))
		must(chain.Sender(0).Send(t.Context(), eth.Tx{To: &bridge, Data: common.FromHex(log.topics[0] + log.topics[1][2:] + log.data[2:])}))
	}
	if err := chain.Mine(40); err != nil {
		t.Fatal(err)
	}
	event := fmt.Sprintf("[[event]]\ntoken = 'xBTC'\noperation = 'burn'\naddresses = ['%s']\ntxid = ['id']\n"+
		"signature = 'event RedemptionsCompleted(bytes20 indexed wallet, bytes32 id);'\n", bridge)
	client := chain.Client()
	scan := func(registry string, last uint64) *rebuild.Calls {
		calls := rebuild.NewCalls(must(rebuild.LoadRegistry(writeRegistry(t, registry))))
		if err := calls.ScanEvents(t.Context(), client, 1, last, nil); err != nil {
			t.Fatal(err)
		}
		return calls
	}
	before := client.Calls()
	calls := scan(event, 44)
	asked := client.Calls() - before
	if asked > 8 || calls.NeedsBlocks() {
		t.Errorf("44 blocks took %d calls, and blocks are needed: %v", asked, calls.NeedsBlocks())
	}
	times := fmt.Sprintf("txid,height,time\n%s,100,%d\n%s,99,\n%s,98,\n", txid(0), noon.Unix(), txid(1), txid(2))
	got, summary := build(t, calls, tableOf(t, times))
	if summary.Reads != 3 || summary.Untimed != 0 || !strings.Contains(got, "xBTC-burn:99@100") {
		t.Errorf("%s: %v", got, summary)
	}
	onlyCalls := strings.NewReplacer("\uFEFF", "", "xBTC", "yBTC").Replace(ownToken)
	if !scan(event, 1).NeedsBlocks() || !scan(event+onlyCalls, 44).NeedsBlocks() {
		t.Error("blocks are needed where no event is found, and where a token has only calls")
	}
}
