package issuance

import (
	"context"
	"errors"
	"fmt"

	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
)

// ErrNotStarted means that a payment made now could be mined too early to mint.
var ErrNotStarted = errors.New("the token's new deposit addresses do not mint yet")

// issuesFrom returns the block from which a range's addresses are given out. A reorg of the start's block could mine a payment
// too early, so a range that comes while depositors are about waits until that block is buried.
func (b *Book) issuesFrom(c onchain.Controls, place Place) uint32 {
	start := c.Ranges[place.Range].Start
	if place.Range == 0 {
		return start
	}
	return b.token.BuriedAt(start)
}

// checkStarted fails until Bitcoin has reached a block at a range's start, which a relay's false height can put far ahead.
func (b *Book) checkStarted(ctx context.Context, head onchain.Snapshot, block uint32) error {
	if b.Memory != nil {
		scanned, err := b.Memory.Scanned()
		if err != nil || scanned >= block { // A node that is down then holds up no address.
			return err
		}
	}
	height, witness, err := b.height(ctx, head)
	if err != nil || height >= block {
		return err
	}
	return fmt.Errorf("%w: wait for Bitcoin block %d; %s is at block %d", ErrNotStarted, block, witness, height)
}

// height returns Bitcoin's, and who says so.
func (b *Book) height(ctx context.Context, head onchain.Snapshot) (height uint32, witness string, err error) {
	if b.Bitcoin == nil {
		height, err = head.RelayHeight(ctx)
		return height, "no Bitcoin node was asked, and the relay", err
	}
	height, _, err = b.Bitcoin.Tip(ctx)
	return height, "the Bitcoin node", err
}
