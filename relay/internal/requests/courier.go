package requests

import (
	"context"
	"errors"
	"math/big"
	"slices"
	"sync"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/contracts/relaybind"
	"github.com/grubrelay/grubrelay/eth"
)

// One transaction stays below the caps of 2^24 gas and 128 KiB.
const (
	maxBatchGas   = 14_000_000
	maxBatchBytes = 100 << 10
)

const (
	abiOverhead = 260    // Bytes of offsets, lengths and padding around one delivery.
	settleGas   = 25_000 // Execution apart from storage, calldata and the callback.
)

// Answer is what a provider offers for one request.
type Answer struct {
	Ticket Ticket
	Proof  []byte
	// Result, if set, is what the consumer would be told. It is tried first, to skip an answer that it no longer needs.
	Result []byte
	// Replicate counts only if the contract's owner delivers.
	Replicate bool
}

func (a Answer) size() int { return len(a.Ticket.Raw) + len(a.Proof) }

// DeliveryGas bounds the gas of delivering one answer alone, with a ticket and
// proof of size bytes together. It counts all of the callback's gas, since a
// callback that is cheap in simulation can burn everything on chain.
func DeliveryGas(schedule eth.Schedule, size int, callbackGas uint32) uint64 {
	return schedule.TxBase + schedule.FloorByte*uint64(size+abiOverhead) + schedule.Overwrite + settleGas + uint64(callbackGas)
}

// DeliveryCost is the whole price of such a delivery, in wei.
func DeliveryCost(prices eth.Prices, size int, callbackGas uint32) *big.Int {
	return prices.Cost(DeliveryGas(prices.Schedule, size, callbackGas), size+abiOverhead)
}

// Courier delivers answers to the requests of a book.
type Courier struct {
	Sender   *eth.Sender
	Book     *Book
	Schedule eth.Schedule
	// Sponsored consumers are served whatever fee they pay; with SponsorAll, everyone is.
	Sponsored  []common.Address
	SponsorAll bool
}

// Outcome is one delivery transaction. Receipt is nil if none was sent.
type Outcome struct {
	Receipt   *types.Receipt
	Delivered []Answer
	// Underpaid counts the answers that were held back because of their fee.
	Underpaid int
}

// Deliver sends, in one transaction, as many of the answers as fit and pay.
// An answer that the contract refuses holds up no other; the refusal is
// returned only if nothing could be delivered.
func (c Courier) Deliver(ctx context.Context, answers []Answer) (Outcome, error) {
	paying, err := c.paying(ctx, answers)
	if err != nil {
		return Outcome{}, err
	}
	outcome := Outcome{Underpaid: len(answers) - len(paying)}
	var refusal error
	for len(paying) > 0 {
		count := c.fitting(paying)
		batch, err := c.stillPending(ctx, paying[:count])
		if err != nil {
			return outcome, err
		}
		paying = paying[count:]
		outcome.Receipt, outcome.Delivered, err = c.send(ctx, batch)
		if outcome.Receipt != nil || err != nil && !refused(err) {
			return outcome, err
		}
		if err != nil {
			refusal = err
		}
	}
	return outcome, refusal
}

func (c Courier) paying(ctx context.Context, answers []Answer) (paying []Answer, err error) {
	currentPrices := sync.OnceValues(func() (eth.Prices, error) { return c.Sender.Client().Prices(ctx) })
	for _, answer := range answers {
		if !c.SponsorAll && !slices.Contains(c.Sponsored, answer.Ticket.Consumer) {
			prices, err := currentPrices()
			if err != nil {
				return nil, err
			}
			if answer.Ticket.Fee.Cmp(DeliveryCost(prices, answer.size(), answer.Ticket.CallbackGas)) < 0 {
				continue
			}
		}
		paying = append(paying, answer)
	}
	return paying, nil
}

// fitting returns how many of the first answers go in one transaction: at least one.
func (c Courier) fitting(answers []Answer) int {
	var gas uint64
	var size int
	for i, answer := range answers {
		gas += DeliveryGas(c.Schedule, answer.size(), answer.Ticket.CallbackGas)
		size += answer.size() + abiOverhead
		if i > 0 && (gas > maxBatchGas || size > maxBatchBytes) {
			return i
		}
	}
	return len(answers)
}

// stillPending drops the requests whose settlement the logs failed to show, and those that are needless.
func (c Courier) stillPending(ctx context.Context, answers []Answer) (open []Answer, err error) {
	for _, answer := range answers {
		pending, err := c.Book.isPending(ctx, c.Sender.Client(), answer.Ticket.ID)
		if err != nil {
			return nil, err
		}
		if !pending {
			c.Book.deny(answer.Ticket.ID)
		} else if !c.needless(ctx, answer) {
			open = append(open, answer)
		}
	}
	return open, nil
}

// send delivers the batch or, if it is refused, the first part of it that is not.
func (c Courier) send(ctx context.Context, batch []Answer) (*types.Receipt, []Answer, error) {
	if len(batch) == 0 {
		return nil, nil, nil
	}
	deliveries := make([]relaybind.IRequestBookDelivery, len(batch))
	for i, answer := range batch {
		deliveries[i] = relaybind.IRequestBookDelivery{Ticket: answer.Ticket.Raw, Proof: answer.Proof, Replicate: answer.Replicate}
	}
	receipt, err := c.Sender.Send(ctx, eth.Tx{To: &c.Book.Contract, Data: binding.PackDeliver(deliveries)})
	if receipt != nil {
		c.Book.Mined(receipt)
	}
	if err == nil {
		return receipt, c.settledBy(receipt, batch), nil
	}
	if receipt != nil || !refused(err) || len(batch) == 1 {
		return receipt, nil, err
	}
	half := len(batch) / 2
	if receipt, delivered, err := c.send(ctx, batch[:half]); receipt != nil || !refused(err) {
		return receipt, delivered, err
	}
	return c.send(ctx, batch[half:])
}

// settledBy returns the answers that the receipt shows as delivered. The others
// lost a race. All leave the book until it reads that block for itself.
func (c Courier) settledBy(receipt *types.Receipt, batch []Answer) (delivered []Answer) {
	for _, answer := range batch {
		c.Book.settle(answer.Ticket.ID, receipt.BlockNumber.Uint64())
		if slices.ContainsFunc(receipt.Logs, func(log *types.Log) bool {
			if log.Address != c.Book.Contract {
				return false
			}
			event, err := binding.UnpackDeliveredEvent(log)
			return err == nil && event.Id == answer.Ticket.ID
		}) {
			delivered = append(delivered, answer)
		}
	}
	return delivered
}

func refused(err error) bool {
	var revert *eth.RevertError
	return errors.As(err, &revert) || errors.Is(err, eth.ErrTooLarge)
}
