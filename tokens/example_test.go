package tokens_test

import (
	"context"
	"fmt"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/sandbox"
	"github.com/grubrelay/grubrelay/tokens"
)

const custody = "bcrt1qw508d6qejxtdg4y5r3zarvary0c5xw7kygt080"

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// chains are an embedded Bitcoin node, and a relay on an embedded Ethereum.
type chains struct {
	*sandbox.Sandbox
	node *regtest.Node
}

func startChains(ctx context.Context) chains {
	node := must(regtest.NewNode())
	return chains{must(sandbox.Start(ctx, sandbox.Options{Bitcoin: node})), node}
}

// pay makes a Bitcoin transaction, gives it six confirmations and relays them.
func (c chains) pay(ctx context.Context, order tokens.Order) chainhash.Hash {
	txid := must(c.node.Pay(order.TxOuts()...))
	must(c.node.Mine(6))
	must(0, c.Relay.CatchUp(ctx))
	return txid
}

func (c chains) close() {
	must(0, c.Close())
	must(0, c.node.Close())
}

// A round trip: deposit, mint, redeem, pay out and burn.
func Example() {
	ctx := context.Background()
	c := startChains(ctx)
	defer c.close()
	holder, fetch := c.Chain.Sender(1), tokens.Fetch{Prover: c.Relay}
	token, _, err := tokens.Deploy(ctx, holder, tokens.Terms{Relay: c.Contract.Address, Custody: custody})
	must(0, err)

	deposit := c.pay(ctx, must(token.Deposit(holder.Address(), tokens.Bitcoin)))
	fmt.Println("minted", must(token.MintTx(ctx, holder, deposit, fetch)).Amount)

	redemption, _, err := token.Redeem(ctx, holder, "mrCDrCybB6J1vRfbwM5hemdJz73FwDBC8r", tokens.Bitcoin/4, 5000)
	must(0, err)
	payout := c.pay(ctx, must(token.Payout(redemption)))
	fmt.Println("burned", must(token.BurnTx(ctx, holder, payout, fetch)).Amount)
	fmt.Println("supply", must(token.Supply(ctx)))
	// Output:
	// minted 1.00000000
	// burned 0.25000000
	// supply 0.75000000
}

// A keeper that has a sender mints each deposit as soon as it is buried.
func ExampleKeeper() {
	ctx := context.Background()
	c := startChains(ctx)
	defer c.close()
	token, _, err := tokens.Deploy(ctx, c.Chain.Sender(0), tokens.Terms{Relay: c.Contract.Address, Custody: custody})
	must(0, err)
	ledger := tokens.NewLedger(token, c.node, c.Store)
	keeper := tokens.NewKeeper(ledger, tokens.KeeperConfig{Sender: c.Chain.Sender(0)})
	must(0, c.Restart(ctx, relay.Config{Watchers: []relay.Watcher{keeper}, Tasks: []relay.Task{keeper}}))

	c.pay(ctx, must(token.Deposit(c.Chain.Signer(1).Address(), 150_000)))
	for _, deposit := range must(ledger.List(ctx, 10)).Deposits {
		fmt.Println(deposit.Amount, deposit.State)
	}
	// Output: 0.00150000 minted
}

func ExampleParseAmount() {
	fmt.Println(uint64(must(tokens.ParseAmount("0.29"))))
	_, err := tokens.ParseAmount("0.000000001")
	fmt.Println(err)
	// Output:
	// 29000000
	// amount "0.000000001" is finer than a satoshi: use at most 8 decimals
}
