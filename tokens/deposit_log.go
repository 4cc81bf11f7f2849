package tokens

import (
	"context"
	"encoding/binary"
	"fmt"
	"sync"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/store"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

var (
	depositedTopic = crypto.Keccak256Hash([]byte("Deposited(bytes32,address,uint32,uint64)"))
	delayedTopic   = crypto.Keccak256Hash([]byte("MintDelayed(bytes32,address,uint256)"))
)

// mintedOutput is a coin at a deposit address that the token has minted, in full or in part.
type mintedOutput struct {
	TxID      chainhash.Hash `json:"TxID"`
	Index     uint32         `json:"Index"`
	Recipient common.Address `json:"Recipient"`
	Value     Amount         `json:"Value"`
	// Block is the Ethereum block of its first mint.
	Block uint64 `json:"Block"`
	// Delayed is what the mint limit still holds back.
	Delayed Amount `json:"Delayed,omitzero"`
}

func (o mintedOutput) outPoint() wire.OutPoint { return wire.OutPoint{Hash: o.TxID, Index: o.Index} }

// depositLog keeps the finalized Deposited events, so that each is fetched only a few times.
type depositLog struct {
	mu     sync.Mutex
	table  store.Table
	cursor store.Record
}

// logPosition says that the table's first Count rows are all the events before block Next.
type logPosition struct {
	Next  uint64 `json:"Next"`
	Count int    `json:"Count"`
}

// mintedOutputs returns every output that was minted from a deposit address as of a snapshot, in
// the order of the logs. The contract's count shows an endpoint that leaves any out.
func (l *Ledger) mintedOutputs(ctx context.Context, at snapshot) ([]mintedOutput, error) {
	if l.token.custody == nil {
		return nil, nil
	}
	l.log.mu.Lock()
	defer l.log.mu.Unlock()
	outputs, position, err := l.log.load(l.token.deployBlock, at.block)
	if err != nil {
		return nil, err
	}
	count, err := read(ctx, at, l.token.Address(), depositABI.PackDepositCount(), depositABI.UnpackDepositCount)
	if err != nil {
		return nil, err
	}
	if int(count) != len(outputs) {
		if outputs, err = l.extendLog(ctx, at, outputs, position, int(count)); err != nil {
			return nil, err
		}
	}
	for i, output := range outputs {
		if output.Delayed != 0 {
			c := credit{output.Index, output.Recipient, output.Value, output.Value - l.token.terms.DepositFee}
			if outputs[i].Delayed, err = at.owed(ctx, output.TxID, c); err != nil {
				return nil, err
			}
		}
	}
	return outputs, nil
}

func (d *depositLog) load(deployBlock, upTo uint64) (outputs []mintedOutput, at logPosition, err error) {
	at.Next = deployBlock
	value, err := d.cursor.Load()
	if err == nil && value != nil {
		err = decode(value, &at)
	}
	if err != nil {
		return nil, at, err
	}
	err = untilEnough(d.table.Scan(func(_, value []byte) error {
		var output mintedOutput
		if err := decode(value, &output); err != nil {
			return err
		}
		if len(outputs) == at.Count || output.Block > upTo {
			return errEnough
		}
		outputs = append(outputs, output)
		return nil
	}))
	return outputs, at, err
}

// extendLog adds the events after those that are stored, and stores the ones that are final.
func (l *Ledger) extendLog(ctx context.Context, at snapshot, outputs []mintedOutput, from logPosition, count int) ([]mintedOutput, error) {
	// Finality is read first, so that the logs below it are those of the final blocks.
	final, noFinality := l.token.client.Finalized(ctx)
	filter := eth.Filter{Addresses: []common.Address{l.token.Address()}, Topics: [][]common.Hash{{depositedTopic, delayedTopic}}}
	logs, err := l.token.client.Logs(ctx, filter, from.Next, at.block)
	if err != nil {
		return nil, fmt.Errorf("read the token's deposits from Ethereum's logs: %w", err)
	}
	for _, log := range logs {
		if event, err := depositABI.UnpackDepositedEvent(&log); err == nil {
			outputs = append(outputs, mintedOutput{event.Txid, event.Index, event.Recipient, Amount(event.Value), log.BlockNumber, 0})
		}
		// A first part's delay follows its Deposited event. Any other only has the amount read again.
		if event, err := depositABI.UnpackMintDelayedEvent(&log); err == nil && len(outputs) > 0 && outputs[len(outputs)-1].TxID == event.Txid {
			outputs[len(outputs)-1].Delayed = Amount(event.Delayed.Uint64())
		}
	}
	if len(outputs) != count {
		return nil, fmt.Errorf("the Ethereum endpoint is %w for the token's logs: it shows %d of %d deposits; use one that keeps logs from block %d on",
			eth.ErrUnavailable, len(outputs), count, from.Next)
	}
	to := logPosition{Next: min(final.Number, at.block) + 1, Count: from.Count}
	if noFinality != nil || to.Next <= from.Next {
		return outputs, nil //nolint:nilerr // Without finality the events are right for now, and are not stored.
	}
	var rows []store.Change
	for ; to.Count < len(outputs) && outputs[to.Count].Block < to.Next; to.Count++ {
		rows = append(rows, store.Change{Key: binary.BigEndian.AppendUint32(nil, uint32(to.Count)), Value: encode(outputs[to.Count])})
	}
	if err := write(l.log.table, rows); err != nil {
		return nil, err
	}
	return outputs, l.log.cursor.Save(encode(to))
}

// owedDeposits returns what custody's known coins have yet to mint: what the
// limit delays of minted outputs, and the scanned deposits with a marker.
func (l *Ledger) owedDeposits(ctx context.Context, at snapshot) (total Amount, err error) {
	outputs, err := l.mintedOutputs(ctx, at)
	if err != nil {
		return 0, err
	}
	for _, output := range outputs {
		total += output.Delayed
	}
	err = entries(l.waiting, func(e entry) error {
		if e.Kind != pegtx.Deposit || len(e.Outputs) > 0 {
			return nil
		}
		owed, err := at.debt(ctx, e.TxID, e.credits())
		total += owed.total
		return err
	})
	return total, err
}
