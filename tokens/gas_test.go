package tokens

import (
	"bytes"
	"testing"
	"time"

	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/eth/devchain"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/sandbox"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

// gasBudgets hold the tokens' tables in docs/, which `go test ./tokens -run Gas -v` prints.
// Those of marker mints and burns are within 3% of what release 6a7a83d took.
var gasBudgets = map[string]struct{ osaka, amsterdam uint64 }{
	"mint, replica":                   {88_000, 178_000},
	"mint, carried":                   {89_400, 180_000},
	"mint, carried, 2,016 blocks old": {96_000, 188_400},
	"mint, carried, repeat holder":    {95_400, 193_500},
	"mint, request":                   {82_500, 100_000},
	"mint, delivery":                  {93_800, 195_000},
	"burn, replica":                   {83_000, 99_000},
	"burn, carried":                   {84_400, 101_000},
	"burn, request":                   {88_000, 105_000},
	"burn, delivery":                  {79_300, 105_500},
	"burn of 10, carried":             {231_000, 312_000},
	"address mint, carried":           {100_000, 190_000},
	"address mint, 10 in a batch":     {700_000, 1_600_000},
	"mint, 10 in a batch":             {620_000, 1_510_000},
	"address mint, near the limit":    {100_000, 192_000},
	"address mint, after that":        {100_000, 192_000},
	"address mint, cut short":         {120_000, 300_000},
	"address mint, 250 outputs":       {330_000, 600_000},
	"address deploy":                  {5_800_000, 40_000_000},
	"wallet mint, first":              {130_000, 315_000},
	"wallet mint, later":              {102_000, 200_000},
	"wallet mint, 10 in a batch":      {700_000, 1_600_000},
	"wallet record":                   {67_000, 150_000},
	"wallet deploy":                   {7_200_000, 49_000_000},
	"redeem":                          {120_000, 400_000},
	"deploy":                          {5_100_000, 36_000_000},
}

// gasMeter is a world in its steady state: the request ring has been round
// once, and the token has a supply and an escrow.
type gasMeter struct {
	*world
	test     *testing.T
	fork     eth.Schedule
	delivery uint64
	holders  byte
}

func TestGasByPathAndFork(t *testing.T) {
	for _, fork := range []eth.Schedule{eth.Osaka, eth.Amsterdam} {
		t.Run(fork.Name, func(t *testing.T) {
			t.Parallel()
			m := &gasMeter{test: t, fork: fork}
			m.world = startWorld(t, sandbox.Options{Chain: devchain.Options{Fork: fork}, Relay: m.config("never")})
			m.btc.deep = true
			m.warmUp()
			old := m.newDeposit()
			m.advance(2016)
			m.hold("mint, carried, 2,016 blocks old", m.must(m.carried(m.token.Mint, old)).Receipt.GasUsed)

			m.measure("mint", m.token.Mint, m.newDeposit)
			m.hold("mint, carried, repeat holder", m.must(m.carried(m.token.Mint, m.confirmTypical(m.deposit(alice, 12_345_678)))).Receipt.GasUsed)
			m.measure("burn", m.token.Burn, func() mined { return m.newPayout(1) })
			m.hold("burn of 10, carried", m.must(m.carried(m.token.Burn, m.newPayout(10))).Receipt.GasUsed)
			m.measureBatch("mint, 10 in a batch", func() (mined, pegtx.Credit) { return m.newDeposit(), byMarker })
			_, receipt, err := m.token.Redeem(m.ctx, m.Chain.Sender(alice), regtestAddress(p2wpkh, 1), 50_000, testMaxFee)
			check(t, err)
			m.hold("redeem", receipt.GasUsed)
			_, receipt, err = Deploy(m.ctx, m.Chain.Sender(0), m.token.Terms())
			check(t, err)
			m.hold("deploy", receipt.GasUsed)
			m.measureAddresses()
			m.measureWallet()
		})
	}
}

// measureAddresses uses 2-of-3 custody and the default limit and fee. Markers keep their budgets there.
func (m *gasMeter) measureAddresses() {
	token, receipt, err := Deploy(m.ctx, m.Chain.Sender(0), Terms{Relay: m.Contract.Address, Custody: multisig(2, testKeys(3))})
	check(m.t, err)
	m.hold("address deploy", receipt.GasUsed)
	m.token = token
	m.fund(alice, Bitcoin)
	m.redeem(alice, regtestAddress(0, 0), 50_000)
	mint := func(name string, candidate, others int, amount Amount) {
		holder := m.accountWith(candidate, name)
		var outputs []*wire.TxOut
		for i := range others {
			outputs = append(outputs, wire.NewTxOut(1_234_567, script(p2wpkh, byte(i))))
		}
		tx := m.confirmTypical(append(outputs, m.pay(holder, amount)))
		m.hold(name, m.take(PathCarried, m.must(m.mintFor(holder, tx))))
	}
	for candidate := range 3 {
		mint("address mint, carried", candidate, 0, 12_345_678)
	}
	m.measure("mint", m.token.Mint, m.newDeposit)
	// The first token's run has one commit here too. It decides which head the relay reads first, and so 2,100 gas.
	m.advance(1)
	m.measure("burn", m.token.Burn, func() mined { return m.newPayout(1) })
	mint("address mint, 250 outputs", 2, 248, 12_345_678)
	m.hold("mint, carried, repeat holder", m.must(m.carried(m.token.Mint, m.confirmTypical(m.deposit(alice, 12_345_678)))).Receipt.GasUsed)
	m.hold("burn of 10, carried", m.must(m.carried(m.token.Burn, m.newPayout(10))).Receipt.GasUsed)
	// This fills most of the day's limit, and the next reads all of that.
	mint("address mint, near the limit", 2, 0, 15*Bitcoin)
	mint("address mint, after that", 2, 0, 12_345_678)
	mint("address mint, cut short", 2, 0, 15*Bitcoin)
	m.pass(25 * time.Hour)
	m.measureBatch("address mint, 10 in a batch", func() (mined, pegtx.Credit) {
		holder := m.newHolder()
		return m.confirmTypical([]*wire.TxOut{m.pay(holder, 12_345_678)}), pegtx.Credit{Recipient: holder}
	})
}

// measureWallet uses the default range, limit and fee. The first mint goes to a new holder.
func (m *gasMeter) measureWallet() {
	v := newVault(m.t, "wpkh(%s)", "gas") // A mint sees only a script's hash, and one key derives faster.
	w := m.withWallet(m.test, v, Terms{RangeSize: DefaultRangeSize})
	w.must(w.mintFor(m.account(alice), m.confirm(w.pay(m.account(alice), Bitcoin))))
	holder := common.Address(crypto.Keccak256([]byte("wallet")))
	for _, name := range []string{"wallet mint, first", "wallet mint, later"} {
		tx := m.confirmTypical([]*wire.TxOut{w.pay(holder, 12_345_678)})
		m.hold(name, m.take(PathCarried, m.must(w.mintFor(holder, tx))))
	}
	m.measureBatch("wallet mint, 10 in a batch", func() (mined, pegtx.Credit) {
		return m.confirmTypical([]*wire.TxOut{w.pay(holder, 12_345_678)}), pegtx.Credit{}
	})
	receipt, err := m.token.Record(m.ctx, m.Chain.Sender(carol), w.issueFrom(w.book, m.account(bob)))
	check(m.t, err)
	m.hold("wallet record", receipt.GasUsed)
	terms := Terms{Relay: m.Contract.Address, Custody: newVault(m.t, twoOfThree, "gas").descriptor, WalletAddresses: true, RangeSize: 2}
	_, receipt, err = Deploy(m.ctx, m.Chain.Sender(0), terms)
	check(m.t, err)
	m.hold("wallet deploy", receipt.GasUsed)
}

func (m *gasMeter) config(policyName string) relay.Config {
	return relay.Config{Policy: policyNamed(m.test, policyName), Observer: func(event relay.Event) {
		if event.Kind == relay.EventDelivery {
			m.delivery = event.Receipt.GasUsed
		}
	}}
}

// warmUp also shows that the callback's gas covers the dearest mint: the first, to a new holder.
func (m *gasMeter) warmUp() {
	first := m.confirm(m.deposit(alice, Bitcoin)...)
	for range 16 {
		m.must(m.bare(m.token.Mint, first))
	}
	m.sync()
	m.wantSupply(Bitcoin)
	m.redeem(alice, regtestAddress(0, 0), 50_000)
}

func (m *gasMeter) measure(name string, settle settler, next func() mined) {
	m.hold(name+", carried", m.take(PathCarried, m.must(m.carried(settle, next()))))
	m.hold(name+", request", m.take(PathRequest, m.must(m.bare(settle, next()))))
	before, err := m.token.Supply(m.ctx)
	check(m.t, err)
	m.sync()
	if after, err := m.token.Supply(m.ctx); err != nil || after == before {
		m.test.Fatalf("the delivery of a %s left the supply at %s (%v)", name, after, err)
	}
	m.hold(name+", delivery", m.delivery)
	check(m.t, m.Restart(m.ctx, m.config("always")))
	proof := m.prove(next())
	m.hold(name+", replica", m.take(PathReplica, m.must(settle(m.ctx, m.Chain.Sender(carol), proof.Tx, proof.Bare(), nil))))
	check(m.t, m.Restart(m.ctx, m.config("never")))
}

// measureBatch mints ten deposits, each in a block of its own.
func (m *gasMeter) measureBatch(name string, next func() (mined, pegtx.Credit)) {
	deposits, credits := make([]mined, 10), make([]pegtx.Credit, 10)
	for i := range deposits {
		deposits[i], credits[i] = next()
	}
	var calls [][]byte
	for i, tx := range deposits {
		calls = append(calls, m.mintCall(tx, credits[i]))
	}
	batch := m.must(m.mintBatch(calls...))
	m.hold(name, m.take(PathCarried, batch))
	if batch.Amount != 10*(12_345_678-m.token.Terms().DepositFee) {
		m.test.Errorf("%s minted %s", name, batch.Amount)
	}
}

func (m *gasMeter) take(path Path, outcome Outcome) uint64 {
	if outcome.Path != path {
		m.test.Fatalf("the path was %s, want %s", outcome.Path, path)
	}
	return outcome.Receipt.GasUsed
}

func (m *gasMeter) hold(name string, gas uint64) {
	budget := gasBudgets[name].osaka
	if m.fork == eth.Amsterdam {
		budget = gasBudgets[name].amsterdam
	}
	m.test.Logf("%-32s %9d", name, gas)
	if gas > budget {
		m.test.Errorf("%s takes %d gas, and its budget is %d", name, gas, budget)
	}
}

func (m *gasMeter) newHolder() common.Address {
	m.holders++
	return common.Address(crypto.Keccak256([]byte{m.holders}))
}

func (m *gasMeter) newDeposit() mined {
	order, err := m.token.Deposit(m.newHolder(), 12_345_678)
	check(m.t, err)
	return m.confirmTypical(order.TxOuts())
}

func (m *gasMeter) newPayout(count int) mined {
	var redemptions []Redemption
	for i := range count {
		redemptions = append(redemptions, m.redeem(alice, regtestAddress(p2wpkh, byte(i)), 1_234_567))
	}
	return m.confirmTypical(m.payout(redemptions...))
}

// confirmTypical adds change, and pads the input to make 225 bytes.
func (m *gasMeter) confirmTypical(outputs []*wire.TxOut) mined {
	tx := m.btc.tx(append(outputs, wire.NewTxOut(87_654_321, script(p2wpkh, 200)))...)
	tx.TxIn[0].SignatureScript = bytes.Repeat([]byte{0xab}, max(225-tx.SerializeSizeStripped(), 0))
	found := m.mineTx(tx)
	m.advance(DefaultConfirmations - 1)
	proof := m.prove(found)
	if len(proof.Branch) != 12 || len(proof.Tx) < 225 {
		m.test.Fatalf("the transaction has %d bytes and its branch is %d deep", len(proof.Tx), len(proof.Branch))
	}
	return found
}
