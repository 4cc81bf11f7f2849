package eth_test

import (
	"context"
	"errors"
	"math/big"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/eth/internal/testcontract"
)

// senderWith returns the sender of a new account that holds so many gwei.
func (w *world) senderWith(funds int64) *eth.Sender {
	key, err := crypto.GenerateKey()
	check(w.t, err)
	sender := eth.NewSender(w.client, eth.NewSigner(key), eth.SenderConfig{PollInterval: 4 * time.Millisecond, BumpAfter: time.Second})
	mustSend(w.t, w.Sender(1), eth.Tx{To: new(sender.Address()), Value: gwei(funds)})
	return sender
}

// start sends in the background, and returns once the node has the transaction.
func (w *world) start(sender *eth.Sender, priority eth.Priority, tx eth.Tx) <-chan error {
	ended, broadcast := make(chan error, 1), make(chan struct{})
	w.gateway.onFirst(1, sendRaw, func(c call) string {
		defer close(broadcast)
		return c.pass()
	})
	go func() {
		_, err := sender.Send(eth.WithPriority(w.t.Context(), priority), tx)
		ended <- err
	}()
	<-broadcast
	return ended
}

func TestAMorePressingTransactionTakesTheNonceOfAWaitingOne(t *testing.T) {
	t.Parallel()
	w := newWorld(t)
	sender := w.sender(eth.SenderConfig{BumpAfter: time.Minute})
	check(t, w.SetAutomine(false))
	mint := w.start(sender, eth.Background, w.add(1))
	wantNothingToResume(t, sender)
	commit := w.start(sender, eth.Normal, w.add(10))
	wantError(t, <-mint, eth.ErrOutranked)
	dispute := w.start(sender, eth.Urgent, w.add(100))
	wantError(t, <-commit, eth.ErrPending)
	check(t, w.Mine(1))
	check(t, <-dispute)
	w.wantSum(100)
}

func TestAPressingTransactionFollowsTheOneThatItFailedToDisplace(t *testing.T) {
	t.Parallel()
	w := newWorld(t)
	sender := w.sender(eth.SenderConfig{BumpAfter: time.Minute})
	check(t, w.SetAutomine(false))
	mint := w.start(sender, eth.Background, w.add(1))
	w.gateway.onFirst(1, sendRaw, func(c call) string {
		check(t, w.SetAutomine(true))
		return c.pass()
	})
	mustSend(t, sender, w.add(10))
	wantError(t, <-mint, eth.ErrPending)
	w.wantSum(11)
}

func TestAnUrgentTransactionIsFittedToTheBalanceAndTheNodesLimit(t *testing.T) {
	t.Parallel()
	for name, c := range map[string]struct {
		funds, nodeLimit int64
		refusal          error
	}{
		"the balance":          {600_000_000, 1_000_000_000, eth.ErrUnfunded},
		"the usual limit":      {9_000_000_000, 1_000_000_000, eth.ErrTooLarge},
		"a node's lower limit": {9_000_000_000, 600_000_000, eth.ErrTooLarge},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			w := newWorld(t)
			sender, answer := w.senderWith(c.funds), w.tx(testcontract.Burn(4_800_000))
			check(t, w.SetBaseFee(gwei(100)))
			w.gateway.on(sendRaw, func(sent call) string {
				if sent.tx().Cost().Cmp(gwei(c.nodeLimit)) > 0 {
					return refusal(-32000, "tx fee exceeds the configured cap")
				}
				return sent.pass()
			})
			_, err := sender.Send(t.Context(), answer)
			wantError(t, err, c.refusal)
			receipt, err := sender.Send(eth.WithPriority(t.Context(), eth.Urgent), answer)
			check(t, err)
			if receipt.Status != types.ReceiptStatusSuccessful || receipt.EffectiveGasPrice.Cmp(gwei(101)) != 0 {
				t.Errorf("the receipt is %+v, want success at 101 gwei", receipt)
			}
		})
	}
}

func TestAnUrgentTransactionThatNoFeeCapFitsIsNotSigned(t *testing.T) {
	t.Parallel()
	w := newWorld(t)
	sender := w.senderWith(400_000_000)
	check(t, w.SetBaseFee(gwei(100)))
	_, err := sender.Send(eth.WithPriority(t.Context(), eth.Urgent), w.tx(testcontract.Burn(4_800_000)))
	wantError(t, err, eth.ErrUnfunded, "0.4 ETH")
	if !errors.Is(err, eth.ErrUnsigned) {
		t.Errorf("%v does not say that nothing was signed", err)
	}
}

func TestOnlyAnUrgentTransactionSpendsTheReserve(t *testing.T) {
	t.Parallel()
	w := newWorld(t)
	sender := w.senderWith(1_000_000)
	send := func(ctx context.Context) error {
		_, err := sender.Send(ctx, w.add(1))
		return err
	}
	sender.Reserve(gwei(990_000))
	wantError(t, send(t.Context()), eth.ErrUnfunded, "0.00099 ETH is kept")
	check(t, send(eth.WithPriority(t.Context(), eth.Urgent)))
	sender.Reserve(new(big.Int))
	check(t, send(t.Context()))
	w.wantSum(2)
}
