// Package mintlog keeps the coins that a token has minted from deposit addresses, which only its logs name.
package mintlog

import (
	"context"
	"encoding/binary"
	"fmt"
	"math"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/store"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
	"github.com/grubrelay/grubrelay/tokens/internal/records"
)

var (
	depositedTopic = crypto.Keccak256Hash([]byte("Deposited(bytes32,address,uint32,uint64)"))
	delayedTopic   = crypto.Keccak256Hash([]byte("MintDelayed(bytes32,address,uint256)"))
)

// Output is a coin at a deposit address that the token has minted, in full or in part.
type Output struct {
	TxID      chainhash.Hash `json:"TxID"`
	Index     uint32         `json:"Index"`
	Recipient common.Address `json:"Recipient"`
	Value     uint64         `json:"Value"`
	// Block is the Ethereum block of its first mint.
	Block uint64 `json:"Block"`
	// Delayed is what the mint limit still holds back.
	Delayed uint64 `json:"Delayed,omitzero"`
}

// OutPoint names the coin.
func (o Output) OutPoint() wire.OutPoint { return wire.OutPoint{Hash: o.TxID, Index: o.Index} }

// position says that the table's first Count rows are all the events before block Next.
type position struct {
	Next  uint64 `json:"Next"`
	Count int    `json:"Count"`
}

// Log keeps the finalized Deposited events, so that each is fetched only a few times. It is safe for concurrent use.
type Log struct {
	token  *onchain.Token
	table  store.Table
	cursor store.Record
}

// New returns the log that a store keeps under a prefix.
func New(token *onchain.Token, db *store.Store, prefix string) *Log {
	return &Log{token: token, table: db.Table(prefix + "minted"), cursor: db.Record(prefix + "minted-cursor")}
}

// Outputs returns every output that was minted from a deposit address as of a snapshot, in
// the order of the logs. The contract's count shows an endpoint that leaves any out.
func (l *Log) Outputs(ctx context.Context, at onchain.Snapshot) ([]Output, error) {
	if l.token.Addresses == nil {
		return nil, nil
	}
	outputs, from, err := l.load(at.Number)
	if err != nil {
		return nil, err
	}
	count, err := at.DepositCount(ctx)
	if err != nil {
		return nil, err
	}
	if count != len(outputs) {
		if outputs, err = l.extend(ctx, at, outputs, from, count); err != nil {
			return nil, err
		}
	}
	for i, output := range outputs {
		if output.Delayed == 0 {
			continue
		}
		if outputs[i].Delayed, err = at.Owed(ctx, output.TxID, l.token.Credit(output.Index, output.Value, output.Recipient)); err != nil {
			return nil, err
		}
	}
	return outputs, nil
}

func (l *Log) load(upTo uint64) (outputs []Output, at position, err error) {
	if at, err = records.Load(l.cursor, position{Next: l.token.DeployBlock}); err != nil {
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

// extend adds the events after those that are stored, and stores the ones that are final.
func (l *Log) extend(ctx context.Context, at onchain.Snapshot, outputs []Output, from position, count int) ([]Output, error) {
	// Finality is read first, so that the logs below it are those of the final blocks.
	final, noFinality := l.token.Client.Finalized(ctx)
	filter := eth.Filter{Addresses: []common.Address{l.token.Token}, Topics: [][]common.Hash{{depositedTopic, delayedTopic}}}
	logs, err := l.token.Client.Logs(ctx, filter, from.Next, at.Number)
	if err != nil {
		return nil, fmt.Errorf("read the token's deposits from Ethereum's logs: %w", err)
	}
	outputs = append(outputs, parse(logs)...)
	if len(outputs) != count {
		return nil, fmt.Errorf("the Ethereum endpoint is %w for the token's logs: it shows %d of %d deposits; use one that keeps logs from block %d on",
			eth.ErrUnavailable, len(outputs), count, from.Next)
	}
	to := position{Next: min(final.Number, at.Number) + 1, Count: from.Count}
	if noFinality != nil || to.Next <= from.Next {
		return outputs, nil //nolint:nilerr // Without finality the events are right for now, and are not stored.
	}
	var rows []store.Change
	for ; to.Count < len(outputs) && outputs[to.Count].Block < to.Next; to.Count++ {
		rows = append(rows, records.Set(binary.BigEndian.AppendUint32(nil, uint32(to.Count)), outputs[to.Count]))
	}
	if err := records.Write(l.table, rows); err != nil {
		return nil, err
	}
	return outputs, records.Save(l.cursor, to)
}

func parse(logs []types.Log) (outputs []Output) {
	for _, log := range logs {
		if event, err := onchain.DepositABI.UnpackDepositedEvent(&log); err == nil {
			outputs = append(outputs, Output{TxID: event.Txid, Index: event.Index, Recipient: event.Recipient, Value: event.Value, Block: log.BlockNumber})
		}
		// A first part's delay follows its Deposited event. Any other only has the amount read again.
		event, err := onchain.DepositABI.UnpackMintDelayedEvent(&log)
		if err == nil && len(outputs) > 0 && outputs[len(outputs)-1].TxID == event.Txid {
			outputs[len(outputs)-1].Delayed = event.Delayed.Uint64()
		}
	}
	return outputs
}

// FinalMints returns the stored outputs that are minted in full. It makes no call.
func (l *Log) FinalMints() (map[wire.OutPoint]bool, error) {
	outputs, _, err := l.load(math.MaxUint64)
	minted := make(map[wire.OutPoint]bool, len(outputs))
	for _, output := range outputs {
		minted[output.OutPoint()] = output.Delayed == 0
	}
	return minted, err
}
