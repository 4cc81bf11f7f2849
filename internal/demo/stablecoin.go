package demo

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"time"

	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/feed"
	"github.com/grubrelay/grubrelay/relay/feed/feedsandbox"
	"github.com/grubrelay/grubrelay/relay/policy"
	"github.com/grubrelay/grubrelay/store"
	"github.com/grubrelay/grubrelay/tokens/scoin"
)

const (
	etherPriceKey     = "ETH/USD"
	collateralPercent = 150
	maxPriceAge       = time.Hour
	stablecoinBuyer   = 2 // An account that the sandbox leaves free.
)

// exchange is a price feed, a coin and its one customer.
type exchange struct {
	*feedsandbox.Sandbox
	stage *stage
	coin  *scoin.Coin
	buyer *eth.Sender
	last  feed.Event
}

// playStablecoin has a chain of its own, because it lets hours pass.
func playStablecoin(ctx context.Context, s *stage) (err error) {
	fork, err := s.Chain.Client().Schedule(ctx)
	if err != nil {
		return err
	}
	// With these parameters the paper's second policy places a replica at the first read and
	// keeps it through a write.
	memorizing, err := policy.New("memorizing", policy.Options{K: 0.1, D: 0.5})
	if err != nil {
		return err
	}
	x := &exchange{stage: s}
	x.Sandbox, err = feedsandbox.Start(ctx,
		feedsandbox.Options{Fork: fork, Policy: memorizing, Observer: func(event feed.Event) { x.last = event }})
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, x.Close()) }()
	x.buyer = x.Chain.Sender(stablecoinBuyer)
	x.coin, err = scoin.Deploy(ctx, x.buyer, scoin.Terms{
		Feed: x.Contract.Address, PriceKey: etherPriceKey, CollateralPercent: collateralPercent, MaxPriceAge: maxPriceAge,
	})
	if err != nil {
		return err
	}
	for _, act := range []func(context.Context) error{x.issueOnAMiss, x.redeemOnAHit, x.outliveTheFeed} {
		if err := act(ctx); err != nil {
			return err
		}
	}
	return nil
}

func (x *exchange) issueOnAMiss(ctx context.Context) error {
	commit, err := x.setPrice(ctx, 3000)
	if err != nil {
		return err
	}
	x.stage.step("price", commit, "Ether is $3,000, and only a digest goes on chain")
	order, err := x.coin.Issue(ctx, x.buyer, scoin.Order{Amount: whole(3), Minimum: whole(5900)})
	if err != nil {
		return err
	}
	x.stage.step("order", order.Receipt, "3 ETH is offered for SCoin; the price has no replica, so it is requested")
	if err := x.Deliver(ctx); err != nil {
		return err
	}
	account, err := x.coin.Account(ctx, x.buyer.Address())
	if err != nil {
		return err
	}
	if order.Yield != nil || x.last.Placed != 1 || account.Coins.Cmp(whole(6000)) != 0 {
		return fmt.Errorf("the delivery placed %d replicas and issued %s coins, not 1 and 6000", x.last.Placed, decimal(account.Coins))
	}
	x.stage.step("issue", x.last.Receipt, fmt.Sprintf("the delivery issues %s SCoin at %d%% collateral and replicates the price",
		decimal(account.Coins), collateralPercent))
	return nil
}

func (x *exchange) redeemOnAHit(ctx context.Context) error {
	commit, err := x.setPrice(ctx, 4000)
	if err != nil {
		return err
	}
	x.stage.step("price", commit, "Ether is $4,000, and the same transaction updates the replica")
	redeemed, err := x.coin.Redeem(ctx, x.buyer, x.buyer.Address(), scoin.Order{Amount: whole(4000), Minimum: whole(1)})
	if err != nil {
		return err
	}
	if redeemed.Yield == nil {
		return errors.New("the replica did not answer the redemption")
	}
	x.stage.step("redeem", redeemed.Receipt, fmt.Sprintf("4000 SCoin is redeemed for %s ETH at once", decimal(redeemed.Yield)))
	return nil
}

func (x *exchange) outliveTheFeed(ctx context.Context) error {
	if err := x.Chain.AdvanceTime(2 * maxPriceAge); err != nil {
		return err
	}
	_, err := x.coin.Issue(ctx, x.buyer, scoin.Order{Amount: whole(1)})
	revert, ok := errors.AsType[*eth.RevertError](err)
	if !ok || revert.Name != "StalePrice" {
		return errors.Join(errors.New("an old price was not refused"), err)
	}
	x.stage.step("stale", nil, "the feed is silent for two hours, so an order is refused")
	repaid, err := x.coin.Repay(ctx, x.buyer, whole(2000))
	if err != nil {
		return err
	}
	left, err := x.Chain.Client().Balance(ctx, x.coin.Address())
	if err != nil {
		return err
	}
	if left.Sign() != 0 {
		return fmt.Errorf("%s ETH is left in the coin", decimal(left))
	}
	x.stage.step("repay", repaid, "burning the last coins needs no price and releases all the collateral")
	return nil
}

func (x *exchange) setPrice(ctx context.Context, dollars int64) (*types.Receipt, error) {
	record, err := scoin.EncodePrice(whole(dollars), time.Now())
	if err != nil {
		return nil, err
	}
	if err := x.Owner.Put(ctx, store.Change{Key: []byte(etherPriceKey), Value: record}); err != nil {
		return nil, err
	}
	return x.Owner.Commit(ctx)
}

// whole and decimal convert to and from amounts with 18 decimals.
func whole(amount int64) *big.Int { return new(big.Int).Mul(big.NewInt(amount), big.NewInt(1e18)) }

func decimal(amount *big.Int) string {
	return new(big.Float).SetRat(new(big.Rat).SetFrac(amount, whole(1))).Text('f', -1)
}
