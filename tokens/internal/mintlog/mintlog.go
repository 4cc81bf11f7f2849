// Package mintlog keeps the coins that a token has minted from deposit addresses, which only its logs name.
// The contract counts them, so no log is read while the count stands, and none can be left out unnoticed.
package mintlog

import (
	"context"
	"encoding/binary"
	"fmt"
	"math"
	"sync"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/internal/finality"
	"github.com/grubrelay/grubrelay/store"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
	"github.com/grubrelay/grubrelay/tokens/internal/records"
)

// Output is a coin at a deposit address that the token has minted, in full or in part.
type Output struct {
	TxID      chainhash.Hash `json:"TxID"`
	Index     uint32         `json:"Index"`
	Recipient common.Address `json:"Recipient"`
	Value     uint64         `json:"Value"`
	// Block is the Ethereum block of its first mint.
	Block uint64 `json:"Block"`
	// Delayed is what the mint limit still holds back. In the store it only says that some may be.
	Delayed uint64 `json:"Delayed,omitzero"`
	// DoneIn is the block in which a delayed output was first seen to be minted in full.
	DoneIn finality.Sighting `json:"DoneIn,omitzero"`
}

// OutPoint names the coin.
func (o Output) OutPoint() wire.OutPoint { return wire.OutPoint{Hash: o.TxID, Index: o.Index} }

func row(place int, o Output) store.Change {
	return records.Set(binary.BigEndian.AppendUint32(nil, uint32(place)), o)
}

// position says that the table's first Count rows are all the events before block Next.
type position struct {
	Next   uint64 `json:"Next"`
	Count  int    `json:"Count"`
	Search search `json:"Search,omitzero"`
}

// Log stores the finalized Deposited events. It is safe for concurrent use.
type Log struct {
	token  *onchain.Token
	table  store.Table
	cursor store.Record

	// mu guards the cursor and what follows. It is never held across a call to a node.
	mu sync.Mutex
	// lack is why the last search failed, and retryAt when another is worth its calls.
	lack    error
	retryAt time.Time
}

// New returns the log that a store keeps under a prefix.
func New(token *onchain.Token, db *store.Store, prefix string) *Log {
	return &Log{token: token, table: db.Table(prefix + "minted"), cursor: db.Record(prefix + "minted-cursor")}
}

func (l *Log) position() (position, error) {
	return records.Load(l.cursor, position{Next: l.token.DeployBlock})
}

// stored returns the outputs that were minted up to a block, as far as the store has them all.
func (l *Log) stored(upTo uint64) (outputs []Output, at position, err error) {
	if at, err = l.position(); err != nil {
		return nil, at, err
	}
	err = records.Each(l.table, func(_ []byte, output Output) error {
		if len(outputs) == at.Count || output.Block > upTo {
			return records.ErrEnough
		}
		outputs = append(outputs, output)
		return nil
	})
	return outputs, at, err
}

// Outputs returns every output that was minted from a deposit address as of a snapshot, in the order of the logs.
func (l *Log) Outputs(ctx context.Context, at onchain.Snapshot) ([]Output, error) {
	if l.token.Addresses == nil {
		return nil, nil
	}
	outputs, _, err := l.stored(at.Number)
	if err != nil {
		return nil, err
	}
	count, err := at.DepositCount(ctx)
	if err != nil {
		return nil, err
	}
	if count != len(outputs) {
		if outputs, err = l.withUnfinalized(ctx, at, count); err != nil {
			return nil, err
		}
	}
	for i, output := range outputs {
		if output.Delayed == 0 {
			continue
		}
		if outputs[i].Delayed, err = l.owed(ctx, at, output); err != nil {
			return nil, err
		}
	}
	return outputs, nil
}

func (l *Log) owed(ctx context.Context, at onchain.Snapshot, o Output) (uint64, error) {
	return at.Owed(ctx, o.TxID, l.token.Credit(o.Index, o.Value, o.Recipient))
}

// withUnfinalized stores what is final, and adds the rest of count outputs from the newest logs.
func (l *Log) withUnfinalized(ctx context.Context, at onchain.Snapshot, count int) ([]Output, error) {
	if err := l.CatchUp(ctx, nil); err != nil {
		return nil, err
	}
	outputs, from, err := l.stored(at.Number)
	if err != nil {
		return nil, err
	}
	newest, err := l.newest(ctx, from.Next, at.Number, count-len(outputs))
	outputs = append(outputs, newest...)
	if err == nil && len(outputs) != count {
		err = fmt.Errorf("the Ethereum endpoint lags: its logs show %d of the token's %d deposits%.0w", len(outputs), count, eth.ErrUnavailable)
	}
	return outputs, err
}

// Stored returns the outputs whose first mint is final, as far as the store has them. It makes no call.
func (l *Log) Stored() ([]Output, error) {
	outputs, _, err := l.stored(math.MaxUint64)
	return outputs, err
}

// Known returns what the store has, without a call: the accounts that have minted, even if a search
// for others has not ended, and the outputs whose whole mint is final.
func (l *Log) Known() (accounts []common.Address, finalMints map[wire.OutPoint]bool, err error) {
	finalMints = map[wire.OutPoint]bool{}
	err = records.Each(l.table, func(_ []byte, output Output) error {
		accounts = append(accounts, output.Recipient)
		finalMints[output.OutPoint()] = output.Delayed == 0
		return nil
	})
	return accounts, finalMints, err
}

// NewAccounts returns those that have minted since the last stored block.
func (l *Log) NewAccounts(ctx context.Context, head onchain.Snapshot) (accounts []common.Address, _ error) {
	at, err := l.position()
	if err != nil || l.token.Addresses == nil || l.Lack() != nil {
		return nil, err
	}
	count, err := head.DepositCount(ctx)
	if err != nil {
		return nil, err
	}
	outputs, err := l.newest(ctx, at.Next, head.Number, count-at.Count)
	for _, output := range outputs {
		accounts = append(accounts, output.Recipient)
	}
	return accounts, err
}

// RetireDelays stops Outputs from asking about the outputs whose delayed part has been minted for good.
func (l *Log) RetireDelays(ctx context.Context, head onchain.Snapshot, horizon finality.Horizon) error {
	outputs, _, err := l.stored(math.MaxUint64)
	if err != nil {
		return err
	}
	var changes []store.Change
	for place, before := range outputs {
		if before.Delayed == 0 {
			continue
		}
		after, err := l.reviewDelay(ctx, head, horizon, before)
		if err != nil {
			return err
		}
		if after != before {
			changes = append(changes, row(place, after))
		}
	}
	return records.Write(l.table, changes)
}

func (l *Log) reviewDelay(ctx context.Context, head onchain.Snapshot, horizon finality.Horizon, o Output) (Output, error) {
	if o.DoneIn == (finality.Sighting{}) {
		owed, err := l.owed(ctx, head, o)
		if err != nil || owed != 0 {
			return o, err
		}
		o.DoneIn = finality.In(head.Block)
	}
	fate, err := horizon.Judge(ctx, o.DoneIn)
	if fate == finality.Final {
		o.Delayed = 0
	}
	if fate != finality.Open {
		o.DoneIn = finality.Sighting{}
	}
	return o, err
}
