package main

import (
	"io"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/btcsuite/btcd/psbt/v2"

	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/tokens"
)

func TestTheCustodianPaysOnceAndAnyoneSeesAShortfall(t *testing.T) {
	r := newTokenRig(t)
	keys := must(regtest.NewCustodian(2, 3))
	token := decode[struct{ Address string }](r.rig, "token", "deploy", "--custody", keys.Descriptor()).Address
	r.set("token", token)
	deposit := r.bitcoinCLI(r.ok("token", "deposit", "0.5"))
	r.relayBlocks(6)
	r.ok("token", "mint", deposit)
	r.shows("no redemption is payable", "token", "payout")
	r.fails("sat/vB", "token", "payout", "--fee-rate", "NaN")
	r.ok("token", "redeem", "0.1", testWallet)
	if err := r.chain.Finalize(); err != nil {
		t.Fatal(err)
	}
	r.shows("grubrelay token payout --token", "token", "list")
	slow := decode[tokens.UnsignedPayout](r.rig, "token", "payout", "--fee-rate", "1.5")
	must(r.bitcoin.Node.Send(must(keys.Sign(slow.PSBT))))

	// From here on the daemon answers.
	r.startDaemon("--token", token)
	none := decode[tokens.UnsignedPayout](r.rig, "token", "payout")
	if none.PSBT != "" || !strings.Contains(none.Notes[0], "in the mempool") {
		t.Fatalf("a payout in the mempool gives %+v", none)
	}
	r.shows("paying", "token", "list")
	bump := decode[tokens.UnsignedPayout](r.rig, "token", "payout", "--bump")
	if bump.Fee <= slow.Fee || len(bump.Replaces) != 1 {
		t.Fatalf("%+v does not replace %+v", bump, slow)
	}
	reserves := decode[tokens.Reserves](r.rig, "token", "reserves")
	if reserves.Held != tokens.Bitcoin/2 || reserves.Supply != 49_990_000 {
		t.Fatalf("before the payout is mined: %+v", reserves)
	}

	// The custodian pays the holder 0.1 too much, out of the change.
	packet := must(psbt.NewFromRawBytes(strings.NewReader(bump.PSBT), true))
	outputs := packet.UnsignedTx.TxOut
	outputs[0].Value, outputs[2].Value = outputs[0].Value+10_000_000, outputs[2].Value-10_000_000
	theft := must(r.bitcoin.Node.Send(must(keys.Sign(must(packet.B64Encode())))))
	must(r.bitcoin.Node.Mine(1))
	daemon := strings.TrimSpace(string(must(os.ReadFile(filepath.Join(r.dir, cmdline.DaemonURLFile)))))
	report := r.start("token", "reserves")
	if report.cmd.Wait() == nil || !strings.Contains(report.stdout.String(), theft.String()) {
		t.Fatalf("the shortfall passes, or its spend is not named:\n%s", report.stdout.String())
	}
	for path, want := range map[string]string{"/": "a shortfall of 0.09", "/metrics": "grubrelay_token_shortfall_sats{"} {
		var body []byte
		if !eventually(func() bool {
			response, err := http.Get(daemon + path)
			if err != nil {
				t.Fatal(err)
			}
			defer response.Body.Close()
			body = must(io.ReadAll(response.Body))
			return strings.Contains(string(body), want)
		}) {
			t.Errorf("%s has no %q:\n%s", path, want, body)
		}
	}
}
