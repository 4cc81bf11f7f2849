package optimistic

import (
	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/relay/internal/trust"
	"github.com/grubrelay/grubrelay/store"
)

func (m *mode) Prove(now trust.Standing, height, confirmations uint32) (trust.Proof, error) {
	return proveConfirmed(m.Headers, now, height, confirmations)
}

func proveConfirmed(headers store.HeaderLog, now trust.Standing, height, confirmations uint32) (trust.Proof, error) {
	proof, err := prove(headers, now, height)
	if err != nil {
		return proof, err
	}
	best, err := headers.Tip()
	if err != nil {
		return proof, err
	}
	proof.TipHeight = min(confirming(now, best.Height), height+min(max(confirmations, 1), trust.MaxCheckedHeaders)-1)
	above, err := headers.Range(height+1, proof.TipHeight)
	proof.Proof = calldata.Confirmed(proof.Proof, above)
	return proof, err
}

// prove has a block of an earlier period proven against the checkpoint after it, which never expires.
func prove(headers store.HeaderLog, now trust.Standing, height uint32) (trust.Proof, error) {
	checkpoint := periodStart(height) + btc.PeriodLength
	if checkpoint > now.Shared {
		return now.Prove(headers, height)
	}
	return proveUnderCheckpoint(headers, now, height, checkpoint)
}

func proveUnderCheckpoint(headers store.HeaderLog, now trust.Standing, height, checkpoint uint32) (trust.Proof, error) {
	entry, err := headers.At(checkpoint)
	if err != nil {
		return trust.Proof{}, err
	}
	now.Witness.Slot, now.WitnessTip = calldata.CheckpointSlot, &entry
	return now.Prove(headers, height)
}
