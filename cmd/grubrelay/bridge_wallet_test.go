package main

import (
	"fmt"
	"path/filepath"
	"testing"
	"time"

	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/eth/devchain"
)

func TestTheBridgeOfATokenWithWalletAddresses(t *testing.T) {
	r := newPegRig(t, "--addresses", "wallet", "--range", "8", "--guardian", devAccount(1))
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
	r.v.Shows("#mint", "Custody has changed its keys. An address from before mints only")
	r.v.Await(fmt.Sprintf(`(document.querySelector("#deposit-address")?.innerText ?? %[1]q) != %[1]q`, first))

	// The old address mints during its grace, and never afterwards.
	r.pay(first, 2_000_000)
	r.mine(145)
	r.pay(first, 3_000_000)
	r.mine(2)
	r.v.Shows("#deposits li:nth-child(1)", "Only the custodian can return it")
	r.v.Shows("#deposits li:nth-child(2)", "Ready for you to mint")
	r.v.press("Mint")
	r.v.Shows("#deposits li:nth-child(2)", "Minted 0.0199 gBTC")
	r.v.look("rotated", 360)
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
