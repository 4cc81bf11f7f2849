// Package finality tells whether something that was read at Ethereum's head can still be undone. It needs no old state:
// a reading is final once the block in which it was made is.
package finality

import (
	"context"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/eth"
)

// keptStates is how many recent states every Ethereum node is relied on to have.
const keptStates = 64

// Sighting names the block in which something was read. Stored records hold it under these names.
type Sighting struct {
	Number uint64      `json:"Number"`
	Hash   common.Hash `json:"Hash"`
}

// In returns the sighting of a reading in a block.
func In(block eth.Block) Sighting { return Sighting{block.Number, block.Hash} }

// Fate is what has become of a sighting's block.
type Fate int

const (
	// Open means that the block is not final yet, or that the endpoint could not tell.
	Open Fate = iota
	// Final means that no reorg can undo the reading.
	Final
	// Orphaned means that another block is final in its place, so the reading must be made again.
	Orphaned
)

// Horizon is the finalized block, as it was read once.
type Horizon struct {
	eth.Block
	client *eth.Client
}

// Read asks for the finalized block. If the endpoint has none, the error is eth.ErrNoFinality.
func Read(ctx context.Context, client *eth.Client) (Horizon, error) {
	final, err := client.Finalized(ctx)
	return Horizon{final, client}, err
}

// Judge makes a call only for a sighting at or below the horizon.
func (h Horizon) Judge(ctx context.Context, seen Sighting) (Fate, error) {
	if seen.Number > h.Number {
		return Open, nil
	}
	stands, err := h.client.Canonical(ctx, eth.Block{Number: seen.Number, Hash: seen.Hash})
	switch {
	case err != nil:
		return Open, err
	case stands:
		return Final, nil
	}
	return Orphaned, nil
}

// HasState reports whether a node at this head can be expected to have the horizon's state, which shows finality sooner.
func (h Horizon) HasState(head uint64) bool { return head <= h.Number+keptStates }
