package requests

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/contracts/relaybind"
	"github.com/grubrelay/grubrelay/eth"
)

const (
	// settledMemory is how long a settled request is kept, in case a reorg revives it.
	settledMemory = 2 * time.Hour
	// maxRereads bounds the wait for logs that an endpoint may have dropped for good.
	maxRereads = 8
	// maxProbes bounds the calls that ask whether unseen requests still matter.
	maxProbes  = 32
	maxDenials = 4
	// quietSpell is how long a public chain's blocks without logs go unchecked, which saves a call for each.
	quietSpell = 96 * time.Second
)

var binding = relaybind.NewRequestBook()

// Book holds a contract's unanswered requests, as its logs tell them. It can be
// stored as JSON. It is not safe for concurrent use.
type Book struct {
	Contract common.Address `json:"contract"`
	Cursor   eth.Cursor     `json:"cursor"`
	// Checked is the last cursor at which the book agreed with the contract's counter.
	Checked eth.Cursor `json:"checked"`
	// Accounted is the id up to which every request was seen, or given up on.
	Accounted uint64 `json:"accounted"`
	// Reported is the first block whose logs Sync has not returned yet.
	Reported uint64  `json:"reported"`
	Entries  []Entry `json:"entries"`

	head     eth.Block
	caughtUp bool
	rereads  int
	mined    uint64
}

// Entry is a request and the blocks in which it was made and settled.
type Entry struct {
	Ticket  Ticket `json:"ticket"`
	Made    uint64 `json:"made"`
	Settled uint64 `json:"settled,omitempty"`

	// denials counts the blocks, deniedAt the last, at which the contract was said not to know the request.
	denials  int
	deniedAt uint64
}

// NewBook returns the book of a contract that was deployed in the given block.
func NewBook(contract common.Address, deployBlock uint64) *Book {
	return &Book{Contract: contract, Cursor: eth.CursorAt(deployBlock), Checked: eth.CursorAt(deployBlock)}
}

// CaughtUp reports whether the last Sync reached Ethereum's head.
func (b *Book) CaughtUp() bool { return b.caughtUp }

// Head returns Ethereum's head as the last Sync saw it.
func (b *Book) Head() eth.Block { return b.head }

// Mined tells the book of a receipt. Until the endpoint shows that block, Sync
// fails, so that nobody repeats the transaction on the word of a lagging node.
func (b *Book) Mined(receipt *types.Receipt) { b.mined = receipt.BlockNumber.Uint64() }

// Present returns the block at which to read the contract: the one that the logs
// have reached or, if they are behind, the head. It is never before Mined's.
func (b *Book) Present(ctx context.Context, client *eth.Client) (eth.Block, error) {
	if b.caughtUp && b.head.Number >= b.mined {
		return b.head, nil
	}
	head, err := client.Head(ctx)
	if err != nil {
		return head, err
	}
	return head, b.checkLag(head)
}

func (b *Book) checkLag(head eth.Block) error {
	if head.Number < b.mined {
		return fmt.Errorf("%w: the endpoint is at block %d, behind our transaction in block %d", eth.ErrUnavailable, head.Number, b.mined)
	}
	return nil
}

// Pending returns the requests that wait for an answer, oldest first.
func (b *Book) Pending() []Ticket {
	var pending []Ticket
	for _, entry := range b.Entries {
		if entry.Settled == 0 && entry.deniedAt < b.head.Number {
			pending = append(pending, entry.Ticket)
		}
	}
	return pending
}

// Sync reads a bounded stretch of the contract's logs; call it until CaughtUp.
// It returns the logs, of any event, of blocks that it has not returned before,
// also when it fails. A block that a reorg replaces is not returned twice.
func (b *Book) Sync(ctx context.Context, client *eth.Client) ([]types.Log, error) {
	b.caughtUp = false
	update, err := client.Follow(ctx, eth.Filter{Addresses: []common.Address{b.Contract}}, b.Cursor)
	if err != nil {
		return nil, err
	}
	moved, first := update.To >= update.From, b.Cursor.Block
	quiet := client.Slotted() && len(update.Logs) == 0 && !update.Reorged && update.To < b.Checked.Block+client.Blocks(quietSpell)
	b.apply(update, client.Blocks(settledMemory))
	fresh := slices.DeleteFunc(update.Logs, func(log types.Log) bool { return log.BlockNumber < b.Reported })
	b.Reported = max(b.Reported, update.To+1)
	if update.Skipped {
		b.rereads = maxRereads
		return fresh, fmt.Errorf("%w: no endpoint has the logs of blocks %d to %d, so requests made in them go unanswered",
			eth.ErrUnavailable, first, update.To)
	}
	if err := b.checkLag(update.Head); err != nil {
		return fresh, err
	}
	if update.To > update.Head.Number {
		return fresh, fmt.Errorf("%w: the endpoint has gone back from block %d to %d", eth.ErrUnavailable, update.To, update.Head.Number)
	}
	if update.To < update.Head.Number {
		return fresh, nil
	}
	if moved && !quiet || b.rereads > 0 {
		if err := b.reconcile(ctx, client); err != nil {
			return fresh, err
		}
	}
	b.caughtUp = true
	return fresh, nil
}

func (b *Book) apply(update eth.Update, keptBlocks uint64) {
	b.Entries = slices.DeleteFunc(b.Entries, func(entry Entry) bool {
		if entry.Made >= update.From {
			b.Accounted = min(b.Accounted, entry.Ticket.ID-1)
			return true
		}
		return false
	})
	for i, entry := range b.Entries {
		if entry.Settled >= update.From {
			b.Entries[i].Settled = 0
		}
	}
	for _, log := range update.Logs {
		b.applyLog(&log)
	}
	b.Entries = slices.DeleteFunc(b.Entries, func(entry Entry) bool {
		return entry.Settled != 0 && entry.Settled+keptBlocks < update.To && entry.Ticket.ID <= b.Accounted
	})
	b.Cursor, b.head = update.Next, update.Head
}

func (b *Book) applyLog(log *types.Log) {
	if len(log.Topics) != 2 {
		return
	}
	if event, err := binding.UnpackRequestedEvent(log); err == nil {
		if ticket, err := ParseTicket(event.Ticket); err == nil {
			b.Entries = append(b.Entries, Entry{Ticket: ticket, Made: log.BlockNumber})
			if ticket.ID == b.Accounted+1 {
				b.Accounted++
			}
		}
	} else if event, err := binding.UnpackDeliveredEvent(log); err == nil {
		b.settle(event.Id, log.BlockNumber)
	} else if event, err := binding.UnpackCancelledEvent(log); err == nil {
		b.settle(event.Id, log.BlockNumber)
	}
}

func (b *Book) settle(id, block uint64) {
	i := b.index(id)
	if i >= 0 {
		b.Entries[i].Settled = block
	}
}

// deny notes that a request is said to be settled or done although no log shows it. One
// such answer may come from a node on another branch, so it takes several.
func (b *Book) deny(id uint64) {
	i := b.index(id)
	if i >= 0 {
		entry := &b.Entries[i]
		entry.denials, entry.deniedAt = entry.denials+1, b.head.Number
		if entry.denials >= maxDenials {
			entry.Settled = b.head.Number
		}
	}
}

// postpone leaves a request out of Pending until the next block.
func (b *Book) postpone(id uint64) {
	i := b.index(id)
	if i >= 0 {
		b.Entries[i].deniedAt = b.head.Number
	}
}

func (b *Book) index(id uint64) int {
	return slices.IndexFunc(b.Entries, func(entry Entry) bool { return entry.Ticket.ID == id })
}

// reconcile compares the book with the contract's counter, since a lagging
// endpoint can leave logs out without saying so, and rereads if one is missing.
func (b *Book) reconcile(ctx context.Context, client *eth.Client) error {
	b.rereads++ // Until this succeeds, the next Sync comes back here.
	reply, err := client.CallAt(ctx, b.head.Number, b.Contract, binding.PackRequestCount())
	if err != nil {
		b.rereads = max(b.rereads-1, 1)
		return err
	}
	count, err := binding.UnpackRequestCount(reply)
	if err != nil {
		return fmt.Errorf("%w: contract %s gave no request count at block %d", eth.ErrUnavailable, b.Contract, b.head.Number)
	}
	for id, probes := count, 0; id > b.Accounted && probes < maxProbes && b.rereads <= maxRereads; id-- {
		if b.index(id) >= 0 {
			continue
		}
		probes++
		pending, err := b.isPending(ctx, client, id)
		if err != nil {
			return err
		}
		if pending {
			b.Cursor = b.Checked
			return fmt.Errorf("%w: the Ethereum endpoint left out the log of request %d", eth.ErrUnavailable, id)
		}
	}
	b.Accounted, b.Checked, b.rereads = count, b.Cursor, 0
	return nil
}

// isPending asks at the book's own head, so that the answer and the logs agree.
func (b *Book) isPending(ctx context.Context, client *eth.Client, id uint64) (bool, error) {
	reply, err := client.CallAt(ctx, b.head.Number, b.Contract, binding.PackIsPending(id))
	if err != nil {
		return false, err
	}
	return binding.UnpackIsPending(reply)
}
