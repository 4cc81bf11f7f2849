package feed

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"log/slog"
	"slices"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/internal/requests"
	"github.com/grubrelay/grubrelay/store"
)

// provedPerStep bounds the work that requests which pay too little can cause.
const provedPerStep = 256

// Delivery says whose requests are answered, apart from those whose fee covers their cost.
type Delivery struct {
	Sponsored  []common.Address
	SponsorAll bool
}

// desk follows a feed's requests and answers them. The owner and the provider each have one.
type desk struct {
	contract *Contract
	sender   *eth.Sender
	terms    Delivery
	book     *requests.Book
	record   store.Record
	turn     int // Where the next step starts among too many pending requests.
	waiting  atomic.Int64
	logger   *slog.Logger
	seen     Progress // What the logs have shown.
}

func openDesk(contract *Contract, sender *eth.Sender, terms Delivery, record store.Record, logger *slog.Logger) (*desk, error) {
	book := requests.NewBook(contract.Address, contract.DeployBlock)
	d := &desk{contract: contract, sender: sender, terms: terms, record: record, book: book, logger: logger}
	saved, err := record.Load()
	if err == nil && saved != nil {
		err = json.Unmarshal(saved, d.book)
	}
	if err != nil {
		return nil, fmt.Errorf("read the feed's requests from the store: %w", err)
	}
	return d, nil
}

func (d *desk) save() error {
	encoded, err := json.Marshal(d.book)
	if err != nil {
		return err
	}
	return d.record.Save(encoded)
}

// sync settles what the sender has in flight, and reads a stretch of logs.
func (d *desk) sync(ctx context.Context) ([]types.Log, error) {
	receipt, err := d.sender.Resume(ctx)
	if receipt != nil {
		d.book.Mined(receipt) // Even if it reverted: what is left to do is read from the chain.
	} else if err != nil {
		return nil, err
	}
	logs, err := d.book.Sync(ctx, d.contract.client)
	for _, r := range readsIn(logs) {
		if r.request == nil {
			d.seen.Hits++
		} else {
			d.seen.Misses++
		}
	}
	if d.book.CaughtUp() {
		d.seen.EthereumBlock = d.book.Head().Number
	}
	d.countWaiting()
	return logs, err
}

func (d *desk) countWaiting() {
	pending := d.book.Pending()
	d.waiting.Store(int64(len(pending)))
	d.seen.Waiting, d.seen.OldestRequest = len(pending), time.Time{}
	if len(pending) > 0 {
		d.seen.OldestRequest = pending[0].Time
	}
}

// inspect reads the contract, and never from before the desk's own last transaction.
func (d *desk) inspect(ctx context.Context, keyHashes [][32]byte) (chainState, error) {
	block, err := d.book.Present(ctx, d.contract.client)
	if err != nil {
		return chainState{}, err
	}
	return d.contract.inspect(ctx, block.Number, keyHashes)
}

// placer says whether a delivery should make a replica of a record, which has none.
type placer func(head Head, keyHash common.Hash, value []byte) bool

// deliver answers, in one transaction, the requests that fit and pay, and returns the replicas that
// it made. It checks each proof first, and one that is withheld or false holds up no other.
// The event has no receipt if nothing was sent.
func (d *desk) deliver(ctx context.Context, prover Prover, place placer) (event Event, placed []common.Hash, err error) {
	tickets := d.due()
	if len(tickets) == 0 {
		return event, nil, nil
	}
	state, err := d.inspect(ctx, nil)
	if err != nil {
		return event, nil, err
	}
	var current prices
	if err := current.refresh(ctx, d.contract.client); err != nil {
		return event, nil, err
	}
	answerer := answerer{d, prover, state.Head, current, place}
	var answers []requests.Answer
	var unanswered error
	placements := map[uint64][]common.Hash{}
	for _, ticket := range tickets {
		answer, keyHashes, err := answerer.answer(ctx, ticket)
		if err == nil {
			answers, placements[ticket.ID] = append(answers, answer), keyHashes
			continue
		}
		unanswered = fmt.Errorf("request %d: %w", ticket.ID, err)
		if errors.Is(err, ErrUnreachable) {
			break
		}
	}
	courier := requests.Courier{
		Sender: d.sender, Book: d.book, Schedule: current.schedule, Sponsored: d.terms.Sponsored, SponsorAll: d.terms.SponsorAll,
	}
	outcome, err := courier.Deliver(ctx, answers)
	if outcome.Receipt != nil {
		d.book.Mined(outcome.Receipt)
	}
	for _, answer := range outcome.Delivered {
		placed = append(placed, placements[answer.Ticket.ID]...)
	}
	d.countWaiting()
	event = Event{Kind: KindDelivery, Receipt: outcome.Receipt, Delivered: len(outcome.Delivered), Placed: len(placed)}
	if outcome.Receipt != nil {
		event.Failed = d.logFailedCallbacks(outcome.Receipt, tickets)
	}
	return event, placed, errors.Join(explain(err), unanswered)
}

// logFailedCallbacks returns how many there were. The contract keeps no reason, so the log names what to look at.
func (d *desk) logFailedCallbacks(receipt *types.Receipt, tickets []requests.Ticket) int {
	failed := requests.FailedCallbacks(d.contract.Address, receipt)
	for _, ticket := range tickets {
		if !slices.Contains(failed, ticket.ID) {
			continue
		}
		asked, _ := parseQuery(ticket.Query) // It was answered, so it parses.
		subject := slog.String("key", FormatBytes(asked.key))
		if asked.key == nil {
			subject = slog.String("start", FormatBytes(asked.Start))
		}
		d.logger.Warn("a consumer's callback failed: it rejected the answer or ran out of gas, and its fee is spent",
			"request", ticket.ID, "consumer", ticket.Consumer, subject, "callbackGas", ticket.CallbackGas, "tx", receipt.TxHash)
	}
	return len(failed)
}

// due returns the pending requests, oldest first, or takes turns among them if they are too many.
func (d *desk) due() []requests.Ticket {
	pending := d.book.Pending()
	if len(pending) <= provedPerStep {
		d.turn = 0
		return pending
	}
	start := d.turn % len(pending)
	d.turn = start + provedPerStep
	return slices.Concat(pending[start:], pending[:start])[:provedPerStep]
}
