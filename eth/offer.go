package eth

import (
	"context"
	"errors"
	"fmt"
	"math/big"

	"github.com/ethereum/go-ethereum/params"

	"github.com/grubrelay/grubrelay/internal/setting"
	"github.com/grubrelay/grubrelay/internal/weimath"
)

// offer is what a transaction is signed with.
type offer struct {
	gas uint64
	fees
}

// Reserve has transactions that are not Urgent leave so many wei in the account. Nil reserves nothing.
func (s *Sender) Reserve(wei *big.Int) { s.reserve.Store(wei) }

// MaxFeePerGas returns the most wei that the sender offers for a unit of gas.
func (s *Sender) MaxFeePerGas() *big.Int { return new(big.Int).Set(s.config.MaxFeePerGas) }

// offerFor simulates a transaction and prices it. A frugal offer leaves room for one full block only.
func (s *Sender) offerFor(ctx context.Context, head *header, tx Tx, frugal bool) (offer, error) {
	estimate, limit, err := s.estimate(ctx, head, tx)
	if err != nil {
		return offer{}, s.judgeEstimate(ctx, head, tx, err)
	}
	baseFee := head.BaseFee.ToInt()
	if baseFee.Cmp(s.config.MaxFeePerGas) > 0 {
		return offer{}, unavailable(fmt.Sprintf("the base fee of %s is above the ceiling of %s; wait, or raise the %s",
			gwei(baseFee), gwei(s.config.MaxFeePerGas), setting.FeeCeiling))
	}
	price, err := s.market(ctx, head)
	if err != nil {
		return offer{}, err
	}
	usual := offer{limit, price}
	if priorityOf(ctx) != Urgent {
		return usual, s.checkWholePrice(ctx, tx, usual, estimate, baseFee)
	}
	funds, err := s.fundsForGas(ctx, tx, limit)
	if err != nil {
		return offer{}, err
	}
	if frugal {
		funds = weimath.Min(funds, leanOffer(usual, estimate, baseFee).cost())
	}
	fitted := usual.fitted(estimate, funds)
	if fitted.cap.Cmp(baseFee) >= 0 {
		return fitted, nil
	}
	least := weimath.Times(baseFee, fitted.gas)
	if least.Cmp(weimath.NodeFeeLimit) > 0 {
		return offer{}, fmt.Errorf("%w: its gas costs %s, and nodes refuse more than %s", ErrTooLarge, ether(least), ether(weimath.NodeFeeLimit))
	}
	return offer{}, fmt.Errorf("%w: %s has %s for gas that costs %s; send it more", ErrUnfunded, s.Address(), ether(funds), ether(least))
}

// fundsForGas returns the most that a node lets a transaction of this account offer for its gas.
func (s *Sender) fundsForGas(ctx context.Context, tx Tx, gas uint64) (*big.Int, error) {
	funds, err := s.client.Balance(ctx, s.Address())
	if err != nil {
		return nil, err
	}
	surcharge, err := s.client.surcharge(ctx, tx, gas)
	if err != nil {
		return nil, err
	}
	funds.Sub(funds, withRoomToRise(surcharge))
	if tx.Value != nil {
		funds.Sub(funds, tx.Value)
	}
	return weimath.Min(weimath.Max(funds, new(big.Int)), weimath.NodeFeeLimit), nil
}

// withRoomToRise adds a quarter to a rollup's fee, which is set only when the transaction is mined.
func withRoomToRise(fee *big.Int) *big.Int { return new(big.Int).Add(fee, new(big.Int).Rsh(fee, 2)) }

// checkWholePrice holds back a transaction that can wait, if it would pass the ceiling or touch the reserve.
func (s *Sender) checkWholePrice(ctx context.Context, tx Tx, o offer, estimate uint64, baseFee *big.Int) error {
	surcharge, err := s.client.surcharge(ctx, tx, o.gas)
	if err != nil {
		return err
	}
	whole := new(big.Int).Add(baseFee, weimath.Over(surcharge, estimate))
	if whole.Cmp(s.config.MaxFeePerGas) > 0 {
		return unavailable(fmt.Sprintf("with the rollup's fee for data, a unit of gas costs %s, above the ceiling of %s; wait, or raise the %s",
			gwei(whole), gwei(s.config.MaxFeePerGas), setting.FeeCeiling))
	}
	return s.keepReserve(ctx, tx, surcharge.Add(surcharge, o.cost()))
}

func (s *Sender) keepReserve(ctx context.Context, tx Tx, fees *big.Int) error {
	reserve := s.reserve.Load()
	if reserve == nil || reserve.Sign() == 0 {
		return nil
	}
	balance, err := s.client.Balance(ctx, s.Address())
	if err != nil {
		return err
	}
	need := new(big.Int).Add(reserve, fees)
	if tx.Value != nil {
		need.Add(need, tx.Value)
	}
	if balance.Cmp(need) < 0 {
		return fmt.Errorf("%w: %s holds %s, of which %s is kept to answer a dispute; send it more",
			ErrUnfunded, s.Address(), ether(balance), ether(reserve))
	}
	return nil
}

// estimate returns the gas that a transaction needs, and the limit to give it.
func (s *Sender) estimate(ctx context.Context, head *header, tx Tx) (estimate, limit uint64, err error) {
	estimate, err = s.client.estimateAt(ctx, head.Number.String(), s.Address(), tx)
	if errors.Is(err, ErrUnfunded) {
		return 0, 0, fmt.Errorf("%w: send more to %s", ErrUnfunded, s.Address())
	}
	if err != nil {
		return 0, 0, err
	}
	stack, err := s.client.stackAt(ctx, head)
	if err != nil {
		return 0, 0, err
	}
	gas, schedule := withHeadroom(estimate), Osaka
	if stack == Arbitrum {
		return estimate, gas, nil // Its cap leaves out the gas that pays for data, and the estimate has passed it.
	}
	if gas > params.MaxTxGas {
		if schedule, err = s.client.Schedule(ctx); err != nil {
			return 0, 0, err
		}
	}
	limit = gasCap(schedule, uint64(head.GasLimit))
	if estimate > limit {
		return 0, 0, fmt.Errorf("%w: it needs %d gas, and the cap is %d", ErrTooLarge, estimate, limit)
	}
	return estimate, min(gas, limit), nil
}

func (o offer) cost() *big.Int { return weimath.Times(o.cap, o.gas) }

// fitted returns an offer that cannot cost more than funds. Spare gas is given up first, and then the room for fees to rise.
func (o offer) fitted(estimate uint64, funds *big.Int) offer {
	if o.cost().Cmp(funds) <= 0 {
		return o
	}
	gas := min(o.gas, withLeastHeadroom(estimate))
	return offer{gas, o.under(weimath.Over(funds, gas))}
}

// leanOffer leaves room for the base fee to rise by one full block.
func leanOffer(usual offer, estimate uint64, baseFee *big.Int) offer {
	feeCap := new(big.Int).Rsh(baseFee, 3)
	feeCap.Add(feeCap, baseFee).Add(feeCap, usual.tip)
	return offer{min(usual.gas, withLeastHeadroom(estimate)), usual.under(feeCap)}
}

// withLeastHeadroom still allows for a few writes that the estimate did not see.
func withLeastHeadroom(estimate uint64) uint64 { return estimate + 50_000 }
