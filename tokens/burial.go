package tokens

import (
	"context"
	"errors"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/contracts/optimisticbind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
)

// burial is how deeply the relay buries a block. Only a block up to tip can be proven, but
// an optimistic relay's proofs carry their confirmations, so these count up to top.
type burial struct{ tip, top uint32 }

func (b burial) confirmations(height uint32) uint32 {
	if height > b.tip {
		return 0
	}
	return max(b.tip, b.top) + 1 - height
}

// readRelayKind finds out whether the relay is optimistic. The others lack this function.
func (t *Token) readRelayKind(ctx context.Context) error {
	binding := optimisticbind.NewOptimisticRelay()
	_, err := eth.View(ctx, t.client, t.terms.Relay, binding.PackCHALLENGEWINDOW(), binding.UnpackCHALLENGEWINDOW)
	if t.optimistic = err == nil; errors.As(err, new(*eth.RevertError)) {
		return nil
	}
	return err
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
