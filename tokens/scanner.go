package tokens

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/store"
)

const (
	// scanBatch bounds the blocks of one step, so that a long scan does not hold up the relay.
	scanBatch = 32
	// rememberedBlocks bounds the reorg that is undone in place. A deeper one starts the scan again.
	rememberedBlocks = 144
)

// scanner follows Bitcoin's best chain from a token's deployment on, and hands each block to keep.
type scanner struct {
	token   *Token
	bitcoin btc.Source

	// mu guards the stored state, and is never held while a transaction is sent.
	mu     sync.Mutex
	cursor store.Record
	// tables are what keep writes to, under keys that heightOf reads. A reorg removes its blocks from them.
	tables []store.Table
	keep   func(height uint32, block *wire.MsgBlock, prover *btc.Prover) error
	// along is another scanner, which is given the same blocks while it is at the same place.
	along *scanner
	// fetched is a new block that someone else had to read first.
	fetched atomic.Pointer[wire.MsgBlock]
}

// Span is a run of Bitcoin heights, both ends included.
type Span struct {
	From uint32 `json:"from"`
	To   uint32 `json:"to"`
}

// position is how far a scanner has scanned. Entries from Next up count for
// nothing, so saving it last makes a scan atomic, and saving it first a rollback.
type position struct {
	Next uint32 `json:"Next"`
	// Recent holds the hashes of the last blocks before Next.
	Recent []chainhash.Hash `json:"Recent"`
	// Pruned holds the blocks that the node no longer had.
	Pruned []Span `json:"Pruned"`
}

func (p position) oldest() uint32 { return p.Next - uint32(len(p.Recent)) }

func (p position) endsAt(hash chainhash.Hash) bool {
	return len(p.Recent) > 0 && p.Recent[len(p.Recent)-1] == hash
}

func (p position) equals(other position) bool {
	return p.Next == other.Next && slices.Equal(p.Recent, other.Recent) && slices.Equal(p.Pruned, other.Pruned)
}

func (p *position) advance(hash chainhash.Hash, pruned bool) {
	if last := len(p.Pruned) - 1; pruned && last >= 0 && p.Pruned[last].To+1 == p.Next {
		p.Pruned[last].To++
	} else if pruned {
		p.Pruned = append(p.Pruned, Span{p.Next, p.Next})
	}
	p.Recent = append(p.Recent[max(len(p.Recent)+1-rememberedBlocks, 0):], hash)
	p.Next++
}

// rewind keeps the first of the recent blocks.
func (p *position) rewind(keep int) {
	p.Next, p.Recent = p.oldest()+uint32(keep), p.Recent[:keep]
	p.Pruned = slices.DeleteFunc(p.Pruned, func(span Span) bool { return span.From >= p.Next })
	if last := len(p.Pruned) - 1; last >= 0 {
		p.Pruned[last].To = min(p.Pruned[last].To, p.Next-1)
	}
}

// coversSince reports whether no block from a height on was skipped.
func (p position) coversSince(height uint32) bool {
	return len(p.Pruned) == 0 || p.Pruned[len(p.Pruned)-1].To < height
}

func (s *scanner) position() (position, error) {
	at := position{Next: s.token.startHeight}
	value, err := s.cursor.Load()
	if err != nil || value == nil {
		return at, err
	}
	return at, decode(value, &at)
}

// catchUp scans to Bitcoin's tip. It reports the blocks done and to do, if progress is not nil.
func (s *scanner) catchUp(ctx context.Context, progress func(done, total int)) error {
	for done := 0; ; {
		scanned, left, err := s.scan(ctx)
		if err != nil {
			return err
		}
		if done += scanned; progress != nil && done > 0 {
			progress(done, done+left)
		}
		if left == 0 {
			return nil
		}
	}
}

// scan undoes any reorg and reads one batch of blocks. It returns how many it read, and how many are left.
func (s *scanner) scan(ctx context.Context) (scanned, left int, err error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	at, err := s.position()
	if err != nil {
		return 0, 0, err
	}
	tip, tipHash, err := s.bitcoin.Tip(ctx)
	if err != nil {
		return 0, 0, err
	}
	var headers []btc.Header
	if !at.endsAt(tipHash) {
		if headers, err = s.nextHeaders(ctx, &at, tip); err != nil {
			return 0, 0, err
		}
	}
	if err := s.dropFrom(at.Next); err != nil || len(headers) == 0 {
		return 0, 0, err
	}
	scanners := []*scanner{s}
	if s.along != nil && s.along.mu.TryLock() {
		defer s.along.mu.Unlock()
		if other, err := s.along.position(); err == nil && other.equals(at) && s.along.dropFrom(at.Next) == nil {
			scanners = append(scanners, s.along)
		}
	}
	for _, header := range headers {
		err = s.read(ctx, at.Next, header, scanners)
		pruned := errors.Is(err, btc.ErrPruned)
		if err != nil && !pruned {
			err = fmt.Errorf("scan block %d for token payments: %w", at.Next, err)
			break
		}
		at.advance(header.Hash(), pruned)
		err = nil
	}
	for _, each := range scanners {
		err = errors.Join(err, each.cursor.Save(encode(at)))
	}
	if err != nil {
		return 0, 0, err
	}
	return len(headers), max(int(tip)+1-int(at.Next), 0), nil
}

// nextHeaders returns the headers to scan, after rewinding to the node's best chain if need be.
func (s *scanner) nextHeaders(ctx context.Context, at *position, tip uint32) ([]btc.Header, error) {
	if len(at.Recent) == 0 {
		return s.headersFrom(ctx, at.Next)
	}
	headers, err := s.bitcoin.Headers(ctx, at.Next, scanBatch)
	if err != nil || len(headers) > 0 && at.endsAt(headers[0].Prev()) {
		return headers, err
	}
	if tip < at.oldest() && at.oldest() > s.token.startHeight {
		return nil, fmt.Errorf("the Bitcoin node is %w: it is at block %d, and the token's ledger at %d", btc.ErrUnavailable, tip, at.Next-1)
	}
	best, err := s.bitcoin.Headers(ctx, at.oldest(), len(at.Recent))
	if err != nil {
		return nil, err
	}
	shared := 0
	for shared < len(best) && best[shared].Hash() == at.Recent[shared] {
		shared++
	}
	if at.rewind(shared); shared == 0 {
		*at = position{Next: s.token.startHeight}
	}
	if err := s.cursor.Save(encode(*at)); err != nil {
		return nil, err
	}
	headers, err = s.headersFrom(ctx, at.Next)
	if err == nil && shared > 0 && len(headers) > 0 && !at.endsAt(headers[0].Prev()) {
		return nil, fmt.Errorf("the Bitcoin node is %w: its chain changed during the scan", btc.ErrUnavailable)
	}
	return headers, err
}

func (s *scanner) headersFrom(ctx context.Context, height uint32) ([]btc.Header, error) {
	network, err := s.bitcoin.Network(ctx)
	if err != nil {
		return nil, err
	}
	if network.Genesis != s.token.network.Genesis {
		return nil, fmt.Errorf("the Bitcoin node follows %s, but token %s is on %s: use a node of that network", network.Name, s.token.Address(), s.token.network.Name)
	}
	return s.bitcoin.Headers(ctx, height, scanBatch)
}

// dropFrom removes what a reorg or an interrupted scan left from a height up.
func (s *scanner) dropFrom(height uint32) error {
	for _, table := range s.tables {
		var removals []store.Change
		err := untilEnough(table.Scan(func(key, _ []byte) error {
			if heightOf(key) < height {
				return errEnough
			}
			removals = append(removals, store.Change{Key: slices.Clone(key)})
			return nil
		}))
		if err == nil {
			err = write(table, removals)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// read fetches a block once, checks it, and has each scanner keep it.
func (s *scanner) read(ctx context.Context, height uint32, header btc.Header, scanners []*scanner) (err error) {
	block := s.fetched.Load()
	if block != nil && block.BlockHash() == header.Hash() {
		s.fetched.CompareAndSwap(block, nil)
	} else if block, err = s.bitcoin.Block(ctx, header.Hash()); err != nil {
		return err
	}
	// A node that left a payout out of a block would get its redemption paid twice.
	prover, err := btc.NewProver(block)
	if err != nil {
		return err
	}
	if btc.HeaderOf(&block.Header) != header {
		return fmt.Errorf("asked for block %s, the node sent %s", header.Hash(), block.BlockHash())
	}
	for _, each := range scanners {
		if err := each.keep(height, block, prover); err != nil {
			return err
		}
	}
	return nil
}
