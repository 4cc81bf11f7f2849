// Another project's program: it proves a payment to Outside.sol through the relay.
package main

import (
	"context"
	"fmt"
	"log"
	"math/big"
	"os"

	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/accounts/abi/bind/v2"

	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/relay/sandbox"
)

func main() {
	const sats = 123_456
	ctx := context.Background()
	node := must(regtest.NewNode())
	defer node.Close()
	box := must(sandbox.Start(ctx, sandbox.Options{Bitcoin: node}))
	defer box.Close()
	outside := &bind.MetaData{
		ABI: string(must(os.ReadFile("Outside_sol_Outside.abi"))), Bin: string(must(os.ReadFile("Outside_sol_Outside.bin"))),
	}
	address := must(box.DeployConsumer(ctx, outside))

	txid := must(node.Pay(wire.NewTxOut(sats, append([]byte{0, 20}, address[:]...))))
	must(node.Mine(6))
	if err := box.Relay.CatchUp(ctx); err != nil {
		log.Fatal(err)
	}
	proof := must(box.Relay.ProveTx(ctx, txid, 0))
	call := must(must(outside.ParseABI()).Pack("paid", proof.Tx, proof.Carried()))
	paid := new(big.Int).SetBytes(must(box.Chain.Client().Call(ctx, address, call)))
	if paid.Int64() != sats {
		log.Fatalf("the contract saw %s sats, want %d", paid, sats)
	}
	fmt.Println("the outside contract verified", txid)
}

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}
