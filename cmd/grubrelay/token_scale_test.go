package main

import (
	"fmt"
	"path/filepath"
	"testing"
	"time"

	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/tokencmd"
	"github.com/grubrelay/grubrelay/store"
	"github.com/grubrelay/grubrelay/tokens"
)

// BenchmarkTokenAtScale times the custodian's commands, as processes, on a token with 1,000 open redemptions.
// A daemon mints its deposits, from transactions that each pay 250 accounts.
func BenchmarkTokenAtScale(b *testing.B) {
	for _, deposits := range []int{1000, 10_000} {
		b.Run(fmt.Sprint(deposits), func(b *testing.B) {
			r := busyToken(b, deposits)
			for _, command := range []string{"list", "reserves", "payout"} {
				b.Run(command, func(b *testing.B) {
					var peak float64
					var cpu time.Duration
					for b.Loop() {
						p := r.start("token", command)
						peak = max(peak, peakUntilExit(b, p))
						cpu += p.cmd.ProcessState.UserTime() + p.cmd.ProcessState.SystemTime()
					}
					b.ReportMetric(peak, "peak-MB")
					b.ReportMetric(cpu.Seconds()/float64(b.N), "cpu-s/op")
				})
			}
		})
	}
}

// peakUntilExit polls, since the figure that a child leaves behind starts from its parent's memory.
func peakUntilExit(b *testing.B, p *process) (peak float64) {
	exited := make(chan error, 1)
	go func() { exited <- p.cmd.Wait() }()
	for {
		peak = max(peak, peakMemory(p))
		select {
		case err := <-exited:
			if err != nil {
				b.Fatalf("%v\n%s", err, &p.stderr)
			}
			return peak
		case <-time.After(5 * time.Millisecond):
		}
	}
}

func busyToken(b *testing.B, deposits int) *rig {
	const accounts, redemptions, each = 250, 1000, 10_000_000
	r, ctx := newRig(b), b.Context()
	r.lifetime = time.Hour
	r.ok("deploy")
	custody := must(regtest.NewCustodian(2, 3)).Descriptor()
	address := decode[tokencmd.Record](r, "token", "deploy", "--custody", custody, "--mint-limit", "none").Address
	token, holder := must(tokens.Attach(ctx, r.chain.Client(), address)), r.chain.Sender(1)

	db := must(store.OpenInMemory())
	defer db.Close()
	ledger := tokens.NewLedgerWithBook(token, nil, db, filepath.Join(r.dir, "addresses"))
	var outputs []*wire.TxOut
	for i := range accounts {
		account, amount := common.Address{1, byte(i)}, int64(20_000)
		if i == 0 {
			account, amount = holder.Address(), each
		}
		outputs = append(outputs, wire.NewTxOut(amount, must(tokens.ParseAddress(must(ledger.Watch(ctx, account)).Address, btc.Regtest))))
	}
	for range deposits / accounts {
		must(r.bitcoin.Node.Pay(outputs...))
		must(r.bitcoin.Node.Mine(1))
	}
	must(r.bitcoin.Node.Mine(6))

	daemon := r.start("run", "--token", address.Hex(), "--complete")
	minted := tokens.Amount(deposits/accounts) * (each + (accounts-1)*20_000 - accounts*tokens.DefaultDepositFee)
	for deadline := time.Now().Add(r.lifetime); must(token.Supply(ctx)) != minted; time.Sleep(time.Second) {
		if time.Now().After(deadline) {
			b.Fatalf("the daemon has not minted all:\n%s", &daemon.stderr)
		}
	}
	daemon.stop()
	for range redemptions {
		if _, _, err := token.Redeem(ctx, holder, testWallet, 20_000, 5000); err != nil {
			b.Fatal(err)
		}
	}
	if err := r.chain.Finalize(); err != nil {
		b.Fatal(err)
	}
	r.ok("run", "--once", "--token", address.Hex())
	payout := decode[tokens.UnsignedPayout](r, "token", "payout")
	if len(payout.Redemptions)+len(payout.Left) != redemptions {
		b.Fatalf("the payout has %d redemptions, and leaves %d", len(payout.Redemptions), len(payout.Left))
	}
	return r
}
