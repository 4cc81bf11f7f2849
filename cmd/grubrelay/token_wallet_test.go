package main

import (
	"encoding/base64"
	"encoding/csv"
	"encoding/hex"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/tokencmd"
	"github.com/grubrelay/grubrelay/tokens"
)

// signFile signs a binary PSBT, and saves the finished transaction as a hardware wallet does.
func (r tokenRig) signFile(keys *regtest.Custodian, path string) string {
	var signed strings.Builder
	tx := must(keys.Sign(base64.StdEncoding.EncodeToString(must(os.ReadFile(path)))))
	if err := tx.Serialize(hex.NewEncoder(&signed)); err != nil {
		r.t.Fatal(err)
	}
	return r.write("final.txn", signed.String()+"\n")
}

func TestACustodianRunsATokenWithItsOwnWallet(t *testing.T) {
	t.Parallel()
	r := tokenRig{rig: newRig(t)}
	r.ok("deploy")
	r.relayBlocks(0)
	keys, next := must(regtest.NewCustodian(2, 3)), must(regtest.NewCustodian(1, 1))
	export, file := "@"+r.write("wallet.json", `{"label":"vault","descriptor":"`+keys.Descriptor()+`"}`), filepath.Join(r.dir, "spend.psbt")
	holder, guardian := r.keyFile(1), r.keyFile(2)
	bury := func() {
		must(r.bitcoin.Node.Mine(2))
		if err := r.chain.Finalize(); err != nil {
			t.Fatal(err)
		}
	}
	spend := func(purpose string, args ...string) {
		t.Helper()
		r.ok(append(append([]string{"token"}, args...), "--out", file)...)
		r.shows(purpose, "token", "inspect", file)
		r.ok("token", "broadcast", r.signFile(keys, file))
		bury()
	}

	deploy := []string{"token", "deploy", "--addresses", "wallet", "--custody", export, "--range", "8", "--confirmations", "2"}
	r.token = decode[tokencmd.Record](r.rig, append(deploy, "--guardian", r.chain.Signer(2).Address().Hex())...).Address.Hex()
	second := r.start(deploy...)
	if second.cmd.Wait() == nil || !strings.Contains(second.stderr.String(), "could mint twice") {
		t.Errorf("a second token of the wallet: %s", &second.stderr)
	}
	r.fails("the key of the token's assigner", "token", "address", "--key-file", holder)
	r.fails("token address", "token", "deposit", "0.1")

	daemon := r.startDaemon("--token", r.token, "--complete")
	address := decode[tokens.DepositAddress](r.rig, "token", "address", "--record", "--key-file", holder)
	if !address.Recorded || address.Assignment.Index != 0 {
		t.Errorf("the address is %+v", address)
	}
	must(r.bitcoin.Node.Pay(wire.NewTxOut(500_000, address.Assignment.Script)))
	small := must(r.bitcoin.Node.Pay(wire.NewTxOut(9000, address.Assignment.Script)))
	bury()
	r.awaitSupply(r.token, 490_000)
	r.ok("token", "redeem", "0.001", testWallet, "--key-file", holder)
	bury()
	spend("a payout", "payout")
	r.fails("do not sign", "token", "inspect", base64.StdEncoding.EncodeToString(must(os.ReadFile(file))))
	spend("a return", "return", small.String()+":0", testWallet)

	r.shows("Nothing is sent", "token", "pause")
	r.ok("token", "pause", "--key-file", guardian)
	r.ok("token", "rotate", "--custody", next.Descriptor(), "--range", "8", "--key-file", guardian)
	r.shows("minting is paused", "token", "list")
	r.ok("token", "rehearse", "--custody", next.Descriptor(), "--out", file)
	spend("NEW KEYS", "rotate", "--consent", r.signFile(next, file))
	r.shows("redeem before then", "token", "rotate", "--prove", file, "--key-file", holder)
	if err := r.chain.AdvanceTime(11 * 24 * time.Hour); err != nil {
		t.Fatal(err)
	}
	r.fails("wait until the node has block", "token", "rotate", "--activate", "--key-file", holder, "--btc-url", laggingNode(t))
	r.ok("token", "rotate", "--activate", "--key-file", holder)
	bury()
	spend("a move", "rotate", "--move")
	r.awaitSupply(r.token, 390_000)

	reserves := decode[tokens.Reserves](r.rig, "token", "reserves")
	rows := must(csv.NewReader(strings.NewReader(r.ok("token", "statement", "--from", "2020/1/1"))).ReadAll())
	closing := rows[len(rows)-1]
	if len(reserves.Findings) > 0 || closing[slices.Index(rows[0], "reserves")] != reserves.Held.String() {
		t.Errorf("the reserves are %+v, and the statement closes with %q", reserves, closing)
	}
	daemon.stop()
}
