package main

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/contracts/testenv"
	"github.com/grubrelay/grubrelay/contracts/walletbind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/eth/devchain"
)

func TestSlowTheBridgeOfATokenWithWalletAddresses(t *testing.T) {
	testenv.Slow(t)
	r := newPegRig(t, "--addresses", "wallet", "--range", "8", "--guardian", devAccount(1), "--mint-limit", "0.05")
	r.v.Shows("#trust", "The assigner, "+devAccount(0))
	for range 6 {
		r.deposit(1_000_000)
		r.mine(1)
	}
	r.v.Shows("#deposits", "1 to 5 of 6. You can act on 1 of the older ones")
	r.v.Shows("#mint", "could give this address to someone else")
	r.v.look("wallet", 360)
	r.v.press("Older")
	r.offers("Mint")
	r.v.press("Mint")
	r.v.Shows("#deposits", "Minted 0.0099 gBTC")
	r.v.Await(`!/someone else/.test(document.body.innerText)`)

	first := r.v.text("#deposit-address")
	r.v.Await(`document.querySelector("#account details").open = true`)
	r.v.fill("recipient", fmt.Sprintf("%#x", r.chain.Signer(2).Address()))
	r.v.press("Use this address")
	r.v.Shows("#account", "no checksum")
	r.v.press("Record the address")
	r.v.Shows("#mint", "The address is recorded")
	r.v.Await(fmt.Sprintf(`document.querySelector("#deposit-address").innerText != %q`, first))
	r.v.press("Use the wallet's account")
	r.v.Shows("#deposit-address", first)

	next := must(regtest.NewCustodian(1, 1))
	r.ok("token", "rotate", "--custody", next.Descriptor(), "--range", "8", "--grace-blocks", "144")
	r.v.Shows("#mint", "Custody will change its keys if it consents")
	r.ok("token", "pause")
	r.v.Shows("#deposits", "Minting is paused until")
	r.v.Await(`!document.querySelector("#instructions").open`)
	r.offers("")

	r.consentTo(next)
	r.v.Await(`/Custody will change its keys from/.test(document.querySelector("#mint").textContent)`)
	r.skip(11 * 24 * time.Hour)
	r.ok("token", "rotate", "--activate")
	r.finalize()
	r.mine(1)
	r.v.Shows("#mint", "Custody has changed its keys. An address from before mints only")
	r.v.Await(fmt.Sprintf(`(document.querySelector("#deposit-address")?.innerText ?? %[1]q) != %[1]q`, first))

	r.v.fill("amount", "0.005")
	r.v.fill("to", must(r.attach().Controls(t.Context())).Custody)
	r.v.press("Redeem")
	r.v.Shows("#redeem", "That is the custody address")

	// The old address mints during its grace, and never afterwards.
	r.pay(first, 8_000_000)
	r.mine(145)
	r.pay(first, 3_000_000)
	r.mine(2)
	r.v.Shows("#deposits li:nth-child(1)", "Only the custodian can return it")
	r.v.Shows("#deposits li:nth-child(2)", "the rest later. Its address is of earlier keys: what is not minted by")
	r.v.press("Mint")
	r.v.Shows("#deposits li:nth-child(2)", "Minted 0.05 gBTC so far")
	r.v.look("rotated", 360)

	// Without a wallet, the page reads the keys through the daemon.
	present := r.v.text("#deposit-address")
	r.v.press("Disconnect")
	r.v.fill("recipient", devAccount(1))
	r.v.press("Use this address")
	r.v.Await(fmt.Sprintf(`document.querySelector("#deposit-address")?.textContent == %q`, present))

	// A newer deposit waits behind the one that used up the limit.
	r.pay(present, 1_000_000)
	r.mine(2)
	r.skip(r.limitWait() + time.Minute)
	r.v.Shows("#deposits li:nth-child(1)", "Deposits that the daily limit held back go first")
	r.v.Shows("#mint", "Older deposits go first")

	// The daemon calls a deposit refused only once the closing is final, and the page as soon as the token does.
	const closed = "Minted 0.05 gBTC. The other 0.0299 BTC can no longer be minted: its address is of earlier keys, and has closed"
	r.skip(15 * 24 * time.Hour)
	r.v.Shows("#deposits li:nth-child(3)", closed)
	r.offers("Mint")
	r.finalize()
	if !eventually(func() bool { return strings.Contains(r.page("/v1/tokens/"+r.token), "never can be") }) {
		t.Fatal("the daemon does not refuse what is left")
	}
	r.v.Run(chromedp.Reload())
	r.v.Shows("#deposits li:nth-child(3)", closed)
	r.offers("Mint")
}

func TestSlowTheBridgeOffersNothingThatTheTokenWouldRefuse(t *testing.T) {
	testenv.Slow(t)
	const standing = 20
	r := newPegRig(t, "--addresses", "wallet", "--range", "8", "--guardian", devAccount(1), "--min-standing", fmt.Sprint(standing))
	r.deposit(5_000_000)
	r.mine(2)
	r.v.Shows("#deposits", "has not yet stood in the relay for 20 Ethereum blocks")
	r.offers("")
	r.check(r.chain.Mine(2 * standing))
	r.v.press("Mint")
	r.v.Shows("#deposits .state", "Minted 0.0499")
	r.check(r.chain.Reorg(1, false))
	r.v.Shows("#deposits .state", "Ready for you to mint")

	// The reorg has undone the address's record too, so another assigner would have to sign it again.
	r.ok("token", "rotate", "--assigner", devAccount(2))
	r.v.Shows("#mint", "The guardian has named a new assigner")
	r.activateAssigner()
	r.v.Shows("#deposits .state", "The token's present assigner must first sign its address")
	r.offers("")
	r.v.Await(`!document.querySelector("#deposit-address")`)
	r.ok("token", "rotate", "--assigner", devAccount(0))
	r.activateAssigner()
	r.v.press("Mint")
	r.v.Shows("#balance", "0.0499")

	r.order("0.02", "0.0001")
	r.v.Shows("#redemptions", "is due by block")
	r.payOut()
	r.mine(2)
	r.v.Shows("#redemptions", "The tokens cannot be burned yet")
	r.offers("")
	r.check(r.chain.Mine(2 * standing))
	r.offers("Burn the tokens")
}

func (r *pegRig) activateAssigner() {
	r.skip(49 * time.Hour)
	r.ok("token", "rotate", "--activate")
}

// limitWait is how long the mint limit lets nothing through.
func (r *pegRig) limitWait() time.Duration {
	token := walletbind.NewWalletToken()
	limit := must(eth.View(r.t.Context(), r.client, common.HexToAddress(r.token), token.PackMintAllowance(), token.UnpackMintAllowance))
	return time.Duration(limit.Wait.Int64()) * time.Second
}

// consentTo has the next keys rehearse, and the present ones consent to them.
func (r *pegRig) consentTo(next *regtest.Custodian) {
	file := filepath.Join(r.dir, "spend.psbt")
	r.finalize()
	r.ok("token", "rehearse", "--custody", next.Descriptor(), "--out", file)
	r.ok("token", "rotate", "--consent", r.signFile(next, file), "--out", file)
	r.ok("token", "broadcast", r.signFile(r.keys, file))
	r.mine(2)
	r.ok("token", "rotate", "--prove", file)
}

// devAccount is the same on every embedded chain.
func devAccount(i int) string { return new(devchain.Chain).Signer(i).Address().Hex() }
