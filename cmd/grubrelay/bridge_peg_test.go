package main

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"log"
	"math/big"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/btcsuite/btcd/psbt/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/ethclient"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/internal/devnet"
	"github.com/grubrelay/grubrelay/relay"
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

func newLine(t testing.TB, target string) *line {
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
	// prompt is held by a test while the wallet waits for its user. The request outlives the page that made it.
	prompt sync.Mutex
	mu     sync.Mutex
	last   *types.Transaction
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
	k.prompt.Lock()
	defer k.prompt.Unlock()
	price := new(big.Int).Lsh(must(k.node.SuggestGasPrice(k.t.Context())), 2)
	hash, err := k.send(must(k.node.PendingNonceAt(k.t.Context(), asked.From)), asked.To, asked.Data, price)
	if err != nil {
		fmt.Fprintf(w, `{"error":{"code":-32000,"message":%q}}`, err)
		return
	}
	fmt.Fprintf(w, `{"result":%q}`, hash)
}

func (k *keyring) send(nonce uint64, to common.Address, data []byte, price *big.Int) (common.Hash, error) {
	k.mu.Lock()
	defer k.mu.Unlock()
	fields := &types.DynamicFeeTx{Nonce: nonce, To: &to, Data: data, Gas: 1_000_000, GasFeeCap: price, GasTipCap: price}
	k.last = types.MustSignNewTx(k.chain.Key(1), types.LatestSignerForChainID(must(k.node.ChainID(k.t.Context()))), fields)
	return k.last.Hash(), k.node.SendTransaction(k.t.Context(), k.last)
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
	must(k.send(old.Nonce(), to, data, new(big.Int).Lsh(old.GasFeeCap(), 1)))
}

// pegRig is a token with deposit addresses on Ethereum or a rollup. Account 0 relays, and account 1 is the visitor's.
type pegRig struct {
	*rollupRig
	v                          visitor
	keys                       *regtest.Custodian
	wallet                     *keyring
	toBitcoin, toEth, toDaemon *line
}

// onEthereum is the embedded chain in the place of a rollup.
func onEthereum(t *testing.T) *rollupRig {
	r := &rollupRig{tokenRig: tokenRig{rig: parallelRig(t)}}
	r.skip, r.finalize = r.passTime, func() { r.check(r.chain.Finalize()) }
	r.connect(r.ethURL)
	return r
}

// newPegRig has a keeper that completes nothing, and a visitor whose wallet is connected.
func newPegRig(t *testing.T, deployFlags ...string) *pegRig {
	r := deployPeg(onEthereum(t), newVisitor(t), deployFlags...)
	r.serve()
	r.connectWallet()
	return r
}

func deployPeg(chains *rollupRig, v visitor, flags ...string) *pegRig {
	chains.ok("deploy", "--yes")
	return deployPegOnRelay(chains, v, flags...)
}

func deployPegOnRelay(chains *rollupRig, v visitor, flags ...string) *pegRig {
	r := &pegRig{rollupRig: chains, v: v, keys: must(regtest.NewCustodian(2, 3))}
	r.lifetime *= 10
	r.relayBlocks(0, "--yes")
	r.token = r.deployToken(append([]string{"--yes", "--custody", r.keys.Descriptor(), "--confirmations", "2"}, flags...)...)
	r.set("key-file", r.keyFile(1))
	return r
}

// serve starts the daemon, with a line to each node and one from its visitors.
func (r *pegRig) serve(flags ...string) {
	r.toBitcoin, r.toEth = newLine(r.t, r.bitcoin.URL()), newLine(r.t, r.ethURL)
	poll := 200 * time.Millisecond
	if r.v.realTime {
		poll = relay.DefaultPollInterval
	}
	r.startDaemon(append(flags, "--token", r.token, "--poll", poll.String(), "--btc-url", r.toBitcoin.URL, "--eth-url", r.toEth.URL)...)
	r.toDaemon = newLine(r.t, r.daemonURL())
}

func (r *pegRig) connectWallet() {
	r.wallet = &keyring{rig: r.rig, node: must(ethclient.Dial(r.ethURL))}
	r.t.Cleanup(r.wallet.node.Close)
	r.v.visit(r.toDaemon.URL, r.wallet)
	r.v.press("Connect Test Wallet")
	r.v.press("Switch network")
}

func (r *pegRig) attach() *tokens.Token {
	return must(tokens.Attach(r.t.Context(), r.client, common.HexToAddress(r.token)))
}

func (r *pegRig) sender(account int) *eth.Sender {
	return eth.NewSender(r.client, r.chain.Signer(account), eth.SenderConfig{PollInterval: 20 * time.Millisecond})
}

func (r *pegRig) pay(address string, sats int64) string {
	return must(r.bitcoin.Node.Pay(wire.NewTxOut(sats, must(tokens.ParseAddress(address, btc.Regtest))))).String()
}

// deposit pays the address on the page.
func (r *pegRig) deposit(sats int64) {
	r.v.Shows("#deposit-address", "bcrt1")
	r.pay(r.v.text("#deposit-address"), sats)
}

// depositUnseen pays the visitor's address without the page, and returns the txid.
func (r *pegRig) depositUnseen(sats int64) string {
	return r.pay(must(r.attach().DepositAddress(r.chain.Signer(1).Address())).Address, sats)
}

func (r *pegRig) mine(blocks int) { must(r.bitcoin.Node.Mine(blocks)) }

func (r *pegRig) order(amount, fee string) {
	r.v.fill("amount", amount)
	r.v.fill("fee", fee)
	r.v.fill("to", "BITCOIN:"+testWallet+"?label=me")
	r.v.press("Redeem")
}

// custodySends signs a spend of custody's coins, once alter has had its way with the outputs, and returns the txid.
func (r *pegRig) custodySends(token *tokens.Token, build spendBuilder, alter func([]*wire.TxOut) []*wire.TxOut) string {
	db := must(store.OpenInMemory())
	defer db.Close()
	spend := must(build(tokens.NewLedger(token, r.bitcoin.Client, db), r.t.Context(), tokens.PayoutOptions{LeastMaxFee: 1}))
	packet := must(psbt.NewFromRawBytes(strings.NewReader(spend.PSBT), true))
	packet.UnsignedTx.TxOut = alter(packet.UnsignedTx.TxOut)
	packet.Outputs = make([]psbt.POutput, len(packet.UnsignedTx.TxOut))
	return must(r.bitcoin.Node.Send(must(r.keys.Sign(must(packet.B64Encode()))))).String()
}

type spendBuilder func(*tokens.Ledger, context.Context, tokens.PayoutOptions) (tokens.UnsignedPayout, error)

// payOut has custody pay every redemption that offers a fee.
func (r *pegRig) payOut() string {
	r.finalize()
	return r.custodySends(r.attach(), (*tokens.Ledger).BuildPayout, slices.Clone)
}

// offers waits until the lists' buttons that can be pressed are exactly these.
func (r *pegRig) offers(labels string) {
	r.t.Helper()
	r.v.Await(fmt.Sprintf(`[...document.querySelectorAll('.rows button[aria-disabled="false"]')].map(b => b.innerText).join() == %q`, labels))
}
