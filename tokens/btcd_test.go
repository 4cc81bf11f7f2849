package tokens

import (
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest/btcdtest"
	"github.com/grubrelay/grubrelay/contracts/testenv"
	"github.com/grubrelay/grubrelay/relay/sandbox"
)

// btcd's mempool holds every transaction to the standardness rules, dust limits included.
func TestARoundTripOnBtcdForEachAddressType(t *testing.T) {
	t.Parallel()
	node := btcdtest.Start(t, testenv.Tool(t, "btcd"), "--rejectnonstd")
	client, err := btc.Dial(node.Config())
	check(t, err)
	defer client.Close()
	w := startWorld(t, sandbox.Options{Bitcoin: client})
	pay := func(outputs []*wire.TxOut) mined {
		txid := node.Pay(outputs...)
		node.Mine(DefaultConfirmations)
		w.sync()
		return mined{txid: txid}
	}
	signed := func(txid chainhash.Hash, height uint32) {
		headers, err := client.Headers(w.ctx, height, 1)
		check(t, err)
		block, err := client.Block(w.ctx, headers[0].Hash())
		check(t, err)
		if block.Transactions[1].TxHash() != txid || !block.Transactions[1].HasWitness() {
			t.Fatalf("%s is not a segwit transaction of block %d", txid, height)
		}
	}
	for kind := range 5 {
		// Each type serves as custody, and is redeemed for the least that it can be paid.
		w.token, _, err = Deploy(w.ctx, w.Chain.Sender(0), Terms{Relay: w.Contract.Address, Custody: regtestAddress(kind, custodySeed)})
		check(t, err)
		deposit := pay(w.deposit(alice, 100_000))
		signed(deposit.txid, w.prove(deposit).Height)
		w.must(w.carried(w.token.Mint, deposit))

		amount := dustLimit(script(kind, 1)) + testMaxFee
		w.redeem(alice, regtestAddress(kind, 1), amount)
		check(t, w.Chain.Finalize())
		ledger := w.newLedger(t)
		check(t, ledger.CatchUp(w.ctx, nil))
		payout := pay(w.wantNewest(ledger, StatePayable, "").Offers[0].TxOuts())
		signed(payout.txid, w.prove(payout).Height)
		w.must(w.bare(w.token.Burn, payout))
		w.sync()
		w.wantNewest(ledger, StateBurned, "")
		w.wantSupply(100_000 - amount)
	}
}
