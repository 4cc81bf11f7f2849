package blockscan

import (
	"encoding/binary"
	"slices"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/grubrelay/grubrelay/store"
	"github.com/grubrelay/grubrelay/tokens/internal/records"
)

// RememberedBlocks bounds the reorg that is undone in place. A deeper one starts the walk again.
const RememberedBlocks = 144

// Span is a run of heights, both ends included.
type Span struct {
	From uint32 `json:"from"`
	To   uint32 `json:"to"`
}

// Position is how far a track has got. What its indexers hold from Next up counts
// for nothing, so saving it last makes a block atomic, and saving it first a rollback.
type Position struct {
	Next uint32 `json:"Next"`
	// Recent holds the hashes of the last blocks before Next.
	Recent []chainhash.Hash `json:"Recent"`
	// Pruned holds the blocks that no node had.
	Pruned []Span `json:"Pruned"`
}

// Height returns that of the last block.
func (p Position) Height() uint32 { return max(p.Next, 1) - 1 }

// Tip returns the hash of the last block, or zero before the first.
func (p Position) Tip() chainhash.Hash {
	if len(p.Recent) == 0 {
		return chainhash.Hash{}
	}
	return p.Recent[len(p.Recent)-1]
}

// CoversSince reports whether no block from a height on was skipped.
func (p Position) CoversSince(height uint32) bool {
	return len(p.Pruned) == 0 || p.Pruned[len(p.Pruned)-1].To < height
}

// Extends reports whether the position has an earlier one's tip, and has read every block since.
func (p Position) Extends(earlier Position) bool {
	return slices.Contains(p.Recent, earlier.Tip()) && p.CoversSince(earlier.Next)
}

func (p Position) oldest() uint32 { return p.Next - uint32(len(p.Recent)) }

// isFollowedBy reports whether a block comes next, by its height and its parent.
func (p Position) isFollowedBy(height uint32, parent chainhash.Hash) bool {
	return p.Next == height && (len(p.Recent) == 0 || p.Tip() == parent)
}

// has takes a block that is too deep to be remembered for the track's own.
func (p Position) has(height uint32, hash chainhash.Hash) bool {
	return height < p.Next && (height < p.oldest() || p.Recent[height-p.oldest()] == hash)
}

func (p *Position) advance(hash chainhash.Hash, pruned bool) {
	last := len(p.Pruned) - 1
	switch {
	case pruned && last >= 0 && p.Pruned[last].To+1 == p.Next:
		p.Pruned[last].To++
	case pruned:
		p.Pruned = append(p.Pruned, Span{p.Next, p.Next})
	}
	p.Recent = append(p.Recent[max(len(p.Recent)+1-RememberedBlocks, 0):], hash)
	p.Next++
}

// rewind keeps the first of the recent blocks. If that is none, it goes back to start.
func (p *Position) rewind(keep int, start uint32) {
	if keep == 0 {
		*p = Position{Next: start}
		return
	}
	p.backTo(p.oldest() + uint32(keep))
}

// backTo makes an earlier block the next one, however deep it is.
func (p *Position) backTo(next uint32) {
	p.Next, p.Recent = next, p.Recent[:next-min(next, p.oldest())]
	p.Pruned = slices.DeleteFunc(p.Pruned, func(span Span) bool { return span.From >= p.Next })
	if len(p.Pruned) > 0 {
		last := &p.Pruned[len(p.Pruned)-1]
		last.To = min(last.To, p.Next-1)
	}
}

// Key starts the keys of what an indexer keeps of a block. It sorts the newest first, which is where reorgs and listings start.
func Key(height uint32) []byte { return binary.BigEndian.AppendUint32(nil, ^height) }

// TxKey starts the keys of what an indexer keeps of a transaction.
func TxKey(height uint32, txid chainhash.Hash) []byte { return append(Key(height), txid[:]...) }

// HeightOf returns the height that a key starts with.
func HeightOf(key []byte) uint32 { return ^binary.BigEndian.Uint32(key) }

// DropFrom removes the keys from a height up.
func DropFrom(height uint32, tables ...store.Table) error {
	for _, table := range tables {
		var removals []store.Change
		err := records.Scan(table, func(key, _ []byte) error {
			if HeightOf(key) < height {
				return records.ErrEnough
			}
			removals = append(removals, store.Change{Key: key})
			return nil
		})
		if err != nil {
			return err
		}
		if err := records.Write(table, removals); err != nil {
			return err
		}
	}
	return nil
}
