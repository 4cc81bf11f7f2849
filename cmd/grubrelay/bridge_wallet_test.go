package main

import (
	"fmt"
	"testing"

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

	r.ok("token", "rotate", "--custody", must(regtest.NewCustodian(1, 1)).Descriptor(), "--range", "8")
	r.v.Shows("#mint", "Custody will change its keys if it consents")
	r.ok("token", "pause")
	r.v.Shows("#deposits", "Minting is paused until")
	r.v.Await(`!document.querySelector("#instructions").open`)
	r.offers("")
}

// devAccount is the same on every embedded chain.
func devAccount(i int) string { return new(devchain.Chain).Signer(i).Address().Hex() }
