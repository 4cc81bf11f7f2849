package sandbox_test

import (
	"context"
	"fmt"

	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/contracts/relaybind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/sandbox"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// Prove a Bitcoin payment to a consumer contract.
func Example() {
	ctx := context.Background()
	bitcoin := must(regtest.NewNode())
	defer bitcoin.Close()
	box := must(sandbox.Start(ctx, sandbox.Options{Bitcoin: bitcoin}))
	defer box.Close()
	consumer := must(box.DeployConsumer(ctx, &relaybind.PaymentRecorderMetaData))

	script, change := []byte{0x51}, wire.NewTxOut(900_000, []byte{0x52})
	txid := must(bitcoin.Pay(change, wire.NewTxOut(50_000, script)))
	must(bitcoin.Mine(6))
	if err := box.Relay.CatchUp(ctx); err != nil {
		panic(err)
	}
	proof := must(box.Relay.ProveTx(ctx, txid, 0))

	recorder, scriptHash := relaybind.NewPaymentRecorder(), crypto.Keccak256Hash(script)
	must(box.Chain.Sender(1).Send(ctx, eth.Tx{To: &consumer, Data: recorder.PackRecordTo(scriptHash, proof.Tx, proof.Carried())}))
	paid := must(eth.View(ctx, box.Chain.Client(), consumer, recorder.PackPaidTo(txid, scriptHash), recorder.UnpackPaidTo))
	fmt.Println(paid, "sats with", proof.Confirmations(), "confirmations")
	// Output: 50000 sats with 6 confirmations
}
