package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/tokencmd"
	"github.com/grubrelay/grubrelay/tokens"
)

const (
	testCustody = "bcrt1qw508d6qejxtdg4y5r3zarvary0c5xw7kygt080"
	testWallet  = "mrCDrCybB6J1vRfbwM5hemdJz73FwDBC8r"
)

// tokenRig has a relay, which account 0 runs, and a token. Its commands use account 1.
type tokenRig struct {
	*rig
	token string
}

func newTokenRig(t *testing.T, deployFlags ...string) tokenRig {
	t.Parallel()
	r := tokenRig{rig: newRig(t)}
	r.ok("deploy")
	r.relayBlocks(0)
	r.set("key-file", r.keyFile(1))
	r.token = r.deployToken(deployFlags...)
	return r
}

func (r tokenRig) deployToken(flags ...string) string {
	r.t.Helper()
	return decode[tokencmd.Record](r.rig, append([]string{"token", "deploy", "--custody", testCustody}, flags...)...).Address.Hex()
}

func (r tokenRig) relayBlocks(blocks int, flags ...string) {
	r.t.Helper()
	must(r.bitcoin.Node.Mine(blocks))
	r.ok(append([]string{"run", "--once", "--key-file", r.keyFile(0)}, flags...)...)
}

func (r tokenRig) startDaemon(flags ...string) *process {
	r.t.Helper()
	daemon := r.start(append([]string{"run", "--key-file", r.keyFile(0)}, flags...)...)
	daemon.awaitLog("running")
	return daemon
}

// bitcoinCLI does what the bitcoin-cli command in a command's output would, and returns the txid.
func (r tokenRig) bitcoinCLI(output string) string {
	r.t.Helper()
	_, rest, _ := strings.Cut(output, "\nbitcoin-cli -regtest send '")
	outputs, _, found := strings.Cut(rest, "'")
	if !found {
		r.t.Fatalf("no bitcoin-cli command in:\n%s", output)
	}
	response, err := http.Post(r.bitcoin.URL(), "application/json", strings.NewReader(`{"id":1,"method":"send","params":[`+outputs+`]}`))
	if err != nil {
		r.t.Fatal(err)
	}
	defer response.Body.Close()
	var reply struct{ Result struct{ TxID string } }
	body := must(io.ReadAll(response.Body))
	if json.Unmarshal(body, &reply) != nil || reply.Result.TxID == "" {
		r.t.Fatalf("the node refused %s: %s", outputs, body)
	}
	return reply.Result.TxID
}

func (r tokenRig) shows(want string, args ...string) {
	r.t.Helper()
	output := r.ok(args...)
	if !strings.Contains(output, want) {
		r.t.Fatalf("grubrelay %s has no %q:\n%s", strings.Join(args, " "), want, output)
	}
}

func (r tokenRig) awaitSupply(token string, want tokens.Amount) {
	r.t.Helper()
	attached := must(tokens.Attach(r.t.Context(), r.chain.Client(), common.HexToAddress(token)))
	if !eventually(func() bool { return must(attached.Supply(r.t.Context())) == want }) {
		r.t.Fatalf("the supply of %s never became %s", token, want)
	}
}

func TestTokenRoundTripWithoutADaemon(t *testing.T) {
	r := newTokenRig(t)
	deposit := r.bitcoinCLI(r.ok("token", "deposit", "0.29"))
	stray := must(r.bitcoin.Node.Pay(wire.NewTxOut(7000, must(tokens.ParseAddress(testCustody, btc.Regtest)))))
	r.fails("not in a block yet", "token", "mint", deposit)
	r.relayBlocks(2)
	r.fails("TooFewConfirmations(have: 2, want: 6)", "token", "mint", deposit)
	r.fails("no OP_RETURN marker", "token", "mint", "--wait", stray.String())
	r.shows("confirming: 2 of 6", "token", "list")
	r.relayBlocks(4)
	r.shows("0.29000000 gBTC for "+r.chain.Signer(1).Address().Hex(), "token", "mint", deposit)
	r.fails("already minted", "token", "mint", deposit)

	r.fails("too few tokens", "token", "redeem", "1", testWallet)
	r.fails("dust", "token", "redeem", "0.00005545", testWallet)
	r.shows("at least 0.09990000 BTC to "+testWallet, "token", "redeem", "0.1", testWallet, "--max-btc-fee", "0.0001")
	listing := decode[tokens.Listing](r.rig, "token", "list")
	if listing.Redemptions[0].State != tokens.StateUnfinalized || len(listing.Offers) != 0 || listing.Refused[0].TxID != stray {
		t.Fatalf("before finality, the list is %+v", listing)
	}
	if err := r.chain.Finalize(); err != nil {
		t.Fatal(err)
	}
	payout := r.bitcoinCLI(r.ok("token", "list"))
	r.relayBlocks(6)
	r.fails("not a deposit", "token", "mint", payout)
	r.shows("when a provider answers request 1", "token", "burn", "--request", payout)
	r.relayBlocks(0)
	r.shows("burned: payout "+payout, "token", "list")
	balance := decode[struct{ BalanceSats, SupplySats uint64 }](r.rig, "token", "balance")
	if balance.BalanceSats != 19_000_000 || balance.SupplySats != 19_000_000 {
		t.Errorf("the balance is %+v", balance)
	}
}

func TestTokenCommandsBesideADaemon(t *testing.T) {
	r := newTokenRig(t, "--confirmations", "3")
	unkept := r.deployToken("--confirmations", "3")
	r.fails("name one with --token", "token", "list")
	daemon := r.startDaemon("--token", r.token, "--policy", "lookahead")

	kept := r.bitcoinCLI(r.ok("token", "deposit", "1", "--token", r.token))
	waiting := r.start("token", "mint", "--wait", "--request", "--token", r.token, kept)
	waiting.awaitLog("not in a block yet")
	must(r.bitcoin.Node.Mine(2))
	waiting.awaitLog("2 of 3 confirmations")
	other := r.bitcoinCLI(r.ok("token", "deposit", "2", "--token", unkept))
	must(r.bitcoin.Node.Mine(3))
	if err := waiting.cmd.Wait(); err != nil || !strings.Contains(waiting.stdout.String(), "replica") {
		t.Fatalf("%v\n%s%s", err, &waiting.stdout, &waiting.stderr)
	}
	r.fails("for another token", "token", "mint", "--token", r.token, other)

	// The daemon answers for its own token, so the command needs no Bitcoin node.
	r.shows("minted", "token", "list", "--token", r.token, "--btc-url", "")
	r.shows("for token "+r.token, "token", "list", "--token", unkept)
	// A holder needs only the token's address and a provider: no node and no deployment record.
	url := string(bytes.TrimSpace(must(os.ReadFile(filepath.Join(r.dir, cmdline.DaemonURLFile)))))
	r.shows("2.00000000 gBTC", "token", "mint", "--wait", "--token", unkept, other,
		"--provider", url, "--btc-url", "", "--datadir", filepath.Join(t.TempDir(), "new"))

	for path, want := range map[string]int{r.token: 200, r.token + "?limit=0": 400, "0x12": 400, unkept: 404} {
		response, err := http.Get(url + "/v1/tokens/" + path)
		if err != nil {
			t.Fatal(err)
		}
		response.Body.Close()
		if response.StatusCode != want {
			t.Errorf("%s gives HTTP %d, want %d", path, response.StatusCode, want)
		}
	}
	daemon.kill()
	r.shows("minted", "token", "list", "--token", r.token)
}

func TestTheDaemonCompletesSeveralTokens(t *testing.T) {
	r := newTokenRig(t)
	second := r.deployToken("--confirmations", "8")
	flags := []string{"--token", r.token, "--token", second, "--complete", "--commit", "on-demand"}
	daemon := r.startDaemon(flags...)
	r.bitcoinCLI(r.ok("token", "deposit", "0.00001", "--token", r.token))
	r.bitcoinCLI(r.ok("token", "deposit", "1", "--token", r.token))
	r.bitcoinCLI(r.ok("token", "deposit", "2", "--token", second))
	must(r.bitcoin.Node.Mine(8))
	r.awaitSupply(r.token, tokens.Bitcoin)
	r.awaitSupply(second, 2*tokens.Bitcoin)
	daemon.awaitLog("below the keeper's minimum")
	r.shows("parked: it is below the keeper's minimum of 0.00010000", "token", "list", "--token", r.token)

	r.ok("token", "redeem", "0.25", testWallet, "--token", r.token)
	if err := r.chain.Finalize(); err != nil {
		t.Fatal(err)
	}
	r.bitcoinCLI(r.ok("token", "list", "--token", r.token))
	daemon.kill()
	if err := os.RemoveAll(filepath.Join(r.dir, cmdline.StoreFolder)); err != nil {
		t.Fatal(err)
	}
	r.relayBlocks(6, flags...)
	r.awaitSupply(r.token, tokens.Bitcoin*3/4)
}

func TestTokenRefund(t *testing.T) {
	r := newTokenRig(t, "--confirmations", "1", "--payout-blocks", "4")
	r.bitcoinCLI(r.ok("token", "deposit", "1"))
	r.relayBlocks(1, "--token", r.token, "--complete")
	r.ok("token", "redeem", "1", testWallet)
	r.fails("still has time to pay", "token", "refund", "1")
	r.relayBlocks(4)
	r.shows("run this again from 20", "token", "refund", "1")
	r.fails("run this again from 20", "token", "refund", "1")
	if err := r.chain.AdvanceTime(tokens.DefaultRefundDelay); err != nil {
		t.Fatal(err)
	}
	r.shows("1, refunded", "token", "refund", "1")
	r.shows("balance  1.00000000 gBTC", "token", "balance", r.chain.Signer(1).Address().Hex())
}

func TestTokenCommandsRefuseBadInputInOneLine(t *testing.T) {
	r := newTokenRig(t)
	head := must(r.chain.Client().Head(t.Context()))
	for want, line := range map[string]string{
		"with --custody":                 "token deploy",
		"must be above 0":                "token deploy --confirmations 0 --custody " + testCustody,
		"use a regtest address":          "token deploy --custody bc1qw508d6qejxtdg4y5r3zarvary0c5xw7kv8f3t4",
		"token deposit AMOUNT":           "token deposit",
		"finer than a satoshi":           "token deposit 0.123456789",
		"not a plain decimal":            "token deposit 1,5",
		"cannot receive":                 "token deposit 1 --to " + r.token,
		"bad checksum":                   "token redeem 1 " + testWallet[:33] + "s",
		"another network":                "token redeem 1 1BgGZ9tcN4rm9KBzDn7KprQz87SZ26SAMH",
		"that is the custody address":    "token redeem 1 " + testCustody,
		"64 hex digits":                  "token burn 1234",
		"check the id":                   "token mint " + strings.Repeat("ab", 32),
		"has no redemption 7":            "token refund 7",
		"there is no pegged token":       fmt.Sprint("token balance --token ", r.chain.Signer(1).Address()),
		"--complete needs a token":       "run --once --complete",
		"--min-deposit: amount":          "run --once --min-deposit 1e-3",
		"records no token on this chain": "token list --datadir " + t.TempDir(),
	} {
		r.fails(want, strings.Fields(line)...)
	}
	now := must(r.chain.Client().Head(t.Context()))
	if now.Number != head.Number {
		t.Errorf("%d transactions were sent", now.Number-head.Number)
	}

	record := string(must(os.ReadFile(filepath.Join(r.dir, tokencmd.TokensFile))))
	r.write(tokencmd.TokensFile, "\ufeff"+strings.ReplaceAll(record, "\n", "\r\n"))
	r.ok("token", "balance")
	r.write(tokencmd.TokensFile, record[:20])
	r.fails("move it away", "token", "balance")
}

func TestAnOldDepositMintsWithoutATransactionIndex(t *testing.T) {
	r := newTokenRig(t)
	deposit := r.bitcoinCLI(r.ok("token", "deposit", "1"))
	r.relayBlocks(btc.DefaultScanDepth + 10)

	// Playback serves the same blocks, and cannot look a transaction up.
	ctx, node := t.Context(), r.bitcoin.Node
	unindexed := must(regtest.Serve(regtest.NewPlayback(btc.Regtest, 0, must(node.Headers(ctx, 0, 1000)),
		func(hash chainhash.Hash) (*wire.MsgBlock, error) { return node.Block(ctx, hash) }), ""))
	defer unindexed.Close()
	r.set("btc-url", unindexed.URL())
	r.fails("in the last 144 blocks", "verify", deposit)
	r.shows("1.00000000 gBTC", "token", "mint", deposit)
}

func TestAKilledRedeemCanBeRunAgain(t *testing.T) {
	r := newTokenRig(t, "--confirmations", "1")
	r.bitcoinCLI(r.ok("token", "deposit", "1"))
	r.relayBlocks(1, "--token", r.token, "--complete")
	must(0, r.chain.SetAutomine(false))
	journal := must(filepath.Glob(filepath.Join(r.dir, "token-*.journal")))[0]
	idle := must(os.ReadFile(journal))
	redeem := []string{"token", "redeem", "0.25", testWallet}
	killed := r.start(redeem...)
	if !eventually(func() bool { return !bytes.Equal(must(os.ReadFile(journal)), idle) }) {
		t.Fatalf("nothing was journaled:\n%s", &killed.stderr)
	}
	killed.kill()
	must(0, r.chain.Mine(1))
	must(0, r.chain.SetAutomine(true))
	r.shows("1, open", redeem...)
	r.shows("balance  0.75000000", "token", "balance")
}
