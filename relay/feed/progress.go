package feed

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/grubrelay/grubrelay/store"
)

// ErrRecordsLost means that the provider cannot prove the records that the feed should have.
var ErrRecordsLost = errors.New("the feed's records are lost")

// Progress is how an owner or a provider stands at the end of a step.
type Progress struct {
	Time  time.Time
	Fault error // Why the step failed, if it did.
	// Head is the digest on chain as last read, and is zero until then.
	Head Head
	// CommitDue is when the epoch or the heartbeat calls for the owner's next commit, or zero if neither does.
	CommitDue time.Time
	// EthereumBlock is how far the logs have been read. It is zero until they have reached the head,
	// and for a provider that answers no requests. The fields below are unknown while it is.
	EthereumBlock uint64
	// Waiting counts the unanswered requests, of which the oldest was made at OldestRequest.
	Waiting       int
	OldestRequest time.Time
	// Hits and Misses count the reads in those logs that a replica answered, and that became requests.
	Hits, Misses uint64
}

// CheckRecords has a prover show that it holds the records under this head. If it holds none, the error is ErrRecordsLost.
func (h Head) CheckRecords(ctx context.Context, prover Prover) error {
	_, err := h.Get(ctx, prover, []byte{0})
	return lostIfUnknown(err)
}

// Audit checks that a feed could be read and written: that the records on chain and those of the last
// write are held, and that the owner knows the digest on chain. The records are the server's or,
// if that is nil, the store's. The store is nil if the server has it open.
func (c *Contract) Audit(ctx context.Context, db *store.Store, server *Client) error {
	head, err := c.Head(ctx)
	if err != nil {
		return err
	}
	written, err := lastWritten(ctx, head, db, server)
	if err != nil {
		return err
	}
	var prover Prover = server
	if server == nil {
		prover, err = NewProvider(ProviderConfig{Contract: c, Store: db})
	}
	if err != nil {
		return err
	}
	return checkHeld(ctx, prover, head, written)
}

// lastWritten is the owner's newest digest or, where there is no owner, the one on chain.
func lastWritten(ctx context.Context, head Head, db *store.Store, server *Client) (store.MapDigest, error) {
	if db == nil {
		status, err := server.Status(ctx)
		return *cmp.Or(status.Written, &head.Digest), err
	}
	ledger, err := readLedger(db)
	if err != nil || len(ledger.entries) == 0 {
		return head.Digest, err
	}
	pending, err := ledger.since(head.Digest)
	return pending.Digest, err
}

// errUnpublished is the state between a restore or a replacement and its commit.
var errUnpublished = errors.New("the feed's new records cannot be read until the owner has committed them")

// checkHeld asks for the records that the next write needs, and for those that reads do.
func checkHeld(ctx context.Context, prover Prover, head Head, written store.MapDigest) error {
	err := Head{Digest: written}.CheckRecords(ctx, prover)
	if err != nil || written == head.Digest {
		return err
	}
	err = head.CheckRecords(ctx, prover)
	if errors.Is(err, ErrRecordsLost) {
		return errUnpublished
	}
	return err
}

// lostIfUnknown is for a digest that the provider ought to hold.
func lostIfUnknown(err error) error {
	if errors.Is(err, store.ErrUnknownDigest) && !errors.Is(err, ErrRecordsLost) {
		return fmt.Errorf("%w (%w): restore a backup, or replace the feed's content from its source", ErrRecordsLost, err)
	}
	return err
}

// firstIfLost reports lost records alone, since every other fault of a step follows from that.
func firstIfLost(records, others error) error {
	if errors.Is(records, ErrRecordsLost) || others == nil {
		return records
	}
	return others
}
