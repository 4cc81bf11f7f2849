package sandbox_test

import (
	"context"
	"fmt"

	"github.com/btcsuite/btcd/wire/v2"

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

	txid := must(bitcoin.Pay(wire.NewTxOut(50_000, []byte{0x51})))
	must(bitcoin.Mine(6))
	if err := box.Relay.CatchUp(ctx); err != nil {
		panic(err)
	}
	proof := must(box.Relay.ProveTx(ctx, txid, 0))

	recorder := relaybind.NewPaymentRecorder()
	must(box.Chain.Sender(1).Send(ctx, eth.Tx{To: &consumer, Data: recorder.PackRecord(proof.Tx, proof.Carried())}))
	paid := must(eth.View(ctx, box.Chain.Client(), consumer, recorder.PackPaid(txid), recorder.UnpackPaid))
	fmt.Println(paid, "sats with", proof.Confirmations(), "confirmations")
	// Output: 50000 sats with 6 confirmations
}
