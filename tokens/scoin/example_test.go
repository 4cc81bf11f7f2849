package scoin_test

import (
	"context"
	"fmt"
	"log"
	"math/big"
	"time"

	"github.com/grubrelay/grubrelay/relay/feed/feedsandbox"
	"github.com/grubrelay/grubrelay/store"
	"github.com/grubrelay/grubrelay/tokens/scoin"
)

func Example() {
	if err := issueCoins(context.Background()); err != nil {
		log.Fatal(err)
	}
	// Output: 3 ETH at $3000 gave 6000 coins
}

func issueCoins(ctx context.Context) error {
	one := big.NewInt(1e18)
	feed, err := feedsandbox.Start(ctx, feedsandbox.Options{})
	if err != nil {
		return err
	}
	defer feed.Close()

	price, err := scoin.EncodePrice(new(big.Int).Mul(big.NewInt(3000), one), time.Now())
	if err != nil {
		return err
	}
	if err := feed.Owner.Put(ctx, store.Change{Key: []byte("ETH"), Value: price}); err != nil {
		return err
	}
	if _, err := feed.Owner.Commit(ctx); err != nil {
		return err
	}

	buyer := feed.Chain.Sender(2)
	coin, err := scoin.Deploy(ctx, buyer,
		scoin.Terms{Feed: feed.Contract.Address, PriceKey: "ETH", CollateralPercent: 150, MaxPriceAge: time.Hour})
	if err != nil {
		return err
	}
	// With a carried proof the order settles in its own transaction.
	proven, err := feed.Contract.Get(ctx, feed.Provider, []byte("ETH"))
	if err != nil {
		return err
	}
	issued, err := coin.Issue(ctx, buyer, scoin.Order{
		Amount:  big.NewInt(3e18),
		Minimum: new(big.Int).Mul(big.NewInt(5900), one),
		Proof:   proven.Proof,
	})
	if err != nil {
		return err
	}
	fmt.Printf("3 ETH at $3000 gave %v coins\n", new(big.Int).Div(issued.Yield, one))
	return nil
}
