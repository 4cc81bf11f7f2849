package replay

import (
	"context"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/grubrelay/grubrelay/relay"
)

// watchedProver notes whether a replica stood in for the header's proof.
type watchedProver struct {
	relay.Prover
	shortened bool
}

func (w *watchedProver) ProveHeader(ctx context.Context, height uint32) (relay.HeaderProof, error) {
	proof, err := w.Prover.ProveHeader(ctx, height)
	w.shortened = len(proof.Proof) == 0
	return proof, err
}

func (w *watchedProver) ProveTx(ctx context.Context, txid chainhash.Hash, height uint32) (relay.TxProof, error) {
	proof, err := w.Prover.ProveTx(ctx, txid, height)
	w.shortened = len(proof.HeaderProof) == 0
	return proof, err
}
