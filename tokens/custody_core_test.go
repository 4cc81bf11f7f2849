package tokens

import (
	"bytes"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"math"
	"net"
	"net/http"
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
)

// core is a Bitcoin Core process on regtest, with no peers. It prunes when it is told to.
type core struct {
	t           *testing.T
	url, reward string
}

func startCore(t *testing.T) *core {
	path := os.Getenv("GRUBRELAY_BITCOIND")
	if path == "" {
		t.Skip("GRUBRELAY_BITCOIND does not name a bitcoind")
	}
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	check(t, err)
	port := listener.Addr().(*net.TCPAddr).Port
	check(t, listener.Close())
	process := exec.Command(path, "-regtest", "-datadir="+t.TempDir(), "-listen=0", "-connect=0", "-dnsseed=0", "-printtoconsole=0",
		"-rpcbind=127.0.0.1", "-rpcallowip=127.0.0.1", fmt.Sprint("-rpcport=", port), "-rpcuser=test", "-rpcpassword=test",
		"-prune=1", "-fastprune", "-keypool=2", "-fallbackfee=0.00002", "-checkblockindex=0", "-unsafesqlitesync")
	check(t, process.Start())
	t.Cleanup(func() {
		_ = process.Process.Kill()
		_ = process.Wait()
	})
	c := &core{t: t, url: fmt.Sprint("http://test:test@127.0.0.1:", port)}
	for deadline := time.Now().Add(time.Minute); c.post("", "getblockcount", new(int)) != nil; time.Sleep(50 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatal("bitcoind did not start")
		}
	}
	c.newWallet("payer")
	c.reward = coreCall[string](c, "payer", "getnewaddress")
	c.Mine(105)
	return c
}

func (c *core) post(wallet, method string, result any, params ...any) error {
	body, err := json.Marshal(map[string]any{"method": method, "params": append([]any{}, params...), "id": 1})
	check(c.t, err)
	response, err := http.Post(c.url+"/wallet/"+wallet, "application/json", bytes.NewReader(body))
	if err != nil {
		return err
	}
	defer response.Body.Close()
	var reply struct {
		Result json.RawMessage
		Error  *struct{ Message string }
	}
	if err := json.NewDecoder(response.Body).Decode(&reply); err != nil {
		return err
	}
	if reply.Error != nil {
		return fmt.Errorf("%s: %s", method, reply.Error.Message)
	}
	return json.Unmarshal(reply.Result, result)
}

func coreCall[T any](c *core, wallet, method string, params ...any) (result T) {
	c.t.Helper()
	check(c.t, c.post(wallet, method, &result, params...))
	return result
}

// newWallet makes a stock wallet, and returns the descriptor of its native segwit receiving addresses.
func (c *core) newWallet(name string) string {
	coreCall[json.RawMessage](c, "", "createwallet", name)
	for _, d := range coreCall[struct {
		Descriptors []struct {
			Desc     string
			Internal bool
		}
	}](c, name, "listdescriptors").Descriptors {
		if strings.HasPrefix(d.Desc, "wpkh(") && !d.Internal {
			return d.Desc
		}
	}
	c.t.Fatalf("wallet %s has no wpkh descriptor", name)
	return ""
}

func (c *core) Mine(count int) []chainhash.Hash {
	return coreCall[[]chainhash.Hash](c, "", "generatetoaddress", count, c.reward)
}

type coreHex struct{ Hex string }

func (c *core) Pay(outputs ...*wire.TxOut) chainhash.Hash {
	var raw strings.Builder
	check(c.t, (&wire.MsgTx{Version: 2, TxOut: outputs}).SerializeNoWitness(hex.NewEncoder(&raw)))
	funded := coreCall[coreHex](c, "payer", "fundrawtransaction", raw.String(), struct{}{}, false)
	return coreCall[chainhash.Hash](c, "", "sendrawtransaction", coreCall[coreHex](c, "payer", "signrawtransactionwithwallet", funded.Hex).Hex)
}

func (c *core) Send(tx *wire.MsgTx) chainhash.Hash {
	var raw strings.Builder
	check(c.t, tx.Serialize(hex.NewEncoder(&raw)))
	return coreCall[chainhash.Hash](c, "", "sendrawtransaction", raw.String())
}

// signer passes a PSBT through wallets that have imported nothing.
func (c *core) signer(wallets ...string) func(string) *wire.MsgTx {
	return func(psbt string) *wire.MsgTx {
		for _, wallet := range wallets {
			psbt = coreCall[struct{ PSBT string }](c, wallet, "walletprocesspsbt", psbt).PSBT
		}
		tx := new(wire.MsgTx)
		if tx.Deserialize(hex.NewDecoder(strings.NewReader(coreCall[coreHex](c, "", "finalizepsbt", psbt).Hex))) != nil {
			c.t.Fatalf("%v did not complete %s", wallets, psbt)
		}
		return tx
	}
}

func TestTheWholeFlowOnBitcoinCore(t *testing.T) {
	t.Parallel()
	c := startCore(t)
	var keys []string
	for _, name := range []string{"a", "b", "c"} {
		exported := c.newWallet(name)
		keys = append(keys, exported[len("wpkh("):strings.Index(exported, ")")])
	}
	single, config := c.newWallet("single"), btc.Config{URLs: []string{c.url}}
	worlds := []*custodyWorld{
		startCustody(t, c, config, single, c.signer("single")),
		startCustody(t, c, config, "wsh(sortedmulti(2,"+strings.Join(keys, ",")+"))", c.signer("c", "a")),
		startCustody(t, c, config, coreCall[string](c, "b", "getnewaddress", "", "bech32m"), c.signer("b")),
	}
	for _, kind := range []string{"legacy", "p2sh-segwit", "bech32"} {
		startCustody(t, c, config, coreCall[string](c, "a", "getnewaddress", "", kind), c.signer("a")).playPlainPayouts()
	}
	var before []Reserves
	for _, w := range worlds {
		w.playPayouts()
		before = append(before, w.reserves())
	}

	// With every block of those payments gone and an empty store, the coins are still found and spent.
	c.Mine(600)
	coreCall[int](c, "", "pruneblockchain", coreCall[int](c, "", "getblockcount")-288)
	for i, w := range worlds {
		w.sync()
		after := w.reserves()
		if after.Held != before[i].Held || after.Shortfall != 0 || len(after.Pruned) == 0 || after.Pruned[0].To < before[i].Height {
			t.Fatalf("a pruned node gives %+v, and a whole one gave %+v", after, before[i])
		}
		w.redeemFinally(3, 50_000)
		txid := c.Send(w.sign(w.build(PayoutOptions{FeeRate: 1}, 3).PSBT))
		w.bury()
		w.must(w.carried(w.token.Burn, mined{txid: txid}))
	}
}

func TestABumpOutbidsAHoldersChildOnBitcoinCore(t *testing.T) {
	t.Parallel()
	c := startCore(t)
	w := startCustody(t, c, btc.Config{URLs: []string{c.url}}, c.newWallet("custody"), c.signer("custody"))
	w.mint(alice, 400_000)
	c.newWallet("holder")
	w.redeem(alice, coreCall[string](c, "holder", "getnewaddress"), 100_000)
	check(t, w.Chain.Finalize())
	cheapest := w.build(PayoutOptions{}, 1)
	least := coreCall[struct{ MempoolMinFee float64 }](c, "", "getmempoolinfo").MempoolMinFee * 1e5
	if math.Abs(cheapest.FeeRate-least) > 0.01 {
		t.Errorf("without an estimate it pays %v sat/vB, and the node asks %v", cheapest.FeeRate, least)
	}
	parent := c.Send(w.sign(cheapest.PSBT))
	child := coreCall[string](c, "", "createrawtransaction",
		[]json.RawMessage{fmt.Appendf(nil, `{"txid":"%s","vout":0}`, parent)}, map[string]string{c.reward: "0.00097"})
	coreCall[string](c, "", "sendrawtransaction", coreCall[coreHex](c, "holder", "signrawtransactionwithwallet", child).Hex)
	c.Send(w.sign(w.build(PayoutOptions{Bump: true}, 1).PSBT))
}
