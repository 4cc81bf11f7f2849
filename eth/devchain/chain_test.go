package devchain_test

import (
	"math/big"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/params"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/eth/devchain"
	"github.com/grubrelay/grubrelay/eth/internal/testcontract"
)

// The schedules' figures must be what receipts show, or no policy can be right.
func TestReceiptsMatchTheNamedSchedule(t *testing.T) {
	for _, fork := range []eth.Schedule{eth.Osaka, eth.Amsterdam} {
		t.Run(fork.Name, func(t *testing.T) {
			chain := start(t, devchain.Options{Fork: fork})
			probed, err := chain.Client().Schedule(t.Context())
			check(t, err)
			if probed != fork {
				t.Errorf("probed %s", probed.Name)
			}
			contract, account := deploy(t, chain), chain.Signer(1).Address()
			gas := func(data []byte) uint64 { return send(t, chain, eth.Tx{To: contract, Data: data}).GasUsed }
			transfer := func(data string) uint64 { return send(t, chain, eth.Tx{To: &account, Data: []byte(data)}).GasUsed }
			const loop = 35 // the opcodes around one more write
			gas(testcontract.Fill(1, 1))
			one, withNew := gas(testcontract.Fill(1, 2)), gas(testcontract.Fill(2, 3))
			two := gas(testcontract.Fill(2, 4))
			burn := testcontract.Burn(50_000)
			for _, row := range []struct {
				name       string
				have, want uint64
			}{
				{"base", transfer(""), fork.TxBase},
				{"new slot", withNew - one - loop + 3, fork.NewSlot},
				{"overwrite", two - one - loop + 3, fork.Overwrite},
				{"calldata byte", gas(append(burn, 1)) - gas(burn), fork.CalldataByte},
				{"floor byte", (transfer(strings.Repeat("x", 1000)) - fork.TxBase) / 1000, fork.FloorByte},
			} {
				if row.have != row.want {
					t.Errorf("%s costs %d, want %d", row.name, row.have, row.want)
				}
			}
		})
	}
}

func TestReorg(t *testing.T) {
	for _, fork := range []eth.Schedule{eth.Osaka, eth.Amsterdam} {
		for keep, want := range map[bool]uint64{true: 7, false: 1} {
			chain := start(t, devchain.Options{Fork: fork})
			contract := deploy(t, chain)
			for _, amount := range []uint64{1, 2, 4} {
				send(t, chain, eth.Tx{To: contract, Data: testcontract.Add(0, amount)})
			}
			before := head(t, chain)
			check(t, chain.Reorg(2, keep))
			after := head(t, chain)
			if after.Number != before.Number+1 {
				t.Errorf("head went from %d to %d", before.Number, after.Number)
			}
			check(t, chain.Mine(1))
			send(t, chain, eth.Tx{To: contract, Data: testcontract.Add(0, 8)})
			have := slot(t, chain, contract, 0)
			if have != want+8 {
				t.Errorf("%s, keep=%v: sum is %d, want %d", fork.Name, keep, have, want+8)
			}
		}
	}
}

func TestFinality(t *testing.T) {
	chain := start(t, devchain.Options{})
	expect := func(want uint64) {
		t.Helper()
		final, err := chain.Client().Finalized(t.Context())
		check(t, err)
		if final.Number != want {
			t.Fatalf("finalized block %d, want %d", final.Number, want)
		}
	}
	expect(0)
	check(t, chain.Mine(70))
	expect(6)
	check(t, chain.Reorg(64, false))
	check(t, chain.Finalize())
	check(t, chain.Mine(1))
	expect(71)
	if chain.Reorg(2, false) == nil {
		t.Error("a finalized block was replaced")
	}
}

func TestClock(t *testing.T) {
	genesis := time.Date(2015, 7, 4, 0, 0, 0, 0, time.UTC)
	chain := start(t, devchain.Options{Time: genesis})
	have := head(t, chain).Time
	if have != uint64(genesis.Unix()) {
		t.Fatalf("genesis is at %d", have)
	}
	check(t, chain.Mine(200))
	before := head(t, chain).Time
	check(t, chain.AdvanceTime(72*time.Hour))
	check(t, chain.Reorg(1, false))
	passed := time.Duration(head(t, chain).Time-before) * time.Second
	if passed < 72*time.Hour || passed > 73*time.Hour {
		t.Errorf("%s passed, want 72h", passed)
	}
	if chain.AdvanceTime(-time.Second) == nil {
		t.Error("time went backwards")
	}
}

func TestAFrozenChainRepeatsItself(t *testing.T) {
	options := devchain.Options{Time: time.Unix(1_700_000_000, 0), Frozen: true}
	run := func() eth.Block {
		chain := start(t, options)
		deploy(t, chain)
		check(t, chain.AdvanceTime(time.Hour))
		check(t, chain.Mine(2))
		return head(t, chain)
	}
	first := run()
	if first.Time != 1_700_003_603 || first.Hash != run().Hash {
		t.Errorf("the head at time %d differs between runs", first.Time)
	}
}

func TestServeAndBlockInterval(t *testing.T) {
	chain := start(t, devchain.Options{BlockInterval: time.Millisecond})
	url, err := chain.Serve("127.0.0.1:0")
	check(t, err)
	client, err := eth.Dial(eth.Config{URLs: []string{url}})
	check(t, err)
	defer client.Close()
	sender := eth.NewSender(client, chain.Signer(devchain.Accounts-1), eth.SenderConfig{Confirmations: 3})
	receipt, err := sender.Send(t.Context(), eth.Tx{Data: testcontract.Code()})
	check(t, err)
	want := big.NewInt(params.GWei + 7)
	if receipt.EffectiveGasPrice.Cmp(want) != 0 {
		t.Errorf("gas cost %s wei, want %s", receipt.EffectiveGasPrice, want)
	}
	check(t, chain.Close())
	if chain.Mine(1) == nil {
		t.Error("a closed chain mined")
	}
}

func BenchmarkStart(b *testing.B) {
	for b.Loop() {
		chain, err := devchain.Start(devchain.Options{})
		check(b, err)
		check(b, chain.Close())
	}
}

// BenchmarkSend sends a storage write with a log, and reports what the chain keeps of it.
func BenchmarkSend(b *testing.B) {
	chain := start(b, devchain.Options{})
	contract := deploy(b, chain)
	heap := func() float64 {
		var stats runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&stats)
		return float64(stats.HeapAlloc)
	}
	before := heap()
	for b.Loop() {
		send(b, chain, eth.Tx{To: contract, Data: testcontract.Add(0, 1)})
	}
	b.ReportMetric((heap()-before)/float64(b.N), "kept-B/op")
}
