package main

import (
	"fmt"
	"testing"

	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/internal/devnet"
	"github.com/grubrelay/grubrelay/tokens"
)

// laggingNode returns the URL of a Bitcoin node that has only the blocks that every rig starts with.
func laggingNode(t *testing.T) string {
	node := must(devnet.StartBitcoin("127.0.0.1:0"))
	t.Cleanup(func() { node.Close() })
	return node.URL()
}

func TestTokenCommandsWaitWhileTheRelayIsAheadOfTheirNode(t *testing.T) {
	t.Parallel()
	r := tokenRig{rig: newRig(t)}
	r.ok("deploy")
	must(r.bitcoin.Node.Mine(3))
	r.relayBlocks(0)
	start, _, err := r.bitcoin.Node.Tip(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	behind := laggingNode(t)

	deploy := []string{"token", "deploy", "--addresses", "wallet", "--custody", must(regtest.NewCustodian(1, 1)).Descriptor(), "--range", "8"}
	r.fails(fmt.Sprint("wait until the node has block ", start), append(deploy, "--btc-url", behind)...)
	r.ok(deploy...)
	r.fails(fmt.Sprint("wait for Bitcoin block ", start), "token", "address", "--btc-url", behind)
	r.ok("token", "address")
	r.fails(fmt.Sprint("wait for Bitcoin block ", start), "token", "address", "--btc-url", behind, "--key-file", r.keyFile(1),
		"--to", r.chain.Signer(0).Address().Hex())
}

func TestTheBridgeAndTheKeeperNameTheBlockAtWhichAddressesStart(t *testing.T) {
	r := deployPeg(onEthereum(t), newVisitor(t))
	tip, _, err := r.bitcoin.Node.Tip(t.Context())
	r.check(err)
	terms := r.attach().Terms()
	token, _, err := tokens.Deploy(t.Context(), r.sender(0), tokens.Terms{
		Relay: terms.Relay, Custody: must(regtest.NewCustodian(1, 1)).Descriptor(), WalletAddresses: true, RangeSize: 8, StartHeight: tip + 2,
	})
	r.check(err)
	r.token = token.Address().Hex()
	r.set("token", r.token)
	wait := fmt.Sprint("wait for Bitcoin block ", tip+2)
	r.fails(wait, "token", "address", "--resume-at", "0", "--key-file", r.keyFile(0))
	r.serve()
	r.connectWallet()
	r.v.Shows("#mint", wait)
	r.v.Await(`!document.querySelector("#deposit-address")`)
	r.fails("the keeper issues no address", "token", "address", "--key-file", r.keyFile(0))
	r.mine(2)
	r.v.Await(`!!document.querySelector("#deposit-address")`)
}
