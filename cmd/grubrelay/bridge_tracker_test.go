package main

import (
	"fmt"
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/grubrelay/grubrelay/contracts/testenv"
)

func TestSlowATransactionIsFollowedToItsEnd(t *testing.T) {
	testenv.Slow(t)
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

	// The wallet sends it, and reports a failure.
	second.Await("window.loseReply = true")
	second.fill("amount", "0.03")
	second.fill("to", testWallet)
	second.press("Redeem")
	second.Shows("#redeem", "it is unknown whether the transaction was sent")
	second.Shows("#notices", "Your redemption of 0.03 BTC is mined")
	r.v.Shows("#notices", "Your redemption of 0.03 BTC is mined")

	second.Await("window.endpointDown = true")
	r.mine(1)
	second.Shows("#redemptions", "431 blocks from now")
	second.fill("amount", "0.01")
	second.press("Redeem")
	second.Shows("#redeem", "The wallet's Ethereum endpoint does not answer")
}
