package eth

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/params"

	"github.com/grubrelay/grubrelay/internal/setting"
	"github.com/grubrelay/grubrelay/internal/weimath"
)

const (
	// firstPause is short so that a chain that mines at once is not kept waiting.
	firstPause = 2 * time.Millisecond
	// A transaction that the node does not hold is given up after this many
	// refusals in a row for reasons that we do not recognise.
	maxRefusals = 3
	// A refused tip is raised tenfold, from leastRaisedTip up to mostRaisedTip, and kept for floorMemory.
	leastRaisedTip, mostRaisedTip = params.GWei / 1000, params.GWei
	floorMemory                   = time.Hour
	// A refused transaction with more gas or calldata than this may pass if it is made smaller.
	shrinkableGas, shrinkableBytes = 1_000_000, 4096
)

var errOvertaken = unavailable("a transaction that was to make way for another was mined first; try again")

// receiptWait is one wait for the flight's fate.
type receiptWait struct {
	*Sender
	reviewed    bool      // the flight was priced and simulated in this wait
	pricedAt    time.Time // when
	pricedBlock uint64    // and at which head
	sendAt      time.Time // when to broadcast next
	refusals    int
	refusedAt   time.Time // the first of those refusals
	spentAt     time.Time // since when the nonce has been seen spent without a receipt
	searched    bool      // and the blocks have been searched since
}

// ending is how a flight ended.
type ending struct {
	receipt *types.Receipt
	err     error
}

// settle waits until the flight's nonce is spent or the flight is given up, and
// then clears it. Faults on the way are waited out, within the sender's patience.
func (s *Sender) settle(ctx context.Context, justSimulated bool) (*types.Receipt, error) {
	began := time.Now()
	v := receiptWait{Sender: s, reviewed: justSimulated, pricedAt: began}
	for pause := s.firstPause(); ; pause = min(2*pause, s.config.PollInterval) {
		end, trouble := v.step(ctx)
		if end != nil && errors.Is(end.err, ErrFateUnknown) {
			return nil, s.keepUnknown(end.err)
		}
		if end != nil {
			s.land()
			return end.receipt, end.err
		}
		if ctx.Err() == nil && time.Since(began) >= s.config.Patience {
			return nil, s.pending(trouble)
		}
		select {
		case <-time.After(pause):
		case <-ctx.Done():
		case <-s.turn.outranked:
			return nil, fmt.Errorf("%w: %s %w", ErrPending, s.flight.tx.Hash(), ErrOutranked)
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
	}
}

// firstPause is a block on a rollup that keeps time, whose endpoint is likely to count calls.
func (s *Sender) firstPause() time.Duration {
	if s.client.pacesRollup() {
		return min(s.client.knownStack().BlockTime, s.config.PollInterval)
	}
	return firstPause
}

func (s *Sender) pending(trouble error) error {
	tx := s.flight.tx
	if trouble != nil {
		return fmt.Errorf("%w: %s: %w", ErrPending, tx.Hash(), trouble)
	}
	return fmt.Errorf("%w: %s offers up to %s a gas, under a ceiling of %s; wait, or raise the %s",
		ErrPending, tx.Hash(), gwei(tx.GasFeeCap()), gwei(s.config.MaxFeePerGas), setting.FeeCeiling)
}

// step broadcasts if that is due, then reads the flight's fate from the chain.
// The node's answer to the broadcast counts only when the chain has none.
func (v *receiptWait) step(ctx context.Context) (*ending, error) {
	var refusal error
	if v.reviewed && !time.Now().Before(v.sendAt) {
		refusal = v.broadcast(ctx)
	}
	if v.reviewed && refusal == nil && !v.client.knownStack().IsRollup() && v.client.slot.held(v.client.now()) != nil {
		return nil, nil // Nothing can be mined before the next block is due.
	}
	receipt, mined := v.findReceipt(ctx)
	if receipt != nil {
		return v.confirm(ctx, receipt, mined)
	}
	head, err := v.client.head(ctx)
	if err != nil {
		return nil, err
	}
	nonce, err := v.client.nonceAt(ctx, head, v.Address())
	if err != nil {
		return nil, err
	}
	own := v.flight.tx.Nonce()
	if nonce <= own {
		v.spentAt, v.flight.Unknown = time.Time{}, false
	}
	switch {
	case nonce > own:
		return v.judgeSpentNonce(ctx, head)
	case nonce < own:
		return v.closeGap(ctx, head, nonce)
	case refusal != nil:
		end := v.judgeRefusal(ctx, head, refusal)
		if end != nil {
			return end, nil
		}
	}
	if !v.reviewed || time.Since(v.pricedAt) >= v.config.BumpAfter {
		err = v.review(ctx, head)
	}
	return nil, cmp.Or(err, refusal)
}

func (v *receiptWait) broadcast(ctx context.Context) error {
	err := v.sendRaw(ctx, v.flight.Signed)
	if err == nil {
		// Nodes drop transactions silently, even ones that they have accepted.
		v.sendAt, v.refusals = time.Now().Add(v.config.BumpAfter/3), 0
	}
	return err
}

// sendRaw takes the many wordings of "I have one with this nonce" for success.
func (s *Sender) sendRaw(ctx context.Context, signed []byte) error {
	var hash common.Hash
	err := s.client.call(ctx, &hash, "eth_sendRawTransaction", hexutil.Bytes(signed))
	f := (*fault)(nil)
	if errors.As(err, &f) && f.says("already", "known transaction", "nonce", "replace") {
		return nil
	}
	return err
}

// findReceipt looks for every attempt, since any of them may be the one mined. If it fails, the nonce tells whether one was.
func (v *receiptWait) findReceipt(ctx context.Context) (*types.Receipt, attempt) {
	for _, a := range slices.Backward(v.flight.Attempts) {
		if receipt, err := v.client.findReceipt(ctx, a.Hash); receipt != nil || err != nil {
			return receipt, a
		}
	}
	return nil, attempt{}
}

func (v *receiptWait) confirm(ctx context.Context, receipt *types.Receipt, mined attempt) (*ending, error) {
	block := receipt.BlockNumber.Uint64()
	if v.config.Confirmations > 1 {
		head, err := v.client.head(ctx)
		if err != nil || head.number()+1 < block+v.config.Confirmations {
			return nil, err
		}
	}
	v.minedAt = block
	v.charge(receipt)
	f := v.flight
	switch {
	case mined.Displaced:
		return &ending{err: errOvertaken}, nil
	case mined.Cancel:
		return &ending{err: fmt.Errorf("transaction %s was cancelled while it waited: %w",
			f.Attempts[0].Hash, cmp.Or[error](f.doomed, &RevertError{}))}, nil
	case receipt.Status != types.ReceiptStatusSuccessful:
		return &ending{receipt, fmt.Errorf("transaction %s was mined but failed: %w", receipt.TxHash, v.whyFailed(ctx, block))}, nil
	case !f.cancelled():
		v.remember(f.tx)
	}
	return &ending{receipt: receipt}, nil
}

// whyFailed runs the transaction again, since receipts carry no revert data.
func (v *receiptWait) whyFailed(ctx context.Context, block uint64) *RevertError {
	_, err := v.client.estimateAt(ctx, hexutil.EncodeUint64(block), v.Address(), unsigned(v.flight.tx))
	revert := &RevertError{}
	errors.As(cmp.Or(v.flight.doomed, err), &revert)
	return revert
}

// closeGap handles an account nonce below the flight's: the node lags, or a
// reorg removed earlier transactions. The flight was simulated on top of those,
// and is signed, so it is safest to restore them.
func (v *receiptWait) closeGap(ctx context.Context, head *header, nonce uint64) (*ending, error) {
	gap := unavailable(fmt.Sprintf("the nonce of %s went back from %d to %d, through a reorg or a lagging endpoint",
		v.Address(), v.flight.tx.Nonce(), nonce))
	at, found := v.findMined(nonce)
	if found {
		signed, err := v.mined[at].MarshalBinary()
		if err == nil {
			err = v.sendRaw(ctx, signed)
		}
		v.sendAt = time.Time{}
		if time.Since(v.pricedAt) < v.config.BumpAfter {
			return nil, cmp.Or(err, gap)
		}
	}
	if v.flight.Once { // A pool may still hold it, and mine it beside a second one that took the lower nonce.
		return nil, fmt.Errorf("%w; if that lasts, send any other transaction from the account", gap)
	}
	if head.number() < v.flight.Block || time.Since(v.pricedAt) < v.config.BumpAfter/3 {
		return nil, gap
	}
	// Nothing will fill the gap but the caller's next transactions.
	return &ending{err: gap}, nil
}

// judgeRefusal gives up a flight that the node will not take and does not hold.
// That is safe, because the next transaction reuses the nonce.
func (v *receiptWait) judgeRefusal(ctx context.Context, head *header, refusal error) *ending {
	var f *fault
	if !errors.As(refusal, &f) || !f.answered || errors.Is(refusal, ErrUnavailable) && !f.unknown {
		return nil
	}
	for _, a := range v.flight.Attempts {
		if held, err := v.client.holds(ctx, a.Hash); err != nil || held {
			return nil
		}
	}
	balance, err := v.client.Balance(ctx, v.Address())
	if err != nil {
		return nil
	}
	cost, err := v.client.surcharge(ctx, unsigned(v.flight.tx), v.flight.tx.Gas())
	if err != nil {
		return nil
	}
	if balance.Cmp(cost.Add(cost, v.flight.tx.Cost())) < 0 {
		return &ending{err: fmt.Errorf("%w: %s holds %s and the transaction may cost %s; send it more",
			ErrUnfunded, v.Address(), ether(balance), ether(cost))}
	}
	v.refusals++
	if v.refusals == 1 {
		v.refusedAt = time.Now()
	}
	isNew := v.refusals < maxRefusals || time.Since(v.refusedAt) < v.config.BumpAfter/12
	switch {
	case errors.Is(refusal, ErrTooLarge):
		return &ending{err: refusal}
	case isNew && v.flight.Once:
		return nil // A gateway can report a fault after the transaction was taken. The next answer would then say so.
	case v.client.knownStack() == Arbitrum: // It has no pool and wants no tip: only a fresh estimate and price can help.
		return &ending{err: refusal}
	case isNew || v.raiseTip(ctx, head):
		return nil
	case v.flight.tx.Gas() > shrinkableGas || len(v.flight.tx.Data()) > shrinkableBytes:
		return &ending{err: mayBeTooLarge(refusal)}
	}
	return &ending{err: refusal}
}

// raiseTip answers a refusal with a higher tip, since a pool may want more than its node suggests.
// It reports false if the tip is too high already for that to be the cause.
func (v *receiptWait) raiseTip(ctx context.Context, head *header) bool {
	tx := v.flight.tx
	tip := weimath.Max(new(big.Int).Mul(tx.GasTipCap(), big.NewInt(10)), big.NewInt(leastRaisedTip))
	price := marketFees(head.BaseFee.ToInt(), weimath.Min(tip, big.NewInt(mostRaisedTip)), v.config.MaxFeePerGas)
	if tx.GasTipCapIntCmp(price.tip) >= 0 || v.sign(ctx, *v.flight, unsigned(tx), tx.Nonce(), tx.Gas(), price) != nil {
		return false
	}
	v.floor, v.floorAt, v.refusals = price.tip, time.Now(), 0
	return true
}

// review simulates the flight again and replaces it if it should be: by an
// empty transfer if it has come to revert, or with higher fees if blocks or the
// market have passed it by. At the ceiling it stays as it is.
func (v *receiptWait) review(ctx context.Context, head *header) error {
	f := *v.flight
	tx, gas := unsigned(f.tx), f.tx.Gas()
	ceiling := v.config.MaxFeePerGas
	if !f.cancelled() {
		estimate, limit, err := v.estimate(ctx, head, tx)
		switch {
		case hopeless(err):
			f.doomed, tx, gas = err, Tx{To: &f.From}, params.TxGas
		case err == nil && f.Priority == Urgent:
			gas = max(gas, min(limit, withLeastHeadroom(estimate)))
			if ceiling, err = v.affordableFee(ctx, tx, gas); err != nil {
				return err
			}
		case err == nil:
			gas = limit
		case !errors.Is(err, ErrUnfunded):
			return err
		}
	}
	market, err := v.market(ctx, head)
	if err != nil {
		return err
	}
	offered := f.offered()
	price, raised := offered.bump(market, ceiling)
	passedOver := v.reviewed && head.number() > v.pricedBlock
	cancel := f.doomed != nil && !f.cancelled()
	if cancel || raised && (passedOver || offered.below(market)) {
		if err := v.sign(ctx, f, tx, f.tx.Nonce(), gas, price); err != nil {
			return err
		}
		v.config.Logger.Info("replaced a waiting transaction", "tx", v.flight.tx.Hash(), "nonce", f.tx.Nonce(),
			"maxFee", gwei(price.cap), "tip", gwei(price.tip), "cancelled", v.flight.cancelled())
	}
	v.reviewed, v.pricedAt, v.pricedBlock, v.sendAt = true, time.Now(), head.number(), time.Time{}
	return nil
}

func sleep(ctx context.Context, d time.Duration) error {
	select {
	case <-time.After(d):
		return ctx.Err()
	case <-ctx.Done():
		return ctx.Err()
	}
}
