package main

import (
	"encoding/json"
	"fmt"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/grubrelay/grubrelay/contracts/adapterbind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/api"
)

// jsonRPC makes a JSON-RPC call that must succeed.
func jsonRPC[T any](t *testing.T, url, method, params string) T {
	t.Helper()
	request := fmt.Sprintf(`{"jsonrpc":"2.0","id":1,"method":%q,"params":%s}`, method, params)
	response, err := http.Post(url, "application/json", strings.NewReader(request))
	if err != nil {
		t.Fatal(err)
	}
	defer response.Body.Close()
	var reply struct {
		Result T
		Error  json.RawMessage
	}
	if err := json.NewDecoder(response.Body).Decode(&reply); err != nil || reply.Error != nil {
		t.Fatalf("%s: %v %s", method, err, reply.Error)
	}
	return reply.Result
}

func TestOnDevAChosenCoinIsSpentADayFromNowAndProven(t *testing.T) {
	t.Parallel()
	r := bareRig(t)
	dev := r.start("dev", "--json", "--block-interval", "0", "--poll", "20ms",
		"--btc-listen", "127.0.0.1:0", "--eth-listen", "127.0.0.1:0", "--listen", "127.0.0.1:0")
	dev.awaitLog("msg=running")
	var urls struct{ BtcURL, EthURL, ProviderURL string }
	if !eventually(func() bool { return json.Unmarshal([]byte(dev.stdout.String()), &urls) == nil }) {
		t.Fatalf("dev printed %s", &dev.stdout)
	}
	status, _ := ask(t, http.MethodGet, urls.ProviderURL+"/v1/status")
	if status != http.StatusOK {
		t.Errorf("the provider at %q answers %d", urls.ProviderURL, status)
	}

	coin := jsonRPC[[]api.Input](t, urls.BtcURL, "listunspent", `[]`)[3]
	outpoint, tomorrow := fmt.Sprint(coin.TxID, ":", coin.Vout), time.Now().Add(24*time.Hour).Unix()
	r.fails("it is unspent", "proof", "--spend-of", outpoint)
	jsonRPC[*int](t, urls.BtcURL, "setmocktime", fmt.Sprintf("[%d]", tomorrow))
	jsonRPC[json.RawMessage](t, urls.BtcURL, "send",
		fmt.Sprintf(`{"outputs":{%q:1},"inputs":[{"txid":"%s","vout":%d,"sequence":7}],"locktime":100}`, testWallet, coin.TxID, coin.Vout))
	jsonRPC[[]string](t, urls.BtcURL, "generatetoaddress", `[6]`)
	if !eventually(func() bool { return decode[api.Status](r, "status").Height == 116 }) {
		t.Fatalf("the relay does not follow into the future:\n%s", &dev.stderr)
	}
	proof := decode[api.TxProof](r, "proof", "--spend-of", outpoint, "--witness")
	in := proof.Facts.Inputs
	if len(in) != 1 || in[0].TxID != coin.TxID || in[0].Sequence != 7 || proof.Facts.LockTime != 100 ||
		int64(proof.BlockTime) != tomorrow || len(proof.Witness.Stacks[0]) != 2 {
		t.Errorf("got %+v with %+v", proof, proof.Facts)
	}
	r.ok("verify", "--spend-of", outpoint)
	r.fails("not both", "proof", proof.TxID.String(), "--spend-of", outpoint)
	r.fails("TXID:VOUT", "proof", "--spend-of", coin.TxID.String())

	now := func() int64 {
		return int64(jsonRPC[struct{ Timestamp hexutil.Uint64 }](t, urls.EthURL, "eth_getBlockByNumber", `["latest",false]`).Timestamp)
	}
	jsonRPC[int](t, urls.EthURL, "evm_increaseTime", `[3600]`)
	jsonRPC[int](t, urls.EthURL, "evm_increaseTime", `["0xe10"]`)
	jsonRPC[string](t, urls.EthURL, "evm_mine", `[]`)
	ahead := now() - tomorrow
	if ahead < 7200-60 || ahead > 7200+600 {
		t.Errorf("Ethereum is %d s past the mock time", ahead)
	}
	jsonRPC[string](t, urls.EthURL, "evm_mine", fmt.Sprintf("[%d]", tomorrow+100_000))
	ahead = now() - tomorrow
	if ahead < 100_000 || ahead > 100_600 {
		t.Errorf("Ethereum is %d s past the mock time", ahead)
	}
	dev.stop()
}

func TestTheDaemonRecordsWatchedBlocksInTheAdaptersThatWereDeployed(t *testing.T) {
	t.Parallel()
	r := newRig(t)
	r.ok("deploy")
	r.fails("--kind prism", "adapter", "deploy")
	r.fails("there is no adapter", "adapter", "record", "100")
	prism := decode[struct{ Address common.Address }](r, "adapter", "deploy", "--kind", "Prism").Address
	r.ok("adapter", "deploy", "--kind", "bob")
	binding := adapterbind.NewPrismAdapter()
	recorded := func(txid string) bool {
		proof := decode[api.TxProof](r, "proof", txid)
		return must(eth.View(t.Context(), r.chain.Client(), prism,
			binding.PackIsRecorded(proof.Height, proof.BlockHash), binding.UnpackIsRecorded))
	}
	pay := func(script byte) string {
		txid := must(r.bitcoin.Node.Pay(wire.NewTxOut(5000, []byte{script})))
		must(r.bitcoin.Node.Mine(1))
		return txid.String()
	}
	coin := jsonRPC[[]api.Input](t, r.bitcoin.URL(), "listunspent", `[]`)[0] // The wallet spends its oldest first.
	spend, unwatched, paid := pay(0x52), pay(0x52), pay(0x51)

	daemon := r.start("run", "--once", "--watch", "51", "--watch", fmt.Sprint(coin.TxID, ":", coin.Vout))
	if err := daemon.cmd.Wait(); err != nil || strings.Count(daemon.stderr.String(), "msg=recorded") != 4 ||
		!strings.Contains(daemon.stderr.String(), spend) {
		t.Fatalf("%v\n%s", err, &daemon.stderr)
	}
	if !recorded(spend) || recorded(unwatched) || !recorded(paid) {
		t.Errorf("other blocks were recorded:\n%s", &daemon.stderr)
	}
	r.ok("adapter", "record", "112")
	if !recorded(unwatched) {
		t.Error("a block was not recorded on request")
	}
	r.fails("not relayed", "adapter", "record", "114")
	r.fails("set --watch", "run", "--once", "--adapter", prism.Hex())
	r.fails("TXID:VOUT", "run", "--once", "--watch", coin.TxID.String()+":x")
}
