package onchain

import (
	"context"
	"errors"
	"fmt"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/contracts/optimisticbind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
)

// maxCarried is the most confirmations that fit in an optimistic relay's proof.
const maxCarried = 2000

// Depths is how deeply the relay buries a block. Only a block up to tip can be proven, but
// an optimistic relay's proofs carry their confirmations, so these count up to top.
type Depths struct{ tip, top uint32 }

// Confirmations returns those of the block at a height.
func (b Depths) Confirmations(height uint32) uint32 {
	if height > b.tip {
		return 0
	}
	return max(b.tip, b.top) + 1 - height
}

// BuriedAt is the height at which a block has the token's confirmations.
func (t *Token) BuriedAt(height uint32) uint32 { return height + t.Confirmations - 1 }

// ScannedDepths counts the blocks that are scanned, as far as the relay knows their target.
func (t *Token) ScannedDepths(tip, scanned uint32) Depths {
	if !t.optimistic {
		return Depths{tip: tip}
	}
	periodEnd := tip - tip%btc.PeriodLength + btc.PeriodLength - 1
	return Depths{tip: tip, top: min(scanned, periodEnd)}
}

// ProvenDepths counts the blocks that a prover can carry, since a scan may be ahead of it. The prover may be nil.
func (t *Token) ProvenDepths(ctx context.Context, tip uint32, prover relay.Prover) Depths {
	if !t.optimistic || prover == nil {
		return Depths{tip: tip}
	}
	ctx = relay.WithWholeProof(ctx) // This proof is only looked at, and must not pass for a read.
	proof, err := prover.ProveHeader(relay.WithConfirmations(ctx, t.Confirmations), tip)
	if err != nil {
		return Depths{tip: tip}
	}
	return Depths{tip: tip, top: proof.TipHeight}
}

// CheckCarried refuses a number of confirmations with which a relay could prove no deposit.
func CheckCarried(ctx context.Context, client *eth.Client, relay common.Address, confirmations uint32) error {
	if confirmations <= maxCarried {
		return nil
	}
	optimistic, err := isOptimistic(ctx, client, relay)
	if !optimistic {
		return err
	}
	return fmt.Errorf("an optimistic relay's proof cannot carry %d confirmations: use at most %d", confirmations, maxCarried)
}

// isOptimistic asks a relay for its challenge window, which the others lack.
func isOptimistic(ctx context.Context, client *eth.Client, relay common.Address) (bool, error) {
	binding := optimisticbind.NewOptimisticRelay()
	_, found, err := optional(ctx, client, relay, binding.PackCHALLENGEWINDOW(), binding.UnpackCHALLENGEWINDOW)
	return found, err
}

// CheckFresh refuses a relay of which no freshness or standing can be demanded.
func CheckFresh(ctx context.Context, client *eth.Client, relay common.Address) error {
	_, found, err := optional(ctx, client, relay, RelayABI.PackTipAge(), RelayABI.UnpackTipAge)
	if err == nil && !found {
		return errors.New("this relay is of the first release, and cannot tell its tip's age or standing: demand neither, or deploy a new one")
	}
	return err
}
