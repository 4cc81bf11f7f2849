package demo

import (
	"context"
	"errors"
	"fmt"

	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
)

func startRelay(ctx context.Context, s *stage) error {
	s.step("deploy", s.Deployment, fmt.Sprintf("a relay with trust %s, anchored at regtest block %d",
		s.Contract.Trust, s.Contract.Anchor.Height))
	commit, err := s.advance(ctx, 0)
	if err != nil {
		return err
	}
	first := s.sent[0]
	if first.Kind == relay.EventStake {
		s.step("bond", first.Receipt,
			fmt.Sprintf("the relayer's bond lets it claim; the clock here skips each claim's window of %s", s.Contract.ChallengeWindow))
	}
	s.step("catch up", commit.Receipt, fmt.Sprintf("%d headers in one commit, %d gas each",
		commit.Headers, commit.Receipt.GasUsed/uint64(commit.Headers)))
	if commit, err = s.advance(ctx, 1); err != nil {
		return err
	}
	s.step("follow", commit.Receipt, fmt.Sprintf("block %d, alone in its commit", commit.Height))
	return nil
}

func playRelay(ctx context.Context, s *stage) error {
	if err := s.reconfigure(ctx, relay.Config{}); err != nil {
		return err
	}
	shop, err := openShop(ctx, s)
	if err != nil {
		return err
	}
	payments, commit, err := shop.takePayments(ctx, 1)
	if err != nil {
		return err
	}
	payment := payments[0]
	s.step("confirm", commit.Receipt, fmt.Sprintf("%d headers bury a payment of %d sats in block %d",
		commit.Headers, paymentSats, payment.Height))
	receipt, err := shop.record(ctx, payment.Tx, payment.Carried(), nil)
	if err != nil {
		return err
	}
	s.step("verify", receipt, "a contract checks the payment with a carried proof, and notes it")
	if err := shop.expectRecorded(ctx, payment, paymentSats); err != nil {
		return err
	}
	return playReorg(ctx, shop)
}

func playReorg(ctx context.Context, s shop) error {
	payments, commit, err := s.takePayments(ctx, 1)
	if err != nil {
		return err
	}
	doomed, depth := payments[0], commit.Headers
	if err := s.Contract.VerifyTx(ctx, doomed, 1); err != nil {
		return err
	}
	if _, err := s.bitcoin.Node.Reorg(depth, depth+1, regtest.DropTxs); err != nil {
		return err
	}
	if commit, err = s.advance(ctx, 0); err != nil {
		return err
	}
	s.step("reorg", commit.Receipt, fmt.Sprintf("%d blocks, one with a second payment, are replaced by %d", depth, commit.Headers))
	refusal := s.Contract.VerifyTx(ctx, doomed, 1)
	_, refused := errors.AsType[*eth.RevertError](refusal)
	if !refused {
		return errors.Join(errors.New("the contract did not refuse a payment that the reorg removed"), refusal)
	}
	s.step("refuse", nil, fmt.Sprintf("the second payment no longer verifies: %v", refusal))
	return nil
}
