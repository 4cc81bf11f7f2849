package feed_test

import (
	"context"
	"fmt"
	"log"
	"net/http/httptest"

	"github.com/grubrelay/grubrelay/eth/devchain"
	"github.com/grubrelay/grubrelay/relay/feed"
	"github.com/grubrelay/grubrelay/relay/feed/feedsandbox"
	"github.com/grubrelay/grubrelay/store"
)

// An owner writes through a provider that it does not trust, and anyone reads against the chain.
func Example() {
	ctx := context.Background()
	chain, err := devchain.Start(devchain.Options{})
	if err != nil {
		log.Fatal(err)
	}
	defer chain.Close()
	contract, _, err := feed.Deploy(ctx, chain.Sender(0))
	if err != nil {
		log.Fatal(err)
	}
	// Each process would have a store of its own, from store.Open.
	db, err := store.OpenInMemory()
	if err != nil {
		log.Fatal(err)
	}
	defer db.Close()

	provider, err := feed.NewProvider(feed.ProviderConfig{Contract: contract, Store: db})
	if err != nil {
		log.Fatal(err)
	}
	server := httptest.NewServer(feed.NewHandler(feed.HandlerConfig{Contract: contract, Source: provider}))
	defer server.Close()

	client, err := feed.NewClient(server.URL, contract, chain.Signer(0))
	if err != nil {
		log.Fatal(err)
	}
	owner, err := feed.NewOwner(ctx, feed.OwnerConfig{Contract: contract, Sender: chain.Sender(0), Store: db, Source: client})
	if err != nil {
		log.Fatal(err)
	}
	if err := owner.Put(ctx, store.Change{Key: []byte("ETH/USD"), Value: []byte("3120.55")}); err != nil {
		log.Fatal(err)
	}
	if _, err := owner.Commit(ctx); err != nil { // Or leave it to owner.Run, at the end of the epoch.
		log.Fatal(err)
	}

	proven, err := contract.Get(ctx, client, []byte("ETH/USD"))
	fmt.Println(string(proven.Value), err)
	// Output: 3120.55 <nil>
}

func ExampleHead_Records() {
	ctx := context.Background()
	sandbox, err := feedsandbox.Start(ctx, feedsandbox.Options{})
	if err != nil {
		log.Fatal(err)
	}
	defer sandbox.Close()
	for _, pair := range []string{"BTC/USD", "ETH/USD", "ETH/EUR", "XAU/USD"} {
		if err := sandbox.Owner.Put(ctx, store.Change{Key: []byte(pair), Value: []byte("1")}); err != nil {
			log.Fatal(err)
		}
	}
	if _, err := sandbox.Owner.Commit(ctx); err != nil {
		log.Fatal(err)
	}

	head, err := sandbox.Contract.Head(ctx)
	if err != nil {
		log.Fatal(err)
	}
	for record, err := range head.Records(ctx, sandbox.Provider, []byte("ETH/"), []byte("ETH0")) {
		fmt.Println(string(record.Key), err)
	}
	// Output:
	// ETH/EUR <nil>
	// ETH/USD <nil>
}
