package main

import (
	"flag"
	"fmt"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
)

var outages = flag.Bool("outages", false, "cut each node and the daemon under both pages, with 12-second blocks, which takes ten minutes")

// mineSlowly gives the chain mainnet's pace.
func (r pegRig) mineSlowly() {
	r.check(r.chain.SetAutomine(false))
	stopped := make(chan struct{})
	r.t.Cleanup(func() { <-stopped })
	go func() {
		defer close(stopped)
		for ticks := time.Tick(12 * time.Second); ; {
			select {
			case <-r.t.Context().Done():
				return
			case <-ticks:
				_ = r.chain.Mine(1) // The test notices a chain that stands still.
			}
		}
	}()
}

func TestAnOutageNeverOffersTheRefundOfWhatWasPaid(t *testing.T) {
	r := newPegRig(t, "--payout-blocks", "12")
	if *outages {
		r.mineSlowly()
	}
	r.v.Shows("#mint", "You mint it yourself")
	r.deposit(50_000_000)
	r.mine(2)
	r.v.press("Mint")
	r.v.Shows("#deposits", "Minted 0.4999")
	r.order("0.02", "0.015")
	r.v.Shows("#redemptions", "A payout of 0.005 BTC is due")
	r.order("0.03", "0")
	r.v.Shows("#redemptions", "Redemption 2")
	r.payOut()
	r.v.Shows("#redemptions", "is sent, and waits for a Bitcoin block")
	r.deposit(1_000_000)
	r.mine(14)
	r.offers("Mint,Start the refund,Burn the tokens")
	r.v.Shows("#redemptions", "You were paid 0.005 BTC.")
	r.v.Shows("#sum", "less 0.02 paid out and not yet burned")
	r.order("0.04", "0")
	r.v.Shows("#redemptions", "Redemption 3")
	r.deposit(2_000_000)
	r.mine(1)
	r.v.Shows("#deposits", "1 of 2 confirmations")

	status := r.v.newTab()
	status.Run(chromedp.Navigate(r.toDaemon.URL))
	const inDoubt = `document.querySelector("#offline").checkVisibility() || /Cannot tell/.test(document.querySelector("#summary").innerText)`
	for name, cut := range map[string]*line{"Bitcoin": r.toBitcoin, "Ethereum": r.toEth, "daemon": r.toDaemon} {
		for _, hangs := range []bool{false, true} {
			if !*outages && (hangs || cut != r.toBitcoin) {
				continue
			}
			t.Logf("cutting %s, hanging: %t", name, hangs)
			cut.sever(hangs)
			began := time.Now()
			r.v.Await(`document.querySelector("#notices .problem") && !document.querySelector("#instructions").open`)
			t.Logf("the bridge page says so after %s", time.Since(began).Round(time.Second))
			status.Await(inDoubt)
			t.Logf("and the status page within %s", time.Since(began).Round(time.Second))
			r.v.Await(`!/Start the refund|Take the tokens back/.test(document.body.innerText)`)
			r.v.Await(`document.querySelector("#redeem [type=submit]").ariaDisabled == "true"`)
			r.v.Await(`!/127\.0\.0\.1|None (yet|found)/.test(document.body.innerText)`)
			r.v.look(fmt.Sprintf("outage-%s-%t", name, hangs), 1040)
			status.look(fmt.Sprintf("status-%s-%t", name, hangs), 1280)
			cut.mend()
			status.Await("!(" + inDoubt + ")")
			r.offers("Mint,Start the refund,Burn the tokens")
			r.v.Await(`!document.querySelector("#notices .problem") && document.querySelector("#instructions").open`)
		}
	}
	r.v.press("Burn the tokens")
	r.v.Shows("#redemptions", "You were paid 0.005 BTC, and the tokens are burned")
	r.v.Await(`document.activeElement.tagName == "LI"`)
}

func TestATransactionIsFollowedToItsEnd(t *testing.T) {
	r := newPegRig(t, "--mint-limit", "0.1")
	owner, other := r.chain.Signer(1).Address().Hex(), r.chain.Signer(2).Address().Hex()
	r.v.Shows("#mint", "0.1 BTC of it is left")
	r.deposit(50_000_000)
	r.mine(2)
	r.v.Shows("#deposits", "The daily limit lets 0.1 BTC of it be minted now")
	r.check(r.chain.SetAutomine(false))

	r.v.press("Mint")
	r.v.Shows("#deposits", "Waiting for the transaction")
	r.v.Await(`JSON.stringify(localStorage).includes("nonceSeen")`)
	r.wallet.replace(true)
	r.check(r.chain.Mine(1))
	r.v.Shows("#deposits", "The wallet replaced the transaction")

	// Neither another account nor a locked wallet sees it, and it is sped up and mined meanwhile.
	r.v.press("Mint")
	r.v.Shows("#deposits", "Waiting for the transaction")
	r.v.Run(chromedp.Reload())
	r.v.Shows("#notices", "Your mint is not mined yet")
	r.v.Shows("#deposits", "The daily limit lets")
	r.offers("")
	r.v.Await(fmt.Sprintf("useAccounts(%q)", other))
	r.v.Shows("#whose", other)
	r.v.Await(`document.querySelector("#notices").innerText == "" && useAccounts()`)
	r.v.Shows("#redeem", "Connect a wallet to redeem")
	r.wallet.replace(false)
	r.check(r.chain.Mine(3))
	r.v.Await(fmt.Sprintf("useAccounts(%q)", owner))
	r.v.Shows("#notices", "Your mint is mined")
	r.v.Shows("#deposits", "Minted 0.1 gBTC so far")
	r.v.Shows("#mint", "The daily limit is used up")
	r.offers("")

	// A second tab knows of a prompt that is open in the first.
	r.check(r.chain.SetAutomine(true))
	r.v.Await("window.hold = Promise.withResolvers()")
	r.order("0.02", "0.0001")
	r.v.Shows("#redeem", "Confirm the transaction in your wallet")
	second := r.v.newTab()
	second.Shows("#notices", "Your redemption of 0.02 BTC may still be waiting for your answer")
	second.Await(`document.querySelector("#redeem [type=submit]").ariaDisabled == "true"`)
	r.v.Await("(hold.resolve(), true)")
	second.Shows("#redemptions", "Redemption 1")

	second.Await("window.endpointDown = true")
	r.mine(1)
	second.Shows("#redemptions", "431 blocks from now")
	second.fill("amount", "0.01")
	second.fill("to", testWallet)
	second.press("Redeem")
	second.Shows("#redeem", "The wallet's Ethereum endpoint does not answer")
}
