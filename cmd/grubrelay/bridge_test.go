package main

import (
	"encoding/json"
	"fmt"
	"net/http"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/rpc"

	"github.com/grubrelay/grubrelay/contracts/testenv/chromium"
	"github.com/grubrelay/grubrelay/eth"
)

func TestTheBridgeJourneyInChromium(t *testing.T) {
	t.Parallel()
	v, r := newVisitor(t), bareRig(t)
	dev := r.start("dev", "--bridge", "--complete=false", "--json", "--block-interval", "0", "--poll", "100ms",
		"--btc-listen", "127.0.0.1:0", "--eth-listen", "127.0.0.1:0", "--listen", "127.0.0.1:0")
	var started struct{ BridgeURL, BtcURL, EthURL, KeyFile, Account, Token string }
	if !eventually(func() bool { return json.Unmarshal([]byte(dev.stdout.String()), &started) == nil }) {
		t.Fatalf("dev did not start:\n%s", &dev.stderr)
	}
	node := must(rpc.Dial(started.BtcURL))
	defer node.Close()
	mine := func(blocks int) {
		if err := node.Call(nil, "generatetoaddress", blocks, testCustody); err != nil {
			t.Fatal(err)
		}
	}
	client := must(eth.Dial(eth.Config{URLs: []string{started.EthURL}}))
	defer client.Close()
	signer := eth.NewSigner(must(crypto.HexToECDSA(strings.TrimSpace(string(must(os.ReadFile(started.KeyFile)))))))
	v.open(strings.TrimSuffix(started.BridgeURL, "/bridge/"), started.EthURL, eth.NewSender(client, signer, eth.SenderConfig{PollInterval: 20 * time.Millisecond}))

	// Without a wallet, a typed address is enough for a deposit.
	v.fill("recipient", "0x123")
	v.press("Use this address")
	v.Shows("#account", "40 hex digits")
	v.fill("recipient", started.Account)
	v.press("Use this address")
	v.Shows("#deposit-address", decode[struct{ Address string }](r, "token", "address", "--token", started.Token).Address)
	v.Shows("#trust", "any 2 of its 3 keys")
	v.Shows("#trust", "proof of work")
	v.press("Pay from the faucet")
	v.Shows("#mint", "The faucet sent")
	mine(1)
	v.Shows("#deposits", "1 of 3 confirmations")
	v.Run(chromedp.Reload())
	v.Shows("#deposits", "1 of 3 confirmations")
	mine(2)

	v.press("Connect Test Wallet")
	v.Shows("#account", "The wallet is on Ethereum")
	v.press("Switch network")
	v.Await(`!document.querySelector("#account .problem")`)
	v.press("Use the wallet's account")
	v.Await("window.refuse = true")
	v.press("Mint")
	v.Shows("#mint", "You declined")
	v.press("Mint")
	v.Shows("#deposits", "Minted 0.0999 gBTC")
	v.Shows("#supply", "0.0999")

	v.fill("amount", "0.02")
	v.fill("to", "1A1zP1eP5QGefi2DMPTfTL5SLmv7DivfNa")
	v.press("Redeem")
	v.Shows("#redeem", "another Bitcoin network")
	v.Run(chromedp.Reload())
	v.press("Fill in a test address")
	v.Shows("#balance", "0.0999")
	v.press("Redeem")
	v.Shows("#redemptions", "0.02 BTC")
	for deadline := time.Now().Add(time.Minute); time.Now().Before(deadline); time.Sleep(100 * time.Millisecond) {
		var waiting []string
		if err := node.Call(&waiting, "getrawmempool"); err != nil || len(waiting) > 0 {
			break
		}
	}
	mine(1)
	v.Shows("#redemptions", "Payout sent, with 1 of 3")
	mine(2)
	v.Shows("#redemptions", "Payout sent, with 3 of 3")
	r.ok("token", "burn", "--token", started.Token, chromium.Get(v.Browser, chromedp.Evaluate[string](`document.querySelector("#redemptions .quiet .hash").title`)))
	v.Shows("#redemptions", "the tokens are burned")
	v.Shows("#supply", "0.0799")
	v.look("desktop", 1040)

	// The custodian leaves a redemption without a fee unpaid.
	v.fill("amount", "0.01")
	v.fill("fee", "0")
	v.press("Redeem")
	v.Shows("#balance", "0.0699")
	mine(22)
	v.press("Start the refund")
	v.press("Take the tokens back")
	v.Shows("#redemptions", "Refunded")
	v.Shows("#balance", "0.0799")

	v.stalled.Store(true)
	v.Shows("#notices", "The relay is stalled: the contract is 9 blocks behind")
	v.look("phone", 360)
	v.Await(`violations == 0 && performance.getEntriesByType("resource").every(r => r.name.startsWith(location.origin))`)
	dev.stop()
}

func TestTheBridgeOfAPlainAddressAsksForAMarker(t *testing.T) {
	const hostile = `<img src=x onerror=alert(1)>`
	r := newTokenRig(t, "--name", hostile, "--symbol", hostile)
	v := newVisitor(t)
	daemon := r.startDaemon("--token", r.token, "--complete")
	deposit := r.ok("token", "deposit", "0.25")
	r.bitcoinCLI(deposit)
	must(r.bitcoin.Node.Mine(6))
	daemon.awaitLog("minted")

	v.open(r.daemonURL(), r.ethURL, r.chain.Sender(1))
	v.press("Connect Test Wallet")
	v.Shows("h1", hostile)
	v.Shows("#custody-address", testCustody)
	v.Await(fmt.Sprintf(`%q.includes('"' + document.querySelector("#marker").innerText + '"')`, deposit))
	v.Shows("#deposits", "Minted 0.25 "+hostile)
	v.Await(`document.images.length == 1 && !document.querySelector(".qr") && !document.body.innerText.includes("faucet")`)
	v.look("marker", 360)
	for _, route := range []string{"faucet", "wallet"} {
		response, err := http.Post(r.daemonURL()+"/bridge/dev/"+route, "text/plain", nil)
		if err != nil {
			t.Fatal(err)
		}
		if response.Body.Close(); response.StatusCode != http.StatusNotFound {
			t.Errorf("outside dev, the %s answers %s", route, response.Status)
		}
	}
	daemon.stop()
}
