package main

import (
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/tokencmd"
	"github.com/grubrelay/grubrelay/tokens"
)

func TestTokenMintsPlainPaymentsToDepositAddresses(t *testing.T) {
	t.Parallel()
	r := tokenRig{rig: newRig(t)}
	r.ok("deploy")
	r.relayBlocks(0)
	r.set("key-file", r.keyFile(1))
	// The key 1, private and public.
	r.fails("private key", "token", "deploy", "--custody", "wpkh(cMahea7zqjxrtgAbB7LSGbcQUr1uX1ojuat9jZodMN87JcbXMTcA)")
	custody := "wpkh(0279be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798)"
	r.token = decode[tokencmd.Record](r.rig, "token", "deploy", "--custody", custody, "--mint-limit", "1").Address.Hex()
	pay := func(account string, amount tokens.Amount) string {
		address := decode[tokens.DepositAddress](r.rig, "token", "address", "--to", account).Address
		return must(r.bitcoin.Node.Pay(wire.NewTxOut(int64(amount), must(tokens.ParseAddress(address, btc.Regtest))))).String()
	}
	r.shows("bitcoin:bcrt1q", "token", "address")
	r.shows("-rpcwallet=hot ", "token", "deposit", "--btc-wallet", "hot", "1")

	first, second := common.Address{1}.Hex(), common.Address{2}.Hex()
	txid := pay(first, tokens.Bitcoin/2)
	r.fails("--to", "token", "mint", "--wait", txid)
	r.relayBlocks(6)
	r.shows(txid+":", "token", "list")
	r.shows("0.49990000 gBTC for "+first, "token", "mint", "--to", first, txid)

	r.startDaemon("--token", r.token, "--complete")
	pay(second, tokens.Bitcoin/4)
	must(r.bitcoin.Node.Mine(6))
	r.awaitSupply(r.token, 3*tokens.Bitcoin/4-2*tokens.DefaultDepositFee)

	url := strings.TrimSpace(string(must(os.ReadFile(filepath.Join(r.dir, cmdline.DaemonURLFile)))))
	holder := tokenRig{rig: &rig{t: t, dir: t.TempDir(), lifetime: r.lifetime}}
	holder.shows(second, "token", "list", "--datadir", holder.dir, "--eth-url", r.ethURL, "--token", r.token, "--provider", url)
	register := func(account string) int {
		response, err := http.Post(url+"/v1/tokens/"+r.token+"/accounts/"+account, "", nil)
		if err != nil {
			t.Fatal(err)
		}
		defer response.Body.Close()
		return response.StatusCode
	}
	status := register("nobody")
	if status != http.StatusBadRequest {
		t.Errorf("a malformed account gets %d", status)
	}
	for tries := 0; register(first) != http.StatusTooManyRequests; tries++ {
		if tries == 1000 {
			t.Fatal("registration is not limited")
		}
	}
}
