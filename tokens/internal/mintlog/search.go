package mintlog

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/internal/setting"
	"github.com/grubrelay/grubrelay/store"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
	"github.com/grubrelay/grubrelay/tokens/internal/records"
)

const (
	// unfinalizedDepth stands in for finality where the endpoint reports none. It is hours deep, and yet every node has its logs.
	unfinalizedDepth = 2048
	// After a failed search of more than longSearch blocks, the next waits for retryPause.
	longSearch, retryPause = 1000, time.Hour
)

var (
	depositedTopic = crypto.Keccak256Hash([]byte("Deposited(bytes32,address,uint32,uint64)"))
	delayedTopic   = crypto.Keccak256Hash([]byte("MintDelayed(bytes32,address,uint256)"))

	errMoved     = fmt.Errorf("the token's logs changed while they were read; try again%.0w", eth.ErrUnavailable)
	errSearching = errors.New("the token's old logs are still being read")
)

// search reads the logs from block End back until it has the events that the table lacks,
// so it needs no block older than the first of them. Its zero value is no search.
type search struct {
	// The token had Count events before block End.
	End   uint64 `json:"End"`
	Count int    `json:"Count"`
	// The blocks from Low up are read. They had the last Found of those events, which are in the table, and the first was in block First.
	Low   uint64        `json:"Low"`
	Found int           `json:"Found"`
	First uint64        `json:"First"`
	Pager onchain.Pager `json:"Pager"`
}

// CatchUp stores every finalized event. It reports the blocks done and the most to do, if progress is not nil.
func (l *Log) CatchUp(ctx context.Context, progress func(done, total int)) error {
	for {
		done, total, err := l.Step(ctx)
		if err != nil || done == total {
			return err
		}
		if progress != nil {
			progress(done, total)
		}
	}
}

// Step does a bounded part of CatchUp, and saves it. Nothing is left if done equals total.
func (l *Log) Step(ctx context.Context) (done, total int, err error) {
	if l.token.Addresses == nil {
		return 0, 0, nil
	}
	if err := l.resting(); err != nil {
		return 0, 0, err
	}
	from, err := l.position()
	if err != nil {
		return 0, 0, err
	}
	to := from
	if to.Search == (search{}) {
		if to, err = l.begin(ctx, from); err != nil {
			return 0, 0, err
		}
	}
	var rows []store.Change
	var lack error
	if to.Search != (search{}) {
		if to, rows, lack, err = l.readPage(ctx, to); err != nil {
			return 0, 0, err
		}
	}
	if to, err = l.save(from, to, rows, lack); err != nil {
		return 0, 0, err
	}
	if to.Search == (search{}) {
		return 0, 0, lack
	}
	return int(to.Search.End - to.Search.Low), int(to.Search.End - to.Next), nil
}

// begin moves a position up to the finalized block, if no event lies between. Otherwise it starts a search.
func (l *Log) begin(ctx context.Context, at position) (position, error) {
	// Finality is read first, so that the head is above it.
	final, noFinality := l.token.Client.Finalized(ctx)
	if noFinality != nil && !errors.Is(noFinality, eth.ErrNoFinality) {
		return at, noFinality
	}
	head, err := l.token.Latest(ctx)
	if err != nil {
		return at, err
	}
	end := min(final.Number, head.Number) + 1
	if noFinality != nil {
		end = head.Number - min(head.Number, unfinalizedDepth)
	}
	if end <= at.Next {
		return at, nil
	}
	count, err := head.DepositCount(ctx)
	if err != nil {
		return at, err
	}
	unfinalized, err := l.newest(ctx, end, head.Number, count-at.Count)
	if err != nil {
		return at, err
	}
	if len(unfinalized) > 0 { // The count and the logs must be of one chain.
		stands, err := l.token.Client.Canonical(ctx, head.Block)
		if err != nil || !stands {
			return at, errors.Join(err, errMoved)
		}
	}
	count -= len(unfinalized)
	switch {
	case count < at.Count:
		return at, errMoved
	case count == at.Count:
		at.Next = end
	default:
		at.Search = search{End: end, Count: count, Low: end, First: end - 1}
	}
	return at, nil
}

// readPage takes a search one page further. lack is set if that ends it in vain.
func (l *Log) readPage(ctx context.Context, at position) (_ position, rows []store.Change, lack, err error) {
	s := &at.Search
	logs, start, err := s.Pager.Back(ctx, l.token.Client, l.filter(), at.Next, s.Low-1)
	if err != nil && !errors.Is(err, eth.ErrLogsPruned) {
		return at, nil, nil, fmt.Errorf("read the token's deposits from Ethereum's logs: %w", err)
	}
	found := parse(logs)
	s.Found += len(found)
	missing := s.Count - at.Count - s.Found
	if err == nil {
		s.Low = start
	}
	if len(found) > 0 {
		s.First = found[0].Block
	}
	if missing < 0 {
		return position{Next: at.Next, Count: at.Count}, nil, errMoved, nil
	}
	for i, output := range found {
		rows = append(rows, row(at.Count+missing+i, output))
	}
	switch {
	case missing == 0:
		at = position{Next: s.End, Count: s.Count}
	case err == nil && s.Low > at.Next:
	default:
		lack = fmt.Errorf("no Ethereum endpoint shows the logs of %d of the token's %d minted deposits, which are in blocks %d to %d: "+
			"add the %s of a node that keeps them%.0w%.0w",
			missing, s.Count, at.Next, s.First, setting.EthereumURL, eth.ErrLogsPruned, eth.ErrUnavailable)
		l.rest(s.End - s.Low)
		at.Search = search{}
	}
	return at, rows, lack, nil
}

// save moves the cursor, unless another caller has meanwhile. It returns where the cursor is.
func (l *Log) save(from, to position, rows []store.Change, lack error) (position, error) {
	l.mu.Lock()
	defer l.mu.Unlock()
	now, err := l.position()
	if err != nil || now != from {
		return now, err
	}
	l.lack = lack
	if to.Search != (search{}) {
		l.lack = errSearching
	}
	if err := records.Write(l.table, rows); err != nil || to == from {
		return now, err
	}
	return to, records.Save(l.cursor, to)
}

// rest keeps a long search that failed from being made again at once.
func (l *Log) rest(searched uint64) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if searched > longSearch {
		l.retryAt = time.Now().Add(retryPause)
	}
}

func (l *Log) resting() error {
	l.mu.Lock()
	defer l.mu.Unlock()
	if time.Now().Before(l.retryAt) {
		return l.lack
	}
	return nil
}

// Lack says why the store lacks some finalized events, if the last step found that.
func (l *Log) Lack() error {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.lack
}

// newest reads the blocks from high back to low, until it has found a number of events.
func (l *Log) newest(ctx context.Context, low, high uint64, count int) (outputs []Output, _ error) {
	var pager onchain.Pager
	for end := high + 1; end > low && len(outputs) < count; {
		logs, start, err := pager.Back(ctx, l.token.Client, l.filter(), low, end-1)
		if err != nil {
			return nil, fmt.Errorf("read the token's newest deposits from Ethereum's logs: %w", err)
		}
		outputs, end = append(parse(logs), outputs...), start
	}
	return outputs, nil
}

func (l *Log) filter() eth.Filter {
	return eth.Filter{Addresses: []common.Address{l.token.Token}, Topics: [][]common.Hash{{depositedTopic, delayedTopic}}}
}

func parse(logs []types.Log) (outputs []Output) {
	for _, log := range logs {
		mint, err := onchain.DepositABI.UnpackDepositedEvent(&log)
		if err == nil {
			outputs = append(outputs, Output{
				TxID: mint.Txid, Index: mint.Index, Recipient: mint.Recipient, Value: mint.Value, Block: log.BlockNumber,
			})
		}
		// A first part's delay follows its Deposited event. Any other only has the amount read again.
		delay, err := onchain.DepositABI.UnpackMintDelayedEvent(&log)
		if err == nil && len(outputs) > 0 && outputs[len(outputs)-1].TxID == delay.Txid {
			outputs[len(outputs)-1].Delayed = delay.Delayed.Uint64()
		}
	}
	return outputs
}
