package relay

import (
	"context"
	"fmt"

	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
)

// ProveWitness proves the witness of a proven transaction. The result does not expire.
func (r *Relay) ProveWitness(ctx context.Context, of TxProof) (btc.WitnessProof, error) {
	block, err := r.config.Bitcoin.Block(ctx, of.Header.Hash())
	if err != nil {
		return btc.WitnessProof{}, fmt.Errorf("read block %d: %w", of.Height, err)
	}
	prover, err := btc.NewProver(block)
	if err != nil {
		return btc.WitnessProof{}, err
	}
	return prover.ProveWitness(of.TxProof)
}

// FindSpend is [btc.FindSpend] on the relay's Bitcoin node.
func (r *Relay) FindSpend(ctx context.Context, outpoint wire.OutPoint, height uint32) (btc.Spend, error) {
	return btc.FindSpend(ctx, r.config.Bitcoin, outpoint, height)
}
