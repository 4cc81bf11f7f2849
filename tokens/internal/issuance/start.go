package issuance

import (
	"context"
	"errors"
	"fmt"

	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
)

// ErrNotStarted means that a payment made now could be mined too early to mint.
var ErrNotStarted = errors.New("the token's new deposit addresses do not mint yet")

// checkStarted fails until Bitcoin has reached a range's start, which a relay's false height can put far ahead.
func (b *Book) checkStarted(ctx context.Context, head onchain.Snapshot, r onchain.Range) error {
	if b.Memory != nil {
		scanned, err := b.Memory.Scanned()
		if err != nil || scanned >= r.Start { // A node that is down then holds up no address.
			return err
		}
	}
	height, witness, err := b.height(ctx, head)
	if err != nil || height >= r.Start {
		return err
	}
	return fmt.Errorf("%w: wait for Bitcoin block %d; %s is at block %d", ErrNotStarted, r.Start, witness, height)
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
