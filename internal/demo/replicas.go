package demo

import (
	"context"
	"fmt"
	"slices"

	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/policy"
)

// playReplicas uses the paper's first policy, which replicates a header once it has been read.
func playReplicas(ctx context.Context, s *stage) error {
	memoryless, err := policy.New("memoryless", policy.Options{})
	if err != nil {
		return err
	}
	if err := s.reconfigure(ctx, relay.Config{Policy: memoryless}); err != nil {
		return err
	}
	shop, err := openShop(ctx, s)
	if err != nil {
		return err
	}
	payments, _, err := shop.takePayments(ctx, 2)
	if err != nil {
		return err
	}
	height := payments[0].Height
	request, delivery, err := shop.miss(ctx, payments[0])
	if err != nil {
		return err
	}
	s.step("miss", request, fmt.Sprintf("a payment comes without a header proof, so the contract requests block %d", height))
	s.step("delivery", delivery.Receipt, "the provider proves the header, is paid, and the contract is called back")
	if !slices.Equal(delivery.Placed, []uint32{height}) {
		return fmt.Errorf("the delivery replicated %v, not block %d", delivery.Placed, height)
	}
	s.step("replica", nil, fmt.Sprintf("block %d is replicated by that same transaction", height))

	hit, err := shop.record(ctx, payments[1].Tx, payments[1].Bare(), nil)
	if err != nil {
		return err
	}
	if err := shop.expectRecorded(ctx, payments[1], paymentSats); err != nil {
		return err
	}
	s.step("hit", hit, "a second payment in the block is answered at once")

	if _, err := s.advance(ctx, poolSize-relay.DefaultConfirmations); err != nil {
		return err
	}
	if payments, _, err = shop.takePayments(ctx, 1); err != nil {
		return err
	}
	if _, delivery, err = shop.miss(ctx, payments[0]); err != nil {
		return err
	}
	if !slices.Equal(delivery.Evicted, []uint32{height}) {
		return fmt.Errorf("the delivery evicted %v, not block %d", delivery.Evicted, height)
	}
	s.step("eviction", delivery.Receipt,
		fmt.Sprintf("block %d has gone unread, so the delivery of block %d reuses its slot", height, payments[0].Height))
	return s.reconfigure(ctx, relay.Config{})
}

// miss records a payment whose block has no replica, and lets the provider deliver.
func (s shop) miss(ctx context.Context, payment relay.TxProof) (request *types.Receipt, delivery relay.Event, err error) {
	fee, err := s.Contract.RequestFee(ctx, recorderCallbackGas, recorderContext)
	if err != nil {
		return nil, delivery, err
	}
	if request, err = s.record(ctx, payment.Tx, payment.Bare(), fee); err != nil {
		return nil, delivery, err
	}
	if err := s.expectRecorded(ctx, payment, 0); err != nil {
		return nil, delivery, err
	}
	if delivery, err = s.advance(ctx, 0); err != nil {
		return nil, delivery, err
	}
	return request, delivery, s.expectRecorded(ctx, payment, paymentSats)
}
