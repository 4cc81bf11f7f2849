package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"log"
	"math/big"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/ethclient"
	"github.com/ethereum/go-ethereum/params"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/internal/devnet"
	"github.com/grubrelay/grubrelay/store"
	"github.com/grubrelay/grubrelay/tokens"
)

// line is a connection that a test can cut.
type line struct {
	URL string
	cut atomic.Pointer[outage]
}

// outage refuses requests or, if it hangs, holds them until it is over.
type outage struct {
	hangs bool
	over  chan struct{}
}

func newLine(t *testing.T, target string) *line {
	l, forward := new(line), httputil.NewSingleHostReverseProxy(must(url.Parse(target)))
	forward.ErrorLog = log.New(io.Discard, "", 0)
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		cut := l.cut.Load()
		if cut == nil {
			forward.ServeHTTP(w, r)
			return
		}
		if cut.hangs {
			<-cut.over
		}
		panic(http.ErrAbortHandler)
	}))
	t.Cleanup(server.Close)
	t.Cleanup(l.mend)
	l.URL = server.URL
	return l
}

func (l *line) sever(hangs bool) { l.cut.Store(&outage{hangs, make(chan struct{})}) }

func (l *line) mend() {
	cut := l.cut.Swap(nil)
	if cut != nil {
		close(cut.over)
	}
}

// keyring signs for the browser's wallet with account 1's key. Like a real wallet, it does not wait for a receipt.
type keyring struct {
	*rig
	node *ethclient.Client
	mu   sync.Mutex
	last *types.Transaction
}

func (k *keyring) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	body := must(io.ReadAll(r.Body))
	var call nodeCall
	k.check(json.Unmarshal(body, &call))
	if call.Method != "eth_sendTransaction" {
		r.Body = io.NopCloser(bytes.NewReader(body))
		devnet.Wallet{Sender: k.chain.Sender(1), Node: k.node.Client()}.ServeHTTP(w, r)
		return
	}
	var asked struct {
		From, To common.Address
		Data     hexutil.Bytes
	}
	k.check(json.Unmarshal(call.Params[0], &asked))
	hash := k.send(must(k.node.PendingNonceAt(r.Context(), asked.From)), asked.To, asked.Data, big.NewInt(10*params.GWei))
	fmt.Fprintf(w, `{"result":%q}`, hash)
}

func (k *keyring) send(nonce uint64, to common.Address, data []byte, price *big.Int) common.Hash {
	k.mu.Lock()
	defer k.mu.Unlock()
	fields := &types.DynamicFeeTx{Nonce: nonce, To: &to, Data: data, Gas: 1_000_000, GasFeeCap: price, GasTipCap: price}
	k.last = types.MustSignNewTx(k.chain.Key(1), types.LatestSignerForChainID(big.NewInt(1337)), fields)
	k.check(k.node.SendTransaction(k.t.Context(), k.last))
	return k.last.Hash()
}

// replace speeds up the last transaction, or cancels it.
func (k *keyring) replace(cancel bool) {
	k.mu.Lock()
	old := k.last
	k.mu.Unlock()
	to, data := *old.To(), old.Data()
	if cancel {
		to, data = k.chain.Signer(1).Address(), nil
	}
	k.send(old.Nonce(), to, data, new(big.Int).Lsh(old.GasFeeCap(), 1))
}

// pegRig is a token with deposit addresses, a keeper that completes nothing, and a visitor whose wallet is connected.
type pegRig struct {
	tokenRig
	v                          visitor
	keys                       *regtest.Custodian
	wallet                     *keyring
	toBitcoin, toEth, toDaemon *line
}

func newPegRig(t *testing.T, deployFlags ...string) pegRig {
	r := pegRig{v: newVisitor(t), keys: must(regtest.NewCustodian(2, 3))}
	t.Parallel()
	r.rig = newRig(t)
	r.ok("deploy")
	r.relayBlocks(0)
	r.token = r.deployToken(append([]string{"--custody", r.keys.Descriptor(), "--confirmations", "2"}, deployFlags...)...)
	r.set("key-file", r.keyFile(1))
	r.lifetime *= 10
	r.toBitcoin, r.toEth = newLine(t, r.bitcoin.URL()), newLine(t, r.ethURL)
	r.startDaemon("--token", r.token, "--poll", "200ms", "--btc-url", r.toBitcoin.URL, "--eth-url", r.toEth.URL)
	r.toDaemon = newLine(t, r.daemonURL())
	r.wallet = &keyring{rig: r.rig, node: must(ethclient.Dial(r.ethURL))}
	t.Cleanup(r.wallet.node.Close)
	r.v.visit(r.toDaemon.URL, r.wallet)
	r.v.press("Connect Test Wallet")
	r.v.press("Switch network")
	return r
}

// deposit pays the address on the page.
func (r pegRig) deposit(sats int64) {
	r.v.Shows("#deposit-address", "bcrt1")
	address := r.v.text("#deposit-address")
	must(r.bitcoin.Node.Pay(wire.NewTxOut(sats, must(tokens.ParseAddress(address, btc.Regtest)))))
}

func (r pegRig) mine(blocks int) { must(r.bitcoin.Node.Mine(blocks)) }

func (r pegRig) order(amount, fee string) {
	r.v.fill("amount", amount)
	r.v.fill("fee", fee)
	r.v.fill("to", "BITCOIN:"+testWallet+"?label=me")
	r.v.press("Redeem")
}

// payOut has custody pay every redemption that offers a fee.
func (r pegRig) payOut() {
	db := must(store.OpenInMemory())
	defer db.Close()
	ledger := tokens.NewLedger(must(tokens.Attach(r.t.Context(), r.chain.Client(), common.HexToAddress(r.token))), r.bitcoin.Client, db)
	must((&devnet.Custodian{Keys: r.keys, Node: r.bitcoin.Node, Chain: r.chain}).Pay(r.t.Context(), ledger))
}

// offers waits until the lists' buttons that can be pressed are exactly these.
func (r pegRig) offers(labels string) {
	r.t.Helper()
	r.v.Await(fmt.Sprintf(`[...document.querySelectorAll('.rows button[aria-disabled="false"]')].map(b => b.innerText).join() == %q`, labels))
}
