package faulttest

import (
	"bytes"
	"math/big"
	"math/rand/v2"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/btcsuite/btcd/psbt/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/ethclient"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/contracts/tokenbind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/eth/devchain"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/store"
	"github.com/grubrelay/grubrelay/tokens"
)

const (
	// promised is how soon the status page shows a fault. A node that hangs takes the page hangCost longer than one that refuses.
	promised, hangCost = 30 * time.Second, 4 * time.Second
	safe, inDoubt      = ">Safe now<", ">Cannot tell"
)

// onlooker has the status page open, while the daemon takes its steps on the injected clock.
type onlooker struct {
	*idleDaemon
	pool *ethclient.Client
	page string
}

func (o *onlooker) tick() {
	elapsed := o.pass(time.Second).Sub(o.start)
	if elapsed%relay.DefaultPollInterval == 0 {
		_, _ = o.relay.Step(o.t.Context()) // The page tells of its faults.
	}
	if elapsed%pageInterval == 0 {
		o.page = o.visit("/")
	}
}

// justAfter returns at the worst moment for a fault: when the thrifty daemon has just made the call that would have shown it.
func (o *onlooker) justAfter(method string) {
	o.t.Helper()
	o.within(2*time.Minute, "a daemon that spares its endpoint", func() bool { return o.client.Slotted() && strings.Contains(o.page, safe) })
	var heard atomic.Bool
	o.asked.Store(new(func(body []byte) {
		if bytes.Contains(body, []byte(method)) {
			heard.Store(true)
		}
	}))
	o.within(2*time.Minute, "a call of "+method, heard.Load)
}

func (o *onlooker) within(limit time.Duration, what string, holds func() bool) (took time.Duration) {
	o.t.Helper()
	for began := o.pass(0); !holds() && took <= limit; took = o.pass(0).Sub(began) {
		o.tick()
	}
	if took > limit {
		o.t.Fatalf("%s takes over %s:\n%s", what, limit, o.page)
	}
	return took
}

func (o *onlooker) sees(what, text string, limit time.Duration) {
	o.t.Helper()
	o.t.Logf("%s: %s", what, o.within(limit, what, func() bool { return strings.Contains(o.page, text) }))
}

// mine returns when a transaction is in a block.
func (o *onlooker) mine(account int, tx eth.Tx) {
	nonce := func() uint64 { return must(o.pool.NonceAt(o.t.Context(), o.Chain.Signer(account).Address(), nil)) }
	before := nonce()
	o.submit(o.pool, account, tx)
	for nonce() == before {
		o.tick()
	}
}

// theft returns a signed spend of all of custody's coins.
func (u *user) theft() *wire.MsgTx {
	bitcoin, db := must(btc.Dial(btc.Config{URLs: []string{u.btcServer.URL()}})), must(store.OpenInMemory())
	defer bitcoin.Close()
	defer db.Close()
	spend := must(tokens.NewLedger(u.token, bitcoin, db).BuildConsolidation(u.t.Context(), tokens.PayoutOptions{FeeRate: 1}))
	packet := must(psbt.NewFromRawBytes(strings.NewReader(spend.PSBT), true))
	packet.UnsignedTx.TxOut, packet.Outputs = []*wire.TxOut{wire.NewTxOut(int64(spend.Change), scriptOf(payee(0)))}, make([]psbt.POutput, 1)
	return u.sign(must(packet.B64Encode()))
}

func TestTheStatusPageShowsEachFaultWithinThirtySeconds(t *testing.T) {
	for name, isRollup := range map[string]bool{"Ethereum": false, "OP Stack": true} {
		t.Run(name, func(t *testing.T) {
			s := &system{t: t, random: rand.New(rand.NewPCG(1, 0))}
			defer s.close()
			s.start(relay.TrustPoW, devchain.Options{Frozen: true, Time: time.Now()})
			u := s.newUser()
			u.depositWithMarker()
			u.depositWithMarker()
			must(s.node.Mine(7))
			check(s.Settle(t.Context()))
			o := &onlooker{idleDaemon: newIdleDaemon(s, isRollup), pool: must(ethclient.Dial(must(s.Chain.Serve(""))))}
			defer o.pool.Close()
			o.afterStep = func() {}
			check(o.relay.Drain(t.Context()))
			check(s.Chain.Finalize())
			check(s.Chain.SetAutomine(false))
			o.start = time.Unix(int64(must(s.Chain.Client().Head(t.Context())).Time), 0)
			o.now = o.start
			o.showsEveryFault(u.theft())
		})
	}
}

func (o *onlooker) showsEveryFault(theft *wire.MsgTx) {
	const head, balance = "eth_getBlockByNumber", "eth_getBalance"
	o.justAfter(head)
	o.mine(userAccount, eth.Tx{To: new(o.token.Address()), Data: tokenbind.NewPeggedToken().PackRedeem(50_000, 1000, scriptOf(payee(1)))})
	o.sees("a log of the token's", payee(1), promised)

	relayer, other := o.Chain.Signer(0).Address(), o.Chain.Signer(otherAccount).Address()
	nearlyAll := new(big.Int).Sub(must(o.pool.BalanceAt(o.t.Context(), relayer, nil)), big.NewInt(1e15))
	o.justAfter(balance)
	o.mine(0, eth.Tx{To: &other, Value: nearlyAll})
	o.sees("an emptied account", "Fund it", promised)
	o.mine(otherAccount, eth.Tx{To: &relayer, Value: nearlyAll})
	o.sees("a refilled account", safe, promised)

	cut := func(node string, away *atomic.Bool) {
		o.justAfter(head)
		away.Store(true)
		o.sees("an outage of "+node, inDoubt, promised-hangCost)
		away.Store(false)
	}
	cut("Ethereum", &o.ethereumAway)
	cut("Bitcoin", &o.bitcoinAway)

	o.justAfter(head)
	o.standsStill.Store(true)
	o.sees("a chain that stands still", "no new block", promised)
	for range 60 { // By then the chain no longer seems to keep time.
		o.tick()
	}
	o.sees("a chain that still stands still", "no new block", 0)

	must(o.node.Send(theft))
	o.sees("a theft in the mempool", "will leave the custody", promised)
}
