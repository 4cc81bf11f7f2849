package regtest_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"strings"
	"testing"

	"github.com/btcsuite/btcd/address/v2"
	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/contracts/testenv"
)

func newServer(tb testing.TB, chain regtest.Chain) *regtest.Server {
	server := must(regtest.Serve(chain, ""))
	tb.Cleanup(func() { _ = server.Close() })
	return server
}

func post(server *regtest.Server, body string) *httptest.ResponseRecorder {
	recorder := httptest.NewRecorder()
	server.ServeHTTP(recorder, httptest.NewRequest(http.MethodPost, "/", strings.NewReader(body)))
	return recorder
}

// call returns a call's result, or its error code.
func call[T any](server *regtest.Server, method, params string) (T, int) {
	var reply struct {
		Result T
		Error  struct{ Code int }
	}
	if err := json.Unmarshal(post(server, fmt.Sprintf(`{"method":%q,"params":%s,"id":1}`, method, params)).Body.Bytes(), &reply); err != nil {
		panic(err)
	}
	return reply.Result, reply.Error.Code
}

func TestServerRepliesAsBitcoinCoreDoes(t *testing.T) {
	server, compared := newServer(t, newNode(t)), 0
	for line := range bytes.Lines(must(os.ReadFile(testenv.Data(t, "rpc/bitcoin-core-31.99-regtest.jsonl")))) {
		var recorded struct {
			Case, Body string
			Request    json.RawMessage
			Status     int
		}
		if err := json.Unmarshal(line, &recorded); err != nil {
			t.Fatal(err)
		}
		switch recorded.Case { // Those that do not depend on the chain.
		case "genesis", "height above the tip", "height above the tip, JSON-RPC 2.0", "unknown block", "method removed from Core":
			var got, want struct{ JSONRPC, Result, Error, ID any }
			reply := post(server, string(recorded.Request))
			if json.Unmarshal(reply.Body.Bytes(), &got) != nil || json.Unmarshal([]byte(recorded.Body), &want) != nil ||
				fmt.Sprint(got) != fmt.Sprint(want) || reply.Code != recorded.Status {
				t.Errorf("%s: got %d %s, want %d %s", recorded.Case, reply.Code, reply.Body, recorded.Status, recorded.Body)
			}
			compared++
		}
	}
	if compared != 5 {
		t.Errorf("compared %d replies", compared)
	}
}

func TestPayMineAndReorgOverRPC(t *testing.T) {
	node := newNode(t)
	server := newServer(t, node)
	client := must(btc.Dial(btc.Config{URLs: []string{server.URL()}}))
	defer client.Close()

	payee, _ := call[string](server, "getnewaddress", "[]")
	plain, _ := call[chainhash.Hash](server, "sendtoaddress", fmt.Sprintf(`{"address":%q,"amount":0.29}`, payee))
	tagged, _ := call[struct{ TxID chainhash.Hash }](server, "send", fmt.Sprintf(`[[{%q:"1e-5"},{"data":"abcd"}]]`, payee))
	waiting, _ := call[[]chainhash.Hash](server, "getrawmempool", "[]")
	if len(waiting) != 2 {
		t.Fatalf("the mempool holds %v", waiting)
	}
	mined, _ := call[[]chainhash.Hash](server, "generatetoaddress", fmt.Sprintf("[2,%q]", payee))
	value := minedTx(t, node, plain).TxOut[0].Value
	if value != 29_000_000 {
		t.Errorf("paid %d", value)
	}
	outputs := minedTx(t, node, tagged.TxID).TxOut
	if outputs[0].Value != 1000 || !bytes.Equal(outputs[1].PkScript, []byte{0x6a, 2, 0xab, 0xcd}) {
		t.Errorf("paid %+v and %+v", outputs[0], outputs[1])
	}
	height := must(client.TxHeight(t.Context(), plain))
	if height != 111 {
		t.Errorf("mined at %d", height)
	}
	checkChain(t, client, 112)

	raw, _ := call[string](server, "getrawtransaction", fmt.Sprintf(`["%s"]`, plain))
	call[any](server, "invalidateblock", fmt.Sprintf(`["%s"]`, mined[0]))
	checkChain(t, client, 110)
	block, _ := call[struct{ Confirmations int }](server, "getblock", fmt.Sprintf(`["%s"]`, mined[0]))
	if block.Confirmations != -1 {
		t.Errorf("the removed block has %d confirmations", block.Confirmations)
	}
	txid, code := call[chainhash.Hash](server, "sendrawtransaction", fmt.Sprintf("[%q]", raw))
	if txid != plain {
		t.Errorf("sending it again: code %d", code)
	}
}

var someAddress = must(address.NewAddressWitnessPubKeyHash(make([]byte, 20), btc.Regtest.Params)).EncodeAddress()

var badCalls = []struct {
	method, params string
	code           int
}{
	{"getblockhash", `[]`, -1},
	{"getblockhash", `["1"]`, -3},
	{"getblockhash", `[-1]`, -8},
	{"getblockhash", `7`, -32600},
	{"getblock", `["abc"]`, -8},
	{"sendtoaddress", `["1BitcoinEaterAddressDontSendf59kuE",1]`, -5},
	{"sendtoaddress", `["` + someAddress + `",0.000000001]`, -3},
	{"sendtoaddress", `["` + someAddress + `",1e999999999]`, -3},
	{"sendtoaddress", `["` + someAddress + `",20000]`, -6},
	{"send", `[[]]`, -8},
	{"send", `[[1]]`, -3},
	{"send", `[{"data":"0x00"}]`, -8},
	{"sendrawtransaction", `["00"]`, -22},
	{"generatetoaddress", `[1000000]`, -8},
}

func TestBadCallsGetCoresCodes(t *testing.T) {
	server := newServer(t, newNode(t))
	for _, c := range badCalls {
		_, code := call[any](server, c.method, c.params)
		if code != c.code {
			t.Errorf("%s %s: code %d, want %d", c.method, c.params, code, c.code)
		}
	}
}

func TestServerListensOnlyOnLoopback(t *testing.T) {
	if _, err := regtest.Serve(newNode(t), ":0"); err == nil || !strings.Contains(err.Error(), "loopback") {
		t.Errorf("got %v", err)
	}
}

func FuzzServer(f *testing.F) {
	for _, c := range badCalls {
		f.Add(fmt.Sprintf(`[{"method":%q,"params":%s}]`, c.method, c.params))
	}
	f.Add("{")
	server := newServer(f, newNode(f))
	f.Fuzz(func(t *testing.T, body string) {
		reply := post(server, body).Body.Bytes()
		if !json.Valid(reply) {
			t.Errorf("the reply is %q", reply)
		}
	})
}
