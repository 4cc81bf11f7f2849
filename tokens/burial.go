package tokens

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

// burial is how deeply the relay buries a block. Only a block up to tip can be proven, but
// an optimistic relay's proofs carry their confirmations, so these count up to top.
type burial struct{ tip, top uint32 }

func (b burial) confirmations(height uint32) uint32 {
	if height > b.tip {
		return 0
	}
	return max(b.tip, b.top) + 1 - height
}

// isOptimistic asks a relay for its challenge window, which the others lack.
func isOptimistic(ctx context.Context, client *eth.Client, relay common.Address) (bool, error) {
	binding := optimisticbind.NewOptimisticRelay()
	_, err := eth.View(ctx, client, relay, binding.PackCHALLENGEWINDOW(), binding.UnpackCHALLENGEWINDOW)
	if errors.As(err, new(*eth.RevertError)) {
		return false, nil
	}
	return err == nil, err
}

// checkCarried refuses terms under which no deposit could ever be proven.
func checkCarried(ctx context.Context, client *eth.Client, terms Terms) error {
	if terms.Confirmations <= maxCarried {
		return nil
	}
	if optimistic, err := isOptimistic(ctx, client, terms.Relay); !optimistic {
		return err
	}
	return fmt.Errorf("an optimistic relay's proof cannot carry %d confirmations: use at most %d", terms.Confirmations, maxCarried)
}

// scannedBurial counts the blocks that are scanned, as far as the relay knows their target.
func (t *Token) scannedBurial(tip uint32, scanned position) burial {
	if !t.optimistic {
		return burial{tip: tip}
	}
	return burial{tip, min(max(scanned.Next, 1), tip-tip%btc.PeriodLength+btc.PeriodLength) - 1}
}

// provenBurial counts the blocks that a prover can carry, since a scan may be ahead of it.
func (t *Token) provenBurial(ctx context.Context, tip uint32, prover relay.Prover) burial {
	if t.optimistic && prover != nil {
		if proof, err := prover.ProveHeader(relay.WithConfirmations(ctx, t.terms.Confirmations), tip); err == nil {
			return burial{tip, proof.TipHeight}
		}
	}
	return burial{tip: tip}
}
