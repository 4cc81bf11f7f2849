package guard

import (
	"fmt"
	"path/filepath"

	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/tokens"
)

// leaveDescriptorToken leaves custody with change and a minted deposit, an open redemption, a deposit
// that lacks a confirmation, and an account that is registered and has never been paid.
func leaveDescriptorToken(w *world) {
	w.bitcoin.mine(20)
	w.ok(owner, "deploy")
	w.ok(owner, "run", "--once")
	w.left.Token = decode[deployed](w.ok(holder, "token", "deploy", "--custody", custodian().Descriptor(),
		"--confirmations", "2", "--deposit-fee", "0.01")).Address
	writeFile(filepath.Join(w.datadir, "config.toml"), fmt.Sprintf("token = [%q]\n", w.left.Token))

	script := registerAddress(w, holder)
	w.bitcoin.pay(wire.NewTxOut(1e8, script))
	buryAndComplete(w)
	w.ok(holder, "token", "redeem", "0.25", wallet)
	payOut(w)
	w.bitcoin.pay(wire.NewTxOut(0.5e8, script))
	buryAndComplete(w)
	w.ok(holder, "token", "redeem", "0.75", wallet)
	requireTokens(w, 0.48, 1.23)

	w.left.Script = registerAddress(w, integrator)
	w.bitcoin.pay(wire.NewTxOut(2e8, script))
	w.ok(owner, "run", "--once", "--complete")
	w.ok(holder, "token", "reserves")
}

// carryOnDescriptorToken takes away the old blocks, so only the stored data can mint the deposit and find custody's coins.
func carryOnDescriptorToken(w *world) {
	w.bitcoin.prune()
	buryAndComplete(w)
	requireTokens(w, 2.47, 3.22)

	minted := w.bitcoin.pay(wire.NewTxOut(1e8, w.left.Script))
	buryAndComplete(w)
	requireTokens(w, 2.47, 4.21)

	must(0, w.ethereum.Finalize())
	daemon := serveRelay(w)
	w.await("the keeper to offer the redemption", func() bool {
		return decode[tokens.UnsignedPayout](w.ok(holder, "token", "payout")).PSBT != ""
	})
	askRelayRoutes(w, daemon, minted)
	daemon.stop()

	payOut(w)
	requireTokens(w, 2.47, 3.46)
	reserves := decode[tokens.Reserves](w.ok(holder, "token", "reserves"))
	if reserves.Held < 3.499e8 || reserves.Held > 3.501e8 || reserves.Shortfall != 0 {
		w.t.Errorf("custody should hold the 4.5 BTC of deposits less 1 BTC of payouts, but its reserves are %+v", reserves)
	}
	w.ok(holder, "token", "list")
	w.ok(holder, "token", "address")
}

func custodian() *regtest.Custodian { return must(regtest.NewCustodian(2, 3)) }

// registerAddress has an account's deposit address watched, and returns its script.
func registerAddress(w *world, account int) []byte {
	address := decode[tokens.DepositAddress](w.ok(account, "token", "address")).Address
	return must(tokens.ParseAddress(address, btc.Regtest))
}

func buryAndComplete(w *world) {
	w.bitcoin.mine(1)
	w.ok(owner, "run", "--once", "--complete")
}

// payOut has the custodian pay what is payable, and the keeper burn it.
func payOut(w *world) {
	must(0, w.ethereum.Finalize())
	payout := must(custodian().Sign(decode[tokens.UnsignedPayout](w.ok(holder, "token", "payout")).PSBT))
	w.bitcoin.mineBlock(payout)
	buryAndComplete(w)
}
