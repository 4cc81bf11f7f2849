package main

import (
	"fmt"
	"net/http"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/contracts/relaybind"
	"github.com/grubrelay/grubrelay/contracts/testenv"
	"github.com/grubrelay/grubrelay/contracts/testenv/chromium"
	"github.com/grubrelay/grubrelay/contracts/tokenbind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/tokens"
)

func TestTheBridgeJourneyInChromium(t *testing.T) {
	t.Parallel()
	v, r := newVisitor(t), startDevBridge(t, "--policy", "never") // A replica would make up for an expired proof.
	client := must(eth.Dial(eth.Config{URLs: []string{r.EthURL}}))
	defer client.Close()
	signer := eth.NewSigner(must(crypto.HexToECDSA(strings.TrimSpace(string(must(os.ReadFile(r.KeyFile)))))))
	v.open(strings.TrimSuffix(r.BridgeURL, "/bridge/"), r.EthURL,
		eth.NewSender(client, signer, eth.SenderConfig{PollInterval: 20 * time.Millisecond}))

	// Without a wallet, a typed address is enough for a deposit.
	v.fill("recipient", "0x123")
	v.press("Use this address")
	v.Shows("#account", "40 hex digits")
	v.fill("recipient", r.Account)
	v.press("Use this address")
	v.Shows("#deposit-address", decode[struct{ Address string }](r.rig, "token", "address").Address)
	v.Shows("#trust", "any 2 of its 3 keys")
	v.Shows("#trust", "proof of work")
	v.press("Pay from the faucet")
	v.Shows("#mint", "The faucet sent")
	r.mine(1)
	v.Shows("#deposits", "1 of 3 confirmations")
	v.Run(chromedp.Reload())
	v.Shows("#deposits", "1 of 3 confirmations")
	r.mine(2)

	v.press("Connect Test Wallet")
	v.Shows("#account", "The wallet is on Ethereum")
	v.press("Switch network")
	v.Await(`!document.querySelector("#account .problem")`)
	v.Await("window.refuse = true")
	v.press("Mint")
	v.Shows("#mint", "You declined")

	// The proof expires while the wallet waits for its user.
	v.Await("window.hold = Promise.withResolvers()")
	v.press("Mint")
	v.Await("signatures == 2")
	for range 2 {
		r.mine(1)
		r.awaitRelayed()
	}
	v.Await("(hold.resolve(), true)")
	v.Await("signatures == 3")
	v.Shows("#deposits", "Minted 0.0999 gBTC")
	v.Shows("#supply", "0.0999")

	v.fill("amount", "0.02")
	v.fill("to", "1A1zP1eP5QGefi2DMPTfTL5SLmv7DivfNa")
	v.press("Redeem")
	v.Shows("#redeem", "another Bitcoin network")
	v.press("Fill in a test address")
	v.Shows("#balance", "0.0999")
	v.press("Redeem")
	v.Shows("#redemptions", "0.02 BTC")
	for deadline := time.Now().Add(time.Minute); time.Now().Before(deadline); time.Sleep(100 * time.Millisecond) {
		var waiting []string
		if err := r.node.Call(&waiting, "getrawmempool"); err != nil || len(waiting) > 0 {
			break
		}
	}
	r.mine(1)
	v.Shows("#redemptions", "You were paid 0.01995 BTC. It has 1 of 3")
	r.mine(2)
	v.press("Burn the tokens")
	v.Shows("#redemptions", "the tokens are burned")
	v.Shows("#supply", "0.0799")
	v.look("desktop", 1040)

	// The custodian leaves a redemption without a fee unpaid.
	v.fill("amount", "0.01")
	v.fill("fee", "0")
	v.Shows("#redeem", "the custodian may never pay")
	v.press("Redeem")
	v.Shows("#balance", "0.0699")
	r.mine(22)
	v.press("Start the refund")
	v.press("Take the tokens back")
	v.Shows("#redemptions", "The tokens were refunded")
	v.Shows("#balance", "0.0799")

	v.look("phone", 360)
	v.Await(`violations == 0 && performance.getEntriesByType("resource").every(r => r.name.startsWith(location.origin))`)
	v.Await(`(window.foreign ??= fetch("` + r.EthURL + `").catch(() => {}), violations == 1)`)
	v.Await(`(() => { try { document.body.innerHTML = "<b>" } catch { return true } })()`)
	r.dev.stop()
}

func TestSlowTheDevWalletMintsThroughAnOptimisticRelay(t *testing.T) {
	testenv.Slow(t)
	t.Parallel()
	v, r := newVisitor(t), startDevBridge(t, "--trust", "optimistic", "--challenge-window", "4s")
	v.Run(chromedp.Navigate(r.BridgeURL))
	v.Shows("#trust", "One honest watcher must dispute a false claim about Bitcoin within 4 seconds")
	v.press("Connect the dev wallet")
	v.press("Pay from the faucet")
	v.Shows("#mint", "The faucet sent")
	r.mine(3)
	v.press("Mint")
	v.Shows("#deposits", "Minted 0.0999 gBTC")
	v.fill("amount", "0.02")
	v.press("Fill in a test address")
	v.press("Redeem")
	v.Shows("#redemptions", "is sent")
	v.look("optimistic", 1040)
	r.dev.stop()
}

// The token of release 6a7a83d has no deposit addresses, and its relay none of the newer views.
func TestSlowTheBridgeOfAReleasedTokenOnAnOwnersRelay(t *testing.T) {
	testenv.Slow(t)
	t.Parallel()
	const hostile = `<img src=x onerror=alert(1)>`
	v, r := newVisitor(t), tokenRig{rig: newRig(t)}
	relayTx := must(relay.DeployTx(t.Context(), r.bitcoin.Client, relay.DeployOptions{Trust: relay.TrustOwner}))
	terms := tokens.Terms{
		Relay: r.deployReleased("OwnerRelay", relaybind.OwnerRelayMetaData.Bin, relayTx), Custody: testCustody, Name: hostile, Symbol: hostile,
	}
	r.set("contract", terms.Relay.Hex())
	r.set("key-file", r.keyFile(1))
	r.token = r.deployReleased("PeggedToken", tokenbind.PeggedTokenMetaData.Bin,
		must(tokens.DeployTx(t.Context(), r.chain.Client(), terms))).Hex()
	daemon := r.startDaemon("--role", "provider", "--token", r.token, "--token", r.deployToken())
	deposit := r.ok("token", "deposit", "--token", r.token, "0.25")
	r.bitcoinCLI(deposit)
	r.relayBlocks(6, "--datadir", t.TempDir())

	v.open(r.daemonURL(), r.ethURL, r.chain.Sender(1))
	v.Shows("main > a", hostile+" "+r.token)
	v.Run(chromedp.Navigate(chromium.Get(v.Browser, chromedp.Evaluate[string](`document.querySelector("main > a").href`))))
	v.press("Connect Test Wallet")
	v.press("Switch network")
	v.Shows("h1", hostile)
	v.Shows("#trust", "The relay's owner, "+r.chain.Signer(0).Address().Hex()+", can invent deposits")
	v.Shows("#custody-address", testCustody)
	v.Await(fmt.Sprintf(`%q.includes('"' + document.querySelector("#marker").innerText + '"')`, deposit))
	v.press("Mint")
	v.Shows("#deposits", "Minted 0.25 "+hostile)
	v.fill("amount", "0.1")
	v.fill("to", testWallet)
	v.press("Redeem")
	v.Shows("#redemptions", "is due by block")
	v.Shows("#reserves", "0.25 BTC")
	v.Await(`document.images.length == 1 && !document.querySelector(".qr") && !/faucet|dev wallet/.test(document.body.innerText)`)
	for _, route := range []string{"faucet", "wallet"} {
		response, err := http.Post(r.daemonURL()+"/bridge/dev/"+route, "text/plain", nil)
		if err != nil {
			t.Fatal(err)
		}
		response.Body.Close()
		if response.StatusCode != http.StatusNotFound {
			t.Errorf("outside dev, the %s answers %s", route, response.Status)
		}
	}

	must(r.bitcoin.Node.Mine(9)) // The owner is gone.
	v.Shows("#notices", "The relay is stalled: the contract is 9 blocks behind")
	v.look("released", 360)
	daemon.stop()
}
