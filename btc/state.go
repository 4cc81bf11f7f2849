package btc

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/btcsuite/btcd/chainhash/v2"
)

// PeriodLength is the number of blocks between two difficulty retargets.
const PeriodLength = 2016

const medianSpan = 11

// State is all that the header rules need to know about a chain to judge its
// next header. States can be compared with ==.
type State struct {
	Height uint32
	Hash   chainhash.Hash
	Bits   uint32
	// PeriodBits and PeriodStart are the bits and time of the first block of
	// Height's difficulty period. PeriodStart is 0 if that block is unknown.
	PeriodBits, PeriodStart uint32
	// Times holds the last block times, newest first, and 0 where unknown.
	// Places before genesis alternate between the highest time and the lowest,
	// which gives the median that Bitcoin Core takes of fewer than 11 blocks.
	Times [medianSpan]uint32
	// Work is the big-endian sum of work from the anchor, its own included.
	Work [16]byte
}

// MedianTime returns the time that the next header must exceed.
func (s State) MedianTime() uint32 {
	slices.Sort(s.Times[:])
	return s.Times[medianSpan/2]
}

// Extend returns the state after h without checking any rule. It is for
// headers that are already known to be valid; Network.Next checks new ones.
func (s State) Extend(h Header) State { return s.extend(h, h.Hash()) }

func (s State) extend(h Header, hash chainhash.Hash) State {
	s.Height++
	s.Hash, s.Bits = hash, h.Bits()
	if s.Height%PeriodLength == 0 {
		s.PeriodBits, s.PeriodStart = h.Bits(), h.Time()
	}
	copy(s.Times[1:], s.Times[:])
	s.Times[0] = h.Time()
	s.Work = addWork(s.Work, h.Bits())
	return s
}

// Anchor builds the state at a height of the source's best chain, trusting the
// source for everything up to there.
//
// A source that lacks older headers, such as a header file, gives a state that
// knows less: unknown times are 0, and without the period's first block Next
// can hold the first retarget only to the bound of a factor of four.
func Anchor(ctx context.Context, src Source, height uint32) (State, error) {
	tip, _, err := src.Tip(ctx)
	if err != nil {
		return State{}, err
	}
	if height > tip {
		return State{}, fmt.Errorf("height %d is above the Bitcoin node's tip, %d: choose a lower height or let the node catch up", height, tip)
	}
	oldestTime := height - min(height, medianSpan-1)
	from := min(oldestTime, height-height%PeriodLength)
	for {
		count := int(height-from) + 1
		headers, err := src.Headers(ctx, from, count)
		switch {
		case errors.Is(err, ErrPruned) && from < height:
			from = max(from+1, oldestTime)
		case err != nil:
			return State{}, fmt.Errorf("read the headers up to height %d: %w", height, err)
		case len(headers) != count:
			return State{}, fmt.Errorf("read the headers up to height %d: %w", height, errChainMoved)
		default:
			return anchorAfter(from, headers), nil
		}
	}
}

// anchorAfter returns the state at the last of headers, which start at from.
func anchorAfter(from uint32, headers []Header) State {
	s := State{Height: from - 1} // Wraps at genesis, and the first header undoes that.
	if from == 0 {
		for i := 0; i < medianSpan; i += 2 {
			s.Times[i] = math.MaxUint32
		}
	}
	for _, h := range headers {
		s = s.Extend(h)
	}
	if s.PeriodStart == 0 {
		s.PeriodBits = s.Bits
	}
	s.Work = addWork([16]byte{}, s.Bits)
	return s
}
