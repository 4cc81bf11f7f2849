package main

import (
	"testing"
	"time"

	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/relaycmd"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/tokencmd"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/tokens"
)

// claimBlocks mines blocks, claims them and lets the window pass.
func (r tokenRig) claimBlocks(blocks int) {
	r.t.Helper()
	r.relayBlocks(blocks)
	r.passTime(relay.DefaultChallengeWindow)
}

func TestTheTokenOnAnOptimisticRelay(t *testing.T) {
	t.Parallel()
	r, keys := tokenRig{rig: newRig(t)}, must(regtest.NewCustodian(2, 3))
	r.ok("deploy", "--trust", "optimistic")
	r.claimBlocks(0)
	r.set("key-file", r.keyFile(1))
	r.fails("at most 2000", "token", "deploy", "--custody", keys.Descriptor(), "--confirmations", "2001")
	r.token = decode[tokencmd.Record](r.rig, "token", "deploy", "--custody", keys.Descriptor(), "--payout-blocks", "8").Address.Hex()
	address := must(tokens.ParseAddress(decode[tokens.DepositAddress](r.rig, "token", "address").Address, btc.Regtest))
	payAddress := func() string {
		return must(r.bitcoin.Node.Pay(wire.NewTxOut(int64(tokens.Bitcoin/4), address))).String()
	}

	// Only the deposits' own block is claimed.
	marked, plain := r.bitcoinCLI(r.ok("token", "deposit", "0.5")), payAddress()
	r.claimBlocks(1)
	must(r.bitcoin.Node.Mine(4))
	r.shows("confirming: 5 of 6", "token", "list")
	r.fails("TooFewConfirmations(have: 5, want: 6)", "token", "mint", marked)
	must(r.bitcoin.Node.Mine(1))
	r.shows("0.49990000 gBTC", "token", "mint", marked)
	r.shows("0.24990000 gBTC", "token", "mint", plain)

	r.claimBlocks(0)
	r.ok("token", "redeem", "0.1", testWallet)
	if err := r.chain.Finalize(); err != nil {
		t.Fatal(err)
	}
	payout := must(r.bitcoin.Node.Send(must(keys.Sign(decode[tokens.UnsignedPayout](r.rig, "token", "payout").PSBT)))).String()
	r.claimBlocks(6)
	r.shows("when a provider answers", "token", "burn", "--request", payout)
	r.ok("token", "redeem", "0.2", testWallet)
	r.claimBlocks(14)
	r.shows("burned: payout "+payout, "token", "list")
	r.shows("run this again from 20", "token", "refund", "2")
	r.passTime(tokens.DefaultRefundDelay + 8*time.Hour)
	r.shows("2, refunded", "token", "refund", "2")

	// On demand, the keeper mints with one claim, which comes before the confirmations.
	daemon := r.startDaemon("--token", r.token, "--complete", "--commit", "on-demand")
	payAddress()
	must(r.bitcoin.Node.Mine(1))
	daemon.awaitLog("committed")
	r.passTime(relay.DefaultChallengeWindow)
	must(r.bitcoin.Node.Mine(5))
	r.awaitSupply(r.token, 9*tokens.Bitcoin/10-3*tokens.DefaultDepositFee)
	status := decode[relaycmd.StatusResult](r.rig, "status")
	if status.Height+5 != status.BitcoinHeight || status.Claim != nil {
		t.Errorf("the confirmations were claimed too: %+v", status)
	}
}
