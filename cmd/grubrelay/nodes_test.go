package main

import (
	"encoding/hex"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"os"
	"strings"
	"sync"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/btc/regtest/btcdtest"
	"github.com/grubrelay/grubrelay/btc/regtest/realdata"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/relaycmd"
	"github.com/grubrelay/grubrelay/contracts/testenv"
)

func TestAgainstBtcdAndAnvil(t *testing.T) {
	t.Parallel()
	const anvilsFirstKey = "0xac0974bec39a17e36ba4a6b4d238ff944bacb478cbed5efcae784d7bf4f2ff80"
	node := btcdtest.Start(t, testenv.Tool(t, "btcd"))
	r := bareRig(t)
	r.set("btc-url", node.LimitedURL)
	r.set("btc-cert", node.CertFile)
	r.set("eth-url", "http://"+testenv.StartAnvil(t))
	r.set("key-file", r.write("key", anvilsFirstKey))
	r.set("listen", ":0")
	r.ok("deploy", "--from-height", "0")
	txid := node.Pay(wire.NewTxOut(50_000, append([]byte{0, 20}, make([]byte, 20)...))).String()
	blocks := node.Mine(6)
	r.ok("run", "--once")
	r.ok("verify", txid)

	node.Invalidate(blocks[2])
	blocks = node.Mine(5)
	r.ok("run", "--once")
	status := decode[relaycmd.StatusResult](r, "status")
	if status.Height != 117 || status.Hash != blocks[4] {
		t.Errorf("after the reorg: %+v", status)
	}
	r.ok("verify", txid, "--confirmations", "7")
}

func TestRealMainnetTransactionVerifies(t *testing.T) {
	t.Parallel()
	run := realdata.ReadRun(t, testenv.Data(t, "headers/mainnet-822528-830592.bin"))
	block := realdata.ReadBlock(t, testenv.Data(t, "blocks/mainnet-830000.blk"))
	server := must(regtest.Serve(regtest.NewPlayback(btc.Mainnet, run.First, run.Headers, func(hash chainhash.Hash) (*wire.MsgBlock, error) {
		if hash != block.BlockHash() {
			return nil, btc.ErrPruned
		}
		return block, nil
	}), ""))
	defer server.Close()
	r := newRig(t)
	r.set("btc-url", server.URL())
	r.ok("deploy", "--from-height", "824600")
	r.ok("run", "--once")
	status := decode[relaycmd.StatusResult](r, "status")
	if status.Height != run.Last() || status.Hash != run.Headers[len(run.Headers)-1].Hash() {
		t.Errorf("status %+v", status)
	}
	txid := block.Transactions[9].TxHash().String()
	r.ok("verify", txid, "--height", "830000", "--confirmations", "593")
	r.fails("593 of 594", "verify", txid, "--height", "830000", "--confirmations", "594")
	r.fails("pruned", "verify", txid, "--height", "830001")
}

type coreReply struct {
	Case, Body string
	Status     int
}

func recordedCore(t *testing.T, name string) coreReply {
	for line := range strings.Lines(string(must(os.ReadFile(testenv.Data(t, "rpc/bitcoin-core-31.99-regtest.jsonl"))))) {
		var reply coreReply
		if json.Unmarshal([]byte(line), &reply) == nil && strings.HasPrefix(reply.Case, name) {
			return reply
		}
	}
	t.Fatalf("no recording of %q", name)
	return coreReply{}
}

// The node has the block that Bitcoin Core mined, and gives Core's own replies when it is not ready.
func TestDaemonWaitsOutBitcoinCore(t *testing.T) {
	t.Parallel()
	var raw struct{ Result string }
	var block wire.MsgBlock
	if err := json.Unmarshal([]byte(recordedCore(t, "raw block").Body), &raw); err != nil ||
		block.Deserialize(hex.NewDecoder(strings.NewReader(raw.Result))) != nil {
		t.Fatal("the recorded block is unreadable")
	}
	header := btc.HeaderOf(&block.Header)
	chain := regtest.NewPlayback(btc.Regtest, 111, []btc.Header{header}, func(chainhash.Hash) (*wire.MsgBlock, error) { return &block, nil })
	later, _ := regtest.NewMiner(btc.Regtest, 1).Headers(must(btc.Anchor(t.Context(), chain, 111)), 5)
	server := must(regtest.Serve(chain, ""))
	defer server.Close()

	var mu sync.Mutex
	var busy *coreReply
	r := newRig(t)
	password := "first"
	restart := func(reply *coreReply, newPassword string) {
		mu.Lock()
		defer mu.Unlock()
		busy, password = reply, newPassword
		r.write("cookie", "__cookie__:"+password)
	}
	forward := httputil.NewSingleHostReverseProxy(must(url.Parse(server.URL())))
	stale := recordedCore(t, "wrong password")
	core := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, request *http.Request) {
		mu.Lock()
		reply := busy
		_, given, _ := request.BasicAuth()
		if given != password {
			reply = &stale
		}
		mu.Unlock()
		if reply == nil {
			forward.ServeHTTP(w, request)
			return
		}
		w.WriteHeader(reply.Status)
		_, _ = io.WriteString(w, reply.Body)
	}))
	defer core.Close()
	r.set("btc-url", core.URL)
	r.set("btc-cookie", r.write("cookie", "__cookie__:"+password))
	r.ok("deploy", "--from-height", "111")

	restart(new(recordedCore(t, "warming up")), "second")
	daemon := r.start("run")
	daemon.awaitLog("warming up")
	restart(nil, "second")
	daemon.awaitLog("msg=running")
	restart(new(recordedCore(t, "work queue full")), "second")
	daemon.awaitLog("work queue is full")
	chain.Switch(112, later)
	restart(nil, "third")
	daemon.awaitLog(fmt.Sprint("height=", 116))
	if !eventually(func() bool { return decode[relaycmd.StatusResult](r, "status").Daemon.Height == 116 }) {
		t.Fatal(&daemon.stderr)
	}
	r.ok("verify", block.Transactions[1].TxHash().String(), "--height", "111")
	daemon.stop()
	log := daemon.stderr.String()
	if strings.Count(log, "work queue is full") != 1 || strings.Count(log, "warming up") != 1 {
		t.Errorf("each wait should be one line:\n%s", log)
	}
}
